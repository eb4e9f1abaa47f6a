package fi.pykala.authoring.witness;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.authoring.search.Effort;
import fi.pykala.authoring.search.Seeds;
import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Lang;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Checker;
import fi.pykala.design.Trial;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class WitnessTest {
  private static final Seeds SEEDS =
      new Seeds(RuleTest.of(Fixtures.SHIPPED.book(), Fixtures.SHIPPED.book().guides()), List.of());

  @TempDir Path temp;

  private static Evidence search(Checker changed, int effort) {
    return WitnessSearch.between(Fixtures.SHIPPED, changed)
        .run(SEEDS, new Effort(1, effort), done -> {});
  }

  private static boolean passes(Checker checker, Witness witness) {
    Trial trial = Trial.of(checker, witness.after().node(), new Decimals(true));
    return trial.result() != null && trial.result().status().isAcceptable();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "rules/jkl/4.10-maxima.drl|provided(k_area * k_h * M_RdB_max|provided(k_h * M_RdB_max|M_RdB_cap",
        "decision-tables/jkl/table-08-least-distances.drl.csv|400x400,75,300|400x400,75,280|c_cr_V_min",
        "rules/jkl/4.5-member-thickness.drl|Plate(h_c < h_min)|Plate(h_c < h_min, f_ck <= 50)|k_h",
        "rules/kerto/net-section.drl|3 * 1000 * abs(V) * a /|3 * 1000 * V * a /|sigma_add_d",
        "rules/kerto/beam.drl|L - x_end - x_full_B|L - x_start - x_full_B|L_full",
        "rules/ec2/8.4.4-design-length.drl|c_d > c_d_ample|c_d >= c_d_ample|alpha_1",
        "rules/b4/4.6-laps.drl|\"10 * phi\"|\"9 * phi\"|a_j_wide",
        "rules/kerto/guide.yaml|(300 / h)^0.12|(310 / h)^0.12|k_h",
        "rules/en1992-4/7.2.3-interaction.drl|most(beta_V_cp / k_re, beta_V_edge)|most(beta_V_cp, beta_V_edge)|beta_V"
      })
  void anUnsafeChangeGetsAWitnessThatAnOrdinaryCheckConfirms(
      String path, String old, String now, String step) {
    Checker changed = Fixtures.edited(path, old, now);
    Witness first = search(changed, 1200).witnesses().get(0);
    assertThat(passes(Fixtures.SHIPPED, first)).isFalse();
    assertThat(passes(changed, first)).isTrue();
    assertThat(first.parting().orElseThrow().name()).isEqualTo(step);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rules/jkl/4.6-interaction.drl|1.8|1.9",
        "decision-tables/jkl/table-08-least-distances.drl.csv|400x400,75,300|400x400,80,300",
        "rules/kerto/hole-limits.drl|d <= 0.7 * h|d <= 0.6 * h",
        "rules/en1992-4/7.2.1.4-cone.drl|h_ef / 200|h_ef / 220",
        "rules/plates/shear-bars.drl|floor(n_v_ef / 2)|floor(n_v_ef / 2.2)"
      })
  void aStricterChangeHasWitnessesOnlyTheOtherWay(String path, String old, String now) {
    Evidence found = search(Fixtures.edited(path, old, now), 800);
    assertThat(found.kinder()).isEmpty();
    assertThat(found.toward(true)).isEmpty();
    assertThat(found.toward(false)).isNotEmpty();
    assertThat(found.mayBeLessSafe()).isFalse();
  }

  @Test
  void aRewrittenFormulaIsReachedAndChangesNothing() {
    Evidence found =
        search(Fixtures.edited("rules/kerto/hole-limits.drl", "0.7 * h", "h * 0.7"), 200);
    assertThat(found.reach().values()).containsExactly(Reach.SAME);
    assertThat(found.mayBeLessSafe()).isFalse();
    assertThat(found.summary().in(Lang.EN)).contains("no proof", "reached 1 of the 1");
  }

  @Test
  void aWiderRangeOfAnInputGetsAWitnessThatTheOldRulesRefuse() {
    Checker changed =
        Fixtures.edited("rules/en1992-4/concrete-breakout.kind.yaml", "min: 40", "min: 30");
    Witness first = search(changed, 500).toward(true).get(0);
    assertThat(first.before().verdict()).isEqualTo("error");
    assertThat(first.after().node().get("h_ef").number()).isBetween(30.0, 39.99);
  }

  @Test
  void aShorterSizedLengthIsKinder() {
    Evidence found =
        search(
            Fixtures.edited("rules/ec2/8.7.3-lap-length.drl", "15 * phi, 200", "15 * phi, 180"),
            600);
    assertThat(found.kinder())
        .anySatisfy(
            check -> {
              assertThat(check.check()).isEqualTo("l_required");
              assertThat(List.of(check.before(), check.after())).containsExactly(200.0, 180.0);
            });
    assertThat(found.toward(true)).isNotEmpty();
  }

  @Test
  void aChangeThatNoDetailReachesFailsTheReview() {
    Path rules = Fixtures.rulesIn(temp);
    Fixtures.write(
        rules.resolve("rules/jkl/4.5-own.drl"),
        "rule \"Never\" @clause(\"4.5\") when $d : Plate(h_c > 900, h_c < 800) then $d.warn(\"dynamic\"); end");
    Cli run = Cli.run("rules", "diff", ".", rules, "--fail-on", "less-safe", "--effort", 100);
    assertThat(run.status()).isOne();
    assertThat(run.out()).containsPattern("Never +NOT REACHED").contains("reached 0 of the 1");
  }

  @Test
  void aRemovedCheckFailsTheReviewWithNoTestsAndItsWitnessBecomesOne() throws Exception {
    Path rules = Fixtures.rulesIn(temp);
    Fixtures.edit(
        rules.resolve("rules/kerto/hole-limits.drl"),
        "require(\"radius\", \"r >= 15\")",
        "assume(\"alone\")");
    Fixtures.edit(
        rules.resolve("rules/kerto/guide.yaml"), "      - radius if shape is rectangular\n", "");
    try (Stream<Path> tests = Files.list(rules.resolve("rules/kerto/tests"))) {
      for (Path test : tests.toList()) {
        Files.delete(test);
      }
    }
    Path file = temp.resolve("witnesses.yaml");
    Object[] diff = {
      "rules",
      "diff",
      ".",
      rules,
      "--fail-on",
      "less-safe",
      "--effort",
      200,
      "--witnesses",
      file,
      "--format",
      "json"
    };
    Cli run = Cli.run(diff);
    assertThat(run.status()).isOne();
    Node witness = run.json().at("witnesses.0");
    assertThat(witness.at("less_safe").isTrue()).isTrue();
    assertThat(witness.at("parts_at.step").text()).isEqualTo("radius");
    assertThat(run.json().at("kinder.0.removed").isTrue()).isTrue();
    assertThat(Cli.run(diff).out()).isEqualTo(run.out());

    assertThat(Cli.run("check", file).status()).isOne();
    assertThat(Cli.run("check", file, "--rules", rules).status()).isZero();
    Files.copy(file, rules.resolve("rules/kerto/tests/witnesses.yaml"));
    assertThat(Cli.run("rules", "test", "kerto", "--rules", rules).status()).isOne();
    for (RuleTest test : RuleTest.in(List.of(Source.read(file, Limit.CASE_BYTES)))) {
      assertThat(test.run(Fixtures.SHIPPED).misses()).isEmpty();
    }
  }

  @Test
  void everyFormOfTheReviewLeadsWithTheWitnessAndShowsAMovedRange() {
    Path rules = Fixtures.rulesIn(temp);
    Fixtures.edit(
        rules.resolve("decision-tables/b4/table-05-lap-factors.drl.csv"),
        "33.4,50,1.3,1.8\n50,highest,",
        "33.4,60,1.3,1.8\n60,highest,");
    assertThat(Cli.run("rules", "diff", ".", rules, "--effort", 400).out())
        .startsWith("Witnesses: details that only the new rules pass\n  lap, code B4")
        .containsPattern("fails at 1\\.\\d+, now passes at 0\\.\\d+")
        .containsPattern("rho_1 <= 60 .* 50 +60")
        .doesNotContain("(none)");
    assertThat(Cli.run("rules", "diff", ".", rules, "--effort", 400, "--format", "markdown").out())
        .startsWith("### Witnesses")
        .contains("- **lap, code B4");
    assertThat(
            Cli.run(
                    "rules",
                    "diff",
                    ".",
                    rules,
                    "--effort",
                    400,
                    "--format",
                    "html",
                    "--lang",
                    "fi")
                .out())
        .containsSubsequence(
            "Vastaesimerkit", "less-safe", "Laskelmat eroavat", "<del>50</del>", "<ins>60</ins>");
  }

  @Test
  void theReviewHasWhatLintFindsAndTheClausesErrata() {
    Path rules = Fixtures.rulesIn(temp);
    Fixtures.edit(
        rules.resolve("decision-tables/jkl/table-09-links-c25.drl.csv"),
        "300x300,24.6",
        "300x300,246");
    assertThat(Cli.run("rules", "diff", ".", rules, "--effort", 0).out())
        .contains("What lint finds in the new tables", "cell B", "Erratum: ");
    assertThat(Cli.run("rules", "diff", ".", rules, "--effort", -1).refusal())
        .contains("--effort", "at least 0");
  }
}
