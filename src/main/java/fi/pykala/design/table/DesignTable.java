package fi.pykala.design.table;

import fi.pykala.base.text.Text;
import fi.pykala.engine.Status;
import fi.pykala.result.DetailResult;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One detail under every mix of some values.
 *
 * @param mixes with the last axis changing fastest
 */
public record DesignTable(String id, String note, List<Axis> axes, List<Mix> mixes) {
  /**
   * How one mix came out.
   *
   * @param values for each axis, the index of its value
   * @param result the check of it, or of its answer, unless it is impossible
   * @param answer what sizing found, if it was sized
   * @param reason what governs, or why it does not pass
   */
  public record Mix(
      List<Integer> values,
      Status status,
      @Nullable DetailResult result,
      @Nullable Answer answer,
      Text reason) {
    /** Its utilisation, or NaN. */
    public double utilisation() {
      return result == null ? Double.NaN : result.utilisation();
    }

    /** The size that it needs or allows, or NaN. */
    public double required() {
      return answer == null ? Double.NaN : answer.size();
    }
  }

  /**
   * A size, or a product with what is added to it.
   *
   * @param name what the size is called, or the product's words
   * @param size in the unit, or NaN for a product
   * @param isLargest whether less is the safe side
   */
  public record Answer(Text name, double size, String unit, boolean isLargest) {}

  /** The result of the first mix that has one. */
  public DetailResult sample() {
    return mixes.stream().map(Mix::result).filter(Objects::nonNull).findFirst().orElseThrow();
  }
}
