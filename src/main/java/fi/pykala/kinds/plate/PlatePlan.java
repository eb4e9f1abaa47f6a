package fi.pykala.kinds.plate;

import fi.pykala.base.text.Lang;
import fi.pykala.render.sketch.Picture;
import fi.pykala.render.sketch.Sketch;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A plate in plan, seen from outside the concrete. */
final class PlatePlan {
  private static final int ARROW = 42;
  private static final int MOST_LEGS = 3;
  private final PlateShape plate;
  private final Sketch sketch;
  private final double left;
  private final double right;
  private final double top;
  private final double bottom;

  /** A plan with at least so much concrete past the anchors, where no side is nearer. */
  PlatePlan(PlateShape plate, Lang lang, double room) {
    this.plate = plate;
    left = -plate.extent("L1", room);
    right = plate.extent("L2", room);
    top = -plate.extent("B2", room);
    bottom = plate.extent("B1", room);
    sketch = new Sketch(lang, left, top, right, bottom, 200, 175);
  }

  /** The plan, with something drawn between the concrete and the plate. */
  Picture draw(Consumer<Sketch> under) {
    sketch.box(left, top, right, bottom, 0, Sketch.CONCRETE, Sketch.NONE);
    under.accept(sketch);
    if (plate.isPlated()) {
      double x = plate.side("L") / 2;
      double y = plate.side("B") / 2;
      sketch.box(-x, -y, x, y, 0, Sketch.STEEL, Sketch.INK);
      sketch.across(-x, x, bottom, 18, sketch.named("L", 2 * x));
      sketch.down(-y, y, right, 22, sketch.named("B", 2 * y));
      sketch.about(
          "a_L a_B",
          () -> {
            sketch.box(
                -plate.value("a_L") / 2,
                -plate.value("a_B") / 2,
                plate.value("a_L") / 2,
                plate.value("a_B") / 2,
                0,
                Sketch.WHITE,
                Sketch.ACCENT);
            sketch.label(
                0,
                bottom + sketch.px(39),
                0,
                sketch.say("drawing.attachment", plate.value("a_L"), plate.value("a_B")),
                Sketch.ACCENT);
          });
    }
    sketch.about("n_v phi_v along", this::shearBars);
    anchors();
    sketch.across(
        -plate.half("L"), plate.half("L"), top, -18, sketch.named("s_L", 2 * plate.half("L")));
    sketch.down(
        -plate.half("B"), plate.half("B"), left, -22, sketch.named("s_B", 2 * plate.half("B")));
    List.of("L1", "L2", "B1", "B2")
        .forEach(
            side ->
                sketch.about("c_" + side + " c_edge_" + side + " k_t_" + side, () -> side(side)));
    loads();
    senses();
    return sketch.done();
  }

  private void anchors() {
    double radius = Math.max(sketch.px(2), plate.value("phi") / 2);
    double[] xs = plate.rows("L");
    double[] ys = plate.rows("B");
    double legs =
        !plate.isLinked()
            ? 0
            : Math.min(MOST_LEGS, Math.ceil(plate.value("n_t") / (xs.length * ys.length)));
    for (double x : xs) {
      for (double y : ys) {
        sketch.circle(x, y, radius, Sketch.INK, Sketch.INK);
        for (int leg = 0; leg < legs; leg++) {
          double angle = Math.atan2(y, x) + (leg - (legs - 1) / 2);
          double away = radius + sketch.px(5);
          sketch.about(
              "n_t phi_t",
              () ->
                  sketch.circle(
                      x + away * Math.cos(angle),
                      y + away * Math.sin(angle),
                      sketch.px(2),
                      Sketch.WHITE,
                      Sketch.BARS));
        }
      }
    }
    if (plate.isLinked()) {
      sketch.about(
          "n_t phi_t",
          () ->
              sketch.label(
                  plate.half("L") + sketch.px(8),
                  -plate.half("B") - sketch.px(14),
                  -1,
                  plate.bars(sketch, "n_t", "phi_t"),
                  Sketch.BARS));
    }
  }

  // Each way, a hairpin round the anchors for each sense. The second is drawn a little wider.
  private void shearBars() {
    for (String axis : List.of("L", "B")) {
      List<String> sides = plate.isBarred(axis) ? plate.legsToward(axis) : List.of();
      for (int i = 0; i < sides.size(); i++) {
        hairpin(sides.get(i), plate.value("phi") / 2 + sketch.px(1.5 + 3 * i));
      }
    }
  }

