package fi.pykala.design.sizing;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.RandomDetails;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Problems;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.Trees;
import fi.pykala.base.trees.YamlWriter;
import fi.pykala.engine.Status;
import fi.pykala.input.CaseWriter;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Zones;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two claims of size: every answer passes check, and "nothing passes" is true. */
@Tag("slow")
class BruteForceTest {
  private static final String BEAM =
      "kind: kerto-beam, product: Kerto-S, b: 63, h: 450, service_class: 1, span: 8000, support_length: 100, loads: [{id: a, duration: medium, q: 3}], ";

  @TempDir Path temp;

  /** Sizes a detail, and checks each answer and the file that is written. */
  private Node sized(String keys, Object... flags) {
    Path file = Fixtures.write(temp.resolve("case.yaml"), Fixtures.caseOf("id: D, " + keys));
    Node detail =
        Cli.run(
                Stream.concat(Stream.of("size", file, "--format", "json"), Stream.of(flags))
                    .toArray())
            .json()
            .at("details.0");
    Node loads = Trees.read(Source.of("case.yaml", Fixtures.read(file))).at("details.0.loads");
    for (Node search : detail.get("searches").items()) {
      for (Node answer : search.get("best").items()) {
        Node alone = answer.get("detail").with("loads", loads);
        String text = YamlWriter.text(CaseWriter.file(Map.of(), List.of(alone)));
        assertThat(Fixtures.check(Fixtures.SHIPPED, text).status()).as(text).isEqualTo(Status.PASS);
      }
    }
    Path written = temp.resolve("sized.yaml");
    if (Cli.run(
                Stream.concat(Stream.of("size", file, "--output", written), Stream.of(flags))
                    .toArray())
            .status()
        == 0) {
      assertThat(Cli.run("check", written).status()).as(keys).isZero();
    }
    return detail;
  }

  /** Those of some variants that are valid and pass. */
  private static List<DetailResult> passing(List<String> variants) {
    String[] details =
        IntStream.range(0, variants.size())
            .mapToObj(i -> "id: V" + i + ", " + variants.get(i))
            .toArray(String[]::new);
    Problems ignored = new Problems();
    var read =
        Fixtures.SHIPPED.read(
            List.of(Source.of("all.yaml", Fixtures.caseOf(details))), List.of(), ignored);
    return Fixtures.SHIPPED.runner().checkPossible(read.project().details()).stream()
        .filter(result -> result.status() == Status.PASS)
        .toList();
  }

  private static boolean anyPasses(int from, int to, IntFunction<String> variant) {
    return !passing(IntStream.rangeClosed(from, to).mapToObj(variant).toList()).isEmpty();
  }

  private static boolean someBarsServe(String plate) {
    List<String> links = new ArrayList<>(List.of(""));
    List<String> bars = new ArrayList<>(List.of(""));
    for (int diameter = 6; diameter <= 12; diameter += 2) {
      for (int count : new int[] {3, 7, 12}) {
        links.add(
            ", tension_bars: {count: %d, diameter: %d, bond: poor}".formatted(count, diameter));
      }
      for (int count : new int[] {1, 4, 7, 11, 15, 40}) {
        for (String along : List.of("L", "B", "both")) {
          bars.add(
              ", shear_bars: {count: %d, diameter: %d, bond: poor, along: %s}"
                  .formatted(count, diameter, along));
        }
      }
    }
    return passing(
            links.stream().flatMap(link -> bars.stream().map(bar -> plate + link + bar)).toList())
        .stream()
        .anyMatch(
            result ->
                result.fired().stream()
                    .noneMatch(rule -> rule.name().contains("too thin to hold the links")));
  }

  @Test
  void aPlateIsSizedExactlyWhereSomeBarsServe() {
    Random random = new Random(7);
    List<Boolean> outcomes = new ArrayList<>();
    for (int i = 0; i < Integer.getInteger("pykala.details", 8); i++) {
      String plate = RandomDetails.plate(random);
      outcomes.add(sized(plate, "--keep-plate").get("verdict").text().equals("sized"));
      assertThat(outcomes.get(i)).as(plate).isEqualTo(someBarsServe(plate));
    }
    assertThat(outcomes).contains(true, false);
  }

