package fi.pykala.render;

import fi.pykala.engine.Status;
import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** What every workbook that we write has in common. */
final class Sheets {
  private static final Map<Status, String> COLOURS =
      new EnumMap<>(
          Map.of(
              Status.FAIL,
              "F8C9C4",
              Status.OUT_OF_SCOPE,
              "FCE8B2",
              Status.PASS,
              "CDE9D0",
              Status.SIZED,
              "D3E3F8"));
  private static final int NAME = 28;
  private static final int WIDEST = 60;

  private Sheets() {}

  static Workbook open(OutputStream out) {
    Workbook book = new Workbook(out, "Pykala", "1.0");
    book.setCompressionLevel(1);
    return book;
  }

  /** Writes a row of headings. */
  static void head(Worksheet sheet, int row, List<String> headings) {
    for (int i = 0; i < headings.size(); i++) {
      sheet.value(row, i, text(headings.get(i)));
      sheet.style(row, i).bold().wrapText(true).fillColor("E8ECF1").set();
    }
  }

  static void colour(Worksheet sheet, int row, int column, Status status) {
    sheet.style(row, column).fillColor(COLOURS.get(status)).set();
  }

  /** Text that fits in a cell. */
  static String text(String words) {
    return TextTable.safe(words.substring(0, Math.min(words.length(), Short.MAX_VALUE)));
  }

  /** Writes some tables one under another, on a sheet of their own. */
  static void add(Workbook book, String name, Tabulation all, List<Tabulation.Section> sections)
      throws IOException {
    Worksheet sheet =
        book.newWorksheet(
            text(name)
                .substring(0, Math.min(NAME, name.length()))
                .replaceAll("[\\\\/?*\\[\\]:']", "-"));
    Map<Integer, Integer> widths = new HashMap<>();
    int row = lines(sheet, 0, all.alerts());
    for (Tabulation.Section section : sections) {
      row =
          lines(
              sheet,
              row,
              sections.size() > 1
                  ? List.of(section.heading(), section.caption())
                  : List.of(section.caption()));
      head(sheet, row++, section.columns());
      for (List<Tabulation.Cell> cells : section.rows()) {
        for (int i = 0; i < cells.size(); i++) {
          put(sheet, row, i, cells.get(i));
          widths.merge(
              i,
              Math.min(
                  WIDEST,
                  Math.max(section.columns().get(i).length(), cells.get(i).text().length()) + 2),
              Math::max);
        }
        row++;
      }
      row = lines(sheet, row + 1, section.notes());
    }
    lines(sheet, row, all.notes());
    widths.forEach(sheet::width);
    sheet.finish();
  }

  private static int lines(Worksheet sheet, int first, List<String> lines) {
    int row = first;
    for (String line : lines) {
      if (!line.isEmpty()) {
        sheet.value(row++, 0, text(line));
      }
    }
    return row;
  }

  private static void put(Worksheet sheet, int row, int column, Tabulation.Cell cell) {
    if (Double.isNaN(cell.number())) {
      sheet.value(row, column, text(cell.text()));
    } else {
      sheet.value(row, column, cell.number());
      int decimals = cell.text().replaceFirst("^[^.,]*[.,]?", "").length();
      sheet.style(row, column).format(decimals == 0 ? "0" : "0." + "0".repeat(decimals)).set();
    }
    if (cell.status() != null) {
      colour(sheet, row, column, cell.status());
    }
  }
}
