package fi.pykala.rulebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.design.Checker;
import fi.pykala.design.Runner;
import fi.pykala.engine.Status;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Remarks;
import fi.pykala.result.RunResult;
import fi.pykala.result.Selection;
import fi.pykala.rulebook.read.PlainTable;
import fi.pykala.rulebook.read.RuleFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The plate has N_Rd = 182 from Table 2 and t = 25 from Table 1, so N = 154.7 is a utilisation of
 * 0.85.
 */
class FirmLimitsTest {
  private static final String FILE = "decision-tables/firm/limits.drl.csv";
  private static final String RESERVE = "F2,-,-,-,utilisation,-,0.85,fail,Keep a reserve";
  private static final String BAR =
      "kind: anchorage, code: EC2, concrete: C30/37, bars: {count: 2, diameter: 12, steel: B500B}, c_d: 30, bond: good";

  @TempDir Path temp;

  private static Checker limited(String... rows) {
    return with(Map.of(FILE, PlainTable.LIMITS.emptyFile() + String.join("\n", rows)));
  }

  private static Checker with(Map<String, String> files) {
    return new Checker(
        Fixtures.SHIPPED
            .book()
            .folder()
            .with(
                files.entrySet().stream()
                    .collect(
                        Collectors.toMap(
                            Map.Entry::getKey, file -> file.getValue().getBytes(UTF_8)))),
        Runner.uncached());
  }

  private static DetailResult plate(Checker checker, String keys) {
    return Fixtures.check(checker, Fixtures.caseOf("id: P, " + Fixtures.PLATE + ", " + keys))
        .details()
        .get(0);
  }

  private static String said(DetailResult result, Remarks.Topic topic) {
    return Text.join(
            "\n",
            Remarks.of(
                    result,
                    result.calculation(),
                    Selection.of(
                        new RunResult(
                            Fixtures.SHIPPED.book(), Map.of(), List.of(result), List.of()),
                        List.of()))
                .on(topic))
        .in(Lang.EN);
  }

  @Test
  void theUtilisationIsHeldAtItsBoundaryAndCitedAsTheFirms() {
    Checker checker = limited(RESERVE);
    assertThat(plate(checker, "loads: [{id: A, N: 154.7}]").status()).isEqualTo(Status.PASS);
    DetailResult over = plate(checker, "loads: [{id: A, N: 10}, {id: B, N: 154.8}]");
    assertThat(over.status()).isEqualTo(Status.FAIL);
    assertThat(over.describe(over.worst()).in(Lang.EN))
        .contains("Keep a reserve", "Firm, limit F2")
        .doesNotContain("JKL");
    assertThat(over.describe(over.worst()).in(Lang.FI)).contains("Yritys, raja F2");
  }

  @Test
  void aReserveFailsExactlyWhatIsAboveIt() {
    Checker checker = limited(RESERVE);
    Random random = new Random(27);
    for (int i = 0; i < 60; i++) {
      String loads =
          "loads: [{id: A, N: %d, V_B: %d, M_L: %d}]"
              .formatted(random.nextInt(150), random.nextInt(300) - 150, random.nextInt(8));
      assertThat(plate(checker, loads).status() == Status.PASS)
          .as(loads)
          .isEqualTo(plate(Fixtures.SHIPPED, loads).utilisation() <= 0.85);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "plate,JKL*,outdoors,t,26,-|tags: [Outdoors]|FAIL",
        "plate,JKL*,outdoors,t,25,-|tags: [outdoors]|PASS",
        "plate,JKL*,outdoors,t,26,-|tags: []|PASS",
        "plate,SBKL*,-,t,26,-|tags: []|PASS",
        "-,jkl 300 x 200,-,thickness,-,599|tags: []|FAIL",
        "-,JKL 200x200,-,thickness,-,599|tags: []|PASS",
        "-,JKLR,-,thickness,-,599|tags: []|PASS",
        "anchorage,-,-,utilisation,-,0.1|tags: []|PASS",
        "plate,-,-,N,10,49|tags: []|FAIL",
        "plate,-,-,N,51,100|tags: []|FAIL",
        "plate,-,-,edges.L1,100,-|tags: []|OUT_OF_SCOPE",
        "plate,-,-,edges.L1,100,-|edges: {L1: 900}|PASS",
        "plate,-,-,h_min.cb,-,100|tags: []|FAIL",
        "-,-,-,f_t_90_k,0.5,-|tags: []|OUT_OF_SCOPE"
      })
  void aRowPicksAndBounds(String row, String keys, Status status) {
    assertThat(
            plate(limited("F1," + row + ",fail,Words"), keys + ", loads: [{id: A, N: 50}]")
                .status())
        .isEqualTo(status);
  }

