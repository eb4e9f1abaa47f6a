package fi.pykala.drawing;

import fi.pykala.text.Lang;
import fi.pykala.text.Numbers;
import fi.pykala.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A drawing to scale. Points are in millimetres, with y downward; offsets and line widths are in
 * pixels.
 */
final class Sketch {
  static final String INK = "#1d2733";
  static final String CONCRETE = "#eceef0";
  static final String STEEL = "#b9c6d4";
  static final String WOOD = "#f3e2bf";
  static final String ACCENT = "#1f5fa8";
  static final String LOAD = "#b3261e";
  static final String NONE = "none";
  private static final int MARGIN_X = 125;
  private static final int MARGIN_Y = 52;
  private final Lang lang;
  private final double scale;
  private final double left;
  private final double top;
  private final int width;
  private final int height;
  private final StringBuilder shapes = new StringBuilder();
  private final List<Picture.Label> labels = new ArrayList<>();

  /**
   * A sketch that fits this region into at most so many pixels, with room around it for dimensions.
   */
  Sketch(Lang lang, double x0, double y0, double x1, double y1, int mostWidth, int mostHeight) {
    this.lang = lang;
    scale = Math.min(mostWidth / (x1 - x0), mostHeight / (y1 - y0));
    left = MARGIN_X - x0 * scale;
    top = MARGIN_Y - y0 * scale;
    width = (int) ((x1 - x0) * scale) + 2 * MARGIN_X;
    height = (int) ((y1 - y0) * scale) + 2 * MARGIN_Y;
  }

  /** So many pixels, in millimetres. */
  double px(double pixels) {
    return pixels / scale;
  }

  void box(double x0, double y0, double x1, double y1, double radius, String fill, String stroke) {
    element(
        "rect",
        "x",
        x(x0),
        "y",
        y(y0),
        "width",
        size(x1 - x0),
        "height",
        size(y1 - y0),
        "rx",
        size(radius),
        "fill",
        fill,
        "stroke",
        stroke);
  }

  void circle(double x, double y, double radius, String fill, String stroke) {
    element("circle", "cx", x(x), "cy", y(y), "r", size(radius), "fill", fill, "stroke", stroke);
  }

  /** A closed shape through x, y pairs. */
  void shape(String fill, String stroke, double... points) {
    element("polygon", "points", points(points), "fill", fill, "stroke", stroke);
  }

  /** A line through x, y pairs. */
  void line(String colour, double pixels, double... points) {
    patterned(colour, pixels, NONE, points);
  }

  void dashed(String colour, double... points) {
    patterned(colour, 1, "5,4", points);
  }

  /** A line with an SVG dash pattern. */
  void patterned(String colour, double pixels, String dashes, double... points) {
    element(
        "polyline",
        "points",
        points(points),
        "fill",
        NONE,
        "stroke",
        colour,
        "stroke-width",
        Markup.tenth(pixels),
        "stroke-linejoin",
        "round",
        "stroke-dasharray",
        dashes);
  }

  /** A bar of a real diameter. */
  void bar(String colour, double diameter, double... points) {
    line(colour, Math.max(2, diameter * scale), points);
  }

  /** The points of an arc, between angles in degrees that run clockwise from the x axis. */
  static double[] arc(double x, double y, double radius, double from, double to) {
    int steps = 24;
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> Math.toRadians(from + (to - from) * i / steps))
        .flatMap(
            angle -> DoubleStream.of(x + radius * Math.cos(angle), y + radius * Math.sin(angle)))
        .toArray();
  }

  /** A load's arrow, with its head at the last point. */
  void arrow(double... points) {
    line(LOAD, 1.6, points);
    int last = points.length - 2;
    double angle = Math.atan2(points[last + 1] - points[last - 1], points[last] - points[last - 2]);
    double x = points[last];
    double y = points[last + 1];
    shape(
        LOAD,
        LOAD,
        x,
        y,
        x - px(8) * Math.cos(angle - 0.4),
        y - px(8) * Math.sin(angle - 0.4),
        x - px(8) * Math.cos(angle + 0.4),
        y - px(8) * Math.sin(angle + 0.4));
  }

  void label(double x, double y, int anchor, String text, String colour) {
    labels.add(new Picture.Label(left + x * scale, top + y * scale, anchor, text, colour));
  }

  /** A horizontal dimension, so many pixels below y, or above if negative. */
  void across(double x0, double x1, double y, double offset, String text) {
    double at = y + px(offset);
    line(INK, 0.6, x0, at, x1, at);
    DoubleStream.of(x0, x1).forEach(x -> line(INK, 0.6, x, at - px(4), x, at + px(4)));
    label((x0 + x1) / 2, at + px(Math.signum(offset) * 9), 0, text, INK);
  }

  /** A vertical dimension, so many pixels right of x, or left if negative. */
  void down(double y0, double y1, double x, double offset, String text) {
    double at = x + px(offset);
    line(INK, 0.6, at, y0, at, y1);
    DoubleStream.of(y0, y1).forEach(y -> line(INK, 0.6, at - px(4), y, at + px(4), y));
    label(at + px(Math.signum(offset) * 6), (y0 + y1) / 2, offset > 0 ? -1 : 1, text, INK);
  }

  String show(double value) {
    return Numbers.show(value, lang);
  }

  /** A name and its value. */
  String named(String name, double value) {
    return name + " = " + show(value);
  }

  String say(String key, Object... arguments) {
    return Text.of(key, arguments).in(lang);
  }

  Picture done() {
    return new Picture(width, height, shapes.toString(), labels);
  }

  private void element(String name, String... attributes) {
    shapes.append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      shapes.append(' ').append(attributes[i]).append("=\"").append(attributes[i + 1]).append('"');
    }
    shapes.append("/>");
  }

  private String points(double... points) {
    return IntStream.range(0, points.length / 2)
        .mapToObj(i -> x(points[2 * i]) + "," + y(points[2 * i + 1]))
        .collect(Collectors.joining(" "));
  }

  private String x(double x) {
    return Markup.tenth(left + x * scale);
  }

  private String y(double y) {
    return Markup.tenth(top + y * scale);
  }

  private String size(double length) {
    return Markup.tenth(Math.max(0, length) * scale);
  }
}
