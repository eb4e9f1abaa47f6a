package fi.pykala.input.loads.layouts;

import fi.pykala.base.sheets.Row;

/**
 * One table in one program's layout. It is given the rows from its header to the next title or
 * header.
 */
public interface LoadLayout {
  /** Reads a row that is not blank. */
  void read(Row row);

  /** Whether a row with no number where forces stand is the table's own, and so does not end it. */
  boolean keeps(Row row);

  /** Whether a merged cell stands in each of its rows. */
  default boolean fillsMerges() {
    return true;
  }

  /** Whether a row belongs to its closing block of sums, which may have a header of its own. */
  default boolean isInSums(Row row) {
    return false;
  }
}
