package fi.pykala.engine.drools;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.files.CacheFolder;
import fi.pykala.engine.Fact;
import fi.pykala.engine.Layout;
import java.util.Map;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.core.impl.RuleBaseFactory;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.KieSessionsPool;
import org.kie.api.runtime.conf.DirectFiringOption;
import org.kie.api.runtime.conf.ThreadSafeOption;

/** Compiled rules whose consequences are {@link Firing}s, with a pool of sessions. */
public final class PooledRuleBase implements RuleBase {
  private final FactTypes types;
  private final KieSessionsPool sessions;
  private final KieSessionConfiguration configuration =
      RuleBaseFactory.newKnowledgeSessionConfiguration();

  /** Compiles the rules, or takes them from a cache. */
  public PooledRuleBase(Layout layout, @Nullable CacheFolder cache) {
    Compiled compiled =
        cache == null
            ? RuleCompiler.compile(new DroolsSource(layout))
            : new RuleCache(cache).rules(layout);
    types = compiled.types();
    Map<String, Matches> matches = Matches.of(layout.rules());
    compiled.base().getKiePackages().stream()
        .flatMap(each -> each.getRules().stream())
        .forEach(
            rule ->
                ((RuleImpl) rule)
                    .setConsequence(new Firing(requireNonNull(matches.get(rule.getName())))));
    sessions = compiled.base().newKieSessionsPool(1);
    // Only one thread at a time has a session.
    configuration.setOption(ThreadSafeOption.NO);
    // No rule has a salience or a group, and nobody listens to the agenda.
    configuration.setOption(DirectFiringOption.YES);
  }

  @Override
  public Class<? extends Fact> typeOf(String type) {
    return types.of(type);
  }

  @Override
  public KieSession open() {
    return sessions.newKieSession(configuration);
  }
}
