package fi.pykala.drawing;

import fi.pykala.result.Calculation;
import fi.pykala.text.Lang;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plate in plan and in section, with L to the right and B downward. */
final class PlateDrawing {
  /** An edge farther than this many plate sides is drawn nearer, with a break in its dimension. */
  private static final double REACH = 2;

  private final Calculation values;
  private final Lang lang;

  PlateDrawing(Calculation values, Lang lang) {
    this.values = values;
    this.lang = lang;
  }

  Picture plan() {
    double x0 = -extent("L", "1");
    double x1 = extent("L", "2");
    double y0 = -extent("B", "1");
    double y1 = extent("B", "2");
    Sketch sketch = new Sketch(lang, x0, y0, x1, y1, 380, 250);
    sketch.box(x0, y0, x1, y1, 0, Sketch.CONCRETE, Sketch.NONE);
    boolean plated = !Double.isNaN(values.value("L"));
    if (plated) {
      sketch.box(
          -side("L") / 2,
          -side("B") / 2,
          side("L") / 2,
          side("B") / 2,
          0,
          Sketch.STEEL,
          Sketch.INK);
      sketch.box(
          -values.value("a_L") / 2,
          -values.value("a_B") / 2,
          values.value("a_L") / 2,
          values.value("a_B") / 2,
          0,
          "#ffffff",
          Sketch.ACCENT);
      sketch.across(-side("L") / 2, side("L") / 2, y1, 12, sketch.named("L", side("L")));
      sketch.down(-side("B") / 2, side("B") / 2, x1, 12, sketch.named("B", side("B")));
      sketch.label(
          (x0 + x1) / 2,
          y1 + sketch.px(40),
          0,
          sketch.say("drawing.attachment", values.value("a_L"), values.value("a_B")),
          Sketch.ACCENT);
    }
    anchorRows()
        .forEach(
            x ->
                DoubleStream.of(-half("B"), half("B"))
                    .forEach(
                        y ->
                            sketch.circle(
                                x,
                                y,
                                Math.max(sketch.px(2), values.value("phi") / 2),
                                Sketch.INK,
                                Sketch.INK)));
    sketch.across(-half("L"), half("L"), y0, -10, sketch.named("s_L", 2 * half("L")));
    sketch.down(-half("B"), half("B"), x0, -10, sketch.named("s_B", 2 * half("B")));
    for (int sign : new int[] {-1, 1}) {
      double x = sign < 0 ? x0 : x1;
      double y = sign < 0 ? y0 : y1;
      boundary(
          sketch,
          "L",
          sign,
          text -> sketch.across(sign * half("L"), x, y0, -28, text),
          x,
          y0,
          x,
          y1);
      boundary(
          sketch, "B", sign, text -> sketch.down(sign * half("B"), y, x0, -10, text), x0, y, x1, y);
    }
    shear(sketch, x1, y1);
    return sketch.done();
  }

  private void shear(Sketch sketch, double x1, double y1) {
    double along = Drawings.either(values.value("V_L"), values.value("V"));
    double across = Drawings.either(values.value("V_B"));
    double torsion = Drawings.either(values.value("T"));
    if (along != 0) {
      sketch.arrow(0, 0, sketch.px(44) * Math.signum(along), 0);
    }
    if (across != 0) {
      sketch.arrow(0, 0, 0, sketch.px(44) * Math.signum(across));
    }
    if (torsion != 0) {
      sketch.arrow(Sketch.arc(0, 0, sketch.px(15), 200, 470));
    }
    List<String> actions =
        Stream.of("V", "V_L", "V_B", "T")
            .map(symbol -> Drawings.actions(values, sketch, symbol))
            .filter(text -> !text.isEmpty())
            .toList();
    IntStream.range(0, actions.size())
        .forEach(
            i ->
                sketch.label(
                    x1 + sketch.px(18),
                    y1 + sketch.px(14.0 * i + 10),
                    -1,
                    actions.get(i),
                    Sketch.LOAD));
  }

