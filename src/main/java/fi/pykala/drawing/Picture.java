package fi.pykala.drawing;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A finished drawing. Its labels are kept apart, so that a PDF can set them in its own embedded
 * font.
 *
 * @param width in pixels
 * @param height in pixels
 * @param shapes SVG elements
 * @param labels the texts
 */
public record Picture(int width, int height, String shapes, List<Label> labels) {
  private static final int BOX = 300;
  private static final int SIZE = 11;

  /** A text whose start (-1), middle (0) or end (1) is at x, with its own middle at y. */
  public record Label(double x, double y, int anchor, String text, String colour) {}

  /** One SVG element. */
  public String svg(String title) {
    return open()
        + "<title>"
        + Markup.escape(title)
        + "</title>"
        + shapes
        + labels.stream()
            .map(
                label ->
                    "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\" font-size=\"%d\" fill=\"%s\" stroke=\"#fff\" stroke-width=\"3\" paint-order=\"stroke\">%s</text>"
                        .formatted(
                            Markup.tenth(label.x()),
                            Markup.tenth(label.y() + SIZE / 3.0),
                            List.of("start", "middle", "end").get(label.anchor() + 1),
                            SIZE,
                            label.colour(),
                            Markup.subscripted(
                                label.text(),
                                "<tspan dy=\"3\" font-size=\"9\">",
                                "</tspan><tspan dy=\"-3\">&#8203;</tspan>")))
            .collect(Collectors.joining())
        + "</svg>";
  }

  /** The shapes as SVG, with the labels over them as HTML. */
  public String layered() {
    return "<div style=\"position:relative;margin:0 auto;width:"
        + width
        + "px;height:"
        + height
        + "px\">"
        + open()
        + shapes
        + "</svg>"
        + labels.stream()
            .map(
                label ->
                    "<div style=\"position:absolute;left:%spx;top:%spx;width:%spx;text-align:%s;font-size:%spx;line-height:14px;color:%s\">%s</div>"
                        .formatted(
                            Markup.tenth(label.x() - BOX * (label.anchor() + 1) / 2.0),
                            Markup.tenth(label.y() - 7),
                            BOX,
                            List.of("left", "center", "right").get(label.anchor() + 1),
                            SIZE - 1,
                            label.colour(),
                            Markup.subscripted(label.text(), "<sub>", "</sub>")))
            .collect(Collectors.joining())
        + "</div>";
  }

  private String open() {
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\""
        + width
        + "\" height=\""
        + height
        + "\" viewBox=\"0 0 "
        + width
        + " "
        + height
        + "\">";
  }
}
