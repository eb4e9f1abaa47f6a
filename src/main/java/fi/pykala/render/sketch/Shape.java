package fi.pykala.render.sketch;

import java.util.List;
import java.util.stream.Collectors;

/** A piece of a drawing, in pixels with y downward. */
public sealed interface Shape {
  /** How it is painted. */
  Pen pen();

  /** The same as an SVG element. */
  String svg();

  /**
   * Colours, each as #rrggbb or none, and a line.
   *
   * @param fill the inside's colour
   * @param stroke the line's colour
   * @param width the line's width
   * @param dashes an SVG dash pattern, or none
   * @param about the symbols whose dimension this is, with spaces between them
   */
  record Pen(String fill, String stroke, double width, String dashes, String about) {
    private String svg() {
      return " fill=\""
          + fill
          + "\" stroke=\""
          + stroke
          + "\" stroke-width=\""
          + Markup.tenth(width)
          + '"'
          + (dashes.equals(Sketch.NONE) ? "" : " stroke-dasharray=\"" + dashes + '"')
          + Markup.about(about)
          + "/>";
    }
  }

  /** A rectangle with rounded corners, which may make it a circle. */
  record Box(double x, double y, double width, double height, double radius, Pen pen)
      implements Shape {
    @Override
    public String svg() {
      return "<rect x=\""
          + Markup.tenth(x)
          + "\" y=\""
          + Markup.tenth(y)
          + "\" width=\""
          + Markup.tenth(width)
          + "\" height=\""
          + Markup.tenth(height)
          + "\" rx=\""
          + Markup.tenth(radius)
          + '"'
          + pen.svg();
    }
  }

  /** A line through x, y pairs. */
  record Line(List<Double> points, boolean closed, Pen pen) implements Shape {
    @Override
    public String svg() {
      return (closed ? "<polygon" : "<polyline")
          + points.stream().map(Markup::tenth).collect(Collectors.joining(" ", " points=\"", "\""))
          + pen.svg();
    }
  }
}
