package fi.pykala.rulebook.read;

import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.trees.Node;
import fi.pykala.rulebook.model.Demands;
import fi.pykala.rulebook.model.Expression;
import fi.pykala.rulebook.model.Key;
import fi.pykala.rulebook.model.Reference;
import fi.pykala.rulebook.model.Sort;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads one YAML file into the model's records, and refuses it with all that is wrong. */
final class RecordReader {
  /** Stands for a value that has been reported as wrong. */
  private static final Object WRONG = new Object();

  private final Problems problems = new Problems();
  private final List<Reference> references = new ArrayList<>();
  private final Migration migration;
  private final Problems findings;

  private RecordReader(Migration migration, Problems findings) {
    this.migration = migration;
    this.findings = findings;
  }

  /** The record of a file. What only lint reports is added to the findings. */
  static <T> T read(Class<T> type, String id, Node tree, Migration migration, Problems findings) {
    RecordReader reader = new RecordReader(migration, findings);
    Object read = reader.mapping(new YamlType.Keyed(type), id, tree);
    reader.problems.refuseIfAny();
    return type.cast(read);
  }

  private Object value(YamlType type, String id, Node node, Sort names) {
    try {
      if (type instanceof YamlType.Maybe maybe) {
        return node.isEmpty() ? Optional.empty() : optional(value(maybe.value(), id, node, names));
      }
      if (type instanceof YamlType.Items list) {
        List<Object> items =
            node.items().stream().map(item -> value(list.item(), "", item, names)).toList();
        return items.stream().anyMatch(RecordReader::isWrong) ? WRONG : items;
      }
      if (type instanceof YamlType.Entries map) {
        Map<String, Object> entries = new LinkedHashMap<>();
        node.entries()
            .forEach((key, entry) -> entries.put(key, value(map.value(), key, entry, names)));
        return entries.values().stream().anyMatch(RecordReader::isWrong)
            ? WRONG
            : Collections.unmodifiableMap(entries);
      }
      if (type instanceof YamlType.Keyed keyed) {
        return mapping(keyed, id, node);
      }
      if (type instanceof YamlType.Either either) {
        return either(either, node, names);
      }
      return type instanceof YamlType.Parsed parsed
          ? parsed(parsed, node, names)
          : single(type, node, names);
    } catch (Refusal refusal) {
      refusal.problems().forEach(problems::add);
      return WRONG;
    }
  }

  private Object single(YamlType type, Node node, Sort names) {
    if (type instanceof YamlType.Figure figure) {
      double number = node.number();
      if (figure.isWhole() && number != (int) number) {
        throw new Refusal(node.place(), "value.notWhole", node.place().key(), node.text());
      }
      return figure.isWhole() ? (Object) (int) number : (Object) number;
    }
    if (type instanceof YamlType.Choice choice) {
      Object value = choice.values().get(node.text());
      if (value == null) {
        throw new Refusal(
            node.place(),
            "value.unknown",
            node.place().key().replaceFirst(".*\\.", ""),
            Nearest.clip(node.text()),
            Nearest.hint(node.text(), choice.values().keySet()));
      }
      return value;
    }
    if (type instanceof YamlType.Free) {
      return node;
    }
    for (String name :
        names == Sort.KIND ? node.text().split(" +", -1) : new String[] {node.text()}) {
      refer(names, name, node.place());
    }
    return node.text();
  }

  private Object parsed(YamlType.Parsed type, Node node, Sort names) {
    Object written = value(type.written(), "", node, Sort.ANYTHING);
    Object parsed =
        isWrong(written) ? WRONG : made(() -> type.parse().invoke(null, written, node.place()));
    if (parsed instanceof Expression formula) {
      formula.tree().symbols().forEach(symbol -> refer(names, symbol, node.place()));
    }
    return parsed;
  }

  // The form that is a list, a mapping or neither, as the node is. Otherwise the first one says
  // what is wrong.
  private Object either(YamlType.Either type, Node node, Sort names) {
    List<Map.Entry<Class<?>, YamlType>> forms = List.copyOf(type.forms().entrySet());
    Map.Entry<Class<?>, YamlType> form =
        forms.stream()
            .filter(
                each -> each.getValue() instanceof YamlType.Items == node instanceof Node.Sequence)
            .filter(
                each -> each.getValue() instanceof YamlType.Entries == node instanceof Node.Mapping)
            .findFirst()
            .orElse(forms.get(0));
    return record(form.getKey(), value(form.getValue(), "", node, names));
  }

  private Object mapping(YamlType.Keyed type, String id, Node node) {
    node.reportUnknownKeys(
        type.keys().keySet(), migration.wasUnread(node.place()) ? findings : problems);
    return components(type, id, node);
  }

  private Object components(YamlType.Keyed type, String id, Node node) {
    return record(
        type.type(), type.slots().stream().map(slot -> component(slot, id, node)).toArray());
  }

  private Object component(YamlType.Slot slot, String id, Node owner) {
    Key key = slot.key();
    if (key == null) {
      return Map.<Class<?>, Object>of(
              String.class,
              id,
              Place.class,
              owner.place(),
              Demands.class,
              migration.demands(),
              List.class,
              Collections.unmodifiableList(references))
          .getOrDefault(slot.type(), WRONG);
    }
    if (key.inline()) {
      if (!(slot.shape() instanceof YamlType.Maybe)) {
        return components(slot.inlined(), id, owner);
      }
      return slot.inlined().keys().keySet().stream().allMatch(name -> owner.get(name).isEmpty())
          ? Optional.empty()
          : optional(components(slot.inlined(), id, owner));
    }
    Node node = owner.get(slot.name());
    if (node.isEmpty() && key.required()) {
      if (!migration.wasOptional(slot.name())) {
        problems.add(node.place(), "node.missing", slot.name());
        return WRONG;
      }
      findings.add(node.place(), "node.missing", slot.name());
    }
    if (node.isEmpty() && slot.type().isPrimitive()) {
      return slot.type() == boolean.class ? (Object) false : (Object) Double.NaN;
    }
    if (node instanceof Node.Mapping) {
      node.entries().forEach((name, entry) -> refer(key.keys(), name, entry.place()));
    }
    return value(slot.shape(), id, node, key.names());
  }

  private void refer(Sort sort, String name, Place place) {
    if (sort != Sort.ANYTHING && !name.isEmpty()) {
      references.add(new Reference(sort, name, place));
    }
  }

  private static Object record(Class<?> type, Object... components) {
    return Stream.of(components).anyMatch(RecordReader::isWrong)
        ? WRONG
        : made(() -> type.getConstructors()[0].newInstance(components));
  }

  private static Object optional(Object value) {
    return isWrong(value) ? WRONG : Optional.of(value);
  }

  private static boolean isWrong(Object value) {
    return WRONG.equals(value);
  }

  private interface Making {
    Object make() throws ReflectiveOperationException;
  }

  private static Object made(Making making) {
    try {
      return making.make();
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof Refusal refusal ? refusal : new IllegalStateException(e);
    }
  }
}
