package fi.pykala.engine;

import fi.pykala.rulebook.model.Field;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Where one key of a list's items is kept among the inputs.
 *
 * @param first the index of the first item's first key
 * @param keys how many keys an item has
 * @param items how many items there is room for
 * @param key which of the keys it is
 */
record ListColumn(int first, int keys, int items, int key) {
  /** The columns among some fields, by their indexes. */
  static Map<Integer, ListColumn> in(List<Field> fields) {
    Map<Integer, ListColumn> columns = new HashMap<>();
    for (int i = 0; i < fields.size(); i++) {
      int keys = fields.get(i).isList() ? fields.get(i).spec().fields().size() : 0;
      for (int key = 0; key < keys; key++) {
        columns.put(
            i + 1 + key,
            new ListColumn(i + keys + 2, keys, (int) fields.get(i).spec().list(), key));
      }
    }
    return columns;
  }

  /** Its value in each item that has any. */
  double[] of(double[] inputs) {
    double[] values = new double[items];
    int size = 0;
    for (int start = first; start < first + items * (keys + 1); start += keys + 1) {
      boolean given = false;
      for (int i = start; i < start + keys; i++) {
        given |= !Double.isNaN(inputs[i]);
      }
      if (given) {
        values[size++] = inputs[start + key];
      }
    }
    return Arrays.copyOf(values, size);
  }
}
