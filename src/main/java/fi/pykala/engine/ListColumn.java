package fi.pykala.engine;

import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Input;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Where one key of a list's items is kept among the inputs.
 *
 * @param first the index of the first item's first key
 * @param step how far it is from one item to the next
 * @param keys how many keys an item has
 * @param items how many items there is room for
 * @param key which of the keys it is
 */
record ListColumn(int first, int step, int keys, int items, int key) {
  /** The columns among some fields, by their indexes. */
  static Map<Integer, ListColumn> in(List<Field> fields) {
    Map<Integer, ListColumn> columns = new HashMap<>();
    for (int i = 0; i < fields.size(); i++) {
      Input list = fields.get(i).spec();
      int keys = Double.isNaN(list.list()) ? -1 : list.fields().size();
      if (keys == 0) {
        columns.put(i + 1, new ListColumn(i + 2, 1, 1, (int) list.list(), 0));
      }
      for (int key = 0; key < keys; key++) {
        columns.put(
            i + 1 + key, new ListColumn(i + keys + 2, keys + 1, keys, (int) list.list(), key));
      }
    }
    return columns;
  }

  /** Its value in each item that has any. */
  double[] of(double[] inputs) {
    double[] values = new double[items];
    int size = 0;
    for (int start = first; start < first + items * step; start += step) {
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
