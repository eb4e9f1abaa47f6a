package fi.pykala.rulebook.lang;

import fi.pykala.base.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * A formula. The one tree gives the value, the symbolic line, the line with numbers and the MathML.
 */
public sealed interface Expr
    permits Expr.Literal, Expr.Symbol, Expr.Binary, Expr.Comparison, Expr.Call, Solved {
  /**
   * The value, or NaN when an operand that it needs has none.
   *
   * @throws ArithmeticException when the operands exist and the result is not finite
   */
  double value(Values values);

  /**
   * The same value. Nearly every operand is of these three types, and a test is quicker than a
   * call.
   */
  static double valueOf(Expr operand, Values values) {
    if (operand instanceof Symbol symbol) {
      return values.number(symbol);
    }
    if (operand instanceof Literal literal) {
      return literal.number;
    }
    return operand instanceof Binary binary ? binary.value(values) : operand.value(values);
  }

  /** The operands. */
  List<Expr> parts();

  /** Why there is no value; asked only when there is none. */
  default Gap gap(Values values) {
    Gap gap = null;
    for (Expr part : parts()) {
      if (Double.isNaN(part.value(values))) {
        gap = part.gap(values).and(gap);
      }
    }
    return gap == null ? Gap.NONE : gap;
  }

  /** The names of the symbols that the formula reads, in order of appearance. */
  default Set<String> symbols() {
    Set<String> names = new LinkedHashSet<>();
    addSymbols(this, names);
    return names;
  }

  private static void addSymbols(Expr formula, Set<String> names) {
    if (formula instanceof Symbol symbol) {
      names.add(symbol.name);
    }
    for (Expr part : formula.parts()) {
      addSymbols(part, names);
    }
  }

  /**
   * The symbols that the value rests on: of a minimum or maximum, only those of the part that won.
   */
  default Set<String> governing(Values values) {
    List<String> names = new ArrayList<>();
    addGoverning(values, names);
    return new LinkedHashSet<>(names);
  }

  /** Adds those symbols to a list, each as often as it stands there. */
  default void addGoverning(Values values, List<String> names) {
    for (Expr part : parts()) {
      part.addGoverning(values, names);
    }
  }

  /** The same formula with each symbol replaced. */
  default Expr replacing(Function<Symbol, Expr> change) {
    return this instanceof Symbol symbol
        ? change.apply(symbol)
        : withParts(parts().stream().map(part -> part.replacing(change)).toList());
  }

  /** The same operation on other operands. */
  default Expr withParts(List<Expr> others) {
    if (this instanceof Binary binary) {
      return new Binary(binary.operator(), others.get(0), others.get(1));
    }
    if (this instanceof Comparison test) {
      return new Comparison(test.operator(), others.get(0), others.get(1));
    }
    if (this instanceof Solved solved) {
      return new Solved(solved.solver(), others);
    }
    return this instanceof Call call ? new Call(call.function(), others) : this;
  }

  /** A number, as it was written. */
  record Literal(double number, String text) implements Expr {
    @Override
    public double value(Values values) {
      return number;
    }

    @Override
    public List<Expr> parts() {
      return List.of();
    }
  }

  /**
   * A named quantity. Its id is the same wherever the name appears, so that a lookup is an index.
   */
  record Symbol(String name, int id) implements Expr {
    private static final Map<String, Symbol> KNOWN = new ConcurrentHashMap<>();
    private static final AtomicInteger COUNT = new AtomicInteger();

    /** The symbol of a name. */
    public static Symbol of(String name) {
      Symbol known = KNOWN.get(name);
      return known != null
          ? known
          : KNOWN.computeIfAbsent(name, fresh -> new Symbol(fresh, COUNT.getAndIncrement()));
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Symbol symbol && id == symbol.id;
    }

    @Override
    public int hashCode() {
      return id;
    }

    @Override
    public double value(Values values) {
      return values.number(this);
    }

    @Override
    public List<Expr> parts() {
      return List.of();
    }

    @Override
    public Gap gap(Values values) {
      return values.gap(this);
    }

    @Override
    public Set<String> symbols() {
      return Set.of(name);
    }

    @Override
    public void addGoverning(Values values, List<String> names) {
      names.add(name);
    }
  }

  /** Two operands and one of + - * / ^ between them. */
  record Binary(char operator, Expr left, Expr right) implements Expr {
    @Override
    public double value(Values values) {
      double a = valueOf(left, values);
      double b = valueOf(right, values);
      double result =
          switch (operator) {
            case '+' -> a + b;
            case '-' -> a - b;
            case '*' -> a * b;
            case '/' -> a / b;
            default -> Math.pow(a, b);
          };
      if (Double.isNaN(a) || Double.isNaN(b)) {
        // An action of zero needs no resistance.
        return operator == '/' && a == 0 ? 0 : Double.NaN;
      }
      return Call.finite(result);
    }

    @Override
    public List<Expr> parts() {
      return List.of(left, right);
    }

    @Override
    public void addGoverning(Values values, List<String> names) {
      if (operator != '/' || valueOf(left, values) != 0) {
        left.addGoverning(values, names);
        right.addGoverning(values, names);
      }
    }
  }

  /** A comparison, worth 1 when it holds and 0 when it does not or an operand has no value. */
  record Comparison(String operator, Expr left, Expr right) implements Expr {
    @Override
    public double value(Values values) {
      return holds(valueOf(left, values), valueOf(right, values)) ? 1 : 0;
    }

    /** Whether it holds for these values. A value on the limit counts as equal to it. */
    public boolean holds(double a, double b) {
      if (a == b
          || (Math.abs(a - b) <= 1e-9 * Math.abs(b) && Numbers.level(a) == Numbers.level(b))) {
        return operator.length() == 2;
      }
      char sense = operator.charAt(0);
      return sense == '<' ? a < b : sense == '>' && a > b;
    }

    @Override
    public List<Expr> parts() {
      return List.of(left, right);
    }
  }

  /** A function and its arguments. */
  record Call(Builtin function, List<Expr> parts) implements Expr {
    @Override
    public double value(Values values) {
      return function.apply(parts, values);
    }

    @Override
    public Gap gap(Values values) {
      if (!function.skipsGaps()) {
        return Expr.super.gap(values);
      }
      Gap gap = null;
      for (Expr part : parts) {
        if (Double.isNaN(part.value(values))) {
          gap = part.gap(values).or(gap);
        }
      }
      return gap == null ? Gap.NONE : gap;
    }

    @Override
    public void addGoverning(Values values, List<String> names) {
      double result = function.chooses() ? value(values) : Double.NaN;
      for (int i = 0; i < parts.size() && function.chooses(); i++) {
        if (parts.get(i).value(values) == result) {
          parts.get(i).addGoverning(values, names);
          return;
        }
      }
      Expr.super.addGoverning(values, names);
    }

    static double finite(double result) {
      if (!Double.isFinite(result)) {
        throw new ArithmeticException(Double.toString(result));
      }
      return result;
    }
  }
}
