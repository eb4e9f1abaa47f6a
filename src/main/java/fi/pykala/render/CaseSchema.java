package fi.pykala.render;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Text;
import fi.pykala.input.Actions;
import fi.pykala.input.CaseFiles;
import fi.pykala.input.Characteristic;
import fi.pykala.input.DetailReader;
import fi.pykala.input.Marks;
import fi.pykala.input.Origins;
import fi.pykala.input.TitleBlock;
import fi.pykala.input.loads.rows.ColumnMap;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Input;
import fi.pykala.rulebook.model.Kind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The case file's JSON Schema, made from the kinds' descriptions. It gives the canonical spelling;
 * the reader forgives more.
 */
public final class CaseSchema {
  private static final Object TEXT = Json.object("type", List.of("string", "number"));

  private static final Object TEXTS =
      Json.object("type", List.of("array", "string", "number"), "items", TEXT);

  private static final Object ACTIONS =
      Json.object(
          "type",
          "object",
          "additionalProperties",
          Json.object("type", "object", "required", List.of("type")));

  private CaseSchema() {}

  /** The schema as a value for {@link Json}. */
  public static Object of(Rulebook book) {
    Map<String, Object> kinds = new TreeMap<>();
    book.kindIds().stream()
        .filter(
            kind -> !book.guidesOf(kind).isEmpty() && !book.kind(kind, Place.of(kind)).isMember())
        .forEach(
            kind ->
                kinds.put(
                    kind,
                    detail(
                        book.guidesOf(kind).stream()
                            .map(guide -> book.set(guide, kind))
                            .toList())));
    Object detail =
        Json.object(
            "type",
            "object",
            "required",
            List.of("id", "kind"),
            "properties",
            Json.object("kind", Json.object("enum", kinds.keySet())),
            "allOf",
            kinds.keySet().stream()
                .map(
                    kind ->
                        Json.object(
                            "if",
                            Json.object(
                                "properties", Json.object("kind", Json.object("const", kind))),
                            "then",
                            Json.object("$ref", "#/$defs/" + kind)))
                .toList());
    Map<String, @Nullable Object> schema =
        Json.object(
            "$schema", "https://json-schema.org/draft/2020-12/schema", "title", "Pykälä case file");
    schema.putAll(closed(topKeys(detail), List.of("details")));
    schema.put("$defs", kinds);
    return schema;
  }

  private static Object topKeys(Object detail) {
    Map<String, @Nullable Object> keys = Json.object("format", Json.object("const", 1));
    keys.putAll(textsUnder(TitleBlock.KEYS));
    keys.put(TitleBlock.LOGO, Json.object("type", "string", "pattern", "^data:image/"));
    keys.put(
        TitleBlock.REVISIONS,
        Json.object(
            "type",
            "array",
            "items",
            closed(textsUnder(TitleBlock.REVISION_KEYS), List.of("revision"))));
    keys.put(CaseFiles.TABLES, TEXTS);
    keys.put(Actions.CLASS, TEXT);
    keys.put(Actions.KEY, ACTIONS);
    keys.put("combinations", TEXTS);
    keys.put("columns", closed(textsUnder(ColumnMap.KEYS), ColumnMap.KEYS));
    keys.put("details", Json.object("type", "array", "minItems", 1, "items", detail));
    return keys;
  }

  /** The keys that a detail of any kind has. */
  private static Map<String, @Nullable Object> commonKeys(Kind kind) {
    Map<String, @Nullable Object> keys =
        Json.object("id", TEXT, "kind", Json.object("const", kind.id()));
    keys.putAll(textsUnder(List.of("note", Marks.TYPE, Marks.ELEMENT)));
    keys.put(Marks.COUNT, Json.object("type", "integer", "minimum", 1));
    keys.put(Marks.TAGS, TEXTS);
    keys.put(DetailReader.VARY, Json.object("type", "object"));
    keys.put("expect", Json.object("type", "object"));
    return keys;
  }

  private static Map<String, Object> textsUnder(List<String> keys) {
    return keys.stream()
        .collect(Collectors.toMap(key -> key, key -> TEXT, (one, same) -> one, LinkedHashMap::new));
  }

