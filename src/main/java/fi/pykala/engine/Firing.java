package fi.pykala.engine;

import fi.pykala.facts.Fact;
import fi.pykala.rulebook.FactPattern;
import fi.pykala.rulebook.Part;
import fi.pykala.rulebook.Rule;
import java.util.List;
import org.drools.base.base.ValueResolver;
import org.drools.base.rule.consequence.Consequence;
import org.drools.core.rule.consequence.InternalMatch;
import org.drools.core.rule.consequence.KnowledgeHelper;

/**
 * The consequence of one rule. It tells the scope which parts Drools matched, and then has MVEL run
 * the calls as they are written. The scope holds every call to the one that was parsed, so a rule
 * that has fired often is spared MVEL, which is a third of a long run.
 */
final class Firing implements Consequence<KnowledgeHelper> {
  private static final int BUSY = 50;

  private final Consequence<KnowledgeHelper> written;
  private final List<Rule> bound;
  private final List<String> variables;
  private final boolean gathers;

  // Threads may lose a count, which only delays the change.
  private int firings;

  Firing(Consequence<KnowledgeHelper> written, List<Rule> bound) {
    this.written = written;
    this.bound = bound;
    List<FactPattern> patterns = bound.get(0).patterns();
    variables =
        patterns.stream()
            .filter(pattern -> pattern.gathering() == null)
            .map(FactPattern::variable)
            .toList();
    gathers = variables.size() < patterns.size();
  }

  @Override
  public String getName() {
    return written.getName();
  }

  @Override
  public void evaluate(KnowledgeHelper helper, ValueResolver resolver) throws Exception {
    InternalMatch match = (InternalMatch) helper.getMatch();
    Fact first = fact(match, 0);
    first.getScope().begin(ruleOf(match, first));
    if (firings >= BUSY && !gathers) {
      first.getScope().runAll();
    } else {
      firings++;
      written.evaluate(helper, resolver);
    }
  }

  private Fact fact(InternalMatch match, int index) {
    return (Fact)
        (variables.size() == 1 && !gathers
            ? match.getTuple().getFactHandle().getObject()
            : match.getDeclarationValue(variables.get(index)));
  }

  private Rule ruleOf(InternalMatch match, Fact first) {
    for (int i = 0; i < bound.size(); i++) {
      List<Part> parts = bound.get(i).parts();
      boolean same = parts.get(0).equals(first.part());
      for (int other = 1; same && other < parts.size(); other++) {
        same = parts.get(other).equals(fact(match, other).part());
      }
      if (same) {
        return bound.get(i);
      }
    }
    throw new IllegalStateException("A rule matched parts that it cannot: " + bound.get(0).name());
  }
}
