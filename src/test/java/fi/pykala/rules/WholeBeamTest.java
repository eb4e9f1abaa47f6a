package fi.pykala.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Fixtures;
import fi.pykala.base.files.Source;
import fi.pykala.engine.Status;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Governing;
import fi.pykala.result.RunResult;
import fi.pykala.result.Zones;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** What must hold of any whole beam. */
class WholeBeamTest {
  private static final String SECTION = "product: Kerto-S, b: 57, h: 400, service_class: 1";
  private static final int SPAN = 5000;

  private static DetailResult beam(String cuts, double even, int at, double force) {
    return Fixtures.detail(
        "kind: kerto-beam, "
            + SECTION
            + ", span: "
            + SPAN
            + ", support_length: 100, "
            + cuts
            + ", loads: [{id: a, duration: medium, q: "
            + even
            + ", points: [{at: "
            + at
            + ", F: "
            + force
            + "}]}]");
  }

  private static String hole(double at, int diameter) {
    return "{at: " + at + ", shape: round, d: " + diameter + "}";
  }

  @Property(tries = 100, seed = "15")
  void aHoleEqualsTheSameHoleAlone(
      @ForAll @IntRange(min = 300, max = 2200) int at,
      @ForAll @IntRange(min = 30, max = 270) int diameter,
      @ForAll @IntRange(min = 1, max = 20) int force) {
    // Left of midspan, under 3 kN/m and a force at 4 m, shear falls and moment rises toward the
    // right.
    double reaction = 7.5 + force / 5.0;
    DoubleUnaryOperator moment = x -> reaction * x / 1000 - 1.5 * x * x / 1e6;
    double start = at - diameter / 2.0;
    DetailResult alone =
        Fixtures.detail(
            "kind: kerto-hole, "
                + SECTION
                + ", hole: {shape: round, d: "
                + diameter
                + ", L_V: "
                + (start + 50)
                + ", L_A: "
                + (start - 50)
                + "}, loads: [{id: a, duration: medium, V: "
                + (reaction - 3 * start / 1000)
                + ", M: "
                + moment.applyAsDouble(at)
                + ", M_edge: "
                + moment.applyAsDouble(start + diameter)
                + "}]");
    DetailResult member =
        beam("holes: [" + hole(at, diameter) + "]", 3, 4000, force).members().get(0).result();
    assertThat(member.status()).isEqualTo(alone.status());
    // Only the whole beam knows the load on the hole's top chord.
    assertThat(
            member.calculations(member.calculation(), 0).get(0).checks().stream()
                .filter(step -> step.id().matches("across-grain|bending|shear"))
                .mapToDouble(step -> step.value())
                .max()
                .orElseThrow())
        .isCloseTo(alone.utilisation(), within(1e-9));
    assertThat(member.utilisation()).isGreaterThan(alone.utilisation() - 1e-9);
  }

  @Property(tries = 100, seed = "15")
  void aMirroredBeamAgreesAndMoreLoadIsWorse(
      @ForAll @IntRange(min = 700, max = 4300) int at,
      @ForAll @IntRange(min = 0, max = SPAN) int place,
      @ForAll @IntRange(min = -20, max = 20) int force) {
    String notch = "{depth: 90, side: support, x: 80, i: 2}}";
    String cuts = "holes: [" + hole(at, 140) + "], notches: {left: " + notch;
    DetailResult result = beam(cuts, 2, place, force);
    assertThat(
            beam(
                    "holes: [" + hole(SPAN - at, 140) + "], notches: {right: " + notch,
                    2,
                    SPAN - place,
                    force)
                .utilisation())
        .isCloseTo(result.utilisation(), within(1e-9));
    assertThat(beam(cuts, 3, place, 1.5 * force).utilisation()).isGreaterThan(result.utilisation());
    Calculation load = Governing.of(result).values();
    assertThat(load.value("R_A") + load.value("R_B")).isCloseTo(10 + force, within(1e-9));
  }

  @Test
  void aNewHolePassesInsideItsZonesAndNotJustOutside() {
    Zones zones =
        beam("holes: [" + hole(2500, 100) + "], new_hole: {shape: round, d: 170}", 3, 1500, 4)
            .zones()
            .orElseThrow();
    assertThat(zones.ranges()).hasSizeGreaterThan(1);
    DoubleFunction<Status> with =
        at -> beam("holes: [" + hole(2500, 100) + ", " + hole(at, 170) + "]", 3, 1500, 4).status();
    for (Zones.Range range : zones.ranges()) {
      assertThat(List.of(range.from(), range.to())).map(with::apply).containsOnly(Status.PASS);
      assertThat(List.of(range.from() - zones.step(), range.to() + zones.step()))
          .map(with::apply)
          .containsOnly(Status.FAIL);
    }
  }

  @Test
  void twoHundredCutsAndPointLoadsAreTheLimit() {
    IntFunction<String> holes =
        count ->
            IntStream.range(0, count)
                .mapToObj(i -> hole(500 + 20 * i, 10))
                .collect(Collectors.joining(", ", "holes: [", "]"));
    IntFunction<String> points =
        count ->
            "kind: kerto-beam, "
                + SECTION
                + ", span: 5000, support_length: 100, loads: [{id: a, duration: long, points: ["
                + "{at: 2500, F: 0.05}, ".repeat(count)
                + "]}]";
    assertThat(beam(holes.apply(200), 1, 0, 0).members()).hasSize(200);
    assertThat(Governing.of(Fixtures.detail(points.apply(200))).values().value("M_max"))
        .isCloseTo(12.5, within(1e-9));
    assertThatThrownBy(() -> beam(holes.apply(201), 1, 0, 0)).hasMessageContaining("200");
    assertThatThrownBy(() -> Fixtures.detail(points.apply(201))).hasMessageContaining("200");
  }

  @Test
  void aLoadTableGivesPointLoadsInNumberedColumns() {
    RunResult run =
        Fixtures.check(
            Fixtures.SHIPPED,
            Fixtures.caseOf(
                "id: B, kind: kerto-beam, " + SECTION + ", span: 5000, support_length: 100"),
            Source.of(
                "loads.csv",
                "detail;load;duration;q [kN/m];at1 [m];F1;at2;F2\nB;a;medium;2;1,0;5;4000;10\n"));
    assertThat(Governing.of(run.details().get(0)).values().value("R_A"))
        .isCloseTo(5 + 4 + 2, within(1e-9));
  }
}
