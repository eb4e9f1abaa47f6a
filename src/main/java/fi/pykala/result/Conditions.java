package fi.pykala.result;

import fi.pykala.facts.Scope;
import fi.pykala.formula.Expr;
import fi.pykala.formula.PlainNotation;
import fi.pykala.formula.Typesetter;
import fi.pykala.formula.Values;
import fi.pykala.rulebook.Rule;
import fi.pykala.rulebook.Wording;
import fi.pykala.text.Lang;
import fi.pykala.text.Numbers;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Shows why a rule fired: the comparisons of its pattern that held, with their numbers. */
final class Conditions {
  private static final String OPERAND = "(value\\(\"\\w+\"\\)|-?[\\d.]+)";
  private static final String START = "(?:^|[,(|&]\\s*)";
  private static final Pattern TEST =
      Pattern.compile(
          START
              + "(?:"
              + OPERAND
              + "\\s*(<=|>=|==|<|>)\\s*"
              + OPERAND
              + "(?=\\s*(?:$|[,)|&]))|text\\(\"(\\w+)\"\\)\\s*[=!]=)");

  private Conditions() {}

  static String describe(Rule rule, Scope scope, Lang lang) {
    Set<String> parts = new LinkedHashSet<>();
    Values values = scope.view();
    Matcher test = TEST.matcher(rule.conditions());
    while (test.find()) {
      if (test.group(4) != null) {
        String symbol = test.group(4);
        double choice = values.number(Expr.Symbol.of(symbol));
        Stream.of(false, true)
            .flatMap(perLoad -> scope.layout().rules().fields(perLoad).stream())
            .filter(field -> field.symbol().equals(symbol) && !Double.isNaN(choice))
            .forEach(field -> parts.add(field.name().in(lang) + ": " + field.show(choice, lang)));
      } else {
        Expr.Comparison comparison =
            new Expr.Comparison(test.group(2), operand(test.group(1)), operand(test.group(3)));
        if (comparison.value(values) == 1
            && comparison.symbols().stream()
                .noneMatch(scope.layout().rules().wording()::isHidden)) {
          String sign = Typesetter.sign(test.group(2), true);
          List<String> shown = sides(comparison, values, scope.layout().rules().wording(), lang);
          parts.add(
              (sign.equals("=") && comparison.right() instanceof Expr.Literal
                      ? Typesetter.symbolic(comparison.left(), values, PlainNotation.INSTANCE, lang)
                      : side(comparison.left(), shown.get(0), values, lang))
                  + " "
                  + sign
                  + " "
                  + side(comparison.right(), shown.get(1), values, lang));
        }
      }
    }
    return String.join(lang == Lang.FI ? "; " : ", ", parts);
  }

  private static Expr operand(String text) {
    return text.startsWith("value")
        ? Expr.Symbol.of(text.split("\"", -1)[1])
        : new Expr.Literal(Double.parseDouble(text), text);
  }

  /** The numbers on the two sides of a comparison, with the digits that it takes to agree. */
  static List<String> sides(Expr.Comparison test, Values values, Wording words, Lang lang) {
    return Numbers.together(
        test.parts().stream()
            .map(
                side ->
                    words.figure(
                        side instanceof Expr.Symbol symbol ? symbol.name() : "",
                        side.value(values)))
            .toList(),
        lang);
  }

  private static String side(Expr operand, String number, Values values, Lang lang) {
    String name = Typesetter.symbolic(operand, values, PlainNotation.INSTANCE, lang);
    return operand instanceof Expr.Symbol ? name + " = " + number : name;
  }
}
