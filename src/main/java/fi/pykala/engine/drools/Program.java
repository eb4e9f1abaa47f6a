package fi.pykala.engine.drools;

import fi.pykala.base.text.Refusal;
import fi.pykala.engine.Attempts;
import fi.pykala.engine.Finding;
import fi.pykala.engine.Layout;
import fi.pykala.engine.Scope;
import fi.pykala.input.DetailCase;
import fi.pykala.input.LoadCases;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.model.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kie.api.runtime.KieSession;

/** A compiled rule set, with its pool of Drools sessions. Safe to share between threads. */
public final class Program {
  private static final int FACTS_A_SESSION = 1000;

  private final Layout layout;

  private final List<Stage> detailStages;
  private final List<Stage> loadStages;
  private final Stage.Turn[] wholeDetail;
  private final RuleBase base;

  /** Sessions with room for more facts. Those that they have are done with, and match no others. */
  private final Deque<KieSession> idle = new ConcurrentLinkedDeque<>();

  public Program(RuleSet set, Function<Layout, RuleBase> compiler) {
    layout = new Layout(set);
    base = compiler.apply(layout);
    List<Stage> stages = Stage.of(layout, base);
    detailStages = stages.stream().filter(stage -> !stage.isPerLoad()).toList();
    loadStages = stages.stream().filter(Stage::isPerLoad).toList();
    wholeDetail = detailStages.stream().map(Stage::turn).toArray(Stage.Turn[]::new);
  }

  public Layout layout() {
    return layout;
  }

  /** Fires the rules of one detail, without its load cases. */
  public Scope detail(DetailCase detail) {
    return details(List.of(detail)).get(0);
  }

  /** Fires the rules of some details, without their load cases. */
  public List<Scope> details(List<DetailCase> details) {
    List<Scope> scopes = new ArrayList<>(details.size());
    details.forEach(detail -> scopes.add(new Scope(layout, detail)));
    fire(scopes, Collections.nCopies(scopes.size(), wholeDetail));
    return scopes;
  }

  /** The turns of a detail on which only some rules are to fire. */
  public Stage.Turn[] turnsOf(Predicate<Rule> included) {
    return detailStages.stream().map(stage -> stage.turn(included)).toArray(Stage.Turn[]::new);
  }

  /** Fires some load cases of a detail. */
  public List<Scope> loads(Scope detail, LoadCases loads, int[] indexes) {
    List<Scope> tries = new ArrayList<>();
    Arrays.stream(indexes).forEach(index -> addTries(detail, loads, index, tries));
    return fireLoads(tries);
  }

  /** Adds every try of one load case. */
  public static void addTries(Scope detail, LoadCases loads, int index, List<Scope> tries) {
    for (int attempt = 0; attempt < detail.tries(); attempt++) {
      tries.add(new Scope(detail, loads, index, attempt));
    }
  }

  /** Fires the tries of some load cases, and returns the worst of each. */
  public List<Scope> fireLoads(List<Scope> tries) {
    List<Stage.Turn[]> turns = new ArrayList<>(tries.size());
    for (int i = 0; i < tries.size(); i++) {
      Scope detail = tries.get(i).ofDetail();
      turns.add(
          i > 0 && detail.equals(tries.get(i - 1).ofDetail())
              ? turns.get(i - 1)
              : Stage.turnsUnder(detail, loadStages));
    }
    fire(tries, turns);
    List<Scope> worst = new ArrayList<>(tries.size());
    int from = 0;
    while (from < tries.size()) {
      int count = tries.get(from).ofDetail().tries();
      List<Scope> own = withFurther(tries.subList(from, from + count), turns.get(from));
      worst.add(own.size() == 1 ? own.get(0) : Attempts.worstOf(own));
      from += count;
    }
    return worst;
  }

  /**
   * A load case's tries, with the further ones that the first asks for. Those may be many, so only
   * the ones that are the worst in some check, or fire a rule that no other did, are kept.
   */
  private List<Scope> withFurther(List<Scope> fired, Stage.Turn[] turns) {
    List<Scope> further = Attempts.after(fired.get(0));
    if (further.isEmpty()) {
      return fired;
    }
    fire(further, Collections.nCopies(further.size(), turns));
    List<Scope> all = Stream.concat(fired.stream(), further.stream()).toList();
    Set<Rule> rules = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Scope> telling = new HashSet<>();
    Map<String, Map.Entry<Finding, Scope>> worst = new HashMap<>();
    for (Scope each : all) {
      if (rules.addAll(each.fired()) || each.fault() != null) {
        telling.add(each);
      }
      for (Finding finding : each.tally().findings()) {
        worst.merge(
            finding.statement().id(),
            Map.entry(finding, each),
            (old, now) -> now.getKey().outranks(old.getKey()) ? now : old);
      }
    }
    worst.values().forEach(entry -> telling.add(entry.getValue()));
    return all.stream().filter(telling::contains).toList();
  }

  /**
   * Takes details, or load cases, through their stages together. One session for many is what makes
   * this fast.
   */
  public void fire(List<Scope> scopes, List<Stage.Turn[]> turns) {
    if (scopes.isEmpty()) {
      return;
    }
    KieSession session = idle.pollFirst();
    session = session != null ? session : base.open();
    boolean isSound = false;
    try {
      for (int stage = 0; stage < turns.get(0).length; stage++) {
        int inserted = 0;
        for (int i = 0; i < scopes.size(); i++) {
          inserted += turns.get(i)[stage].insert(scopes.get(i), session);
        }
        if (inserted > 0) {
          session.fireAllRules();
        }
      }
      isSound = true;
    } catch (Refusal refusal) {
      throw refusal;
    } catch (RuntimeException failure) {
      throw failure.getCause() instanceof Refusal refusal ? refusal : inCondition(failure);
    } finally {
      // Emptying a session costs as much as a detail, so small jobs take turns in one.
      if (isSound && session.getFactCount() < FACTS_A_SESSION) {
        idle.addFirst(session);
      } else {
        session.dispose();
      }
    }
    scopes.forEach(Scope::finish);
  }

  // A condition that calculates may throw; Drools then names its rule.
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
