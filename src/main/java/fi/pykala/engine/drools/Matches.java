package fi.pykala.engine.drools;

import fi.pykala.engine.Fact;
import fi.pykala.engine.Scope;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.model.FactPattern;
import fi.pykala.rulebook.model.Part;
import fi.pykala.rulebook.model.Rule;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.rule.Match;

/** Tells which parts Drools matched, and so which of a rule's bound forms is firing. */
final class Matches {
  private final Rule[] bound;
  private final String[] variables;

  /** For the bound forms of one rule. */
  Matches(List<Rule> bound) {
    this.bound = bound.toArray(new Rule[0]);
    List<FactPattern> patterns = bound.get(0).patterns();
    variables =
        patterns.stream()
            .filter(pattern -> pattern.gathering() == null)
            .map(FactPattern::variable)
            .toArray(String[]::new);
  }

  /** The same for each rule of a set, by its name. */
  static Map<String, Matches> of(RuleSet set) {
    return set.rules().stream()
        .collect(
            Collectors.groupingBy(
                Rule::name, Collectors.collectingAndThen(Collectors.toList(), Matches::new)));
  }

  /** Starts the rule in its scope. There is no scope if the rule's calls are not to be made. */
  @Nullable Scope begin(Match match) {
    Fact first = (Fact) match.getDeclarationValue(variables[0]);
    for (Rule rule : bound) {
      List<Part> parts = rule.parts();
      boolean same = parts.get(0).equals(first.part());
      for (int other = 1; same && other < variables.length; other++) {
        same = parts.get(other).equals(((Fact) match.getDeclarationValue(variables[other])).part());
      }
      if (same) {
        return first.getScope().begin(rule) ? first.getScope() : null;
      }
    }
    throw new IllegalStateException("A rule matched parts that it cannot: " + bound[0].name());
  }
}
