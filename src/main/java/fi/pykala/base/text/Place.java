package fi.pykala.base.text;

/**
 * Where something stands in a file.
 *
 * @param file the file's name, with its sheet's in brackets for a workbook
 * @param line the line or row from 1, or 0 for the whole file
 * @param column a table's column from 1, or 0
 * @param key the path of a case file's key, such as details.0.edges.L1, or empty
 */
public record Place(String file, int line, int column, String key) {
  /** A whole file. */
  public static Place of(String file) {
    return new Place(file, 0, 0, "");
  }

  /** A line of this file. */
  public Place atLine(int number) {
    return new Place(file, number, 0, "");
  }

  /** A cell of this file; both numbers count from 1. */
  public Place atCell(int row, int columnNumber) {
    return new Place(file, row, columnNumber, "");
  }

  /** A key or list item under this one. */
  public Place under(String name, int number) {
    return new Place(file, number, 0, key.isEmpty() ? name : key + "." + name);
  }

  /** The column as a spreadsheet heads it. */
  public String columnLetters() {
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest > 0; rest = (rest - 1) / 26) {
      letters.insert(0, (char) ('A' + (rest - 1) % 26));
    }
    return letters.toString();
  }

  /** The place in words. */
  public Text text() {
    if (column > 0 && line == 0) {
      return Text.of("place.column", file, columnLetters());
    }
    if (column > 0) {
      return Text.of("place.cell", file, line, columnLetters());
    }
    return Text.plain(line > 0 ? file + ":" + line : file);
  }
}
