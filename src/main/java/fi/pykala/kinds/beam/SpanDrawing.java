package fi.pykala.kinds.beam;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.render.sketch.Measures;
import fi.pykala.render.sketch.Picture;
import fi.pykala.render.sketch.Sketch;
import fi.pykala.result.DetailResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A whole beam with its cuts and their utilisations, the places for a new hole, and its diagrams.
 */
final class SpanDrawing {
  private static final int ARROWS = 24;
  private static final int LABEL = 70;
  private static final int ROW = 24;
  private static final int MOST_ROWS = 4;
  private static final String ZONE = "#bfe3c8";
  private final Measures values;
  private final Lang lang;
  private final Sketch sketch;
  private final double span;
  private final double depth;
  private final double[] supports;

  /** The places of the beam's two ends. */
  private final double first;

  private final double last;

  SpanDrawing(Measures values, Lang lang) {
    this.lang = lang;
    this.values = values;
    span = values.value("L");
    depth = values.value("h");
    supports =
        values.body("frame", Frame.class).map(Frame::supports).orElse(new double[] {0, span});
    first = -Math.max(values.value("l_s") / 2, values.orZero("l_over_A"));
    last = span + Math.max(values.value("l_s") / 2, values.orZero("l_over_B"));
    sketch = new Sketch(lang, first, 0, last, depth, 520, 90);
  }

  Picture draw() {
    sketch.shape(
        Sketch.WOOD, Sketch.INK, DoubleStream.concat(end("A", 0, 1), end("B", span, -1)).toArray());
    values
        .result()
        .zones()
        .ifPresent(
            zones -> {
              zones
                  .ranges()
                  .forEach(
                      range ->
                          sketch.box(
                              range.from() - sketch.px(0.5),
                              sketch.px(1),
                              range.to() + sketch.px(0.5),
                              depth - sketch.px(1),
                              0,
                              ZONE,
                              Sketch.NONE));
            });
    int below = 21 + ROW * Math.max(1, cuts());
    for (int i = 0; i < supports.length; i++) {
      if (i > 0 && i < supports.length - 1) {
        seat(supports[i], depth);
      }
      if (i > 0) {
        sketch.across(
            supports[i - 1],
            supports[i],
            depth,
            below,
            sketch.named(supports.length == 2 ? "L" : "L_" + i, supports[i] - supports[i - 1]));
      }
    }
    if (values.has("l_over_A")) {
      sketch.across(first, 0, depth, below, sketch.show(-first));
    }
    if (values.has("l_over_B")) {
      sketch.across(span, last, depth, below, sketch.show(last - span));
    }
    if (values.result().zones().isPresent()) {
      sketch.label(
          span, depth + sketch.px(below + 12), 1, sketch.say("drawing.zones"), Sketch.BARS);
    }
    sketch.down(0, depth, first, -8, sketch.named("h", depth));
    sketch.label(
        last + sketch.px(6), depth / 2, -1, sketch.named("b", values.value("b")), Sketch.INK);
    restraints("s_top", sketch.px(1.5));
    restraints("s_bottom", depth - sketch.px(1.5));
    if (values.body("statics", LoadedBeam.class).isPresent()) {
      loads();
      new SpanDiagrams(sketch, values).draw(depth + sketch.px(below + 45));
    }
    return sketch.done();
  }

  // The input gives their spacing and not their places, so the marks start from the first support.
  private void restraints(String symbol, double y) {
    double spacing = values.value(symbol);
    if (spacing < sketch.px(5)) {
      sketch.about(symbol, () -> sketch.line(Sketch.BARS, 2, first, y, last, y));
    } else if (spacing > 0) {
      sketch.about(
          symbol,
          () ->
              IntStream.rangeClosed(
                      (int) Math.ceil(first / spacing), (int) Math.floor(last / spacing))
                  .forEach(
                      i ->
                          sketch.circle(i * spacing, y, sketch.px(1.6), Sketch.BARS, Sketch.NONE)));
    }
  }

  private void seat(double x, double y) {
    sketch.about("l_s", () -> sketch.support(x, y));
  }

  // The corners of one end, with any notch: from the bottom to the top at the left, and back at the
  // right.
  private DoubleStream end(String name, double line, int inward) {
    double cut = values.orZero("h_n_" + name);
    double corner = line + inward * values.orZero("x_" + name);
    double taper = corner + inward * cut * values.orZero("i_" + name);
    double face = inward > 0 ? first : last;
    boolean below = cut > 0 && values.word("side_" + name).equals("support");
    double[] corners =
        below
            ? new double[] {taper, depth, corner, depth - cut, face, depth - cut, face, 0}
            : new double[] {face, depth, face, cut, corner, cut, taper, 0};
    seat(line, below ? depth - cut : depth);
    return IntStream.range(0, corners.length)
        .mapToDouble(i -> corners[inward > 0 ? i : corners.length - 2 - i / 2 * 2 + i % 2]);
  }

