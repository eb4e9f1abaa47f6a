package fi.pykala.base.sheets;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;

/**
 * Follows the quotes of a CSV file. The parser would read an open one to the file's end unasked.
 */
final class Quotes {
  private final char separator;
  private final Place file;
  private int line = 1;
  private int openedAt;
  private boolean closing;
  private char previous = '\n';

  Quotes(char separator, Place file) {
    this.separator = separator;
    this.file = file;
  }

  void next(char c) {
    if (openedAt == 0) {
      openedAt = c == '"' && endsCell(previous) ? line : 0;
    } else if (c == '"') {
      closing = !closing;
    } else if (closing) {
      // A quote that is followed by more text opened another cell, and closed nothing.
      if (line > openedAt && !endsCell(c)) {
        throw refusal();
      }
      openedAt = 0;
      closing = false;
    }
    line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
    previous = c;
  }

  void end() {
    if (openedAt > 0 && !closing) {
      throw refusal();
    }
  }

  private boolean endsCell(char c) {
    return c == separator || c == '\n' || c == '\r';
  }

  private Refusal refusal() {
    return new Refusal(file.atLine(openedAt), "csv.openQuote");
  }
}
