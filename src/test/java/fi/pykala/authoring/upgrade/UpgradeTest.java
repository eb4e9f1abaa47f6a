package fi.pykala.authoring.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.base.files.FolderSwap;
import fi.pykala.base.text.Lang;
import fi.pykala.result.RunResult;
import fi.pykala.rulebook.Bundled;
import fi.pykala.rulebook.Origin;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.read.Migration;
import fi.pykala.rulebook.read.RuleFolder;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class UpgradeTest {
  private static final String TABLE = "decision-tables/jkl/table-02-resistances-c25.drl.csv";
  private static final String RULE = "rules/jkl/4.6-interaction.drl";
  @TempDir Path temp;

  private static RuleFolder edited(RuleFolder folder, String path, String old, String now) {
    assertThat(folder.files().get(path).text()).contains(old);
    return folder.with(
        Map.of(path, folder.files().get(path).text().replace(old, now).getBytes(UTF_8)));
  }

  private Path saved(RuleFolder folder) {
    FolderSwap.create(
        temp.resolve("firm"),
        folder.files().entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, file -> file.getValue().bytes())));
    return temp.resolve("firm");
  }

  @Test
  void aCopyOfFormatOneGetsTheCorrectionsAndKeepsItsEdits() {
    RuleFolder own =
        edited(Origin.of(Migration.of(1)).orElseThrow(), TABLE, "300x300,198,", "300x300,190,");
    own = edited(own, RULE, "1.8 *", "2 *");
    own =
        edited(
            own,
            RULE,
            "rule \"JKL 4.6: count the actions\"",
            """
        rule "Firm: thin members"
            @clause("4.6")
        when
            $d : Detail(value("f_ck") > 20)
        then
            $d.derive("k_firm", "1");
        end
        rule "JKL 4.6: count the actions"\
        """);
    own =
        edited(
            own,
            "rules/jkl/guide.yaml",
            "Two or more actions together",
            "At our firm, two or more actions");
    Path firm = saved(own);
    assertThat(Cli.run("check", Fixtures.SLAB, "--rules", firm).out())
        .contains("corrections exist");

    Cli run = Cli.run("rules", "upgrade", firm);
    assertThat(run.out()).as(run.err()).contains("Edits kept: 4. Conflicts: 0.");
    assertThat(Bundled.changesBetween(Bundled.rules(), RuleFolder.read(firm)))
        .containsExactlyInAnyOrder(TABLE, RULE, "rules/jkl/guide.yaml");
    assertThat(Fixtures.read(firm.resolve(TABLE))).contains("300x300,190,391");
    assertThat(Fixtures.read(firm.resolve(RULE))).contains("N_Rd + 2 * (", "Detail(f_ck > 20)");
    assertThat(RuleFolder.read(firm.resolve("before-upgrade-1")).fingerprint())
        .isEqualTo(own.fingerprint());
    assertThat(Cli.run("check", Fixtures.SLAB, "--rules", firm).out())
        .contains("changed rules")
        .doesNotContain("corrections exist");
    assertThat(Cli.run("rules", "upgrade", firm).out()).contains("already");
  }

  @Test
  void whereBothChangedTheShippedStandsAndTheCellOrRuleIsNamed() {
    RuleFolder base =
        edited(
            edited(Bundled.rules(), TABLE, "300x300,198,391", "300x300,200,391"),
            RULE,
            "1.8 *",
            "1.7 *");
    RuleFolder own =
        edited(edited(base, TABLE, "300x300,200,391", "300x300,205,380"), RULE, "1.7 *", "1.6 *");
    own =
        edited(own, TABLE, "150x150,113,142,11.1,11.1,10.6\n", "160x160,114,143,11.2,11.2,10.7\n");
    Path firm = saved(own.with(Map.of(Origin.PATH, Origin.pack(base))));
    assertThat(Cli.run("rules", "upgrade", firm, "--dry-run").status()).isEqualTo(1);
    assertThat(RuleFolder.read(firm).fingerprint()).isEqualTo(own.fingerprint());

    Cli run = Cli.run("rules", "upgrade", firm);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "(cell B16): CONFLICT in 300x300, N_Rd: yours is 205",
            "CONFLICT in the rule \"JKL 4.6: two or more actions interact\"",
            "Conflicts: 2.");
    assertThat(Fixtures.read(firm.resolve(TABLE)))
        .contains("300x300,198,380", "160x160,114")
        .doesNotContain("150x150");
    assertThat(Fixtures.read(firm.resolve(RULE))).contains("1.8 *");
  }

  @Test
  void editsThatWouldBreakTheNewRulesChangeNothing() {
    RuleFolder own = edited(Origin.of(Migration.of(1)).orElseThrow(), RULE, "1.8 *", "k_nowhere *");
    Path firm = saved(own);
    assertThat(Cli.run("rules", "upgrade", firm).refusal())
        .contains("nothing was upgraded", "k_nowhere");
    assertThat(firm.toFile().list()).containsExactlyInAnyOrder("rules", "decision-tables");
    assertThat(RuleFolder.read(firm).fingerprint()).isEqualTo(own.fingerprint());
  }

  private static RuleFolder upgraded(RuleFolder own, RuleFolder shipped, int conflicts) {
    Upgrade upgrade = new Upgrade(Bundled.rules(), own, shipped);
    assertThat(upgrade.outcome().conflicts()).hasSize(conflicts);
    return upgrade.result();
  }

  @Test
  void listsMergeByItemAndCommentsAndLimitsAreKept() {
    String guide = "rules/jkl/guide.yaml";
    String owed = "[tension, shear-L, shear-B, moment-L, moment-B, torsion]";
    String limits = "decision-tables/firm/limits.drl.csv";
    RuleFolder own = edited(Bundled.rules(), guide, owed, owed.replace("torsion", "torsion, own"));
    own =
        edited(
            own,
            Fixtures.THICKNESS_RULES,
            "package pykala;\n",
            "package pykala;\n// See memo 7.\n");
    own = edited(own, limits, "Words\n", "Words\nF2,-,-,-,utilisation,-,0.85,fail,x\n");
    own =
        own.with(
            Map.of(
                "rules/jkl/own.drl",
                "package pykala;\n\nrule \"Own\"\n    @clause(\"4.2\")\nwhen\n    $load : Load()\nthen\n    $load.within(\"own\");\nend\n"
                    .getBytes(UTF_8)));
    RuleFolder merged =
        upgraded(
            own,
            edited(
                Bundled.rules(),
                guide,
                owed,
                "[shear-L, tension, shear-B, moment-L, moment-B, torsion]"),
            0);
    assertThat(merged.files().get(guide).text()).contains("[shear-L, tension,", "      - own\n");
    assertThat(merged.files().get(Fixtures.THICKNESS_RULES).text())
        .containsOnlyOnce("// See memo 7.");
    assertThat(merged.files().get(limits).text()).contains("F2");
  }

  @Test
  void aByteOrderMarkIsNoEdit() {
    RuleFolder own =
        edited(Bundled.rules(), "rules/jkl/guide.yaml", "format: 3", "\uFEFFformat: 3");
    assertThat(new Upgrade(Bundled.rules(), own, Bundled.rules()).outcome().kept()).isEmpty();
    assertThat(new Rulebook(own).changes()).isEmpty();
  }

  @Test
  void aConflictIsToldInEveryRunUntilItIsSettled() {
    RuleFolder merged =
        upgraded(
            edited(Bundled.rules(), Fixtures.THICKNESS, "300x300,570", "300x300,600"),
            edited(Bundled.rules(), Fixtures.THICKNESS, "300x300,570", "300x300,580"),
            1);
    assertThat(RunResult.changesIn(new Rulebook(merged)).orElseThrow().in(Lang.EN))
        .contains("less safe", "conflicts.txt");
    assertThat(merged.files().get(Origin.CONFLICTS).text()).contains("yours is 600");
  }

  @Test
  void aSecondUpgradeFromTheSameOriginChangesNothing() {
    RuleFolder old = Origin.of(Migration.of(1)).orElseThrow();
    Path from = temp.resolve("old");
    FolderCopy.write(old, from);
    Path firm = saved(edited(old, TABLE, "300x300,198,", "300x300,190,"));
    assertThat(Cli.run("rules", "upgrade", firm, "--from", from).status()).isZero();
    assertThat(Cli.run("rules", "upgrade", firm, "--from", from).out()).contains("already");
    assertThat(Fixtures.read(firm.resolve(TABLE))).contains("300x300,190,");
  }
}
