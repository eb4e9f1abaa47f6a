package fi.pykala.base.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.DoubleStream;

/** Rounds numbers for display, which is the only place where they are rounded. */
public final class Numbers {
  /** Far past any engineering meaning, and short of what floating point gets wrong. */
  private static final int DIGITS = 12;

  private static final int TYPED_DIGITS = 7;
  private static final double QUICK_LEAST = 1e-6;
  private static final double QUICK_MOST = 9999;
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

  private Numbers() {}

  /**
   * A number, and the way in which it may be rounded.
   *
   * @param digits how many of its digits matter
   */
  public record Figure(double value, RoundingMode mode, Digits digits) {
    /** A number that may have been typed, and is else rounded to the nearest. */
    public static Figure of(double value) {
      return new Figure(value, RoundingMode.HALF_UP, Digits.TYPED);
    }

    private BigDecimal shown(int extra) {
      BigDecimal whole = BigDecimal.valueOf(level(value)).stripTrailingZeros();
      if (digits == Digits.WHOLE && extra == 0) {
        return whole.setScale(0, mode);
      }
      return digits == Digits.TYPED && whole.precision() <= TYPED_DIGITS
          ? whole
          : rounded(level(value), extra, mode);
    }
  }

  /** All that could have been typed, the usual four, or those of the whole part. */
  public enum Digits {
    TYPED,
    USUAL,
    WHOLE
  }

  /** Four significant digits, three below one, and never fewer than the whole part has. */
  public static String show(double value, Lang lang) {
    double size = Math.abs(value);
    if (size >= QUICK_LEAST && size < QUICK_MOST) {
      int power = (int) Math.floor(Math.log10(size));
      int decimals = power < 0 ? 2 - power : 3 - power;
      double scaled = size * POWERS[decimals];
      // Only a value that is all but halfway needs its exact digits.
      if (Math.abs(scaled - Math.floor(scaled) - 0.5) > QUICK_LEAST) {
        long digits = Math.round(scaled);
        for (; decimals > 0 && digits % 10 == 0; decimals--) {
          digits /= 10;
        }
        return spelt(value < 0 ? -digits : digits, decimals, lang);
      }
    }
    return value == 0
        ? "0"
        : Double.isFinite(value) ? plain(rounded(value, 0, RoundingMode.HALF_UP), lang) : "–";
  }

  /** The same, rounded one way: a required size up, and a largest allowed one down. */
  public static String show(double value, RoundingMode mode, Lang lang) {
    return Double.isFinite(value) ? plain(rounded(level(value), 0, mode), lang) : "–";
  }

  /**
   * Numbers that stand in one sentence, with as many digits as it takes to keep their order. One
   * that is short enough to have been typed is given whole.
   */
  public static List<String> together(List<Figure> figures, Lang lang) {
    if (figures.isEmpty()) {
      return List.of();
    }
    List<Figure> finite = figures.stream().filter(each -> Double.isFinite(each.value())).toList();
    int extra = 0;
    while (extra < DIGITS && !keepsOrder(finite, extra)) {
      extra++;
    }
    int digits = extra;
    return figures.stream()
        .map(each -> Double.isFinite(each.value()) ? plain(each.shown(digits), lang) : "–")
        .toList();
  }

  private static boolean keepsOrder(List<Figure> figures, int extra) {
    for (int i = 0; i < figures.size(); i++) {
      for (Figure other : figures.subList(0, i)) {
        Figure one = figures.get(i);
        if (one.shown(extra).compareTo(other.shown(extra))
            != Double.compare(level(one.value()), level(other.value()))) {
          return false;
        }
      }
    }
    return true;
  }

  /** A number without the noise of floating point, so that 0.7 * 360 is 252. */
  public static double level(double value) {
    if (value == Math.rint(value) || Double.isNaN(value)) {
      return value + 0.0;
    }
    int decimals = DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
    return decimals < 0 || decimals >= POWERS.length
        ? value
        : Math.rint(value * POWERS[decimals]) / POWERS[decimals];
  }

  private static BigDecimal rounded(double value, int extra, RoundingMode mode) {
    BigDecimal exact = BigDecimal.valueOf(value);
    int digits = Math.max(Math.abs(value) < 1 ? 3 : 4, exact.precision() - exact.scale());
    return exact.round(new MathContext(digits + extra, mode));
  }

  private static String plain(BigDecimal number, Lang lang) {
    return local(number.stripTrailingZeros().toPlainString(), lang);
  }

  /** A utilisation with three decimals. One that is above 1 never reads as 1.000. */
  public static String utilisation(double value, Lang lang) {
    if (Double.isNaN(value)) {
      return "–";
    }
    return fixed(value > 1 && level(value) > 1 ? Math.max(value, 1.001) : value, 3, lang);
  }

  /** A number with a set count of decimals. */
  public static String fixed(double value, int decimals, Lang lang) {
    double scaled = value * POWERS[decimals];
    boolean isClear =
        Math.abs(value) < QUICK_MOST && Math.abs(scaled - Math.floor(scaled) - 0.5) > QUICK_LEAST;
    return isClear
        ? spelt(Math.round(scaled), decimals, lang)
        : local(
            BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString(),
            lang);
  }

  // Some digits, of which the last so many are decimals.
  private static String spelt(long digits, int decimals, Lang lang) {
    char[] text = new char[POWERS.length + decimals];
    int start = text.length;
    long rest = Math.abs(digits);
    for (int place = 0; rest > 0 || place <= decimals; place++) {
      if (place == decimals && place > 0) {
        text[--start] = lang == Lang.FI ? ',' : '.';
      }
      text[--start] = (char) ('0' + rest % 10);
      rest /= 10;
    }
    if (digits < 0) {
      text[--start] = '-';
    }
    return new String(text, start, text.length - start);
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

  /** A number that is already text, as a power of ten if it is a million or more. */
  public static String brief(String number, Lang lang) {
    if (number.length() < TYPED_DIGITS || !number.matches("-?\\d{7,}")) {
      return number;
    }
    BigDecimal whole = new BigDecimal(number).round(new MathContext(4));
    int power = whole.precision() - whole.scale() - 1;
    StringBuilder raised = new StringBuilder();
    Integer.toString(power)
        .chars()
        .forEach(digit -> raised.append("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')));
    return plain(whole.movePointLeft(power), lang) + "·10" + raised;
  }
}
