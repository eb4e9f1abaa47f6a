package fi.pykala.base.trees;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value of a YAML or JSON file, which knows where it stood. */
public sealed interface Node {
  /** Where the value stood. */
  Place place();

  /** Text as it was typed; it is empty for a null. */
  record Scalar(String text, Place place) implements Node {}

  /** A list. */
  record Sequence(List<Node> items, Place place) implements Node {}

  /** Keys and their values, in the file's order. */
  record Mapping(Map<String, Node> entries, Place place) implements Node {}

  /** Whether nothing was written. */
  default boolean isEmpty() {
    return this instanceof Scalar scalar && scalar.text().isEmpty();
  }

  /** The text of a single value; anything else is refused. */
  default String text() {
    throw new Refusal(place(), "node.scalar", name());
  }

  /** The items of a list, or none where nothing was written. */
  default List<Node> items() {
    if (isEmpty()) {
      return List.of();
    }
    throw new Refusal(place(), "node.list", name());
  }

  /** The entries of a mapping, or none where nothing was written. */
  default Map<String, Node> entries() {
    if (isEmpty()) {
      return Map.of();
    }
    throw new Refusal(place(), "node.mapping", name());
  }

  /** The value of a key, which is empty when the key is missing. */
  default Node get(String key) {
    Node found = entries().get(key);
    return found != null ? found : new Scalar("", place().under(key, place().line()));
  }

  /** The value of a key that must be there. */
  default Node need(String key) {
    Node found = get(key);
    if (found.isEmpty()) {
      throw new Refusal(found.place(), "node.missing", key);
    }
    return found;
  }

  /** The texts of a list. */
  default List<String> texts() {
    return items().stream().map(Node::text).toList();
  }

  /** Whether the value is the word true. */
  default boolean isTrue() {
    return text().equals("true");
  }

  /** The number in a value. */
  default double number() {
    return new Decimals(true).read(text(), place());
  }

  /** This mapping, once every key is known to be one of these. */
  default Node only(String... keys) {
    Problems problems = new Problems();
    reportUnknownKeys(List.of(keys), problems);
    problems.refuseIfAny();
    return this;
  }

  /** Reports each key that is not a valid one. */
  default void reportUnknownKeys(Collection<String> valid, Problems problems) {
    entries()
        .forEach(
            (key, value) -> {
              if (!valid.contains(key)) {
                // In a table the key is a column's heading, so it is wrong once and not in each
                // row.
                Place at = value.place();
                problems.add(
                    at.column() > 0 ? new Place(at.file(), 0, at.column(), "") : at,
                    "node.unknownKey",
                    Nearest.clip(key),
                    Nearest.hint(key, valid));
              }
            });
  }

  /** The value under a dotted path of keys; it is empty where the path ends early. */
  default Node at(String path) {
    Node node = this;
    for (String key : path.split("\\.", -1)) {
      node =
          node instanceof Sequence list
                  && key.matches("\\d{1,9}")
                  && Integer.parseInt(key) < list.items().size()
              ? list.items().get(Integer.parseInt(key))
              : node instanceof Mapping
                  ? node.get(key)
                  : new Scalar("", node.place().under(key, node.place().line()));
    }
    return node;
  }

  /** A copy with the value under a dotted path replaced, or removed when it is null. */
  default Node with(String path, @Nullable Node value) {
    int dot = path.indexOf('.');
    String key = dot < 0 ? path : path.substring(0, dot);
    if ((dot > 0 || value != null)
        && (this instanceof Sequence || isEmpty())
        && key.matches("\\d{1,4}")) {
      List<Node> longer = new ArrayList<>(items());
      int index = Integer.parseInt(key);
      longer.addAll(
          Collections.nCopies(Math.max(0, index + 1 - longer.size()), new Scalar("", place())));
      longer.set(
          index,
          dot < 0 ? requireNonNull(value) : longer.get(index).with(path.substring(dot + 1), value));
      return new Sequence(longer, place());
    }
    Map<String, Node> copy = new LinkedHashMap<>(entries());
    Node child = dot < 0 ? value : get(key).with(path.substring(dot + 1), value);
    if (child == null) {
      copy.remove(key);
    } else {
      copy.put(key, child);
    }
    return new Mapping(copy, place());
  }

  /** A copy with a single value set under a dotted path. */
  default Node withText(String path, String text) {
    return with(path, new Scalar(text, at(path).place()));
  }

  private Text name() {
    String key = place().key();
    return key.isEmpty() ? Text.of("node.file") : Text.plain('"' + key + '"');
  }
}
