package fi.pykala.separate;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The utilisation of a whole Kerto beam under its first load case, found by stepping along it. The
 * limits on a cut's size and place are left out. Units are N and mm.
 */
final class WholeBeam {
  private static final int STEPS = 3000;
  private static final double BESIDE = 1e-6;
  private static final List<String> DURATIONS =
      List.of("permanent", "long", "medium", "short", "instantaneous");
  private static final double[][] MODIFIERS = {
    {0.6, 0.7, 0.8, 0.9, 1.1}, {0.5, 0.55, 0.65, 0.7, 0.9}
  };

  private final Given beam;
  private final boolean isCrossed;
  private final double width;
  private final double depth;
  private final double span;
  private final double even;
  private final List<double[]> points;
  private final double design;
  private final double shearStrength;

  private WholeBeam(Given beam) {
    this.beam = beam;
    Given load = beam.firstLoad();
    isCrossed = beam.is("product", "Kerto-Q");
    width = beam.of("b");
    depth = beam.of("h");
    span = beam.of("span");
    even = load.of("q", 0);
    points =
        load.node().get("points").items().stream()
            .map(Given::new)
            .map(point -> new double[] {point.of("at"), 1000 * point.of("F")})
            .toList();
    design =
        MODIFIERS[beam.of("service_class") == 3 ? 1 : 0][
                DURATIONS.indexOf(load.node().get("duration").text())]
            / 1.2;
    shearStrength = design * (isCrossed ? 4.5 : 4.1);
  }

  static Outcome of(Given detail) {
    WholeBeam beam = new WholeBeam(detail);
    double worst =
        beam.largest(
            BESIDE,
            beam.span - BESIDE,
            x ->
                max(
                    beam.bending(beam.moment(x), beam.depth),
                    beam.shearing(beam.shear(x), beam.depth)));
    worst = max(worst, max(beam.bearing(1), beam.bearing(-1)));
    for (var hole : detail.node().get("holes").items()) {
      worst = max(worst, beam.hole(new Given(hole)));
    }
    for (var notch : detail.node().get("notches").entries().entrySet()) {
      worst =
          max(
              worst,
              beam.notch(new Given(notch.getValue()), notch.getKey().equals("left") ? 1 : -1));
    }
    return new Outcome("", worst, Map.of());
  }

  private double bearing(int inward) {
    double reaction =
        even * span / 2
            + points.stream()
                .mapToDouble(load -> load[1] * (inward > 0 ? span - load[0] : load[0]) / span)
                .sum();
    double seat = beam.of("support_length");
    return reaction
        / (width * (seat + min(15, (span - seat) / 2)))
        / (design * (isCrossed ? 9 : 6));
  }

  private double shear(double x) {
    return even * (span / 2 - x)
        + points.stream()
            .mapToDouble(load -> load[1] * ((load[0] > x ? 1 : 0) - load[0] / span))
            .sum();
  }

  private double moment(double x) {
    return even * x * (span - x) / 2
        + points.stream()
            .mapToDouble(load -> load[1] * min(x, load[0]) * (span - max(x, load[0])) / span)
            .sum();
  }

  private double largest(double one, double other, DoubleUnaryOperator figure) {
    double from = min(one, other);
    double to = max(one, other);
    return DoubleStream.concat(
            DoubleStream.iterate(0, step -> step <= STEPS, step -> step + 1)
                .map(step -> from + step * (to - from) / STEPS),
            points.stream()
                .flatMapToDouble(load -> DoubleStream.of(load[0] - BESIDE, load[0] + BESIDE)))
        .filter(x -> x >= from - 2 * BESIDE && x <= to + 2 * BESIDE && x > 0 && x < span)
        .map(figure)
        .max()
        .orElse(0);
  }

  private double bendingStrength(double h) {
    return design * min(1.2, pow(300 / h, 0.12)) * (isCrossed ? (width < 27 ? 28 : 32) : 44);
  }

  private double bending(double moment, double h) {
    return 6 * abs(moment) / (width * h * h) / bendingStrength(h);
  }

  private double shearing(double shear, double h) {
    return 1.5 * abs(shear) / (width * h) / shearStrength;
  }

