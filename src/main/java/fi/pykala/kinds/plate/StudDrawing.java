package fi.pykala.kinds.plate;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.render.sketch.Picture;
import fi.pykala.render.sketch.Sketch;
import fi.pykala.result.Step;
import fi.pykala.rulebook.lang.SymbolName;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What a studded plate's calculation found: the area of the governing concrete failure, the studs'
 * forces and the bearing zone.
 */
final class StudDrawing {
  private static final String BEARING = "#8fa6bf";
  private final PlateShape plate;
  private final Lang lang;
  private final Optional<Area> area;

  /**
   * A failure's area: how far it reaches from each of its studs, and the side that it breaks, if
   * any.
   */
  private record Area(Step check, Studs studs, double reach, String symbol, String side) {}

  StudDrawing(PlateShape plate, Lang lang) {
    this.plate = plate;
    this.lang = lang;
    area =
        plate.values().checks().stream()
            .filter(check -> check.value() > 0)
            .sorted(Comparator.comparingDouble(check -> -check.value()))
            .flatMap(check -> areaOf(check).stream())
            .findFirst();
  }

  Picture plan() {
    return new PlatePlan(plate, lang, area.map(Area::reach).orElse(0.0) * 1.05)
        .draw(sketch -> area.ifPresent(found -> failure(sketch, found)));
  }

  private Optional<Area> areaOf(Step check) {
    String part = check.id().replaceFirst(".*-", "");
    String side = part.substring(0, Math.min(2, part.length()));
    if (check.id().equals("cone")) {
      return area(check, "members_N", "c_cr_N", "A_c_N");
    }
    if (check.id().equals("pry-out")) {
      return plate.has("c_cr_cp")
          ? area(check, "group", "c_cr_cp", "A_c_cp")
          : area(check, "group", "c_cr_0", "");
    }
    if (plate.has("A_sub_" + part)) {
      return area(check, "members_" + part, "c_cr_sub", "A_sub_" + part);
    }
    if (check.id().startsWith("blow-out-")) {
      return plate
          .values()
          .body("front_" + part, Studs.class)
          .map(row -> new Area(check, row, plate.value("c_cr_cb_" + part), "A_cb_" + part, side));
    }
    return !check.id().startsWith("edge-") || !plate.has("x_row_" + part)
        ? Optional.empty()
        : plate
            .values()
            .body("group", Studs.class)
            .map(
                all ->
                    new Area(
                        check,
                        all.where(
                            i ->
                                Math.abs(
                                        all.position(i, side.startsWith("L") ? 0 : 1)
                                            - plate.value("x_row_" + part))
                                    < 1),
                        plate.value("c_reach_" + part)
                            * plate.value("c_1_" + part)
                            / plate.value("c_" + part),
                        "A_V_" + part,
                        side));
  }

  private Optional<Area> area(Step check, String studs, String reach, String symbol) {
    return plate
        .values()
        .body(studs, Studs.class)
        .filter(found -> plate.has(reach))
        .map(found -> new Area(check, found, plate.value(reach), symbol, ""));
  }

  // The outlines are drawn first and then covered, which leaves that of their union.
  private void failure(Sketch sketch, Area found) {
    double room = found.reach() * 1.05;
    for (String stroke : List.of(Sketch.FAILURE_EDGE, Sketch.NONE)) {
      for (int i = 0; i < found.studs().count(); i++) {
        double[] outline = outline(found, i, room);
        if (stroke.equals(Sketch.NONE)) {
          sketch.shape(Sketch.FAILURE, stroke, outline);
        } else {
          sketch.line(
              stroke,
              2,
              DoubleStream.concat(Arrays.stream(outline), Arrays.stream(outline, 0, 2)).toArray());
        }
      }
    }
    sketch.label(
        0,
        plate.extent("B1", room) + sketch.px(53),
        0,
        found.check().label().in(lang)
            + (found.symbol().isEmpty()
                ? ""
                : ": "
                    + sketch.named(
                        SymbolName.of(found.symbol(), lang).plain(), plate.value(found.symbol()))
                    + " mm²"),
        Sketch.FAILURE_EDGE);
  }

  // A square about the stud, or a wedge from it to a side, cut at the flanks.
  private double[] outline(Area found, int stud, double room) {
    double[] square = found.studs().square(stud, found.reach());
    if (found.side().isEmpty()) {
      return new double[] {
        square[0], -square[2], square[1], -square[2], square[1], -square[3], square[0], -square[3]
      };
    }
    int axis = found.side().startsWith("L") ? 0 : 1;
    double from = found.studs().position(stud, axis);
    double middle = found.studs().position(stud, 1 - axis);
    double edge = plate.extent(found.side(), room) * (found.side().endsWith("1") ? -1 : 1);
    double low = square[2 - 2 * axis];
    double high = square[3 - 2 * axis];
    double[] wedge = {
      from,
      middle,
      from + (edge - from) * (middle - low) / found.reach(),
      low,
      edge,
      low,
      edge,
      high,
      from + (edge - from) * (high - middle) / found.reach(),
      high
    };
    return IntStream.range(0, wedge.length)
        .mapToDouble(i -> wedge[i ^ axis] * (i % 2 == 0 ? 1 : -1))
        .toArray();
  }

  /** The plate close up, with its forces, if they were worked out. */
  Optional<Picture> forces() {
    return plate.values().body("plane", RigidPlate.class).map(this::forces);
  }

  private Picture forces(RigidPlate solved) {
    double x = plate.side("L") / 2;
    double y = plate.side("B") / 2;
    Studs studs = solved.studs();
    Sketch sketch =
        new Sketch(
            lang, -x, -y, x, y, 60 + 45 * plate.rows("L").length, 40 + 40 * plate.rows("B").length);
    sketch.box(-x, -y, x, y, 0, Sketch.CONCRETE, Sketch.INK);
    double[] zone = solved.bearingZone();
    if (zone.length > 0) {
      sketch.shape(
          BEARING,
          Sketch.ACCENT,
          IntStream.range(0, zone.length)
              .mapToDouble(i -> zone[i] * (i % 2 == 0 ? 1 : -1))
              .toArray());
      sketch.label(
          0, y + sketch.px(34), 0, sketch.say("drawing.bearing", plate.value("C")), Sketch.ACCENT);
    }
    for (int i = 0; i < studs.count(); i++) {
      double along = studs.position(i, 0);
      double across = -studs.position(i, 1);
      sketch.circle(
          along,
          across,
          Math.max(sketch.px(2), plate.value("phi") / 2),
          studs.force(i) > 0 ? Sketch.LOAD : Sketch.WHITE,
          Sketch.INK);
      sketch.label(
          along, across - sketch.px(11), 0, Numbers.fixed(studs.force(i), 1, lang), Sketch.LOAD);
      sketch.label(
          along,
          across + sketch.px(11),
          0,
          Numbers.fixed(plate.values().orZero("F_V_" + (i + 1)), 1, lang),
          Sketch.INK);
    }
    sketch.label(0, y + sketch.px(10), 0, sketch.say("drawing.studTension"), Sketch.LOAD);
    sketch.label(0, y + sketch.px(22), 0, sketch.say("drawing.studShear"), Sketch.INK);
    return sketch.done();
  }
}
