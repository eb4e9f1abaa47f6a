package fi.pykala.base.trees;

import fi.pykala.base.files.Source;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** Changes values in a YAML or JSON file, and leaves its comments and layout as they are. */
public final class YamlEdit {
  private final Source file;
  private final String text;
  private final org.snakeyaml.engine.v2.nodes.@Nullable Node root;
  private final TreeMap<Integer, Span> spans = new TreeMap<>();

  private record Span(int end, String text) {}

  /** An edit of a file that {@link Trees} has read. */
  public YamlEdit(Source file) {
    this.file = file;
    text = file.text();
    org.snakeyaml.engine.v2.nodes.Node composed;
    try {
      composed =
          new Compose(
                  LoadSettings.builder()
                      .setCodePointLimit(Integer.MAX_VALUE)
                      .setMaxAliasesForCollections(Integer.MAX_VALUE)
                      .setSchema(new FailsafeSchema())
                      .build())
              .composeString(text.replace('\u00a0', ' '))
              .orElse(null);
    } catch (YamlEngineException notPlainYaml) {
      composed = null;
    }
    root = composed;
  }

  /**
   * Sets a key of the mapping at a dotted path, or removes it when the value is null. Returns
   * false, and changes nothing, where an anchor shares the place with others.
   */
  public boolean set(String path, String key, @Nullable Node value) {
    if (!(find(path) instanceof MappingNode mapping) || mapping.getValue().isEmpty()) {
      return false;
    }
    List<NodeTuple> entries = mapping.getValue();
    int index =
        IntStream.range(0, entries.size())
            .filter(i -> isKey(entries.get(i), key))
            .findFirst()
            .orElse(-1);
    if (index < 0) {
      Optional<Mark> first = entries.get(0).getKeyNode().getStartMark();
      String after =
          mapping.getFlowStyle() == FlowStyle.FLOW
              ? ", "
              : (text.contains("\r\n") ? "\r\n" : "\n")
                  + " ".repeat(first.orElseThrow().getColumn());
      if (value != null) {
        spans.merge(
            at(first),
            new Span(at(first), word(key) + ": " + flow(value) + after),
            (one, other) -> new Span(one.end(), one.text() + other.text()));
      }
      return true;
    }
    NodeTuple entry = entries.get(index);
    if (entry.getValueNode().getAnchor().isPresent()) {
      return false;
    }
    if (value == null && index + 1 < entries.size()) {
      spans.put(
          at(entry.getKeyNode().getStartMark()),
          new Span(at(entries.get(index + 1).getKeyNode().getStartMark()), ""));
    } else {
      spans.put(
          at(entry.getKeyNode().getEndMark()),
          new Span(endOf(entry.getValueNode()), ": " + (value == null ? "{}" : flow(value))));
    }
    return true;
  }

  /** The file as it now is, in its own encoding. */
  public byte[] bytes() {
    StringBuilder edited = new StringBuilder(text);
    spans.descendingMap().forEach((start, span) -> edited.replace(start, span.end(), span.text()));
    return ((new String(file.bytes(), file.charset()).startsWith("\uFEFF") ? "\uFEFF" : "")
            + edited)
        .getBytes(file.charset());
  }

  private org.snakeyaml.engine.v2.nodes.@Nullable Node find(String path) {
    org.snakeyaml.engine.v2.nodes.Node node = root;
    for (String step : path.split("\\.", -1)) {
      if (node instanceof SequenceNode list) {
        node = list.getValue().get(Integer.parseInt(step));
      } else if (node instanceof MappingNode mapping) {
        node =
            mapping.getValue().stream()
                .filter(entry -> isKey(entry, step))
                .map(NodeTuple::getValueNode)
                .findFirst()
                .orElse(null);
      }
      if (node == null || node.getAnchor().isPresent()) {
        return null;
      }
    }
    return node;
  }

  private static boolean isKey(NodeTuple entry, String key) {
    return entry.getKeyNode() instanceof ScalarNode name && name.getValue().equals(key);
  }

  // A block's own end is where the next thing starts.
  private int endOf(org.snakeyaml.engine.v2.nodes.Node node) {
    if (node instanceof SequenceNode list && list.getFlowStyle() != FlowStyle.FLOW) {
      return endOf(list.getValue().get(list.getValue().size() - 1));
    }
    return node instanceof MappingNode mapping && mapping.getFlowStyle() != FlowStyle.FLOW
        ? endOf(mapping.getValue().get(mapping.getValue().size() - 1).getValueNode())
        : at(node.getEndMark());
  }

  private int at(Optional<Mark> mark) {
    return text.offsetByCodePoints(0, mark.orElseThrow().getIndex());
  }

  private String flow(Node value) {
    if (value instanceof Node.Mapping) {
      return value.entries().entrySet().stream()
          .map(entry -> word(entry.getKey()) + ": " + flow(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return value instanceof Node.Sequence
        ? value.items().stream().map(this::flow).collect(Collectors.joining(", ", "[", "]"))
        : word(value.text());
  }

  private String word(String word) {
    return word.matches(file.name().endsWith(".json") ? "-?[\\d.]+" : "[\\w.-]+")
        ? word
        : '"' + word.replaceAll("[\"\\\\]", "\\\\$0") + '"';
  }
}
