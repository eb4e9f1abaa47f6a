package fi.pykala.base.sheets;

import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a formula's stored result can be trusted, and calculates it where it cannot. A
 * library that writes a workbook stores 0 or nothing, and leaves the calculating to whoever opens
 * it.
 */
final class Formulas {
  private final Source source;
  private final boolean areStale;
  private @Nullable XSSFWorkbook book;
  private @Nullable FormulaEvaluator evaluator;
  private boolean isUnreadable;

  /** What to make of one formula. */
  sealed interface Result {}

  /** Its stored result stands. */
  record Stored() implements Result {}

  /** It has been calculated to a number or a text. */
  record Calculated(Object value) implements Result {}

  /** Its result is not known. */
  record Unknown() implements Result {}

  Formulas(Source source) {
    this.source = source;
    areStale = SheetXml.asksForCalculation(source);
  }

  /**
   * The result of the formula in a cell, given what is stored there. Rows and columns count from 0.
   */
  Result of(String sheet, int row, int column, @Nullable Object stored) {
    boolean isTrusted = stored != null && !areStale;
    // A spreadsheet may have saved a library's zero again without calculating it.
    if (isTrusted && !(stored instanceof Number number && number.doubleValue() == 0)) {
      return new Stored();
    }
    return calculated(sheet, row, column)
        .<Result>map(Calculated::new)
        .orElse(isTrusted ? new Stored() : new Unknown());
  }

  private Optional<Object> calculated(String sheet, int row, int column) {
    open();
    if (book == null || evaluator == null) {
      return Optional.empty();
    }
    try {
      CellValue value = evaluator.evaluate(book.getSheet(sheet).getRow(row).getCell(column));
      if (value.getCellType() == CellType.NUMERIC) {
        return Optional.of(value.getNumberValue());
      }
      return value.getCellType() == CellType.STRING
          ? Optional.of(value.getStringValue())
          : Optional.empty();
    } catch (RuntimeException | StackOverflowError beyondTheLibrary) {
      return Optional.empty();
    }
  }

  // Calculating needs the whole workbook in memory, so a large one is left as it is.
  private void open() {
    if (book != null || isUnreadable) {
      return;
    }
    try {
      Workbooks.checkUnpacked(source, Limit.UNPACKED_RULE_BYTES);
      XSSFWorkbook opened = new XSSFWorkbook(new ByteArrayInputStream(source.bytes()));
      evaluator = opened.getCreationHelper().createFormulaEvaluator();
      book = opened;
    } catch (IOException | RuntimeException tooLargeOrOdd) {
      isUnreadable = true;
    }
  }
}
