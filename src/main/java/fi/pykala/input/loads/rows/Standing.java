package fi.pykala.input.loads.rows;

/**
 * What a table itself says of a row, which decides its fate unless the user names combinations.
 *
 * @param use what becomes of it
 * @param reason the key of the message that says why, where it is not simply taken
 */
public record Standing(Use use, String reason) {
  public static final Standing DESIGN = new Standing(Use.TAKEN, "");

  /** A row of a table that does not say which of its rows are combinations. */
  public static final Standing UNTYPED = new Standing(Use.TAKEN, "loads.untyped");

  public static final Standing UNFACTORED = new Standing(Use.SKIPPED, "loads.unfactored");
  public static final Standing SERVICE = new Standing(Use.SKIPPED, "loads.service");

  /** A nonlinear case, an envelope or a result combination, which may be a design load. */
  public static final Standing DOUBTFUL = new Standing(Use.TRIED, "loads.tried");

  /** What becomes of a row. */
  public enum Use {
    TAKEN,
    /** It is checked, and counts only if the detail does not hold it. */
    TRIED,
    SKIPPED
  }
}