  @Test
  void aWarningKeepsTheFirmsWordsAndStillNeedsItsValue() {
    Checker checker = limited("W1,plate,-,-,edges.L1,950,-,warn,\"Keep {t} * \"\"away\"\"\"");
    DetailResult near = plate(checker, "edges: {L1: 900}, loads: [{id: A, N: 50}]");
    assertThat(near.status()).isEqualTo(Status.PASS);
    assertThat(said(near, Remarks.Topic.WARNINGS)).contains("Keep {t} * \"away\"", "at least 950");
    assertThat(plate(checker, "edges: {L1: 950}, loads: [{id: A, N: 50}]").hasRuleWarnings())
        .isFalse();
    assertThat(plate(checker, "loads: [{id: A, N: 50}]").status()).isEqualTo(Status.OUT_OF_SCOPE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "F1,plates,-,-,t,10,-,fail,x|B|plate",
        "F1,plate,SBLK*,-,t,10,-,fail,x|C|SBKL",
        "F1,plate,-,-,thicknes,10,-,fail,x|E|thickness",
        "F1,plate,-,-,concrete,10,-,fail,x|E|unknown",
        "F1,-,-,-,utilisation,-,85,fail,x|G|0.85",
        "F1,-,-,-,utilisation,-,0,85,fail,x|J|",
        "F1,plate,-,-,t,-,-,fail,x|G|At least",
        "F1,plate,-,-,t,20,10,fail,x|F|more than",
        "F1,plate,-,-,t,ten,-,fail,x|F|text",
        "F1,plate,-,-,t,10,-,,x|H|fail or warn"
      })
  void aSlipInARowIsAnErrorInItsCell(String row, String column, String words) {
    assertThatThrownBy(() -> plate(limited(row), "loads: [{id: A, N: 50}]"))
        .hasMessageContaining("limits.drl.csv")
        .hasMessageContaining("column " + column)
        .hasMessageContaining(words == null ? "" : words);
  }

  @Test
  void aFinnishExcelsFileIsReadAndAMisnamedOneIsRefused() {
    String saved =
        "\uFEFFTunnus;Laji;Tuote;Tunniste;Suure;Vähintään;Enintään;Taso;Selite\r\nF2;;;;käyttöaste;;0,85;fail;Jätä varaa\r\n;;;;;;;;\r\n";
    assertThat(plate(with(Map.of(FILE, saved)), "loads: [{id: A, N: 160}]").status())
        .isEqualTo(Status.FAIL);
    assertThatThrownBy(
            () ->
                plate(
                    with(Map.of("decision-tables/firm/limits.csv", saved)),
                    "loads: [{id: A, N: 160}]"))
        .hasMessageContaining("no rule would read");
  }

  @Test
  void anUnknownTagIsWarnedOfWithTheNearest() {
    DetailResult result =
        plate(
            limited("F1,plate,-,outdoors,t,30,-,fail,x"),
            "tags: [outdors], loads: [{id: A, N: 50}]");
    assertThat(said(result, Remarks.Topic.WARNINGS)).contains("\"outdors\"", "outdoors");
  }

