package fi.pykala.rulebook.lang;

import java.util.Arrays;

/** The functions of a list's column, in which a missing value is NaN. */
public final class Columns implements Mechanics {
  public static double total(double[] column) {
    return Arrays.stream(column).sum();
  }

  public static double largest(double[] column) {
    return Arrays.stream(column).max().orElse(Double.NaN);
  }

  public static double blanks(double[] column) {
    return (double) Arrays.stream(column).filter(Double::isNaN).count();
  }
}
