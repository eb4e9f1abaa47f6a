package fi.pykala.engine.drools;

import fi.pykala.base.text.Numbers;
import fi.pykala.rulebook.lang.Builtin;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.PropertyNames;
import fi.pykala.rulebook.lang.Test;
import fi.pykala.rulebook.lang.Values;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Writes conditions for Drools so that they mean what they do in a formula: numbers are decimals,
 * any arithmetic is bracketed in full, and two missing values are not equal.
 */
final class Constraints {
  private Constraints() {}

  /** One constraint. The predicate tells which names are flags. */
  static String of(Test test, Predicate<String> isFlag) {
    if (test instanceof Test.Has has) {
      return name(has.symbol()) + " != null";
    }
    if (test instanceof Test.Is is) {
      return name(is.symbol())
          + " == "
          + (isFlag.test(is.symbol().name()) ? is.word() : '"' + is.word() + '"');
    }
    if (test instanceof Test.Compare compare) {
      return comparison(compare);
    }
    if (test instanceof Test.Not not) {
      return not.part() instanceof Test.Has has
          ? name(has.symbol()) + " == null"
          : "!(" + of(not.part(), isFlag) + ")";
    }
    return test instanceof Test.All all
        ? joined(all.parts(), " && ", isFlag)
        : joined(((Test.Any) test).parts(), " || ", isFlag);
  }

  private static String joined(List<Test> parts, String joint, Predicate<String> isFlag) {
    return parts.stream()
        .map(part -> of(part, isFlag))
        .collect(Collectors.joining(joint, "(", ")"));
  }

  private static String comparison(Test.Compare compare) {
    Expr.Comparison test = compare.comparison();
    String plain = operand(test.left()) + " " + test.operator() + " " + operand(test.right());
    if (compare.symbols().isEmpty()) {
      return plain;
    }
    boolean twoNames = test.left() instanceof Expr.Symbol && test.right() instanceof Expr.Symbol;
    return compare.calculates() || (twoNames && test.operator().endsWith("="))
        ? compare.symbols().stream()
            .map(symbol -> name(symbol) + " != null && ")
            .collect(Collectors.joining("", "(", plain + ")"))
        : plain;
  }

  private static String operand(Expr operand) {
    if (operand instanceof Expr.Symbol symbol) {
      return name(symbol);
    }
    if (operand.symbols().isEmpty()) {
      return decimal(operand.value(Values.of(Map.of())));
    }
    List<String> parts = operand.parts().stream().map(Constraints::operand).toList();
    if (operand instanceof Expr.Binary binary) {
      return binary.operator() == '^'
          ? "Math.pow(" + String.join(", ", parts) + ")"
          : "(" + String.join(" " + binary.operator() + " ", parts) + ")";
    }
    return operand instanceof Expr.Call call && call.function() == Builtin.NEG
        ? "(0.0 - " + parts.get(0) + ")"
        : "Math."
            + (operand instanceof Expr.Call call ? call.function().spelling() : "")
            + "("
            + String.join(", ", parts)
            + ")";
  }

  /** A number as Drools must see it: levelled as the properties are, and never a whole number. */
  static String decimal(double number) {
    String digits = BigDecimal.valueOf(Numbers.level(number)).stripTrailingZeros().toPlainString();
    return digits.contains(".") ? digits : digits + ".0";
  }

  private static String name(Expr.Symbol symbol) {
    int dot = symbol.name().indexOf('.') + 1;
    return symbol.name().substring(0, dot) + PropertyNames.of(symbol.name().substring(dot));
  }
}
