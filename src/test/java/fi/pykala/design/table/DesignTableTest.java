package fi.pykala.design.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.engine.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignTableTest {
  private static final String BAR =
      "id: A, kind: anchorage, code: EC2, concrete: C25/30, bars: {count: 1, steel: B500B}, c_d: 8, vary: {bars.diameter: [8, 16], bond: [good, poor]}";
  private static final String PLATE = "id: P, " + Fixtures.PLATE + ", loads: [{id: a, N: 91}], ";

  @TempDir Path temp;

  private Cli table(String detail, Object... flags) {
    Path file = Fixtures.write(temp.resolve("table.yaml"), Fixtures.caseOf(detail));
    return Cli.run(Stream.concat(Stream.of("table", file), Stream.of(flags)).toArray());
  }

  private List<String> column(String key, String detail, Object... flags) {
    Cli run =
        table(detail, Stream.concat(Stream.of("--format", "json"), Stream.of(flags)).toArray());
    return run.json().at("tables.0.rows").items().stream().map(row -> row.get(key).text()).toList();
  }

  // The diameter times (500 / 1.15) / 4 / 2.7 = 40.26, and that over 0.7 in poor bond.
  @Test
  void lengthsAreRoundedUpAndTheDiametersRunAcross() {
    assertThat(
            table(BAR, "--round", 50, "--format", "csv")
                .out()
                .lines()
                .map(line -> line.replaceFirst("^((?:[^,]*,){6}).*", "$1")))
        .containsExactly(
            "detail,bars.diameter,bond,verdict,utilisation,required,",
            "A,8,good,sized,,350,",
            "A,8,poor,sized,,500,",
            "A,16,good,sized,,650,",
            "A,16,poor,sized,,950,");
    assertThat(table(BAR).out())
        .containsPattern("8 mm +16 mm\n +good +323 +645.*\n +poor +461 +921")
        .contains("C25/30", "design yield strength");
    assertThat(Double.parseDouble(column("required", BAR).get(0))).isCloseTo(322.06, within(0.01));
  }

  @Test
  void aForceIsVariedInEveryLoadCaseAndASingleNumberGivesACurve() {
    String detail = PLATE + "vary: {loads.N: {from: 91, to: 273, step: 91}}";
    assertThat(column("utilisation", detail)).containsExactly("0.5", "1.0", "1.5");
    Cli page = table(detail, "--format", "html");
    assertThat(page.status()).isOne();
    assertThat(page.out()).contains("<svg", "✗");
  }

  @Test
  void theLargestHoleIsRoundedDownAndPasses() {
    String hole =
        "kind: kerto-hole, product: Kerto-S, b: 63, h: 450, service_class: 1, hole: {shape: round, %sL_V: 1000, L_A: 900}, loads: [{id: a, duration: medium, V: %d, M: 10}]";
    List<String> sizes =
        column(
            "required",
            "id: H, " + hole.formatted("", 1) + ", vary: {loads.V: [10, 15]}",
            "--round",
            25);
    for (int i = 0; i < sizes.size(); i++) {
      int size = (int) Double.parseDouble(sizes.get(i));
      assertThat(size % 25).isZero();
      assertThat(Fixtures.detail(hole.formatted("d: " + size + ", ", 10 + 5 * i)).status())
          .isEqualTo(Status.PASS);
      assertThat(Fixtures.detail(hole.formatted("d: " + (size + 25) + ", ", 10 + 5 * i)).status())
          .isEqualTo(Status.FAIL);
    }
  }

  @Test
  void aPlateIsSizedIfOnlyItsFamilyIsGivenAndAnotherKeepsItsPlace() {
    String small = PLATE.replace("L: 200", "L: 150");
    assertThat(
            column("answer", small.replace("JKL 300x200", "JKL") + "vary: {loads.N: [5]}").get(0))
        .startsWith("JKL 150x150");
    // Table 1 spaces the anchors 200 and 120 apart.
    double moved =
        Fixtures.detail(
                small.replace("id: P, ", "").replace("300x200", "200x200") + "edges: {L1: 240}")
            .utilisation();
    assertThat(
            Double.parseDouble(
                column("utilisation", small + "edges: {L1: 200}, vary: {plate: [JKL 200x200]}")
                    .get(0)))
        .isEqualTo(moved);
  }

  @Test
  void aMixThatCannotExistIsNoPass() {
    assertThat(column("verdict", PLATE + "vary: {attachment.L: [200, 400]}"))
        .containsExactly("pass", "out-of-scope");
  }

  @Test
  void theLoadsMayComeFromATable() {
    Path loads = Fixtures.write(temp.resolve("loads.csv"), "detail,load,N\nP,b,182\n");
    assertThat(column("utilisation", PLATE + "vary: {thickness: [600, 700]}", "--loads", loads))
        .containsExactly("1.0", "1.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "note: x|no detail has \"vary\"",
        "vary: {thicknes: [600]}|thickness",
        "vary: {concrete: [C25/30, C26]}|C26",
        "vary: {thickness: 600}|as a list",
        "vary: {thickness: []}|as a list",
        "vary: {id: [a, b]}|cannot be varied",
        "vary: {thickness: {from: 600, to: 700, step: 0}}|as a list",
        "vary: {thickness: {from: 600, to: 700, step: 1}, cover: {from: 20, to: 70, step: 1}}|5000"
      })
  void aWrongListIsRefused(String keys, String said) {
    assertThat(table(PLATE + keys).refusal()).contains("table.yaml", said);
  }

  @Test
  void checkSaysThatItVariesNothing() {
    Path file =
        Fixtures.write(
            temp.resolve("case.yaml"), Fixtures.caseOf(PLATE + "vary: {thickness: [100]}"));
    assertThat(Cli.run("check", file).err()).contains("serves the command table");
  }
}
