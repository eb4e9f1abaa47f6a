package fi.pykala.render.sketch;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A drawing to scale. Points are in millimetres, with y downward; offsets and line widths are in
 * pixels.
 */
public final class Sketch {
  public static final String INK = "#1d2733";
  public static final String CONCRETE = "#eceef0";
  public static final String STEEL = "#b9c6d4";
  public static final String WOOD = "#f3e2bf";
  public static final String ACCENT = "#1f5fa8";
  public static final String LOAD = "#b3261e";
  public static final String NONE = "none";
  public static final String BARS = "#0b7a5c";
  public static final String WHITE = "#ffffff";
  public static final String FAILURE = "#fbe3c4";
  public static final String FAILURE_EDGE = "#b45f06";
  private static final int MARGIN = 4;
  private static final Pattern NAME = Pattern.compile("(\\S+) = ");

  private final Lang lang;
  private final double scale;
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Picture.Label> labels = new ArrayList<>();
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
  private String about = "";

  /**
   * A sketch that fits this region into at most so many pixels. Whatever is drawn around it makes
   * the picture larger.
   */
  public Sketch(
      Lang lang, double x0, double y0, double x1, double y1, int mostWidth, int mostHeight) {
    this.lang = lang;
    scale = Math.min(mostWidth / (x1 - x0), mostHeight / (y1 - y0));
  }

  /** Draws what shows the inputs with these symbols, which have spaces between them. */
  public void about(String symbols, Runnable drawing) {
    String outer = about;
    about = (outer + " " + symbols).strip();
    drawing.run();
    about = outer;
  }

  /** So many pixels, in millimetres. */
  public double px(double pixels) {
    return pixels / scale;
  }

  public void box(
      double x0, double y0, double x1, double y1, double radius, String fill, String stroke) {
    points(x0, y0, x1, y1);
    shapes.add(
        new Shape.Box(
            Math.min(x0, x1) * scale,
            Math.min(y0, y1) * scale,
            Math.abs(x1 - x0) * scale,
            Math.abs(y1 - y0) * scale,
            radius * scale,
            new Shape.Pen(fill, stroke, 1, NONE, about)));
  }

  public void circle(double x, double y, double radius, String fill, String stroke) {
    box(x - radius, y - radius, x + radius, y + radius, radius, fill, stroke);
  }

  /** A closed shape through x, y pairs. */
  public void shape(String fill, String stroke, double... points) {
    shapes.add(new Shape.Line(points(points), true, new Shape.Pen(fill, stroke, 1, NONE, about)));
  }

  /** A line through x, y pairs. */
  public void line(String colour, double pixels, double... points) {
    patterned(colour, pixels, NONE, points);
  }

  public void dashed(String colour, double... points) {
    patterned(colour, 1, "5,4", points);
  }

  /** A line with an SVG dash pattern. */
  public void patterned(String colour, double pixels, String dashes, double... points) {
    shapes.add(
        new Shape.Line(points(points), false, new Shape.Pen(NONE, colour, pixels, dashes, about)));
  }

  /** A bar of a real diameter. */
  public void bar(String colour, double diameter, double... points) {
    line(colour, Math.max(2, diameter * scale), points);
  }

