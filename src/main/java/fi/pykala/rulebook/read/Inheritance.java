package fi.pykala.rulebook.read;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.trees.Node;
import fi.pykala.rulebook.model.Reference;
import fi.pykala.rulebook.model.Sort;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Merges the file of a kind with that of the kind that it is like. */
final class Inheritance {
  private Inheritance() {}

  /** A kind's keys, with the base's fields in front of its own. */
  static Node of(Node own, Node base, boolean needsEveryName) {
    Node merged = new Node.Mapping(base.entries(), own.place());
    for (Map.Entry<String, Node> entry : own.entries().entrySet()) {
      if (List.of("fields", "loads", "worse", "same").contains(entry.getKey())) {
        for (Map.Entry<String, Node> field : entry.getValue().entries().entrySet()) {
          merged = merged.with(entry.getKey() + "." + field.getKey(), field.getValue());
        }
      } else {
        merged = merged.with(entry.getKey(), entry.getValue());
      }
    }
    Map<String, Node> fields = new LinkedHashMap<>();
    for (Node key : own.get("first").items()) {
      fields.put(key.text(), existing(merged, "fields." + key.text(), key.place()));
    }
    fields.putAll(merged.get("fields").entries());
    merged = merged.with("fields", new Node.Mapping(fields, merged.get("fields").place()));
    for (Node path : own.get("without").items()) {
      if (needsEveryName) {
        existing(merged, path.text(), path.place());
      }
      merged = merged.with(path.text(), null);
    }
    for (Map.Entry<String, Node> item : own.get("item").entries().entrySet()) {
      Node group =
          existing(
              base,
              "fields." + item.getValue().text().replace(".", ".fields."),
              item.getValue().place());
      merged =
          merged.with("fields." + item.getKey(), group.with("list", null).with("suffix", null));
    }
    return merged;
  }

  private static Node existing(Node kind, String path, Place place) {
    Node node = kind;
    for (String key : path.split("\\.", -1)) {
      Problems problems = new Problems();
      new Reference(Sort.KEY, key, place).check(node.entries().keySet(), problems);
      problems.refuseIfAny();
      node = node.get(key);
    }
    return node;
  }
}
