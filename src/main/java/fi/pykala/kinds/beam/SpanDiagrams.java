package fi.pykala.kinds.beam;

import fi.pykala.render.sketch.Measures;
import fi.pykala.render.sketch.Sketch;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The diagrams under a whole beam: the envelopes of its shear, its moment and its deflection. */
record SpanDiagrams(Sketch sketch, Measures values) {
  private static final int SAMPLES = 60;
  private static final int HEIGHT = 17;
  private static final int APART = 60;

  /** The most places that a curve is drawn through, beside those at which it steps. */
  private static final int DRAWN = 150;

  /** The largest and the smallest value at each of some places. */
  @SuppressWarnings("ArrayRecordComponent") // Bands are never compared.
  private record Band(double[] places, double[] most, double[] least) {}

  /** Draws them from some height downward. */
  void draw(double top) {
    Envelope envelope = values.body("envelope", Envelope.class).orElse(null);
    if (envelope == null) {
      values.body("statics", LoadedBeam.class).ifPresent(beam -> drawSingle(beam, top));
      return;
    }
    Band before = band(envelope, Loading.Effect.SHEAR_BEFORE);
    Band after = band(envelope, Loading.Effect.SHEAR_AFTER);
    Band shear =
        new Band(
            woven(before.places, after.places),
            woven(before.most, after.most),
            woven(before.least, after.least));
    diagram(top, "V", "kN", shear, -1);
    diagram(top + sketch.px(APART), "M", "kNm", band(envelope, Loading.Effect.MOMENT), 1e-3);
    values
        .body("final_loads", Envelope.class)
        .ifPresent(
            lasting ->
                diagram(
                    top + sketch.px(2 * APART),
                    "w_fin",
                    "mm",
                    band(lasting, Loading.Effect.DEFLECTION),
                    1));
  }

  // Rule folders of earlier releases have one arrangement, on two supports.
  private void drawSingle(LoadedBeam beam, double top) {
    double span = values.value("L");
    double[] places =
        Quadrature.within(
            DoubleStream.concat(
                Arrays.stream(beam.breaks(0, span)),
                IntStream.range(1, SAMPLES).mapToDouble(i -> span * i / SAMPLES)),
            0,
            span);
    double[] shears =
        Arrays.stream(places)
            .flatMap(x -> DoubleStream.of(beam.shear(x, x == 0), beam.shear(x, x < span)))
            .toArray();
    double[] moments = Arrays.stream(places).map(beam::moment).toArray();
    diagram(top, "V", "kN", new Band(woven(places, places), shears, shears), -1);
    diagram(top + sketch.px(APART), "M", "kNm", new Band(places, moments, moments), 1e-3);
  }

  private static Band band(Envelope envelope, Loading.Effect effect) {
    double[] places = envelope.loading().places();
    double[] breaks = envelope.full().breaks(places[0], places[places.length - 1]);
    int every = Math.max(1, places.length / DRAWN);
    int[] kept =
        IntStream.range(0, places.length)
            .filter(i -> i % every == 0 || Arrays.binarySearch(breaks, places[i]) >= 0)
            .toArray();
    UnaryOperator<double[]> thinned = all -> Arrays.stream(kept).mapToDouble(i -> all[i]).toArray();
    return new Band(
        thinned.apply(places),
        thinned.apply(envelope.curve(effect, 1)),
        thinned.apply(envelope.curve(effect, -1)));
  }

  private static double[] woven(double[] one, double[] other) {
    return IntStream.range(0, 2 * one.length)
        .mapToDouble(i -> i % 2 == 0 ? one[i / 2] : other[i / 2])
        .toArray();
  }

  /** The scale gives the unit, and is negative where positive values are drawn upward. */
  private void diagram(double base, String name, String unit, Band band, double scale) {
    double size =
        DoubleStream.concat(Arrays.stream(band.most), Arrays.stream(band.least))
            .map(Math::abs)
            .max()
            .orElse(0);
    double factor = size == 0 ? 0 : Math.signum(scale) * sketch.px(HEIGHT) / size;
    int last = band.places.length - 1;
    for (double[] curve : List.of(band.most, band.least)) {
      double sense =
          Arrays.equals(band.most, band.least) ? 0 : Arrays.equals(curve, band.most) ? 1 : -1;
      sketch.shape(
          Sketch.STEEL,
          Sketch.ACCENT,
          DoubleStream.concat(
                  IntStream.rangeClosed(0, last)
                      .boxed()
                      .flatMapToDouble(
                          i ->
                              DoubleStream.of(
                                  band.places[i],
                                  base + (sense * curve[i] < 0 ? 0 : factor * curve[i]))),
                  DoubleStream.of(band.places[last], base, band.places[0], base))
              .toArray());
    }
    sketch.label(band.places[0] - sketch.px(8), base, 1, name, Sketch.INK);
    for (int sense : List.of(1, -1)) {
      double[] curve = sense > 0 ? band.most : band.least;
      int peak =
          IntStream.rangeClosed(0, last)
              .boxed()
              .max(Comparator.comparingDouble(i -> sense * curve[i]))
              .orElseThrow();
      if (sense * curve[peak] > size / 50) {
        sketch.label(
            band.places[peak],
            base + factor * curve[peak] + Math.signum(factor * curve[peak]) * sketch.px(6),
            0,
            sketch.show(curve[peak] * Math.abs(scale)) + " " + unit,
            Sketch.ACCENT);
      }
    }
  }
}
