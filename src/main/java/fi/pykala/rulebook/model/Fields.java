package fi.pykala.rulebook.model;

import fi.pykala.base.files.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Lays a kind's nested inputs out as one list, in which a group comes before what it holds. */
final class Fields {
  private final Function<String, List<String>> tabled;
  private final List<Field> fields = new ArrayList<>();

  private Fields(Function<String, List<String>> tabled) {
    this.tabled = tabled;
  }

  static List<Field> of(Map<String, Input> inputs, Function<String, List<String>> tabled) {
    Fields flat = new Fields(tabled);
    flat.addAll(inputs, "", "", false);
    return flat.fields;
  }

  private void addAll(Map<String, Input> inputs, String prefix, String suffix, boolean internal) {
    inputs.forEach((key, input) -> add(prefix + key, input, suffix, internal || input.internal()));
  }

  private void add(String path, Input input, String suffix, boolean internal) {
    boolean isList = !Double.isNaN(input.list());
    String symbol =
        input.symbol().isEmpty() || isList ? path.replace('.', '_') : input.symbol() + suffix;
    Field.Type type = internal ? Field.Type.PART : typeOf(input);
    List<String> choices = new ArrayList<>();
    if (type == Field.Type.GROUP) {
      choices.add(Field.GIVEN);
    } else if (type == Field.Type.FLAG) {
      choices.addAll(List.of("false", "true"));
    }
    choices.addAll(input.isTabled() ? tabled.apply(symbol) : input.listed());
    fields.add(new Field(path, symbol, type, choices, input));
    if (!isList) {
      addAll(
          input.fields(),
          path + ".",
          input.suffix().isEmpty() ? suffix : "_" + input.suffix(),
          internal);
      return;
    }
    Limit.COLUMNS.check((long) input.list(), input.place());
    if (input.fields().isEmpty()) {
      addNumbers(path, input);
    } else {
      addItems(path, input, internal);
    }
  }

  private static Field.Type typeOf(Input input) {
    if (!input.fields().isEmpty() || !Double.isNaN(input.list())) {
      return Field.Type.GROUP;
    }
    if (input.choices().isPresent()) {
      return Field.Type.CHOICE;
    }
    return input.type().map(type -> Field.Type.valueOf(type.name())).orElse(Field.Type.NUMBER);
  }

  // A list has a symbol for each of its keys, as a column, and then room for every item that it may
  // have.
  private void addItems(String path, Input list, boolean internal) {
    list.fields().forEach((key, column) -> addColumn(path, key, column));
    Input item = list.item();
    for (int i = 0; i < list.list(); i++) {
      fields.add(
          internal
              ? new Field(path + "." + i, path + "_" + i, Field.Type.PART, List.of(), item)
              : new Field(
                  path + "." + i, path + "_" + i, Field.Type.GROUP, List.of(Field.GIVEN), item));
      addAll(list.fields(), path + "." + i + ".", "_" + (i + 1), internal);
    }
  }

  // A list of numbers has one column.
  private void addNumbers(String path, Input list) {
    Input item = list.item();
    addColumn(path, "each", item);
    String symbol = item.symbol().isEmpty() ? path : item.symbol();
    for (int i = 0; i < list.list(); i++) {
      fields.add(new Field(path + "." + i, symbol + "_" + (i + 1), typeOf(item), List.of(), item));
    }
  }

  private void addColumn(String path, String key, Input column) {
    fields.add(new Field(path + "." + key, path + "_" + key, Field.Type.PART, List.of(), column));
  }
}
