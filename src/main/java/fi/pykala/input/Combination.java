package fi.pykala.input;

import fi.pykala.base.text.Numbers;
import fi.pykala.rulebook.model.Rule;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a load case was made of characteristic loads.
 *
 * @param terms each action that takes part
 * @param design the rule that gave the form of the combination
 * @param node the analysis program's node, or empty
 */
public record Combination(List<Term> terms, Rule design, String node) {
  /**
   * One action in a combination.
   *
   * @param factors the action
   * @param factor its factor
   * @param service its factor in the characteristic combination that has the same actions
   */
  public record Term(Factors factors, double factor, double service) {
    public String name() {
      return factors.action().name();
    }
  }

  /** Its id, which spells it: 1.15G+1.5S. */
  public String id() {
    return (node.isEmpty() ? "" : node + "/") + spelt();
  }

  private String spelt() {
    return terms.stream()
        .map(
            term ->
                Numbers.exact(Numbers.level(term.factor()))
                    + (Character.isLetter(term.name().charAt(0)) ? "" : "*")
                    + term.name())
        .collect(Collectors.joining("+"));
  }

  /** The rows of one of its actions, among a detail's. */
  public Stream<Characteristic.Row> rowsOf(Term term, Characteristic loads) {
    return loads.rows().stream()
        .filter(
            row ->
                row.action().name().equals(term.name())
                    && (row.node().isEmpty() || row.node().equals(node)));
  }
}
