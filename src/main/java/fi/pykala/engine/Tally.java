package fi.pykala.engine;

import fi.pykala.rulebook.lang.Expr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the checks of one detail or one load case add up to. */
public final class Tally {
  private final ArrayList<Finding> findings = new ArrayList<>(8);
  private int[] checks = new int[8];
  private @Nullable Finding governing;
  private double utilisation = Double.NaN;
  private boolean lacking;
  private boolean rejected;

  void add(Finding finding) {
    if (findings.size() == checks.length) {
      checks = Arrays.copyOf(checks, 2 * checks.length);
    }
    checks[findings.size()] = finding.statement().name().id();
    findings.add(finding);
    if (finding.statement().verb().guardsInput()) {
      rejected |= finding.status() != Status.PASS;
      return;
    }
    governing = finding.outranks(governing) ? finding : governing;
    lacking |= finding.lacksResistance();
    utilisation =
        Double.isNaN(utilisation) || finding.utilisation() > utilisation
            ? finding.utilisation()
            : utilisation;
  }

  boolean hasAnswered(Expr.Symbol check) {
    for (int i = findings.size() - 1; i >= 0; i--) {
      if (checks[i] == check.id()) {
        return true;
      }
    }
    return false;
  }

  public List<Finding> findings() {
    return findings;
  }

  /** The finding that decides the verdict, if any check ran. */
  public @Nullable Finding governing() {
    return governing;
  }

  /**
   * The largest ratio of the resistance checks, or NaN if one lacks its resistance or there is
   * none.
   */
  public double utilisation() {
    return lacking ? Double.NaN : utilisation;
  }

  /** Whether no check fails or is out of scope. */
  public boolean isMet() {
    return governing == null || governing.status().isAcceptable();
  }

  /** Whether a rule found the input impossible. */
  public boolean isRejected() {
    return rejected;
  }

  boolean isWorseThan(Tally other) {
    if (governing == null
        || other.governing == null
        || governing.status() == other.governing.status()) {
      return Double.compare(utilisation(), other.utilisation()) > 0;
    }
    return governing.outranks(other.governing);
  }

  /** The larger of its utilisation and its detail's. */
  double utilisationWith(Tally detail) {
    return !lacking && (Double.isNaN(utilisation) || detail.utilisation > utilisation)
        ? detail.utilisation
        : utilisation();
  }
}
