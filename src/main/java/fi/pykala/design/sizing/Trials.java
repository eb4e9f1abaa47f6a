package fi.pykala.design.sizing;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Checker;
import fi.pykala.design.Runner;
import fi.pykala.input.CaseWriter;
import fi.pykala.input.DetailCase;
import fi.pykala.input.DetailReader;
import fi.pykala.input.LoadCases;
import fi.pykala.input.Marks;
import fi.pykala.result.DetailResult;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.lang.Values;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Tries variants of one detail under its load cases, by the same rules as a check. */
final class Trials {
  private static final int BATCH = 64;
  private final Checker checker;
  private final DetailReader reader;
  private final DetailResult given;
  private final DetailCase base;
  private final Goal goal;
  private final UnaryOperator<DetailCase> focus;
  private final Node bare;
  private Predicate<Node> others = variant -> true;
  private LoadCases critical;
  private final Map<Node, DetailResult> confirmed = new HashMap<>();
  private final Set<Integer> criticalIndexes = new HashSet<>();

  Trials(Checker checker, DetailReader reader, DetailResult given, Goal goal) {
    // Numbers are spelt out, because the rest of the file is no longer there to settle a decimal
    // mark.
    this(
        checker,
        reader,
        given,
        goal,
        UnaryOperator.identity(),
        CaseWriter.exact(given.detail()).with("loads", null));
  }

  private Trials(
      Checker checker,
      DetailReader reader,
      DetailResult given,
      Goal goal,
      UnaryOperator<DetailCase> focus,
      Node bare) {
    this.given = given;
    this.bare = bare;
    this.focus = focus;
    this.goal = goal;
    this.checker = checker;
    this.reader = reader;
    this.base = given.detail();
    critical = new LoadCases(base.rules().fields(true).size());
    if (base.loads().size() > 0) {
      addCritical(given.governing());
    }
  }

  /** Trials of the same detail, in which only some of its members are checked. */
  Trials focusedOn(Set<String> members) {
    return new Trials(checker, reader, given, goal, variant -> variant.focusedOn(members), bare);
  }

  /** Trials that start from an answer, with every member checked. */
  Trials from(Attempt answer) {
    DetailCase whole = requireNonNull(answer.result()).detail().unfocused();
    return new Trials(checker, reader, quietly(List.of(whole)).get(0), goal);
  }

  /**
   * Makes a variant pass only if it also passes a test, such as that of its type's other details.
   */
  void require(Predicate<Node> test) {
    others = test;
  }

  /** A variant's result, with the mark of a type. */
  DetailResult marked(DetailResult result, String type) {
    DetailCase variant =
        read(result.detail().node().withText(Marks.TYPE, type), new Problems()).orElseThrow();
    return quietly(List.of(variant)).get(0);
  }

  Rulebook book() {
    return checker.book();
  }

  /** How the detail came out as it was given. */
  DetailResult given() {
    return given;
  }

  DetailCase base() {
    return base;
  }

  Goal goal() {
    return goal;
  }

  Runner runner() {
    return checker.runner();
  }

  /** The load cases that have failed other variants. */
  LoadCases critical() {
    return critical;
  }

  /** The detail as written, without its load cases. */
  Node bare() {
    return bare;
  }

  /** A variant, if its keys are valid. */
  Optional<DetailCase> read(Node variant, Problems problems) {
    return reader
        .read(variant, new Decimals(true), problems)
        .map(detail -> focus.apply(detail.under(base.loads())));
  }

  /** A variant's values without any load case. */
  Optional<Values> values(Node variant) {
    return read(variant, new Problems()).map(checker.runner()::values);
  }

  /** A variant under every load case. */
  Attempt attempt(Text label, Node variant) {
    DetailResult known = confirmed.get(variant);
    if (known != null) {
      return Attempt.of(label, known, goal);
    }
    Problems problems = new Problems();
    List<DetailResult> results = checker.run(read(variant, problems).stream().toList(), problems);
    return results.isEmpty()
        ? new Attempt(label, null, problems.list().get(0).cause())
        : Attempt.of(label, results.get(0), goal);
  }

  /** Variants under the load cases that have failed others, but for those that are impossible. */
  List<Optional<DetailResult>> screened(List<Node> variants) {
    LoadCases loads = critical;
    List<Optional<DetailCase>> details =
        variants.stream()
            .map(variant -> read(variant, new Problems()).map(detail -> detail.under(loads)))
            .toList();
    Map<DetailCase, DetailResult> results = new HashMap<>();
    quietly(details.stream().flatMap(Optional::stream).toList())
        .forEach(result -> results.put(result.detail(), result));
    return details.stream().map(detail -> detail.map(results::get)).toList();
  }

  /**
   * The index of the first variant that passes, or -1. Each is screened by the load cases that have
   * failed others.
   */
  int first(int count, IntFunction<Node> variants) {
    for (int from = 0; from < count; from += BATCH) {
      List<Node> batch =
          IntStream.range(from, Math.min(count, from + BATCH)).mapToObj(variants).toList();
      List<Optional<DetailResult>> results = screened(batch);
      for (int i = 0; i < batch.size(); i++) {
        if (results.get(i).filter(goal::isMetBy).isPresent() && passes(batch.get(i))) {
          return from + i;
        }
      }
    }
    return -1;
  }

  /** Whether a variant meets the goal under every load case. */
  boolean passes(Node variant) {
    if (confirmed.containsKey(variant)) {
      return others.test(variant);
    }
    for (DetailResult whole : quietly(read(variant, new Problems()).stream().toList())) {
      if (goal.isMetBy(whole)) {
        confirmed.put(variant, whole);
        return others.test(variant);
      }
      addCritical(whole.governing());
    }
    return false;
  }

  // A variant that is impossible, such as a hole deeper than its beam, is merely not an answer.
  private List<DetailResult> quietly(List<DetailCase> details) {
    return checker.runner().checkPossible(details);
  }

  private void addCritical(int load) {
    if (load < base.loads().size() && criticalIndexes.add(load)) {
      critical = critical.copy();
      critical.addFrom(base.loads(), load);
    }
  }
}
