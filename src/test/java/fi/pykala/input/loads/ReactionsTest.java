package fi.pykala.input.loads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.base.files.Source;
import fi.pykala.result.DetailResult;
import fi.pykala.result.RunResult;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Envelopes, combinations and mapped columns. The plate has N_Rd = 182 and V_Rd = 364, and Z points
 * out of the concrete.
 */
class ReactionsTest {
  private static final String CASE = LoadFixtures.supported("Z", "X");
  private static final String SAP =
      "Joint,OutputCase,CaseType,StepType,F1,F2,F3,M1,M2,M3\nText,Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m\n";
  private static final String THREE =
      SAP
          + "4,ULS1,Combination,,0,0,-91,0,0,0\n4,uls12,Combination,,0,0,-182,0,0,0\n4,SLS1,Combination,,0,0,-364,0,0,0\n";
  private static final String FEM_HEAD =
      "ID|Node|Fx'|Fy'|Fz'|Mx'|My'|Mz'|Comb\n[-]|[-]|[kN]|[kN]|[kN]|[kNm]|[kNm]|[kNm]|[-]\n";
  private static final String MAP =
      "columns: {node: Tuki, combination: Yhdistelmä, Fx: Rx, Fy: Ry, Fz: Rz, Mx: none, My: none, Mz: Tz, force_unit: N, moment_unit: kNm, act_on: structure}\n";
  private static final String MAPPED =
      "Reaktiot\nYhdistelmä;Tuki;Rz [N];Ry;Rx;Tz;Kerros\nMRT;4;-91000;0;0;0;2\n";

  @TempDir Path temp;

  private static RunResult run(String caseFile, String table) {
    return Fixtures.check(Fixtures.SHIPPED, caseFile, Source.of("t.csv", table.replace('|', '\t')));
  }

  private static double utilisation(RunResult run) {
    return run.details().get(0).utilisation();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        SAP + "4,ENV,Combination,Max,182,0,300,0,0,0\n4,ENV,Combination,Min,-10,0,-91,0,0,0\n",
        "Unique Name,Load Case/Combo,FX,FY,FZ,MX,MY,MZ\n,,kN,kN,kN,kN-m,kN-m,kN-m\n4,ENV Max,182,0,300,0,0,0\n4,ENV Min,-10,0,-91,0,0,0\n"
      })
  void anEnvelopeIsCheckedAtItsWorstMix(String table) {
    RunResult run = run(CASE, table);
    DetailResult result = run.details().get(0);
    assertThat(result.utilisation()).isCloseTo(2 * Math.pow(0.5, 2.0 / 3), within(1e-12));
    assertThat(result.detail().loads().id(result.governing())).isEqualTo("4/ENV worst mix");
    assertThat(LoadFixtures.notices(run)).contains("checked at its worst mix");
    assertThat(LoadFixtures.notices(run(CASE, table.substring(0, table.lastIndexOf("4,ENV")))))
        .contains("only Max or only Min");
  }

  @Test
  void eachTableIsReadByItsOwnHeader() {
    RunResult run =
        run(
            CASE,
            "Point support group, Reactions, Load comb.: A\n"
                + FEM_HEAD
                + "S.1|4|0|0|91|0|0|0|A\n"
                + "Point support group, Reactions, Quasi-permanent - Load comb.: Q\n"
                + FEM_HEAD
                + "S.1|4|0|0|900|0|0|0|Q\n"
                + "Max. of load combinations, Point support group, Reactions, MinMax, Ultimate\nMax.|"
                + FEM_HEAD.replaceFirst("\n", "\n[-]|")
                + "Fz'-|S.1|4|0|0|91|0|0|0|A\nFz'+|S.1|4|0|0|364|0|0|0|B\nFx'+|S.1|4|0|0|364|0|0|0|B\n");
    assertThat(utilisation(run)).isEqualTo(2);
    assertThat(run.loadCount()).isEqualTo(2);
    assertThat(LoadFixtures.notices(run))
        .contains(
            "does not state the limit state",
            "service combination (rows 5–8;",
            "row 2 (FEM-Design): 1 of 1",
            "row 10 (FEM-Design): 1 of 3");
  }

  @Test
  void combinationsAreChosenByPattern() {
    assertThat(LoadFixtures.notices(run(CASE, THREE)))
        .contains("Every combination was taken: ULS1, uls12, SLS1");
    assertThat(utilisation(run("combinations: ULS?\n" + CASE, THREE))).isEqualTo(0.5);
    Path file = Fixtures.write(temp.resolve("c.yaml"), "combinations: [ULS?]\n" + CASE);
    Path table = Fixtures.write(temp.resolve("t.csv"), THREE);
    Cli flagged =
        Cli.run(
            "check",
            file,
            "--loads",
            table,
            "--combinations",
            "ULS1",
            "--combinations",
            "u*2",
            "--format",
            "json");
    assertThat(flagged.json().get("details").items().get(0).get("utilisation").number())
        .isEqualTo(1);
    assertThat(List.of(flagged.err(), flagged.out()))
        .allMatch(text -> text.contains("ULS1, uls12. Left out: SLS1"));
    assertThat(
            Cli.run(
                    "check",
                    file,
                    "--loads",
                    table,
                    "--combinations",
                    "ULS1",
                    "--combinations",
                    "USL2")
                .refusal())
        .contains("no combination fits \"USL2\"");
  }

  @Test
  void oneFilesCombinationsLeaveAnothersAlone() {
    RunResult run =
        Fixtures.SHIPPED.check(
            List.of(
                Source.of("a.yaml", "combinations: ULS1\n" + CASE),
                Source.of("b.yaml", CASE.replace("P1", "P2"))),
            List.of(Source.of("t.csv", THREE)));
    assertThat(run.details()).map(DetailResult::utilisation).containsExactly(0.5, 2.0);
  }

  @Test
  void anyProgramsColumnsCanBeNamed() {
    RunResult run = run(MAP + CASE, MAPPED);
    assertThat(utilisation(run)).isEqualTo(0.5);
    assertThat(LoadFixtures.notices(run)).contains("1 of 1", "G \"Kerros\"");
    assertThat(
            run(MAP.replace("structure", "support") + CASE, MAPPED)
                .details()
                .get(0)
                .worst()
                .check())
        .isEqualTo("compression");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ", act_on: structure|''|\"act_on\" is missing",
        "Mx: none, |''|\"Mx\" is missing",
        "force_unit: N|force_unit: kN|the table says N",
        "force_unit: N|force_unit: kip|the unit \"kip\"",
        "Fy: Ry|Fy: Rx|is repeated",
        "Fy: Ry|Fy: Fy|lacks Fy",
        "Fy: Ry|Fy: none|\"Ry\" may hold a force"
      })
  void nothingInAMapIsGuessed(String old, String now, String message) {
    assertThatThrownBy(() -> run(MAP.replace(old, now) + CASE, MAPPED))
        .hasMessageContaining(message);
  }
}
