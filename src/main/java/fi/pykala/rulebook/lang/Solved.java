package fi.pykala.rulebook.lang;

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
    Object[] arguments = new Object[parts.size()];
    for (int i = 0; i < arguments.length; i++) {
      Expr part = parts.get(i);
      Object given =
          Solver.isBody(solver.takes().get(i))
              ? body(part, values)
              : solver.argument(i, part.value(values));
      if (given == null) {
        return null;
      }
      arguments[i] = given;
    }
    return solver.apply(arguments);
  }

  // Anything else is no body, and the solver refuses it.
  private static @Nullable Object body(Expr part, Values values) {
    if (part instanceof Solved inner) {
      return inner.result(values);
    }
    return part instanceof Expr.Symbol symbol ? values.body(symbol) : part;
  }

  @Override
  public String toString() {
    return solver.name() + parts;
  }
}
