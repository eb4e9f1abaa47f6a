package fi.pykala.rulebook;

import fi.pykala.files.Limit;
import fi.pykala.text.Nearest;
import fi.pykala.text.Refusal;
import fi.pykala.text.Text;
import fi.pykala.trees.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A kind of detail, as its .kind.yaml file describes it. docs/rules.md gives the keys. */
public record Kind(String id, Node node) {
  static final String ENDING = ".kind.yaml";

  static Kind read(String id, Node tree) {
    Node node =
        tree.only(
            "title",
            "like",
            "first",
            "without",
            "fact",
            "parts",
            "drawing",
            "chosen_by",
            "fields",
            "loads",
            "without_loads",
            "support",
            "size",
            "compare",
            "curve",
            "tries",
            "signed",
            "members",
            "item",
            "place",
            "build",
            "signs",
            "form");
    return new Kind(id, node);
  }

  /** This kind, with the fields of the one that it is like in front of its own. */
  Kind inheriting(Kind base) {
    Node merged = base.node;
    for (Map.Entry<String, Node> entry : node.entries().entrySet()) {
      if (List.of("fields", "loads").contains(entry.getKey())) {
        for (Map.Entry<String, Node> field : entry.getValue().entries().entrySet()) {
          merged = merged.with(entry.getKey() + "." + field.getKey(), field.getValue());
        }
      } else {
        merged = merged.with(entry.getKey(), entry.getValue());
      }
    }
    if (!node.get("first").isEmpty()) {
      Map<String, Node> fields = new LinkedHashMap<>();
      for (String key : node.get("first").texts()) {
        fields.put(key, merged.get("fields").need(key));
      }
      fields.putAll(merged.get("fields").entries());
      merged = merged.with("fields", new Node.Mapping(fields, merged.get("fields").place()));
    }
    for (String path : node.get("without").texts()) {
      merged = merged.with(path, null);
    }
    for (Map.Entry<String, Node> item : node.get("item").entries().entrySet()) {
      merged =
          merged.with(
              "fields." + item.getKey(),
              base.node
                  .at("fields." + item.getValue().text().replace(".", ".fields."))
                  .with("list", null)
                  .with("suffix", null));
    }
    return new Kind(id, merged);
  }

  /** Whether it is only ever a member of another kind, and never written in a case file. */
  public boolean isMember() {
    return !node.get("item").isEmpty();
  }

  public Text title() {
    return Bilingual.of(node.need("title"));
  }

  /** What rules call a detail of this kind. Any kind is also a Detail. */
  public String fact() {
    return node.get("fact").isEmpty() ? Part.DETAIL.type() : node.get("fact").text();
  }

  /** The key whose value picks the guide, or empty when there is only one. */
  public String chosenBy() {
    return node.get("chosen_by").text();
  }

  /**
   * The fields under fields or loads, groups first. The function gives the choices that tables hold
   * for a symbol.
   */
  public List<Field> fields(String section, Function<String, List<String>> tabled) {
    List<Field> fields = new ArrayList<>();
    flatten(node.get(section), "", "", tabled, fields);
    return fields;
  }

  private static void flatten(
      Node specs,
      String prefix,
      String suffix,
      Function<String, List<String>> tabled,
      List<Field> fields) {
    specs
        .entries()
        .forEach(
            (key, spec) -> {
              spec.only(
                  "en",
                  "fi",
                  "symbol",
                  "type",
                  "unit",
                  "above",
                  "min",
                  "max",
                  "required",
                  "default",
                  "choices",
                  "fields",
                  "guides",
                  "dimension",
                  "resists",
                  "list",
                  "suffix");
              String symbol =
                  spec.get("symbol").isEmpty()
                      ? (prefix + key).replace('.', '_')
                      : spec.get("symbol").text() + suffix;
              Field.Type type = typeOf(spec);
              Node listed = spec.get("choices");
              List<String> choices =
                  new ArrayList<>(
                      type == Field.Type.GROUP
                          ? List.of(Field.GIVEN)
                          : type == Field.Type.FLAG ? List.of("false", "true") : List.of());
              if (listed instanceof Node.Scalar && !listed.isEmpty()) {
                choices.addAll(tabled.apply(symbol));
              } else {
                choices.addAll(
                    listed instanceof Node.Mapping ? listed.entries().keySet() : listed.texts());
              }
              fields.add(new Field(prefix + key, symbol, type, choices, spec));
              if (spec.get("list").isEmpty()) {
                flatten(
                    spec.get("fields"),
                    prefix + key + ".",
                    spec.get("suffix").isEmpty() ? suffix : "_" + spec.get("suffix").text(),
                    tabled,
                    fields);
              } else {
                flattenList(spec, prefix + key, tabled, fields);
              }
            });
  }

  private static Field.Type typeOf(Node spec) {
    if (!spec.get("fields").isEmpty()) {
      return Field.Type.GROUP;
    }
    if (!spec.get("choices").isEmpty()) {
      return Field.Type.CHOICE;
    }
    String type = spec.get("type").text();
    return switch (type) {
      case "" -> Field.Type.NUMBER;
      case "integer" -> Field.Type.INTEGER;
      case "flag" -> Field.Type.FLAG;
      case "product" -> Field.Type.PRODUCT;
      default ->
          throw new Refusal(
              spec.place(),
              "value.unknown",
              "type",
              type,
              Nearest.hint(type, List.of("integer", "flag", "product")));
    };
  }

  // A list has a symbol for each of its keys, as a column, and then room for every item that it may
  // have.
  private static void flattenList(
      Node spec, String path, Function<String, List<String>> tabled, List<Field> fields) {
    spec.get("fields")
        .entries()
        .forEach(
            (key, column) ->
                fields.add(
                    new Field(
                        path + "." + key, path + "_" + key, Field.Type.PART, List.of(), column)));
    Node item = spec.with("list", null).with("required", null);
    Limit.COLUMNS.check((long) spec.get("list").number(), spec.place());
    for (int i = 0; i < spec.get("list").number(); i++) {
      fields.add(
          new Field(path + "." + i, path + "_" + i, Field.Type.GROUP, List.of(Field.GIVEN), item));
      flatten(spec.get("fields"), path + "." + i + ".", "_" + (i + 1), tabled, fields);
    }
  }
}
