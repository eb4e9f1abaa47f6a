package fi.pykala.engine.drools;

import fi.pykala.engine.Scope;
import org.drools.base.base.ValueResolver;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.base.rule.consequence.Consequence;
import org.drools.core.rule.consequence.KnowledgeHelper;
import org.kie.api.runtime.rule.Match;

/**
 * The consequence of one rule. It makes the calls that were parsed from the rule's text, which
 * spares MVEL a quarter of a long run. StockDroolsTest holds the results to those that MVEL gives.
 */
final class Firing implements Consequence<KnowledgeHelper> {
  private final Matches matches;

  Firing(Matches matches) {
    this.matches = matches;
  }

  @Override
  public String getName() {
    return RuleImpl.DEFAULT_CONSEQUENCE_NAME;
  }

  @Override
  public void evaluate(KnowledgeHelper helper, ValueResolver resolver) {
    Match match = helper.getMatch();
    Scope scope = matches.begin(match);
    if (scope != null) {
      scope.runAll(match::getDeclarationValue);
    }
  }
}
