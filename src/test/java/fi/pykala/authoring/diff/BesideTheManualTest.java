package fi.pykala.authoring.diff;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.authoring.manual.Tex;
import fi.pykala.rulebook.lang.PlainNotation;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a reviewer is shown. The manuals here are made up. */
@Tag("slow")
class BesideTheManualTest {
  private static final String RULE = "rules/jkl/4.6-interaction.drl";
  private static final String MANUAL =
      """
      JKL JKL JKL
      4.6 Together ........ 9
      4.7 Edges ........ 10
      ## 4.6 Together
      Two loads <b>share</b> one plate.
      2 Loads are the fewest
      $$\\left(\\frac{N_{Ed}}{N_{Rd}} + 1,8 \\beta_M \\right)^{\\frac{2}{3}} \\leq 1 \\quad (3)$$
      ## 4.7 Edges
      Stay away from them.
      """;
  @TempDir Path temp;

  private Path manual() {
    return Fixtures.write(temp.resolve("m.txt"), MANUAL);
  }

  @Test
  void showPutsTheClauseBesideOurFormulaOrSaysWhyNot() {
    assertThat(Cli.run("rules", "show", "jkl 4.6", "--manual", manual()).out())
        .contains(
            "Two loads",
            "2 Loads are the fewest",
            "(N_Ed / N_Rd + 1,8β_M)^(2/3) ≤ 1   (3)",
            "β_N^(2/3) + β_V^(2/3) ≤ 1   (3)")
        .doesNotContain("Stay away");
    assertThat(Cli.run("rules", "show", "jkl 4.5", "--manual", manual()).out())
        .contains("JKL 4.5 was not found in");
    assertThat(Cli.run("rules", "show", "sbkl 4.6", "--manual", manual()).out())
        .contains("none of the manuals given")
        .doesNotContain("Two loads");
  }

  @Test
  void anyTexIsTypesetWithoutAFault() {
    List<String> pieces =
        List.of(
            "\\frac",
            "{",
            "}",
            "^",
            "_",
            "\\left",
            "\\right",
            "(",
            "x",
            "\\begin{cases}",
            "\\end{cases}",
            "\\sqrt",
            "\\text{<}",
            "\\");
    Random random = new Random(14);
    for (int i = 0; i < 2000; i++) {
      String tex =
          random.ints(12, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining(" "));
      assertThat(Tex.line("a $" + tex + "$ b", PlainNotation.INSTANCE, prose -> prose, math -> ""))
          .isEqualTo("a  b");
    }
  }

  @Test
  void thePageMarksAMovedBracketAndARepinnedTestAndFailsOnLessSafety() {
    Path old = Fixtures.rulesIn(temp.resolve("a"));
    Path now = Fixtures.rulesIn(temp.resolve("b"));
    assertThat(Cli.run("rules", "diff", old, now, "--fail-on", "any").status()).isZero();
    Fixtures.edit(
        now.resolve("rules/jkl/tests/worked-examples.yaml"),
        "utilisation: 1.073",
        "utilisation: 0.9");
    assertThat(Cli.run("rules", "diff", old, now, "--fail-on", "any").status()).isEqualTo(1);
    Fixtures.edit(
        now.resolve(RULE), "(M_EdB / M_RdB + M_EdL / M_RdL)", "(M_EdB / M_RdB) + M_EdL / M_RdL");
    Path cases =
        Fixtures.write(temp.resolve("c.yaml"), Fixtures.caseOf("id: P1, " + Fixtures.PLATE));
    Path loads = Fixtures.write(temp.resolve("l.csv"), "detail,load,N,M_L\nP1,wind,18.2,21.12\n");
    Cli run =
        Cli.run(
            "rules",
            "diff",
            old,
            now,
            "--manual",
            manual(),
            "--format",
            "html",
            "--fail-on",
            "less-safe",
            "--cases",
            cases,
            "--loads",
            loads);
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    // (0.1 + 1.8 · 0.6)^(2/3) = 1.117, and (0.1 + 0.6)^(2/3) = 0.788.
    assertThat(run.out())
        .contains(
            "&lt;b&gt;share",
            "<mo class=\"differs\"",
            "<del>1.073</del>",
            "fail 1.117",
            "pass 0.78",
            "verdict flips");
    assertThat(Cli.run("rules", "diff", now, old, "--fail-on", "less-safe").status()).isZero();
  }

  @Test
  void threeDotsLeaveOutWhatTheBaseHasDoneSince() throws Exception {
    Path rules = Fixtures.rulesIn(temp);
    try (Git git = Git.init().setInitialBranch("main").setDirectory(rules.toFile()).call()) {
      commit(git);
      git.checkout().setCreateBranch(true).setName("mine").call();
      Fixtures.edit(rules.resolve(Fixtures.THICKNESS), "300x300,570", "300x300,570.001");
      commit(git);
      git.checkout().setName("main").call();
      Fixtures.edit(rules.resolve(RULE), "1.8 *", "2 *");
      commit(git);
    }
    Cli own = Cli.run("rules", "diff", "main...mine", "--rules", rules);
    assertThat(own.out())
        .contains("570.001", "0 verdicts flip and 0 other")
        .doesNotContain("JKL 4.6", "Toward");
    assertThat(own.err()).isEmpty();
    assertThat(Cli.run("rules", "diff", "main", "mine", "--rules", rules).err())
        .contains("have moved on", "main...mine");
  }

  private static void commit(Git git) throws Exception {
    git.add().addFilepattern(".").call();
    git.commit().setMessage("Edit").setSign(false).call();
  }

  @Test
  void auditWorksKertosTablesOutAndNeverPassesOnNothing() {
    // Without a notch, V_k = 4.1 · 51 · 200 / 1.5 = 27.9 kN.
    Path leaflet =
        Fixtures.write(
            temp.resolve("k.txt"),
            "Table 2. Holes\n200 200 100 300 260 61 70\nTable 3. Notches\n51 x 200 27.9 1 1 1 1 1 1\n");
    Cli run = Cli.run("rules", "audit", "kerto", leaflet);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "worked-table-2: matches 5, DIFFERS 1",
            "ours 60, the manual's 61",
            "worked-table-3: matches 1, DIFFERS 6");
    assertThat(Cli.run("rules", "audit", "ec2", leaflet).status()).isEqualTo(3);
  }
}
