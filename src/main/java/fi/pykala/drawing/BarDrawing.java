package fi.pykala.drawing;

import fi.pykala.formula.SymbolName;
import fi.pykala.result.Calculation;
import fi.pykala.text.Lang;
import fi.pykala.text.Numbers;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Bars, laps, link ends and loaded areas. */
final class BarDrawing {
  private static final Map<String, Integer> TURNS = Map.of("bend", 90, "hook", 150, "loop", 180);

  private BarDrawing() {}

  static Picture bar(Calculation values, Lang lang, boolean lapped) {
    double diameter = values.value("phi");
    String shape = values.scope().text("shape");
    double radius =
        TURNS.containsKey(shape)
            ? (Drawings.either(values.value("phi_m"), 4 * diameter) + diameter) / 2
            : 0;
    double length =
        Math.max(
            Drawings.either(values.value("l"), values.value("l_required"), 20 * diameter),
            radius + diameter);
    double tail = Drawings.either(values.value("l_tail"), 5 * diameter);
    double rise = Math.max(2 * radius + tail, length / 8);
    double apart = lapped ? diameter + Drawings.either(values.value("a_gap")) : 0;
    Sketch sketch =
        new Sketch(
            lang, -length / 3, -rise, length * 4 / 3, apart + (lapped ? rise : rise / 2), 330, 140);
    sketch.box(
        lapped ? -length / 3 : 0,
        -rise,
        lapped ? length * 4 / 3 : length + rise / 4,
        apart + (lapped ? rise : rise / 2),
        0,
        Sketch.CONCRETE,
        Sketch.NONE);
    double[] path = path(shape, -length / 3, length, radius, diameter, tail);
    sketch.bar(Sketch.ACCENT, diameter, path);
    if (lapped) {
      sketch.bar(
          Sketch.INK,
          diameter,
          IntStream.range(0, path.length)
              .mapToDouble(i -> (i % 2 == 0 ? length : apart) - path[i])
              .toArray());
    } else {
      sketch.dashed(Sketch.INK, 0, -rise, 0, rise / 2);
    }
    if (!Double.isNaN(values.value("phi_t"))) {
      sketch.circle(
          Math.min(length * 0.7, length - radius),
          -(diameter + values.value("phi_t")) / 2,
          values.value("phi_t") / 2,
          Sketch.STEEL,
          Sketch.INK);
    }
    boolean given = !Double.isNaN(values.value("l"));
    sketch.across(
        0,
        length,
        apart + (lapped ? rise : rise / 2),
        12,
        sketch.named(
            given ? "l" : SymbolName.of("l_required", lang).plain(),
            given ? length : Math.ceil(Numbers.level(values.value("l_required")))));
    sketch.label(
        length / 2,
        -rise - sketch.px(12),
        0,
        sketch.named("φ", diameter)
            + (radius > 0 ? "; " + sketch.named("φ_m", values.value("phi_m")) : ""),
        Sketch.ACCENT);
    double near = -length / 3 - sketch.px(6);
    boolean pulled = values.scope().text("action").equals("tension");
    sketch.arrow(pulled ? near : near - sketch.px(44), 0, pulled ? near - sketch.px(44) : near, 0);
    sketch.label(
        near, -sketch.px(14), 1, sketch.named("F_td", values.value("F_td")) + " kN", Sketch.LOAD);
    return sketch.done();
  }

  static Picture link(Calculation values, Lang lang) {
    double diameter = values.value("phi");
    double tail = Drawings.either(values.value("l_tail"), values.value("l_required"), 5 * diameter);
    double radius = 2.5 * diameter;
    Sketch sketch = new Sketch(lang, 0, -2 * radius - tail, tail + 6 * radius, radius, 240, 130);
    double[] path =
        path(values.scope().text("shape"), 0, tail + 5 * radius, radius, diameter, tail);
    sketch.bar(Sketch.ACCENT, diameter, path);
    sketch.circle(tail + 4 * radius - diameter / 2, -radius, diameter, Sketch.STEEL, Sketch.INK);
    sketch.label(
        path[path.length - 2],
        path[path.length - 1] - sketch.px(16),
        0,
        sketch.say(
            "drawing.tail",
            Drawings.either(values.value("l_tail"), values.value("l_required")) == 0
                ? Double.NaN
                : tail),
        Sketch.INK);
    sketch.label(0, radius + sketch.px(8), -1, sketch.named("φ", diameter), Sketch.ACCENT);
    return sketch.done();
  }

