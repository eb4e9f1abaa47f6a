package fi.pykala.separate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Fixtures;
import fi.pykala.design.Runner;
import fi.pykala.result.DetailResult;
import fi.pykala.rulebook.lang.Expr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the statics of random continuous beams to the stiffness method, with every arrangement of
 * the imposed load listed and solved on its own.
 */
class ContinuousBeamTest {
  private static final int STEP = Elements.STEP;
  private static final double BENDING = 10_500 * 75 * Math.pow(400, 3) / 12;
  private static final double SHEARING = 600 * 75 * 400 / 1.2;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20})
  void theEnvelopesAreTheWorstOfEveryArrangement(int seed) {
    Random random = new Random(seed);
    int[] spans = random.ints(1 + seed % 5, 25, 61).toArray();
    int left = random.nextBoolean() ? 0 : 5 + random.nextInt(10);
    int right = random.nextBoolean() ? 0 : 5 + random.nextInt(10);
    int[] supports =
        IntStream.rangeClosed(0, spans.length)
            .map(i -> left + Arrays.stream(spans).limit(i).sum())
            .toArray();
    int count = supports[spans.length] + right;
    int bay = random.nextInt(spans.length);
    int hole = supports[bay] + 8 + random.nextInt(spans[bay] - 15);
    int post =
        IntStream.generate(() -> random.nextInt(count + 1))
            .filter(node -> Math.abs(node - hole) > 1 && Arrays.binarySearch(supports, node) < 0)
            .findFirst()
            .orElseThrow();
    int from = random.nextInt(count / 2);
    int to = from + 1 + random.nextInt(count / 2);
    int force = random.nextInt(13) - 4;

    DetailResult result =
        Fixtures.detail(
            "kind: kerto-beam, product: Kerto-Q, b: 75, h: 400, service_class: 1, support_length: 100, restraint: {top: 0, bottom: 0}, consequence_class: CC2,"
                + " actions: {G: {type: permanent}, Q: {type: imposed, category: A}}, spans: "
                + Arrays.toString(Arrays.stream(spans).map(span -> span * STEP).toArray())
                + (left + right == 0
                    ? ""
                    : ", overhangs: {"
                        + (left == 0 ? "" : "left: " + left * STEP + ", ")
                        + (right == 0 ? "" : "right: " + right * STEP)
                        + "}")
                + ", holes: [{at: %d, shape: round, d: 200}], characteristic: [{action: G, q: 0.5, lines: [{from: %d, to: %d, q: 1}]}, {action: Q, q: 2, points: [{at: %d, F: %d}]}]"
                    .formatted(
                        (hole - left) * STEP,
                        (from - left) * STEP,
                        (to - left) * STEP,
                        (post - left) * STEP,
                        force));

    Elements beam = new Elements(count, supports, BENDING, SHEARING);
    IntUnaryOperator bayOf =
        element -> (int) Arrays.stream(supports).filter(node -> node <= element).count();
    List<IntPredicate> patterns = new ArrayList<>();
    for (int mask = 0; mask < 1 << (spans.length + 2); mask++) {
      int bits = mask;
      patterns.add(element -> (bits >> bayOf.applyAsInt(element) & 1) == 1);
    }
    BiFunction<double[], IntPredicate, Elements.Solved> solve =
        (factors, loaded) ->
            beam.under(
                IntStream.range(0, count)
                    .mapToDouble(
                        i ->
                            factors[0] * (i >= from && i < to ? 1.5 : 0.5)
                                + (loaded.test(i) ? 2 * factors[1] : 0))
                    .toArray(),
                IntStream.rangeClosed(0, count)
                    .mapToDouble(
                        i ->
                            i == post && loaded.test(Math.min(i, count - 1))
                                ? 1000 * force * factors[1]
                                : 0)
                    .toArray());
    List<Elements.Solved> design =
        patterns.stream().map(each -> solve.apply(new double[] {1.15, 1.5}, each)).toList();
    List<Elements.Solved> lasting =
        patterns.stream().map(each -> solve.apply(new double[] {1.6, 1.18}, each)).toList();

    int load =
        IntStream.range(0, result.loads().size())
            .filter(i -> result.detail().loads().id(i).equals("1.15G+1.5Q"))
            .findFirst()
            .orElseThrow();
    Map<String, Double> values = new HashMap<>();
    result.calculations(result.calculation(), load).forEach(part -> values.putAll(part.values()));
    agree(
        values.get("M_max"),
        largest(design, each -> Arrays.stream(each.moments()).map(Math::abs)) / 1e6);
    agree(
        values.get("V_max"),
        largest(design, each -> Arrays.stream(each.shears()).map(Math::abs)) / 1e3);
    for (int i = 0; i < supports.length; i++) {
      int support = i;
      agree(
          values.get("R_" + (i + 1)),
          largest(design, each -> DoubleStream.of(each.reactions()[support])) / 1e3);
      agree(
          values.get("R_min_" + (i + 1)),
          -largest(design, each -> DoubleStream.of(-each.reactions()[support])) / 1e3);
      if (i > 0) {
        agree(
            values.get("w_fin_" + i),
            largest(
                lasting,
                each ->
                    Arrays.stream(each.deflections(), supports[support - 1], supports[support])
                        .map(Math::abs)));
      }
    }

    // In the hole's own span the imposed load may also end at the hole's far edge.
    List<Elements.Solved> atHole = new ArrayList<>(design);
    for (IntPredicate pattern : patterns) {
      for (IntPredicate part : List.<IntPredicate>of(i -> i <= hole, i -> i >= hole - 1)) {
        atHole.add(
            solve.apply(
                new double[] {1.15, 1.5},
                i -> bayOf.applyAsInt(i) == bay + 1 ? part.test(i) : pattern.test(i)));
      }
    }
    double shear =
        largest(
            atHole,
            each -> Arrays.stream(each.shears(), 2 * hole - 2, 2 * hole + 2).map(Math::abs));
    Runner.Scopes member = Fixtures.SHIPPED.runner().scopes(result.detail()).get(1);
    double found =
        member.loads().stream()
            .mapToDouble(scope -> Math.abs(scope.peek(Expr.Symbol.of("V"))))
            .max()
            .orElseThrow();
    assertThat(found).isGreaterThan(0.999 * shear / 1e3);
  }

  private static double largest(
      List<Elements.Solved> all, Function<Elements.Solved, DoubleStream> effect) {
    return all.stream().flatMapToDouble(effect).max().orElseThrow();
  }

  private static void agree(double actual, double separate) {
    assertThat(actual).isCloseTo(separate, within(1e-3 + 3e-3 * Math.abs(separate)));
  }
}
