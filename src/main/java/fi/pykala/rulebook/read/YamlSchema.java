package fi.pykala.rulebook.read;

import fi.pykala.rulebook.model.DrawingType;
import fi.pykala.rulebook.model.Key;
import fi.pykala.rulebook.model.Sort;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The JSON Schema of a rule folder's YAML, made from the same records that it is read into. */
public final class YamlSchema {
  /** YAML gives a type to a bare number or a bare true, which is still text to us. */
  private static final List<String> SCALAR = List.of("string", "number", "boolean", "null");

  private final Map<String, Object> definitions = new LinkedHashMap<>();

  private YamlSchema() {}

  /** The schema of the file that a record stands for, as maps and lists. */
  public static Map<String, Object> of(Class<?> record) {
    YamlSchema schema = new YamlSchema();
    Map<String, Object> root = new LinkedHashMap<>();
    root.put("$schema", "https://json-schema.org/draft/2020-12/schema");
    root.putAll(schema.of(new YamlType.Keyed(record)));
    root.put("$defs", schema.definitions);
    return root;
  }

  private Map<String, Object> of(YamlType type) {
    if (type instanceof YamlType.Maybe maybe) {
      return Map.of("anyOf", List.of(of(maybe.value()), Map.of("type", "null")));
    }
    if (type instanceof YamlType.Items list) {
      return ordered("type", List.of("array", "null"), "items", of(list.item()));
    }
    if (type instanceof YamlType.Entries map) {
      return ordered("type", List.of("object", "null"), "additionalProperties", of(map.value()));
    }
    if (type instanceof YamlType.Keyed keyed) {
      return defined(keyed.type(), () -> object(keyed));
    }
    if (type instanceof YamlType.Either either) {
      return defined(
          either.type(),
          () -> Map.of("anyOf", either.forms().values().stream().map(this::of).toList()));
    }
    return type instanceof YamlType.Parsed parsed ? of(parsed.written()) : single(type);
  }

  private static Map<String, Object> single(YamlType type) {
    if (type instanceof YamlType.Figure figure) {
      return Map.of("type", figure.isWhole() ? "integer" : "number");
    }
    if (type instanceof YamlType.Choice choice) {
      return choice.values().containsValue(true)
          ? Map.of("type", "boolean")
          : Map.of("enum", List.copyOf(choice.values().keySet()));
    }
    return type instanceof YamlType.Free ? Map.of() : Map.of("type", SCALAR);
  }

  private Map<String, Object> defined(Class<?> type, Supplier<Map<String, Object>> definition) {
    String name = type.getSimpleName();
    // A type may hold itself, so its name is taken before it is described.
    if (definitions.putIfAbsent(name, Map.of()) == null) {
      definitions.put(name, definition.get());
    }
    return Map.of("$ref", "#/$defs/" + name);
  }

  private Map<String, Object> object(YamlType.Keyed type) {
    Map<String, Object> properties = new LinkedHashMap<>();
    List<String> required = new ArrayList<>();
    addKeys(type, "", true, properties, required);
    Map<String, Object> object = ordered("type", "object", "properties", properties);
    object.putAll(ordered("required", required, "additionalProperties", false));
    return object;
  }

  // The first key of an inline component says what the component is.
  private void addKeys(
      YamlType.Keyed type,
      String lead,
      boolean isNeeded,
      Map<String, Object> properties,
      List<String> required) {
    String before = lead;
    for (YamlType.Slot slot : type.slots()) {
      Key key = slot.key();
      if (key != null && key.inline()) {
        addKeys(
            slot.inlined(),
            key.value() + " ",
            !(slot.shape() instanceof YamlType.Maybe),
            properties,
            required);
      } else if (key != null) {
        Map<String, Object> property =
            new LinkedHashMap<>(Map.of("description", before + key.value()));
        property.putAll(
            key.names() == Sort.DRAWING
                ? Map.of("enum", List.copyOf(DrawingType.all().keySet()))
                : of(slot.shape()));
        properties.put(slot.name(), property);
        if (isNeeded && key.required()) {
          required.add(slot.name());
        }
        before = "";
      }
    }
  }

  private static Map<String, Object> ordered(String key, Object value, String next, Object other) {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put(key, value);
    map.put(next, other);
    return map;
  }
}
