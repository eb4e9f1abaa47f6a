package fi.pykala.authoring.probe;

import fi.pykala.authoring.search.Climber;
import fi.pykala.authoring.search.Dial;
import fi.pykala.authoring.search.Margin;
import fi.pykala.authoring.search.Pair;
import fi.pykala.authoring.search.Parting;
import fi.pykala.authoring.search.Shrinker;
import fi.pykala.authoring.search.Specimen;
import fi.pykala.authoring.search.Trace;
import fi.pykala.base.text.Text;
import fi.pykala.engine.Scope;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.model.Worse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** A law that a worse detail does not pass where the better one does not. */
final class Monotony implements Law {
  private static final int TURNS = 25;

  private final Bench bench;
  private final String name;
  private final Worse law;
  private final List<Dial> dials;
  private final Predicate<Scope> applies;

  /** How often each lead has been met. */
  private final Map<String, Integer> met = new HashMap<>();

  Monotony(Bench bench, String name, Worse law, List<Dial> dials) {
    this.dials = dials;
    this.bench = bench;
    this.name = name;
    this.law = law;
    applies = Bench.condition(law.condition(), bench.rules);
    bench.count(name, 0);
  }

  @Override
  public void tryOn(Trace base) {
    if (holds(base)) {
      Worsening.drawn(law, dials, base.specimen(), bench.space).ifPresent(way -> tryOn(base, way));
    }
  }

  private void tryOn(Trace base, Worsening way) {
    Pair pair = new Pair(base, bench.trace(way.change().apply(base.specimen())));
    if (!counts(pair)) {
      return;
    }
    bench.count(name, 1);
    if (pair.flips()) {
      found(pair, way);
      return;
    }
    // A check that the worse detail finds kinder is a lead. Most are harmless, since another check
    // is then the worse, so each is followed ever more seldom unless it governs.
    boolean governs = excess(pair.second()) < excess(pair.first()) - Margin.NOISE;
    boolean isDue = governs && pair.kinder().isEmpty();
    for (Margin lead : pair.kinder()) {
      int times = met.merge(lead.written() + governs, 1, Integer::sum);
      isDue |= Integer.bitCount(times) == 1 || (governs && times % 4 == 0);
    }
    if (isDue) {
      follow(base.specimen(), way);
    }
  }

  private static double excess(Trace trace) {
    return trace.deciding().map(Margin::excess).orElse(0.0);
  }

  private void follow(Specimen lead, Worsening way) {
    List<Pair> flipped = new ArrayList<>();
    Climber climber =
        new Climber(
            bench.space,
            bench.causes,
            specimen -> {
              Pair pair = pairOf(specimen, way);
              if (!counts(pair)) {
                return List.of();
              }
              if (pair.flips()) {
                flipped.add(pair);
              }
              return pair.aims("", 1);
            });
    climber.withForcesAimed(lead);
    while (flipped.isEmpty() && climber.tried() < TURNS && climber.turn(any -> true)) {
      // Each turn has the judge above try a few details.
    }
    flipped.stream().findFirst().ifPresent(pair -> found(pair, way));
  }

  private Pair pairOf(Specimen specimen, Worsening way) {
    return new Pair(bench.trace(specimen), bench.trace(way.change().apply(specimen)));
  }

  private boolean holds(Trace trace) {
    return trace.isValid() && trace.scopeOf("").filter(applies).isPresent();
  }

  /** Whether the law speaks of a pair. */
  private boolean counts(Pair pair) {
    if (!holds(pair.first())
        || !holds(pair.second())
        || pair.first().specimen().equals(pair.second().specimen())) {
      return false;
    }
    // A detail that is given no force at all has not been checked, and is no better for that.
    if (bench.space.forcesIn(pair.first().specimen()).isEmpty()
        && !bench.space.forcesIn(pair.second().specimen()).isEmpty()) {
      return false;
    }
    double rise = rank(pair.second()) - rank(pair.first());
    return law.by().isEmpty() || (law.more().isEmpty() ? rise < 0 : rise > 0);
  }

  private double rank(Trace trace) {
    Scope scope = trace.scopeOf("").orElseThrow();
    return law.by().stream()
        .mapToDouble(symbol -> scope.peek(Expr.Symbol.of(symbol)))
        .filter(Double::isFinite)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Where a verdict gets better, and every step that differs there. */
  private record Cause(Parting parting, Set<String> steps) {}

  // At a step, only what jumps is to blame, and not all that has changed on the way to it.
  private Cause causeOf(Pair pair, Worsening way) {
    List<String> paths = way.paths().stream().filter(pair.first().specimen()::has).toList();
    Pair hair = pair;
    if (way.isSmooth() && !paths.isEmpty()) {
      hair =
          Hair.between(
                  pair,
                  paths,
                  bench,
                  (low, high) ->
                      Optional.of(low.flips() ? low : high).filter(half -> half.first().isValid()))
              .orElse(pair);
    }
    Margin unmet = hair.first().deciding().orElseThrow();
    boolean jumps =
        !hair.equals(pair)
            && (unmet.excess() > Hair.SMOOTH || !hair.second().margins().containsKey(unmet.key()));
    if (jumps) {
      return new Cause(
          Parting.of(hair, unmet, Hair.SMOOTH), Parting.everyOnTheWay(hair, unmet, Hair.SMOOTH));
    }
    Margin check =
        pair.first().margins().getOrDefault(unmet.key(), pair.first().deciding().orElseThrow());
    return new Cause(
        Parting.of(pair, check, Double.MAX_VALUE),
        Parting.everyOnTheWay(pair, check, Margin.NOISE));
  }

  private boolean isExcused(Pair pair, Cause cause) {
    Margin unmet = pair.first().deciding().orElseThrow();
    Margin met = pair.second().margins().get(unmet.key());
    double gain = unmet.excess() - (met == null ? excess(pair.second()) : met.excess());
    return bench.excuses(name, cause.steps(), -Math.expm1(-gain), pair.first(), pair.second());
  }

  private void found(Pair pair, Worsening way) {
    Cause cause = causeOf(pair, way);
    String at = cause.parting().name();
    if (isExcused(pair, cause) || !bench.isNew(name, at)) {
      return;
    }
    String check = pair.first().deciding().orElseThrow().written();
    Specimen small =
        Shrinker.shrinkFlip(
            pair.first().specimen(),
            bench.space,
            specimen -> pairOf(specimen, way),
            other ->
                counts(other)
                    && other.first().deciding().orElseThrow().written().equals(check)
                    && !isExcused(other, causeOf(other, way)));
    Pair shown = pairOf(small, way);
    bench.report(
        name, at, Text.of("probe.worse"), shown, Optional.of(causeOf(shown, way).parting()));
  }
}
