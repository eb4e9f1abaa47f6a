package fi.pykala.rulebook.lang;

import java.util.List;
import java.util.Locale;

/** The functions of the formula language. Angles are in degrees. */
public enum Builtin {
  MIN(2, 99),
  MAX(2, 99),
  /** The smallest of the arguments that apply. */
  LEAST(1, 99),
  /** The largest of the arguments that apply. */
  MOST(1, 99),
  /** The largest of the arguments that have a value, whatever the others lack one for. */
  BEST(2, 99),
  /** The first argument, provided that the others have values. */
  PROVIDED(2, 99),
  /** 1 when the argument has a value, else 0. */
  HAS(1, 1),
  NEG(1, 1),
  ABS(1, 1),
  SQRT(1, 1),
  FLOOR(1, 1),
  EXP(1, 1),
  COT(1, 1);

  private final int fewest;
  private final int most;

  Builtin(int fewest, int most) {
    this.fewest = fewest;
    this.most = most;
  }

  /** The name as a formula spells it. */
  public String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The name that a reader sees. */
  public String shown() {
    return switch (this) {
      case LEAST -> "min";
      case MOST, BEST -> "max";
      default -> spelling();
    };
  }

  boolean accepts(int count) {
    return count >= fewest && count <= most;
  }

  /** Whether it passes over arguments that have no value. */
  public boolean skipsGaps() {
    return this == LEAST || this == MOST || this == BEST;
  }

  /** Whether it gives one of its arguments. */
  public boolean chooses() {
    return skipsGaps() || this == MIN || this == MAX;
  }

  double apply(List<Expr> arguments, Values values) {
    double first = Expr.valueOf(arguments.get(0), values);
    if (most > 1) {
      return fold(first, arguments, values);
    }
    if (this == HAS) {
      return Double.isNaN(first) ? 0 : 1;
    }
    if (Double.isNaN(first)) {
      return first;
    }
    return Expr.Call.finite(
        switch (this) {
          case NEG -> 0 - first;
          case ABS -> Math.abs(first);
          case SQRT -> Math.sqrt(first);
          case FLOOR -> Math.floor(first);
          case EXP -> Math.exp(first);
          default -> Math.tan(Math.toRadians(90 - first));
        });
  }

  private double fold(double first, List<Expr> arguments, Values values) {
    double result = Double.NaN;
    boolean lacking = false;
    for (int i = 0; i < arguments.size(); i++) {
      double next = i == 0 ? first : Expr.valueOf(arguments.get(i), values);
      if (Double.isNaN(next)) {
        lacking |=
            !skipsGaps()
                || (this != BEST && arguments.get(i).gap(values).type() != Gap.Type.NOT_APPLICABLE);
      } else if (Double.isNaN(result)) {
        result = next;
      } else if (this != PROVIDED) {
        result = this == MIN || this == LEAST ? Math.min(result, next) : Math.max(result, next);
      }
    }
    return lacking ? Double.NaN : result;
  }
}
