package fi.pykala.engine.drools;

import fi.pykala.engine.Fact;
import org.kie.api.runtime.KieSession;

/** A rule set that Drools has compiled. */
public interface RuleBase {
  /** The class of a type of fact. */
  Class<? extends Fact> typeOf(String type);

  /** An empty session, in which each rule that fires leaves its trace in its facts' scope. */
  KieSession open();
}
