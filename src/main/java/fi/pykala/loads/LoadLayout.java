package fi.pykala.loads;

import fi.pykala.files.Row;

/**
 * One program's way of laying out loads. It is given every row after the header that revealed it.
 */
interface LoadLayout {
  /** Reads a row that is not blank. Returns false when the table's loads have ended. */
  boolean read(Row row);
}