  Picture section() {
    double x0 = -extent("L", "1");
    double x1 = extent("L", "2");
    double height = values.value("H");
    double depth = Math.min(values.value("h_c"), 4 * height);
    Sketch sketch = new Sketch(lang, x0, -side("L") / 5, x1, Math.max(depth, height), 380, 130);
    sketch.box(x0, 0, x1, depth, 0, Sketch.CONCRETE, Sketch.NONE);
    sketch.line(Sketch.INK, 1.5, x0, 0, x1, 0);
    sketch.line(Sketch.INK, 1.5, x0, depth, x1, depth);
    Stream.of("1", "2")
        .filter(end -> isEdge("L" + end))
        .map(end -> end.equals("1") ? x0 : x1)
        .forEach(x -> sketch.line(Sketch.INK, 1.5, x, 0, x, depth));
    double diameter = values.value("phi");
    anchorRows()
        .forEach(
            x -> {
              sketch.bar(Sketch.INK, diameter, x, 0, x, height);
              sketch.box(
                  x - diameter,
                  height - diameter / 2,
                  x + diameter,
                  height,
                  0,
                  Sketch.INK,
                  Sketch.INK);
            });
    sketch.box(-side("L") / 2, 0, side("L") / 2, values.value("t"), 0, Sketch.STEEL, Sketch.INK);
    sketch.box(
        -values.value("a_L") / 2,
        -side("L") / 5,
        values.value("a_L") / 2,
        0,
        0,
        "#ffffff",
        Sketch.ACCENT);
    sketch.down(
        0,
        depth,
        x1,
        12,
        sketch.named("h_c", values.value("h_c")) + (depth < values.value("h_c") ? " //" : ""));
    sketch.down(0, height, x0, -10, sketch.named("H", height));
    double top = -side("L") / 5;
    double axial = Drawings.either(values.value("N"));
    if (axial != 0) {
      sketch.arrow(
          0, axial > 0 ? top : top - sketch.px(34), 0, axial > 0 ? top - sketch.px(34) : top);
    }
    if (Drawings.either(values.value("M_L")) != 0) {
      sketch.arrow(Sketch.arc(0, top, sketch.px(20), 195, 345));
    }
    sketch.label(
        -sketch.px(28), top - sketch.px(26), 1, Drawings.actions(values, sketch, "N"), Sketch.LOAD);
    sketch.label(
        sketch.px(28),
        top - sketch.px(26),
        -1,
        Drawings.actions(values, sketch, "M_L", "M_B"),
        Sketch.LOAD);
    sketch.label(
        (x0 + x1) / 2,
        Math.max(depth, height) + sketch.px(16),
        0,
        sketch.say("drawing.section"),
        Sketch.INK);
    return sketch.done();
  }

  // An edge is a solid line; halfway to a neighbour is a dashed one; a far side has neither.
  private void boundary(
      Sketch sketch, String axis, int sign, Consumer<String> dimension, double... ends) {
    String name = axis + (sign < 0 ? "1" : "2");
    double distance = values.value("c_" + name);
    if (Double.isNaN(distance)) {
      return;
    }
    if (isEdge(name)) {
      sketch.line(Sketch.INK, 2, ends);
    } else {
      sketch.dashed(Sketch.INK, ends);
    }
    dimension.accept(sketch.named("c_" + name, distance) + (distance > reach() ? " //" : ""));
  }

  private boolean isEdge(String name) {
    return !Double.isNaN(values.value("c_" + name))
        && !(values.value("k_t_" + name) / 2 == values.value("c_" + name));
  }

  private DoubleStream anchorRows() {
    int rows = (int) Math.min(20, Drawings.either(values.value("n_rows"), 2));
    return IntStream.range(0, rows)
        .mapToDouble(i -> -half("L") + 2 * half("L") * i / Math.max(1, rows - 1));
  }

  private double extent(String axis, String end) {
    double distance = values.value("c_" + axis + end);
    return Double.isNaN(distance)
        ? side(axis) / 2 + reach() / 7
        : half(axis) + Math.min(distance, reach());
  }

  private double reach() {
    return REACH * Math.max(side("L"), side("B"));
  }

  private double side(String axis) {
    return Drawings.either(values.value(axis), 2 * half(axis) + values.value("h_ef"));
  }

  private double half(String axis) {
    return values.value("s_" + axis) / 2;
  }
}