  @Test
  void aReserveReachesTheHolesOfABeam() {
    Source beam = Source.of("beam.yaml", Fixtures.read(Path.of("examples/whole-beam.yaml")));
    DetailResult plain = Fixtures.SHIPPED.check(List.of(beam), List.of()).details().get(0);
    DetailResult held =
        limited("F2,kerto-beam,Kerto*,-,utilisation,-,0.05,fail,x")
            .check(List.of(beam), List.of())
            .details()
            .get(0);
    assertThat(plain.members()).isNotEmpty().allMatch(DetailResult.Included::passes);
    assertThat(held.members()).noneMatch(DetailResult.Included::passes);
  }

  @Test
  void sizeKeepsToTheLimits() {
    Path rules = Fixtures.rulesIn(temp);
    Fixtures.write(
        rules.resolve(FILE),
        PlainTable.LIMITS.emptyFile()
            + "F2,-,-,-,utilisation,-,0.6,fail,x\nF3,plate,-,-,B,300,-,fail,x\n");
    Path given =
        Fixtures.write(
            temp.resolve("case.yaml"),
            Fixtures.caseOf(
                "id: P, " + Fixtures.PLATE + ", loads: [{id: A, N: 100}]",
                "id: B, " + BAR + ", loads: [{id: A, F: 30}]"));
    assertThat(Cli.run("rules", "test", "jkl", "--rules", rules).status()).isZero();
    Path sized = temp.resolve("sized.yaml");
    Cli sizing = Cli.run("size", given, "--rules", rules, "-o", sized);
    assertThat(sizing.status()).as(sizing.err()).isZero();
    RunResult run = Fixtures.check(Fixtures.SHIPPED, Fixtures.read(sized));
    assertThat(run.details())
        .allSatisfy(result -> assertThat(result.utilisation()).isLessThanOrEqualTo(0.6));
    assertThat(run.details().get(0).calculation().value("B")).isGreaterThanOrEqualTo(300);
  }

  @Test
  void theOptionNeedsNoFolder() {
    Cli held = Cli.run("check", Fixtures.SLAB, "--max-utilisation", "0,85");
    assertThat(held.status()).isEqualTo(1);
    assertThat(held.out()).contains("at most 0.85").doesNotContain("changed rules");
    assertThat(Cli.run("check", Fixtures.SLAB).status()).isZero();
    assertThat(Cli.run("check", Fixtures.SLAB, "--max-utilisation", "85").refusal())
        .contains("--max-utilisation");
  }

  private static Checker beside(String kinds, String rule) {
    return with(
        Map.of(
            "rules/acme/guide.yaml",
                "format: 3\nname: Acme\ntitle: House rules\nedition: {en: '2026', fi: '2026'}\nkinds: "
                    + kinds
                    + "\nclauses:\n  '1': {status: encoded, en: Own, fi: Oma}\n",
            "rules/acme/own.drl",
                "package pykala;\n\nrule \"Acme 1\"\n    @clause(\"1\")\nwhen\n"
                    + rule
                    + "\nend\n"));
  }

  @Test
  void aFirmsOwnRulesRunBesideTheGuideUnderTheirOwnCitation() {
    String rule = "$plate : Detail()\nthen\n$plate.require(\"deep\", \"700 <= h_c\");";
    DetailResult result = plate(beside("{plate: {}}", rule), "loads: [{id: A, N: 50}]");
    assertThat(result.status()).isEqualTo(Status.FAIL);
    assertThat(result.worst().rule().citation().in(Lang.EN)).isEqualTo("Acme 1");
    assertThat(plate(beside("{plate: {beside: [sbkl]}}", rule), "loads: [{id: A, N: 50}]").status())
        .isEqualTo(Status.PASS);
    Checker studs = beside("{stud-plate: {}}", rule);
    assertThat(
            Fixtures.check(
                    studs, Fixtures.caseOf("id: S, " + Fixtures.STUDS + ", loads: [{id: A, N: 5}]"))
                .details()
                .get(0)
                .describe(result.worst())
                .in(Lang.EN))
        .contains("Acme 1");
    assertThat(
            Fixtures.check(
                    studs, Fixtures.caseOf("id: S, " + Fixtures.STUDS + ", loads: [{id: A, N: 5}]"))
                .status())
        .isEqualTo(Status.FAIL);
  }

