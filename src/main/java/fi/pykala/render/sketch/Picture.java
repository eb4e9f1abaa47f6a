package fi.pykala.render.sketch;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A finished drawing. It is kept as shapes and labels, so that a page and a PDF can each paint it.
 *
 * @param left where it starts, in pixels
 * @param top likewise
 * @param width in pixels
 * @param height in pixels
 * @param shapes the shapes, the lowest first
 * @param labels the texts over them
 */
public record Picture(
    int left, int top, int width, int height, List<Shape> shapes, List<Label> labels) {
  /** The size of a label's letters, in pixels. */
  public static final int SIZE = 10;

  /**
   * A text whose start (-1), middle (0) or end (1) is at x, with its own middle at y. It may name
   * some symbols' dimension.
   */
  public record Label(
      double x, double y, int anchor, String text, String colour, String about, boolean isName) {
    /** The words that are not typeset as symbols: all of them, if it is a user's name. */
    public Set<String> spared() {
      return isName ? Markup.lookalikesIn(text).collect(Collectors.toSet()) : Set.of();
    }

    // A little wider than any usual font sets it.
    double width() {
      return text.replace("_", "").length() * SIZE * 0.6;
    }
  }

  /** One SVG element. */
  public String svg(String title) {
    StringBuilder svg =
        new StringBuilder(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" stroke-linejoin=\"round\" font-size=\""
                + SIZE
                + "\" width=\""
                + width * 5 / 4
                + "\" viewBox=\""
                + left
                + " "
                + top
                + " "
                + width
                + " "
                + height
                + "\"><title>"
                + Markup.escape(title)
                + "</title>");
    shapes.forEach(shape -> svg.append(shape.svg()));
    labels.forEach(
        label ->
            svg.append(
                "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\" fill=\"%s\" stroke=\"#fff\" stroke-width=\"2.5\" paint-order=\"stroke\"%s>%s</text>"
                    .formatted(
                        Markup.tenth(label.x()),
                        Markup.tenth(label.y() + SIZE / 3.0),
                        List.of("start", "middle", "end").get(label.anchor() + 1),
                        label.colour(),
                        Markup.about(label.about()),
                        Markup.subscripted(
                            label.text(),
                            "$1<tspan dy=\"2.5\" font-size=\"8\">$2"
                                + "</tspan><tspan dy=\"-2.5\">&#8203;</tspan>",
                            label.spared()))));
    return svg.append("</svg>").toString();
  }
}
