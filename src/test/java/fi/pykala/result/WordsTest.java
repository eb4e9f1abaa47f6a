package fi.pykala.result;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.engine.Status;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a result says: its advice, its rounding and its citations. */
class WordsTest {
  @TempDir Path temp;

  private String checked(String keys, String... flags) {
    Path file = Fixtures.write(temp.resolve("case.yaml"), Fixtures.caseOf("id: D, " + keys));
    return Cli.run(Stream.concat(Stream.of("check", file), Stream.of(flags)).toArray()).out();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cover: 20|add tension links|credit",
        "tension_bars: {count: 1, diameter: 12, bond: good}|use at least 2 links|add tension links",
        "tension_bars: {count: 4, diameter: 16, bond: good}|since T16 gets no credit|add tension links",
        "cover: 110, tension_bars: {count: 4, diameter: 12, bond: good}|reduce the cover|add tension links"
      })
  void adviceNamesTheObstacle(String keys, String said, String unsaid) {
    assertThat(
            checked(
                Fixtures.PLATE.replace("300x200", "200x200")
                    + ", "
                    + keys
                    + ", loads: [{id: a, N: 200}]"))
        .contains(said)
        .doesNotContain(unsaid);
  }

  @Test
  void twoFiguresThatDifferAreNotShownAlike() {
    assertThat(checked(Fixtures.PLATE.replace("600", "304.96") + ", loads: [{id: a, N: 1}]"))
        .contains("is 304.96 mm thick", "needs 305 mm");
  }

  @Test
  void aRequiredLengthPassesWhenItIsTyped() {
    // 10 / 4 * 434.78 / 2.7 * (1 - 0.15 * 0.19) = 391.10 and a little more.
    String bar =
        "kind: anchorage, code: EC2, concrete: C25/30, bars: {count: 1, diameter: 10, steel: B500B}, bond: good, c_d: 11.9";
    assertThat(checked(bar)).contains("l_required = 392 mm");
    assertThat(Fixtures.detail(bar + ", length: 392").status()).isEqualTo(Status.PASS);
    assertThat(Fixtures.detail(bar + ", length: 391").status()).isEqualTo(Status.FAIL);
  }

  @Test
  void aSumLeavesOutZeroTermsWithNoResistance() {
    assertThat(
            checked(
                Fixtures.PLATE + ", edges: {L1: 100}, loads: [{id: a, N: 10, M_L: 1}]",
                "--explain"))
        .contains("β_N = N / N_Rd")
        .doesNotContain("/ –");
  }

  @Test
  void aColumnIsCitedFromItsOwnSource() {
    assertThat(Cli.run("check", "examples/kerto-beam.yaml", "--explain").out())
        .containsPattern("γ_M = 1.2 .*EN 1995-1-1 Table 2.3")
        .containsPattern("k_mod.* = 0.8 .*EN 1995-1-1 Table 3.1");
  }
}
