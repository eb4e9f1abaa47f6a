package fi.pykala.base.trees;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.files.Limit;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds nodes from a parser's events, within the limits, and notices a repeated key. */
final class TreeBuilder {
  private static final String MERGE = "<<";
  private final Place file;
  private final Problems problems;
  private final Deque<Open> open = new ArrayDeque<>();
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final Map<String, String> keys = new HashMap<>();
  private @Nullable Node root;
  private long values;
  private long aliased;

  private record Anchored(Node node, long size) {}

  private static final class Open {
    final Node node;
    final String anchor;
    final long before;
    @Nullable String key;
    int keyLine;
    String lastKey = "";

    Open(Node node, String anchor, long before) {
      this.node = node;
      this.anchor = anchor;
      this.before = before;
    }
  }

  TreeBuilder(Place file, Problems problems) {
    this.file = file;
    this.problems = problems;
  }

  void start(boolean mapping, String anchor, int line) {
    Place place = placeOfNext(line);
    Limit.NESTING.check(open.size() + 1L, file.atLine(line));
    Node node =
        mapping
            ? new Node.Mapping(new LinkedHashMap<>(), place)
            : new Node.Sequence(new ArrayList<>(), place);
    open.push(new Open(node, anchor, values + aliased));
  }

  void end() {
    Open done = open.pop();
    if (done.node instanceof Node.Mapping mapping && mapping.entries().containsKey(MERGE)) {
      Node merged = requireNonNull(mapping.entries().remove(MERGE));
      for (Node base : merged instanceof Node.Sequence list ? list.items() : List.of(merged)) {
        base.entries().forEach(mapping.entries()::putIfAbsent);
      }
    }
    add(done.node, done.anchor, values + aliased - done.before + 1);
  }

  boolean expectsKey() {
    return !open.isEmpty()
        && open.getFirst().node instanceof Node.Mapping
        && open.getFirst().key == null;
  }

  void scalar(String text, String anchor, int line) {
    if (expectsKey()) {
      open.getFirst().key = keys.computeIfAbsent(text.strip(), same -> same);
      open.getFirst().keyLine = line;
    } else {
      add(new Node.Scalar(text, placeOfNext(line)), anchor, 1);
    }
  }

  /** Adds text to the end of the value that was read last. */
  void extendLast(String text) {
    Open parent = open.getFirst();
    Node last = parent.node.get(parent.lastKey);
    parent.node.entries().put(parent.lastKey, new Node.Scalar(last.text() + text, last.place()));
  }

  void alias(String name, int line) {
    Anchored found = anchors.get(name);
    if (found == null) {
      throw new Refusal(file.atLine(line), "yaml.alias", name);
    }
    aliased += found.size();
    Limit.ALIASED_VALUES.check(aliased, file.atLine(line));
    add(found.node(), "", 0);
  }

  Node root() {
    if (root == null || root.isEmpty()) {
      throw new Refusal(file.atLine(1), "file.empty");
    }
    return root;
  }

  private Place placeOfNext(int line) {
    Open parent = open.peek();
    if (parent == null) {
      return file.atLine(line);
    }
    if (parent.node instanceof Node.Sequence list) {
      return list.place().under(Integer.toString(list.items().size()), line);
    }
    return parent.node.place().under(keyOf(parent, line), parent.keyLine);
  }

  private String keyOf(Open parent, int line) {
    if (parent.key == null) {
      throw new Refusal(file.atLine(line), "yaml.key");
    }
    return parent.key;
  }

  private void add(Node node, String anchor, long size) {
    Limit.VALUES.check(++values, node.place());
    if (!anchor.isEmpty()) {
      anchors.put(anchor, new Anchored(node, size));
    }
    Open parent = open.peek();
    if (parent == null) {
      if (root != null && !node.isEmpty()) {
        throw new Refusal(node.place(), "yaml.second");
      }
      root = root == null ? node : root;
    } else if (parent.node instanceof Node.Sequence list) {
      list.items().add(node);
    } else {
      parent.lastKey = keyOf(parent, node.place().line());
      parent.key = null;
      Node first = parent.node.entries().putIfAbsent(parent.lastKey, node);
      if (first != null) {
        problems.add(node.place(), "yaml.repeated", parent.lastKey, first.place().line());
      }
    }
  }
}
