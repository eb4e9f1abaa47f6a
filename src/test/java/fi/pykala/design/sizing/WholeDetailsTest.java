package fi.pykala.design.sizing;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.base.trees.Node;
import fi.pykala.engine.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sizing studded plates and the holes of a whole beam. */
class WholeDetailsTest {
  @TempDir Path temp;

  private Node searches(String keys) {
    return Cli.run(
            "size",
            Fixtures.write(temp.resolve("case.yaml"), Fixtures.caseOf("id: D, " + keys)),
            "--format",
            "json")
        .json()
        .at("details.0.searches");
  }

  @Test
  void theShortestAndThinnestStudsAndThenThePlateAreFound() {
    String loads = ", loads: [{id: a, N: 70, V_L: 20}, {id: b, M_L: 6}]";
    Node best = searches(Fixtures.STUDS + loads).at("0.best.0.detail");
    List<String> lengths = List.of("50", "75", "100", "125", "150", "175", "200");
    List<String> diameters = List.of("10", "13", "16", "19", "22", "25");
    List<String> plates = List.of("8", "10", "12", "15", "20", "25", "30", "35", "40");
    Optional<String> first =
        lengths.stream()
            .flatMap(
                length ->
                    diameters.stream()
                        .flatMap(
                            diameter ->
                                plates.stream().map(plate -> List.of(length, diameter, plate))))
            .filter(
                size ->
                    Fixtures.detail(
                                Fixtures.STUDS
                                        .replace("length: 150", "length: " + size.get(0))
                                        .replace("diameter: 16", "diameter: " + size.get(1))
                                        .replace("t: 20", "t: " + size.get(2))
                                    + loads)
                            .status()
                        == Status.PASS)
            .map(size -> String.join(" ", size))
            .findFirst();
    assertThat(first)
        .contains(
            best.at("studs.length").text()
                + " "
                + best.at("studs.diameter").text()
                + " "
                + best.at("plate.t").text());
  }

  @Test
  void eachHoleGetsItsLargestSizeAtItsPlace() {
    String beam =
        "kind: kerto-beam, product: Kerto-S, b: 57, h: 400, service_class: 1, span: 5000, support_length: 100, loads: [{id: a, duration: medium, q: 4}], holes: [{at: 800, shape: round, d: %s}, {at: 2500, shape: round, d: %s}]";
    Node found = searches(beam.formatted(50, 50));
    int near = (int) found.at("0.best.0.detail.holes.0.d").number();
    int middle = (int) found.at("1.best.0.detail.holes.1.d").number();
    assertThat(
            Stream.of(
                    beam.formatted(near, 50),
                    beam.formatted(near + 1, 50),
                    beam.formatted(50, middle),
                    beam.formatted(50, middle + 1))
                .map(keys -> Fixtures.detail(keys).status()))
        .containsExactly(Status.PASS, Status.FAIL, Status.PASS, Status.FAIL);
  }
}
