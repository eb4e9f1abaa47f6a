package fi.pykala.authoring.search;

import fi.pykala.engine.Finding;
import fi.pykala.engine.Scope;
import fi.pykala.engine.Status;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.model.Verb;

/**
 * How near one check is to its limit.
 *
 * @param member the member that made it, or empty
 * @param finding how it came out
 * @param scope the values that it compared
 * @param excess roughly the share by which it is beyond its limit; below 0 where it is met
 */
public record Margin(String member, Finding finding, Scope scope, double excess) {
  /** Ratios that differ by less than this share are the same: mechanics are solved to about it. */
  public static final double NOISE = 1e-6;

  private static final double LEAST_RATIO = 1e-3;

  static Margin of(String member, Finding finding, Scope scope) {
    boolean isMet = finding.status().isAcceptable();
    double excess;
    if (finding.utilisation() >= 0) {
      excess = Math.log(Math.max(LEAST_RATIO, finding.utilisation()));
    } else if (finding.gap() == null
        && finding.statement().formula() instanceof Expr.Comparison test) {
      excess = Distance.between(test.left(), test.right(), scope.view()) * (isMet ? -1 : 1);
    } else {
      excess = isMet ? -1 : 0.5 + Distance.toBe(false, finding.rule().condition(), scope);
    }
    return new Margin(member, finding, scope, excess);
  }

  /** What tells it from the detail's other checks. */
  public String key() {
    return member.isEmpty() ? finding.statement().id() : member + " " + finding.statement().id();
  }

  /** Its id as its rule has it, which is the same on every part. */
  public String written() {
    return Parting.nameOf(finding.statement());
  }

  public boolean isMet() {
    return finding.status().isAcceptable();
  }

  public boolean guardsInput() {
    return finding.statement().verb().guardsInput();
  }

  /** Its utilisation, or the size that it requires, or NaN. */
  public double figure() {
    return finding.status() == Status.SIZED
        ? Distance.valueOf(finding.statement().formula(), scope.view())
        : finding.utilisation();
  }

  /** What it holds an action to, if it is a resistance check. */
  public double resistance() {
    return finding.statement().verb() == Verb.CHECK
            && finding.statement().formula() instanceof Expr.Comparison test
        ? Distance.valueOf(test.right(), scope.view())
        : Double.NaN;
  }

  /** Whether it lets more through than the same check does in another calculation. */
  public boolean isKinderThan(Margin other) {
    if (isMet() != other.isMet()) {
      return isMet();
    }
    if (figure() == 0 && other.figure() == 0) {
      return resistance() > other.resistance() * (1 + NOISE);
    }
    return figure() < other.figure() * (1 - NOISE) - NOISE * NOISE;
  }
}
