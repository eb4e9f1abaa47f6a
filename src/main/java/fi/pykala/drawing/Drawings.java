package fi.pykala.drawing;

import fi.pykala.result.Calculation;
import fi.pykala.text.Lang;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Draws a detail as its kind's file says: each drawing reads a fixed set of symbols, which
 * docs/rules.md lists.
 */
public final class Drawings {
  private Drawings() {}

  /** The pictures of a detail under one load case. A kind that names no drawing has none. */
  public static List<Picture> of(String drawing, Calculation values, Lang lang) {
    return switch (drawing) {
      case "plate" ->
          List.of(new PlateDrawing(values, lang).plan(), new PlateDrawing(values, lang).section());
      case "anchors" -> List.of(new PlateDrawing(values, lang).plan());
      case "bar", "lap" -> List.of(BarDrawing.bar(values, lang, drawing.equals("lap")));
      case "link" -> List.of(BarDrawing.link(values, lang));
      case "bearing" ->
          Stream.of("b", "d").map(side -> BarDrawing.bearing(values, lang, side)).toList();
      case "hole" -> List.of(BeamDrawing.hole(values, lang));
      case "notch" -> List.of(BeamDrawing.notch(values, lang));
      default -> List.of();
    };
  }

  /** The first of these that is a number. */
  static double either(double... values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value)).findFirst().orElse(0);
  }

  /** The actions that are not zero, each with its unit. */
  static String actions(Calculation values, Sketch sketch, String... symbols) {
    return values.inputs().stream()
        .filter(input -> List.of(symbols).contains(input.field().symbol()) && input.value() != 0)
        .map(
            input -> sketch.named(input.field().path(), input.value()) + " " + input.field().unit())
        .collect(Collectors.joining("; "));
  }
}
