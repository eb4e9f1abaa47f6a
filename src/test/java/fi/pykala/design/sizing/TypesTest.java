package fi.pykala.design.sizing;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.base.files.Source;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.Trees;
import fi.pykala.engine.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypesTest {
  private static final String PLATE =
      "kind: plate, concrete: C25/30, thickness: 1000, attachment: {L: 140, B: 140}, ";

  @TempDir Path temp;

  private Path job(String... details) {
    return Fixtures.write(temp.resolve("job.yaml"), Fixtures.caseOf(details));
  }

  private List<Node> sized(Path job, int status, Object... flags) {
    Path written = temp.resolve("sized.yaml");
    Cli run =
        Cli.run(Stream.concat(Stream.of("size", job, "-o", written), Stream.of(flags)).toArray());
    assertThat(run.status()).as(run.err() + run.out()).isEqualTo(status);
    assertThat(Cli.run("check", written).status()).isEqualTo(status);
    return Trees.read(Source.of("sized.yaml", Fixtures.read(written))).get("details").items();
  }

  private static List<String> each(List<Node> details, String path) {
    return details.stream().map(detail -> detail.at(path).text()).toList();
  }

  @Test
  void theDetailsOfOneTypeGetOneProductAndKeepTheirPlaces() {
    Path job =
        job(
            "id: A, type: X, plate: JKL 300x300, edges: {L1: 900}, "
                + PLATE
                + "loads: [{id: a, N: 5}]",
            "id: B, type: X, plate: JKL 150x150, edges: {L1: 900}, "
                + PLATE
                + "loads: [{id: a, N: 135}]",
            "id: C, plate: JKL 300x300, " + PLATE + "loads: [{id: a, N: 5}]");
    List<Node> details = sized(job, 0);
    assertThat(each(details, "plate").get(0))
        .isEqualTo(each(details, "plate").get(1))
        .isNotEqualTo("JKL 150x150");
    assertThat(each(details, "plate").get(2)).isEqualTo("JKL 150x150");
    // Table 1 spaces the anchors of these two 200 and 90 apart, so their centres were 55 apart.
    assertThat(details.get(0).at("edges.L1").number() - details.get(1).at("edges.L1").number())
        .isEqualTo(55);
  }

  @Test
  void barsOfOneTypeGetTheLengthThatTheWorstNeeds() {
    String bar =
        "kind: anchorage, code: EC2, concrete: C25/30, bars: {count: 1, diameter: 16, steel: B500B}, c_d: 16, ";
    List<Node> details =
        sized(job("id: A, type: X, bond: good, " + bar, "id: B, type: X, bond: poor, " + bar), 0);
    // 16 / 4 * (500 / 1.15) / (0.7 * 2.25 * 1.8 / 1.5) = 920.2
    assertThat(each(details, "length")).containsExactly("921", "921");
  }

  @Test
  void aTypeThatNothingServesStaysAsItWas() {
    Path job =
        job(
            "id: A, type: X, plate: JKL 200x200, " + PLATE + "loads: [{id: a, N: 5}]",
            "id: B, type: X, plate: JKL 200x200, " + PLATE + "loads: [{id: a, N: 5000}]");
    assertThat(each(sized(job, 1), "plate")).containsOnly("JKL 200x200");
    assertThat(Cli.run("size", job).out()).contains("nothing serves all the details of type X");
  }

  @Test
  void aPlateThatNoTypeServesLosesItsMarkAndFailsTheRun() {
    Path job =
        job(
            "id: A, plate: JKL 200x200, " + PLATE + "loads: [{id: a, N: 5}]",
            "id: B, type: KL1, plate: JKL 200x200, " + PLATE + "loads: [{id: a, N: 5000}]");
    assertThat(each(sized(job, 1, "--types", 2), "type")).containsExactly("KL1", "");
  }

  @Test
  void aStainlessPlateStaysStainlessUnlessNoneIsInStock() {
    Path job =
        job(
            "id: A, plate: JKL 200x200, " + PLATE + "loads: [{id: a, N: 5}]",
            "id: B, plate: JKLR 200x200, " + PLATE + "loads: [{id: a, N: 5}]");
    assertThat(each(sized(job, 0, "--types", 2, "--only", "SBKL*"), "plate"))
        .satisfiesExactly(
            first -> assertThat(first).startsWith("SBKL "),
            second -> assertThat(second).startsWith("SBKLR "));
    Cli tooFew = Cli.run("size", job, "--types", 1);
    assertThat(tooFew.status()).isOne();
    assertThat(tooFew.out()).contains("cannot serve every plate", "It takes 2");
    assertThat(Cli.run("size", job, "--types", 1, "--only", "JKL").err())
        .contains("they change it: B");
  }

  @Test
  void theStockLimitsASinglePlateToo() {
    Path job =
        job("id: A, plate: JKL 200x200, edges: {L1: 150}, " + PLATE + "loads: [{id: a, V_L: 30}]");
    Node plate = sized(job, 0, "--only", "SBKL 200x300", "--diameters", "T12,16").get(0);
    assertThat(plate.get("plate").text()).isEqualTo("SBKL 200x300x165");
    assertThat(plate.at("shear_bars.diameter").text()).isEqualTo("12");
    assertThat(Cli.run("size", job, "--only", "JKL 210x200").refusal())
        .contains("--only", "JKL 200x200");
    assertThat(Cli.run("size", job, "--diameters", "16").refusal()).contains("6, 8, 10, 12");
    assertThat(Cli.run("size", job, "--types", "0").refusal()).contains("no number of types");
  }

  @Test
  void aLargerAttachmentIsAdvisedAndServes() {
    String keys =
        "kind: plate, plate: JKL 300x300, concrete: C25/30, thickness: 1000, loads: [{id: a, N: 170}], attachment: ";
    Matcher advice =
        Pattern.compile("With an attachment of (\\d+) × (\\d+) mm, JKL 300x300")
            .matcher(
                Cli.run("size", job("id: A, " + keys + "{L: 40, B: 40}"), "--keep-plate").out());
    assertThat(advice.find()).isTrue();
    int side = Integer.parseInt(advice.group(1));
    assertThat(Fixtures.detail(keys + "{L: %d, B: %d}".formatted(side, side)).status())
        .isEqualTo(Status.PASS);
    assertThat(Fixtures.detail(keys + "{L: %d, B: %d}".formatted(side - 10, side - 10)).status())
        .isEqualTo(Status.FAIL);
  }
}
