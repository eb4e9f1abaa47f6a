package fi.pykala.authoring.ruletests;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.engine.Layout;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Governing;
import fi.pykala.result.Step;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.model.Statement;
import fi.pykala.rulebook.model.Verb;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares a result with what a rule test's "expect" says. docs/rules.md gives the keys. */
final class Expectation {
  private static final String VALUES = "values.";
  private static final int DIGITS = 4;
  private static final double TOLERANCE = 0.005;
  private static final String ABSENT = "none";

  /** The key of what a firm expects in place of a published figure. */
  static final String DEPARTS = "departs";

  private final Node expect;
  private final List<Miss> misses = new ArrayList<>();

  /**
   * One thing that differs: its key under "expect", and what would have to stand there, or null if
   * nothing may.
   */
  record Miss(Problem problem, String key, @Nullable Node actual) {}

  private Expectation(Node expect) {
    this.expect =
        expect.only(
            "verdict",
            "utilisation",
            "values",
            "tolerance",
            "absolute",
            "unmet",
            "warnings",
            "notes",
            "error",
            DEPARTS);
  }

  /** What differs, for a detail that was checked, or else refused for these problems. */
  static List<Miss> misses(Node expect, @Nullable DetailResult result, List<Problem> refusal) {
    Expectation test = new Expectation(expect);
    Node error = test.expect.get("error");
    if (Stream.of("tolerance", "absolute").filter(test.expect.entries()::containsKey).count()
        == test.expect.entries().size()) {
      throw new Refusal(test.expect.place(), "test.empty");
    }
    if (!error.isEmpty()) {
      String said =
          refusal.stream()
              .map(problem -> problem.cause().in(Lang.EN))
              .collect(Collectors.joining(" "));
      test.compare(
          error,
          "error",
          said.contains(error.text()),
          error.text(),
          said.isEmpty() ? ABSENT : said,
          null);
    } else if (result == null) {
      return refusal.stream().map(problem -> new Miss(problem, "", null)).toList();
    } else {
      test.compareAll(result);
    }
    return test.misses;
  }

  private void compareAll(DetailResult result) {
    Calculation detail = result.calculation();
    List<Calculation> parts = new ArrayList<>(List.of(detail));
    if (!result.loads().isEmpty()) {
      parts.addAll(result.calculations(detail, 0));
    }
    int own = parts.size();
    result.members().forEach(each -> parts.addAll(Governing.under(each.result(), 0).parts()));
    Node verdict = expect.get("verdict");
    compare(
        verdict,
        "verdict",
        verdict.isEmpty() || verdict.text().equals(result.status().code()),
        verdict.text(),
        result.status().code(),
        new Node.Scalar(result.status().code(), verdict.place()));
    if (expect.entries().containsKey("utilisation")) {
      number(expect.get("utilisation"), "utilisation", result.utilisation());
    }
    Map<String, Double> values = new HashMap<>();
    parts.subList(0, own).forEach(part -> part.values().forEach(values::putIfAbsent));
    result
        .members()
        .forEach(
            each ->
                Governing.under(each.result(), 0)
                    .parts()
                    .forEach(
                        part ->
                            part.values()
                                .forEach(
                                    (symbol, value) ->
                                        values.put(each.member().id() + ":" + symbol, value))));
    Layout layout = detail.scope().layout();
    expect
        .get("values")
        .entries()
        .forEach(
            (symbol, wanted) -> {
              // A misspelt symbol must not pass for one that is rightly absent.
              if (!values.containsKey(symbol) && layout.stages().producers(symbol).isEmpty()) {
                throw new Refusal(
                    wanted.place(),
                    "value.unknown",
                    "symbol",
                    symbol,
                    Nearest.hint(symbol, values.keySet()));
              }
              // A table's cell is among the values only where a formula uses it.
              double unused =
                  wanted.text().equals(ABSENT)
                      ? Double.NaN
                      : detail.scope().peek(Expr.Symbol.of(symbol));
              number(wanted, VALUES + symbol, values.getOrDefault(symbol, unused));
            });
    set(
        "unmet",
        parts.stream()
            .flatMap(part -> part.checks().stream())
            .filter(check -> !requireNonNull(check.finding()).status().isAcceptable())
            .map(Step::id));
    List<Statement> said =
        parts.stream()
            .flatMap(part -> part.scope().fired().stream())
            .flatMap(rule -> rule.statements().stream())
            .toList();
    set(
        "warnings",
        said.stream().filter(statement -> statement.verb() == Verb.WARN).map(Statement::id));
    set(
        "notes",
        said.stream()
            .filter(
                statement -> statement.verb() == Verb.ASSUME || statement.verb() == Verb.CONDITION)
            .map(Statement::id));
  }

  private void set(String key, Stream<String> found) {
    Set<String> actual = found.collect(Collectors.toCollection(TreeSet::new));
    Set<String> wanted = new TreeSet<>(expect.get(key).texts());
    compare(
        expect.get(key),
        key,
        expect.get(key).isEmpty() || actual.equals(wanted),
        wanted.toString(),
        actual.toString(),
        new Node.Sequence(
            actual.stream().<Node>map(id -> new Node.Scalar(id, expect.place())).toList(),
            expect.place()));
  }

  private void number(Node wanted, String name, double actual) {
    boolean absent = wanted.isEmpty() || wanted.text().equals(ABSENT);
    boolean holds =
        absent
            ? Double.isNaN(actual)
            : Math.abs(actual - wanted.number()) <= allowed(wanted.number()) + 1e-9;
    compare(
        wanted,
        name,
        holds,
        absent ? ABSENT : wanted.text(),
        Double.isNaN(actual) ? ABSENT : Numbers.exact(actual),
        holds ? null : new Node.Scalar(pinned(actual), wanted.place()));
  }

  // As few digits as the tolerance allows.
  private String pinned(double actual) {
    if (!Double.isFinite(actual)) {
      return ABSENT;
    }
    return Numbers.exact(
        IntStream.range(DIGITS, DIGITS * 4)
            .mapToDouble(
                digits -> BigDecimal.valueOf(actual).round(new MathContext(digits)).doubleValue())
            .filter(rounded -> Math.abs(rounded - actual) <= allowed(rounded) + 1e-10)
            .findFirst()
            .orElse(actual));
  }

  /** A test's "expect", with what departs from it in place. */
  static Node inForce(Node expect) {
    Node merged = expect;
    for (Map.Entry<String, Node> entry : expect.get(DEPARTS).entries().entrySet()) {
      merged = merged.with(entry.getKey(), entry.getValue());
    }
    return merged;
  }

  private double allowed(double wanted) {
    Node tolerance = expect.get("tolerance");
    if (!expect.get("absolute").isEmpty()) {
      return expect.get("absolute").number();
    }
    if (tolerance.isEmpty()) {
      return TOLERANCE * Math.abs(wanted);
    }
    double share =
        new Decimals(true).read(tolerance.text().replace("%", ""), tolerance.place())
            / (tolerance.text().contains("%") ? 100 : 1);
    if (share < 0 || share >= 1) {
      throw new Refusal(tolerance.place(), "test.tolerance");
    }
    return share * Math.abs(wanted);
  }

  private void compare(
      Node at, String key, boolean holds, String wanted, String actual, @Nullable Node pin) {
    if (!holds) {
      misses.add(
          new Miss(
              new Problem(
                  at.place(), Text.of("test.miss", key.replace(VALUES, ""), wanted, actual)),
              key,
              pin));
    }
  }
}
