package fi.pykala.base.trees;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** A tree's single values, each under its dotted path. */
public final class Flat {
  private Flat() {}

  /** The values under a node that stands at a path, in order. Empty ones are left out. */
  public static Map<String, String> of(String path, Node node) {
    return of(path, node, 0);
  }

  /** The same, where the items of a list count from some number. */
  public static Map<String, String> of(String path, Node node, int first) {
    Map<String, String> values = new LinkedHashMap<>();
    add(path, node, first, values);
    return values;
  }

  private static void add(String path, Node node, int first, Map<String, String> values) {
    String under = path.isEmpty() ? "" : path + ".";
    if (node instanceof Node.Mapping) {
      node.entries().forEach((key, value) -> add(under + key, value, first, values));
    } else if (node instanceof Node.Sequence) {
      IntStream.range(0, node.items().size())
          .forEach(i -> add(under + (first + i), node.items().get(i), first, values));
    } else if (!node.isEmpty()) {
      values.put(path, node.text());
    }
  }
}
