package fi.pykala.kinds.beam;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Every arrangement of a loading, in which each piece has its low or its high weight. The worst of
 * an effect takes each piece at whichever is worse, so no arrangement has to be listed.
 */
public final class Envelope {
  /** A moment below this, in kN·mm, is what rounding leaves of none. */
  private static final double ROUNDING = 1e-6;

  private final Loading loading;
  private final double[] low;
  private final double[] high;

  private Envelope(Loading loading, double[] low, double[] high) {
    this.loading = loading;
    this.low = low;
    this.high = high;
  }

  /** An envelope whose weights are functions of the term. A load case given whole has both at 1. */
  Envelope(Loading loading, IntToDoubleFunction low, IntToDoubleFunction high) {
    this(loading, weights(loading, low), weights(loading, high));
  }

  private static double[] weights(Loading loading, IntToDoubleFunction ofTerm) {
    return loading.pieces().stream()
        .mapToDouble(piece -> piece.term() < 0 ? 1 : ofTerm.applyAsDouble(piece.term()))
        .toArray();
  }

  /** The same with each term's weights multiplied. */
  Envelope times(IntToDoubleFunction factor) {
    double[] factors = weights(loading, factor);
    return new Envelope(
        loading,
        IntStream.range(0, low.length).mapToDouble(i -> low[i] * factors[i]).toArray(),
        IntStream.range(0, low.length).mapToDouble(i -> high[i] * factors[i]).toArray());
  }

  /** The same with other weights for the terms that a test picks. */
  Envelope with(IntPredicate picked, IntToDoubleFunction least, IntToDoubleFunction most) {
    Envelope other = new Envelope(loading, low.clone(), high.clone());
    for (int i = 0; i < low.length; i++) {
      int term = loading.pieces().get(i).term();
      if (term >= 0 && picked.test(term)) {
        other.low[i] = least.applyAsDouble(term);
        other.high[i] = most.applyAsDouble(term);
      }
    }
    return other;
  }

  Loading loading() {
    return loading;
  }

  double weight(int piece, boolean isHigh) {
    return isHigh ? high[piece] : low[piece];
  }

  /** The beam with every piece at its high weight. */
  LoadedBeam full() {
    return loading.weighted(high);
  }

  /** The largest or, with the sense -1, the smallest reaction of a support. */
  double reaction(int support, double sense) {
    return worst(piece -> loading.pieces().get(piece).beam().reaction(support), sense);
  }

  private double worst(IntToDoubleFunction effect, double sense) {
    double sum = 0;
    for (int piece = 0; piece < low.length; piece++) {
      double own = effect.applyAsDouble(piece);
      sum += own * weight(piece, sense * own > 0);
    }
    return sum;
  }

  /** The largest or the smallest value of an effect at each of the loading's places. */
  double[] curve(Loading.Effect effect, double sense) {
    double[][] values = loading.of(effect);
    double[] curve = new double[loading.places().length];
    for (int piece = 0; piece < low.length; piece++) {
      for (int i = 0; i < curve.length; i++) {
        curve[i] += values[piece][i] * weight(piece, sense * values[piece][i] > 0);
      }
    }
    return curve;
  }

  /** The largest size of an effect in one sense between two places, or 0. */
  double peak(Loading.Effect effect, double from, double to, double sense) {
    double[] curve = curve(effect, sense);
    return Math.max(0, sense * curve[worstPlace(curve, from, to, sense)]);
  }

  /**
   * The same for the moment, exactly: that of the arrangement which is worst at one of the places.
   */
  double peakMoment(double from, double to, double sense) {
    int at = worstPlace(curve(Loading.Effect.MOMENT, sense), from, to, sense);
    double[][] moments = loading.of(Loading.Effect.MOMENT);
    double[] weights =
        IntStream.range(0, low.length)
            .mapToDouble(piece -> weight(piece, sense * moments[piece][at] > 0))
            .toArray();
    double peak = loading.weighted(weights).peakMoment(from, to, sense);
    return peak < ROUNDING ? 0 : peak;
  }

  private int worstPlace(double[] curve, double from, double to, double sense) {
    double[] places = loading.places();
    int worst = -1;
    for (int i = 0; i < places.length; i++) {
      if (places[i] >= from
          && places[i] <= to
          && (worst < 0 || sense * curve[i] > sense * curve[worst])) {
        worst = i;
      }
    }
    return worst;
  }
}
