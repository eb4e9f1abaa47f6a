package fi.pykala.rulebook.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.authoring.mutation.Mutant;
import fi.pykala.base.text.Place;
import fi.pykala.rulebook.Rulebook;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A trimmed rule folder of format 1, and the workbook that its release exported from it. */
class FormatOneTest {
  private static final Path FOLDER = Path.of("src/test/resources/format-1");

  @Test
  void anOldFolderLintsCleanAndPassesItsOwnTests() {
    assertThat(Cli.run("rules", "lint", "--rules", FOLDER).err()).isEmpty();
    assertThat(Cli.run("rules", "test", "--rules", FOLDER).out())
        .containsPattern("[1-9] passed, 0 failed");
  }

  @Test
  void anOldWorkbookGoesIntoAnOldFolderAndANewOne(@TempDir Path temp) throws IOException {
    Path book = temp.resolve("book.xlsx");
    try (InputStream in = Files.newInputStream(Path.of(FOLDER + ".xlsx"));
        XSSFWorkbook workbook = new XSSFWorkbook(in);
        OutputStream out = Files.newOutputStream(book)) {
      // The other sheets are trimmed, and would take sizes out of a whole folder.
      for (int i = workbook.getNumberOfSheets() - 1; i >= 0; i--) {
        if (!workbook.getSheetName(i).contains("table-07")) {
          workbook.removeSheetAt(i);
        }
      }
      var sheet = workbook.getSheetAt(0);
      sheet.getRow(sheet.getLastRowNum()).getCell(3).setCellValue(0.06);
      workbook.write(out);
    }
    Path old = temp.resolve("old");
    Cli.run("rules", "init", old, "--rules", FOLDER);
    for (Path folder : List.of(old, Fixtures.rulesIn(temp))) {
      assertThat(Cli.run("rules", "import", book, "--rules", folder).out())
          .containsPattern("0.07 +0.06");
      assertThat(Fixtures.read(folder.resolve("decision-tables/jkl/table-07-edge-factors.drl.csv")))
          .contains("V,0.10,0.08,0.06");
    }
  }

  @Test
  void mutationReachesTheValuesThatARuleIsRepeatedFor() {
    String path = "rules/jkl/own.drl";
    RuleFolder folder =
        RuleFolder.read(FOLDER).with(Map.of(path, "@each(\"k: 0.5 | 3\")".getBytes(UTF_8)));
    assertThat(Mutant.of(folder, new Rulebook(folder).guide("jkl", Place.of(""))))
        .filteredOn(mutant -> mutant.path().equals(path))
        .map(Mutant::before)
        .containsOnly("0.5", "3");
  }
}
