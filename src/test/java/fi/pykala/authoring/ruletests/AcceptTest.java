package fi.pykala.authoring.ruletests;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class AcceptTest {
  @TempDir Path temp;

  @Test
  void anIntendedEditIsRepinnedAndAPublishedFigureStays() {
    Path rules = Fixtures.rulesIn(temp);
    Path table = rules.resolve("decision-tables/jkl/table-02-resistances-c25.drl.csv");
    Path published = rules.resolve("rules/jkl/tests/tables.yaml");
    String original = Fixtures.read(published);
    Path own =
        Fixtures.write(
            rules.resolve("rules/jkl/tests/own.yaml"),
            """
        details:
          # Äänekoski 🏗
          - {id: A, %s, loads: [{id: a, N: 91}], expect: {verdict: pass, utilisation: 0.5}}
          - {id: B, %1$s, loads: [{id: a, N: 180}], expect: {verdict: pass, unmet: []}}
        """
                .formatted(Fixtures.PLATE)
                .replace("\n", "\r\n"));
    String ownBefore = Fixtures.read(own);
    Fixtures.edit(table, "300x200,182,", "300x200,175,");

    Cli accepted = Cli.run("rules", "test", "jkl", "--accept", "--rules", rules);
    assertThat(accepted.status()).isZero();
    // 91 / 175 = 0.52.
    assertThat(accepted.out())
        .contains(
            "own.yaml A: utilisation was 0.5, now 0.52",
            "Departs from the manual, jkl/tables.yaml");
    assertThat(Fixtures.read(own))
        .isEqualTo(
            ownBefore
                .replace("0.5}", "0.52}")
                .replace("pass, unmet: []", "fail, unmet: [tension]"));
    assertThat(Fixtures.read(published).replaceAll("departs: \\{[^}]*}, ", ""))
        .isEqualTo(original)
        .isNotEqualTo(Fixtures.read(published));
    assertThat(Cli.run("rules", "test", "jkl", "--rules", rules).out())
        .contains("depart from the manual", " 0 failed");

    Fixtures.edit(table, "300x200,175,", "300x200,182,");
    assertThat(Cli.run("rules", "test", "jkl", "--accept", "--rules", rules).out())
        .contains("Agrees with the manual again");
    assertThat(Fixtures.read(published)).isEqualTo(original);
  }

  @Test
  void aSharedExpectationAndARefusedDetailStayFailed() {
    Path rules = Fixtures.rulesIn(temp);
    String text =
        Fixtures.caseOf(
            "id: A, "
                + Fixtures.PLATE
                + ", loads: [{id: a, N: 91}], expect: &same {utilisation: 0.9}",
            "id: B, " + Fixtures.PLATE + ", loads: [{id: a, N: 163.8}], expect: *same",
            "id: C, kind: plate, expect: {verdict: pass}");
    Path own = Fixtures.write(rules.resolve("rules/jkl/tests/own.yaml"), text);
    Cli run = Cli.run("rules", "test", "jkl", "--accept", "--rules", rules);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("by hand", " 2 failed");
    assertThat(Fixtures.read(own)).isEqualTo(text);
  }
}
