package fi.pykala.rulebook;

import fi.pykala.text.Place;
import fi.pykala.trees.Node;
import java.util.Map;

/**
 * Something that a pattern can match: the detail, a load case, or one of the parts that a kind
 * lists.
 *
 * @param type the type of its facts
 * @param name what tells it from the others of its type; empty for the detail and the load case
 * @param key the type and the name together
 * @param spec what the kind says of its type
 */
public record Part(String type, String name, String key, Node spec) {
  private static final Node NOTHING = new Node.Scalar("", Place.of(""));

  /** The detail as a whole. */
  public static final Part DETAIL = new Part("Detail", "", "Detail", NOTHING);

  /** A load case as a whole. */
  public static final Part LOAD = new Part("Load", "", "Load", NOTHING);

  /** Whether a rule that matches it fires on each load case. */
  public boolean isPerLoad() {
    return key.equals(LOAD.key) || spec.get("per_load").isTrue();
  }

  /** What the kind says of this part itself, by property. */
  public Map<String, Node> attributes() {
    return spec.get("each").get(name).entries();
  }

  /** The symbol that one of its properties is in results, such as c_L1 for c. */
  public String symbolOf(String property) {
    if (name.isEmpty()) {
      return property;
    }
    Node irregular = spec.get("symbols").entries().get(property);
    return irregular == null ? property + "_" + name : irregular.text().replace("*", name);
  }

  /** The id of a check or a note that is made on it. Those of alternatives are their owner's. */
  String idOf(String id) {
    return name.isEmpty() || spec.get("alternatives").isTrue() ? id : id + "-" + name;
  }

  @Override
  public boolean equals(Object other) {
    return this == other || (other instanceof Part part && key.equals(part.key));
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }
}
