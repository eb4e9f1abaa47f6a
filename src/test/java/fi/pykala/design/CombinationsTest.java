package fi.pykala.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.base.files.Source;
import fi.pykala.base.trees.Trees;
import fi.pykala.input.LoadCases;
import fi.pykala.result.DetailResult;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Characteristic loads, against the same combinations written out by hand. */
class CombinationsTest {
  private static final String ACTIONS =
      "consequence_class: CC2\nactions: {G: {type: permanent}, S: {type: snow}, W: {type: wind}}\n";
  private static final String ROWS =
      ", characteristic: [{action: G, N: -20, V_L: 12}, {action: S, V_L: 8}, {action: W, N: 35, M_L: 2}]";
  private static final String PLATE = "id: P, " + Fixtures.PLATE;
  private static final String SUPPORT = ", support: {nodes: [4], normal: Z, along_L: X}";
  private static final String CASES =
      """
      TABLE:  Joint Reactions
      Joint,OutputCase,CaseType,StepType,F1,F2,F3,M1,M2,M3
      Text,Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m
      4,G,LinStatic,,-12,0,20,0,0,0
      4,S,LinStatic,,-8,0,0,0,0,0
      4,W,LinStatic,,0,0,-35,0,0,0
      """;

  /** The factors of G, S and W in CC2. */
  private static final double[][] BY_HAND = {
    {1.35, 0, 0},
    {0.9, 0, 0},
    {1.15, 1.5, 0},
    {1.15, 1.5, 0.9},
    {1.15, 0, 1.5},
    {1.15, 1.05, 1.5},
    {0.9, 1.5, 0},
    {0.9, 1.5, 0.9},
    {0.9, 0, 1.5},
    {0.9, 1.05, 1.5}
  };

  @TempDir Path temp;

  private static DetailResult check(String head, String detail, Source... tables) {
    return Fixtures.check(Fixtures.SHIPPED, head + Fixtures.caseOf(detail), tables)
        .details()
        .get(0);
  }

  private static List<Double> utilisations(DetailResult result) {
    return result.loads().stream()
        .map(load -> Math.rint(1e9 * load.utilisation()))
        .sorted()
        .toList();
  }