  @Test
  void moreThanSixShearBarsAreTriedAndLinksMustFit() {
    String plate =
        "kind: plate, plate: JKL 300x300, concrete: C40/50, thickness: 480, attachment: {L: 150, B: 100}, edges: {B1: 140, B2: 140}, loads: [{id: a, N: 4.23, V_L: 37.1, V_B: 1.35, M_L: 3.4}]";
    Node best = sized(plate, "--keep-plate").at("searches.0.best.0.detail");
    assertThat(best.at("shear_bars.count").number()).isGreaterThan(6);
    // Of 273 mm beyond the cone, a poor T6 needs 253 and a T8 337.
    assertThat(best.at("tension_bars.diameter").number()).isEqualTo(6);
    assertThat(sized(plate.replace("480", "440"), "--keep-plate").at("searches.0.summary").text())
        .contains("too thin to hold straight");
  }

  @Test
  void aHoleIsSizedExactlyWhereSomeSizePasses() {
    Random random = new Random(11);
    List<Boolean> outcomes = new ArrayList<>();
    for (int i = 0; i < Integer.getInteger("pykala.details", 8); i++) {
      String hole =
          RandomDetails.oneOf(
              random,
              "shape: round, d: %d, h_ro: " + random.nextInt(50, 130),
              "shape: rectangular, a: 200, h_d: %d, radius: " + random.nextInt(15, 65));
      String keys =
          "kind: kerto-hole, product: Kerto-Q, b: 51, h: 400, service_class: 1, loads: [{id: a, duration: medium, V: "
              + random.nextInt(5, 35)
              + "}], hole: {L_V: 900, L_A: 900, "
              + hole
              + "}";
      outcomes.add(!sized(keys.formatted(135)).at("searches.0.best").items().isEmpty());
      assertThat(outcomes.get(i)).as(keys).isEqualTo(anyPasses(10, 400, keys::formatted));
    }
    assertThat(outcomes).contains(true, false);
  }

  @Test
  void aBeamsHoleIsSizedExactlyWhereTheWholeBeamCanPass() {
    Random random = new Random(13);
    List<Boolean> outcomes = new ArrayList<>();
    for (int i = 0; i < Integer.getInteger("pykala.details", 4); i++) {
      String keys =
          BEAM
              + "holes: [{at: 2500, shape: round, d: %%d}, {at: %d, shape: round, d: %d}, {at: 6000, shape: round, d: %d}]"
                  .formatted(
                      random.nextInt(2950, 3400),
                      random.nextInt(100, 280),
                      random.nextInt(100, 330));
      outcomes.add(
          sized(keys.formatted(200)).get("searches").items().stream()
              .anyMatch(
                  search ->
                      search.get("key").text().equals("holes.0.d")
                          && !search.get("best").items().isEmpty()));
      assertThat(outcomes.get(i)).as(keys).isEqualTo(anyPasses(10, 320, keys::formatted));
    }
    assertThat(outcomes).contains(true, false);
  }

  @Test
  void aNeighbourThatFailsHoldsAHoleBack() {
    // Hole 1 needs 2 × 200 clear, which 550 − 100 − d/2 gives up to d = 100.
    Node pair =
        sized(BEAM + "holes: [{at: 2500, shape: round, d: 200}, {at: 3050, shape: round, d: 160}]");
    assertThat(pair.at("searches.1.best.0.detail.holes.1.d").number()).isEqualTo(100);
  }

  @Test
  void holesThatFailApartAreMendedTogether() {
    Node both =
        sized(
            BEAM
                + "holes: [{at: 1500, shape: round, d: 330}, {at: 6000, shape: rectangular, a: 200, h_d: 160, radius: 40}]");
    assertThat(both.get("verdict").text()).isEqualTo("sized");
    assertThat(both.at("searches.0.best.0.detail.holes.1.h_d").number()).isEqualTo(135);
  }

  @Test
  void aNewHoleKeepsItsDistanceFromOneThatFails() {
    Zones zones =
        Fixtures.detail(
                BEAM
                    + "holes: [{at: 2500, shape: round, d: 200}, {at: 3050, shape: round, d: 160}], new_hole: {shape: round, d: 60}")
            .zones()
            .orElseThrow();
    // Hole 1 fails toward hole 2, and still needs 400 on its other side: 2500 − 100 − 400 − 30.
    assertThat(zones.ranges().get(0).to()).isBetween(1950.0, 1970.0);
  }

  @Test
  void whatPassesAsGivenIsNeverSaidToHaveNoAnswer() {
    String special =
        Fixtures.STUDS
            .replace(
                "length: 150", "length: 150, head: 40, head_thickness: 10, f_yk: 800, f_uk: 1000")
            .replace("diameter: 16", "diameter: 25")
            .replace("thickness: 400", "thickness: 800")
            .replace("length: 150", "length: 500")
            .replace("t: 20", "t: 30");
    assertThat(sized(special + ", loads: [{id: a, V_L: 480}]").at("searches.0.best.0.label").text())
        .isEqualTo("the detail as given");
  }
}
