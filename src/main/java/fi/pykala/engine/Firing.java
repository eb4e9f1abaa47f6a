package fi.pykala.engine;

import fi.pykala.facts.Fact;
import fi.pykala.facts.Scope;
import fi.pykala.rulebook.FactPattern;
import fi.pykala.rulebook.Part;
import fi.pykala.rulebook.Rule;
import java.util.List;
import org.drools.base.base.ValueResolver;
import org.drools.base.rule.consequence.Consequence;
import org.drools.core.reteoo.RuleTerminalNodeLeftTuple;
import org.drools.core.rule.consequence.KnowledgeHelper;

/**
 * The consequence of one rule. It tells the scope which parts Drools matched, and then has MVEL run
 * the calls as they are written. The scope holds every call to the one that was parsed, so a rule
 * that has fired often, or comes from the cache, is spared MVEL, which would be a third of a run.
 */
final class Firing implements Consequence<KnowledgeHelper> {
  private static final int BUSY = 50;

  private final Consequence<KnowledgeHelper> written;
  private final Rule[] bound;
  private final String[] variables;
  private final boolean gathers;

  // Threads may lose a count, which only delays the change.
  private int firings;

  Firing(Consequence<KnowledgeHelper> written, List<Rule> bound) {
    this.written = written;
    this.bound = bound.toArray(new Rule[0]);
    List<FactPattern> patterns = bound.get(0).patterns();
    variables =
        patterns.stream()
            .filter(pattern -> pattern.gathering() == null)
            .map(FactPattern::variable)
            .toArray(String[]::new);
    gathers = variables.length < patterns.size();
    firings = written instanceof Packages.Unwritten ? BUSY : 0;
  }

  @Override
  public String getName() {
    return written.getName();
  }

  @Override
  public void evaluate(KnowledgeHelper helper, ValueResolver resolver) throws Exception {
    RuleTerminalNodeLeftTuple match = (RuleTerminalNodeLeftTuple) helper.getMatch();
    Fact first = fact(match, 0);
    Scope scope = first.getScope();
    if (!scope.begin(ruleOf(match, first))) {
      return;
    }
    if (firings < BUSY) {
      firings++;
      written.evaluate(helper, resolver);
    } else {
      scope.runAll(gathers ? match::getDeclarationValue : null);
    }
  }

  private Fact fact(RuleTerminalNodeLeftTuple match, int index) {
    return (Fact)
        (variables.length == 1 && !gathers
            ? match.getFactHandle().getObject()
            : match.getDeclarationValue(variables[index]));
  }

  private Rule ruleOf(RuleTerminalNodeLeftTuple match, Fact first) {
    for (Rule rule : bound) {
      List<Part> parts = rule.parts();
      boolean same = parts.get(0).equals(first.part());
      for (int other = 1; same && other < variables.length; other++) {
        same = parts.get(other).equals(fact(match, other).part());
      }
      if (same) {
        return rule;
      }
    }
    throw new IllegalStateException("A rule matched parts that it cannot: " + bound[0].name());
  }
}
