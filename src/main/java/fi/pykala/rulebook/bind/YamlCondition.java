package fi.pykala.rulebook.bind;

import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.rulebook.lang.Builtin;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.FormulaParser;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A condition in a YAML file: tests such as "N > 0", "has(l)" and "shape is not round", joined by
 * "and" and then by "or".
 */
public final class YamlCondition {
  private YamlCondition() {}

  /** A formula that is zero where the condition does not hold. */
  public static Expr parse(Phrase written, Names names) {
    List<Expr> either = new ArrayList<>();
    for (String all : written.text().split(" or ", -1)) {
      either.add(
          Stream.of(all.split(" and ", -1))
              .map(test -> test(test, written.place(), names))
              .reduce((one, other) -> new Expr.Binary('*', one, other))
              .orElseThrow());
    }
    return either.size() == 1 ? either.get(0) : new Expr.Call(Builtin.MOST, either);
  }

  /** The tests that hold a coefficient or calculate, which is for rules to do. */
  public static List<String> calculations(Phrase written) {
    return Stream.of(written.text().replace("{*}", "x").split(" and | or ", -1))
        .filter(
            test -> !test.contains(" is ") && !isPlain(FormulaParser.parse(test, written.place())))
        .toList();
  }

  private static boolean isPlain(Expr test) {
    if (!(test instanceof Expr.Comparison comparison)) {
      return isOperand(test);
    }
    // To ask whether a count is 3 is to name a case, and sets no limit.
    boolean names =
        comparison.operator().equals("==")
            && comparison.right() instanceof Expr.Literal whole
            && whole.number() % 1 == 0;
    return isOperand(comparison.left()) && (names || isOperand(comparison.right()));
  }

  private static boolean isOperand(Expr operand) {
    if (operand instanceof Expr.Call call) {
      return List.of(Builtin.HAS, Builtin.ABS).contains(call.function())
          && call.parts().get(0) instanceof Expr.Symbol;
    }
    return operand instanceof Expr.Symbol
        || (operand instanceof Expr.Literal literal
            && (literal.number() == 0 || literal.number() == 1));
  }

  private static Expr test(String text, Place place, Names names) {
    String[] sides = text.split(" is ", 2);
    if (sides.length == 1) {
      return FormulaParser.parse(text, place);
    }
    String word = sides[1].replaceFirst("^not ", "");
    Field input = names.input(sides[0]);
    List<String> choices = input == null ? List.of() : input.choices();
    if (!choices.contains(word)) {
      throw new Refusal(place, "value.unknown", sides[0], word, Nearest.hint(word, choices));
    }
    return FormulaParser.parse(
        (word.equals(sides[1]) ? "" : "1 - ")
            + "("
            + sides[0]
            + " == "
            + choices.indexOf(word)
            + ")",
        place);
  }
}
