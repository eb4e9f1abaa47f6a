package fi.pykala.formula;

import fi.pykala.mechanics.Solver;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call on mechanics. It gives a number, or a body such as a beam, which a symbol can hold for
 * later calls; that is worth 1.
 */
public record Solved(Solver solver, List<Expr> parts) implements Expr {
  @Override
  public double value(Values values) {
    return numberOf(result(values));
  }

  /** What a result is worth in a formula. */
  public static double numberOf(@Nullable Object result) {
    return result == null ? Double.NaN : result instanceof Double number ? number : 1;
  }

  /** The number or the body, or null if an argument that it needs is missing. */
  public @Nullable Object result(Values values) {
    Object[] bodies = new Object[parts.size()];
    double[] numbers = new double[parts.size()];
    int body = 0;
    for (int i = 0; i < parts.size(); i++) {
      Expr part = parts.get(i);
      if (solver.takes().charAt(i) == 'b') {
        Object given =
            part instanceof Solved inner
                ? inner.result(values)
                : part instanceof Expr.Symbol symbol ? values.body(symbol) : part;
        if (given == null) {
          return null;
        }
        bodies[body++] = given;
      } else {
        numbers[i - body] = part.value(values);
        if (solver.takes().charAt(i) == 'n' && Double.isNaN(numbers[i - body])) {
          return null;
        }
      }
    }
    try {
      return solver.work().apply(bodies, numbers);
    } catch (ClassCastException | IndexOutOfBoundsException wrongArgument) {
      throw new ArithmeticException(solver.name());
    }
  }

  @Override
  public String toString() {
    return solver.name() + parts;
  }
}