  private static Object detail(List<RuleSet> sets) {
    Map<String, @Nullable Object> properties = commonKeys(sets.get(0).kind());
    properties.putAll(properties(sets, false, ""));
    Map<String, @Nullable Object> load = Json.object("id", TEXT, "note", TEXT, Origins.KEY, TEXT);
    load.putAll(properties(sets, true, ""));
    properties.put(
        "loads",
        Json.object(
            "type",
            "array",
            "items",
            closed(
                load, Stream.concat(Stream.of("id"), required(sets, true, "").stream()).toList())));
    Kind kind = sets.get(0).kind();
    if (!kind.support().isEmpty()) {
      Object axis = Json.object("type", "string", "pattern", "^[+-]?[XYZ]$");
      properties.put(
          "support",
          closed(
              Json.object(
                  "nodes",
                  Json.object("type", "array", "items", TEXT),
                  "normal",
                  axis,
                  "along_L",
                  axis),
              List.of("nodes", "normal", "along_L")));
    }
    kind.combines()
        .ifPresent(
            combines -> {
              Map<String, @Nullable Object> row =
                  Json.object(
                      Characteristic.ACTION,
                      TEXT,
                      Characteristic.NODE,
                      TEXT,
                      Origins.KEY,
                      TEXT,
                      "note",
                      TEXT);
              combines.adds().forEach(key -> row.put(key, signed(load.get(key))));
              properties.put(
                  Characteristic.KEY,
                  Json.object(
                      "type", "array", "items", closed(row, List.of(Characteristic.ACTION))));
              properties.put(Actions.CLASS, TEXT);
              properties.put(Actions.KEY, ACTIONS);
            });
    if (kind.compare().isPresent()) {
      properties.put(
          "codes",
          Json.object("type", "object", "additionalProperties", Json.object("type", "object")));
    }
    Map<String, @Nullable Object> schema = closed(properties, List.of());
    schema.putAll(
        Json.object(
            "title",
            sets.get(0).kind().title(),
            "if",
            Json.object(
                "anyOf",
                Stream.of("codes", DetailReader.VARY)
                    .map(key -> Json.object("required", List.of(key)))
                    .toList()),
            "else",
            Json.object("required", required(sets, false, ""))));
    return schema;
  }

  private static Map<String, @Nullable Object> properties(
      List<RuleSet> sets, boolean perLoad, String group) {
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    children(sets, perLoad, group)
        .forEach(
            field -> {
              Map<String, @Nullable Object> schema =
                  Json.object(
                      "description",
                      (Text)
                          lang ->
                              field.hint().in(lang)
                                  + (field.unit().isEmpty() ? "" : " [" + field.unit() + "]"));
              schema.putAll(shape(sets, perLoad, field));
              properties.put(field.key(), schema);
            });
    return properties;
  }

  private static Map<String, @Nullable Object> shape(
      List<RuleSet> sets, boolean perLoad, Field field) {
    List<String> choices =
        sets.stream()
            .flatMap(rules -> rules.fields(perLoad).stream())
            .filter(other -> other.path().equals(field.path()))
            .flatMap(other -> other.choices().stream())
            .distinct()
            .toList();
    return switch (field.type()) {
      case GROUP -> {
        if (field.isList()) {
          String item = field.path() + ".0";
          yield Json.object(
              "type",
              "array",
              "maxItems",
              (int) field.spec().list(),
              "items",
              field.spec().fields().isEmpty()
                  ? number(field)
                  : closed(properties(sets, perLoad, item), required(sets, perLoad, item)));
        }
        Map<String, @Nullable Object> keys =
            closed(properties(sets, perLoad, field.path()), required(sets, perLoad, field.path()));
        yield choices.size() == 1
            ? keys
            : Json.object(
                "oneOf", List.of(keys, Json.object("enum", choices.subList(1, choices.size()))));
      }
      case CHOICE -> Json.object("enum", choices);
      case FLAG -> Json.object("enum", List.of(true, false, "true", "false"));
      case PRODUCT, PART -> Json.object("type", "string");
      case NUMBER, INTEGER -> number(field);
    };
  }

  // A characteristic force may have either sign.
  private static Object signed(@Nullable Object force) {
    Map<?, ?> schema = new LinkedHashMap<>((Map<?, ?>) requireNonNull(force));
    schema.remove("minimum");
    return schema;
  }

  // Text is allowed for a number with a decimal comma.
  private static Map<String, @Nullable Object> number(Field field) {
    Map<String, @Nullable Object> schema =
        Json.object(
            "type",
            List.of(field.type() == Field.Type.INTEGER ? "integer" : "number", "string"),
            "pattern",
            "^[-+−]?[0-9][0-9 .,]*$");
    Input spec = field.spec();
    schema.put("exclusiveMinimum", spec.above());
    schema.put("minimum", spec.min());
    schema.put("maximum", spec.max());
    schema.put(
        "default",
        spec.fallback().isEmpty()
            ? Double.NaN
            : new Decimals(true).read(spec.fallback(), spec.place()));
    schema.values().removeIf(Double.valueOf(Double.NaN)::equals);
    return schema;
  }

  private static List<String> required(List<RuleSet> sets, boolean perLoad, String group) {
    return children(sets, perLoad, group)
        .filter(field -> sets.stream().allMatch(rules -> field.isRequired(rules.guide().method())))
        .map(Field::key)
        .toList();
  }

  private static Stream<Field> children(List<RuleSet> sets, boolean perLoad, String group) {
    return sets.get(0).fields(perLoad).stream()
        .filter(field -> field.type() != Field.Type.PART && field.group().equals(group));
  }

  private static Map<String, @Nullable Object> closed(Object properties, List<String> required) {
    return Json.object(
        "type",
        "object",
        "properties",
        properties,
        "required",
        required,
        "additionalProperties",
        false);
  }
}
