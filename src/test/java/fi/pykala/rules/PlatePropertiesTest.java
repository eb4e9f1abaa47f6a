package fi.pykala.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Fixtures;
import fi.pykala.result.DetailResult;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PlatePropertiesTest {
  private static final List<String> PLATES =
      List.of(
          "JKL 150x250",
          "JKL 300x200",
          "JKLR 500x300",
          "JKLH 300x300",
          "SBKL 200x300x165",
          "SBKLR 100x300x165",
          "SBKLRr 150x150x110",
          "SBKL 50x100x108");

  /** A plate with its numbers by name; a zero leaves an edge or a group of bars out. */
  record Plate(String name, Map<String, Integer> numbers) {
    Plate with(String key, int value) {
      Map<String, Integer> changed = new HashMap<>(numbers);
      changed.put(key, value);
      return new Plate(name, changed);
    }

    DetailResult check() {
      String[] sides = name.split("[ x]");
      int first = name.startsWith("J") ? 1 : 2;
      String edges =
          Stream.of("L1", "L2", "B1")
              .filter(side -> numbers.get(side) > 0)
              .map(side -> side + ": " + numbers.get(side))
              .collect(Collectors.joining(", "));
      String loads =
          Stream.of("N", "V_L", "V_B", "M_L", "M_B", "T")
              .map(key -> key + ": " + numbers.get(key) / (key.matches("[MT].*") ? 100.0 : 10.0))
              .collect(Collectors.joining(", "));
      return Fixtures.detail(
          "kind: plate, plate: %s, concrete: C30/37, thickness: %d, attachment: {L: %s, B: %s}, edges: {%s}, loads: [{id: a, %s}]"
                  .formatted(name, numbers.get("h"), sides[first], sides[3 - first], edges, loads)
              + (numbers.get("links") == 0
                  ? ""
                  : ", tension_bars: {diameter: 6, bond: good, count: "
                      + numbers.get("links")
                      + "}")
              + (numbers.get("bars") == 0
                  ? ""
                  : ", shear_bars: {diameter: 10, bond: poor, along: both, count: "
                      + numbers.get("bars")
                      + "}"));
    }

    /** No resistance counts as an endless utilisation. */
    double utilisation() {
      double utilisation = check().utilisation();
      return Double.isNaN(utilisation) ? Double.POSITIVE_INFINITY : utilisation;
    }
  }

  @Provide
  Arbitrary<Plate> plates() {
    return Arbitraries.randomValue(
        random -> {
          Map<String, Integer> numbers =
              new HashMap<>(
                  Map.of(
                      "h",
                      320 + random.nextInt(300),
                      "links",
                      random.nextInt(2) * random.nextInt(9),
                      "bars",
                      random.nextInt(2) * random.nextInt(6)));
          Stream.of("L1", "L2", "B1")
              .forEach(
                  side -> numbers.put(side, random.nextInt(3) == 0 ? 0 : 80 + random.nextInt(900)));
          Stream.of("N", "V_L", "V_B", "M_L", "M_B", "T")
              .forEach(key -> numbers.put(key, random.nextInt(2) * random.nextInt(150)));
          return new Plate(PLATES.get(random.nextInt(PLATES.size())), numbers);
        });
  }

  @Property(seed = "1", tries = 120)
  void moreLoadNeverLowersUtilisation(@ForAll("plates") Plate plate) {
    double before = plate.utilisation();
    assertThat(List.of("N", "V_L", "V_B", "M_L", "M_B", "T"))
        .allSatisfy(
            key ->
                assertThat(plate.with(key, plate.numbers().get(key) + 7).utilisation() + 1e-9)
                    .isGreaterThanOrEqualTo(before));
  }

  @Property(seed = "2", tries = 120)
  void moreThicknessOrReinforcementNeverRaisesIt(@ForAll("plates") Plate plate) {
    double before = plate.utilisation();
    Map.of("h", 40, "links", 1, "bars", 1)
        .forEach(
            (key, more) ->
                assertThat(plate.with(key, plate.numbers().get(key) + more).utilisation())
                    .as(key)
                    .isLessThanOrEqualTo(before + 1e-9));
  }

  @Property(seed = "3", tries = 120)
  void moreEdgeDistanceNeverRaisesIt(@ForAll("plates") Plate plate) {
    double before = plate.utilisation();
    Stream.of("L1", "L2", "B1")
        .filter(side -> plate.numbers().get(side) > 0)
        .forEach(
            side ->
                assertThat(plate.with(side, plate.numbers().get(side) + 60).utilisation())
                    .as(side)
                    .isLessThanOrEqualTo(before + 1e-9));
  }

  @Property(seed = "4", tries = 120)
  void swappingL1AndL2ChangesNothing(@ForAll("plates") Plate plate) {
    Plate swapped =
        plate.with("L1", plate.numbers().get("L2")).with("L2", plate.numbers().get("L1"));
    assertThat(swapped.check().status()).isEqualTo(plate.check().status());
    assertThat(Math.min(swapped.utilisation(), 1e9))
        .isCloseTo(Math.min(plate.utilisation(), 1e9), within(1e-9));
  }
}
