package fi.pykala.engine;

import fi.pykala.rulebook.lang.Builtin;
import fi.pykala.rulebook.lang.Expr;
import java.util.List;
import java.util.Map;

/** What a formula's value does in the end, as one force grows in the sense that it was given in. */
enum Trend {
  STILL,
  RISES,
  FALLS,
  /** It follows the force, in a direction that the formula alone does not tell. */
  MOVES;

  /** The trend of a formula, from those of its symbols. One that is not listed is still. */
  static Trend of(Expr formula, Map<Expr.Symbol, Trend> symbols) {
    if (formula instanceof Expr.Symbol symbol) {
      return symbols.getOrDefault(symbol, STILL);
    }
    if (formula instanceof Expr.Comparison) {
      // To ask whether a force is there is not to check it.
      return STILL;
    }
    if (formula instanceof Expr.Binary binary) {
      return of(binary, symbols);
    }
    if (formula instanceof Expr.Call call) {
      return of(call, symbols);
    }
    return sum(formula.parts(), symbols).blurred();
  }

  private static Trend of(Expr.Binary binary, Map<Expr.Symbol, Trend> symbols) {
    Trend left = of(binary.left(), symbols);
    Trend right = of(binary.right(), symbols);
    char operator = binary.operator();
    if (operator == '+' || operator == '-') {
      return left.plus(operator == '+' ? right : right.reversed());
    }
    if (operator != '^' && !Double.isNaN(numberIn(binary.right()))) {
      return left.times(numberIn(binary.right()));
    }
    if (operator == '*' && !Double.isNaN(numberIn(binary.left()))) {
      return right.times(numberIn(binary.left()));
    }
    return left.plus(right).blurred();
  }

  private static Trend of(Expr.Call call, Map<Expr.Symbol, Trend> symbols) {
    Trend first = of(call.parts().get(0), symbols);
    return switch (call.function()) {
      case HAS -> STILL;
      case PROVIDED, SQRT, FLOOR -> first;
      case NEG -> first.reversed();
      case ABS -> first == STILL ? STILL : RISES;
      case EXP, COT -> first.blurred();
      case MAX, MOST, BEST -> bounded(call.parts(), RISES, symbols);
      case MIN, LEAST -> bounded(call.parts(), FALLS, symbols);
    };
  }

  /** The number that is written, with its sign, or NaN for anything else. */
  private static double numberIn(Expr formula) {
    if (formula instanceof Expr.Call call && call.function() == Builtin.NEG) {
      return -numberIn(call.parts().get(0));
    }
    return formula instanceof Expr.Literal literal ? literal.number() : Double.NaN;
  }

  /** The trend of what a check compares, or of a required size. */
  static Trend ofSides(Expr check, Map<Expr.Symbol, Trend> symbols) {
    return check instanceof Expr.Comparison ? sum(check.parts(), symbols) : of(check, symbols);
  }

  // max(N, 0) hides a negative N, however large. Beside zero, an unknown direction may be that one.
  private static Trend bounded(List<Expr> parts, Trend open, Map<Expr.Symbol, Trend> symbols) {
    boolean bound = parts.stream().anyMatch(Expr.Literal.class::isInstance);
    boolean zero =
        parts.stream().anyMatch(part -> part instanceof Expr.Literal one && one.number() == 0);
    return parts.stream()
        .map(part -> of(part, symbols))
        .filter(trend -> !bound || trend == open || (trend == MOVES && !zero))
        .reduce(STILL, Trend::plus);
  }

  private static Trend sum(List<Expr> parts, Map<Expr.Symbol, Trend> symbols) {
    Trend sum = STILL;
    for (Expr part : parts) {
      sum = sum.plus(of(part, symbols));
    }
    return sum;
  }

  private Trend plus(Trend other) {
    if (this == STILL || this == other) {
      return other;
    }
    return other == STILL ? this : MOVES;
  }

  private Trend times(double factor) {
    if (factor == 0) {
      return STILL;
    }
    return factor > 0 ? this : reversed();
  }

  private Trend reversed() {
    return switch (this) {
      case RISES -> FALLS;
      case FALLS -> RISES;
      case STILL, MOVES -> this;
    };
  }

  private Trend blurred() {
    return this == STILL ? STILL : MOVES;
  }
}
