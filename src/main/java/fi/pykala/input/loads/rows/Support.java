package fi.pykala.input.loads.rows;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.input.DetailCase;
import fi.pykala.rulebook.model.Kind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a detail sits in an analysis model.
 *
 * @param detail the detail
 * @param nodes its nodes, by their keys
 * @param components for each load input, its index among the three forces and three moments, from 1
 *     and with its sign; or 0
 */
record Support(DetailCase detail, Map<String, Node> nodes, List<Integer> components) {
  private static final List<String> AXES =
      List.of("X", "Y", "Z", "+X", "+Y", "+Z", "-X", "-Y", "-Z");

  static Support read(DetailCase detail) {
    Node support = detail.node().get("support").only("nodes", "normal", "along_L");
    Map<String, Kind.Component> mapping = detail.rules().kind().support();
    if (mapping.isEmpty()) {
      throw new Refusal(support.place(), "support.kind");
    }
    int normal = axis(support.need("normal"));
    int along = axis(support.need("along_L"));
    if (Math.abs(normal) == Math.abs(along)) {
      throw new Refusal(support.get("along_L").place(), "support.parallel");
    }
    // B is normal × L, which makes L, B and the normal right-handed.
    int handedness = Math.floorMod(Math.abs(along) - Math.abs(normal), 3) == 1 ? 1 : -1;
    int across =
        (6 - Math.abs(normal) - Math.abs(along)) * handedness * Integer.signum(normal * along);
    Map<String, Integer> axes = Map.of("normal", normal, "L", along, "B", across);
    List<Integer> components =
        detail.rules().fields(true).stream()
            .map(field -> component(mapping.get(field.path()), axes))
            .toList();
    Node listed = support.need("nodes");
    Map<String, Node> nodes = new LinkedHashMap<>();
    (listed instanceof Node.Sequence ? listed.items() : List.of(listed))
        .forEach(node -> nodes.put(keyOf(node.text()), node));
    if (nodes.isEmpty()) {
      throw new Refusal(listed.place(), "node.missing", "nodes");
    }
    return new Support(detail, nodes, components);
  }

  static String keyOf(String node) {
    String key = node.strip().toUpperCase(Locale.ROOT);
    return key.endsWith(".0") || key.endsWith(",0") ? key.substring(0, key.length() - 2) : key;
  }

  /** The detail's load inputs, from the forces and moments that act on it in the model's axes. */
  double[] inputs(double[] reaction) {
    return components.stream()
        .mapToDouble(
            index ->
                index == 0
                    ? Double.NaN
                    : Integer.signum(index) * reaction[Math.abs(index) - 1] + 0.0)
        .toArray();
  }

  private static int component(Kind.@Nullable Component part, Map<String, Integer> axes) {
    if (part == null) {
      return 0;
    }
    int axis = requireNonNull(axes.get(part.axis()));
    return part.sign() * (axis + (part.isMoment() ? 3 * Integer.signum(axis) : 0));
  }

  private static int axis(Node node) {
    int index = AXES.indexOf(keyOf(node.text()).replace('\u2212', '-').replace('\u2013', '-'));
    if (index < 0) {
      throw new Refusal(
          node.place(),
          "value.unknown",
          Text.of("word.axis"),
          Nearest.clip(node.text()),
          Text.of("hint.valid", "X, Y, Z, -X, -Y, -Z"));
    }
    return (index % 3 + 1) * (index >= 6 ? -1 : 1);
  }
}
