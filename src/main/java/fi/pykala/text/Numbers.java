package fi.pykala.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds numbers for display, which is the only place where they are rounded. */
public final class Numbers {
  private Numbers() {}

  /** Four significant digits, three below one, and never fewer than the whole part has. */
  public static String show(double value, Lang lang) {
    if (!Double.isFinite(value)) {
      return "–";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int digits = Math.max(Math.abs(value) < 1 ? 3 : 4, exact.precision() - exact.scale());
    return local(exact.round(new MathContext(digits)).stripTrailingZeros().toPlainString(), lang);
  }

  /** One of two compared numbers, with as many digits as it takes to tell it from the other. */
  public static String apart(double value, double other, Lang lang) {
    String shown = show(value, lang);
    return shown.equals(show(other, lang)) && Math.abs(value - other) > 1e-9 * Math.abs(other)
        ? local(exact(value), lang)
        : shown;
  }

  /** A utilisation with three decimals. One that is above 1 never reads as 1.000. */
  public static String utilisation(double value, Lang lang) {
    if (Double.isNaN(value)) {
      return "–";
    }
    return fixed(value > 1 + 1e-9 ? Math.max(value, 1.001) : value, 3, lang);
  }

  /** A number with a set count of decimals. */
  public static String fixed(double value, int decimals, Lang lang) {
    return local(
        BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString(), lang);
  }

  /** Every digit, with a decimal point and no exponent, for files. */
  public static String exact(double value) {
    return value == (long) value
        ? Long.toString((long) value)
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** A number that is already text, with the language's decimal mark. */
  public static String local(String number, Lang lang) {
    return lang == Lang.FI ? number.replace('.', ',') : number;
  }
}
