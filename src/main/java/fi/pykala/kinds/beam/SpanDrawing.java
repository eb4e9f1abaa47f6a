package fi.pykala.kinds.beam;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.render.sketch.Measures;
import fi.pykala.render.sketch.Picture;
import fi.pykala.render.sketch.Sketch;
import fi.pykala.result.DetailResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A whole beam with its cuts and their utilisations, the places for a new hole, and its shear and
 * moment diagrams.
 */
final class SpanDrawing {
  private static final int SAMPLES = 60;
  private static final int DIAGRAM = 20;
  private static final int LABEL = 52;
  private static final String ZONE = "#bfe3c8";
  private final Measures values;
  private final Lang lang;
  private final Sketch sketch;
  private final double span;
  private final double depth;
  private final double end;

  SpanDrawing(Measures values, Lang lang) {
    this.lang = lang;
    this.values = values;
    span = values.value("L");
    depth = values.value("h");
    end = values.value("l_s") / 2;
    sketch = new Sketch(lang, -end, 0, span + end, depth, 520, 90);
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
              sketch.label(
                  span, depth + sketch.px(44), 1, sketch.say("drawing.zones"), Sketch.BARS);
            });
    cuts();
    sketch.across(0, span, depth, 34, sketch.named("L", span));
    sketch.down(0, depth, -end, -8, sketch.named("h", depth));
    sketch.label(
        span + end + sketch.px(6), depth / 2, -1, sketch.named("b", values.value("b")), Sketch.INK);
    SimpleBeam beam = values.body("statics", SimpleBeam.class).orElse(null);
    if (beam != null) {
      loads();
      double[] places =
          DoubleStream.concat(
                  Arrays.stream(beam.breaks(0, span)),
                  IntStream.range(1, SAMPLES).mapToDouble(i -> span * i / SAMPLES))
              .sorted()
              .distinct()
              .toArray();
      diagram(
          depth + sketch.px(74),
          "V",
          "kN",
          Arrays.stream(places)
              .flatMap(x -> DoubleStream.of(x, beam.shear(x, x == 0), x, beam.shear(x, x < span)))
              .toArray(),
          -1);
      diagram(
          depth + sketch.px(122),
          "M",
          "kNm",
          Arrays.stream(places).flatMap(x -> DoubleStream.of(x, beam.moment(x) / 1000)).toArray(),
          1);
    }
    return sketch.done();
  }

  // The corners of one end, with any notch: from the bottom to the top at the left, and back at the
  // right.
  private DoubleStream end(String name, double line, int inward) {
    double cut = values.orZero("h_n_" + name);
    double corner = line + inward * values.orZero("x_" + name);
    double taper = corner + inward * cut * values.orZero("i_" + name);
    double face = line - inward * end;
    boolean below = cut > 0 && values.word("side_" + name).equals("support");
    double[] corners =
        below
            ? new double[] {taper, depth, corner, depth - cut, face, depth - cut, face, 0}
            : new double[] {face, depth, face, cut, corner, cut, taper, 0};
    double seat = below ? depth - cut : depth;
    sketch.about(
        "l_s",
        () ->
            sketch.shape(
                Sketch.STEEL,
                Sketch.INK,
                line,
                seat,
                line - sketch.px(6),
                seat + sketch.px(10),
                line + sketch.px(6),
                seat + sketch.px(10)));
    return IntStream.range(0, corners.length)
        .mapToDouble(i -> corners[inward > 0 ? i : corners.length - 2 - i / 2 * 2 + i % 2]);
  }

  // Where labels would collide, the worse cut has one.
  private void cuts() {
    List<Double> labelled = new ArrayList<>();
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
      if (labelled.stream().allMatch(other -> Math.abs(other - x) > sketch.px(LABEL))) {
        labelled.add(x);
        sketch.label(
            x,
            depth + sketch.px(isHole ? 9 : 17),
            0,
            isHole ? each.member().name().in(lang) : "",
            colour);
        sketch.label(
            x,
            depth + sketch.px(22),
            0,
            (each.passes() ? "" : "✗ ") + Numbers.utilisation(each.result().utilisation(), lang),
            colour);
      }
    }
  }

  private void loads() {
    double even = values.value("q");
    if (even != 0) {
      IntStream.rangeClosed(0, DIAGRAM).forEach(i -> arrow(span * i / DIAGRAM, even, 0.8, 11));
      sketch.line(Sketch.LOAD, 0.8, 0, -sketch.px(12), span, -sketch.px(12));
      sketch.label(-end, -sketch.px(20), 0, values.actions(sketch, "q"), Sketch.LOAD);
    }
    List<Double> labelled = new ArrayList<>();
    for (int i = 1; values.has("F_" + i); i++) {
      double x = values.value("x_" + i);
      arrow(x, values.value("F_" + i), 1.6, 29);
      if (labelled.stream().allMatch(other -> Math.abs(other - x) > sketch.px(LABEL))) {
        labelled.add(x);
        sketch.label(
            x, -sketch.px(37), 0, sketch.show(values.value("F_" + i)) + " kN", Sketch.LOAD);
      }
    }
  }

  private void arrow(double x, double force, double width, double length) {
    double near = -sketch.px(1);
    double far = near - sketch.px(length);
    sketch.arrow(Sketch.LOAD, width, x, force > 0 ? far : near, x, force > 0 ? near : far);
  }

  // Shear is drawn positive upward, and moment on the side of its tension.
  private void diagram(double base, String name, String unit, double[] points, int down) {
    int peak =
        IntStream.range(0, points.length / 2)
            .mapToObj(i -> 2 * i + 1)
            .max(Comparator.comparingDouble(i -> Math.abs(points[i])))
            .orElseThrow();
    double factor = points[peak] == 0 ? 0 : down * sketch.px(DIAGRAM) / Math.abs(points[peak]);
    sketch.shape(
        Sketch.STEEL,
        Sketch.ACCENT,
        DoubleStream.concat(
                IntStream.range(0, points.length)
                    .mapToDouble(i -> i % 2 == 0 ? points[i] : base + factor * points[i]),
                DoubleStream.of(span, base, 0, base))
            .toArray());
    sketch.label(-sketch.px(8), base, 1, name, Sketch.INK);
    sketch.label(
        points[peak - 1],
        base + factor * points[peak] + Math.signum(factor * points[peak]) * sketch.px(7),
        0,
        sketch.show(points[peak]) + " " + unit,
        Sketch.ACCENT);
  }
}
