package fi.pykala.mechanics;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * A beam on two supports under an even load and point loads, which are positive downward. Sagging
 * moment is positive.
 */
public final class SimpleBeam {
  private final double even;
  private final double[] places;
  private final double[] forces;
  private final double[] reactions;

  /** The point loads are at their places, from the left support. */
  public SimpleBeam(double span, double even, double[] places, double[] forces) {
    this.even = even;
    this.places = places.clone();
    this.forces = forces.clone();
    reactions = new double[] {even * span / 2, even * span / 2};
    for (int i = 0; i < places.length; i++) {
      reactions[0] += forces[i] * (span - places[i]) / span;
      reactions[1] += forces[i] * places[i] / span;
    }
  }

  /** The left (0) or the right (1) support's reaction. */
  public double reaction(int end) {
    return reactions[end];
  }

  /** The moment at a place. */
  public double moment(double x) {
    double moment = reactions[0] * x - even * x * x / 2;
    for (int i = 0; i < places.length; i++) {
      moment -= forces[i] * Math.max(0, x - places[i]);
    }
    return moment;
  }

  /** The shear just before or just after a place. */
  public double shear(double x, boolean after) {
    double shear = reactions[0] - even * x;
    for (int i = 0; i < places.length; i++) {
      shear -= places[i] < x || (after && places[i] == x) ? forces[i] : 0;
    }
    return shear;
  }

  /** The ends of a stretch and the point loads' places between them, in order. */
  public double[] breaks(double from, double to) {
    return DoubleStream.concat(
            DoubleStream.of(from, to), Arrays.stream(places).filter(x -> x > from && x < to))
        .sorted()
        .toArray();
  }

  /** The largest size of the shear over a stretch. A load at its very end counts on both sides. */
  double largestShear(double from, double to) {
    return Arrays.stream(breaks(from, to))
        .map(x -> Math.max(Math.abs(shear(x, false)), Math.abs(shear(x, true))))
        .max()
        .orElseThrow();
  }

  /** The largest size of the moment over a stretch. */
  public double largestMoment(double from, double to) {
    double[] breaks = breaks(from, to);
    double largest = Math.abs(moment(to));
    for (int i = 0; i + 1 < breaks.length; i++) {
      double level =
          even == 0
              ? breaks[i]
              : Math.max(
                  breaks[i], Math.min(breaks[i + 1], breaks[i] + shear(breaks[i], true) / even));
      largest = Math.max(largest, Math.max(Math.abs(moment(breaks[i])), Math.abs(moment(level))));
    }
    return largest;
  }
}
