package fi.pykala.kinds.plate;

import fi.pykala.base.text.Lang;
import fi.pykala.render.sketch.Picture;
import fi.pykala.render.sketch.Sketch;
import java.util.List;

/** A plate in section along L. */
final class PlateSection {
  private static final int MOST_BARS = 12;
  private final PlateShape plate;
  private final Sketch sketch;
  private final double left;
  private final double right;
  private final double height;
  private final double depth;

  PlateSection(PlateShape plate, Lang lang) {
    this.plate = plate;
    left = -plate.extent("L1", 0);
    right = plate.extent("L2", 0);
    height = plate.value("H");
    depth = Math.min(plate.value("h_c"), 3 * height);
    sketch = new Sketch(lang, left, 0, right, Math.max(depth, height), 165, 125);
  }

  Picture draw() {
    sketch.box(left, 0, right, depth, 0, Sketch.CONCRETE, Sketch.NONE);
    sketch.line(Sketch.INK, 1.5, left, 0, right, 0);
    sketch.line(Sketch.INK, 1.5, left, depth, right, depth);
    for (String side : List.of("L1", "L2")) {
      double x = side.equals("L1") ? left : right;
      if (plate.isEdge(side)) {
        sketch.line(Sketch.INK, 1.5, x, 0, x, depth);
      }
      sketch.label(x, -sketch.px(8), 0, side, Sketch.ACCENT);
    }
    double diameter = plate.value("phi");
    // A head whose size is not known is a mark of a few pixels.
    double head = plate.hasOfStuds("d_h") ? plate.value("d_h") / 2 : diameter / 2 + sketch.px(2.5);
    double headDepth = plate.hasOfStuds("t_h") ? plate.value("t_h") : sketch.px(2);
    for (double x : plate.rows("L")) {
      sketch.about("phi l_n", () -> sketch.bar(Sketch.INK, diameter, x, 0, x, height));
      sketch.about(
          "d_h t_h",
          () ->
              sketch.box(
                  x - head, height - headDepth, x + head, height, 0, Sketch.INK, Sketch.INK));
    }
    sketch.about(
        "t",
        () ->
            sketch.box(
                -plate.side("L") / 2,
                0,
                plate.side("L") / 2,
                plate.value("t"),
                0,
                Sketch.STEEL,
                Sketch.INK));
    sketch.about(
        "a_L",
        () ->
            sketch.box(
                -plate.value("a_L") / 2,
                -sketch.px(14),
                plate.value("a_L") / 2,
                0,
                0,
                Sketch.WHITE,
                Sketch.ACCENT));
    if (plate.has("n_t")) {
      sketch.about("n_t phi_t a_t c_b", this::links);
    }
    if (plate.has("n_v") && plate.has("e_top")) {
      sketch.about("n_v phi_v along e_s", this::shearBars);
    }
    sketch.down(
        0,
        depth,
        right,
        8,
        sketch.named("h_c", plate.value("h_c")) + (depth < plate.value("h_c") ? " //" : ""));
    sketch.down(0, height, left, -8, sketch.named("H", height));
    loads();
    double under = Math.max(depth, height);
    sketch.label(
        (left + right) / 2, under + sketch.px(11), 0, sketch.say("drawing.section"), Sketch.INK);
    senses(under + sketch.px(44));
    return sketch.done();
  }

  private void links() {
    double x =
        Math.min(
            plate.half("L")
                + (plate.hasOfStuds("a_t")
                    ? plate.value("a_t")
                    : plate.value("phi") + sketch.px(3)),
            Math.min(-left, right) - sketch.px(2));
    double top = Math.max(plate.value("c_b"), plate.value("t") + sketch.px(2));
    double end = Math.max(top, depth - plate.value("c_b"));
    sketch.line(Sketch.BARS, 1.6, -x, end, -x, top, x, top, x, end);
    if (plate.isBent("l_room", "l_b")) {
      sketch.line(Sketch.BARS, 1.6, -x, end, -x * 0.25, end);
      sketch.line(Sketch.BARS, 1.6, x, end, x * 0.25, end);
    }
    sketch.label(
        x - sketch.px(4), end - sketch.px(8), 1, plate.bars(sketch, "n_t", "phi_t"), Sketch.BARS);
  }

  private void shearBars() {
    double step = Math.max(plate.value("phi_v"), sketch.px(2.5));
    double x = plate.half("L") + plate.value("phi") / 2 + sketch.px(2);
    List<String> sides = plate.legsToward("L");
    double end = endToward(sides.get(0));
    double y = plate.value("e_top") + step / 2;
    for (int bar = 0; bar < Math.min(MOST_BARS, plate.value("n_v")); bar++) {
      if (plate.isBarred("L")) {
        for (String side : sides) {
          leg(side, x, y);
        }
        y += step;
      }
      if (plate.isBarred("B")) {
        sketch.circle(-x, y, sketch.px(1.2), Sketch.BARS, Sketch.BARS);
        sketch.circle(x, y, sketch.px(1.2), Sketch.BARS, Sketch.BARS);
        y += step;
      }
    }
    sketch.label(
        end,
        y + sketch.px(6),
        (int) Math.signum(end),
        plate.bars(sketch, "n_v", "phi_v"),
        Sketch.BARS);
  }

  private double endToward(String side) {
    return (side.equals("L2") ? right : left) * 0.96;
  }

  private void leg(String toward, double reach, double y) {
    double end = endToward(toward);
    sketch.line(Sketch.BARS, 1.4, -Math.signum(end) * reach, y, end, y);
    if (plate.isBent("l_room_v_" + toward, "l_b_v")) {
      sketch.line(Sketch.BARS, 1.4, end, y, end, Math.max(y, depth * 0.8));
    }
  }

  private void loads() {
    double top = -sketch.px(15);
    double tip = top - sketch.px(36);
    double axial = plate.values().orZero("N");
    double moment = Math.signum(plate.values().orZero("M_L"));
    if (axial != 0) {
      sketch.arrow(0, axial > 0 ? top : tip, 0, axial > 0 ? tip : top);
      sketch.label(0, tip - sketch.px(7), 0, plate.values().actions(sketch, "N"), Sketch.LOAD);
    }
    if (moment != 0) {
      sketch.arrow(Sketch.arc(0, top, sketch.px(19), 270 + 75 * moment, 270 - 75 * moment));
      sketch.label(
          sketch.px(20),
          top - sketch.px(17),
          -1,
          plate.values().actions(sketch, "M_L"),
          Sketch.LOAD);
    }
    sketch.label(
        -sketch.px(22), top - sketch.px(17), 1, plate.values().actions(sketch, "M_B"), Sketch.LOAD);
  }

  private void senses(double y) {
    double x = (left + right) / 2 - sketch.px(95);
    sketch.arrow(Sketch.INK, 0.8, x, y, x, y - sketch.px(20));
    sketch.arrow(Sketch.INK, 0.8, Sketch.arc(x, y, sketch.px(11), -10, -170));
    sketch.label(x + sketch.px(17), y - sketch.px(14), -1, sketch.say("drawing.pull"), Sketch.INK);
    sketch.label(
        x + sketch.px(17), y - sketch.px(2), -1, sketch.say("drawing.moments"), Sketch.INK);
  }
}
