package fi.pykala.engine.drools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.pykala.Fixtures;
import fi.pykala.base.text.Refusal;
import fi.pykala.design.Checker;
import fi.pykala.design.Runner;
import fi.pykala.result.DetailResult;
import fi.pykala.rulebook.read.RuleFolder;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Random conditions must decide as Java's own arithmetic does, also once Drools has compiled them.
 */
class ConditionMeaningTest {
  private static final int RULES = 60;
  private static final int DETAILS = 2_400;
  private static final List<String> NAMES = List.of("x", "X", "y");
  private static final List<String> SIGNS = List.of("<", "<=", ">", ">=", "==", "!=");
  private static final double[] VALUES = {-3, -0.0, 0, 0.5, 2, 5, 245, Double.NaN};

  private final Random random = new Random(13);

  private record Term(String text, ToDoubleFunction<Point> value) {}

  private record Claim(String text, Predicate<Point> holds) {}

  private record Point(List<Double> values) {}

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aConditionMeansWhatItSays(int format) {
    List<Claim> claims = Stream.generate(() -> claim(format, 2)).limit(RULES).toList();
    List<Point> points = Stream.generate(() -> point(format)).limit(DETAILS).toList();
    Checker checker = checker(format, claims.stream().map(Claim::text).toList());
    String cases =
        Fixtures.caseOf(
            IntStream.range(0, DETAILS)
                .mapToObj(i -> "id: D" + i + ", kind: toy" + keys(points.get(i)))
                .toArray(String[]::new));
    List<DetailResult> results = Fixtures.check(checker, cases).details();
    // A calculation is made by firing again, so the later ones meet compiled conditions.
    for (int i = 0; i < DETAILS; i += 12) {
      Point point = points.get(i);
      Set<String> fired = results.get(i).calculation().values().keySet();
      assertThat(
              IntStream.range(0, RULES)
                  .filter(r -> fired.contains("r" + r) != claims.get(r).holds().test(point))
                  .mapToObj(r -> claims.get(r).text()))
          .as(keys(point))
          .isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x - 2 * 10 + 5 < 225",
        "x < 1.5 * y",
        "abs(x) > 1",
        "x != 3",
        "!(x < y)",
        "x == \"big\"",
        "x + 1 == null"
      })
  void whatCouldMeanSomethingElseIsRefusedByItsRule(String condition) {
    assertThatThrownBy(
            () ->
                Fixtures.check(
                    checker(2, List.of(condition)), Fixtures.caseOf("id: D, kind: toy, x: 245")))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("rule \"R0\"");
  }

  private Point point(int format) {
    return new Point(
        Stream.generate(() -> VALUES[random.nextInt(VALUES.length - (format == 1 ? 1 : 0))])
            .limit(NAMES.size())
            .toList());
  }

  private static String keys(Point point) {
    return IntStream.range(0, NAMES.size())
        .filter(i -> !point.values().get(i).isNaN())
        .mapToObj(i -> ", k" + i + ": " + point.values().get(i))
        .collect(Collectors.joining())
        .replace("k0", "x")
        .replace("k1", "big")
        .replace("k2", "y");
  }

  private Claim claim(int format, int depth) {
    if (depth > 0 && random.nextBoolean()) {
      Claim a = claim(format, depth - 1);
      Claim b = claim(format, depth - 1);
      return random.nextBoolean()
          ? new Claim("(" + a.text() + " && " + b.text() + ")", a.holds().and(b.holds()))
          : new Claim("(" + a.text() + " || " + b.text() + ")", a.holds().or(b.holds()));
    }
    Term left = format == 1 ? sum() : name(format);
    Term right = format == 1 ? sum() : atom(format);
    // Format 2 refuses != on what may be missing.
    int sign = random.nextInt(SIGNS.size() - (format == 1 ? 0 : 1));
    return new Claim(
        left.text() + " " + SIGNS.get(sign) + " " + right.text(),
        point -> {
          double a = left.value().applyAsDouble(point);
          double b = right.value().applyAsDouble(point);
          return List.of(a < b, a <= b, a > b, a >= b, a == b, a != b).get(sign);
        });
  }

  // No brackets, since MVEL goes wrong where it must work out the precedence.
  private Term sum() {
    Term sum = name(1);
    for (int terms = random.nextInt(4); terms > 0; terms--) {
      Term before = sum;
      Term a = atom(1);
      Term b = atom(1);
      int sign = random.nextBoolean() ? 1 : -1;
      boolean times = random.nextBoolean();
      sum =
          new Term(
              before.text()
                  + (sign > 0 ? " + " : " - ")
                  + a.text()
                  + (times ? " * " + b.text() : ""),
              point ->
                  before.value().applyAsDouble(point)
                      + sign
                          * a.value().applyAsDouble(point)
                          * (times ? b.value().applyAsDouble(point) : 1));
    }
    return sum;
  }

  private Term atom(int format) {
    int number = random.nextInt(6);
    return random.nextBoolean()
        ? name(format)
        : new Term(Integer.toString(number), point -> number);
  }

  private Term name(int format) {
    int index = random.nextInt(NAMES.size());
    return new Term(
        format == 1 ? "value(\"" + NAMES.get(index) + "\")" : NAMES.get(index),
        point -> point.values().get(index));
  }

  private static Checker checker(int format, List<String> conditions) {
    String rule = "rule \"R%s\" @clause(\"1\")\nwhen\n$d : Detail(%s)\nthen\n$d.%s;\nend\n";
    String rules =
        IntStream.range(0, conditions.size())
            .mapToObj(i -> rule.formatted(i, conditions.get(i), "derive(\"r" + i + "\", \"1\")"))
            .collect(Collectors.joining());
    return new Checker(
        new RuleFolder(
            "",
            Map.of(
                "rules/toy/guide.yaml",
                    ("{format: "
                            + format
                            + ", name: Toy, title: Toy, edition: {en: a, fi: a}, kinds: {toy: {owes: [ok]}}, clauses: {'1': {status: encoded, en: a, fi: a}}}")
                        .getBytes(UTF_8),
                "rules/toy/toy.kind.yaml",
                    "{title: {en: a, fi: a}, fields: {x: {en: a, fi: a}, big: {symbol: X, en: a, fi: a}, y: {en: a, fi: a}}}"
                        .getBytes(UTF_8),
                "rules/toy/1.drl",
                    (rules + rule.formatted("", "", "within(\"ok\")")).getBytes(UTF_8))),
        Runner.uncached());
  }
}