  @Test
  void aFirmsRuleThatAShippedGuideUsesIsStillCitedAsTheFirms() {
    String jkl =
        Fixtures.SHIPPED
            .book()
            .folder()
            .files()
            .get("rules/jkl/guide.yaml")
            .text()
            .replace("\nuses:\n", "\nuses:\n  acme: {'1': '5.2'}\n")
            .replace("      - fits-L\n", "      - fits-L\n      - deep\n");
    RuleFolder own =
        beside(
                "{}\nshared: true",
                "$plate : Plate()\nthen\n$plate.require(\"deep\", \"700 <= h_c\");")
            .book()
            .folder();
    Checker checker =
        new Checker(
            own.with(Map.of("rules/jkl/guide.yaml", jkl.getBytes(UTF_8))), Runner.uncached());
    assertThat(plate(checker, "loads: [{id: A, N: 50}]").worst().rule().citation().in(Lang.EN))
        .isEqualTo("Acme 1");
  }

  @Test
  void aResultOnARowWithALintFindingIsNoPassAndNamesIt() {
    Checker slipped =
        Fixtures.edited(
            "decision-tables/jkl/table-02-resistances-c25.drl.csv",
            "300x200,182,",
            "300x200,1820,");
    DetailResult result = plate(slipped, "loads: [{id: A, N: 200}]");
    assertThat(result.status()).isEqualTo(Status.OUT_OF_SCOPE);
    assertThat(said(result, Remarks.Topic.UNMET)).contains("table-02-resistances-c25", "1820");
    String other =
        Fixtures.caseOf(
            "id: P, " + Fixtures.PLATE.replace("300x200", "300x300") + ", loads: [{id: A, N: 50}]");
    assertThat(Fixtures.check(slipped, other).status()).isEqualTo(Status.PASS);
  }

  @Test
  void aSlippedFactorOfAnActionStopsTheRunAndNamesItsCell() {
    Checker slipped =
        Fixtures.edited("decision-tables/en1990/partial-factors.drl.csv", ",1.5,", ",0.15,");
    assertThatThrownBy(
            () -> Fixtures.check(slipped, Fixtures.read(Path.of("examples/characteristic.yaml"))))
        .hasMessageContaining("partial-factors.drl.csv")
        .hasMessageContaining("0.15");
  }

  @Test
  void aConfirmationReplacesTheWarningUntilAFigureChanges() {
    String strengths = "decision-tables/kerto/strengths.drl.csv";
    String record =
        PlainTable.SOURCES.emptyFile()
            + "kerto/strengths,Kerto-S,f_m_k=44 f_t_0_k=35 f_t_90_k=0.8 f_c_0_k=35 f_v_k=4.1 k_n=6,Declaration 7,Designer,1.12.2026\n";
    String beam = Fixtures.read(Path.of("examples/whole-beam.yaml"));
    DetailResult confirmed =
        Fixtures.check(with(Map.of("decision-tables/firm/sources.drl.csv", record)), beam)
            .details()
            .get(0);
    assertThat(said(confirmed, Remarks.Topic.WARNINGS)).doesNotContain("Unverified");
    assertThat(said(confirmed, Remarks.Topic.ASSUMPTIONS))
        .contains("Declaration 7 by Designer on 1.12.2026");
    String changed =
        Fixtures.SHIPPED.book().folder().files().get(strengths).text().replace(",44,", ",45,");
    DetailResult lapsed =
        Fixtures.check(
                with(Map.of("decision-tables/firm/sources.drl.csv", record, strengths, changed)),
                beam)
            .details()
            .get(0);
    assertThat(said(lapsed, Remarks.Topic.WARNINGS)).contains("Unverified");
    assertThatThrownBy(
            () ->
                Fixtures.check(
                    with(
                        Map.of(
                            "decision-tables/firm/sources.drl.csv",
                            record.replace("Designer", ""))),
                    beam))
        .hasMessageContaining("Checked by");
  }
}
