package fi.pykala.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Fixtures;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Governing;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** What must hold of any studded plate. */
class StudPropertiesTest {
  /**
   * Pairs are along L and then B; edges are L1, L2, B1 and B2, with 0 for none; loads are N, V_L,
   * V_B, M_L, M_B and T.
   */
  record Plate(int[] rows, int[] spacing, int[] edges, double[] loads, String more) {
    static Plate of(int seed) {
      Random random = new Random(seed * 7919L);
      int[] rows = random.ints(2, 1, 4).toArray();
      return new Plate(
          rows,
          Arrays.stream(rows).map(count -> (count - 1) * (70 + random.nextInt(90))).toArray(),
          random.ints(4, -300, 400).map(edge -> edge < 0 ? 0 : 45 + edge).toArray(),
          IntStream.range(0, 6)
              .mapToDouble(
                  i ->
                      random.nextInt(3) == 0 && i > 0
                          ? 0
                          : (random.nextInt(401) - 200) / (i < 3 ? 10.0 : 100.0))
              .toArray(),
          List.of(
                  "",
                  ", tolerance: 10",
                  ", tension_bars: {count: 12, diameter: 8, bond: good}",
                  ", shear_bars: {count: 2, diameter: 10, along: both}")
              .get(random.nextInt(4)));
    }

    Plate mirrored() {
      return new Plate(
          rows,
          spacing,
          new int[] {edges[1], edges[0], edges[2], edges[3]},
          new double[] {loads[0], -loads[1], loads[2], -loads[3], loads[4], -loads[5]},
          more);
    }

    // A quarter turn takes side L2 to B2, and B2 to L1.
    Plate turned() {
      return new Plate(
          new int[] {rows[1], rows[0]},
          new int[] {spacing[1], spacing[0]},
          new int[] {edges[3], edges[2], edges[0], edges[1]},
          new double[] {loads[0], -loads[2], loads[1], -loads[4], loads[3], loads[5]},
          more);
    }

    Plate scaled(double factor) {
      return new Plate(
          rows, spacing, edges, Arrays.stream(loads).map(load -> load * factor).toArray(), more);
    }

    DetailResult check() {
      String sides =
          IntStream.range(0, 4)
              .filter(i -> edges[i] > 0)
              .mapToObj(i -> List.of("L1", "L2", "B1", "B2").get(i) + ": " + edges[i])
              .collect(Collectors.joining(", "));
      String actions =
          IntStream.range(0, 6)
              .mapToObj(
                  i ->
                      List.of("N", "V_L", "V_B", "M_L", "M_B", "T").get(i)
                          + ": "
                          + Numbers.fixed(loads[i], 6, Lang.EN))
              .collect(Collectors.joining(", "));
      return Fixtures.detail(
          ("kind: stud-plate, concrete: C30/37, thickness: 350, plate: {L: %d, B: %d, t: 25}, attachment: {L: %d, B: %d}, "
                  + "studs: {diameter: 16, length: 150, rows: {L: %d, B: %d}, spacing: {L: %d, B: %d}}, edges: {%s}, loads: [{id: a, %s}]%s")
              .formatted(
                  spacing[0] + 80,
                  spacing[1] + 80,
                  spacing[0] + 30,
                  spacing[1] + 30,
                  rows[0],
                  rows[1],
                  spacing[0],
                  spacing[1],
                  sides,
                  actions,
                  more));
    }
  }

  @Property(tries = 150, seed = "15")
  void studsAndBearingBalanceTheLoad(@ForAll @IntRange(max = 1_000_000) int seed) {
    Plate plate = Plate.of(seed);
    Calculation load =
        Governing.of(new Plate(plate.rows, plate.spacing, plate.edges, plate.loads, "").check())
            .values();
    double pull =
        IntStream.rangeClosed(1, plate.rows[0] * plate.rows[1])
            .mapToDouble(stud -> load.value("F_N_" + stud))
            .sum();
    assertThat(pull - load.value("C")).isCloseTo(plate.loads[0], within(1e-4));
    assertThat(load.value("M_iL")).isCloseTo(plate.loads[3], within(1e-4));
    assertThat(load.value("M_iB")).isCloseTo(plate.loads[4], within(1e-4));
  }

  @Property(tries = 150, seed = "15")
  void aMirroredOrTurnedDetailAgrees(@ForAll @IntRange(max = 1_000_000) int seed) {
    Plate plate = Plate.of(seed);
    DetailResult result = plate.check();
    for (Plate other : List.of(plate.mirrored(), plate.turned())) {
      assertThat(other.check().status()).isEqualTo(result.status());
      assertThat(other.check().utilisation()).isCloseTo(result.utilisation(), within(1e-6));
    }
  }

  @Property(tries = 150, seed = "15")
  void moreLoadNeverLowersTheUtilisation(
      @ForAll @IntRange(max = 1_000_000) int seed,
      @ForAll @IntRange(min = 101, max = 300) int percent) {
    assertThat(Plate.of(seed).scaled(percent / 100.0).check().utilisation())
        .isGreaterThanOrEqualTo(Plate.of(seed).check().utilisation());
  }
}