  private static List<String> ids(String actions) {
    String rows =
        Trees.read(Source.of("actions.yaml", "{" + actions + "}")).entries().keySet().stream()
            .map(name -> "{action: " + name + ", N: 1}")
            .collect(Collectors.joining(", ", ", characteristic: [", "]"));
    LoadCases loads =
        check("consequence_class: CC2\nactions: {" + actions + "}\n", PLATE + rows)
            .detail()
            .loads();
    return IntStream.range(0, loads.size()).mapToObj(loads::id).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        Fixtures.PLATE + "|N|V_L|-20",
        Fixtures.STUDS + "|N|V_B|-20",
        "kind: plate, plate: SBKL 200x300, concrete: C25/30, thickness: 400, attachment: {L: 150, B: 200}|N|V_L|-5",
        "kind: kerto-hole, product: Kerto-S, b: 57, h: 450, service_class: 1, hole: {shape: round, d: 100, L_V: 600, L_A: 500}|M|V|-20",
        "kind: kerto-notch, product: Kerto-Q, b: 57, h: 450, service_class: 2, notch: {depth: 80, side: top, i: 10}|M|V|-20"
      })
  void theyEqualTheSameWrittenOut(String detail, String first, String second, double weight) {
    String loads =
        IntStream.range(0, BY_HAND.length)
            .mapToObj(
                i -> {
                  double[] factors = BY_HAND[i];
                  String duration =
                      factors[2] > 0 ? "instantaneous" : factors[1] > 0 ? "medium" : "permanent";
                  return "{id: c%d, %s: %s, %s: %s%s}"
                      .formatted(
                          i,
                          first,
                          weight * factors[0] + 35 * factors[2],
                          second,
                          12 * factors[0] + 8 * factors[1],
                          detail.contains("kerto") ? ", duration: " + duration : "");
                })
            .collect(Collectors.joining(", ", ", loads: [", "]"));
    // Rows of one action add.
    String rows =
        ", characteristic: [{action: G, %1$s: %3$s, %2$s: 5}, {action: S, %2$s: 8}, {action: W, %1$s: 35}, {action: g, %2$s: 7}]"
            .formatted(first, second, weight);
    assertThat(utilisations(check(ACTIONS, "id: D, " + detail + rows)))
        .isEqualTo(utilisations(check("", "id: D, " + detail + loads)));
  }

  @Test
  void groupsAndCategoriesSayWhatActsTogether() {
    assertThat(ids("E: {type: wind, group: w}, N: {type: wind, group: w}"))
        .containsExactlyInAnyOrder("1.5E", "1.5N");
    assertThat(ids("H: {type: imposed, category: H}, S: {type: snow}"))
        .containsExactlyInAnyOrder("1.5H", "1.5S");
    assertThat(ids("A: {type: imposed, category: A}, B: {type: imposed, category: A}"))
        .containsExactlyInAnyOrder("1.5A", "1.5B", "1.5A+1.5B");
    assertThat(ids("A: {type: imposed, category: A}, E: {type: imposed, category: E}"))
        .containsExactlyInAnyOrder("1.5A", "1.5E", "1.5A+1.5E", "1.5E+1.05A");
    assertThat(ids("G: {type: permanent}, P: {type: permanent}"))
        .containsExactlyInAnyOrder("1.35G+1.35P", "1.35G+0.9P", "0.9G+1.35P", "0.9G+0.9P");
  }

  @Property(tries = 60, seed = "25")
  void aFurtherVariableActionNeverHelps(
      @ForAll @IntRange(min = -60, max = 60) int pull,
      @ForAll @IntRange(min = -60, max = 60) int shear,
      @ForAll @IntRange(min = -5, max = 5) int moment) {
    String more =
        ROWS.replace(
            "}]", "}, {action: Q, N: %d, V_L: %d, M_L: %d}]".formatted(pull, shear, moment));
    assertThat(
            check(ACTIONS.replace("{G:", "{Q: {type: imposed, category: B}, G:"), PLATE + more)
                .utilisation())
        .isGreaterThan(check(ACTIONS, PLATE + ROWS).utilisation() - 1e-12);
  }

  @Test
  void ourOwnTableGivesTheSameRows() {
    Source table =
        Source.of("loads.csv", "detail;action;N [kN];V_L;M_L\nP;G;-20;12,0;\nP;S;;8;\nP;W;35;;2\n");
    assertThat(utilisations(check(ACTIONS, PLATE, table)))
        .isEqualTo(utilisations(check(ACTIONS, PLATE + ROWS)));
  }

  @Test
  void anAnalysisProgramsLoadCasesAreTakenByName() {
    Path file =
        Fixtures.write(temp.resolve("case.yaml"), ACTIONS + Fixtures.caseOf(PLATE + SUPPORT));
    assertThat(utilisations(check(ACTIONS, PLATE + SUPPORT, Source.of("r.csv", CASES))))
        .isEqualTo(utilisations(check(ACTIONS, PLATE + ROWS.replace(", M_L: 2", ""))));
    assertThat(
            Cli.run("check", file, "--loads", Fixtures.write(temp.resolve("r.csv"), CASES)).out())
        .contains("only if its model is linear");
    Path more =
        Fixtures.write(temp.resolve("more.csv"), CASES + "4,Crane,LinStatic,,0,0,-900,0,0,0\n");
    assertThat(Cli.run("check", file, "--loads", more).refusal())
        .contains("more.csv:7", "\"Crane\" is not among the actions");
    Path envelope =
        Fixtures.write(temp.resolve("max.csv"), CASES.replace("W,LinStatic,", "W,LinMoving,Max"));
    assertThat(Cli.run("check", file, "--loads", envelope).refusal()).contains("cannot be added");
    Fixtures.edit(file, "{G:", "{Crane: {type: ignored}, G:");
    assertThat(Cli.run("check", file, "--loads", more).status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "action: S|action: Sn|unknown action \"Sn\"",
        "consequence_class: CC2|project: A|needs a \"consequence_class\"",
        "CC2|CC4|CC4",
        "type: snow|type: imposed|needs its \"category\"",
        "type: snow|type: wind|each needs a \"group\"",
        "type: permanent|type: permanent, group: a|cannot have a group",
        "{action: S, V_L: 8},|''|no detail has the action \"S\"",
        "type: snow|type: ignored|cannot have a row"
      })
  void badActionsAreRefused(String old, String now, String words) {
    Path file =
        Fixtures.write(
            temp.resolve("case.yaml"), (ACTIONS + Fixtures.caseOf(PLATE + ROWS)).replace(old, now));
    assertThat(Cli.run("check", file).refusal()).contains("case.yaml:", words);
  }

  @Test
  void tooManyCombinationsAreRefused() {
    String actions =
        IntStream.range(0, 40)
            .mapToObj(i -> "G" + i + ": {type: permanent}")
            .collect(Collectors.joining(", "));
    assertThatThrownBy(() -> ids(actions)).hasMessageContaining("group");
  }

  @Test
  void whatDoesNotAddIsRefused() {
    String hole =
        "id: D, kind: kerto-hole, product: Kerto-S, b: 57, h: 450, service_class: 1, hole: {shape: round, d: 100, L_V: 600, L_A: 500}";
    assertThatThrownBy(
            () -> check(ACTIONS, hole + ", characteristic: [{action: G, V: 5, M_edge: 3}]"))
        .hasMessageContaining("does not add up");
  }

  @Test
  void aReportCarriesItsActionsAndSizeKeepsThem() {
    Path file = Fixtures.write(temp.resolve("case.yaml"), ACTIONS + Fixtures.caseOf(PLATE + ROWS));
    Path report = temp.resolve("report.pdf");
    assertThat(Cli.run("check", file, "--output", report).status()).isZero();
    assertThat(Cli.run("check", report, "--format", "csv").out())
        .isEqualTo(Cli.run("check", file, "--format", "csv").out());
    assertThat(Cli.run("check", file, "--format", "html").out())
        .contains("Governing combination", "consequence class CC2", "EN 1990 6.10b");
    Path sized = temp.resolve("sized.yaml");
    assertThat(Cli.run("size", file, "--output", sized).status()).isZero();
    assertThat(Fixtures.read(sized))
        .contains("characteristic:", "consequence_class: CC2")
        .doesNotContain("loads:");
    assertThat(Cli.run("check", sized).status()).isZero();
  }

  @Test
  void bothCodesGetTheSameCombinations() {
    String bar =
        "id: A, kind: anchorage, code: EC2, bars: {count: 2, diameter: 16, steel: B500B}, bond: good, codes: {EC2: {concrete: C25/30, c_d: 30}, B4: {concrete: K30-2}}";
    Path combined =
        Fixtures.write(
            temp.resolve("a.yaml"),
            "consequence_class: CC2\nactions: {G: {type: permanent}}\n"
                + Fixtures.caseOf(bar + ", characteristic: [{action: G, F: 100}]"));
    Path written =
        Fixtures.write(
            temp.resolve("b.yaml"),
            Fixtures.caseOf(bar + ", loads: [{id: 1.35G, F: 135}, {id: 0.9G, F: 90}]"));
    Cli run = Cli.run("compare", combined);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out().replaceAll(" +", " ").lines().filter(line -> line.contains("[mm]")))
        .isNotEmpty()
        .containsExactlyElementsOf(
            Cli.run("compare", written)
                .out()
                .replaceAll(" +", " ")
                .lines()
                .filter(line -> line.contains("[mm]"))
                .toList());
  }
}
