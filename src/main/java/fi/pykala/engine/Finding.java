package fi.pykala.engine;

import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.Gap;
import fi.pykala.rulebook.lang.Values;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import fi.pykala.rulebook.model.Verb;
import org.jspecify.annotations.Nullable;

/**
 * How one check came out.
 *
 * @param rule the rule that made it
 * @param statement the line of that rule
 * @param status its verdict
 * @param utilisation the action over the resistance, or NaN where there is no such ratio
 * @param gap why a value that it needed does not exist, if one did not
 */
public record Finding(
    Rule rule, Statement statement, Status status, double utilisation, @Nullable Gap gap) {
  /** Judges a statement that answers a check. */
  public static Finding of(Rule rule, Statement statement, Values values) {
    if (!(statement.formula() instanceof Expr.Comparison test)) {
      if (Double.isNaN(statement.formula().value(values))) {
        return lacking(rule, statement, statement.formula().gap(values));
      }
      return new Finding(
          rule,
          statement,
          switch (statement.verb()) {
            case WITHIN -> Status.PASS;
            case SIZED -> Status.SIZED;
            case BEYOND -> Status.OUT_OF_SCOPE;
            default -> Status.FAIL;
          },
          Double.NaN,
          null);
    }
    double left = Expr.valueOf(test.left(), values);
    double right = Expr.valueOf(test.right(), values);
    boolean resisted = statement.verb() == Verb.CHECK;
    if (resisted && left == 0 && !(right < 0)) {
      return new Finding(rule, statement, Status.PASS, 0, null);
    }
    if (resisted && left < 0) {
      // Its size would go unchecked. The scope makes a fault of this.
      return new Finding(rule, statement, Status.FAIL, left, null);
    }
    if (Double.isNaN(left) || Double.isNaN(right)) {
      return lacking(rule, statement, test.gap(values));
    }
    Status unmet = statement.verb() == Verb.COVERS ? Status.OUT_OF_SCOPE : Status.FAIL;
    return new Finding(
        rule,
        statement,
        test.holds(left, right) ? Status.PASS : unmet,
        resisted && right > 0 ? left / right : Double.NaN,
        null);
  }

  /**
   * Judges a limit on a value that the rules need not have given. Without it, the limit is out of
   * scope.
   */
  static Finding ofLimit(Rule rule, Statement statement, Values values) {
    return statement.formula().symbols().stream()
            .anyMatch(symbol -> Double.isNaN(values.number(Expr.Symbol.of(symbol))))
        ? lacking(rule, statement, new Gap(Gap.Type.OUT_OF_SCOPE, statement.extra(), rule.name()))
        : of(rule, statement, values);
  }

  private static Finding lacking(Rule rule, Statement statement, Gap gap) {
    return new Finding(
        rule,
        statement,
        gap.type() == Gap.Type.OUT_OF_SCOPE ? Status.OUT_OF_SCOPE : Status.FAIL,
        Double.NaN,
        gap);
  }

  /** Whether it is a resistance check that has no ratio. */
  public boolean lacksResistance() {
    return statement.verb() == Verb.CHECK && Double.isNaN(utilisation);
  }

  /** Whether this says more about the verdict than another finding does. */
  public boolean outranks(@Nullable Finding other) {
    if (other == null) {
      return true;
    }
    if (status != other.status) {
      return status.and(other.status) == status;
    }
    int order = Double.compare(weight(), other.weight());
    // The order in which Drools fires equal rules must not show in a result.
    return order > 0 || (order == 0 && statement.place().line() < other.statement.place().line());
  }

  private double weight() {
    if (!Double.isNaN(utilisation)) {
      return utilisation;
    }
    // Of the checks that lack a resistance, the one that names it says the most.
    boolean named =
        statement.formula() instanceof Expr.Comparison test && test.right() instanceof Expr.Symbol;
    return status == Status.PASS ? -1 : Double.MAX_VALUE / (named ? 1 : 2);
  }
}
