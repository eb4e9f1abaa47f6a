package fi.pykala.kinds.beam;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An elastic beam on rigid point supports, with shear deformation. The first support is at 0. Its
 * bays are numbered from 0: the left overhang, the spans, and the right overhang.
 */
public final class Frame {
  /** The pieces in which a taper is integrated. */
  private static final int TAPER_STEPS = 12;

  private final double[] supports;
  private final double start;
  private final double end;
  private final double bending;
  private final double shearing;
  private final List<Taper> tapers;

  /** For each span, how much unit moments at its ends turn them: left, right, and one the other. */
  private final double[][] flexibility;

  /**
   * A depth, as a share of the full one, that holds up to a corner and is full at another place.
   */
  private record Taper(double corner, double full, double share) {
    double at(double x) {
      return share + (1 - share) * Math.max(0, Math.min(1, (x - corner) / (full - corner)));
    }
  }

  /** A beam with a stiffness E·I in bending and G·A in shear, and with overhangs of 0 or more. */
  Frame(double[] spans, double left, double right, double bending, double shearing) {
    this(
        supportsOf(spans),
        -left,
        Arrays.stream(spans).reduce(0, Double::sum) + right,
        bending,
        shearing,
        List.of());
  }

  private Frame(
      double[] supports,
      double start,
      double end,
      double bending,
      double shearing,
      List<Taper> tapers) {
    this.supports = supports;
    this.start = start + 0.0;
    this.end = end;
    this.bending = bending;
    this.shearing = shearing;
    this.tapers = tapers;
    flexibility = new double[supports.length - 1][];
    for (int span = 0; span < flexibility.length; span++) {
      LoadedBeam left = unit(span, 1, 0);
      LoadedBeam right = unit(span, 0, 1);
      flexibility[span] =
          new double[] {work(left, left, span), work(right, right, span), work(left, right, span)};
    }
  }

  private static double[] supportsOf(double[] spans) {
    if (spans.length == 0) {
      throw new ArithmeticException("no span");
    }
    double[] supports = new double[spans.length + 1];
    for (int i = 0; i < spans.length; i++) {
      supports[i + 1] = supports[i] + spans[i];
    }
    return supports;
  }

  /** The same beam, with a share of its depth from one end to a corner, and a taper from there. */
  Frame tapered(double corner, double full, double share) {
    if (share >= 1 || share <= 0 || corner == full) {
      return this;
    }
    List<Taper> more =
        Stream.concat(tapers.stream(), Stream.of(new Taper(corner, full, share))).toList();
    return new Frame(supports, start, end, bending, shearing, more);
  }

  double[] supports() {
    return supports;
  }

  double start() {
    return start;
  }

  double end() {
    return end;
  }

  int bays() {
    return supports.length + 1;
  }

  /** Where a bay starts. The one after the last starts at the beam's end. */
  double startOf(int bay) {
    return bay == 0 ? start : bay > supports.length ? end : supports[bay - 1];
  }

  /** The bay that a place is in. */
  int bayAt(double x) {
    return (int) Arrays.stream(supports).filter(support -> support <= x).count();
  }

  /** The beam under some loads, by the moments over its supports that keep it whole. */
  LoadedBeam under(Loads loads) {
    int last = supports.length - 1;
    Loads beyond = loads.where(at -> at > supports[last], supports[last], end);
    double[] moments = new double[last + 1];
    moments[0] = -loads.momentBefore(0);
    moments[last] = -beyond.weighted(x -> x - supports[last]);
    Loads[] own = new Loads[last];
    Arrays.setAll(own, span -> loads.between(supports[span], supports[span + 1]));
    solve(moments, own);
    double[] reactions = new double[last + 1];
    reactions[0] = loads.before(0, false);
    reactions[last] = beyond.total();
    for (int span = 0; span < last; span++) {
      LoadedBeam part =
          LoadedBeam.between(
              supports[span], supports[span + 1], own[span], moments[span], moments[span + 1]);
      reactions[span] += part.reaction(0);
      reactions[span + 1] += part.reaction(1);
    }
    for (Loads.Point point : loads.points()) {
      int support = Arrays.binarySearch(supports, point.at() + 0.0);
      if (support >= 0) {
        reactions[support] += point.force();
      }
    }
    return new LoadedBeam(start, end, loads, supports, reactions, 0);
  }

