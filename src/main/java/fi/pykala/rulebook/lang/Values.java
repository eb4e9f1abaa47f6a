package fi.pykala.rulebook.lang;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a formula reads its symbols from. */
public interface Values {
  /** The symbol's value, or NaN when it has none. */
  double number(Expr.Symbol symbol);

  /** Why a symbol has no value. */
  Gap gap(Expr.Symbol symbol);

  /** The body of mechanics or the list that a symbol holds, or null. */
  default @Nullable Object body(Expr.Symbol symbol) {
    return null;
  }

  /** Values looked up by name; a missing name has no value. */
  static Values of(Map<String, Double> numbers) {
    return new Values() {
      @Override
      public double number(Expr.Symbol symbol) {
        return numbers.getOrDefault(symbol.name(), Double.NaN);
      }

      @Override
      public Gap gap(Expr.Symbol symbol) {
        return Gap.NONE;
      }
    };
  }
}
