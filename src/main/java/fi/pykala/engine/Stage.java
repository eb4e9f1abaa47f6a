package fi.pykala.engine;

import fi.pykala.facts.Decidability;
import fi.pykala.facts.Layout;
import fi.pykala.facts.Scope;
import fi.pykala.rulebook.FactPattern;
import fi.pykala.rulebook.Names;
import fi.pykala.rulebook.Part;
import fi.pykala.rulebook.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kie.api.runtime.KieSession;

/**
 * One stage of a calculation: the rules that have their turn, and the facts that they can match.
 */
final class Stage {
  private final boolean perLoad;
  private final Map<Decidability, Set<FactMaker>> needs = new LinkedHashMap<>();
  private final Turn everything;

  /** The rules that could fire for one detail, and the facts that they need. */
  record Turn(List<Decidability> rules, List<FactMaker> facts) {
    void insert(Scope scope, KieSession session) {
      for (int i = 0; i < rules.size(); i++) {
        rules.get(i).require(scope);
      }
      for (int i = 0; i < facts.size(); i++) {
        session.insert(facts.get(i).make(scope));
      }
    }
  }

  private Stage(int number, List<Rule> rules, Layout layout, FactTypes types) {
    Names names = layout.rules().names();
    Map<String, Set<String>> tested = new HashMap<>();
    layout.rules().written().stream()
        .filter(rule -> layout.stages().of(rule) == number)
        .forEach(
            rule ->
                Declarations.testedBy(
                    rule,
                    names,
                    (part, property) ->
                        tested
                            .computeIfAbsent(part.type(), unused -> new HashSet<>())
                            .add(property)));
    Map<Part, FactMaker> makers = new HashMap<>();
    Function<Part, FactMaker> maker =
        part ->
            new FactMaker(
                part,
                number,
                types.of(part.equals(Part.DETAIL) ? layout.rules().kind().fact() : part.type()),
                tested.getOrDefault(part.type(), Set.of()),
                names);
    for (Rule rule : rules) {
      Set<FactMaker> facts = new LinkedHashSet<>();
      rule.parts().forEach(part -> facts.add(makers.computeIfAbsent(part, maker)));
      for (FactPattern pattern : rule.patterns()) {
        if (pattern.gathering() != null) {
          names
              .partsOf(pattern, rule.name())
              .forEach(part -> facts.add(makers.computeIfAbsent(part, maker)));
        }
      }
      needs.put(new Decidability(rule, layout), facts);
    }
    perLoad = rules.get(0).perLoad();
    everything = turn(rule -> true, part -> true);
  }

  /** A rule set's stages, in order. */
  static List<Stage> of(Layout layout, FactTypes types) {
    return layout.rules().rules().stream()
        .collect(Collectors.groupingBy(layout.stages()::of, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(stage -> new Stage(stage.getKey(), stage.getValue(), layout, types))
        .toList();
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
  static List<Turn> turnsUnder(Scope detail, List<Stage> stages) {
    BitSet derivable = new BitSet();
    List<Turn> turns = new ArrayList<>();
    for (Stage stage : stages) {
      Turn turn =
          stage.turn(
              rule ->
                  rule.rule().parts().stream().allMatch(detail.plan()::has)
                      && rule.couldFireUnder(detail, derivable),
              detail.plan()::has);
      turn.rules().forEach(rule -> rule.addSettledTo(derivable));
      turns.add(turn);
    }
    return turns;
  }

  private Turn turn(Predicate<Decidability> included, Predicate<Part> exists) {
    List<Decidability> rules = new ArrayList<>();
    Set<FactMaker> facts = new LinkedHashSet<>();
    needs.forEach(
        (rule, needed) -> {
          if (included.test(rule)) {
            rules.add(rule);
            facts.addAll(needed);
          }
        });
    return new Turn(rules, facts.stream().filter(fact -> exists.test(fact.part())).toList());
  }
}
