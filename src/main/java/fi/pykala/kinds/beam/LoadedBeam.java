package fi.pykala.kinds.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A beam whose loads and reactions are all known. Sagging moment is positive. */
public final class LoadedBeam {
  private final double start;
  private final double end;
  private final Loads loads;
  private final double[] supports;
  private final double[] reactions;

  /** The moment at the left end, where the ends are fixed. */
  private final double restraint;

  LoadedBeam(
      double start,
      double end,
      Loads loads,
      double[] supports,
      double[] reactions,
      double restraint) {
    this.start = start;
    this.end = end;
    this.loads = loads;
    this.supports = supports;
    this.reactions = reactions;
    this.restraint = restraint;
  }

  /** One span under the loads that stand on it, with given moments at its ends. */
  static LoadedBeam between(double from, double to, Loads loads, double left, double right) {
    double first = (loads.momentBefore(to) + right - left) / (to - from);
    return new LoadedBeam(
        from,
        to,
        loads,
        new double[] {from, to},
        new double[] {first, loads.total() - first},
        left);
  }

  /** The sum of some loadings of one beam, each times its weight. */
  static LoadedBeam sum(Frame frame, List<LoadedBeam> parts, double[] weights) {
    List<Loads.Point> points = new ArrayList<>();
    List<Loads.Line> lines = new ArrayList<>();
    double[] reactions = new double[frame.supports().length];
    for (int part = 0; part < weights.length; part++) {
      Loads own = parts.get(part).loads.times(weights[part]);
      points.addAll(own.points());
      lines.addAll(own.lines());
      for (int i = 0; i < reactions.length; i++) {
        reactions[i] += weights[part] * parts.get(part).reactions[i];
      }
    }
    return new LoadedBeam(
        frame.start(), frame.end(), new Loads(points, lines), frame.supports(), reactions, 0);
  }

  /** A beam with fixed ends under the loads that stand between two places. */
  LoadedBeam fixedBetween(double from, double to) {
    Loads on = loads.between(from, to);
    double length = to - from;
    double left = -on.weighted(x -> (x - from) * (to - x) * (to - x)) / (length * length);
    double right = -on.weighted(x -> (x - from) * (x - from) * (to - x)) / (length * length);
    return between(from, to, on, left, right);
  }

  Loads loads() {
    return loads;
  }

  /** The sum of the point loads that stand exactly at a place. */
  double loadAt(double x) {
    return loads.points().stream()
        .filter(point -> point.at() == x)
        .mapToDouble(Loads.Point::force)
        .sum();
  }

  /**
   * The largest shear of one sense over a stretch, or 0. A point load on a support's line goes
   * straight into the support, so the shear there is the one beside it.
   */
  double peakShear(double from, double to, double sense) {
    return Arrays.stream(breaks(Math.min(from, to), Math.max(from, to)))
        .map(x -> Math.max(sense * shear(x, x <= start), sense * shear(x, x < end)))
        .reduce(0, Math::max);
  }

  /** The reaction of a support, counted from the left and from 0. */
  public double reaction(int support) {
    return reactions[support];
  }

  /** The moment at a place. */
  public double moment(double x) {
    double moment = restraint - loads.momentBefore(x);
    for (int i = 0; i < supports.length; i++) {
      moment += reactions[i] * Math.max(0, x - supports[i]);
    }
    return moment;
  }

  /** The shear just before or just after a place. */
  public double shear(double x, boolean after) {
    double shear = -loads.before(x, after);
    for (int i = 0; i < supports.length; i++) {
      shear += supports[i] < x || (after && supports[i] == x) ? reactions[i] : 0;
    }
    return shear;
  }

  /** The ends of a stretch, and the places of the loads and supports between them, in order. */
  public double[] breaks(double from, double to) {
    return Quadrature.within(
        DoubleStream.concat(loads.places(), Arrays.stream(supports)), from, to);
  }

  /** The largest size of the shear over a stretch. A load at its very end counts on both sides. */
  double largestShear(double from, double to) {
    double largest = 0;
    for (double x : breaks(from, to)) {
      largest = Math.max(largest, Math.max(Math.abs(shear(x, false)), Math.abs(shear(x, true))));
    }
    return largest;
  }

  /** The largest size of the moment over a stretch. */
  public double largestMoment(double from, double to) {
    return Math.max(peakMoment(from, to, 1), peakMoment(from, to, -1));
  }

  /** The largest moment of one sense over a stretch, or 0. */
  double peakMoment(double from, double to, double sense) {
    double[] breaks = breaks(from, to);
    double largest = Math.max(0, sense * moment(to));
    for (int i = 0; i + 1 < breaks.length; i++) {
      double first = shear(breaks[i], true);
      double last = shear(breaks[i + 1], false);
      largest = Math.max(largest, sense * moment(breaks[i]));
      if (first * last < 0) {
        largest =
            Math.max(
                largest,
                sense * moment(breaks[i] + (breaks[i + 1] - breaks[i]) * first / (first - last)));
      }
    }
    return largest;
  }
}
