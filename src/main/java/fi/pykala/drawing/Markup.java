package fi.pykala.drawing;

import fi.pykala.text.Numbers;
import java.util.regex.Pattern;

/** Escaping for HTML, SVG and MathML that is written by hand. */
public final class Markup {
  private static final Pattern SUBSCRIPT =
      Pattern.compile("(?<![\\p{L}\\d_])(\\p{L})_([\\p{L}\\d.]*[\\p{L}\\d])(?!_)");

  private Markup() {}

  /**
   * Escaped text in which the subscript of a symbol such as c_cr.N stands between the given tags.
   */
  public static String subscripted(String text, String open, String close) {
    return SUBSCRIPT.matcher(escape(text)).replaceAll("$1" + open + "$2" + close);
  }

  /** Text that stays text, in content or in a quoted attribute. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** A coordinate, to a tenth. */
  static String tenth(double value) {
    return Numbers.exact(Math.round(value * 10) / 10.0);
  }
}
