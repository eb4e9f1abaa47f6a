package fi.pykala.authoring.probe;

import fi.pykala.authoring.search.Digits;
import fi.pykala.authoring.search.Pair;
import fi.pykala.authoring.search.Specimen;
import fi.pykala.authoring.search.Trace;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Narrows two details that differ in some numbers down to two that hardly do. */
final class Hair {
  /** Values that differ by less than this share across a hair have not jumped. */
  static final double SMOOTH = 1e-3;

  private static final int HALVINGS = 27;

  private Hair() {}

  /**
   * Halves the way between two details again and again. The function is given both halves, and
   * picks the one to go on with, or none.
   */
  static Optional<Pair> between(
      Pair ends, List<String> paths, Bench bench, BiFunction<Pair, Pair, Optional<Pair>> pick) {
    Optional<Pair> left = Optional.of(ends);
    for (int i = 0; i < HALVINGS && left.isPresent(); i++) {
      Trace low = left.get().first();
      Trace high = left.get().second();
      Specimen middle = low.specimen();
      for (String path : paths) {
        double one = low.specimen().number(path);
        double other = high.specimen().number(path);
        // A round middle lands exactly on thresholds, where two rules may both keep silent.
        middle =
            middle.with(
                path,
                Digits.roundest(
                    (one + other) / 2, paths.size() > 1 ? 0 : Math.abs(other - one) / 8));
      }
      Trace trace = bench.trace(middle);
      left = pick.apply(new Pair(low, trace), new Pair(trace, high));
    }
    return left;
  }
}