  // The equation of three moments at each inner support, by elimination from the left.
  private void solve(double[] moments, Loads[] own) {
    int last = own.length;
    double[] diagonal = new double[last];
    double[] known = new double[last];
    for (int i = 1; i < last; i++) {
      double coupling = flexibility[i - 1][2];
      diagonal[i] = flexibility[i - 1][1] + flexibility[i][0];
      known[i] = -turn(own[i - 1], i - 1, 0, 1) - turn(own[i], i, 1, 0);
      diagonal[i] -= i == 1 ? 0 : coupling * coupling / diagonal[i - 1];
      known[i] -= coupling * (i == 1 ? moments[0] : known[i - 1] / diagonal[i - 1]);
    }
    for (int i = last - 1; i > 0; i--) {
      moments[i] = (known[i] - flexibility[i][2] * moments[i + 1]) / diagonal[i];
    }
  }

  /** How much a span's own loads turn one of its ends, were it simply supported. */
  private double turn(Loads loads, int span, double left, double right) {
    return loads.isEmpty()
        ? 0
        : work(
            LoadedBeam.between(supports[span], supports[span + 1], loads, 0, 0),
            unit(span, left, right),
            span);
  }

  private LoadedBeam unit(int span, double left, double right) {
    return LoadedBeam.between(supports[span], supports[span + 1], Loads.NONE, left, right);
  }

  /** The work of one set of forces on the strains of another, over a span. */
  private double work(LoadedBeam real, LoadedBeam unit, int span) {
    return Quadrature.over(
        x -> unit.moment(x) * curvature(real, x) + unit.shear(x, true) * slip(real, x),
        Quadrature.within(
            DoubleStream.concat(real.loads().places(), steps()),
            supports[span],
            supports[span + 1]));
  }

  /** The places between which the depth is as good as even. */
  DoubleStream steps() {
    return tapers.stream()
        .flatMapToDouble(
            taper ->
                IntStream.rangeClosed(0, TAPER_STEPS)
                    .mapToDouble(
                        i -> taper.corner + (taper.full - taper.corner) * i / TAPER_STEPS));
  }

  private double depthAt(double x) {
    double share = 1;
    for (Taper taper : tapers) {
      share = Math.min(share, taper.at(x));
    }
    return share;
  }

  private double curvature(LoadedBeam beam, double x) {
    double share = depthAt(x);
    return beam.moment(x) / (bending * share * share * share);
  }

  private double slip(LoadedBeam beam, double x) {
    return beam.shear(x, true) / (shearing * depthAt(x));
  }

  /** The deflection, downward, at some places. They are in order, and hold every break. */
  double[] deflections(LoadedBeam beam, double[] places) {
    double[] sags = new double[places.length];
    double slope = 0;
    double before = curvature(beam, places[0]);
    for (int i = 1; i < places.length; i++) {
      double length = places[i] - places[i - 1];
      double middle = places[i] - length / 2;
      double between = curvature(beam, middle);
      double after = curvature(beam, places[i]);
      sags[i] =
          sags[i - 1]
              + (slope + slip(beam, middle)) * length
              - length * length * (before + 2 * between) / 6;
      slope -= length * (before + 4 * between + after) / 6;
      before = after;
    }
    // The curve is right but for a straight line, which the supports of the nearest span give.
    double[] off =
        Arrays.stream(supports)
            .map(support -> sags[Arrays.binarySearch(places, support)])
            .toArray();
    int span = 0;
    for (int i = 0; i < places.length; i++) {
      span += span + 2 < supports.length && places[i] > supports[span + 1] ? 1 : 0;
      sags[i] -=
          off[span]
              + (off[span + 1] - off[span])
                  * (places[i] - supports[span])
                  / (supports[span + 1] - supports[span]);
    }
    return sags;
  }
}