  private void hairpin(String toward, double clear) {
    double x = plate.half("L") + clear;
    double y = plate.half("B") + clear;
    String bars = plate.bars(sketch, "n_v", "phi_v");
    if (toward.startsWith("L")) {
      double end = (toward.equals("L2") ? right : left) * 0.96;
      double bend = -Math.signum(end) * x;
      sketch.line(Sketch.BARS, 1.6, end, -y, bend, -y, bend, y, end, y);
      sketch.label(end, y + sketch.px(9), (int) Math.signum(end), bars, Sketch.BARS);
    } else {
      double end = (toward.equals("B1") ? bottom : top) * 0.96;
      double bend = -Math.signum(end) * y;
      sketch.line(Sketch.BARS, 1.6, -x, end, -x, bend, x, bend, x, end);
      sketch.label(-x + sketch.px(4), end - Math.signum(end) * sketch.px(5), -1, bars, Sketch.BARS);
    }
  }

  // An edge is a solid line; halfway to a neighbour is a dashed one; a far side has only its name.
  private void side(String side) {
    boolean upright = side.startsWith("L");
    double at = Map.of("L1", left, "L2", right, "B1", bottom, "B2", top).getOrDefault(side, 0.0);
    int sign = (int) Math.signum(at);
    double outside = at + sign * sketch.px(upright ? 11 : 8);
    sketch.label(upright ? outside : 0, upright ? 0 : outside, 0, side, Sketch.ACCENT);
    if (!plate.has("c_" + side)) {
      return;
    }
    double[] ends =
        upright ? new double[] {at, top, at, bottom} : new double[] {left, at, right, at};
    sketch.patterned(
        Sketch.INK, plate.isEdge(side) ? 2 : 1, plate.isEdge(side) ? Sketch.NONE : "5,4", ends);
    double from = sign * plate.half(side.substring(0, 1));
    double distance = plate.value("c_" + side);
    String text =
        sketch.named("c_" + side, distance) + (Math.abs(at - from) + 1 < distance ? " //" : "");
    if (upright) {
      sketch.across(from, at, top, -36, text, -sign);
    } else {
      sketch.down(from, at, left, -22, text);
    }
  }

  private void loads() {
    String shear = plate.isPlated() ? "V_L" : "V";
    double along = Math.signum(plate.values().orZero(shear));
    double across = !plate.isPlated() ? 0 : Math.signum(plate.values().orZero("V_B"));
    double turn = !plate.isPlated() ? 0 : Math.signum(plate.values().orZero("T"));
    double below = across < 0 ? -1 : 1;
    if (along != 0) {
      sketch.arrow(0, 0, sketch.px(ARROW) * along, 0);
      sketch.label(
          along * sketch.px(18),
          below * sketch.px(10),
          (int) -along,
          plate.values().actions(sketch, shear),
          Sketch.LOAD);
    }
    if (across != 0) {
      sketch.arrow(0, 0, 0, -sketch.px(ARROW) * across);
      sketch.label(
          -sketch.px(6),
          -across * sketch.px(ARROW - 6),
          1,
          plate.values().actions(sketch, "V_B"),
          Sketch.LOAD);
    }
    if (turn != 0) {
      sketch.arrow(Sketch.arc(0, 0, sketch.px(13), 45 * turn, -235 * turn));
      sketch.label(0, below * sketch.px(24), 0, plate.values().actions(sketch, "T"), Sketch.LOAD);
    }
  }

  private void senses() {
    double x = left - sketch.px(66);
    double y = bottom + sketch.px(40);
    sketch.arrow(Sketch.INK, 0.8, x, y, x + sketch.px(26), y);
    sketch.arrow(Sketch.INK, 0.8, x, y, x, y - sketch.px(26));
    sketch.label(x + sketch.px(29), y, -1, "+L", Sketch.INK);
    sketch.label(x, y - sketch.px(32), 0, "+B", Sketch.INK);
    if (plate.isPlated()) {
      sketch.arrow(Sketch.INK, 0.8, Sketch.arc(x, y, sketch.px(17), -12, -78));
      sketch.label(x + sketch.px(15), y - sketch.px(17), -1, "+T", Sketch.INK);
    }
  }
}