  /** The points of an arc, between angles in degrees that run clockwise from the x axis. */
  public static double[] arc(double x, double y, double radius, double from, double to) {
    int steps = 24;
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> Math.toRadians(from + (to - from) * i / steps))
        .flatMap(
            angle -> DoubleStream.of(x + radius * Math.cos(angle), y + radius * Math.sin(angle)))
        .toArray();
  }

  /** A load's arrow, with its head at the last point. */
  public void arrow(double... points) {
    arrow(LOAD, 1.6, points);
  }

  /** Any arrow. */
  public void arrow(String colour, double pixels, double... points) {
    line(colour, pixels, points);
    double head = px(3 + 2.5 * pixels);
    int last = points.length - 2;
    double angle = Math.atan2(points[last + 1] - points[last - 1], points[last] - points[last - 2]);
    double x = points[last];
    double y = points[last + 1];
    shape(
        colour,
        colour,
        x,
        y,
        x - head * Math.cos(angle - 0.4),
        y - head * Math.sin(angle - 0.4),
        x - head * Math.cos(angle + 0.4),
        y - head * Math.sin(angle + 0.4));
  }

  public void label(double x, double y, int anchor, String text, String colour) {
    label(x, y, anchor, text, colour, false);
  }

  /** The same for a user's name, in which nothing is a symbol. */
  public void name(double x, double y, int anchor, String text, String colour) {
    label(x, y, anchor, text, colour, true);
  }

  private void label(double x, double y, int anchor, String text, String colour, boolean isName) {
    if (!text.isEmpty()) {
      Picture.Label label =
          new Picture.Label(
              x * scale,
              y * scale,
              anchor,
              text,
              colour,
              (about + " " + namedIn(text)).strip(),
              isName);
      double start = x - px(label.width() * (anchor + 1) / 2);
      points(
          start, y - px(Picture.SIZE * 0.6), start + px(label.width()), y + px(Picture.SIZE * 0.7));
      labels.add(label);
    }
  }

  private static String namedIn(String text) {
    return NAME.matcher(text)
        .results()
        .map(found -> found.group(1).replace("φ", "phi"))
        .collect(Collectors.joining(" "));
  }

  /** A horizontal dimension, so many pixels below y, or above if negative. */
  public void across(double x0, double x1, double y, double offset, String text) {
    across(x0, x1, y, offset, text, 0);
  }

  /**
   * The same, with its text starting at its start (-1), in its middle (0) or ending at its end (1).
   */
  public void across(double x0, double x1, double y, double offset, String text, int anchor) {
    double at = y + px(offset);
    about(
        namedIn(text),
        () -> {
          line(INK, 0.6, x0, at, x1, at);
          DoubleStream.of(x0, x1).forEach(x -> line(INK, 0.6, x, at - px(3), x, at + px(3)));
        });
    label(
        (x0 + x1 + anchor * Math.abs(x1 - x0)) / 2,
        at + px(offset > 0 ? 8 : -9),
        anchor,
        text,
        INK);
  }

  /** A vertical dimension, so many pixels right of x, or left if negative. */
  public void down(double y0, double y1, double x, double offset, String text) {
    double at = x + px(offset);
    about(
        namedIn(text),
        () -> {
          line(INK, 0.6, at, y0, at, y1);
          DoubleStream.of(y0, y1).forEach(y -> line(INK, 0.6, at - px(3), y, at + px(3), y));
        });
    label(at + px(Math.signum(offset) * 5), (y0 + y1) / 2, offset > 0 ? -1 : 1, text, INK);
  }

  public String show(double value) {
    return Numbers.show(value, lang);
  }

  /** A name and its value. */
  public String named(String name, double value) {
    return name + " = " + show(value);
  }

  public String say(String key, Object... arguments) {
    return Text.of(key, arguments).in(lang);
  }

  public Picture done() {
    return new Picture(
        (int) xs.getMin() - MARGIN,
        (int) ys.getMin() - MARGIN,
        (int) (xs.getMax() - xs.getMin()) + 2 * MARGIN,
        (int) (ys.getMax() - ys.getMin()) + 2 * MARGIN,
        shapes,
        labels);
  }

  // In pixels. The picture grows to hold them; a value that does not exist stands at the origin.
  private List<Double> points(double... points) {
    List<Double> pixels =
        Arrays.stream(points).mapToObj(at -> Double.isFinite(at) ? at * scale : 0).toList();
    for (int i = 0; i < points.length; i++) {
      (i % 2 == 0 ? xs : ys).accept(pixels.get(i));
    }
    return pixels;
  }

  /** The triangle of a support, with its tip at a point. */
  public void support(double x, double y) {
    shape(STEEL, INK, x, y, x - px(6), y + px(10), x + px(6), y + px(10));
  }

  /** A point of a chart: a dot if it passes, and else a cross. */
  void point(double x, double y, boolean passes) {
    double arm = px(3.5);
    if (passes) {
      circle(x, y, px(2.8), INK, INK);
    } else {
      DoubleStream.of(-arm, arm)
          .forEach(rise -> line(LOAD, 1.8, x - arm, y - rise, x + arm, y + rise));
    }
  }
}
