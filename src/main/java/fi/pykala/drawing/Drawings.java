package fi.pykala.drawing;

import fi.pykala.result.Calculation;
import fi.pykala.result.Governing;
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
  public static List<Picture> of(Governing governing, Lang lang) {
    Calculation values = governing.values();
    String drawing = governing.result().detail().rules().kind().node().get("drawing").text();
    return switch (drawing) {
      case "plate", "anchors" -> plate(new PlateShape(values), lang);
      case "studs" -> studs(new PlateShape(values), lang);
      case "bar", "lap" ->
          List.of(
                  BarDrawing.bar(values, lang, drawing.equals("lap")),
                  BarDrawing.section(values, lang))
              .stream()
              .filter(picture -> !picture.shapes().isEmpty())
              .toList();
      case "link" -> List.of(BarDrawing.link(values, lang));
      case "bearing" ->
          Stream.of("b", "d").map(side -> BarDrawing.bearing(values, lang, side)).toList();
      case "hole" -> List.of(BeamDrawing.hole(values, lang));
      case "notch" -> List.of(BeamDrawing.notch(values, lang));
      case "beam" -> List.of(new SpanDrawing(governing, lang).draw());
      default -> List.of();
    };
  }

  private static List<Picture> plate(PlateShape plate, Lang lang) {
    Picture plan = new PlatePlan(plate, lang, 0).draw(sketch -> {});
    return plate.isPlated() ? List.of(plan, new PlateSection(plate, lang).draw()) : List.of(plan);
  }

  private static List<Picture> studs(PlateShape plate, Lang lang) {
    StudDrawing studs = new StudDrawing(plate, lang);
    return Stream.concat(
            Stream.of(studs.plan(), new PlateSection(plate, lang).draw()), studs.forces().stream())
        .toList();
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
