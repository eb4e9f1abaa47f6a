package fi.pykala.rulebook.read;

import fi.pykala.base.trees.Node;
import fi.pykala.rulebook.model.Key;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a value in a rule folder's YAML must look like, as the model's types say. */
sealed interface YamlType {
  /** Any text. */
  record Words() implements YamlType {}

  /** A number, or a whole one. */
  record Figure(boolean isWhole) implements YamlType {}

  /** One of some words, each of which stands for a value. */
  record Choice(Map<String, Object> values) implements YamlType {}

  /** Whatever a case file may hold. */
  record Free() implements YamlType {}

  /** A list. */
  record Items(YamlType item) implements YamlType {}

  /** A mapping whose keys the writer chooses. */
  record Entries(YamlType value) implements YamlType {}

  /** A value that may be left out. */
  record Maybe(YamlType value) implements YamlType {}

  /** A value that its type makes out of another, in a method named parse. */
  record Parsed(YamlType written, Method parse) implements YamlType {}

  /** A sealed type. Each of its records has one component: a single value, a list or a mapping. */
  record Either(Class<?> type) implements YamlType {
    /** Its records, each with the YAML type of its component. */
    Map<Class<?>, YamlType> forms() {
      Map<Class<?>, YamlType> forms = new LinkedHashMap<>();
      for (Class<?> form : type.getPermittedSubclasses()) {
        forms.put(form, of(form.getRecordComponents()[0].getGenericType()));
      }
      return forms;
    }
  }

  /** A record: a mapping with known keys. */
  record Keyed(Class<?> type) implements YamlType {
    private static final Map<Class<?>, List<Slot>> SLOTS = new ConcurrentHashMap<>();

    List<Slot> slots() {
      return SLOTS.computeIfAbsent(
          type, record -> Stream.of(record.getRecordComponents()).map(Slot::of).toList());
    }

    /** Its keys by their spellings, with those of its inline components. */
    Map<String, Slot> keys() {
      Map<String, Slot> keys = new LinkedHashMap<>();
      for (Slot slot : slots()) {
        if (slot.key() != null) {
          keys.putAll(slot.key().inline() ? slot.inlined().keys() : Map.of(slot.name(), slot));
        }
      }
      return keys;
    }
  }

  /**
   * A record's component. One that is no key is given by the reader, which knows it by its type.
   */
  record Slot(String name, Class<?> type, @Nullable Key key, YamlType shape) {
    static Slot of(RecordComponent component) {
      Key key = component.getAnnotation(Key.class);
      if (key == null) {
        return new Slot(component.getName(), component.getType(), null, new Free());
      }
      String name =
          key.name().isEmpty()
              ? component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT)
              : key.name();
      return new Slot(name, component.getType(), key, YamlType.of(component.getGenericType()));
    }

    Keyed inlined() {
      return (Keyed) (shape instanceof Maybe maybe ? maybe.value() : shape);
    }
  }

  /** The shape of a Java type. */
  static YamlType of(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      YamlType inner = of(arguments[arguments.length - 1]);
      if (generic.getRawType() == Optional.class) {
        return new Maybe(inner);
      }
      return generic.getRawType() == List.class ? new Items(inner) : new Entries(inner);
    }
    return ofClass((Class<?>) type);
  }

  private static YamlType ofClass(Class<?> type) {
    if (type == String.class) {
      return new Words();
    }
    if (type == int.class || type == double.class || type == Double.class) {
      return new Figure(type == int.class);
    }
    if (type == boolean.class || type.isEnum()) {
      Map<String, Object> values = new LinkedHashMap<>();
      for (Object value : type.isEnum() ? type.getEnumConstants() : new Object[] {true, false}) {
        values.put(value.toString().toLowerCase(Locale.ROOT).replace('_', '-'), value);
      }
      return new Choice(values);
    }
    if (type.isInterface()) {
      return type == Node.class ? new Free() : new Either(type);
    }
    for (Method method : type.getDeclaredMethods()) {
      if (method.getName().equals("parse")) {
        return new Parsed(of(method.getGenericParameterTypes()[0]), method);
      }
    }
    return new Keyed(type);
  }
}
