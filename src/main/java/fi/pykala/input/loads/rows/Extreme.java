package fi.pykala.input.loads.rows;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One end of an envelope.
 *
 * @param envelope the envelope's name without the end, which may be empty
 * @param isMax whether it is Max and not Min
 */
public record Extreme(String envelope, boolean isMax) {
  private static final int LONGEST = 300;
  private static final String END = "(max(?:imum)?|maks(?:imi)?|min(?:imum|imi)?)";
  private static final String MARK = "[^\\p{L}\\p{N}]";
  private static final Pattern ALONE = Pattern.compile("(?i)" + MARK + "*+" + END + MARK + "*+");
  private static final Pattern LAST =
      Pattern.compile("(?is)(.*?)" + MARK + "*+" + END + MARK + "*+");
  private static final Pattern WITHIN =
      Pattern.compile(
          "(?is)(.*?)(?<!\\p{L})" + END + "(?!\\p{L})" + MARK + "*+(.*?)" + MARK + "*+");

  /** The end that a name marks, as in ULS Max, ULS(min), ULS_MAX, Max ULS or just Max. */
  public static Optional<Extreme> in(String name) {
    if (name.length() > LONGEST || !mayMark(name)) {
      return Optional.empty();
    }
    Matcher last = LAST.matcher(name);
    if (last.matches()) {
      return Optional.of(of(last.group(1), last.group(2)));
    }
    Matcher within = WITHIN.matcher(name);
    return within.matches()
        ? Optional.of(of(within.group(1) + within.group(3), within.group(2)))
        : Optional.empty();
  }

  /** The end of an envelope that a cell of its own marks. */
  public static Optional<Extreme> marked(String envelope, String cell) {
    Matcher alone = ALONE.matcher(cell.length() <= LONGEST && mayMark(cell) ? cell : "");
    return alone.matches() ? Optional.of(of(envelope, alone.group(1))) : Optional.empty();
  }

  // Nearly every name is ruled out by this, which matters in a million rows.
  private static boolean mayMark(String text) {
    return text.indexOf('m') >= 0 || text.indexOf('M') >= 0;
  }

  private static Extreme of(String envelope, String word) {
    return new Extreme(envelope, word.toLowerCase(Locale.ROOT).startsWith("ma"));
  }
}
