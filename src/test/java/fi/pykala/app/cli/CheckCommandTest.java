package fi.pykala.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.base.files.Source;
import fi.pykala.base.trees.Node;
import fi.pykala.bench.Building;
import fi.pykala.bench.PlainJkl;
import fi.pykala.result.LoadResult;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
  @TempDir Path temp;

  private Path caseFile(String... details) {
    return Fixtures.write(temp.resolve("case.yaml"), Fixtures.caseOf(details));
  }

  private static String plate(String id, String loads) {
    return "id: " + id + ", " + Fixtures.PLATE + ", loads: [" + loads + "]";
  }

  @Test
  void theExampleIsExplainedInCalculationOrder() {
    Cli run = Cli.run("check", Fixtures.SLAB, "--explain");
    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .containsSubsequence(
            "h_min = 570 mm  [JKL 4.5, Table 6, row 300x300]",
            "[JKL 4.5, eq. 2]",
            "k_h = (h_c / h_min)^(2/3) = (380 / 570)^(2/3) = 0.763",
            "= 25 + 3 · 12 / 2 = 43 mm",
            "= 0.993 ≤ 1",
            "Not checked");
  }

  @Test
  void sbklCitesBothWorksAndNamesItsEdgeAndRoute() {
    assertThat(Cli.run("check", "examples/sbkl-wall.yaml", "--explain").out())
        .contains(
            "[EN 1992-4 7.2.2.5; SBKL 4.8]",
            "Edge L1: resistance to edge failure",
            "Route 1: ",
            "Route 2: ",
            "[SBKL 4.10.2, eq. 4]");
  }

  @Test
  void finnishHasItsOwnWordsAndDecimalCommas() {
    assertThat(Cli.run("check", Fixtures.SLAB, "--explain", "--lang", "fi").out())
        .contains("Käyttöaste", "0,993", "taulukko 6", "Reunaetäisyys", "min(200; 200; 200)")
        .doesNotContain("0.993", "Table", "since");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "loads: [{id: a, N: 182}]|0|1.000",
        "loads: [{id: a, N: 182.01}]|1|1.001 > 1: add tension links",
        "loading: fatigue, loads: [{id: a, N: 1}]|3|case by case",
        "edges: {L1: 100}, loads: [{id: a, V_L: 1}]|1|c = 100 < c_cr.V.min = 200, so only shear bars can carry shear and torsion (4.7): add shear bars along L"
      })
  void theExitStatusFollowsTheVerdictAndAFailureSaysWhatWouldMendIt(
      String keys, int status, String words) {
    Cli run = Cli.run("check", caseFile("id: P, " + Fixtures.PLATE + ", " + keys));
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).contains(words);
  }

  @Test
  void jsonHasTheAgreedShape() {
    Node json =
        Cli.run(
                "check",
                caseFile(
                    "id: P, "
                        + Fixtures.PLATE
                        + ", edges: {B1: 199}, loads: [{id: a, N: 10}, {id: b, V_L: 1}]"),
                "--format",
                "json",
                "--explain")
            .json();
    Node detail = json.get("details").items().get(0);
    assertThat(json.get("format").text() + json.get("verdict").text()).isEqualTo("1fail");
    assertThat(detail.get("values").entries())
        .containsKey("N_Rd")
        .doesNotContainKeys("V_RdL", "T_Rd");
    assertThat(detail.get("utilisation").number())
        .isCloseTo(10 / (182 * (0.23 + 0.77 * 124 / 340)), within(1e-15));
    assertThat(detail.get("loads").items().get(1).get("utilisation").isEmpty()).isTrue();
    for (Node part : List.of(detail, detail.get("loads").items().get(0))) {
      assertThat(part.entries()).containsKeys("checks", "warnings", "assumptions");
      assertThat(part.get("steps").items())
          .isNotEmpty()
          .allSatisfy(
              step ->
                  assertThat(List.of("guide", "clause", "rule"))
                      .noneMatch(key -> step.get(key).isEmpty()));
    }
  }

  @Test
  void everyErrorIsReportedAtOnceWithItsLine() {
    Path file =
        caseFile(
            plate("A", "{id: a, VL: 1, N: .inf}").replace("thickness: 600", "thicknes: 600"),
            plate("A", "{id: a}, {id: a}").replace("300x200", "300x205").replace("600", "-5"),
            plate("B", "{id: a}").replace("L: 200", "L: 301"),
            plate("C", "{id: a}") + ", cover: 1, cover: 2",
            plate("D", "{id: a}").replace("JKL 300x200", "SBKL 200x200"),
            plate("E", "{id: a}").replace("JKL", "JLK") + ", cover: x");
    assertThat(Cli.run("check", file).refusal())
        .contains(
            "case.yaml:2: unknown key \"thicknes\". Did you mean \"thickness\"?",
            ":2: unknown key \"VL\". Did you mean \"V_L\"?",
            ":2: \".inf\" is not a finite number",
            ":3: detail id \"A\" is repeated",
            ":3: unknown size \"JKL 300x205\". Did you mean \"JKL 300x200\"?",
            ":3: \"thickness\" must be above 0",
            ":4: detail \"B\": the attachment is 301",
            ":5: key \"cover\" is repeated",
            ":6: \"SBKL 200x200\" comes in several heights; write one of SBKL 200x200x72, SBKL 200x200x112, SBKL 200x200x162",
            ":7: unknown plate \"JLK\"",
            ":7: \"x\" is not");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "``|is empty",
        "details: [{id: a|cut off",
        "{\"details\": [|cut off",
        "details: []|lists no detail",
        "format: 2|format 2",
        "just words|must be keys",
        "details: [{id: A, kind: anchorage, code: EC2, concrete: K30-2}]|unknown concrete \"K30-2\"",
        "details: [{id: A, kind: lap, code: EC2, links: {theta: 21.7}}]|at least 21.8",
        "details: [{id: A, kind: plat}]|Did you mean \"plate\""
      })
  void aBadFileIsRefused(String text, String message) {
    assertThat(Cli.run("check", Fixtures.write(temp.resolve("case"), text)).refusal())
        .contains(message);
  }

  @Test
  void aCaseFileAsPeopleSaveItReadsLikeACleanOne() throws IOException {
    String clean =
        Cli.run("check", caseFile(plate("Pää", "{id: a, N: 12.5, V_L: -1200}")), "--format", "json")
            .out();
    String untidy =
        Fixtures.caseOf(plate("Pää", "{id: a, N: 12,5, V_L: -1 200}"))
            .replace("JKL 300x200", "jkl 300 × 200")
            .replace("600", "600 mm")
            .replace("C25", "c25")
            .replace("\n", "\r\n");
    for (String encoding : List.of("windows-1252", "UTF-16", "UTF-8")) {
      assertThat(
              Cli.run(
                      "check",
                      Files.write(temp.resolve("untidy.yaml"), untidy.getBytes(encoding)),
                      "--format",
                      "json")
                  .out())
          .isEqualTo(clean);
    }
  }

  @Test
  void idsStayTextInSpreadsheets() throws IOException {
    Path file = caseFile(plate("\"=1+1\"", "{id: \"@a\", N: 91}, {id: \"-1\", N: 364}"));
    assertThat(Cli.run("check", file, "--format", "csv").out().lines())
        .containsExactly(
            "detail,load,verdict,utilisation,guide,clause,check,rules",
            "'=1+1,'@a,pass,0.5,jkl,4.2,tension,shipped",
            "'=1+1,'-1,fail,2.0,jkl,4.2,tension,shipped");
    try (var book =
        new org.apache.poi.xssf.usermodel.XSSFWorkbook(
            new ByteArrayInputStream(Cli.run("check", file, "--format", "xlsx").bytes()))) {
      assertThat((Iterable<?>) book.getSheet("Summary").getRow(1))
          .map(Object::toString)
          .startsWith("=1+1", "-1", "fail", "2.0", "JKL 4.2");
      assertThat(book.getSheet("Summary").getCTWorksheet().isSetAutoFilter()).isTrue();
      assertThat(book.getSheet("Load cases").getRow(1).getCell(0).getStringCellValue())
          .isEqualTo("=1+1");
      assertThat(
              book.getSheet("Load cases")
                  .getRow(2)
                  .getCell(2)
                  .getCellStyle()
                  .getFillForegroundXSSFColor()
                  .getARGBHex())
          .endsWith("F8C9C4");
    }
  }

  @Test
  void aLargeRunExplainsTheGoverningLoadCaseAndAnyOtherThatIsAskedFor() {
    Path file =
        caseFile(
            plate(
                "P",
                IntStream.range(0, 30)
                    .mapToObj(i -> "{id: c" + i + ", N: " + (i == 7 ? 99 : i) + "}")
                    .collect(Collectors.joining(", "))));
    assertThat(
            Cli.run("check", file, "--explain", "--load", "P/c3")
                .out()
                .lines()
                .filter(line -> line.startsWith("Load case ")))
        .containsExactly("Load case c3", "Load case c7");
    assertThat(Cli.run("check", file, "--load", "c99").refusal()).contains("unknown load case");
  }

  @ParameterizedTest
  @ValueSource(strings = {"JKL", "SBKL", "EC2"})
  void outputIsTheSameWhateverTheThreadCount(String family) {
    Path cases = Fixtures.write(temp.resolve("c.yaml"), Building.details(family, 150));
    Path loads = Fixtures.write(temp.resolve("l.csv"), Building.loads(family, 150, 20));
    String one = Cli.run("check", cases, "--loads", loads, "--format", "csv", "--threads", 1).out();
    assertThat(one)
        .hasLineCount(3001)
        .isEqualTo(
            Cli.run("check", cases, "--loads", loads, "--format", "csv", "--threads", 5).out());
  }

  @Test
  void thePlainJavaBaselineAgreesWithTheRules() {
    PlainJkl plain = new PlainJkl(Fixtures.SHIPPED.book());
    assertThat(
            Fixtures.check(
                    Fixtures.SHIPPED,
                    Building.details("JKL", 100),
                    Source.of("l.csv", Building.loads("JKL", 100, 10)))
                .details())
        .filteredOn(result -> !Double.isNaN(result.loads().get(0).utilisation()))
        .hasSizeGreaterThan(80)
        .allSatisfy(
            result ->
                assertThat(result.loads().stream().mapToDouble(LoadResult::utilisation).toArray())
                    .containsExactly(plain.check(result.detail()), within(1e-9)));
  }

  @Test
  void helpAndUsageErrorsAreClear() {
    assertThat(Cli.run("--help").out())
        .contains("check", "size", "compare", "serve", "rules", "Exit status");
    assertThat(Cli.run("rules", "diff", "--help").out()).contains("--cases", "git revision");
    assertThat(Cli.run("check", "--help", "--lang", "fi").out()).contains("Tapaustiedostot");
    assertThat(Cli.run("chek").refusal()).contains("check");
    assertThat(Cli.run("check", "nowhere.yaml").refusal()).contains("nowhere.yaml: cannot be read");
    assertThat(Cli.run("check", Fixtures.SLAB, "--output", Fixtures.SLAB).refusal())
        .contains("one of the inputs");
  }
}
