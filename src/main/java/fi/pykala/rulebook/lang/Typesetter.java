package fi.pykala.rulebook.lang;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes a formula in a notation, in symbols or with its numbers put in. Parts that do not apply
 * are left out.
 */
public final class Typesetter {
  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int POWER = 3;
  private static final int ATOM = 4;

  /** From here a number is written as a product with a power of ten. */
  private static final double LARGE = 1e6;

  private static final Values UNKNOWN = Values.of(Map.of());

  private final Notation notation;
  private final Lang lang;
  private final Values values;
  private final boolean numbers;

  private Typesetter(Notation notation, Lang lang, Values values, boolean numbers) {
    this.notation = notation;
    this.lang = lang;
    this.values = values;
    this.numbers = numbers;
  }

  /** The formula in symbols. */
  public static String symbolic(Expr formula, Values values, Notation notation, Lang lang) {
    return new Typesetter(notation, lang, values, false).write(formula, 0);
  }

  /** The formula in symbols, with every part of it. */
  public static String whole(Expr formula, Notation notation, Lang lang) {
    return symbolic(formula, UNKNOWN, notation, lang);
  }

  /** The formula with numbers in place of its symbols. */
  public static String numeric(Expr formula, Values values, Notation notation, Lang lang) {
    return new Typesetter(notation, lang, values, true).write(formula, 0);
  }

  /** The sign of a comparison, or of its opposite when it does not hold. */
  public static String sign(String operator, boolean holds) {
    return switch (operator) {
      case "<=" -> holds ? "≤" : ">";
      case ">=" -> holds ? "≥" : "<";
      case "<" -> holds ? "<" : "≥";
      case ">" -> holds ? ">" : "≤";
      default -> holds ? "=" : "≠";
    };
  }

  private String write(Expr formula, int context) {
    if (formula instanceof Expr.Literal literal) {
      return notation.number(Numbers.local(literal.text(), lang));
    }
    if (formula instanceof Expr.Symbol symbol) {
      double value = values.number(symbol);
      return numbers
          ? bracket(
              figure(value),
              (value < 0 && context > 0) || (Math.abs(value) >= LARGE && context > PRODUCT))
          : notation.symbol(SymbolName.of(symbol.name(), lang));
    }
    if (formula instanceof Solved solved) {
      // A reader is shown what mechanics gave, and a reviewer what it was asked.
      return values.equals(UNKNOWN)
          ? notation.row(
              notation.word(solved.solver().name()),
              notation.fenced(
                  "(",
                  solved.parts().stream()
                      .map(part -> write(part, 0))
                      .collect(Collectors.joining(notation.operator(","))),
                  ")"))
          : bracket(figure(solved.value(values)), solved.value(values) < 0 && context > 0);
    }
    if (formula instanceof Expr.Comparison test) {
      String sign = sign(test.operator(), true);
      return bracket(
          notation.row(write(test.left(), 0), notation.operator(sign), write(test.right(), 0)),
          context > 0);
    }
    return formula instanceof Expr.Binary binary
        ? binary(binary, context)
        : call((Expr.Call) formula, context);
  }

  private String figure(double value) {
    return notation.number(Numbers.brief(Numbers.show(value, lang), lang));
  }

  private String binary(Expr.Binary binary, int context) {
    Expr left = binary.left();
    Expr right = binary.right();
    if (isIdle(binary) && binary.symbols().stream().anyMatch(this::isZero)) {
      return notation.number("0");
    }
    boolean stacks = notation.stacks();
    if (stacks
        && binary.operator() == '/'
        && left instanceof Expr.Binary inner
        && inner.operator() == '/') {
      return write(
          new Expr.Binary('/', inner.left(), new Expr.Binary('*', inner.right(), right)), context);
    }
    return switch (binary.operator()) {
      case '^' -> bracket(notation.power(write(left, ATOM), exponent(right)), context > POWER);
      case '/' ->
          bracket(
              notation.fraction(
                  write(left, stacks ? 0 : PRODUCT), write(right, stacks ? 0 : POWER)),
              context > PRODUCT);
      case '*' ->
          bracket(
              notation.row(write(left, PRODUCT), notation.operator("·"), write(right, PRODUCT)),
              context > PRODUCT);
      default -> sum(binary, context);
    };
  }

  private String sum(Expr.Binary sum, int context) {
    boolean plus = sum.operator() == '+';
    if (plus && isIdle(sum.left()) != isIdle(sum.right())) {
      return write(isIdle(sum.left()) ? sum.right() : sum.left(), context);
    }
    return bracket(
        notation.row(
            write(sum.left(), SUM),
            notation.operator(plus ? "+" : "−"),
            write(sum.right(), plus ? SUM : PRODUCT)),
        context > SUM);
  }

  // A term that adds nothing and has no number to show: a count's comparison of something that is
  // not there, such as a far edge, or a zero action over a resistance that does not exist.
  private boolean isIdle(Expr term) {
    if (values.equals(UNKNOWN)) {
      return false;
    }
    if (term instanceof Expr.Binary binary) {
      return switch (binary.operator()) {
        case '+' -> isIdle(binary.left()) && isIdle(binary.right());
        case '*' -> isIdle(binary.left()) || isIdle(binary.right());
        case '/' -> binary.left().value(values) == 0 && Double.isNaN(binary.right().value(values));
        default -> false;
      };
    }
    return term instanceof Expr.Comparison test && Double.isNaN(test.left().value(values));
  }

  private boolean isZero(String symbol) {
    return values.number(Expr.Symbol.of(symbol)) == 0;
  }

  private String exponent(Expr exponent) {
    if (notation.stacks() && exponent instanceof Expr.Binary ratio && ratio.operator() == '/') {
      return notation.row(
          write(ratio.left(), PRODUCT), notation.word("/"), write(ratio.right(), POWER));
    }
    return write(exponent, notation.stacks() ? 0 : ATOM);
  }

  private String call(Expr.Call call, int context) {
    Expr first = call.parts().get(0);
    return switch (call.function()) {
      case PROVIDED -> write(first, context);
      case NEG -> bracket(notation.row(notation.word("−"), write(first, PRODUCT)), context > SUM);
      case ABS -> notation.fenced("|", write(first, 0), "|");
      case FLOOR -> notation.fenced("⌊", write(first, 0), "⌋");
      case SQRT ->
          bracket(notation.root(write(first, notation.stacks() ? 0 : ATOM)), context > POWER);
      default -> named(call, context);
    };
  }

  private String named(Expr.Call call, int context) {
    List<Expr> shown =
        call.parts().stream()
            .filter(part -> values.equals(UNKNOWN) || !Double.isNaN(part.value(values)))
            .toList();
    if (!call.function().skipsGaps() || shown.isEmpty()) {
      shown = call.parts();
    } else if (shown.size() == 1) {
      return write(shown.get(0), context);
    }
    String between = notation.operator(lang == Lang.FI ? ";" : ",");
    String arguments =
        shown.stream().map(part -> write(part, 0)).collect(Collectors.joining(between));
    return notation.row(
        notation.word(call.function().shown()), bracket(notation.row(arguments), true));
  }

  private String bracket(String content, boolean needed) {
    return needed ? notation.fenced("(", content, ")") : content;
  }
}
