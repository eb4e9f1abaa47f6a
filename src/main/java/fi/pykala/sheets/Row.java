package fi.pykala.sheets;

import java.util.BitSet;
import java.util.List;

/**
 * A row of a CSV file or a sheet.
 *
 * @param number the row's number from 1, as an editor shows it
 * @param cells each cell's text
 * @param stored the columns, as bits, whose cells a workbook stored as numbers and not as text
 */
public record Row(int number, List<String> cells, BitSet stored) {
  private static final BitSet NONE = new BitSet();

  /** A row of text. */
  public static Row of(int number, List<String> cells) {
    return new Row(number, cells, NONE);
  }

  /** A cell without the spaces around it; it is empty past the row's end. */
  public String cell(int column) {
    if (column < 0 || column >= cells.size()) {
      return "";
    }
    String cell = cells.get(column);
    return isPlain(cell) ? cell : cell.replace('\u00a0', ' ').strip();
  }

  /** How many columns there are up to the last one with something in it. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cell(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  public boolean isBlank() {
    return width() == 0;
  }

  private static boolean isPlain(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) <= ' ' || cell.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}
