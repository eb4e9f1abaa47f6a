package fi.pykala.authoring.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds the numbers that a search makes up. */
public final class Digits {
  /** As many digits as a comparison can tell apart. */
  public static final int ALL = 14;

  private Digits() {}

  /** The nearest number that has so many significant digits. */
  public static double rounded(double value, int digits) {
    return rounded(value, digits, RoundingMode.HALF_EVEN);
  }

  static double rounded(double value, int digits, RoundingMode mode) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(digits, mode)).doubleValue()
        : 0;
  }

  /** The number with the fewest digits that is within some distance of a value. */
  public static double roundest(double value, double within) {
    if (Math.abs(value) <= within) {
      return 0;
    }
    for (int digits = 1; digits < ALL; digits++) {
      if (Math.abs(rounded(value, digits) - value) <= within) {
        return rounded(value, digits);
      }
    }
    return value;
  }
}