  static Picture bearing(Calculation values, Lang lang, String side) {
    double loaded = values.value(side + "_0");
    double wide = values.value(side + "_1");
    double depth = values.value("h");
    double spread = loaded * values.value("k_spread");
    Sketch sketch = new Sketch(lang, -wide / 2, 0, wide / 2, depth, 230, 110);
    sketch.box(-wide / 2, 0, wide / 2, depth, 0, Sketch.CONCRETE, Sketch.INK);
    sketch.box(-loaded / 2, -sketch.px(5), loaded / 2, 0, 0, Sketch.STEEL, Sketch.INK);
    DoubleStream.of(-0.5, 0.5)
        .forEach(sign -> sketch.dashed(Sketch.ACCENT, sign * loaded, 0, sign * spread, depth));
    sketch.arrow(0, -sketch.px(46), 0, -sketch.px(6));
    sketch.label(
        sketch.px(8), -sketch.px(38), -1, Drawings.actions(values, sketch, "F"), Sketch.LOAD);
    sketch.label(
        -loaded / 2 - sketch.px(4),
        -sketch.px(12),
        1,
        sketch.named(side + "_0", loaded),
        Sketch.INK);
    sketch.across(-wide / 2, wide / 2, depth, 12, sketch.named(side + "_1", wide));
    sketch.down(0, depth, wide / 2, 12, sketch.named("h", depth));
    return sketch.done();
  }

  // The centre line of a bar along y = 0 whose outside ends at the given x, turning upward.
  private static double[] path(
      String shape, double start, double end, double radius, double diameter, double tail) {
    Integer turn = TURNS.get(shape);
    if (turn == null) {
      return new double[] {start, 0, end, 0};
    }
    double centre = end - diameter / 2 - radius;
    double[] arc = Sketch.arc(centre, -radius, radius, 90, 90 - turn);
    double last = shape.equals("loop") ? centre - start : tail;
    double[] tip = {
      arc[arc.length - 2] + last * Math.cos(Math.toRadians(turn)),
      arc[arc.length - 1] - last * Math.sin(Math.toRadians(turn))
    };
    return Stream.of(new double[] {start, 0}, arc, tip).flatMapToDouble(Arrays::stream).toArray();
  }

  /** The bars across the member, with their covers and spacing, as far as those are given. */
  static Picture section(Calculation values, Lang lang) {
    double diameter = values.value("phi");
    double below = Drawings.either(values.value("c"), 2 * diameter);
    double beside = Drawings.either(values.value("c_1"), 2 * diameter);
    double gap = Drawings.either(values.value("a"), 3 * diameter);
    double width = 2 * (beside + diameter) + gap;
    double height = below + 3 * diameter;
    Sketch sketch = new Sketch(lang, 0, -height, width, 0, 120, 90);
    if (Stream.of("c", "c_1", "a").allMatch(symbol -> Double.isNaN(values.value(symbol)))) {
      return sketch.done();
    }
    sketch.box(0, -height, width, 0, 0, Sketch.CONCRETE, Sketch.NONE);
    sketch.line(Sketch.INK, 1.5, 0, -height, 0, 0, width, 0);
    DoubleStream.of(beside, beside + diameter + gap)
        .forEach(
            x ->
                sketch.circle(
                    x + diameter / 2,
                    -below - diameter / 2,
                    diameter / 2,
                    Sketch.ACCENT,
                    Sketch.ACCENT));
    if (!Double.isNaN(values.value("c"))) {
      sketch.down(-below, 0, width, 8, sketch.named("c", below));
    }
    if (!Double.isNaN(values.value("c_1"))) {
      sketch.across(0, beside, 0, 10, sketch.named("c_1", beside));
    }
    if (!Double.isNaN(values.value("a"))) {
      sketch.across(
          beside + diameter, beside + diameter + gap, -height, -8, sketch.named("a", gap));
    }
    return sketch.done();
  }
}
