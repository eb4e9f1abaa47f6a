package fi.pykala.authoring.ruletests;

import fi.pykala.design.Checker;
import fi.pykala.rulebook.ClauseView;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Rule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Which rule tests fire each rule and table row, and so each clause. */
public final class Coverage {
  private final Rulebook book;
  private final Map<String, Set<String>> worksUsed = new HashMap<>();
  private final Map<String, List<RuleTest>> firers = new HashMap<>();

  /** A clause with its rules and rows, those that no test fires, and the tests that fire any. */
  public record Covered(
      Guide guide,
      Guide.Clause clause,
      List<Rule> rules,
      List<Rule> unfired,
      List<RuleTest> tests) {
    /** Whether CI must fail on it. A table's row that no test fires is only listed. */
    public boolean isLacking() {
      return unfired.stream().anyMatch(rule -> !rule.isRow())
          || (clause.isEncoded() && tests.isEmpty());
    }

    /** How many of its rules, or of its rows, are fired, out of all. */
    public String tally(boolean rows) {
      long all = rules.stream().filter(rule -> rule.isRow() == rows).count();
      return all == 0
          ? ""
          : (all - unfired.stream().filter(rule -> rule.isRow() == rows).count()) + "/" + all;
    }
  }

  /** Runs the rule tests of these guides. */
  public Coverage(Checker checker, Collection<Guide> guides) {
    book = checker.book();
    for (RuleTest test : RuleTest.of(book, guides)) {
      RuleTest.Run trial = test.run(checker);
      worksUsed.put(test.name(), trial.works());
      trial.fired(checker).stream()
          .map(Rule::name)
          .distinct()
          .forEach(name -> firers.computeIfAbsent(name, unused -> new ArrayList<>()).add(test));
    }
  }

  /** Every clause of a guide. */
  public List<Covered> of(Guide guide) {
    return guide.clauses().values().stream().map(clause -> of(guide, clause)).toList();
  }

  /** One clause. */
  public Covered of(Guide guide, Guide.Clause clause) {
    List<Rule> rules = ClauseView.rulesOf(book, guide, clause.number());
    Predicate<RuleTest> relevant =
        test -> worksUsed.getOrDefault(test.name(), Set.of()).contains(guide.id());
    List<RuleTest> tests =
        rules.stream()
            .flatMap(rule -> firers.getOrDefault(rule.name(), List.of()).stream())
            .filter(relevant)
            .collect(
                Collectors.toMap(RuleTest::name, test -> test, (one, same) -> one, TreeMap::new))
            .values()
            .stream()
            .toList();
    return new Covered(
        guide,
        clause,
        rules,
        rules.stream().filter(rule -> !firers.containsKey(rule.name())).toList(),
        tests);
  }
}
