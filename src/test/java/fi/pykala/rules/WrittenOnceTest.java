package fi.pykala.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.authoring.lint.Lint;
import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.design.Checker;
import fi.pykala.render.sketch.Drawing;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Governing;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.read.RuleFolder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A formula, a figure and a decision each stand in one place. */
class WrittenOnceTest {
  private static final String LINKS =
      ", tension_bars: {count: 4, diameter: 10, bond: good}, loads: [{id: a, N: 1}]";
  private static final String CASES =
      Fixtures.caseOf(
          "id: J, " + Fixtures.PLATE.replace("C25/30", "C30/37") + LINKS,
          "id: S, " + Fixtures.STUDS + LINKS,
          "id: A, kind: anchorage, code: EC2, concrete: C30/37, bars: {count: 2, diameter: 10, steel: B500B}, bond: good, c_d: 30");

  private static List<Double> bondStrengths(Checker checker, String cases) {
    return Fixtures.check(checker, cases).details().stream()
        .map(result -> Numbers.level(result.calculation().value("f_bd")))
        .toList();
  }

  private static List<String> findings(String path, String old, String now) {
    return Lint.of(new Checker(Fixtures.edited(path, old, now).book().folder())).all().stream()
        .map(finding -> finding.in(Lang.EN))
        .toList();
  }

  @Test
  void anEditOfEurocodesBondStrengthReachesEveryGuide() {
    // 2.25 · 2.0 / 1.5, and then 2.25 · 1.6 / 1.5 and 1.5 · 2.0 / 1.5.
    assertThat(bondStrengths(Fixtures.SHIPPED, CASES)).containsExactly(3.0, 3.0, 3.0);
    assertThat(
            bondStrengths(
                Fixtures.edited(
                    "decision-tables/ec2/table-3.1-tensile-strength.drl.csv",
                    "C30/37,2.0",
                    "C30/37,1.6"),
                CASES))
        .containsExactly(2.4, 2.4, 2.4);
    assertThat(bondStrengths(Fixtures.edited("rules/ec2/guide.yaml", "2.25 *", "1.5 *"), CASES))
        .containsExactly(2.0, 2.0, 2.0);
  }

