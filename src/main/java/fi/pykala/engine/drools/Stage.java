package fi.pykala.engine.drools;

import fi.pykala.engine.Decidability;
import fi.pykala.engine.Layout;
import fi.pykala.engine.Scope;
import fi.pykala.rulebook.bind.Names;
import fi.pykala.rulebook.model.FactPattern;
import fi.pykala.rulebook.model.Part;
import fi.pykala.rulebook.model.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kie.api.runtime.KieSession;

/**
 * One stage of a calculation: the rules that have their turn, and the facts that they can match.
 */
public final class Stage {
  private static final int KEPT_TURNS = 1000;

  private final boolean perLoad;
  private final Decidability[] rules;
  private final List<Set<FactMaker>> needs = new ArrayList<>();
  private final Turn everything;

  /** The turns of load cases so far, by the rules and then the facts that they have. */
  private final Map<BitSet, Turn> turns = new ConcurrentHashMap<>();

  private final FactMaker[] facts;

  /** The rules that could fire for one detail, and the facts that they need. */
  public static final class Turn {
    private final Decidability[] rules;
    private final FactMaker[] facts;

    private Turn(List<Decidability> rules, List<FactMaker> facts) {
      this.rules = rules.stream().filter(Decidability::canBeInDoubt).toArray(Decidability[]::new);
      this.facts = facts.toArray(new FactMaker[0]);
    }

    /** Inserts the facts of a scope, and says how many. */
    int insert(Scope scope, KieSession session) {
      for (Decidability rule : rules) {
        rule.require(scope);
      }
      for (FactMaker fact : facts) {
        session.insert(fact.make(scope));
      }
      return facts.length;
    }
  }

  private Stage(int number, List<Rule> written, List<Rule> rules, Layout layout, RuleBase types) {
    Names names = layout.rules().names();
    Map<String, Set<String>> tested = new HashMap<>();
    written.forEach(
        rule ->
            Declarations.testedBy(
                rule,
                names,
                (part, property) ->
                    tested.computeIfAbsent(part.type(), unused -> new HashSet<>()).add(property)));
    Map<Part, FactMaker> makers = new HashMap<>();
    Function<Part, FactMaker> maker =
        part ->
            new FactMaker(
                part,
                number,
                types.typeOf(part.equals(Part.DETAIL) ? layout.rules().kind().fact() : part.type()),
                tested.getOrDefault(part.type(), Set.of()),
                names);
    for (Rule rule : rules) {
      Set<FactMaker> own = new LinkedHashSet<>();
      rule.parts().forEach(part -> own.add(makers.computeIfAbsent(part, maker)));
      for (FactPattern pattern : rule.patterns()) {
        if (pattern.gathering() != null) {
          names
              .partsOf(pattern, rule.name())
              .forEach(part -> own.add(makers.computeIfAbsent(part, maker)));
        }
      }
      needs.add(own);
    }
    perLoad = rules.get(0).perLoad();
    this.rules =
        rules.stream().map(rule -> new Decidability(rule, layout)).toArray(Decidability[]::new);
    facts = makers.values().toArray(new FactMaker[0]);
    everything = turn(rule -> true);
  }

  /** A rule set's stages, in order. */
  static List<Stage> of(Layout layout, RuleBase types) {
    Map<Integer, List<Rule>> written = byStage(layout.rules().written(), layout);
    List<Stage> stages = new ArrayList<>();
    byStage(layout.rules().rules(), layout)
        .forEach(
            (number, rules) ->
                stages.add(
                    new Stage(
                        number, written.getOrDefault(number, List.of()), rules, layout, types)));
    return stages;
  }

  private static Map<Integer, List<Rule>> byStage(List<Rule> rules, Layout layout) {
    return rules.stream()
        .collect(Collectors.groupingBy(layout.stages()::of, TreeMap::new, Collectors.toList()));
  }

  boolean isPerLoad() {
    return perLoad;
  }

  /** The turn of a detail. */
  Turn turn() {
    return everything;
  }

  /**
   * The turns of each load case of a detail. No fact is made only for rules that the detail rules
   * out.
   */
  static Turn[] turnsUnder(Scope detail, List<Stage> stages) {
    BitSet derivable = new BitSet();
    Turn[] turns = new Turn[stages.size()];
    for (int i = 0; i < turns.length; i++) {
      turns[i] = stages.get(i).turnUnder(detail, derivable);
    }
    return turns;
  }

  private Turn turnUnder(Scope detail, BitSet derivable) {
    BitSet possible = new BitSet();
    for (int i = 0; i < rules.length; i++) {
      possible.set(i, rules[i].couldFireUnder(detail, derivable));
    }
    for (int i = possible.nextSetBit(0); i >= 0; i = possible.nextSetBit(i + 1)) {
      rules[i].addSettledTo(derivable);
    }
    for (int i = 0; i < facts.length; i++) {
      possible.set(rules.length + i, detail.plan().has(facts[i].part()));
    }
    Turn known = turns.get(possible);
    if (known == null) {
      known = turn(possible::get, detail.plan()::has);
      if (turns.size() < KEPT_TURNS) {
        turns.put(possible, known);
      }
    }
    return known;
  }

  /** The turn of a detail on which only some rules are to fire. */
  Turn turn(Predicate<Rule> included) {
    return turn(i -> included.test(rules[i].rule()), part -> true);
  }

  private Turn turn(IntPredicate included, Predicate<Part> exists) {
    List<Decidability> chosen = new ArrayList<>();
    Set<FactMaker> needed = new LinkedHashSet<>();
    for (int i = 0; i < rules.length; i++) {
      if (included.test(i)) {
        chosen.add(rules[i]);
        needed.addAll(needs.get(i));
      }
    }
    return new Turn(chosen, needed.stream().filter(fact -> exists.test(fact.part())).toList());
  }
}
