package fi.pykala.engine;

import static java.util.Objects.requireNonNull;

import fi.pykala.cases.DetailCase;
import fi.pykala.cases.LoadCases;
import fi.pykala.facts.Fact;
import fi.pykala.facts.Layout;
import fi.pykala.facts.Scope;
import fi.pykala.result.Replay;
import fi.pykala.rulebook.FactPattern;
import fi.pykala.rulebook.Part;
import fi.pykala.rulebook.Rule;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.text.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.core.rule.consequence.InternalMatch;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.KieSessionsPool;
import org.kie.api.runtime.conf.ThreadSafeOption;
import org.kie.api.runtime.rule.Match;

/** A compiled rule set, with its pool of Drools sessions. Safe to share between threads. */
final class Program implements Replay {
  private final Layout layout;
  private final Map<String, List<Rule>> rules = new HashMap<>();
  private final List<Stage> stages;
  private final KieSessionsPool sessions;
  private final KieSessionConfiguration sessionConfiguration;

  Program(RuleSet set, @Nullable RuleCache cache) {
    layout = new Layout(set);
    set.rules()
        .forEach(rule -> rules.computeIfAbsent(rule.name(), unused -> new ArrayList<>()).add(rule));
    DroolsSource source = new DroolsSource(layout);
    Compiled compiled =
        cache == null
            ? RuleCompiler.compile(source)
            : cache.rules(set.guide().id() + "-" + set.kind().id(), source);
    stages = Stage.of(layout, compiled.types());
    sessions = compiled.base().newKieSessionsPool(1);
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
      for (Stage stage : stages) {
        if (stage.isPerLoad() == perLoad) {
          insert(stage, scopes, session);
          session.fireAllRules(this::announce);
        }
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

  private static void insert(Stage stage, List<Scope> scopes, KieSession session) {
    Scope detail = null;
    Stage.Turn turn = stage.turn();
    for (Scope scope : scopes) {
      if (stage.isPerLoad() && !scope.ofDetail().equals(detail)) {
        detail = scope.ofDetail();
        turn = stage.turnUnder(detail);
      }
      turn.insert(scope, session);
    }
  }

  // Tells the scope which rule is about to fire, bound to the parts that Drools matched.
  private boolean announce(Match match) {
    List<Rule> bound = requireNonNull(rules.get(match.getRule().getName()));
    List<FactPattern> patterns = bound.get(0).patterns();
    Fact first =
        (Fact)
            (patterns.size() == 1
                ? ((InternalMatch) match).getTuple().getFactHandle().getObject()
                : match.getDeclarationValue(patterns.get(0).variable()));
    List<Part> parts =
        patterns.size() == 1
            ? List.of(first.part())
            : patterns.stream()
                .filter(pattern -> pattern.gathering() == null)
                .map(pattern -> ((Fact) match.getDeclarationValue(pattern.variable())).part())
                .toList();
    for (int i = 0; i < bound.size(); i++) {
      if (bound.get(i).parts().equals(parts)) {
        first.getScope().begin(bound.get(i));
        return true;
      }
    }
    throw new IllegalStateException("A rule matched parts that it cannot: " + bound.get(0).name());
  }

  // A condition of format 1 may calculate, and so throw; Drools then names its rule.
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