  @Test
  void theLinksOfAManualsPlateStopAtC50() {
    // 2.25 · 2.9 / 1.5 for JKL, and 2.25 · 3.1 / 1.5 for the others.
    assertThat(bondStrengths(Fixtures.SHIPPED, CASES.replace("C30/37", "C70/85")))
        .containsExactly(4.35, 4.65, 4.65);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ec2.f_bdd(eta_1, eta_2, f_ctd)|Did you mean \"ec2.f_bd\"",
        "ec2.f_bd(eta_1, f_ctd)|eta_1, eta_2, f_ctd"
      })
  void aWrongCallOfANamedFormulaIsRefused(String call, String words) {
    Checker checker =
        Fixtures.edited("rules/ec2/8.4.2-bond.drl", "ec2.f_bd(eta_1, eta_2, f_ctd)", call);
    assertThatThrownBy(() -> Fixtures.check(checker, CASES))
        .hasMessageContaining("8.4.2-bond.drl:")
        .hasMessageContaining(words);
  }

  @Test
  void aNewClauseOfAUsedFolderIsNotTaken() {
    RuleFolder folder =
        Fixtures.edited(
                "rules/en1992-4/guide.yaml",
                "\nclauses:\n",
                "\nclauses:\n  \"9\": {status: encoded, en: New., fi: Uusi.}\n")
            .book()
            .folder()
            .with(
                Map.of(
                    "rules/en1992-4/9.drl",
                    "package pykala;\nrule \"New\" @clause(\"9\") when $d : Detail() then $d.derive(\"x_new\", \"1\"); end"
                        .getBytes(UTF_8)));
    Rulebook book = new Rulebook(folder);
    assertThat(book.set(book.guide("en1992-4", Place.of("")), "stud-plate").rules())
        .map(Rule::name)
        .contains("New");
    assertThat(book.set(book.guide("sbkl", Place.of("")), "plate").rules())
        .map(Rule::name)
        .doesNotContain("New");
  }

  @Test
  void aTablePicksTheFiguresOfAFamily() {
    String plate =
        Fixtures.caseOf(
            "id: P, kind: plate, plate: SBKLR 200x300x165, concrete: C25/30, thickness: 400, attachment: {L: 290, B: 190}, loads: [{id: a, N: 1}]");
    String table = "decision-tables/sbkl/families.drl.csv";
    // Table 2 has 95.9 kN.
    assertThat(Fixtures.check(Fixtures.SHIPPED, plate).details().get(0).calculation().values())
        .containsEntry("N_Rd_0", 95.9)
        .doesNotContainKey("N_Rd_SBKLRr");
    assertThat(
            Fixtures.check(Fixtures.edited(table, "SBKLR,SBKL,", "SBKLR,SBKLRr,"), plate)
                .details()
                .get(0)
                .calculation()
                .values())
        .containsKey("N_Rd_SBKLRr")
        .doesNotContainKey("N_Rd_SBKL");
    assertThatThrownBy(
            () -> Fixtures.check(Fixtures.edited(table, "SBKLR,SBKL,", "SBKLR,SBLK,"), plate))
        .hasMessageContaining("families.drl.csv")
        .hasMessageContaining("N_Rd_SBLK");
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource(
      delimiter = '|',
      value = {
        "rules/jkl/4.5-member-thickness.drl|^(2/3)|^(2/3) * (h_c > 0)|holds a comparison",
        "rules/kerto/guide.yaml|^0.12, 1.2)|^0.12, 1 + (h < 100))|holds a comparison",
        "rules/ec2/guide.yaml|l_tail > l_tail_min|l_tail > 5 * phi|\"l_tail > 5 * phi\" calculates",
        "rules/plates/messages.yaml|phi_v < phi_most|phi_v < 12|\"phi_v < 12\" calculates",
        "rules/kerto/guide.yaml|published: [worked-examples|published: [worked-example|Did you mean",
        "rules/kerto/taper.drl|place(worst)|place(piece)|argument 1 of place must be Section, but is Stretch",
        "rules/kerto/kerto-hole.kind.yaml|drawing: hole|drawing: notch|the drawing \"notch\" reads the symbol \"h_n\""
      })
  void lintRefuses(String path, String old, String now, String words) {
    assertThat(findings(path, old, now))
        .anyMatch(finding -> finding.startsWith(path + ":") && finding.contains(words));
  }

  @Test
  void aDrawingThatLacksASymbolSaysSo() {
    Checker checker =
        Fixtures.edited("rules/plates/plate.kind.yaml", "drawing: plate", "drawing: link");
    DetailResult result =
        Fixtures.check(checker, Fixtures.caseOf("id: P, " + Fixtures.PLATE + LINKS))
            .details()
            .get(0);
    assertThat(Drawing.of(Governing.of(result), Lang.EN))
        .singleElement()
        .satisfies(picture -> assertThat(picture.svg("P")).contains("No drawing", "shape"));
  }

  @Test
  void everyRuleTestIsDrawnFromTheSymbolsThatItsDrawingDeclares() {
    Rulebook book = Fixtures.SHIPPED.book();
    assertThat(
            RuleTest.of(book, book.guides()).stream()
                .map(test -> test.run(Fixtures.SHIPPED).result())
                .filter(Objects::nonNull)
                .flatMap(result -> Drawing.of(Governing.of(result), Lang.EN).stream())
                .map(picture -> picture.svg("")))
        .hasSizeGreaterThan(1_000)
        .noneMatch(svg -> svg.contains("NaN") || svg.contains("No drawing"));
  }

  @Test
  void showGathersASymbol() {
    assertThat(Cli.run("rules", "show", "f_bd").out())
        .contains(
            "(JKL, plate)",
            "(EC2, anchorage)",
            "[MPa]",
            "f_bd = 2.25",
            "EC2 8.4.2, eq. 8.2",
            "Used by:");
    assertThat(Cli.run("rules", "show", "jkl", "h_min").out())
        .contains("table-06-thickness.drl.csv", "4.5-member-thickness.drl")
        .doesNotContain("SBKL");
    assertThat(Cli.run("rules", "show", "jkl h_c", "--lang", "fi").out())
        .contains("lähtötieto \"thickness\"");
    assertThat(Cli.run("rules", "show", "f_ctkk").refusal()).contains("Did you mean \"f_ctk\"");
  }
}
