package fi.pykala.rulebook.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.base.files.Source;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.sheets.Csv;
import fi.pykala.base.sheets.Row;
import fi.pykala.base.sheets.Sheet;
import fi.pykala.design.Checker;
import fi.pykala.rulebook.model.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
  private static final String CLEAN =
      Fixtures.read(Path.of(Fixtures.THICKNESS)).replace("300x300,570", "300x300,570.5");
  private static final Set<List<String>> CONTENT = read(CLEAN.getBytes(UTF_8)).content();

  private static Table read(byte[] bytes) {
    return TableReader.read(new Source("t.drl.csv", bytes), false);
  }

  /** The table as a workbook, with a change to the cell B16 or its sheet. */
  private static byte[] workbook(BiConsumer<XSSFSheet, XSSFCell> change) throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook();
        ByteArrayOutputStream out = new ByteArrayOutputStream()) {
      XSSFSheet sheet = book.createSheet("One");
      for (Row row : Sheet.ofCsv(Source.of("t", CLEAN)).rows()) {
        var made = sheet.createRow(row.number() - 1);
        for (int i = 0; i < row.width(); i++) {
          if (Decimals.isNumber(row.cell(i))) {
            made.createCell(i).setCellValue(Double.parseDouble(row.cell(i)));
          } else {
            made.createCell(i).setCellValue(row.cell(i));
          }
        }
      }
      change.accept(sheet, sheet.getRow(15).getCell(1));
      book.getCreationHelper().createFormulaEvaluator().evaluateAll();
      book.write(out);
      return out.toByteArray();
    }
  }

  private static void format(XSSFCell cell, String format) {
    var style = cell.getSheet().getWorkbook().createCellStyle();
    style.setDataFormat(cell.getSheet().getWorkbook().createDataFormat().getFormat(format));
    cell.setCellStyle(style);
  }

  @Test
  void aFinnishExcelsCsvReadsLikeACleanOne() {
    String saved =
        Sheet.ofCsv(Source.of("t", CLEAN)).rows().stream()
            .map(row -> Csv.line(row.cells(), ';'))
            .collect(Collectors.joining("\r\n"))
            .replace("570.5", "570,5")
            .replace("Size", "Levyn kokoä")
            .replace("150x200", "150 × 200");
    assertThat(read(saved.getBytes(Charset.forName("windows-1252"))).content()).isEqualTo(CONTENT);
    assertThat(read(("\uFEFF" + saved).getBytes(UTF_8)).content()).isEqualTo(CONTENT);
  }

  @Test
  void rowsAfterAnEmptyRowAndQuotedDecimalCommasReachDrools() {
    Checker checker = Fixtures.edited(Fixtures.THICKNESS, "300x300,570", ",,\n\n300x300,\"570,5\"");
    assertThat(
            Fixtures.check(checker, Fixtures.read(Path.of(Fixtures.SLAB)))
                .details()
                .get(0)
                .calculation()
                .value("h_min"))
        .isEqualTo(570.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "300x300,,305|B16): the cell under \"h_min [mm]\" is empty",
        ",570,305|A16): the cell under",
        "300x300,thick,305|B16): \"thick\" is text",
        "300x300,4.5.2026,305|B16): \"4.5.2026\" is a date",
        "300x300,04-May,305|is a date",
        "300x300,1); other(2,305|B16",
        "300x300,57%,305|B16",
        "300x300,#DIV/0!,305|B16",
        "300x300,-,305|B16",
        "300x300,\"1,200\",305|could be 1.2 or 1200",
        "300x300,57,5,305|D16): the cell is outside",
        "300x200,570,305|A16): duplicate row \"300x200\"; it is also on row 15",
        "\"x\"\") or true or (\"\"\",570,305|A16"
      })
  void aBadCellIsRefusedByRowAndColumn(String row, String message) {
    assertThatThrownBy(() -> read(CLEAN.replace("300x300,570.5,305", row).getBytes(UTF_8)))
        .hasMessageStartingWith("t.drl.csv, row 16")
        .hasMessageContaining(message);
  }

  @Test
  void aWorkbookGivesWhatACellHoldsAndNotWhatItShows() throws IOException {
    assertThat(
            read(workbook(
                    (sheet, cell) -> {
                      cell.setCellFormula("1141/2");
                      format(cell, "#,##0");
                    }))
                .content())
        .isEqualTo(CONTENT);
  }

  @Test
  void whatAWorkbookWouldHideIsRefused() {
    Map<String, BiConsumer<XSSFSheet, XSSFCell>> flaws =
        Map.of(
            "B16): the cell holds a date",
            (sheet, cell) -> format(cell, "d.m."),
            "B16): the cell is formatted as a percentage",
            (sheet, cell) -> format(cell, "0%"),
            "B16): the cell holds the error #DIV/0!",
            (sheet, cell) -> cell.setCellFormula("1/0"),
            "A16): the row is hidden",
            (sheet, cell) -> cell.getRow().setZeroHeight(true),
            "[Two]: a table's workbook has one sheet",
            (sheet, cell) ->
                sheet.getWorkbook().createSheet("Two").createRow(0).createCell(0).setCellValue(1));
    flaws.forEach(
        (message, flaw) ->
            assertThatThrownBy(() -> read(workbook(flaw))).hasMessageContaining(message));
  }

  @Test
  void aWorkbookWorksInPlaceOfTheCsvButNotBesideIt(@TempDir Path temp) throws IOException {
    Path rules = Fixtures.rulesIn(temp);
    Files.write(
        rules.resolve(Fixtures.THICKNESS.replace(".csv", ".xlsx")),
        workbook((sheet, cell) -> cell.setCellValue(380)));
    assertThat(Cli.run("check", Fixtures.SLAB, "--rules", rules).refusal())
        .contains("two files hold one table");
    Files.delete(rules.resolve(Fixtures.THICKNESS));
    assertThat(
            Cli.run("check", Fixtures.SLAB, "--rules", rules, "--format", "json")
                .json()
                .get("details")
                .items()
                .get(0)
                .at("values.k_h")
                .number())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"size != \"\"$param\"\"", "size.length() <= $param", "h_c * 2 < $param"})
  void aColumnThatDroolsCouldNotCompileIsRefusedAtItsCell(String code) {
    assertThatThrownBy(() -> read(CLEAN.replace("size == \"\"$param\"\"", code).getBytes(UTF_8)))
        .hasMessageContaining("cell A7");
  }
}
