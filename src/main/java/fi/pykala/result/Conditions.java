package fi.pykala.result;

import fi.pykala.facts.Scope;
import fi.pykala.formula.Expr;
import fi.pykala.formula.PlainNotation;
import fi.pykala.formula.Typesetter;
import fi.pykala.formula.Values;
import fi.pykala.rulebook.Rule;
import fi.pykala.text.Lang;
import fi.pykala.text.Numbers;
import java.util.LinkedHashSet;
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
          parts.add(
              (sign.equals("=") && comparison.right() instanceof Expr.Literal
                      ? Typesetter.symbolic(comparison.left(), values, PlainNotation.INSTANCE, lang)
                      : side(comparison.left(), values, lang))
                  + " "
                  + sign
                  + " "
                  + side(comparison.right(), values, lang));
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

  private static String side(Expr operand, Values values, Lang lang) {
    String name = Typesetter.symbolic(operand, values, PlainNotation.INSTANCE, lang);
    return operand instanceof Expr.Symbol
        ? name + " = " + Numbers.show(operand.value(values), lang)
        : name;
  }
}
