package fi.pykala.design.table;

import fi.pykala.base.files.Limit;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.YamlWriter;
import fi.pykala.input.DetailReader;
import fi.pykala.input.Marks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One key that a design table varies.
 *
 * @param path an input's path, or that of a load case's after "loads."
 * @param values in the order in which they were given
 */
public record Axis(String path, List<Node> values) {
  private static final String OF_LOADS = "loads.";
  private static final List<String> FIXED = List.of("id", "kind", "loads", DetailReader.VARY);

  /** The keys that a detail varies, or a refusal. */
  static List<Axis> of(Node detail) {
    List<Axis> axes = new ArrayList<>();
    detail.get(DetailReader.VARY).entries().forEach((path, listed) -> add(path, listed, axes));
    return axes;
  }

  // A group's keys may also be written under it.
  private static void add(String path, Node listed, List<Axis> axes) {
    if (listed instanceof Node.Mapping
        && listed.get("step").isEmpty()
        && listed.get("to").isEmpty()) {
      listed.entries().forEach((key, inner) -> add(path + "." + key, inner, axes));
      return;
    }
    List<Node> values = listed instanceof Node.Mapping ? range(path, listed) : List.of();
    values = listed instanceof Node.Sequence ? listed.items() : values;
    if (values.isEmpty()
        || values.stream().anyMatch(Node::isEmpty)
        || FIXED.contains(path)
        || Marks.KEYS.contains(path)) {
      throw new Refusal(
          listed.place(),
          FIXED.contains(path) || Marks.KEYS.contains(path) ? "table.fixed" : "table.noValues",
          path);
    }
    axes.add(new Axis(path, values));
  }

  private static List<Node> range(String path, Node range) {
    double from = range.only("from", "to", "step").need("from").number();
    double step = range.need("step").number();
    double steps = Math.floor(Numbers.level((range.need("to").number() - from) / step));
    if (!(steps >= 0) || step == 0) {
      throw new Refusal(range.place(), "table.noValues", path);
    }
    Limit.MIXES.check((long) (steps + 1), range.place());
    return IntStream.rangeClosed(0, (int) steps)
        .<Node>mapToObj(
            i -> new Node.Scalar(Numbers.exact(Numbers.level(from + i * step)), range.place()))
        .toList();
  }

  /** A value as a case file spells it. */
  public String spelt(int value) {
    Node node = values.get(value);
    return node instanceof Node.Scalar
        ? node.text()
        : YamlWriter.text(node).strip().replaceAll("\\s+", " ");
  }

  /** A value as a number in its input's own unit, or NaN if it is written otherwise. */
  public double number(int value) {
    return Decimals.withPoint(spelt(value));
  }

  /** A detail with one of the values. A load's goes into every load case. */
  Node put(Node detail, int value) {
    if (!path.startsWith(OF_LOADS)) {
      return detail.with(path, values.get(value));
    }
    Node given = detail.get("loads");
    List<Node> loads =
        given.isEmpty()
            ? List.of(new Node.Mapping(Map.of(), given.place()).withText("id", "1"))
            : given.items();
    return detail.with(
        "loads",
        new Node.Sequence(
            loads.stream()
                .map(load -> load.with(path.substring(OF_LOADS.length()), values.get(value)))
                .toList(),
            given.place()));
  }

  boolean isOfLoads() {
    return path.startsWith(OF_LOADS);
  }
}
