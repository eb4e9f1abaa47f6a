package fi.pykala.base.sheets;

import java.util.BitSet;
import java.util.List;

/**
 * A row of a CSV file or a sheet.
 *
 * @param number the row's number from 1, as an editor shows it
 * @param cells each cell's text
 * @param stored the columns, as bits, whose cells a workbook stored as numbers and not as text
 * @param texts each cell without the spaces around it
 */
public record Row(int number, List<String> cells, BitSet stored, List<String> texts) {
  private static final BitSet NONE = new BitSet();

  /** A row of these cells. */
  public Row(int number, List<String> cells, BitSet stored) {
    this(
        number,
        cells,
        stored,
        arePlain(cells)
            ? cells
            : cells.stream().map(cell -> cell.replace('\u00a0', ' ').strip()).toList());
  }

  /** A row of text. */
  public static Row of(int number, List<String> cells) {
    return new Row(number, cells, NONE);
  }

  /** A cell without the spaces around it; it is empty past the row's end. */
  public String cell(int column) {
    return column < 0 || column >= texts.size() ? "" : texts.get(column);
  }

  /** Whether it is known to hold nothing but printable ASCII, and so no line break. */
  @SuppressWarnings("ReferenceEquality") // Only such a row has one list for both.
  public boolean isPlain() {
    return texts == cells;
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

  private static boolean arePlain(List<String> cells) {
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      int last = cell.length() - 1;
      for (int at = 0; at <= last; at++) {
        char c = cell.charAt(at);
        if (c > '~' || (c <= ' ' && (c < ' ' || at == 0 || at == last))) {
          return false;
        }
      }
    }
    return true;
  }
}
