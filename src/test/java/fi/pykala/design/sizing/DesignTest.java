package fi.pykala.design.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.base.trees.Node;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignTest {
  private static final Node THESIS =
      Cli.run("compare", "examples/thesis/tables-6-11.yaml", "--format", "json").json();
  @TempDir Path temp;

  private Path caseFile(String keys) {
    return Fixtures.write(temp.resolve("case.yaml"), Fixtures.caseOf("id: D, " + keys));
  }

  private Node search(String keys, String... flags) {
    return Cli.run(
            Stream.concat(Stream.of("size", caseFile(keys), "--format", "json"), Stream.of(flags))
                .toArray())
        .json()
        .get("details")
        .items()
        .get(0)
        .get("searches")
        .items()
        .get(0);
  }

  private static Node best(Node search) {
    return search.get("best").items().get(0).get("detail");
  }

  @Test
  void theLightestPlainPlateComesFirstAndLighterOnesWithBarsBesideIt() {
    // Table 2 gives 250x250 145 kN and 300x200 182 kN. Table 12 caps 150x150 at 149 kN.
    Node search =
        search(
            "kind: plate, plate: JKL, concrete: C25/30, thickness: 900, attachment: {L: 150, B: 150}, loads: [{id: a, N: 10}, {id: b, N: 150}]");
    // In poor bond four T12 links give 4 * 47.2 * 0.7 = 132 kN, and six T10 165 kN.
    assertThat(search.get("best").items())
        .map(each -> each.get("label").text().replaceAll(" \\(.*\\)", ""))
        .startsWith("JKL 300x200, no bars", "JKL 150x200, links 6 T10");
    assertThat(search.at("next.label").text()).startsWith("JKL 150x150");
    assertThat(search.at("next.reason").text()).contains("Tension 1.007 > 1");
  }

  @Test
  void aKeptPlateGetsOnlyBars() {
    assertThat(
            search(Fixtures.PLATE + ", loads: [{id: a, N: 200}]", "--keep-plate")
                .get("best")
                .items())
        .map(each -> each.get("label").text())
        .singleElement()
        .asString()
        .matches("JKL 300x200 .*links \\d+ T\\d+");
    assertThat(
            Cli.run(
                    "size",
                    caseFile(Fixtures.PLATE.replace(" 300x200", "") + ", loads: [{id: a, N: 1}]"),
                    "--keep-plate")
                .refusal())
        .contains("case.yaml:2");
  }

  @Test
  void aLargestUtilisationIsKept() {
    // Table 2 gives 150x150 113 kN, of which 100 kN is 0.885.
    String keys =
        "kind: plate, plate: JKL, concrete: C25/30, thickness: 600, attachment: {L: 150, B: 150}, loads: [{id: a, N: 100}]";
    assertThat(best(search(keys, "--max-utilisation", "0.89")).get("plate").text())
        .isEqualTo("JKL 150x150");
    assertThat(search(keys, "--max-utilisation", "0,88").get("best").items())
        .isNotEmpty()
        .allMatch(each -> each.get("utilisation").number() <= 0.88);
    assertThat(Cli.run("size", caseFile(keys), "--max-utilisation", "1.2").refusal())
        .contains("--max-utilisation");
  }

  @Test
  void theMembersEdgesStayPut() {
    Node best =
        best(
            search(
                "kind: plate, plate: JKL 500x300, concrete: C25/30, thickness: 600, attachment: {L: 100, B: 100}, edges: {L1: 300, B2: 400}, neighbours: {L2: 900}, loads: [{id: a, N: 5}]"));
    // The anchors go from 420 by 200 to 90 by 90.
    assertThat(
            Stream.of("plate", "edges.L1", "edges.B2", "neighbours.L2")
                .map(path -> best.at(path).text()))
        .containsExactly("JKL 150x150", "465", "455", "1065");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "kind: anchorage, code: EC2, concrete: C25/30, bars: {count: 5, diameter: 16, steel: B500B}, bond: good, c_d: 30, links: {theta: 21.8}, loads: [{id: a, V: 129.9}]|length|208",
        "kind: lap, code: B4, concrete: K30-2, bars: {count: 5, diameter: 16, steel: A500HW}, bond: good, lapped_percent: 100, clear_spacing: 60, loads: [{id: a, sigma_sd: 161.57}]|length|419",
        "kind: kerto-hole, product: Kerto-Q, b: 51, h: 360, service_class: 1, hole: {shape: round, L_V: 600, L_A: 500}, loads: [{id: a, V: 1, duration: medium}]|hole.d|252",
        "kind: kerto-notch, product: Kerto-Q, b: 45, h: 300, service_class: 1, notch: {side: opposite, x: 50}, loads: [{id: a, V: 15, duration: medium}]|notch.depth|133"
      })
  void aDimensionIsFoundToTheMillimetre(String keys, String key, String value) {
    Node search = search(keys);
    assertThat(best(search).at(key).text()).isEqualTo(value);
    assertThat(search.at("next.verdict").text()).isEqualTo("fail");
  }

  @Test
  void theWrittenCaseFilePassesOnItsOwn() {
    Path sized = temp.resolve("sized.yaml");
    assertThat(
            Cli.run(
                    "size",
                    "examples/building/plates.yaml",
                    "examples/sbkl-wall.yaml",
                    "examples/kerto-beam.yaml",
                    "examples/anchorage-beam.yaml",
                    "--loads",
                    "examples/building/loads.csv",
                    "--output",
                    sized)
                .status())
        .isZero();
    assertThat(Cli.run("check", sized, "--format", "json").json().get("details").items())
        .hasSize(13)
        .allMatch(detail -> detail.get("verdict").text().equals("pass"));
  }

  @Test
  void whenNothingWorksItSaysWhy() {
    Cli run =
        Cli.run(
            "size", caseFile(Fixtures.PLATE.replace("600", "900") + ", loads: [{id: a, N: 5000}]"));
    assertThat(run.status()).isOne();
    assertThat(run.out()).contains("Nothing passes", "Tension").doesNotContain("thick");
  }

  @Test
  void compareGivesDifferencesInPercent() {
    Node load =
        Cli.run("compare", "examples/compare-codes.yaml", "--format", "json")
            .json()
            .get("details")
            .items()
            .get(0)
            .get("loads")
            .items()
            .get(0);
    Map<String, Node> steps =
        load.get("steps").items().stream()
            .collect(Collectors.toMap(step -> step.get("symbol").text(), step -> step));
    assertThat(steps.get("F_td").get("EC2").number()).isCloseTo(162.38, within(0.02));
    assertThat(steps.get("F_td").get("B4").number()).isEqualTo(68.25);
    // The thesis gives these differences as 58 % and 63 %.
    assertThat(steps.get("F_td").get("difference_percent").number()).isCloseTo(-58, within(0.5));
    assertThat(steps.get("l_b_rqd").get("difference_percent").number()).isCloseTo(-63, within(0.5));
    assertThat(steps.get("A_s").get("differs").isTrue()).isFalse();
  }

  @Test
  void compareCarriesTheConcreteOverAndSaysSo() {
    assertThat(Cli.run("compare", "examples/anchorage-beam.yaml").refusal())
        .contains("\"A2\"", "c_d");
    assertThat(
            Cli.run(
                    "compare",
                    caseFile(
                        "kind: anchorage, code: EC2, concrete: C25/30, bars: {count: 1, diameter: 10, steel: B500B}, bond: good, c_d: 10"))
                .out())
        .contains("C25/30 is taken as K30-2")
        .containsPattern("l_required \\[mm] +403 +338 +-16.[23] %");
    assertThat(Cli.run("compare", Fixtures.SLAB).refusal()).contains("nothing to compare");
  }

  // The printed figures, but for the errata: 208, 16.06, 334 and 240.
  @ParameterizedTest
  @CsvSource({
    "T6 21.8,l_required,208,160",
    "T6 45,F_td,64.95,68.25",
    "T6 45,l_required,160,160",
    "T7 21.8,F_td,40.15,16.9",
    "T7 21.8,l_required,104,80",
    "T7 45,F_td,16.06,16.9",
    "T7 45,l_required,100,80",
    "T8,F_td,37.05,39.06",
    "T8,l_required,100,100",
    "T9 straight,F_bd,32.459,37.267",
    "T9 bent,l_provided,334,303",
    "T11 a 20,l_required,240,209",
    "T11 a 33,l_required,275,250",
    "T11 a 50,l_required,337,271",
    "T11 a 100,l_required,359,313",
    "T11 b 20,l_required,240,250",
    "T11 b 33,l_required,275,334",
    "T11 b 50,l_required,337,375",
    "T11 b 100,l_required,359,417"
  })
  void compareGivesTheThesissTables(String id, String symbol, double ec2, double b4) {
    Node detail =
        THESIS.get("details").items().stream()
            .filter(each -> each.get("id").text().equals(id))
            .findFirst()
            .orElseThrow();
    Node figure =
        detail.get("loads").items().get(0).get("figures").items().stream()
            .filter(each -> each.get("symbol").text().equals(symbol))
            .findFirst()
            .orElseThrow();
    assertThat(figure.get("EC2").number()).isCloseTo(ec2, withinPercentage(0.5));
    assertThat(figure.get("B4").number()).isCloseTo(b4, withinPercentage(0.5));
  }
}
