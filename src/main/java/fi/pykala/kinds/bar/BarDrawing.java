package fi.pykala.kinds.bar;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.render.sketch.Measures;
import fi.pykala.render.sketch.Picture;
import fi.pykala.render.sketch.Sketch;
import fi.pykala.rulebook.lang.SymbolName;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Bars, laps, link ends and loaded areas. */
final class BarDrawing {
  private static final Map<String, Integer> TURNS = Map.of("bend", 90, "hook", 150, "loop", 180);

  /** The pixels of the dashed line that stands for a tail of unknown length. */
  private static final int OPEN_END = 16;

  private BarDrawing() {}

  /**
   * The bar, unless its length or its bend is not known. Its tail is drawn as far as it was given.
   */
  static Optional<Picture> bar(Measures values, Lang lang, boolean lapped) {
    boolean isBent = TURNS.containsKey(values.word("shape"));
    double radius = isBent ? (values.value("phi_m") + values.value("phi")) / 2 : 0;
    double length =
        Math.max(values.value(values.has("l") ? "l" : "l_required"), radius + values.value("phi"));
    return Double.isNaN(length)
        ? Optional.empty()
        : Optional.of(bar(values, lang, lapped, length, radius));
  }

  private static Picture bar(
      Measures values, Lang lang, boolean lapped, double length, double radius) {
    double diameter = values.value("phi");
    String shape = values.word("shape");
    double tail = values.orZero("l_tail_in");
    double rise = Math.max(2 * radius + tail, length / 8);
    double apart = lapped ? diameter + values.orZero("a_gap") : 0;
    double bottom = apart + (lapped ? rise : rise / 2);
    Sketch sketch = new Sketch(lang, -length / 3, -rise, length * 4 / 3, bottom, 330, 140);
    sketch.box(
        lapped ? -length / 3 : 0,
        -rise,
        lapped ? length * 4 / 3 : length + rise / 4,
        bottom,
        0,
        Sketch.CONCRETE,
        Sketch.NONE);
    double[] path = path(shape, -length / 3, length, radius, diameter, tail);
    sketch.bar(Sketch.ACCENT, diameter, path);
    if (radius > 0 && !shape.equals("loop") && !values.has("l_tail_in")) {
      double[] onward = path(shape, -length / 3, length, radius, diameter, sketch.px(OPEN_END));
      sketch.dashed(Sketch.ACCENT, Arrays.copyOfRange(onward, onward.length - 4, onward.length));
    }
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
    if (values.has("phi_t")) {
      sketch.circle(
          Math.min(length * 0.7, length - radius),
          -(diameter + values.value("phi_t")) / 2,
          values.value("phi_t") / 2,
          Sketch.STEEL,
          Sketch.INK);
    }
    boolean given = values.has("l");
    sketch.across(
        0,
        length,
        bottom,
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
    boolean pulled = values.word("action").equals("tension");
    sketch.arrow(pulled ? near : near - sketch.px(44), 0, pulled ? near - sketch.px(44) : near, 0);
    sketch.label(
        near, -sketch.px(14), 1, sketch.named("F_td", values.value("F_td")) + " kN", Sketch.LOAD);
    return sketch.done();
  }

  /**
   * A link's end, unless its tail is not known. No input gives the bend, so that has no dimension.
   */
  static Optional<Picture> link(Measures values, Lang lang) {
    double diameter = values.value("phi");
    double tail = values.value(values.has("l_tail") ? "l_tail" : "l_required");
    if (Double.isNaN(tail)) {
      return Optional.empty();
    }
    double radius = 2.5 * diameter;
    Sketch sketch = new Sketch(lang, 0, -2 * radius - tail, tail + 6 * radius, radius, 240, 130);
    double[] path = path(values.word("shape"), 0, tail + 5 * radius, radius, diameter, tail);
    sketch.bar(Sketch.ACCENT, diameter, path);
    sketch.circle(tail + 4 * radius - diameter / 2, -radius, diameter, Sketch.STEEL, Sketch.INK);
    sketch.label(
        path[path.length - 2],
        path[path.length - 1] - sketch.px(16),
        0,
        sketch.say("drawing.tail", tail),
        Sketch.INK);
    sketch.label(0, radius + sketch.px(8), -1, sketch.named("φ", diameter), Sketch.ACCENT);
    return Optional.of(sketch.done());
  }

  static Picture bearing(Measures values, Lang lang, String side) {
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
    sketch.label(sketch.px(8), -sketch.px(38), -1, values.actions(sketch, "F"), Sketch.LOAD);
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

  /** The bars across the member, with their covers and spacing, if those are given. */
  static Optional<Picture> section(Measures values, Lang lang) {
    double diameter = values.value("phi");
    double below = values.value("c");
    double beside = values.value("c_1");
    double gap = values.value("a");
    double width = 2 * (beside + diameter) + gap;
    double height = below + 3 * diameter;
    if (Double.isNaN(width + height)) {
      return Optional.empty();
    }
    Sketch sketch = new Sketch(lang, 0, -height, width, 0, 120, 90);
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
    sketch.down(-below, 0, width, 8, sketch.named("c", below));
    sketch.across(0, beside, 0, 10, sketch.named("c_1", beside));
    sketch.across(beside + diameter, beside + diameter + gap, -height, -8, sketch.named("a", gap));
    return Optional.of(sketch.done());
  }
}
