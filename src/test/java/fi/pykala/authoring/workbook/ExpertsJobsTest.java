package fi.pykala.authoring.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.base.files.AtomicFile;
import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Place;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.read.RuleFolder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An expert's jobs, done in the workbook alone. The new figures are invented. */
class ExpertsJobsTest {
  @TempDir Path temp;
  private Path rules;

  @BeforeEach
  void copy() {
    rules = Fixtures.rulesIn(temp);
  }

  private Path exported(String name) {
    assertThat(Cli.run("rules", "export", temp.resolve(name), "--rules", rules).status()).isZero();
    return temp.resolve(name);
  }

  private Cli imported(Path file, Consumer<XSSFWorkbook> edit) throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
      edit.accept(book);
      AtomicFile.write(file, book::write);
    }
    return Cli.run("rules", "import", file, "--rules", rules);
  }

  private static XSSFSheet sheet(XSSFWorkbook book, String table) {
    return IntStream.range(1, book.getNumberOfSheets() - 1)
        .mapToObj(book::getSheetAt)
        .filter(sheet -> sheet.getRow(3).getCell(2).toString().equals(table))
        .findFirst()
        .orElseThrow();
  }

  private static XSSFRow row(XSSFSheet sheet, String key) {
    return IntStream.rangeClosed(4, sheet.getLastRowNum())
        .mapToObj(sheet::getRow)
        .filter(row -> row != null && key.equals(String.valueOf(row.getCell(0))))
        .findFirst()
        .orElseThrow();
  }

  private static XSSFRow fill(XSSFRow row, int from, Object... cells) {
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] instanceof Number number) {
        row.createCell(from + i).setCellValue(number.doubleValue());
      } else {
        row.createCell(from + i).setCellValue(cells[i].toString());
      }
    }
    return row;
  }

  private static XSSFRow append(XSSFSheet sheet, Object... cells) {
    return fill(sheet.createRow(sheet.getLastRowNum() + 1), 0, cells);
  }

  private static XSSFRow copyOf(XSSFSheet sheet, String key, String size) {
    XSSFRow like = row(sheet, key);
    return fill(
        append(sheet, size),
        1,
        IntStream.range(1, like.getLastCellNum())
            .mapToObj(i -> like.getCell(i).getNumericCellValue())
            .toArray());
  }

  private Cli checked(String plate, double tension, Object... more) {
    Path file =
        Fixtures.write(
            temp.resolve("case.yaml"),
            Fixtures.caseOf(
                "id: P, "
                    + Fixtures.PLATE.replace("JKL 300x200", plate)
                    + ", loads: [{id: A, N: "
                    + tension
                    + "}]"));
    return Cli.run(
        Stream.concat(Stream.of("check", file, "--rules", rules), Stream.of(more)).toArray());
  }

  @Test
  void aLimitAndAConfirmationAreRowsAndTheirWordsStayText() throws IOException {
    Cli done =
        imported(
            exported("a.xlsx"),
            book -> {
              append(
                  sheet(book, "firm-tables/limits"),
                  "F2",
                  "",
                  "",
                  "",
                  "utilisation",
                  "",
                  0.85,
                  "fail",
                  "=1+1 keeps a reserve");
              XSSFRow record =
                  fill(
                      row(sheet(book, "firm-tables/sources"), "kerto/strengths"),
                      3,
                      "Declaration 7",
                      "Designer",
                      46357);
              CellStyle date = book.createCellStyle();
              date.setDataFormat((short) 14);
              record.getCell(5).setCellStyle(date);
            });
    assertThat(done.status()).as(done.err()).isZero();
    assertThat(Fixtures.read(rules.resolve("decision-tables/firm/limits.drl.csv")))
        .endsWith("F2,-,-,-,utilisation,-,0.85,fail,'=1+1 keeps a reserve\n");
    assertThat(checked("JKL 300x200", 160).out()).contains("fail", " =1+1 keeps a reserve");
    assertThat(Cli.run("check", "examples/whole-beam.yaml", "--rules", rules).out())
        .contains("by Designer on 2026-12-01")
        .doesNotContain("Unverified");
    assertThat(
            imported(
                    exported("b.xlsx"),
                    book ->
                        append(
                            sheet(book, "firm-tables/limits"),
                            "F3",
                            "plate",
                            "",
                            "",
                            "thicknes",
                            200,
                            "",
                            "fail"))
                .refusal())
        .contains("Firm Limits", "column E", "thickness");
  }

  @Test
  void aSizeIsOneRowWithItsSource() throws IOException {
    Path file = exported("a.xlsx");
    assertThat(
            imported(file, book -> copyOf(sheet(book, "jkl/sizes"), "300x200", "320x200"))
                .refusal())
        .contains("JKL Sizes", "name the document");
    Cli done =
        imported(
            file,
            book -> {
              XSSFRow added = row(sheet(book, "jkl/sizes"), "320x200");
              fill(fill(added, 7, 175), added.getLastCellNum(), "Maker's sheet 12");
            });
    assertThat(done.status()).as(done.err()).isZero();
    assertThat(checked("JKL 320x200", 175, "--explain").out())
        .contains("Verdict: pass", "JKL 4.2; Maker's sheet 12");
    assertThat(checked("JKL 320x200", 175.1).status()).isEqualTo(1);
    assertThat(
            imported(
                    exported("b.xlsx"),
                    book -> fill(row(sheet(book, "jkl/sizes"), "320x200"), 7, 1750))
                .refusal())
        .contains("JKL Sizes", "column H");
  }

  @Test
  void anOlderWorkbookIsMergedAndACellThatBothChangedIsRefused() throws IOException {
    Path first = exported("a.xlsx");
    Path second = exported("b.xlsx");
    Path third = exported("c.xlsx");
    assertThat(
            imported(
                    first,
                    book -> fill(row(sheet(book, "jkl/table-06-thickness"), "300x300"), 1, 600))
                .status())
        .isZero();
    assertThat(
            imported(
                    second,
                    book -> fill(row(sheet(book, "jkl/table-06-thickness"), "300x200"), 1, 610))
                .status())
        .isZero();
    assertThat(
            imported(
                    third,
                    book -> fill(row(sheet(book, "jkl/table-06-thickness"), "300x300"), 1, 580))
                .refusal())
        .contains("570", "580", "600");
    assertThat(Fixtures.read(rules.resolve(Fixtures.THICKNESS)))
        .contains("300x300,600", "300x200,610");
  }

  @Test
  void aWriterThatWasOvertakenIsRefused() throws IOException {
    Path first = exported("a.xlsx");
    RuleFolder before = RuleFolder.read(rules);
    imported(first, book -> fill(row(sheet(book, "jkl/table-06-thickness"), "300x300"), 1, 600));
    TableEdit.Sound late =
        WorkbookImport.read(Source.read(first, Limit.RULE_FILE_BYTES), before).edit();
    assertThatThrownBy(() -> late.save(rules)).hasMessageContaining("someone else changed");
  }

  private static void invent(XSSFSheet sizes, String size, String figures) {
    XSSFRow row =
        fill(append(sizes, size), 1, Stream.of(figures.split(" ")).map(Double::valueOf).toArray());
    fill(row, row.getLastCellNum(), "Invented");
  }

  private static void fillFamily(XSSFWorkbook book) {
    XSSFSheet sizes = sheet(book, "kla/sizes");
    invent(
        sizes,
        "240x160",
        "200 160 90 20 16 2 100 150 12 9 14 120 170 14 11 16 110 60 300 900 420 240 55 180 20 26 33 40 25 33 41 50 10 17 24 30 220 200 25 20 26");
    invent(
        sizes,
        "300x300",
        "240 210 210 25 20 2 160 240 26 26 34 190 270 30 30 39 140 140 360 1100 500 280 65 220 24 31 39 47 30 40 50 60 11 18 26 33 340 320 50 50 55");
    fill(row(sheet(book, "kla/plate-steel"), "KLA"), 1, 275);
    for (String table : List.of("table-07-edge-factors", "link-bond", "shear-bar-bond")) {
      XSSFSheet own = sheet(book, "kla/" + table);
      for (int i = own.getLastRowNum(); own.getRow(i).getLastCellNum() == 1; i--) {
        fill(
            own.getRow(i),
            1,
            table.contains("edge")
                ? new Object[] {0.2, 0.15, 0.08}
                : new Object[] {own.getRow(i).getCell(0).toString().equals("good") ? 1 : 0.6});
      }
    }
  }

  @Test
  void aFamilyIsTablesAndATitle() throws IOException {
    assertThat(
            Cli.run(
                    "rules",
                    "add-family",
                    "KLA",
                    "--like",
                    "JKL",
                    "--title",
                    "KLA manual",
                    "--rules",
                    rules)
                .status())
        .isZero();
    assertThat(Cli.run("rules", "add-family", "kla", "--like", "JKL", "--rules", rules).refusal())
        .contains("already");
    assertThat(checked("KLA 240x160", 1).refusal()).contains("before these tables have rows");
    Cli done = imported(exported("a.xlsx"), ExpertsJobsTest::fillFamily);
    assertThat(done.status()).as(done.err()).isZero();
    assertThat(Cli.run("rules", "lint", "--rules", rules).status()).isZero();
    assertThat(checked("KLA 240x160", 100, "--explain").out())
        .contains(
            "Verdict: pass",
            "KLA, by the method of JKL 4.2",
            "KLA, Resistances in C25/30; Invented")
        .doesNotContain("Table 2");
    assertThat(checked("KLA 240x160", 100, "--format", "html").out())
        .contains("KLA manual", "<svg", "The method is that of JKL")
        .doesNotContain("2019");
    assertThat(checked("KLA 240x160", 100.1).status()).isEqualTo(1);
    assertThat(Cli.run("size", temp.resolve("case.yaml"), "--rules", rules).out())
        .contains("KLA 300x300");
    assertThat(Cli.run("rules", "probe", "kla", "--effort", "300", "--rules", rules).out())
        .contains("KLA");

    // A correction of the method reaches it.
    checked("KLA 240x160", 100);
    Fixtures.edit(
        rules.resolve("rules/jkl/guide.yaml"),
        "      - fits-L\n",
        "      - fits-L\n      - corrected\n");
    Fixtures.write(
        rules.resolve("rules/jkl/new.drl"),
        "package pykala;\n\nrule \"Corrected\"\n    @clause(\"4.2\")\nwhen\n    $plate : Plate()\nthen\n    $plate.beyond(\"corrected\");\nend\n");
    assertThat(checked("KLA 240x160", 100).status()).isEqualTo(3);
  }

  @Test
  void aFamilySharesTheReadingsOfTheRulesAndNoneOfThePrint() {
    assertThat(Cli.run("rules", "add-family", "SL", "--like", "SBKLR", "--rules", rules).status())
        .isZero();
    assertThat(Cli.run("rules", "add-family", "KLA", "--like", "jkl", "--rules", rules).status())
        .isZero();
    Rulebook book = new Rulebook(RuleFolder.read(rules));
    assertThat(book.guide("sl", Place.of("")).readings()).containsKey("height-108");
    assertThat(book.guide("kla", Place.of("")).readings())
        .containsKey("between-classes")
        .doesNotContainKey("two-heights");
    assertThat(book.guide("kla", Place.of("")).errata()).isEmpty();
  }
}
