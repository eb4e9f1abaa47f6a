package fi.pykala.input;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.model.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** One detail of a case file, with every input valid on its own. */
public final class DetailCase {
  private final String id;
  private final Node node;
  private final RuleSet rules;
  private final double[] inputs;
  private final LoadCases loads;
  private final Predicate<String> checked;

  /**
   * A detail with these inputs, in the order of the rules' fields; one that was not given is NaN.
   */
  public DetailCase(String id, Node node, RuleSet rules, double[] inputs, LoadCases loads) {
    this(id, node, rules, inputs, loads, path -> true);
  }

  private DetailCase(
      String id,
      Node node,
      RuleSet rules,
      double[] inputs,
      LoadCases loads,
      Predicate<String> checked) {
    this.checked = checked;
    this.id = id;
    this.node = node;
    this.rules = rules;
    this.inputs = inputs;
    this.loads = loads;
  }

  public String id() {
    return id;
  }

  /** The detail as it was written. */
  public Node node() {
    return node;
  }

  /** Its type, element, count and tags. */
  public Marks marks() {
    return Marks.of(node, rules.kind());
  }

  public RuleSet rules() {
    return rules;
  }

  /** An input as it was given, or NaN. */
  public double input(int field) {
    return inputs[field];
  }

  public LoadCases loads() {
    return loads;
  }

  /** The same detail under other load cases. */
  public DetailCase under(LoadCases others) {
    return new DetailCase(id, node, rules, inputs, others, checked);
  }

  /**
   * The same detail, of whose members only those at these paths are checked. It serves a search,
   * and is no verdict on the whole.
   */
  public DetailCase focusedOn(Set<String> paths) {
    return new DetailCase(id, node, rules, inputs, loads, paths::contains);
  }

  /** The same detail with all its members checked. */
  public DetailCase unfocused() {
    return new DetailCase(id, node, rules, inputs, loads);
  }

  /** The same detail with some inputs, by their paths, set otherwise. */
  public DetailCase with(Map<String, Double> changes) {
    double[] changed = inputs.clone();
    Arrays.setAll(changed, i -> changes.getOrDefault(rules.fields(false).get(i).path(), inputs[i]));
    return new DetailCase(id, node, rules, changed, loads, checked);
  }

  /** An input as it was given, by its path, or NaN. */
  public double given(String path) {
    List<Field> fields = rules.fields(false);
    return IntStream.range(0, fields.size())
        .filter(i -> fields.get(i).path().equals(path))
        .mapToDouble(i -> inputs[i])
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Its parts that are checked as details of their own. */
  public List<Member> members() {
    return !rules.kind().members().isEmpty() ? Member.of(this, checked) : List.of();
  }

  /** The plate's name where the kind has products, else the guide's name. */
  public String subject() {
    List<Field> fields = rules.fields(false);
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i).type() == Field.Type.PRODUCT) {
        return fields.get(i).show(inputs[i], Lang.EN)
            + " "
            + fields.get(i + 1).show(inputs[i + 1], Lang.EN);
      }
    }
    return rules.guide().name();
  }

  /** How many of the kind's forces and moments are given in some load case. */
  public int actionsGiven() {
    List<Field> fields = rules.fields(true);
    int count = 0;
    for (int i = 0; i < fields.size(); i++) {
      count += loads.gives(i) && fields.get(i).isAction() ? 1 : 0;
    }
    return count;
  }

  /** The warnings for its tags that no limit picks by. A member leaves them to its whole. */
  public List<Text> unknownTags() {
    return rules.kind().isMember() || !node.entries().containsKey(Marks.TAGS)
        ? List.of()
        : rules.firm().unknownTags(marks().tags());
  }
}
