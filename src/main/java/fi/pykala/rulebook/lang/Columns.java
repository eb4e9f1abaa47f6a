package fi.pykala.rulebook.lang;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The functions of a list's column, in which a missing value is NaN. */
public final class Columns implements Mechanics {
  public static double total(double[] column) {
    return Arrays.stream(column).sum();
  }

  public static double largest(double[] column) {
    return Arrays.stream(column).max().orElse(Double.NaN);
  }

  public static double smallest(double[] column) {
    return Arrays.stream(column).min().orElse(Double.NaN);
  }

  /** The smallest amount by which an item of one column exceeds that of another. */
  public static double leastExcess(double[] column, double[] other) {
    return IntStream.range(0, column.length)
        .mapToDouble(i -> column[i] - other[i])
        .min()
        .orElse(Double.NaN);
  }

  public static double blanks(double[] column) {
    return (double) Arrays.stream(column).filter(Double::isNaN).count();
  }
}
