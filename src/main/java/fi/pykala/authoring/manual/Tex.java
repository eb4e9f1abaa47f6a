package fi.pykala.authoring.manual;

import static java.util.Objects.requireNonNullElse;

import fi.pykala.rulebook.lang.Notation;
import fi.pykala.rulebook.lang.SymbolName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Typesets the TeX that a manual's text has after conversion from PDF. What it does not know is
 * shown as it stands.
 */
public final class Tex {
  private static final Pattern MATH = Pattern.compile("\\$\\$(.+?)\\$\\$|\\$([^$]+)\\$");
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\\\text\\s*+\\{[^{}]*+}|\\\\(?:begin|end)\\{\\w++}(?:\\{[lcr]++})?|\\\\[a-zA-Z]++|\\\\.|\\d++(?:[.,]\\d++)?|\\S");
  private static final Map<String, String> SIGNS =
      Map.of(
          "\\leq",
          "≤",
          "\\geq",
          "≥",
          "\\times",
          "×",
          "\\cdot",
          "·",
          "\\pm",
          "±",
          "\\approx",
          "≈",
          "-",
          "−",
          "+",
          "+",
          "=",
          "=",
          "\\\\",
          ";");
  private static final Map<String, String> WORDS =
      Map.of(
          "\\quad", "   ", "\\circ", "°", "\\mu", "μ", "\\Phi", "Φ", "\\min", "min ", "\\max",
          "max ", "&", " ", "\\,", " ", "\\{", "{", "\\}", "}");
  private static final int DEEPEST = 40;

  private final Deque<String> tokens;
  private final Notation notation;
  private int depth;

  private Tex(String source, Notation notation) {
    this.tokens =
        TOKEN
            .matcher(source)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toCollection(ArrayDeque::new));
    this.notation = notation;
  }

  /**
   * A line with its formulas in a notation. The two functions finish its prose and its formulas.
   */
  public static String line(
      String line, Notation notation, UnaryOperator<String> prose, UnaryOperator<String> math) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (MatchResult found : MATH.matcher(line).results().toList()) {
      out.append(prose.apply(line.substring(at, found.start())))
          .append(
              math.apply(new Tex(found.group(found.group(1) == null ? 2 : 1), notation).until("")));
      at = found.end();
    }
    return out + prose.apply(line.substring(at));
  }

  private String until(String end) {
    List<String> parts = new ArrayList<>();
    while (!tokens.isEmpty() && (end.isEmpty() || !tokens.getFirst().startsWith(end))) {
      parts.add(scripted());
    }
    tokens.poll();
    return notation.row(parts.toArray(String[]::new));
  }

  private String scripted() {
    String first = tokens.getFirst();
    String base = atom();
    if ("_".equals(tokens.peek()) && first.matches("\\\\?\\p{L}+")) {
      tokens.poll();
      base = notation.symbol(new SymbolName(letter(first), subscript()));
    }
    if ("^".equals(tokens.peek())) {
      tokens.poll();
      base = notation.power(base, operand());
    }
    return base;
  }

  private String subscript() {
    String first = next();
    StringBuilder text = new StringBuilder(first.equals("{") ? "" : letter(first));
    while (first.equals("{") && !tokens.isEmpty() && !tokens.getFirst().equals("}")) {
      text.append(letter(next()));
    }
    if (first.equals("{")) {
      tokens.poll();
    }
    return text.toString();
  }

  // On one line, an operand of several terms needs the brackets that stacking spares it.
  private String operand() {
    String operand = atom();
    return notation.stacks() || operand.matches("[\\d.,]+|\\p{L}(_[\\p{L}\\d.,]+)?")
        ? operand
        : notation.fenced("(", operand, ")");
  }

  private String atom() {
    String token = next();
    if (++depth > DEEPEST) {
      depth--;
      return notation.word(token);
    }
    String atom =
        switch (token) {
          case "{" -> until("}");
          case "\\frac" -> fraction();
          case "\\sqrt" -> notation.root(operand());
          case "\\left" -> notation.fenced(fence(), until("\\right"), fence());
          default ->
              token.startsWith("\\begin")
                  ? notation.fenced(token.contains("cases") ? "{" : "", until("\\end"), "")
                  : leaf(token);
        };
    depth--;
    return atom;
  }

  private String fraction() {
    String fraction = notation.fraction(operand(), operand());
    return notation.stacks()
            || tokens.isEmpty()
            || !tokens.getFirst().matches("[\\p{L}\\d(]|\\\\left")
        ? fraction
        : notation.fenced("(", fraction, ")");
  }

  private String fence() {
    return letter(next()).replaceAll("[^()\\[\\]{}|]", "");
  }

  private String leaf(String token) {
    if (SIGNS.containsKey(token)) {
      return notation.operator(SIGNS.get(token));
    }
    if (token.matches("\\d.*")) {
      return notation.number(token);
    }
    return letter(token).matches("\\p{L}")
        ? notation.symbol(new SymbolName(letter(token), ""))
        : notation.word(letter(token));
  }

  private static String letter(String token) {
    if (token.startsWith("\\text")) {
      return token.replaceAll("^[^{]*\\{|}$", "");
    }
    String greek =
        token.matches("\\\\[a-zA-Z]+") ? SymbolName.of(token.substring(1)).base() : token;
    return WORDS.getOrDefault(token, greek.length() == 1 ? greek : token);
  }

  private String next() {
    return requireNonNullElse(tokens.poll(), "");
  }
}
