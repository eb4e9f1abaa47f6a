package fi.pykala.authoring.workbook;

import fi.pykala.base.sheets.Sheet;
import fi.pykala.rulebook.model.Table;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * A hidden sheet with every row as it was exported. It tells an expert's edits from what the folder
 * has gained since.
 */
final class ExportedRows {
  private static final String SHEET = "Pykala rows";

  private ExportedRows() {}

  /** Writes a row's table, its key and its cells. */
  static void write(XSSFWorkbook book, List<Editable> tables) {
    XSSFSheet sheet = book.createSheet(SHEET);
    for (Editable shown : tables) {
      for (Table.Line line : shown.table().lines()) {
        XSSFRow row = sheet.createRow(sheet.getLastRowNum() + 1);
        row.createCell(0).setCellValue(shown.name());
        row.createCell(1).setCellValue(line.key());
        IntStream.range(0, line.cells().size())
            .forEach(i -> row.createCell(i + 2).setCellValue(line.cells().get(i)));
      }
    }
    book.setSheetVisibility(book.getSheetIndex(sheet), SheetVisibility.VERY_HIDDEN);
  }

  /** The rows of one table. A workbook of an earlier release has none. */
  static List<Table.Line> read(List<Sheet> sheets, Editable shown) {
    int width = shown.table().columns().size();
    return sheets.stream()
        .filter(sheet -> sheet.name().equals(SHEET))
        .flatMap(sheet -> sheet.rows().stream())
        .filter(row -> row.cell(0).equals(shown.name()))
        .map(
            row ->
                new Table.Line(
                    0, row.cell(1), IntStream.range(2, width + 2).mapToObj(row::cell).toList()))
        .toList();
  }
}
