package fi.pykala.design.revision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.base.trees.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RevisionTest {
  @TempDir Path temp;
  private Path plates;
  private Path first;
  private Path second;

  private static String plate(String id) {
    return "id: " + id + ", " + Fixtures.PLATE;
  }

  // N_Rd is 182 kN.
  @BeforeEach
  void writeTwoRevisions() {
    plates =
        Fixtures.write(
            temp.resolve("plates.yaml"),
            "revision: A\n"
                + Fixtures.caseOf(
                    plate("P1") + ", loads: [{id: lifting, N: 18.2}]",
                    plate("P2"),
                    plate("P3"),
                    plate("P4")));
    first =
        Fixtures.write(
            temp.resolve("a.csv"), "detail,load,N\nP1,old,91\nP2,U,91\nP3,U,91\nP4,U,91\n");
    second =
        Fixtures.write(
            temp.resolve("b.csv"), "detail,load,N\nP1,new,45.5\nP2,U,136.5\nP3,U,273\nP4,U,91\n");
  }

  private static List<String> loadsOf(Node detail) {
    return detail.get("loads").items().stream().map(load -> load.get("id").text()).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sized.yaml", "report.pdf", "results.xlsx"})
  void replacingLeavesNoOldLoadAndTakesNoTypedOne(String name) {
    Path saved = temp.resolve(name);
    Cli.run(name.endsWith("yaml") ? "size" : "check", plates, "--loads", first, "-o", saved);
    Node result =
        Cli.run("check", saved, "--loads", second, "--replace-loads", "--format", "json").json();
    assertThat(loadsOf(result.at("details.0"))).containsExactly("lifting", "new");
    assertThat(Cli.run("check", saved, "--loads", second).refusal()).contains("--replace-loads");
  }

  @Test
  void aReportWithManyLoadCasesRemembersThemToo() {
    Fixtures.write(
        first,
        IntStream.range(0, 1200)
            .mapToObj(i -> "P" + (1 + i % 4) + ",C" + i + ",5\n")
            .collect(Collectors.joining("", "detail,load,N\n", "")));
    Path report = temp.resolve("report.pdf");
    Cli.run("check", plates, "--loads", first, "-o", report, "--summary");
    assertThat(
            loadsOf(
                Cli.run("check", report, "--loads", second, "--replace-loads", "--format", "json")
                    .json()
                    .at("details.0")))
        .containsExactly("lifting", "new");
    assertThat(Cli.run("size", report, "--format", "yaml").out())
        .contains("from: a.csv", "{id: lifting, N: 18.2}");
  }

  @Test
  void aSizedFileTakesNewReactionsAsItsFirstFileDid() {
    Path sized = temp.resolve("sized.yaml");
    Path reactions = Path.of("examples/building/reactions.csv");
    Path loads = Path.of("examples/building/loads.csv");
    Cli.run(
        "size",
        "examples/building/plates.yaml",
        "--loads",
        loads,
        "--loads",
        reactions,
        "-o",
        sized);
    Cli alone = Cli.run("check", sized, "--format", "csv");
    assertThat(alone.err()).doesNotContain("WARNING");
    assertThat(
            Cli.run(
                    "check",
                    sized,
                    "--loads",
                    loads,
                    "--loads",
                    reactions,
                    "--replace-loads",
                    "--format",
                    "csv")
                .out())
        .isEqualTo(alone.out());
  }

  @Test
  void aDetailThatTheNewTablesLeaveOutIsNamed() {
    Path sized = temp.resolve("sized.yaml");
    Cli.run("size", plates, "--loads", first, "-o", sized);
    Fixtures.edit(second, "P1,new,45.5\n", "");
    assertThat(Cli.run("check", sized, "--loads", second, "--replace-loads").err())
        .contains("give no loads to P1");
    Fixtures.edit(second, "P2,U,136.5\n", "");
    assertThat(Cli.run("check", sized, "--loads", second, "--replace-loads").refusal())
        .contains("P2");
    assertThat(Cli.run("check", sized, "--replace-loads").refusal()).contains("--loads");
  }

  @Test
  void aCaseFileNamesOnlyTablesInItsOwnFolder() throws IOException {
    Path named =
        Fixtures.write(
            temp.resolve("named.yaml"), "load_tables: [a.csv]\n" + Fixtures.read(plates));
    assertThat(
            loadsOf(
                Cli.run("check", named, "--loads", first, "--format", "json")
                    .json()
                    .at("details.0")))
        .containsExactly("lifting", "old");
    assertThat(
            loadsOf(
                Cli.run("check", named, "--loads", second, "--replace-loads", "--format", "json")
                    .json()
                    .at("details.0")))
        .containsExactly("lifting", "new");
    assertThat(Cli.run("check", named, "-o", first).refusal()).contains("a.csv");
    Path below =
        Fixtures.write(
            Files.createDirectory(temp.resolve("sub")).resolve("named.yaml"),
            Fixtures.read(named).replace("a.csv", "../a.csv"));
    assertThat(Cli.run("check", below).refusal())
        .contains("named.yaml:1", "must lie in the case file's folder");
    assertThatThrownBy(() -> Fixtures.check(Fixtures.SHIPPED, Fixtures.read(named)))
        .hasMessageContaining("cannot name load tables");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.pdf", "a.json", "a.yaml"})
  void theResultLeadsWithWhatFailsAndWhatGotWorse(String name) {
    Path earlier = temp.resolve(name);
    if (name.endsWith("yaml")) {
      Fixtures.write(earlier, "load_tables: a.csv\n" + Fixtures.read(plates));
    } else {
      Cli.run("check", plates, "--loads", first, "-o", earlier);
    }
    Fixtures.edit(plates, "id: P4", "id: P5");
    Fixtures.edit(second, "P4", "P5");
    Fixtures.edit(plates, plate("P2"), plate("P2").replace("600", "700"));
    assertThat(Cli.run("check", plates, "--loads", second, "--since", earlier).out())
        .startsWith(
            "Changes\nCompared with revision A ("
                + name
                + "): newly not passing 1, worse 1, better 1, with changed input 3, added 1, removed 1.")
        .containsSubsequence(
            "Newly not passing:",
            "P3",
            "0.500",
            "1.500",
            "Worse:",
            "P2",
            "0.750",
            "Changed inputs:",
            "600 mm → 700 mm",
            "Added:",
            "P5",
            "Removed:",
            "P4");
    Node json =
        Cli.run("check", plates, "--loads", second, "--since", earlier, "--format", "json").json();
    assertThat(json.get("removed").texts()).containsExactly("P4");
    assertThat(json.at("details.2.earlier.verdict").text()).isEqualTo("pass");
    assertThat(json.at("details.2.earlier.utilisation").number()).isEqualTo(0.5);
    assertThat(json.at("details.3").entries()).doesNotContainKey("earlier");
    assertThat(
            Cli.run(
                    "check",
                    plates,
                    "--loads",
                    second,
                    "--since",
                    earlier,
                    "--format",
                    "html",
                    "--revision",
                    "B")
                .out())
        .containsSubsequence(
            "Revisions", "Changes", "Summary", "Δ Changed from revision A", "600 mm → 700 mm");
  }

  @Test
  void nothingChangesInARunThatIsRepeatedAndAPickedDetailRemovesNone() {
    Path report = temp.resolve("a.pdf");
    Cli.run("check", plates, "--loads", first, "-o", report);
    assertThat(
            Cli.run("check", plates, "--loads", first, "--since", report, "--detail", "P2").out())
        .contains(
            "newly not passing 0, worse 0, better 0, with changed input 0, added 0, removed 0.");
    assertThat(
            Cli.run("check", plates, "--loads", first, "--since", report, "-o", report).refusal())
        .contains("a.pdf");
  }

  @Test
  void aLongerRequiredLengthIsWorse() {
    Path bars =
        Fixtures.write(
            temp.resolve("bars.yaml"),
            Fixtures.caseOf(
                "id: A, kind: anchorage, code: EC2, concrete: C25/30, bars: {count: 1, diameter: 16, steel: B500B}, c_d: 16, bond: good"));
    Path report = temp.resolve("a.pdf");
    Cli.run("check", bars, "-o", report);
    Fixtures.edit(bars, "good", "poor");
    assertThat(Cli.run("check", bars, "--since", report).out())
        .containsSubsequence("Worse:", "644.2", "920.2");
  }

  @Test
  void whatCannotBeComparedIsSaid() {
    assertThat(Cli.run("check", plates, "--loads", second, "--since", plates).out())
        .contains("A change of loads does not show");
    Path old =
        Fixtures.write(
            temp.resolve("old.json"),
            "{\"format\": 1, \"verdict\": \"pass\", \"details\": [{\"id\": \"P2\", \"verdict\": \"pass\", \"utilisation\": 0.5}]}");
    assertThat(Cli.run("check", plates, "--loads", second, "--since", old).out())
        .contains("does not tell the inputs", "worse 1");
    Fixtures.edit(old, "]}", "");
    assertThat(Cli.run("check", plates, "--loads", second, "--since", old).refusal())
        .contains("old.json", "not a whole JSON result");
  }
}
