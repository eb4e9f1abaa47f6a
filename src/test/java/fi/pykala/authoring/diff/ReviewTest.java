package fi.pykala.authoring.diff;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.authoring.lint.Lint;
import fi.pykala.base.text.Lang;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Checker;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class ReviewTest {
  @TempDir Path temp;

  @Test
  void theShippedRulesLintClean() {
    assertThat(Cli.run("rules", "lint").out()).isEqualTo("Findings: 0.\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "decision-tables/b4/table-05-lap-factors.drl.csv|33.4,50|33.5,50|(cell A11): gap: no row covers rho_1 = 33.45",
        "decision-tables/b4/table-05-lap-factors.drl.csv|33.4,50|33.3,50|overlap: rows 10 and 11",
        "decision-tables/kerto/strengths.drl.csv|Kerto-Q,27,highest|Kerto-Q,27,90|no row covers Kerto-Q, b = 90",
        "decision-tables/jkl/table-06-thickness.drl.csv|400x400|410x400|table-06-thickness.drl.csv, row 21, column A (cell A21): there is no row for size = 400x400",
        "decision-tables/sbkl/table-09-links.drl.csv|162,4.7|163,4.7|there is no row for H = 162",
        "decision-tables/jkl/table-08-least-distances.drl.csv|150x150,50|150x150,325|(cell B9): for 150x150, the invariant c_cr_N_min < c_cr_N of JKL is broken",
        "decision-tables/ec2/figure-10-confinement.drl.csv|tension,0.1,|tension,0.01,|the invariant K",
        "decision-tables/ec2/table-8.2-members.drl.csv|0.25|0.025|the invariant k_st_min",
        "decision-tables/kerto/strengths.drl.csv|26,6.0|26,0.6|the invariant f_t_90_k",
        "decision-tables/b4/partial-factors.drl.csv|1.2,1,|1.2,0.1,|the invariant is_verified",
        "rules/jkl/4.8-least-distance.drl|@clause(\"4.8\")|``|4.8-least-distance.drl:3: rule \"JKL 4.8: no plate is nearer than c_cr.N.min, with bars or without\" has no @clause",
        "rules/jkl/4.8-least-distance.drl|>= c_cr_N_min|>= c_least|4.8-least-distance.drl:8: rule",
        "rules/jkl/messages.yaml|, fi: \"Pienin sallittu paksuus\"|``|the translation \"fi\" is missing from symbols.h_min_cb",
        "rules/jkl/messages.yaml|  k_h:|  k_x:|\"k_h\" has no words"
      })
  void lintNamesTheCellOrLine(String path, String old, String now, String finding) {
    Checker checker = new Checker(Fixtures.edited(path, old, now).book().folder());
    assertThat(Lint.of(checker).all())
        .map(problem -> problem.in(Lang.EN))
        .anyMatch(words -> words.contains(finding));
  }

  @Test
  void showGathersAClause() {
    assertThat(Cli.run("rules", "show", "jkl 4.7").out())
        .containsSubsequence(
            "Near edges the resistances fall",
            "rule \"JKL 4.7: count the sides",
            "Table 7: Factors",
            "0.16",
            "Readings:",
            "Errata:",
            "0.14",
            "Tests:",
            "7.1-C25");
    assertThat(Cli.run("rules", "show", "ec2", "3.6").out()).contains("EC2 8.7.3");
    assertThat(Cli.run("rules", "show", "jkl 4.55").refusal())
        .contains("unknown clause", "4.5, 4.6");
  }

  @Test
  void coverageFailsOnARuleThatNoTestFires() {
    Path rules = Fixtures.rulesIn(temp);
    Fixtures.write(
        rules.resolve("rules/jkl/4.5-own.drl"),
        "rule \"Never\" @clause(\"4.5\") when $d : Plate(h_c > 9000) then $d.warn(\"compression\"); end");
    Cli run = Cli.run("rules", "coverage", "jkl", "--rules", rules);
    assertThat(run.status()).isOne();
    assertThat(run.out()).containsPattern("NOT FIRED +Never").contains("JKL 3.2  informative");
  }

  @Test
  void diffShowsTheCellItsClauseAndWhatItMoves() throws Exception {
    Path rules = Fixtures.rulesIn(temp);
    try (Git git = Git.init().setDirectory(temp.toFile()).call()) {
      git.add().addFilepattern(".").call();
      git.commit().setMessage("Shipped").setSign(false).call();
    }
    Fixtures.edit(rules.resolve(Fixtures.THICKNESS), "150x150,450", "\n150x150,\"450,0\"");
    Fixtures.edit(
        rules.resolve(Fixtures.THICKNESS_RULES),
        "(h_c / h_min)^(2/3)\");",
        "(h_c/h_min) ^ (2.0/3)\");  // why");
    assertThat(Cli.run("rules", "diff", "HEAD", "--rules", rules).out()).isEqualTo("No changes.\n");
    Fixtures.edit(rules.resolve(Fixtures.THICKNESS), "300x300,570", "300x300,400");
    Fixtures.edit(rules.resolve("rules/jkl/4.6-interaction.drl"), "1.8", "1.9");
    Path own =
        Fixtures.write(
            temp.resolve("own.yaml"),
            Fixtures.read(Path.of(Fixtures.SLAB)).replace("N: 15", "N: 17"));
    Node json =
        Cli.run(
                "rules",
                "diff",
                "HEAD",
                rules,
                "--rules",
                rules,
                "--cases",
                own,
                "--format",
                "json")
            .json();
    assertThat(json.get("changes").items()).hasSize(2);
    assertThat(json.get("changes").items().get(0).entries().values())
        .map(Node::text)
        .containsExactly(
            "cell", "JKL 4.5", "table-06-thickness", "300x300", "h_min", "570", "400", "mm");
    List<Node> impact = json.get("impact").items();
    assertThat(impact)
        .map(moved -> !moved.get("less_safe").isTrue())
        .isSorted()
        .contains(true, false);
    assertThat(impact.stream().takeWhile(moved -> moved.get("flips").isTrue()))
        .anyMatch(
            moved ->
                moved.get("detail").text().endsWith("own.yaml P1")
                    && moved.at("new.verdict").text().equals("pass"));
    assertThat(Cli.run("rules", "diff", "HEAD", "--rules", rules, "--format", "markdown").out())
        .containsSubsequence(
            "### JKL 4.5",
            "| table-06-thickness | 300x300 | h_min | 570 | 400 | mm |",
            "```diff",
            "1.8",
            "1.9",
            "### Toward less safety");
    assertThat(Cli.run("rules", "diff", "no-such-branch", "--rules", rules).refusal())
        .contains("neither a folder nor a git revision");
  }
}
