package fi.pykala.design.sizing;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Text;
import fi.pykala.engine.Status;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Remarks;
import fi.pykala.result.Selection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One variant of a detail that was tried.
 *
 * @param label what sets it apart
 * @param result how it came out, if it could be checked
 * @param obstacle why it could not, or why it misses the goal although the rules pass it
 */
public record Attempt(Text label, @Nullable DetailResult result, @Nullable Text obstacle) {
  /** A variant that was checked. */
  static Attempt of(Text label, DetailResult result, Goal goal) {
    return new Attempt(
        label,
        result,
        result.status().isAcceptable() && goal.isExceededBy(result)
            ? Text.of(
                "size.overLimit",
                result.describe(result.worst()),
                result.utilisation(),
                goal.utilisation())
            : null);
  }

  public Status status() {
    return result == null || obstacle != null ? Status.FAIL : result.status();
  }

  public boolean passes() {
    return status() == Status.PASS;
  }

  /** The largest utilisation, or NaN. */
  public double utilisation() {
    return result == null ? Double.NaN : result.utilisation();
  }

  /** Why it does not pass, or what governs if it does. */
  public Text reason() {
    if (result == null || obstacle != null) {
      return requireNonNull(obstacle);
    }
    if (result.status().isAcceptable()) {
      return result.describe(result.worst());
    }
    List<Text> unmet =
        Remarks.of(result, result.calculation(), new Selection(false, Set.of()))
            .byTopic()
            .getOrDefault(Remarks.Topic.UNMET, List.of());
    return unmet.isEmpty() ? result.describe(result.worst()) : unmet.get(0);
  }
}
