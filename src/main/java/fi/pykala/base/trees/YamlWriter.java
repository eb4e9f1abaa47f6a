package fi.pykala.base.trees;

import java.util.Collection;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** Writes nodes as YAML that {@link Trees} reads back the same. */
public final class YamlWriter {
  private YamlWriter() {}

  /** The tree as text. Whatever holds only single values goes on one line. */
  public static String text(Node tree) {
    StringBuilder text = new StringBuilder();
    DumpSettings settings =
        DumpSettings.builder()
            .setSchema(new FailsafeSchema())
            .setWidth(200)
            .setSplitLines(false)
            .setIndicatorIndent(2)
            .setIndentWithIndicator(true)
            .build();
    new Dump(settings)
        .dumpNode(
            convert(tree),
            new StreamDataWriter() {
              @Override
              public void write(String piece) {
                text.append(piece);
              }

              @Override
              public void write(String piece, int start, int length) {
                text.append(piece, start, start + length);
              }
            });
    return text.toString();
  }

  private static org.snakeyaml.engine.v2.nodes.Node convert(Node node) {
    if (node instanceof Node.Mapping) {
      return new MappingNode(
          Tag.MAP,
          node.entries().entrySet().stream()
              .map(entry -> new NodeTuple(scalar(entry.getKey()), convert(entry.getValue())))
              .toList(),
          style(node.entries().values()));
    }
    return node instanceof Node.Sequence
        ? new SequenceNode(
            Tag.SEQ, node.items().stream().map(YamlWriter::convert).toList(), style(node.items()))
        : scalar(node.text());
  }

  private static FlowStyle style(Collection<Node> children) {
    return children.stream().allMatch(Node.Scalar.class::isInstance)
        ? FlowStyle.FLOW
        : FlowStyle.BLOCK;
  }

  private static ScalarNode scalar(String text) {
    if (text.isEmpty()) {
      return new ScalarNode(Tag.STR, "~", ScalarStyle.PLAIN);
    }
    return new ScalarNode(
        Tag.STR,
        text,
        text.matches("null|~|<<") || text.contains("\n")
            ? ScalarStyle.DOUBLE_QUOTED
            : ScalarStyle.PLAIN);
  }
}
