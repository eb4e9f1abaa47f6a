package fi.pykala.rulebook.read;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Rewrites the rules and table columns of format 1 in the present language, in memory. Format 1
 * read symbols with value, text and has, and repeated a rule with @each.
 */
final class FormatOne {
  private static final Pattern START = Pattern.compile("(?m)^(?=[ \\t]*+rule\\s++\")");
  private static final Pattern EACH = Pattern.compile("@each\\(\\s*+\"([^\"]*+)\"\\s*+\\)");
  private static final Pattern WHEN =
      Pattern.compile("(?s)\"[^\"\\n]*+\"|\\bwhen\\b(.*?)\\bthen\\b");
  private static final String NAME = "\\s*+\\(\\s*+\"([^\"]*+)\"\\s*+\\)";
  private static final List<Map.Entry<Pattern, String>> READS =
      List.of(
          Map.entry(Pattern.compile("!\\h*+has" + NAME), "$1 == null"),
          Map.entry(Pattern.compile("\\bhas" + NAME + "\\h*+==\\h*+false"), "$1 == null"),
          Map.entry(Pattern.compile("\\bhas" + NAME + "(?:\\h*+==\\h*+true)?"), "$1 != null"),
          Map.entry(Pattern.compile("\\btext" + NAME + "\\h*+([=!]=)\\h*+\"\""), "$1 $2 null"),
          Map.entry(Pattern.compile("\\b(?:value|text)" + NAME), "$1"),
          Map.entry(Pattern.compile("\\bMath\\.(?=abs|min|max|sqrt|floor|exp)"), ""),
          Map.entry(Pattern.compile("(?<![\\w$.])class\\b"), "class_"));

  private FormatOne() {}

  /** Rewrites a DRL file whose comments have been blanked. */
  static Migration.Rules rules(String file, Place place) {
    StringBuilder text = new StringBuilder();
    List<Integer> lines = new ArrayList<>();
    int line = 1;
    for (String rule : START.split(file.endsWith("\n") ? file : file + "\n", -1)) {
      int count = (int) rule.lines().count();
      for (String copy : copies(rule, place.atLine(line))) {
        text.append(
            WHEN.matcher(copy)
                .replaceAll(
                    block ->
                        Matcher.quoteReplacement(
                            block.group(1) == null ? block.group() : condition(block.group()))));
        IntStream.range(line, line + count).forEach(lines::add);
      }
      line += count;
    }
    return new Migration.Rules(text.toString(), lines);
  }

  /** A condition of a rule or of a table's column. One in the present language stays as it is. */
  static String condition(String written) {
    String text = written;
    for (Map.Entry<Pattern, String> read : READS) {
      text = read.getKey().matcher(text).replaceAll(read.getValue());
    }
    return text;
  }

  // @each("x y: L B | B L") made one rule with {x} = L and {y} = B, and another the other way
  // round.
  private static List<String> copies(String rule, Place place) {
    Matcher each = EACH.matcher(rule);
    if (!each.find()) {
      return List.of(rule);
    }
    String list = each.group(1);
    String bare = each.replaceFirst(tag -> tag.group().replaceAll("[^\\n]", ""));
    String[] names = list.substring(0, Math.max(0, list.indexOf(':'))).strip().split("\\s+", -1);
    List<String> copies = new ArrayList<>();
    for (String choice : list.substring(list.indexOf(':') + 1).split("\\|", -1)) {
      String[] values = choice.strip().split("\\s+", -1);
      if (values.length != names.length || names[0].isEmpty()) {
        throw new Refusal(place, "drl.each");
      }
      String copy = bare;
      for (int i = 0; i < names.length; i++) {
        copy = copy.replace("{" + names[i] + "}", values[i]);
      }
      copies.add(copy);
    }
    return copies;
  }
}
