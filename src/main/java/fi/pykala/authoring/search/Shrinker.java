package fi.pykala.authoring.search;

import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Makes what a search has found as short and as round as it can be, without losing it. */
public final class Shrinker {
  private static final int MOST_DIGITS = 8;

  private final Space space;
  private final Predicate<Specimen> shows;
  private final UnaryOperator<Specimen> mended;
  private Specimen best;

  private Shrinker(
      Specimen found, Space space, Predicate<Specimen> shows, UnaryOperator<Specimen> mended) {
    this.best = found;
    this.space = space;
    this.shows = shows;
    this.mended = mended;
  }

  /** The simplest specimen that still passes a test. */
  public static Specimen shrink(Specimen found, Space space, Predicate<Specimen> shows) {
    return new Shrinker(found, space, shows, UnaryOperator.identity()).shrunk();
  }

  /**
   * The simplest specimen whose pair still flips. Where a simpler one does not, its forces are
   * aimed at the limit again.
   */
  public static Specimen shrinkFlip(
      Specimen found, Space space, Function<Specimen, Pair> pairs, Predicate<Pair> counts) {
    Climber climber =
        new Climber(
            space, new Causes(List.of(), List.of()), specimen -> pairs.apply(specimen).aims("", 1));
    Predicate<Specimen> flips =
        specimen -> {
          Pair pair = pairs.apply(specimen);
          return pair.flips() && counts.test(pair);
        };
    return new Shrinker(found, space, flips, climber::withForcesAimed).shrunk();
  }

  private Specimen shrunk() {
    // A group comes before its keys, and a later item of a list before an earlier one.
    List<Dial> optional =
        space.dials().stream()
            .filter(dial -> !dial.required())
            .sorted(
                Comparator.comparing((Dial dial) -> !dial.isGroup())
                    .thenComparing(dial -> -dial.field().item()))
            .toList();
    for (int pass = 0; pass < 2; pass++) {
      optional.forEach(this::drop);
      space.dials().forEach(this::makeUsual);
    }
    optional.forEach(this::drop);
    List<String> forces = space.forcesIn(best);
    space.dials().stream()
        .filter(dial -> dial.isNumeric() && best.has(dial.path()) && !forces.contains(dial.path()))
        .forEach(dial -> round(dial.path(), true));
    forces.forEach(path -> round(path, false));
    return best;
  }

  private void drop(Dial dial) {
    if (best.has(dial.path())) {
      take(best.without(dial.path()), true);
    }
  }

  // What is left unusual is then what matters.
  private void makeUsual(Dial dial) {
    String text = best.text(dial.path());
    String usual = dial.isGroup() || dial.field().isLoad() ? "" : space.usual(dial);
    if (!text.isEmpty() && !usual.isEmpty() && !usual.equals(text)) {
      take(best.with(dial.path(), usual), true);
    }
  }

  private void round(String path, boolean mayMend) {
    double value = best.number(path);
    // One digit would move a usual size, such as 150, further than it is worth.
    for (int digits = 2;
        digits <= MOST_DIGITS && Digits.rounded(value, digits) != value;
        digits++) {
      double near = Digits.rounded(value, digits);
      double far =
          Digits.rounded(value, digits, near > value ? RoundingMode.FLOOR : RoundingMode.CEILING);
      if (take(best.with(path, near), mayMend) || take(best.with(path, far), false)) {
        return;
      }
    }
  }

  private boolean take(Specimen simpler, boolean mayMend) {
    if (shows.test(simpler)) {
      best = simpler;
      return true;
    }
    Specimen aimed = mayMend ? mended.apply(simpler) : simpler;
    return !aimed.equals(simpler) && take(aimed, false);
  }
}
