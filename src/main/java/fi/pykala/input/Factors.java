package fi.pykala.input;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Verb;
import java.util.List;
import java.util.Map;

/**
 * What the rules make of one action.
 *
 * @param action the action
 * @param values its symbols that have a value
 * @param sources the rule that gave each
 * @param notes the conditions and assumptions that come with it
 */
public record Factors(
    Action action, Map<String, Double> values, Map<String, Rule> sources, List<Said> notes) {
  /** Something that a rule said. */
  public record Said(Verb verb, Text text, Rule rule) {}

  /** A symbol that the rules must have given. */
  public double of(String symbol) {
    Double value = values.get(symbol);
    if (value == null) {
      throw new Refusal(
          described().rules().binding().place(), "actions.noFactor", symbol, action.name());
    }
    return value;
  }

  /** Whether such a symbol is set. */
  public boolean is(String symbol) {
    return of(symbol) != 0;
  }

  /** The rule that gave such a symbol. */
  public Rule sourceOf(String symbol) {
    of(symbol);
    return requireNonNull(sources.get(symbol));
  }

  public DetailCase described() {
    return requireNonNull(action.described());
  }
}
