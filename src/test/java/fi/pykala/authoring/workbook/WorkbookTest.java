package fi.pykala.authoring.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.rulebook.read.RuleFolder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class WorkbookTest {
  private static final String SHEET = "JKL 6 Member thickness";
  @TempDir Path temp;
  private Path rules;
  private Path book;

  @BeforeEach
  void export() {
    rules = Fixtures.rulesIn(temp);
    book = temp.resolve("book.xlsx");
    assertThat(Cli.run("rules", "export", book, "--rules", rules).status()).isZero();
  }

  private void edit(Consumer<XSSFWorkbook> change) throws IOException {
    try (XSSFWorkbook workbook =
            new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(book)));
        OutputStream out = Files.newOutputStream(book)) {
      change.accept(workbook);
      workbook.write(out);
    }
  }

  private static org.apache.poi.ss.usermodel.Row row(
      org.apache.poi.ss.usermodel.Sheet sheet, String key) {
    return IntStream.rangeClosed(0, sheet.getLastRowNum())
        .mapToObj(sheet::getRow)
        .filter(row -> row != null && String.valueOf(row.getCell(0)).equals(key))
        .findFirst()
        .orElse(null);
  }

  private Cli imported() {
    return Cli.run("rules", "import", book, "--rules", rules);
  }

  private Map<String, String> files() {
    return RuleFolder.read(rules).files().entrySet().stream()
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                file -> new String(file.getValue().bytes(), StandardCharsets.ISO_8859_1)));
  }

  @Test
  void theWorkbookIsFitToEdit() throws IOException {
    edit(
        workbook -> {
          XSSFSheet sheet = workbook.getSheet(SHEET);
          assertThat(workbook.getSheetAt(0).getHyperlinkList())
              .hasSize(workbook.getNumberOfSheets() - 2);
          assertThat(sheet.getRow(1).getCell(0).toString()).startsWith("Clause 4.5");
          assertThat(row(sheet, "CONDITION").getZeroHeight()).isTrue();
          assertThat((int) sheet.getPaneInformation().getHorizontalSplitPosition())
              .isEqualTo(row(sheet, "150x150").getRowNum());
          assertThat(sheet.getDataValidations()).hasSize(2);
          assertThat(sheet.getColumnStyle(0).getDataFormatString()).isEqualTo("@");
        });
  }

  @Test
  void anUnchangedWorkbookChangesNoByteAndOneCellOneLine() throws IOException {
    Fixtures.edit(
        rules.resolve(Fixtures.THICKNESS), "150x200,450,245\n", "150x200,450.0,\"245\"\n\n");
    Fixtures.edit(rules.resolve(Fixtures.THICKNESS), "\n", "\r\n");
    Map<String, String> expected = new HashMap<>(files());
    assertThat(imported().out()).isEqualTo("No changes.\n");
    assertThat(files()).isEqualTo(expected);
    edit(workbook -> row(workbook.getSheet(SHEET), "300x300").getCell(1).setCellValue(600.5));
    assertThat(imported().out()).containsPattern("300x300 +h_min +570 +600.5 +mm");
    expected.compute(
        Fixtures.THICKNESS, (path, text) -> text.replace("300x300,570", "300x300,600.5"));
    assertThat(files()).isEqualTo(expected);
    assertThat(Cli.run("check", Fixtures.SLAB, "--rules", rules).out())
        .contains(
            "Made with changed rules. These differ from the shipped ones: "
                + Fixtures.THICKNESS
                + "\n");
  }

  @ParameterizedTest
  @CsvSource({
    "300x300,1,thick,is text",
    "300x300,2,999,invariant h_min_cb <= h_min",
    "300x300,0,310x310,there is no row for size = 300x300",
    "Size L x B,1,h_min.cb [mm],headings differ"
  })
  void oneBadCellAndNothingIsWritten(String key, int column, String value, String message)
      throws IOException {
    Map<String, String> before = files();
    edit(
        workbook -> {
          row(workbook.getSheet("JKL 5 Distances for the full…"), "150x150")
              .getCell(1)
              .setCellValue(330);
          row(workbook.getSheet(SHEET), key).getCell(column).setCellValue(value);
        });
    assertThat(imported().refusal()).contains("book.xlsx [" + SHEET + "]", message);
    assertThat(files()).isEqualTo(before);
  }

  @Test
  void aNewPlateSizeTakesRowsAlone() throws IOException {
    edit(
        workbook ->
            workbook.forEach(
                sheet -> {
                  var model =
                      sheet.getSheetName().matches("JKL \\d.*") ? row(sheet, "300x300") : null;
                  if (model != null) {
                    var added = sheet.createRow(sheet.getLastRowNum() + 1);
                    added.createCell(0).setCellValue("350x320");
                    IntStream.range(1, model.getLastCellNum())
                        .forEach(
                            i ->
                                added
                                    .createCell(i)
                                    .setCellValue(model.getCell(i).getNumericCellValue()));
                  }
                }));
    assertThat(imported().status()).isZero();
    Path file =
        Fixtures.write(
            temp.resolve("c.yaml"),
            Fixtures.read(Path.of(Fixtures.SLAB)).replace("300x300", "350x320"));
    assertThat(Cli.run("check", file, "--rules", rules).out())
        .containsPattern("JKL 350x320 +ULS1 +pass +0.993");
  }

  @Test
  void aWorkbookEditedAndSavedByLibreOfficeComesBackRight() throws Exception {
    Path office = Fixtures.tool("soffice");
    Map<String, String> expected = new HashMap<>(files());
    // The cell is changed in LibreOffice's own format, to a formula that only LibreOffice then
    // calculates.
    convert(office, book, "fods");
    Path flat = temp.resolve("book.fods");
    Fixtures.write(
        flat,
        Fixtures.read(flat)
            .replaceFirst(
                "(?s)office:value-type=\"float\" office:value=\"54.5\"[^>]*>.*?</table:table-cell>",
                "table:formula=\"of:=107/2\"/>"));
    Files.delete(book);
    convert(office, flat, "xlsx");
    assertThat(imported().err()).startsWith("Written.");
    expected.compute(
        "decision-tables/jkl/table-02-resistances-c25.drl.csv",
        (path, text) -> text.replace("38.6,54.5", "38.6,53.5"));
    assertThat(files()).isEqualTo(expected);
  }

  private void convert(Path office, Path file, String format) throws Exception {
    assertThat(
            new ProcessBuilder(
                    office.toString(),
                    "-env:UserInstallation=" + temp.resolve("profile").toUri(),
                    "--headless",
                    "--convert-to",
                    format,
                    "--outdir",
                    temp.toString(),
                    file.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor())
        .isZero();
  }

  @Test
  void anImportThatWasKilledBetweenItsRenamesLeavesTheOldRules() throws IOException {
    Map<String, String> before = files();
    Files.move(rules.resolve("decision-tables"), rules.resolve(".decision-tables.old"));
    assertThat(files()).isEqualTo(before);
    edit(workbook -> row(workbook.getSheet(SHEET), "300x300").getCell(1).setCellValue(600));
    assertThat(imported().status()).isZero();
    assertThat(rules.toFile().list())
        .containsExactlyInAnyOrder("rules", "decision-tables", ".pykala-lock");
    assertThat(Cli.run("rules", "init", rules).refusal()).contains("never overwritten");
  }

  @Test
  void aHeadingHasWordsSymbolAndUnitAndItsCellsHaveTheRange() throws IOException {
    edit(
        workbook -> {
          XSSFSheet sheet = workbook.getSheet("JKL 2 Resistances in C25-30");
          assertThat(row(sheet, "Size L x B").getCell(1).toString())
              .startsWith("Tension resistance")
              .endsWith("N_Rd.C25 [kN]");
          var range = sheet.getDataValidations().get(0).getValidationConstraint();
          assertThat(List.of(range.getFormula1(), range.getFormula2()))
              .containsExactly("70", "900");
        });
  }

  @Test
  void aSlipIsToldAtTheWorkbooksOwnCellAndADryRunShowsWhatGetsLessSafe() throws IOException {
    Map<String, String> before = files();
    edit(
        workbook ->
            row(workbook.getSheet("JKL 2 Resistances in C25-30"), "300x300")
                .getCell(1)
                .setCellValue(1980));
    assertThat(imported().refusal())
        .contains("book.xlsx [JKL 2 Resistances in C25-30], row 19, column B", "plausible range")
        .doesNotContain(".csv");
    edit(
        workbook ->
            row(workbook.getSheet("JKL 2 Resistances in C25-30"), "300x300")
                .getCell(1)
                .setCellValue(218));
    // The rule test is at 0.3 of 198 kN, which is 0.272 of 218.
    assertThat(Cli.run("rules", "import", book, "--rules", rules, "--dry-run").out())
        .contains("Toward less safety")
        .containsPattern("pass 0.300 +pass 0.27[23]");
    assertThat(files()).isEqualTo(before);
  }
}
