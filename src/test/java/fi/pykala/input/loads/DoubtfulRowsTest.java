package fi.pykala.input.loads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Wildcards;
import fi.pykala.engine.Status;
import fi.pykala.result.RunResult;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * No reader's guess that a row is not a design load lets a detail pass. N_Rd is 182 and V_Rd 364.
 */
class DoubtfulRowsTest {
  private static final String CASE = LoadFixtures.supported("-Z", "X");
  private static final String MAPPED =
      "columns: {node: Node, combination: Load, Fx: FX, Fy: none, Fz: FZ, Mx: none, My: MY, Mz: none, force_unit: kN, moment_unit: kNm, act_on: structure}\n"
          + CASE;

  /** A pull of 150 and a shear of 250 pass alone, and give this together. */
  private static final double MIX = Math.pow(150 / 182.0, 2.0 / 3) + Math.pow(250 / 364.0, 2.0 / 3);

  private static RunResult run(String caseFile, String table) {
    return Fixtures.check(Fixtures.SHIPPED, caseFile, Source.of("t.csv", table));
  }

  private static String naming(String pattern) {
    return "combinations: [\"" + pattern + "\"]\n" + CASE;
  }

  private static List<String> ids(RunResult run) {
    var loads = run.details().get(0).detail().loads();
    return IntStream.range(0, loads.size()).mapToObj(loads::id).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"NonStatic", "NonDirHist", "LinRespSpec", "LinModHist", "Something New"})
  void aRowThatMayBeADesignLoadCountsOnlyWhereItFailsAndNobodyHasChosen(String type) {
    String table =
        LoadFixtures.SAP2000.replace("4,DEAD,LinStatic,,0,0,900,0,0,0\n", "")
            + "4,NL,"
            + type
            + ",,0,0,%d,0,0,0\n";
    RunResult held = run(CASE, table.formatted(180));
    assertThat(ids(held)).containsExactly("4/CO1");
    assertThat(LoadFixtures.notices(held))
        .contains("so it was tried")
        .doesNotContain("do not hold");
    RunResult unheld = run(CASE, table.formatted(183));
    assertThat(unheld.status()).isEqualTo(Status.FAIL);
    assertThat(LoadFixtures.notices(unheld))
        .contains("do not hold them: P1: 4/NL", "--combinations");
    assertThat(run(naming("CO*"), table.formatted(183)).status()).isEqualTo(Status.PASS);
    assertThat(ids(run(naming("*"), table.formatted(180)))).containsExactly("4/CO1", "4/NL");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LinStatic",
        "Linear Static",
        "LinModal",
        "LinModEigen",
        "Modal - Ritz",
        "LinBuckling"
      })
  void aPlainCaseOrAModeIsOnlyANotice(String type) {
    RunResult run = run(CASE, LoadFixtures.SAP2000.replace("LinStatic", type));
    assertThat(run.status()).isEqualTo(Status.PASS);
    assertThat(LoadFixtures.notices(run)).contains("skipped as a load case or a mode");
  }

  @Test
  void aRowThatIsNamedIsTakenWhateverItsType() {
    String service =
        LoadFixtures.FEM_DESIGN.replace("Ultimate - Load case", "Characteristic - Load comb.");
    for (String table :
        List.of(LoadFixtures.SAP2000, LoadFixtures.ETABS, LoadFixtures.FEM_DESIGN, service)) {
      assertThat(run(naming("dead"), table).details().get(0).utilisation())
          .isCloseTo(900 / 182.0, within(1e-9));
      assertThat(LoadFixtures.notices(run(naming("dead"), table)))
          .contains("because they were named");
      assertThat(run(naming("CO1"), table).status()).isEqualTo(Status.PASS);
    }
    assertThat(ids(run(naming("1"), LoadFixtures.ROBOT))).containsExactly("4/1");
    assertThat(
            ids(
                Fixtures.check(
                    Fixtures.SHIPPED, naming("LC2"), Source.of("LC2.csv", LoadFixtures.RFEM))))
        .containsExactly("4/LC2");
  }

  @Test
  void aResultCombinationBesideLoadCombinationsIsTried() {
    String rfem = LoadFixtures.RFEM;
    Source book =
        new Source(
            "t.xlsx",
            Books.of(
                unused -> {},
                "CO1 | Nodes | Support Forces",
                rfem,
                "RC1 | Nodes | Support Forces",
                rfem.replace("-40.00", "-400"),
                "LC1 | Nodes | Support Forces",
                rfem.replace("-40.00", "-900")));
    assertThat(ids(Fixtures.check(Fixtures.SHIPPED, CASE, book))).containsExactly("4/CO1", "4/RC1");
    assertThat(Fixtures.check(Fixtures.SHIPPED, naming("CO*"), book).status())
        .isEqualTo(Status.PASS);
  }

  @Test
  void robotsEnvelopeIsMixedAndItsOtherExtremesAreTried() {
    String ends = "4/ %s+;250;0;0;0;0;0\n4/ %s-;0;0;150;0;0;0\n4/ 3 (C);0;0;1;0;0;0\n";
    String header = LoadFixtures.ROBOT.lines().findFirst().orElseThrow() + "\n";
    assertThat(run(CASE, header + ends.formatted("ULS", "ULS")).details().get(0).utilisation())
        .isCloseTo(MIX, within(1e-9));
    assertThat(ids(run(CASE, header + ends.formatted("7", "7"))))
        .containsExactly("4/3 (C)", "4/7 worst mix");
    assertThat(ids(run(CASE, header + ends.formatted("SLS", "SLS")))).containsExactly("4/3 (C)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ULS Max,|ULS Min,",
        "ULS(max),|ULS(min),",
        "ULS_MAX,|ULS_MIN,",
        "ULS - Max,|uls - min,",
        "ULS [Maximum],|ULS [Minimum],",
        "ULSmax,|ULSmin,",
        "Max ULS,|Min ULS,",
        "max(ULS),|min(ULS),",
        "MRT maks.,|MRT min.,",
        "Max,|Min,",
        "ULS,Max|ULS,(min)"
      })
  void maxAndMinMarkAnEnvelopeHoweverTheyAreWritten(String max, String min) {
    RunResult reactions =
        run(MAPPED, "Node,Load,Step,FX,FZ,MY\n4,%s,250,0,0\n4,%s,0,150,0\n".formatted(max, min));
    assertThat(reactions.details().get(0).utilisation()).isCloseTo(MIX, within(1e-9));
    RunResult own =
        run(CASE, "detail,load,step,V_L,N\nP1,%s,250,0\nP1,%s,0,150\n".formatted(max, min));
    assertThat(own.details().get(0).utilisation()).isCloseTo(MIX, within(1e-9));
  }

  @Test
  void ourOwnTablesMixIsLeftOutWhereItPassesOrTheRowsAreRealCombinations() {
    String table = "detail,load,V_L,N\nP1,%s max,250,0\nP1,%s min,0,%d\n";
    assertThat(ids(run(CASE, table.formatted("ULS", "ULS", 5))))
        .containsExactly("ULS max", "ULS min");
    assertThat(ids(run(CASE, table.formatted("V_L", "V_L", 150))))
        .containsExactly("V_L max", "V_L min");
  }

  @Test
  void anEnvelopesMomentIsAlsoTriedWithItsCompression() {
    RunResult run = run(MAPPED, "Node,Load,FX,FZ,MY\n4,E max,0,10,15\n4,E min,0,-2400,0\n");
    assertThat(run.details().get(0).worst().check()).isEqualTo("compression");
    assertThat(ids(run).get(run.details().get(0).governing()))
        .isEqualTo("4/E worst mix in compression");
  }

  @Test
  void aReportsOwnLoadCasesAreNotMixedAgain(@TempDir Path temp) {
    String many =
        IntStream.range(0, 1001)
            .mapToObj(i -> "{id: L" + i + ", N: 1}")
            .collect(Collectors.joining(", "));
    Path file =
        Fixtures.write(
            temp.resolve("case.yaml"),
            Fixtures.caseOf(
                "id: P1, "
                    + Fixtures.PLATE
                    + ", loads: [{id: A max, V_L: 250}, {id: A min, N: 150}, "
                    + many
                    + "]"));
    Path report = temp.resolve("report.pdf");
    assertThat(Cli.run("check", file, "--summary", "--output", report).status()).isZero();
    assertThat(Cli.run("check", report).status()).isZero();
  }

  @Test
  void anAnswerOfSizeHoldsTheDoubtfulRowsToo(@TempDir Path temp) {
    Path file = Fixtures.write(temp.resolve("case.yaml"), CASE);
    Path table =
        Fixtures.write(
            temp.resolve("t.csv"), LoadFixtures.SAP2000 + "4,NL,NonStatic,,0,0,180,0,0,0\n");
    Cli run = Cli.run("size", file, "--loads", table, "--format", "yaml");
    assertThat(run.out()).contains("4/NL");
    assertThat(Cli.run("check", Fixtures.write(temp.resolve("sized.yaml"), run.out())).status())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "ULS*?,ULS10,true",
    "ULS*?,ULS,false",
    "*?S1,uls1,true",
    "U*S*0,ULS10,true",
    "ULS?,ULS10,false",
    "1.35G,1x35G,false",
    "**,'',true"
  })
  void aPatternMeansWhatItSays(String pattern, String name, boolean fits) {
    assertThat(Wildcards.match(pattern, name)).isEqualTo(fits);
  }

  @Test
  void whatAProgramAddsToItsTablesIsNotMisread() {
    String selected =
        LoadFixtures.FEM_DESIGN.replace("comb.: CO1", "comb.: CO1 - selected objects");
    assertThat(ids(run(naming("CO?"), selected))).containsExactly("4/CO1");
    String sums =
        "Node,Load,FX,FZ,MY\n4,A,1,1,0\nSUMMATION OF REACTIONS,,,,\n,Load,FX,FZ,\n,A,900,900,\n";
    assertThat(ids(run(MAPPED, sums))).containsExactly("4/A");
    assertThat(ids(run(MAPPED, sums + "4,B,1,900,0\n"))).containsExactly("4/A", "4/B");
    RunResult local =
        Fixtures.check(
            Fixtures.SHIPPED,
            CASE,
            Source.of("CO1.csv", LoadFixtures.RFEM.replaceAll("([PM]_[xyz]);(?!9)", "$1';")));
    assertThat(LoadFixtures.notices(local)).contains("own axes");
  }

  @Test
  void aNameThatLooksLikeASymbolStaysAsGiven(@TempDir Path temp) {
    Path file =
        Fixtures.write(
            temp.resolve("case.yaml"),
            Fixtures.caseOf(
                "id: FP_12, "
                    + Fixtures.PLATE
                    + ", loads: [{id: CO_12, N: 200, V_L: 9}, {id: b, N: 2}]"));
    assertThat(Cli.run("check", file, "--format", "html", "--explain").out())
        .contains("CO_12: ", "<sub>")
        .doesNotContain("CO<", "FP<");
  }
}
