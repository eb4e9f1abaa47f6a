package fi.pykala.base.numbers;

import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The units that a number may be typed in. Each is a power of ten of the unit that rules use. */
public final class Units {
  private static final Map<String, Map<String, Integer>> POWERS =
      Map.of(
          "kN",
          Map.of("n", -3, "kn", 0, "mn", 3),
          "kNm",
          Map.of("nmm", -6, "nm", -3, "knmm", -3, "kncm", -2, "knm", 0, "mnm", 3),
          "kN/m",
          Map.of("kn/m", 0, "n/mm", 0, "n/m", -3),
          "MPa",
          Map.of("mpa", 0, "n/mm2", 0, "mn/m2", 0, "kpa", -3, "kn/m2", -3),
          "mm",
          Map.of("mm", 0, "cm", 1, "m", 3),
          "mm²",
          Map.of("mm2", 0, "cm2", 2),
          "°",
          Map.of("°", 0, "deg", 0));
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "kN", "N, kN, MN", "kNm", "Nm, kNm, MNm", "mm", "mm, cm, m", "mm²", "mm², cm²", "", "–");
  private static final Pattern QUANTITY =
      Pattern.compile(
          "([^\\p{L}°%]*\\d(?:[eE][+-]?\\d+)?)\\h*+([\\p{L}°%][\\p{L}\\h.·*/²2-]{0,9})");
  private static final Pattern FOREIGN_FORCE =
      Pattern.compile("(kips?|lbf?|kgf?|tonf?|tf?|kp|dan)(mm|cm|m|ft|in)?");
  private static final int LONGEST = 64;

  /** A number as it was typed, and the unit after it, which is empty if it had none. */
  public record Quantity(String number, String unit) {
    /** Splits a cell or a value. Text that is no number with a unit is left whole. */
    public static Quantity of(String text) {
      char last = text.isEmpty() ? '0' : text.charAt(text.length() - 1);
      if (text.length() > LONGEST || (Character.isDigit(last) && !text.endsWith("m2"))) {
        return new Quantity(text, "");
      }
      Matcher parts = QUANTITY.matcher(text.strip());
      return parts.matches() && Decimals.isNumber(parts.group(1))
          ? new Quantity(parts.group(1), parts.group(2))
          : new Quantity(text, "");
    }
  }

  private Units() {}

  /**
   * The power of ten that turns the written unit into the wanted one. No unit is the wanted one.
   */
  public static int power(String written, String wanted, Place place) {
    if (written.isEmpty() || written.equals(wanted)) {
      return 0;
    }
    String unit = plain(written);
    Integer power = POWERS.getOrDefault(wanted, Map.of(plain(wanted), 0)).get(unit);
    if (unit.isEmpty()) {
      return 0;
    }
    // Milli and mega differ only in case.
    if (power == null || written.matches("\\W*(mN.*|Mm\\W*)")) {
      throw new Refusal(
          place, "loads.unit", Nearest.clip(written), SPELLINGS.getOrDefault(wanted, wanted));
    }
    return power;
  }

  /** A value times a power of ten, with its digits kept: 0.38 m is exactly 380 mm. */
  public static double convert(double value, int power) {
    return power == 0 ? value : BigDecimal.valueOf(value).scaleByPowerOfTen(power).doubleValue();
  }

  /** Whether this is a unit of force or moment, even one that we do not convert. */
  public static boolean isForce(String written) {
    String unit = plain(written);
    return Stream.of("kN", "kNm", "kN/m")
            .anyMatch(base -> POWERS.getOrDefault(base, Map.of()).containsKey(unit))
        || FOREIGN_FORCE.matcher(unit).matches();
  }

  /** Whether this is a unit of any kind that we know. */
  public static boolean isKnown(String written) {
    return !written.isEmpty()
        && (isForce(written)
            || POWERS.values().stream().anyMatch(units -> units.containsKey(plain(written))));
  }

  private static String plain(String unit) {
    return unit.replaceAll("[\\[\\]()\\h.·*-]", "").replace('²', '2').toLowerCase(Locale.ROOT);
  }
}
