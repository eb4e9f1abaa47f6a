package fi.pykala.input;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.base.trees.Node;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetCaseTest {
  private static final String HEAD =
      "id,kind,plate,concrete,thickness,attachment.L,attachment.B,edges.L1,loads.N";
  private static final String ROW = "P1,plate,JKL 300x200,C25/30,600,200,150,";

  @TempDir Path temp;

  private Cli check(String name, byte[] content, Object... more) throws IOException {
    Path file = Files.write(temp.resolve(name), content);
    return Cli.run(
        Stream.concat(Stream.of("check", file, "--format", "json"), Stream.of(more)).toArray());
  }

  private Cli check(String text) throws IOException {
    return check("details.csv", text.getBytes(StandardCharsets.UTF_8));
  }

  // Table 2 gives this plate N_Rd = 182 kN.
  @Test
  void anEmptyCellIsAKeyThatWasNotGiven() throws IOException {
    Node detail = check(HEAD + "\n" + ROW + ",91\n").json().at("details.0");
    assertThat(detail.get("utilisation").number()).isEqualTo(0.5);
    assertThat(detail.get("inputs").entries()).doesNotContainKey("edges.L1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16", "UTF-8"})
  void aFinnishSheetReadsLikeACleanOne(String charset) throws IOException {
    String text =
        "sep=;\r\nHallin levyt;;\r\nproject;Väinölä\r\n;;\r\nID;Kind;Plate;Concrete;Thickness [m];attachment.L;attachment.B;loads.N;Tags;Count;\r\n"
            + ";;;;;cm;mm;kN;;;\r\n"
            + " Ä1 ;plate;jkl 300 × 200;C25/30;0,6;20;150;45,5;ulko, märkä;3;\r\n;;;;;;;;;;\r\n";
    Node result = check("levyt.csv", text.getBytes(Charset.forName(charset))).json();
    assertThat(result.get("project").text()).isEqualTo("Väinölä");
    assertThat(result.at("details.0.id").text()).isEqualTo("Ä1");
    assertThat(result.at("details.0.utilisation").number()).isEqualTo(0.25);
    assertThat(result.at("details.0.tags").texts()).containsExactly("ulko", "märkä");
    assertThat(result.at("details.0.count").number()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "|2oo,91|cell H2",
        "|-5,91|cell H2",
        "|200,91,5|cell J2",
        ",edge.L2|200,91,300|column J",
        ",edges.L1|200,91,300|cell J1",
        ",edges|200,91,300|cell J2",
        ",count|200,91,0|cell J2",
        ",count|200,91,1.5|cell J2",
        ",note|200,9,1,|more cells than the header"
      })
  void whatIsWrongIsToldByItsCell(String heading, String rest, String said) throws IOException {
    assertThat(check(HEAD + (heading == null ? "" : heading) + "\n" + ROW + rest + "\n").refusal())
        .contains("details.csv", said);
  }

  @Test
  void aWrongHeadingIsToldOnce() throws IOException {
    String rows = ROW + "200,91\n" + ROW.replace("P1", "P2") + "200,91\n";
    assertThat(check(HEAD.replace("edges.L1", "edges.L3") + "\n" + rows).refusal().lines())
        .hasSize(1);
  }

  @Test
  void aFileThatIsCutOffBeforeItsLastEdgeIsRefused() throws IOException {
    assertThat(
            check(
                    "id,kind,plate,concrete,thickness,attachment.L,attachment.B,loads.N,edges.L1\n"
                        + ROW
                        + "91")
                .refusal())
        .contains("cut off");
  }

  @Test
  void aTableOfLoadsIsNoCase() throws IOException {
    assertThat(check("detail,load,N\nP1,a,5\n").refusal())
        .contains("no table of details", "--loads");
  }

  @Test
  void aMergedCellHoldsInEachOfItsRowsAndOtherSheetsAreNamed() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      XSSFSheet sheet = book.createSheet("Levyt");
      List<String> lines = List.of(HEAD, ROW + "200,10", ROW.replace("P1", "P2") + ",10");
      for (int row = 0; row < lines.size(); row++) {
        String[] cells = lines.get(row).split(",", -1);
        XSSFRow written = sheet.createRow(row);
        IntStream.range(0, cells.length).forEach(i -> written.createCell(i).setCellValue(cells[i]));
      }
      sheet.addMergedRegion(new CellRangeAddress(1, 2, 7, 7));
      book.createSheet("Reactions").createRow(0).createCell(0).setCellValue("Node");
      book.write(bytes);
    }
    Cli run = check("details.xlsx", bytes.toByteArray());
    assertThat(run.json().at("details.1.inputs").entries().get("edges.L1").text()).isEqualTo("200");
    assertThat(run.err()).contains("were not read: Reactions");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jkl-slab",
        "sbkl-wall",
        "stud-plate",
        "anchorage-beam",
        "kerto-beam",
        "characteristic",
        "kerto-continuous"
      })
  void theResultsWorkbookIsReadBackToTheSameResult(String example) {
    Path given = Path.of("examples", example + ".yaml");
    Path book = temp.resolve("results.xlsx");
    Cli.run("check", given, "-o", book, "--lang", example.length() % 2 == 0 ? "fi" : "en");
    Cli again = Cli.run("check", book, "--format", "csv");
    assertThat(again.out())
        .as(again.err())
        .isEqualTo(Cli.run("check", given, "--format", "csv").out());
  }

  @Test
  void anEditOfItsSheetCountsAndItsTableMayBeGivenAgain() throws IOException {
    Path loads = Fixtures.write(temp.resolve("loads.csv"), "detail,load,N\n007,a,91\n");
    Path plates =
        Fixtures.write(
            temp.resolve("plates.yaml"),
            Fixtures.caseOf("id: '007', note: '=1+1', " + Fixtures.PLATE));
    ByteArrayOutputStream edited = new ByteArrayOutputStream();
    try (XSSFWorkbook book =
        new XSSFWorkbook(
            new ByteArrayInputStream(
                Cli.run("check", plates, "--loads", loads, "--format", "xlsx").bytes()))) {
      book.getSheet("Details")
          .getRow(1)
          .forEach(
              cell -> {
                if (cell.toString().equals("C25/30")) {
                  cell.setCellValue("C20/25");
                }
              });
      book.write(edited);
    }
    Node detail =
        check("edited.xlsx", edited.toByteArray(), "--loads", loads).json().at("details.0");
    assertThat(detail.get("verdict").text()).isEqualTo("out-of-scope");
    assertThat(detail.get("note").text()).isEqualTo("=1+1");
    assertThat(detail.get("loads").items()).hasSize(1);
  }
}
