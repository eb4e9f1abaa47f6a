package fi.pykala.kinds.beam;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A beam on two supports under an even load and point loads, which are positive downward. Sagging
 * moment is positive.
 */
public final class SimpleBeam {
  private final double span;
  private final double even;
  private final double[] places;
  private final double[] forces;
  private final double[] reactions;

  /** The moment at the left end, where the ends are fixed. */
  private final double restraint;

  /** The point loads are at their places, from the left support. */
  public SimpleBeam(double span, double even, double[] places, double[] forces) {
    this(span, even, places, forces, 0, 0);
  }

  private SimpleBeam(
      double span, double even, double[] places, double[] forces, double left, double right) {
    this.span = span;
    this.restraint = left;
    this.even = even;
    this.places = places.clone();
    this.forces = forces.clone();
    double couple = (right - left) / span;
    reactions = new double[] {even * span / 2 + couple, even * span / 2 - couple};
    for (int i = 0; i < places.length; i++) {
      reactions[0] += forces[i] * (span - places[i]) / span;
      reactions[1] += forces[i] * places[i] / span;
    }
  }

  /** A beam of which only the moment at one place and a shear that does not change are known. */
  static SimpleBeam evenlySheared(double shear, double moment) {
    return new SimpleBeam(1, 0, new double[0], new double[0], moment, moment + shear);
  }

  /**
   * A beam with fixed ends under the loads that stand between two places, measured from the first.
   */
  SimpleBeam fixedBetween(double from, double to) {
    double length = to - from;
    int[] on =
        IntStream.range(0, places.length).filter(i -> places[i] > from && places[i] < to).toArray();
    double left = -even * length * length / 12;
    double right = left;
    for (int i : on) {
      double share = (places[i] - from) / length;
      left -= forces[i] * length * share * (1 - share) * (1 - share);
      right -= forces[i] * length * share * share * (1 - share);
    }
    return new SimpleBeam(
        length,
        even,
        Arrays.stream(on).mapToDouble(i -> places[i] - from).toArray(),
        Arrays.stream(on).mapToDouble(i -> forces[i]).toArray(),
        left,
        right);
  }

  /** The sum of the point loads that stand exactly at a place. */
  double loadAt(double x) {
    return IntStream.range(0, places.length)
        .filter(i -> places[i] == x)
        .mapToDouble(i -> forces[i])
        .sum();
  }

  /**
   * The largest shear of one sense over a stretch, or 0. A point load on a support's line goes
   * straight into the support, so the shear there is the one beside it.
   */
  double peakShear(double from, double to, double sense) {
    return Arrays.stream(breaks(Math.min(from, to), Math.max(from, to)))
        .map(x -> Math.max(sense * shear(x, x <= 0), sense * shear(x, x < span)))
        .reduce(0, Math::max);
  }

  /** The left (0) or the right (1) support's reaction. */
  public double reaction(int end) {
    return reactions[end];
  }

  /** The moment at a place. */
  public double moment(double x) {
    double moment = restraint + reactions[0] * x - even * x * x / 2;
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
