package fi.pykala.kinds.beam;

import fi.pykala.base.text.Lang;
import fi.pykala.render.sketch.Measures;
import fi.pykala.render.sketch.Picture;
import fi.pykala.render.sketch.Sketch;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A timber beam with its hole or notch, from the side. */
final class BeamDrawing {
  /** A distance longer than this many depths is drawn shorter, with a break in its dimension. */
  private static final double REACH = 3;

  private BeamDrawing() {}

  static Picture hole(Measures values, Lang lang) {
    double depth = values.value("h");
    double length = values.value("l_hole");
    double end = -Math.min(values.value("L_V"), REACH * depth);
    double support = -Math.min(values.value("L_A"), (REACH - 0.25) * depth);
    double next = Math.min(values.value("L_Z"), REACH * depth);
    double right = length + (values.has("L_Z") ? next + length + depth / 2 : depth);
    double above = values.value("h_ro");
    double below = above + values.value("h_hole");
    Sketch sketch = new Sketch(lang, Math.min(end, support), 0, right, depth, 400, 140);
    sketch.box(end, 0, right, depth, 0, Sketch.WOOD, Sketch.INK);
    double corner = values.word("shape").equals("round") ? length / 2 : values.value("r");
    sketch.box(0, above, length, below, corner, "#ffffff", Sketch.INK);
    if (!Double.isNaN(next)) {
      sketch.dashed(
          Sketch.INK,
          length * 3 / 2 + next,
          above,
          length + next,
          above,
          length + next,
          below,
          length * 3 / 2 + next,
          below);
      sketch.across(
          length, length + next, depth, 22, broken(sketch, "L_Z", values.value("L_Z"), next));
    }
    sketch.box(
        support - sketch.px(22),
        depth,
        support,
        depth + sketch.px(11),
        0,
        Sketch.STEEL,
        Sketch.INK);
    sketch.across(end, 0, 0, -10, broken(sketch, "L_V", values.value("L_V"), -end));
    sketch.across(
        0,
        length,
        0,
        -28,
        corner == length / 2
            ? sketch.named("d", length)
            : sketch.named("a", length) + "; " + sketch.named("r", corner));
    sketch.across(support, 0, depth, 22, broken(sketch, "L_A", values.value("L_A"), -support));
    sketch.down(0, depth, Math.min(end, support), -12, sketch.named("h", depth));
    sketch.down(0, above, right, 10, sketch.named("h_ro", above));
    sketch.down(above, below, right, 10, sketch.show(below - above));
    sketch.down(below, depth, right, 10, sketch.named("h_ru", depth - below));
    loads(values, sketch, right, depth);
    return sketch.done();
  }

  static Picture notch(Measures values, Lang lang) {
    double depth = values.value("h");
    double cut = values.value("h_n");
    String side = values.word("side");
    boolean inSpan = side.equals("top") || side.equals("bottom");
    double taper = Math.min(values.value("i") * cut, REACH * depth);
    // A distance that is not known is drawn broken, and without a figure.
    double corner =
        inSpan || !values.has("x") ? depth / 2 : Math.min(values.value("x"), REACH * depth);
    double left = inSpan ? -taper - depth / 2 : -depth / 5;
    double right = corner + taper + depth;
    Sketch sketch = new Sketch(lang, left, 0, right, depth, 400, 140);
    double face = side.equals("support") || side.equals("bottom") ? depth : 0;
    double floor = Math.abs(face - cut);
    double[] start =
        inSpan ? new double[] {left, face, -taper, face, 0, floor} : new double[] {left, floor};
    sketch.shape(
        Sketch.WOOD,
        Sketch.INK,
        DoubleStream.concat(
                Arrays.stream(start),
                DoubleStream.of(
                    corner,
                    floor,
                    corner + taper,
                    face,
                    right,
                    face,
                    right,
                    depth - face,
                    left,
                    depth - face))
            .toArray());
    if (!inSpan) {
      sketch.support(0, face == 0 ? depth : floor);
    }
    if (!inSpan) {
      sketch.across(0, corner, depth, 22, broken(sketch, "x", values.value("x"), corner));
    }
    if (taper > 0) {
      sketch.label(
          corner + taper / 2,
          face + sketch.px(face == 0 ? -10 : 10),
          0,
          "1:" + sketch.show(values.value("i")),
          Sketch.INK);
    }
    sketch.down(depth - face, floor, left, -12, sketch.named("h_ef", depth - cut));
    sketch.down(floor, face, left, -12, sketch.show(cut));
    sketch.down(0, depth, right, 10, sketch.named("h", depth));
    loads(values, sketch, right, depth);
    return sketch.done();
  }

  private static void loads(Measures values, Sketch sketch, double right, double depth) {
    double x = right - sketch.px(16);
    if (values.value("V") != 0) {
      sketch.arrow(x, depth / 4, x, depth * 3 / 4);
    }
    sketch.label(x + sketch.px(12), depth * 0.86, 1, values.actions(sketch, "V"), Sketch.LOAD);
    sketch.label(right, depth + sketch.px(10), 1, values.actions(sketch, "M", "N"), Sketch.LOAD);
    sketch.label(
        right + sketch.px(16),
        -sketch.px(14),
        -1,
        sketch.named("b", values.value("b")),
        Sketch.INK);
  }

  private static String broken(Sketch sketch, String name, double real, double drawn) {
    return sketch.named(name, real) + (drawn >= real ? "" : " //");
  }
}
