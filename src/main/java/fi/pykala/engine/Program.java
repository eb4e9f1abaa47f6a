package fi.pykala.engine;

import static java.util.Objects.requireNonNull;

import fi.pykala.cases.DetailCase;
import fi.pykala.cases.LoadCases;
import fi.pykala.facts.Detail;
import fi.pykala.facts.Fact;
import fi.pykala.facts.Layout;
import fi.pykala.facts.Load;
import fi.pykala.facts.Scope;
import fi.pykala.result.Replay;
import fi.pykala.rulebook.Rule;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.text.Refusal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.core.rule.consequence.InternalMatch;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.KieSessionsPool;
import org.kie.api.runtime.conf.ThreadSafeOption;
import org.kie.api.runtime.rule.Match;

/** A compiled rule set, with its pool of Drools sessions. Safe to share between threads. */
final class Program implements Replay {
  private final Layout layout;
  private final Map<String, Rule> rules = new HashMap<>();
  private final KieSessionsPool sessions;
  private final KieSessionConfiguration sessionConfiguration;

  Program(RuleSet set, @Nullable RuleCache cache) {
    layout = new Layout(set);
    set.rules().forEach(rule -> rules.put(rule.name(), rule));
    DroolsSource source = new DroolsSource(layout);
    KieBase base =
        cache == null
            ? RuleCompiler.assemble(RuleCompiler.compile(source))
            : cache.rules(set.guide().id() + "-" + set.kind().id(), source);
    sessions = base.newKieSessionsPool(1);
    sessionConfiguration = RuleBaseFactory.newKnowledgeSessionConfiguration();
    // Only one thread at a time has a session.
    sessionConfiguration.setOption(ThreadSafeOption.NO);
  }

  Layout layout() {
    return layout;
  }

  @Override
  public Scope detail(DetailCase detail) {
    Scope scope = new Scope(layout, detail);
    fire(List.of(scope), false);
    return scope;
  }

  @Override
  public List<Scope> loads(Scope detail, LoadCases loads, int[] indexes) {
    List<Scope> scopes =
        Arrays.stream(indexes).mapToObj(index -> new Scope(detail, loads, index)).toList();
    fire(scopes, true);
    return scopes;
  }

  /**
   * Takes details, or load cases, through their stages together. One session for many is what makes
   * this fast.
   */
  void fire(List<Scope> scopes, boolean perLoad) {
    KieSession session = sessions.newKieSession(sessionConfiguration);
    try {
      for (int stage = 0; stage < layout.stages().count(perLoad); stage++) {
        for (Scope scope : scopes) {
          session.insert(perLoad ? new Load(scope, stage) : new Detail(scope, stage));
        }
        session.fireAllRules(this::announce);
      }
    } catch (Refusal refusal) {
      throw refusal;
    } catch (RuntimeException failure) {
      throw inCondition(failure);
    } finally {
      session.dispose();
    }
    scopes.forEach(Scope::finish);
  }

  private boolean announce(Match match) {
    Fact fact = (Fact) ((InternalMatch) match).getTuple().getFactHandle().getObject();
    fact.scope().begin(requireNonNull(rules.get(match.getRule().getName())));
    return true;
  }

  // A condition is free MVEL, so it can throw; Drools then names its rule.
  private RuntimeException inCondition(RuntimeException failure) {
    String message = String.valueOf(failure.getMessage());
    return layout.rules().rules().stream()
        .filter(
            rule ->
                message.startsWith("Error evaluating constraint") && message.contains(rule.name()))
        .findFirst()
        .<RuntimeException>map(
            rule ->
                new Refusal(
                    rule.place(), "drools.runtime", rule.name(), RuleCompiler.brief(message)))
        .orElse(failure);
  }
}
