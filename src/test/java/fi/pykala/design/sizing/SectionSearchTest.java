package fi.pykala.design.sizing;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.engine.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The lightest stock sections, against a check of every one. */
class SectionSearchTest {
  private static final List<String> BY_WEIGHT =
      List.of(
          "51 × 200",
          "45 × 260",
          "45 × 300",
          "51 × 300",
          "45 × 360",
          "51 × 400",
          "57 × 450",
          "75 × 500");
  private static final String BEAM =
      "kind: kerto-beam, service_class: 1, spans: [4200, 3600], support_length: 150, restraint: {top: 0, bottom: 600},"
          + " holes: [{at: 3000, shape: round, d: 170}], loads: [{id: a, duration: medium, q: 4.5}]";

  @TempDir Path temp;

  private static boolean passes(String product, String section) {
    return Fixtures.detail(
                BEAM + ", product: " + product + ", b: " + section.replace(" × ", ", h: "))
            .status()
        == Status.PASS;
  }

  @Test
  void eachProductGetsItsLightestSection() {
    Path file =
        Fixtures.write(
            temp.resolve("case.yaml"),
            Fixtures.caseOf("id: B, product: Kerto-S, b: 45, h: 260, " + BEAM));
    assertThat(Cli.run("check", file).out()).contains("deeper beam");
    Cli run = Cli.run("size", file, "--section", "--format", "json");
    assertThat(run.json().at("details.0.searches").items())
        .map(search -> search.at("best.0.label").text())
        .containsExactlyInAnyOrderElementsOf(
            Stream.of("Kerto-S", "Kerto-Q")
                .map(
                    product ->
                        product
                            + " "
                            + BY_WEIGHT.stream()
                                .filter(section -> passes(product, section))
                                .findFirst()
                                .orElseThrow())
                .toList());
    assertThat(Cli.run("size", file, "--section").err()).contains("vibration");
  }

  @Test
  void theRestraintsMustBeKnown() {
    String simple =
        BEAM.replace("spans: [4200, 3600]", "span: 4200")
            .replace("restraint: {top: 0, bottom: 600},", "");
    Path file =
        Fixtures.write(
            temp.resolve("case.yaml"),
            Fixtures.caseOf("id: B, product: Kerto-S, b: 45, h: 260, " + simple));
    assertThat(Cli.run("size", file, "--section").refusal()).contains("restraint");
  }
}
