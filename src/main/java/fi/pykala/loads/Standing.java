package fi.pykala.loads;

/**
 * What a table itself says of a row, which decides its fate unless the user names combinations.
 *
 * @param use what becomes of it
 * @param reason the key of the message that says why, where it is not simply taken
 */
record Standing(Use use, String reason) {
  static final Standing DESIGN = new Standing(Use.TAKEN, "");
  static final Standing UNFACTORED = new Standing(Use.SKIPPED, "loads.unfactored");
  static final Standing SERVICE = new Standing(Use.SKIPPED, "loads.service");

  /** A nonlinear case, an envelope or a result combination, which may be a design load. */
  static final Standing DOUBTFUL = new Standing(Use.TRIED, "loads.tried");

  /** What becomes of a row. */
  enum Use {
    TAKEN,
    /** It is checked, and counts only if the detail does not hold it. */
    TRIED,
    SKIPPED
  }
}