  private double notch(Given notch, int inward) {
    boolean below = notch.is("side", "support");
    double corner = below ? max(notch.of("x"), beam.of("support_length") / 2) : notch.of("x");
    double slope = notch.of("i", 0);
    double rest = depth - notch.of("depth");
    double share = rest / depth;
    double crack =
        min(
            1,
            (isCrossed ? 16 : 6)
                * (1 + 1.1 * pow(slope, 1.5) / sqrt(depth))
                / (sqrt(depth)
                    * (sqrt(share * (1 - share))
                        + 0.8 * corner / depth * sqrt(1 / share - share * share))));
    double line = inward > 0 ? 0 : span;
    double start = line + inward * max(corner, BESIDE);
    double tongue =
        largest(
            line + inward * BESIDE,
            start,
            x ->
                max(
                    shearing(shear(x), rest) / (below || inward * shear(x) < 0 ? crack : 1),
                    bending(shear(x) * corner, rest)));
    if (slope == 0) {
      return tongue;
    }
    double near = min(slope * notch.of("depth"), 1.5 * depth);
    DoubleUnaryOperator height = x -> rest + abs(x - start) / slope;
    double end = start + inward * slope * notch.of("depth");
    double plain =
        largest(
            start,
            end,
            x ->
                max(
                    bending(moment(x), height.applyAsDouble(x)),
                    shearing(shear(x), height.applyAsDouble(x))));
    double cut =
        near == slope * notch.of("depth")
            ? 0
            : largest(
                start + inward * near,
                end,
                x ->
                    bending(moment(x), height.applyAsDouble(x))
                        * cutEdge(height.applyAsDouble(x), slope, moment(x) > 0 == below));
    return max(tongue, max(plain, cut));
  }

  private double cutEdge(double h, double slope, boolean isPulled) {
    double across = design * (isPulled ? (isCrossed ? 6 : 0.8) : (isCrossed ? 9 : 6));
    double sheared = bendingStrength(h) / ((isPulled ? 0.75 : 1.5) * shearStrength) / slope;
    return sqrt(1 + sheared * sheared + pow(bendingStrength(h) / across / slope / slope, 2));
  }

  private double hole(Given hole) {
    boolean isRound = hole.is("shape", "round");
    double length = hole.of(isRound ? "d" : "a");
    double height = hole.of(isRound ? "d" : "h_d");
    double top = hole.of("h_ro", (depth - height) / 2);
    double bottom = depth - height - top;
    double from = hole.of("at") - length / 2;
    double force = largest(from, from + length, x -> abs(shear(x)));
    double centroid = (top * top / 2 + bottom * (depth - bottom / 2)) / (top + bottom);
    double inertia =
        width / 3 * (pow(top, 3) + pow(depth, 3) - pow(depth - bottom, 3))
            - width * (top + bottom) * centroid * centroid;
    double stress =
        abs(moment(hole.of("at"))) * max(centroid, depth - centroid) / inertia
            + (isRound ? 0 : 1.5 * force * length / (width * pow(min(top, bottom), 2)));
    double radius = isRound ? length / 2 : hole.of("radius");
    DoubleUnaryOperator chord =
        x ->
            top
                + radius
                - sqrt(
                    max(
                        0,
                        radius * radius
                            - pow(max(0, abs(x - hole.of("at")) - length / 2 + radius), 2)));
    double bent =
        largest(
            from,
            from + length,
            x -> 6 * abs(fixed(from, length, x)[1]) / (width * pow(chord.applyAsDouble(x), 2)));
    double sheared =
        largest(
            from, from + length, x -> shearing(fixed(from, length, x)[0], chord.applyAsDouble(x)));
    double net =
        max((stress + bent) / bendingStrength(depth), shearing(force, top + bottom) + sheared);
    return isCrossed
        ? net
        : max(
            net,
            splitting(
                hole, force, largest(from, from + length, x -> abs(moment(x))), min(top, bottom)));
  }

  /** The shear and the moment at a place of a beam with fixed ends, from the textbook cases. */
  private double[] fixed(double from, double length, double place) {
    double x = place - from;
    double[] forces = {
      even * (length / 2 - x), even * (6 * x * (length - x) - length * length) / 12
    };
    for (double[] load : points) {
      double a = load[0] - from;
      double b = length - a;
      if (a > 0 && b > 0) {
        double end = load[1] * b * b * (3 * a + b) / pow(length, 3);
        forces[0] += end - (x > a ? load[1] : 0);
        forces[1] += end * x - load[1] * (a * b * b / length / length + max(0, x - a));
      }
    }
    return forces;
  }

  private double splitting(Given hole, double shear, double moment, double chord) {
    boolean isRound = hole.is("shape", "round");
    double d = hole.of(isRound ? "d" : "h_d");
    double opening = isRound ? 0.7 * d : d;
    double gap =
        beam.node().get("holes").items().stream()
            .map(Given::new)
            .filter(other -> other.of("at") != hole.of("at"))
            .mapToDouble(
                other ->
                    abs(other.of("at") - hole.of("at"))
                        - (d + other.of(other.is("shape", "round") ? "d" : "a")) / 2)
            .min()
            .orElse(depth);
    double pull =
        shear * opening / (4 * depth) * (3 - pow(opening / depth, 2))
            + 0.008 * moment / (chord + (isRound ? 0.15 * d : 0));
    double factors = isRound ? min(1, 2.5 - 3 * d / depth) * min(1, 0.2 + 0.8 * gap / depth) : 1;
    return pull
        / (0.25 * width * (opening + depth))
        / (0.85 * factors * min(1, sqrt(450 / depth)) * 0.8 * design);
  }
}
