package fi.pykala.kinds.beam;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Integrates by Gauss's rule of three points, which is exact up to the fifth power. */
final class Quadrature {
  private static final double NODE = Math.sqrt(0.6);

  private Quadrature() {}

  static double of(DoubleUnaryOperator function, double from, double to) {
    double middle = (from + to) / 2;
    double half = (to - from) / 2;
    double outer =
        function.applyAsDouble(middle - NODE * half) + function.applyAsDouble(middle + NODE * half);
    return half * (5 * outer + 8 * function.applyAsDouble(middle)) / 9;
  }

  /** The same over each piece between some places, which are in order. */
  static double over(DoubleUnaryOperator function, double[] places) {
    double sum = 0;
    for (int i = 1; i < places.length; i++) {
      sum += of(function, places[i - 1], places[i]);
    }
    return sum;
  }

  /** Two ends and those of some places that lie between them, in order and each once. */
  static double[] within(DoubleStream places, double from, double to) {
    double[] all =
        DoubleStream.concat(DoubleStream.of(from, to), places.filter(x -> x > from && x < to))
            .toArray();
    Arrays.sort(all);
    int size = 1;
    for (int i = 1; i < all.length; i++) {
      if (all[i] != all[size - 1]) {
        all[size++] = all[i];
      }
    }
    return Arrays.copyOf(all, size);
  }
}
