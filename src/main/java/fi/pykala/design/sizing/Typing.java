package fi.pykala.design.sizing;

import fi.pykala.base.text.Text;
import fi.pykala.design.Schedule;
import java.util.List;

/**
 * The standard types that were found for a job.
 *
 * @param asked the most that were wanted
 * @param types what they are, the lightest first; none if so few cannot serve
 * @param isLeast whether no other choice of as many can have less steel
 * @param others the steel of other numbers of types
 * @param advice what else would serve
 */
public record Typing(
    int asked, List<Schedule.Type> types, boolean isLeast, List<Other> others, List<Text> advice) {
  /** The least steel with at most so many types, or NaN if so few cannot serve. */
  public record Other(int types, double mass) {}

  /** The steel in all the types. */
  public double mass() {
    return types.isEmpty() ? Double.NaN : types.stream().mapToDouble(Schedule.Type::mass).sum();
  }
}
