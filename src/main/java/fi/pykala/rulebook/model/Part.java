package fi.pykala.rulebook.model;

import fi.pykala.base.text.Place;
import java.util.Map;
import java.util.Optional;

/**
 * Something that a pattern can match: the detail, a load case, or one of the parts that a kind
 * lists.
 *
 * @param type the type of its facts
 * @param name what tells it from the others of its type; empty for the detail and the load case
 * @param key the type and the name together
 * @param spec what the kind says of its type
 */
public record Part(String type, String name, String key, PartType spec) {
  private static final PartType NOTHING =
      new PartType(Map.of(), Map.of(), false, false, Optional.empty(), Place.of(""));

  /** The detail as a whole. */
  public static final Part DETAIL = new Part("Detail", "", "Detail", NOTHING);

  /** A load case as a whole. */
  public static final Part LOAD = new Part("Load", "", "Load", NOTHING);

  /** Whether a rule that matches it fires on each load case. */
  public boolean isPerLoad() {
    return key.equals(LOAD.key) || spec.perLoad();
  }

  /** What the kind says of this part itself, by property. */
  public Map<String, String> attributes() {
    return spec.each().getOrDefault(name, Map.of());
  }

  /** The symbol that one of its properties is in results, such as c_L1 for c. */
  public String symbolOf(String property) {
    if (name.isEmpty()) {
      return property;
    }
    String irregular = spec.symbols().get(property);
    return irregular == null ? property + "_" + name : irregular.replace("*", name);
  }

  /** The id of a check or a note that is made on it. Those of alternatives are their owner's. */
  public String idOf(String id) {
    return name.isEmpty() || spec.alternatives() ? id : id + "-" + name;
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
