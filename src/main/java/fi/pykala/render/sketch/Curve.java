package fi.pykala.render.sketch;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A chart of one figure against another. */
public final class Curve {
  private static final double WIDTH = 420;
  private static final double HEIGHT = 190;
  private static final int TICKS = 7;

  /** How many times its limit a figure is drawn up to. */
  private static final double HIGHEST = 3;

  private static final String GRID = "#d5dae0";

  /** One point. Its y is NaN where there is no figure. */
  public record Point(double x, double y, boolean passes) {}

  /** An axis with round ends, and its length in pixels. */
  private record Scale(double from, double to, double step, double length) {
    static Scale of(double least, double most, double length) {
      double power = Math.pow(10, Math.floor(Math.log10((most - least) / TICKS)));
      double step =
          DoubleStream.of(1, 2, 5, 10)
              .map(times -> times * power)
              .filter(each -> (most - least) / each <= TICKS)
              .findFirst()
              .orElse(10 * power);
      return new Scale(
          Math.floor(least / step) * step, Math.ceil(most / step) * step, step, length);
    }

    double at(double value) {
      return (Math.min(value, to) - from) / (to - from) * length;
    }

    DoubleStream ticks() {
      return IntStream.rangeClosed(0, (int) Math.round((to - from) / step))
          .mapToDouble(i -> Numbers.level(from + i * step));
    }
  }

  private Curve() {}

  /** The chart, if at least two points have figures. A limit that is not NaN is drawn across it. */
  public static Optional<Picture> of(
      List<Point> given, String across, String up, double limit, Lang lang) {
    List<Point> points = given.stream().sorted(Comparator.comparingDouble(Point::x)).toList();
    double[] figures = points.stream().mapToDouble(Point::y).filter(Double::isFinite).toArray();
    if (figures.length < 2 || points.get(0).x() == points.get(points.size() - 1).x()) {
      return Optional.empty();
    }
    double top = Math.max(1, Arrays.stream(figures).max().orElseThrow());
    Scale xs = Scale.of(points.get(0).x(), points.get(points.size() - 1).x(), WIDTH);
    Scale ys = Scale.of(0, top > HIGHEST * limit ? HIGHEST * limit : top, -HEIGHT);
    Sketch sketch = new Sketch(lang, 0, -HEIGHT, WIDTH, 0, (int) WIDTH, (int) HEIGHT);
    xs.ticks()
        .forEach(
            tick -> {
              sketch.line(GRID, 0.8, xs.at(tick), 0, xs.at(tick), -HEIGHT);
              sketch.label(xs.at(tick), 11, 0, sketch.show(tick), Sketch.INK);
            });
    ys.ticks()
        .forEach(
            tick -> {
              sketch.line(GRID, 0.8, 0, ys.at(tick), WIDTH, ys.at(tick));
              sketch.label(-6, ys.at(tick), 1, sketch.show(tick), Sketch.INK);
            });
    sketch.line(Sketch.INK, 1, 0, -HEIGHT, 0, 0, WIDTH, 0);
    sketch.label(WIDTH / 2, 27, 0, across, Sketch.INK);
    sketch.label(-20, -HEIGHT - 14, -1, up, Sketch.INK);
    if (!Double.isNaN(limit)) {
      sketch.dashed(Sketch.LOAD, 0, ys.at(limit), WIDTH, ys.at(limit));
    }
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      if (i > 0 && point.y() <= ys.to() && points.get(i - 1).y() <= ys.to()) {
        sketch.line(
            Sketch.ACCENT,
            1.6,
            xs.at(points.get(i - 1).x()),
            ys.at(points.get(i - 1).y()),
            xs.at(point.x()),
            ys.at(point.y()));
      }
    }
    // A point that does not pass, and has no figure or too large a one, stands at the top.
    points.forEach(
        point ->
            sketch.point(
                xs.at(point.x()),
                ys.at(Double.isNaN(point.y()) ? ys.to() : point.y()),
                point.passes()));
    return Optional.of(sketch.done());
  }
}