  /** Draws the cuts, and gives the number of rows that their labels take. The worst come first. */
  private int cuts() {
    List<List<Double>> rows =
        Stream.<List<Double>>generate(ArrayList::new).limit(MOST_ROWS).toList();
    Comparator<DetailResult.Included> worstFirst =
        Comparator.comparing((DetailResult.Included each) -> each.result().status())
            .thenComparingDouble(each -> -each.result().utilisation());
    for (DetailResult.Included each :
        values.result().members().stream().sorted(worstFirst).toList()) {
      Measures cut = values.of(each.result());
      boolean isHole = cut.has("x_start");
      double x = isHole ? cut.value("x_c") : cut.value("number") == 1 ? 0 : span;
      String colour = each.passes() ? Sketch.INK : Sketch.LOAD;
      if (isHole) {
        double radius =
            cut.word("shape").equals("round") ? cut.value("l_hole") / 2 : cut.value("r");
        sketch.about(
            each.member().path(),
            () ->
                sketch.box(
                    cut.value("x_start"),
                    cut.value("h_ro"),
                    cut.value("x_end"),
                    cut.value("h_ro") + cut.value("h_hole"),
                    radius,
                    Sketch.WHITE,
                    colour));
      }
      int row =
          IntStream.range(0, MOST_ROWS)
              .filter(
                  i ->
                      rows.get(i).stream()
                          .allMatch(other -> Math.abs(other - x) > sketch.px(LABEL + 15)))
              .findFirst()
              .orElse(-1);
      if (row >= 0) {
        rows.get(row).add(x);
        sketch.label(x, depth + sketch.px(17 + ROW * row), 0, sizeOf(cut, isHole), colour);
        sketch.label(
            x,
            depth + sketch.px(28 + ROW * row),
            0,
            (isHole ? each.member().name().in(lang) + ": " : "")
                + (each.passes() ? "" : "✗ ")
                + Numbers.utilisation(each.result().utilisation(), lang),
            colour);
      }
    }
    return (int) rows.stream().filter(row -> !row.isEmpty()).count();
  }

  private void loads() {
    double even = values.value("q");
    if (even != 0) {
      comb(values.has("l_over_A") ? first : 0, values.has("l_over_B") ? last : span, even, 0);
      sketch.label(
          first - sketch.px(6), -sketch.px(14), 1, values.actions(sketch, "q"), Sketch.LOAD);
    }
    List<Double> labelled = new ArrayList<>();
    for (int i = 1; values.has("x_from_" + i); i++) {
      double middle = (values.value("x_from_" + i) + values.value("x_to_" + i)) / 2;
      comb(values.value("x_from_" + i), values.value("x_to_" + i), values.value("q_" + i), 14);
      if (labelled.stream().allMatch(other -> Math.abs(other - middle) > sketch.px(LABEL))) {
        labelled.add(middle);
        sketch.label(
            middle, -sketch.px(37), 0, sketch.show(values.value("q_" + i)) + " kN/m", Sketch.LOAD);
      }
    }
    Map<Double, Double> points = new LinkedHashMap<>();
    for (int i = 1; values.has("F_" + i); i++) {
      double x = values.value("x_" + i);
      points.merge(x, values.value("F_" + i), Double::sum);
    }
    int length = labelled.isEmpty() ? 29 : 43;
    labelled.clear();
    points.forEach(
        (x, force) -> {
          arrow(x, force, 1.6, 1, length);
          if (labelled.stream().allMatch(other -> Math.abs(other - x) > sketch.px(LABEL))) {
            labelled.add(x);
            sketch.label(x, -sketch.px(length + 8), 0, sketch.show(force) + " kN", Sketch.LOAD);
          }
        });
  }

  /** A line load, so many pixels above the beam. */
  private void comb(double from, double to, double force, double raised) {
    int count = (int) Math.max(1, Math.round(ARROWS * (to - from) / (last - first)));
    IntStream.rangeClosed(0, count)
        .forEach(i -> arrow(from + (to - from) * i / count, force, 0.8, raised + 1, 11));
    sketch.line(Sketch.LOAD, 0.8, from, -sketch.px(raised + 12), to, -sketch.px(raised + 12));
  }

  /** A cut's size and place. */
  private String sizeOf(Measures cut, boolean isHole) {
    if (!isHole) {
      return sketch.show(cut.value("h_n")) + " × " + sketch.show(cut.value("x"));
    }
    String size =
        cut.word("shape").equals("round")
            ? "Ø" + sketch.show(cut.value("l_hole"))
            : sketch.show(cut.value("l_hole")) + " × " + sketch.show(cut.value("h_hole"));
    return size + ", x = " + sketch.show(cut.value("x_c"));
  }

  private void arrow(double x, double force, double width, double raised, double length) {
    double near = -sketch.px(raised);
    double far = near - sketch.px(length);
    sketch.arrow(Sketch.LOAD, width, x, force > 0 ? far : near, x, force > 0 ? near : far);
  }
}
