package fi.pykala.authoring.search;

import fi.pykala.engine.Scope;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.Test;
import fi.pykala.rulebook.lang.Values;
import java.util.List;

/** How far some values are from making a rule act otherwise. It is 0 there, and about 1 far off. */
public final class Distance {
  /** The distance of what cannot differ at all. */
  public static final double NEVER = Double.POSITIVE_INFINITY;

  private static final double PAST_A_LIMIT = 1e-3;

  private Distance() {}

  /** A formula's value, or NaN if it has none. */
  public static double valueOf(Expr formula, Values values) {
    try {
      return formula.value(values);
    } catch (ArithmeticException notFinite) {
      return Double.NaN;
    }
  }

  /** The gap between two values, as a share of their size. */
  static double between(Expr one, Expr other, Values values) {
    double a = valueOf(one, values);
    double b = valueOf(other, values);
    if (Double.isNaN(a) || Double.isNaN(b)) {
      return 1;
    }
    // The 1 leaves a slope to follow where one side is 0.
    return 2 * Math.abs(a - b) / (Math.abs(a) + Math.abs(b) + (a * b > 0 ? 0 : 1));
  }

  /** How far a condition is from holding, or from not holding. */
  public static double toBe(boolean holding, Test test, Scope scope) {
    if (test instanceof Test.Not not) {
      return toBe(!holding, not.part(), scope);
    }
    if (test instanceof Test.Is is) {
      return scope.text(is.symbol()).equals(is.word()) == holding ? 0 : 1;
    }
    if (test instanceof Test.Has has) {
      return Double.isNaN(scope.peek(has.symbol())) == holding ? 1 : 0;
    }
    if (test instanceof Test.Compare compare) {
      return toBe(holding, compare.comparison(), scope.view());
    }
    List<Test> parts = test instanceof Test.All all ? all.parts() : ((Test.Any) test).parts();
    boolean needsAll = (test instanceof Test.All) == holding;
    double distance = needsAll ? 0 : NEVER;
    for (Test part : parts) {
      double own = toBe(holding, part, scope);
      distance = needsAll ? distance + own : Math.min(distance, own);
    }
    return distance;
  }

  private static double toBe(boolean holding, Expr.Comparison test, Values values) {
    if ((valueOf(test, values) > 0) == holding) {
      return 0;
    }
    boolean limitServes = (test.operator().length() == 2) == holding;
    return between(test.left(), test.right(), values) + (limitServes ? 0 : PAST_A_LIMIT);
  }

  /**
   * How far a difference inside two formulas, in their text or in what they read, is from showing
   * in their values.
   */
  public static double toDiffer(Expr one, Values first, Expr other, Values second) {
    if (one instanceof Expr.Symbol symbol && one.equals(other)) {
      return differ(first.number(symbol), second.number(symbol), Margin.NOISE) ? 0 : NEVER;
    }
    if (one instanceof Expr.Literal a && other instanceof Expr.Literal b) {
      return Double.compare(a.number(), b.number()) == 0 ? NEVER : 0;
    }
    List<Expr> parts = one.parts();
    if (parts.isEmpty()
        || parts.size() != other.parts().size()
        || !other.withParts(parts).equals(one)) {
      return one instanceof Expr.Comparison test ? between(test.left(), test.right(), first) : 0;
    }
    double least = NEVER;
    for (int i = 0; i < parts.size(); i++) {
      double inside = toDiffer(parts.get(i), first, other.parts().get(i), second);
      if (inside < least) {
        least =
            Math.min(least, inside + Math.min(toCount(one, i, first), toCount(other, i, second)));
      }
    }
    return least;
  }

  // An operand counts where it wins a minimum or a maximum, and is not multiplied by 0.
  private static double toCount(Expr formula, int operand, Values values) {
    if (formula instanceof Expr.Call call && call.function().chooses()) {
      double gap = between(call.parts().get(operand), call, values);
      return gap == 0 ? 0 : gap + PAST_A_LIMIT;
    }
    if (formula instanceof Expr.Comparison test) {
      return between(test.left(), test.right(), values);
    }
    return formula instanceof Expr.Binary product
            && (product.operator() == '*' || (product.operator() == '/' && operand == 1))
            && valueOf(product.parts().get(1 - operand), values) == 0
        ? 1
        : 0;
  }

  /** Whether two values differ by more than a share of their size, or only one exists. */
  public static boolean differ(double one, double other, double share) {
    return Double.isNaN(one) != Double.isNaN(other)
        || Math.abs(one - other) > share * (Math.max(Math.abs(one), Math.abs(other)) + 1e-3);
  }
}
