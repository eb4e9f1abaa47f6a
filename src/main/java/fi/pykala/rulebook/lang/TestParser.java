package fi.pykala.rulebook.lang;

import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads one constraint of a pattern. Its operands are read as formulas are, so they mean the same.
 */
public final class TestParser {
  private static final Pattern LIST =
      Pattern.compile("(?s)([$\\w.]++)\\s++(not\\s++)?in\\s*+\\((.*)\\)");
  private static final Pattern WORD = Pattern.compile("\"([^\"\\\\]*+)\"|(true|false)");
  private static final List<String> SIGNS = List.of("==", "!=", "<=", ">=", "<", ">");
  private static final int LONGEST = 2000;

  private final String rule;
  private final Place place;

  private TestParser(String rule, Place place) {
    this.rule = rule;
    this.place = place;
  }

  /** The test, or a refusal that names the rule. */
  public static Test parse(String text, String rule, Place place) {
    TestParser parser = new TestParser(rule, place);
    if (text.length() > LONGEST) {
      throw parser.unreadable(text);
    }
    return parser.test(text);
  }

  private Test test(String written) {
    String text = written.strip();
    for (String joint : List.of("||", "&&")) {
      List<String> parts = split(text, joint);
      if (parts.size() > 1) {
        List<Test> tests = parts.stream().map(this::test).toList();
        return joint.equals("||") ? new Test.Any(tests) : new Test.All(tests);
      }
    }
    for (String sign : SIGNS) {
      List<String> sides = split(text, sign);
      if (sides.size() == 2) {
        return comparison(sides.get(0).strip(), sign, sides.get(1).strip(), text);
      }
    }
    Matcher list = LIST.matcher(text);
    if (list.matches()) {
      Test any =
          new Test.Any(
              split(list.group(3), ",").stream()
                  .map(item -> comparison(list.group(1), "==", item.strip(), text))
                  .toList());
      return list.group(2) == null ? any : new Test.Not(any);
    }
    if (text.startsWith("!")) {
      return new Test.Not(test(text.substring(1)));
    }
    if (text.startsWith("(") && text.endsWith(")")) {
      return test(text.substring(1, text.length() - 1));
    }
    throw unreadable(text);
  }

  private Test comparison(String left, String sign, String right, String whole) {
    if (sign.equals("!=")) {
      Test same = comparison(left, "==", right, whole);
      return same instanceof Test.Not not ? not.part() : new Test.Not(same);
    }
    boolean turned = isWord(left);
    String word = turned ? left : right;
    if (!isWord(word)) {
      return new Test.Compare(
          new Expr.Comparison(sign, operand(left, whole), operand(right, whole)));
    }
    if (!sign.equals("==")
        || !(operand(turned ? right : left, whole) instanceof Expr.Symbol symbol)) {
      throw new Refusal(place, "rule.numberAndWord", rule, Nearest.clip(whole));
    }
    return word.equals("null")
        ? new Test.Not(new Test.Has(symbol))
        : new Test.Is(symbol, word.replace("\"", ""));
  }

  private static boolean isWord(String text) {
    return text.equals("null") || WORD.matcher(text).matches();
  }

  private Expr operand(String text, String whole) {
    try {
      return FormulaParser.parse(text, place);
    } catch (Refusal noFormula) {
      throw unreadable(whole);
    }
  }

  // At each mark that is outside brackets and quotes.
  private static List<String> split(String text, String mark) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quoted ^= c == '"';
      depth += quoted ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth == 0 && !quoted && i >= start && text.startsWith(mark, i)) {
        parts.add(text.substring(start, i));
        start = i + mark.length();
      }
    }
    parts.add(text.substring(start));
    return parts;
  }

  private Refusal unreadable(String text) {
    return new Refusal(place, "rule.condition", rule, Nearest.clip(text));
  }
}
