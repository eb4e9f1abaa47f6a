package fi.pykala.kinds.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Loads on a beam, which are positive downward.
 *
 * @param points the point loads
 * @param lines the line loads
 */
record Loads(List<Point> points, List<Line> lines) {
  static final Loads NONE = new Loads(List.of(), List.of());

  /** A force at a place. */
  record Point(double at, double force) {}

  /** A force for each unit of length, between two places. */
  record Line(double from, double to, double size) {}

  Loads plus(Loads other) {
    return new Loads(
        Stream.concat(points.stream(), other.points.stream()).toList(),
        Stream.concat(lines.stream(), other.lines.stream()).toList());
  }

  Loads times(double factor) {
    if (factor == 1 || factor == 0) {
      return factor == 1 ? this : NONE;
    }
    return new Loads(
        points.stream().map(point -> new Point(point.at, factor * point.force)).toList(),
        lines.stream().map(line -> new Line(line.from, line.to, factor * line.size)).toList());
  }

  /** Those that stand strictly between two places. */
  Loads between(double from, double to) {
    return where(at -> at > from && at < to, from, to);
  }

  /** The point loads whose places pass a test, and the line loads as far as they lie in a range. */
  Loads where(DoublePredicate kept, double from, double to) {
    List<Line> inside = new ArrayList<>();
    for (Line line : lines) {
      if (Math.min(to, line.to) > Math.max(from, line.from) && line.size != 0) {
        inside.add(new Line(Math.max(from, line.from), Math.min(to, line.to), line.size));
      }
    }
    return new Loads(
        points.stream().filter(point -> kept.test(point.at) && point.force != 0).toList(), inside);
  }

  boolean isEmpty() {
    return points.isEmpty() && lines.isEmpty();
  }

  /** The sum of those before a place, with or without any that stands on it. */
  double before(double x, boolean inclusive) {
    double sum = 0;
    for (Point point : points) {
      sum += point.at < x || (inclusive && point.at == x) ? point.force : 0;
    }
    for (Line line : lines) {
      sum += line.size * Math.max(0, Math.min(x, line.to) - line.from);
    }
    return sum;
  }

  double total() {
    return before(Double.POSITIVE_INFINITY, true);
  }

  /** The moment about a place of those before it. */
  double momentBefore(double x) {
    double sum = 0;
    for (Point point : points) {
      sum += point.force * Math.max(0, x - point.at);
    }
    for (Line line : lines) {
      double length = Math.max(0, Math.min(x, line.to) - line.from);
      sum += line.size * length * (x - line.from - length / 2);
    }
    return sum;
  }

  /** The sum of each load times a function of its place. It is exact for a cubic. */
  double weighted(DoubleUnaryOperator weight) {
    double sum = 0;
    for (Point point : points) {
      sum += point.force * weight.applyAsDouble(point.at);
    }
    for (Line line : lines) {
      sum += line.size * Quadrature.of(weight, line.from, line.to);
    }
    return sum;
  }

  /** The places at which a load stands, starts or ends. */
  DoubleStream places() {
    return DoubleStream.concat(
        points.stream().mapToDouble(Point::at),
        lines.stream().flatMapToDouble(line -> DoubleStream.of(line.from, line.to)));
  }
}
