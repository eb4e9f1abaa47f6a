package fi.pykala.separate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Fixtures;
import fi.pykala.engine.Scope;
import fi.pykala.result.DetailResult;
import fi.pykala.rulebook.lang.Expr;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the statics of random continuous beams to the stiffness method, with every arrangement of
 * the imposed load listed and solved on its own.
 */
class ContinuousBeamTest {
  static IntStream seeds() {
    return IntStream.rangeClosed(1, 20);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theEnvelopesAreTheWorstOfEveryArrangement(int seed) {
    RandomFrame beam = new RandomFrame(seed);
    List<Elements.Solved> design = beam.byBays().map(each -> beam.under(1.15, 1.5, each)).toList();
    List<Elements.Solved> lasting =
        beam.byBays().map(each -> beam.under(1 + 0.6, 1 + 0.3 * 0.6, each)).toList();
    DetailResult result = Fixtures.detail(beam.keys());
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
    for (int i = 0; i < beam.supports.length; i++) {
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
                    Arrays.stream(
                            each.deflections(), beam.supports[support - 1], beam.supports[support])
                        .map(Math::abs)));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aHoleMeetsItsWorstArrangement(int seed) {
    RandomFrame beam = new RandomFrame(seed);
    List<Elements.Solved> all =
        beam.forTheHole()
            .flatMap(
                each ->
                    Stream.of(
                        beam.under(1.15, 1.5, each),
                        beam.under(0.9, 1.5, each),
                        beam.under(1.35, 0, each)))
            .toList();
    List<Scope> tries =
        Fixtures.SHIPPED.runner().scopes(Fixtures.detail(beam.keys()).detail()).get(1).loads();
    ToDoubleFunction<String> found =
        symbol ->
            tries.stream()
                .mapToDouble(scope -> Math.abs(scope.peek(Expr.Symbol.of(symbol))))
                .max()
                .orElseThrow();
    agree(
        found.applyAsDouble("V"),
        largest(
                all,
                each ->
                    Arrays.stream(each.shears(), 2 * beam.hole - 2, 2 * beam.hole + 2)
                        .map(Math::abs))
            / 1e3);
    agree(
        found.applyAsDouble("M"),
        largest(all, each -> DoubleStream.of(Math.abs(each.moments()[beam.hole]))) / 1e6);
  }

  private static double largest(
      List<Elements.Solved> all, Function<Elements.Solved, DoubleStream> effect) {
    return all.stream().flatMapToDouble(effect).max().orElseThrow();
  }

  private static void agree(double actual, double separate) {
    assertThat(actual).isCloseTo(separate, within(1e-3 + 3e-3 * Math.abs(separate)));
  }
}
