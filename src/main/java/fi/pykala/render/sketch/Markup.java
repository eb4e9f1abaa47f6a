package fi.pykala.render.sketch;

import gg.jte.html.escape.Escape;
import gg.jte.output.StringOutput;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Escaping for HTML, SVG and MathML that is written by hand. */
public final class Markup {
  private static final Pattern SUBSCRIPT =
      Pattern.compile("(?<![\\p{L}\\d_])(\\p{L}{1,2})_([\\p{L}\\d.]*[\\p{L}\\d])(?![\\p{L}\\d_])");

  private Markup() {}

  /**
   * Escaped text in which a symbol such as c_cr.N takes a form, with $1 for its base and $2 for its
   * subscript. The spared words are users' names, and stay as they are.
   */
  public static String subscripted(String text, String form, Set<String> spared) {
    return SUBSCRIPT
        .matcher(escape(text))
        .replaceAll(word -> spared.contains(word.group()) ? "$0" : form);
  }

  /** The words in a name that look like symbols, such as CO_12. */
  public static Stream<String> lookalikesIn(String name) {
    return name.indexOf('_') < 0
        ? Stream.empty()
        : SUBSCRIPT.matcher(name).results().map(MatchResult::group);
  }

  /** Text that stays text, in content or in a quoted attribute. */
  public static String escape(String text) {
    StringOutput out = new StringOutput(text.length() + 16);
    Escape.htmlContent(text, out);
    return out.toString().replace("\"", "&quot;");
  }

  /** A coordinate, to a tenth. */
  static String tenth(double value) {
    return Double.toString(Math.round(value * 10) / 10.0);
  }

  /** A text in pieces, of which every second one is a subscript. */
  public static List<String> pieces(String text) {
    return List.of(SUBSCRIPT.matcher(text).replaceAll("$1\n$2\n").split("\n", -1));
  }

  /** The attribute by which the workbench finds a dimension, if it is one. */
  static String about(String symbols) {
    return symbols.isEmpty() ? "" : " data-symbol=\"" + escape(symbols) + '"';
  }
}
