package fi.pykala.authoring.probe;

import fi.pykala.authoring.search.Dial;
import fi.pykala.authoring.search.Digits;
import fi.pykala.authoring.search.Margin;
import fi.pykala.authoring.search.Pair;
import fi.pykala.authoring.search.Parting;
import fi.pykala.authoring.search.Shrinker;
import fi.pykala.authoring.search.Specimen;
import fi.pykala.authoring.search.Trace;
import fi.pykala.base.text.Text;
import fi.pykala.input.FieldReader;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Rule;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The law that a hair's change in a number does not make the utilisation jump. */
final class Cliffs implements Law {
  /** The least jump that counts, as a share of the utilisation. */
  private static final double JUMP = 0.01;

  /** A utilisation below this is too small for its share to mean anything. */
  private static final double LEAST = 0.02;

  private static final double HAIR = 1e-8;

  private final Bench bench;
  private final List<Dial> dials;

  Cliffs(Bench bench) {
    this.bench = bench;
    dials =
        bench.space.dials().stream().filter(dial -> dial.isNumeric() && !dial.isWhole()).toList();
  }

  @Override
  public void tryOn(Trace base) {
    List<Dial> given =
        dials.stream().filter(dial -> Double.isFinite(dial.numberIn(base.specimen()))).toList();
    if (given.isEmpty() || Double.isNaN(level(base))) {
      return;
    }
    Dial dial = bench.space.any(given);
    double from = dial.numberIn(base.specimen());
    Specimen start = base.specimen().with(dial.path(), from);
    double to = from == 0 ? 10 * bench.space.factor() : from * bench.space.factor();
    if (bench.space.random().nextInt(4) == 0 && new FieldReader(dial.field()).admits(-to)) {
      to = -to;
    }
    Pair ends =
        new Pair(
            start.equals(base.specimen()) ? base : bench.trace(start),
            bench.trace(start.with(dial.path(), Digits.rounded(to, 4))));
    bench.count(Guide.Excuse.CLIFF, 1);
    if (!(jump(ends) <= JUMP)) {
      Hair.between(ends, List.of(dial.path()), bench, this::steeper)
          .filter(hair -> jump(hair) > JUMP)
          .ifPresent(
              hair ->
                  found(dial, level(hair.first()) > level(hair.second()) ? hair : hair.reversed()));
    }
  }

  /** Tries each force at nothing and at a hair, since rules so often part at zero. */
  void tryAtZero(Trace base) {
    for (Dial dial : dials) {
      double given = dial.numberIn(base.specimen());
      if (dial.field().isLoad() && Double.isFinite(given)) {
        Trace none = given == 0 ? base : bench.trace(base.specimen().with(dial.path(), 0));
        Pair hair = new Pair(none, bench.trace(base.specimen().with(dial.path(), HAIR)));
        bench.count(Guide.Excuse.CLIFF, 1);
        if (jump(hair) > JUMP) {
          found(dial, level(hair.first()) > level(hair.second()) ? hair : hair.reversed());
        }
      }
    }
  }

  /** The utilisation or the required size, where nothing else decides the verdict; or else NaN. */
  private static double level(Trace trace) {
    return trace.isValid() && trace.shortfall(margin -> Double.isNaN(margin.figure())) == 0
        ? trace.governing().map(Margin::figure).orElse(Double.NaN)
        : Double.NaN;
  }

  private static double jump(Pair pair) {
    double one = level(pair.first());
    double other = level(pair.second());
    return Math.abs(one - other) / Math.max(LEAST, Math.max(one, other));
  }

  // A step may hide on a slope, so a half in which other rules fire is tried as often as not.
  private Optional<Pair> steeper(Pair low, Pair high) {
    List<Pair> jumping = Stream.of(low, high).filter(half -> jump(half) > JUMP).toList();
    List<Pair> changing = jumping.stream().filter(Cliffs::firesOtherRules).toList();
    if (changing.size() == 1) {
      return Optional.of(changing.get(0));
    }
    if (jumping.isEmpty() && Double.isNaN(level(low.second()))) {
      return Optional.of(low).filter(half -> bench.space.random().nextInt(3) > 0);
    }
    return jumping.stream().max(Comparator.comparingDouble(Cliffs::jump));
  }

  private static boolean firesOtherRules(Pair pair) {
    return !namesIn(pair.first()).equals(namesIn(pair.second()));
  }

  private static Set<String> namesIn(Trace trace) {
    return trace.fired().map(Rule::name).collect(Collectors.toSet());
  }

  private void found(Dial dial, Pair hair) {
    String at = parting(hair).name();
    if (!bench.isNew(Guide.Excuse.CLIFF, at) || isExcused(hair)) {
      return;
    }
    Function<Specimen, Pair> pairs =
        specimen ->
            new Pair(
                bench.trace(specimen.copying(dial.path(), hair.first().specimen(), dial.path())),
                bench.trace(specimen.copying(dial.path(), hair.second().specimen(), dial.path())));
    Predicate<Pair> shows =
        pair ->
            jump(pair) > JUMP
                && level(pair.first()) > level(pair.second())
                && parting(pair).name().equals(at)
                && !isExcused(pair);
    Pair small =
        pairs.apply(
            Shrinker.shrink(
                hair.first().specimen(),
                bench.space,
                specimen -> shows.test(pairs.apply(specimen))));
    bench.report(
        Guide.Excuse.CLIFF,
        at,
        Text.of("probe.cliff", dial.path()),
        small,
        Optional.of(parting(small)));
  }

  private boolean isExcused(Pair hair) {
    return bench.excuses(
        Guide.Excuse.CLIFF,
        Parting.every(hair, hair.first().governing().orElseThrow(), Hair.SMOOTH),
        jump(hair),
        hair.first(),
        hair.second());
  }

  private static Parting parting(Pair hair) {
    return Parting.of(hair, hair.first().governing().orElseThrow(), Hair.SMOOTH);
  }
}
