package fi.pykala.result;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.lang.Builtin;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.Solved;
import fi.pykala.rulebook.lang.Values;
import fi.pykala.rulebook.model.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes formulas as an engineer would for the values at hand: with no copies, counters, terms of 0
 * or factors of 1.
 */
final class Simplifier {
  private final Map<String, Step> settlers = new HashMap<>();
  private final Map<String, Step> simplified = new HashMap<>();
  private final Values values;
  private final RuleSet rules;

  /** For a detail's calculation and then any of one load case. */
  Simplifier(List<Calculation> parts) {
    parts.forEach(
        part ->
            part.every().stream()
                .filter(step -> step.statement().verb().settles())
                .forEach(step -> settlers.put(step.id(), step)));
    values = parts.get(parts.size() - 1).scope().view();
    rules = parts.get(0).scope().layout().rules();
  }

  /** The step that gave a symbol its value, simplified. An input has none. */
  Optional<Step> settler(String symbol) {
    Step step = settlers.get(symbol);
    if (step != null && !simplified.containsKey(symbol)) {
      simplified.put(
          symbol,
          step.hasFormula() && !Double.isNaN(step.value())
              ? with(step, of(step.statement().formula()))
              : step);
    }
    return Optional.ofNullable(simplified.get(symbol));
  }

  /** A check, simplified on each side. */
  Step check(Step step) {
    Expr formula = step.statement().formula();
    Expr simple =
        formula instanceof Expr.Comparison
            ? formula.withParts(formula.parts().stream().map(this::side).toList())
            : side(formula);
    return with(
        step,
        formula instanceof Expr.Symbol && !(simple instanceof Expr.Symbol) ? formula : simple);
  }

  private Expr side(Expr formula) {
    return formula instanceof Expr.Literal
            || (formula instanceof Expr.Symbol && formula.value(values) == 0)
        ? formula
        : of(formula);
  }

  private static Step with(Step step, Expr formula) {
    Statement old = step.statement();
    return new Step(
        step.rule(),
        new Statement(old.verb(), old.name(), formula, old.extra(), old.place(), old.call()),
        step.scope(),
        step.finding());
  }

  private Expr of(Expr formula) {
    double value = formula.value(values);
    if (formula instanceof Expr.Literal || formula instanceof Solved || Double.isNaN(value)) {
      return formula;
    }
    if (formula instanceof Expr.Symbol symbol) {
      return standIn(symbol, value);
    }
    if (formula instanceof Expr.Comparison || value == 0) {
      return literal(value);
    }
    Expr simple =
        formula instanceof Expr.Binary binary ? binary(binary) : call((Expr.Call) formula, value);
    return !formula.symbols().isEmpty() && simple.symbols().isEmpty() && value == Math.rint(value)
        ? literal(value)
        : simple;
  }

  private Expr standIn(Expr.Symbol symbol, double value) {
    Step step = settler(symbol.name()).orElse(null);
    if (step == null) {
      return rules.names().input(symbol.name()) == null ? literal(value) : symbol;
    }
    Expr formula = step.statement().formula();
    boolean isCounter =
        formula instanceof Expr.Literal
            && (value == 0
                || value == 1
                || !requireNonNull(settlers.get(symbol.name()))
                    .statement()
                    .formula()
                    .symbols()
                    .isEmpty());
    if (rules.wording().isHidden(symbol.name()) || (step.hasFormula() && isCounter)) {
      return literal(value);
    }
    boolean isCopy =
        formula instanceof Expr.Symbol
            || (formula instanceof Expr.Call call
                && call.function() == Builtin.ABS
                && call.parts().get(0) instanceof Expr.Symbol);
    return isCopy ? formula : symbol;
  }

  private Expr binary(Expr.Binary binary) {
    Expr left = of(binary.left());
    Expr right = of(binary.right());
    char operator = binary.operator();
    boolean adds = operator == '+' || operator == '-';
    if (adds ? right.value(values) == 0 : isOne(right)) {
      return left;
    }
    if (adds ? left.value(values) == 0 : operator == '*' && isOne(left)) {
      return operator == '-' ? new Expr.Call(Builtin.NEG, List.of(right)) : right;
    }
    if (operator == '*' && left instanceof Expr.Literal && left.value(values) == -1) {
      return new Expr.Call(Builtin.NEG, List.of(right));
    }
    return operator == '^' && isOne(left) ? literal(1) : new Expr.Binary(operator, left, right);
  }

  private Expr call(Expr.Call call, double value) {
    Builtin function = call.function();
    if (function == Builtin.HAS) {
      return literal(value);
    }
    if (function == Builtin.PROVIDED) {
      return of(call.parts().get(0));
    }
    List<Expr> parts = new ArrayList<>();
    for (Expr part : call.parts()) {
      double own = part.value(values);
      if (!Double.isNaN(own) && (call.parts().size() == 1 || own != 0)) {
        Expr simple = of(part);
        if (parts.stream()
            .noneMatch(
                other -> other.value(values) == simple.value(values) && other.equals(simple))) {
          parts.add(simple);
        }
      }
    }
    return applied(function, parts, value);
  }

  private Expr applied(Builtin function, List<Expr> parts, double value) {
    Expr first = parts.get(0);
    if (function == Builtin.SQRT
        && first instanceof Expr.Binary square
        && square.operator() == '^'
        && square.right().value(values) == 2) {
      return call(new Expr.Call(Builtin.ABS, List.of(square.left())), value);
    }
    boolean isIdle =
        parts.size() == 1
            && (function.chooses() || (function == Builtin.ABS && first.value(values) > 0));
    return isIdle ? first : new Expr.Call(function, parts);
  }

  // A force of 1 kN is no factor, and a ratio that happens to be 1 is none either.
  private boolean isOne(Expr factor) {
    return factor.value(values) == 1
        && factor.governing(values).stream()
            .allMatch(
                symbol ->
                    settlers.containsKey(symbol)
                        ? rules.wording().unit(symbol).isEmpty()
                        : Optional.ofNullable(rules.names().input(symbol))
                            .filter(input -> input.unit().isEmpty())
                            .isPresent());
  }

  private static Expr literal(double value) {
    return new Expr.Literal(value, Numbers.show(value, Lang.EN));
  }

  /**
   * A check of one symbol that is a sum of actions over resistances, with that sum in its place.
   * Any other is left as it is.
   */
  Step opened(Step check) {
    Expr test = check.statement().formula();
    return !new CheckRow(check, check.label()).isBareRatio()
        ? check
        : settler(test.parts().get(0).symbols().iterator().next())
            .map(sum -> sum.statement().formula())
            .filter(sum -> !CheckRow.ratios(sum).isEmpty())
            .map(sum -> with(check, test.withParts(List.of(sum, test.parts().get(1)))))
            .orElse(check);
  }
}
