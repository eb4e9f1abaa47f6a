package fi.pykala.base.numbers;

import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads numbers as people type them. One of these serves one file: "1,200" could be 1.2 or 1200,
 * and only the file's other numbers can settle which.
 */
public final class Decimals {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([ .,'])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d*)?");
  private static final Pattern TWO_WAYS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final int LONGEST = 64;
  private static final int LISTED = 5;
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS =
      IntStream.rangeClosed(0, EXACT_DIGITS).mapToDouble(n -> Math.pow(10, n)).toArray();

  private final boolean pointByDefault;
  private final List<Text> doubts = new ArrayList<>();
  private int thousandsRead;
  private boolean sawPoint;
  private boolean sawComma;

  /** Starts on a file; pointByDefault says that "1.200" is 1.2 unless the file shows otherwise. */
  public Decimals(boolean pointByDefault) {
    this.pointByDefault = pointByDefault;
  }

  /** Whether the text is a number on some reading. */
  public static boolean isNumber(String text) {
    return !Double.isNaN(unambiguous(text)) || TWO_WAYS.matcher(tidy(text)).matches();
  }

  /** Notes what a cell shows about the file's decimal mark. */
  public void observe(String cell) {
    String text = Units.Quantity.of(cell).number();
    int point = text.lastIndexOf('.');
    int comma = text.lastIndexOf(',');
    if (point == comma
        || (point > comma ? sawPoint : sawComma)
        || Double.isNaN(unambiguous(text))) {
      return;
    }
    char mark = point > comma ? '.' : ',';
    if (text.indexOf(mark) == Math.max(point, comma)) {
      sawPoint |= mark == '.';
      sawComma |= mark == ',';
    }
  }

  /** What to tell of the numbers whose mark was taken for thousands. */
  public List<Text> notices() {
    return thousandsRead <= LISTED
        ? doubts
        : Stream.concat(
                doubts.stream(), Stream.of(Text.of("number.moreThousands", thousandsRead - LISTED)))
            .toList();
  }

  /** Whether the file has shown a decimal comma and no decimal point. */
  public boolean usesComma() {
    return sawComma && !sawPoint;
  }

  /** The number in a cell, or NaN where it is none or takes more thought. */
  public double known(String text) {
    boolean settled =
        text.indexOf(',') >= 0 ? usesComma() : !sawComma && (sawPoint || pointByDefault);
    double quick = quick(text, settled);
    return Double.isNaN(quick) ? unambiguous(text) : quick;
  }

  /** The number in a cell, or a refusal that names the place. */
  public double read(String text, Place place) {
    double value = known(text);
    if (!Double.isNaN(value)) {
      return value;
    }
    String tidy = tidy(text);
    if (!TWO_WAYS.matcher(tidy).matches()) {
      throw new Refusal(place, "number.invalid", Nearest.clip(text));
    }
    boolean comma = tidy.indexOf(',') >= 0;
    double decimal = Double.parseDouble(tidy.replace(',', '.'));
    double thousands = Double.parseDouble(tidy.replace(",", "").replace(".", ""));
    if (comma ? usesComma() : !sawComma && (sawPoint || pointByDefault)) {
      return decimal;
    }
    if (sawPoint != sawComma && (comma || !pointByDefault)) {
      if (++thousandsRead <= LISTED) {
        doubts.add(new Problem(place, Text.of("number.thousands", tidy, Numbers.exact(thousands))));
      }
      return thousands;
    }
    throw ambiguous(text, place);
  }

  /**
   * The number in a cell, where a mark that the file leaves in doubt is never taken for thousands.
   */
  public double readDecimal(String text, Place place) {
    double value = read(text, place);
    if (Double.isNaN(unambiguous(text)) && Math.abs(value) >= 1000) {
      throw ambiguous(text, place);
    }
    return value;
  }

  private static Refusal ambiguous(String text, Place place) {
    String tidy = tidy(text);
    return new Refusal(
        place,
        "number.ambiguous",
        text.strip(),
        Double.valueOf(tidy.replace(',', '.')),
        tidy.replace(",", "").replace(".", ""));
  }

  /** The number, or NaN when the text is none or could be read in two ways. */
  public static double unambiguous(String text) {
    double quick = quick(text, false);
    if (!Double.isNaN(quick) || text.length() > LONGEST) {
      return quick;
    }
    String tidy = tidy(text);
    if (tidy.isEmpty() || Character.isLetter(tidy.charAt(0)) || TWO_WAYS.matcher(tidy).matches()) {
      return Double.NaN;
    }
    Matcher grouped = GROUPED.matcher(tidy);
    String plain =
        (grouped.matches() ? tidy.replace(grouped.group(1), "") : tidy).replace(',', '.');
    double value = PLAIN.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** The number if it is a few digits that any file reads alike, else NaN. */
  public static double plain(String text) {
    return quick(text, false);
  }

  /** The number as a program wrote it, with a decimal point, or NaN. */
  public static double withPoint(String text) {
    double quick = text.indexOf(',') >= 0 ? Double.NaN : quick(text, true);
    if (!Double.isNaN(quick)) {
      return quick;
    }
    return text.length() <= LONGEST
            && PLAIN.matcher(text).matches()
            && Double.isFinite(Double.parseDouble(text))
        ? Double.parseDouble(text)
        : Double.NaN;
  }

  private static String tidy(String text) {
    return text.replace('\u2212', '-')
        .replace('\u2013', '-')
        .replace('\u00a0', ' ')
        .replace('\u202f', ' ')
        .replace('\u2009', ' ')
        .replace('\u2019', '\'')
        .strip();
  }

  // Nearly every cell of a large table is a few plain digits; this reads those exactly without a
  // regex.
  private static double quick(String text, boolean markIsDecimal) {
    int length = text.length();
    int start = length > 0 && text.charAt(0) == '-' ? 1 : 0;
    if (length == start || length > EXACT_DIGITS) {
      return Double.NaN;
    }
    long digits = 0;
    int mark = -1;
    for (int i = start; i < length; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
      } else if ((c == '.' || c == ',') && mark < 0 && i > start) {
        mark = i;
      } else {
        return Double.NaN;
      }
    }
    int decimals = mark < 0 ? 0 : length - mark - 1;
    return !markIsDecimal && couldBeThousands(text, start, mark)
        ? Double.NaN
        : (start == 1 ? -digits : digits) / POWERS[decimals];
  }

  private static boolean couldBeThousands(String text, int start, int mark) {
    return mark > 0 && text.length() - mark == 4 && mark - start <= 3 && text.charAt(start) != '0';
  }
}
