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
    flat.addAll(inputs, "", "");
    return flat.fields;
  }

  private void addAll(Map<String, Input> inputs, String prefix, String suffix) {
    inputs.forEach((key, input) -> add(prefix + key, input, suffix));
  }

  private void add(String path, Input input, String suffix) {
    String symbol = input.symbol().isEmpty() ? path.replace('.', '_') : input.symbol() + suffix;
    Field.Type type = typeOf(input);
    List<String> choices = new ArrayList<>();
    if (type == Field.Type.GROUP) {
      choices.add(Field.GIVEN);
    } else if (type == Field.Type.FLAG) {
      choices.addAll(List.of("false", "true"));
    }
    choices.addAll(input.isTabled() ? tabled.apply(symbol) : input.listed());
    fields.add(new Field(path, symbol, type, choices, input));
    if (Double.isNaN(input.list())) {
      addAll(input.fields(), path + ".", input.suffix().isEmpty() ? suffix : "_" + input.suffix());
    } else {
      addItems(path, input);
    }
  }

  private static Field.Type typeOf(Input input) {
    if (!input.fields().isEmpty()) {
      return Field.Type.GROUP;
    }
    if (input.choices().isPresent()) {
      return Field.Type.CHOICE;
    }
    return input.type().map(type -> Field.Type.valueOf(type.name())).orElse(Field.Type.NUMBER);
  }

  // A list has a symbol for each of its keys, as a column, and then room for every item that it may
  // have.
  private void addItems(String path, Input list) {
    list.fields()
        .forEach(
            (key, column) ->
                fields.add(
                    new Field(
                        path + "." + key, path + "_" + key, Field.Type.PART, List.of(), column)));
    Limit.COLUMNS.check((long) list.list(), list.place());
    Input item = list.item();
    for (int i = 0; i < list.list(); i++) {
      fields.add(
          new Field(path + "." + i, path + "_" + i, Field.Type.GROUP, List.of(Field.GIVEN), item));
      addAll(list.fields(), path + "." + i + ".", "_" + (i + 1));
    }
  }
}
