package fi.pykala.input.loads;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Workbooks for tests, with what a streaming writer cannot make. */
final class Books {
  private Books() {}

  /** A workbook of sheets, given as names and then tables with semicolons. */
  static byte[] of(Consumer<XSSFWorkbook> touch, String... namesAndTables) {
    try (XSSFWorkbook book = new XSSFWorkbook();
        ByteArrayOutputStream out = new ByteArrayOutputStream()) {
      for (int i = 0; i < namesAndTables.length; i += 2) {
        var sheet = book.createSheet(namesAndTables[i]);
        for (String line : namesAndTables[i + 1].lines().toList()) {
          var row = sheet.createRow(sheet.getPhysicalNumberOfRows());
          String[] cells = line.split(";", -1);
          for (int column = 0; column < cells.length; column++) {
            if (cells[column].matches("-?[\\d.]+")) {
              row.createCell(column).setCellValue(Double.parseDouble(cells[column]));
            } else if (!cells[column].isEmpty()) {
              row.createCell(column).setCellValue(cells[column]);
            }
          }
        }
      }
      touch.accept(book);
      book.write(out);
      return out.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
