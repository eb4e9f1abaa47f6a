package fi.pykala.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.base.trees.Node;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScheduleTest {
  private static final String BARRED =
      Fixtures.PLATE.replace("600", "1000")
          + ", type: A, tension_bars: {count: 4, diameter: 10, bond: good}, shear_bars: {count: 2, diameter: 12, bond: good, along: L}";

  @TempDir Path temp;

  private Cli schedule(String format, String... details) {
    return Cli.run(
        "schedule",
        Fixtures.write(temp.resolve("job.yaml"), Fixtures.caseOf(details)),
        "--format",
        format);
  }

  @Test
  void aTypeHasTheSensesAndLengthsThatAnyOfItsDetailsNeeds() {
    Node found =
        schedule(
                "json",
                "id: P1, element: W10, count: 3, loads: [{id: a, V_L: 5}], "
                    + BARRED.replace("C25/30", "C40/50"),
                "id: P2, element: W2, count: 2, loads: [{id: a, V_L: -5}], " + BARRED)
            .json();
    Node type = found.at("types.0");
    assertThat(type.get("product").text()).isEqualTo("JKL 300x200");
    assertThat(type.get("count").number()).isEqualTo(5);
    assertThat(type.get("details").texts()).containsExactly("P1", "P2");
    // In C25/30, f_bd = 2.25 * 1.8 / 1.5 = 2.7 MPa, and Table 1 gives H = 280, t = 25 and four
    // anchors of 25 mm.
    double anchorage = 500 / 1.15 / 4 / 2.7;
    assertThat(type.at("bars.0.lengths.l_b").number()).isCloseTo(10 * anchorage, within(0.01));
    assertThat(type.at("bars.1.lengths.l_b_v").number()).isCloseTo(12 * anchorage, within(0.01));
    assertThat(type.at("bars.1.senses").texts()).containsExactly("+L", "−L");
    double plate = 300 * 200 * 25 + 4 * Math.PI * 12.5 * 12.5 * 255;
    double links = 4 * Math.PI * 25 * 2 * (2 * 280 / 3.0 - 20 + 10 * anchorage);
    double hairpins = 2 * 2 * Math.PI * 36 * 2 * 12 * anchorage;
    assertThat(type.get("mass").number())
        .isCloseTo(5 * 7.85e-6 * (plate + links + hairpins), within(0.01));
    assertThat(found.get("elements").items())
        .extracting(each -> each.get("element").text())
        .containsExactly("W2", "W10");
  }

  @Test
  void torsionNeedsBothSensesAndOneWayShearOnlyOne() {
    assertThat(
            schedule("json", "id: P, loads: [{id: a, V_L: -5}], " + BARRED)
                .json()
                .at("types.0.bars.1.senses")
                .texts())
        .containsExactly("−L");
    assertThat(
            schedule("json", "id: P, loads: [{id: a, T: 1}], " + BARRED)
                .json()
                .at("types.0.bars.1.senses")
                .texts())
        .hasSize(2);
  }

  @Test
  void aFailingDetailIsMarkedInEveryForm() {
    String[] job = {
      "id: P1, loads: [{id: a, N: 5}], " + BARRED, "id: P2, loads: [{id: a, N: 5000}], " + BARRED
    };
    Cli text = schedule("text", job);
    assertThat(text.status()).isOne();
    assertThat(text.out()).contains("These details do not pass: P2", "✗ fail");
    assertThat(schedule("csv", job).out()).contains("A,JKL 300x200,2,fail,");
    assertThat(schedule("json", job).json().at("types.0.unmet").texts()).containsExactly("P2");
  }

  @Test
  void aTypeWhoseDetailsDifferIsRefused() {
    assertThat(
            schedule(
                    "text",
                    "id: P1, loads: [{id: a, N: 5}], " + BARRED,
                    "id: P2, loads: [{id: a, N: 5}], " + BARRED.replace("count: 4", "count: 6"))
                .refusal())
        .contains("job.yaml:3", "type A are not built alike", "6 T10", "4 T10");
  }

  @Test
  void aFigureThatNoRuleGivesIsLeftEmpty() {
    Node found =
        schedule(
                "json",
                "id: S, "
                    + Fixtures.STUDS
                    + ", tension_bars: {count: 8, diameter: 10, bond: good}, loads: [{id: a, N: 20}]",
                "id: U, loads: [{id: a, N: 5}], " + BARRED.replace("diameter: 10", "diameter: 14"))
            .json();
    assertThat(found.get("types").items())
        .allMatch(type -> type.get("mass").isEmpty() && !type.get("product_mass").isEmpty());
    assertThat(found.at("types.0.bars.0.lengths.l_b").isEmpty()).isTrue();
    // Half of the tension, at 500 / 1.15 MPa.
    assertThat(found.at("types.1.required.A_s_re").number()).isCloseTo(23, within(0.01));
  }

  @Test
  void aMarkStaysTextInASpreadsheet() {
    assertThat(
            schedule(
                    "csv",
                    "id: P, loads: [{id: a, N: 5}], " + BARRED.replace("type: A", "type: '=1+1'"))
                .out())
        .contains("\n'=1+1,");
  }
}
