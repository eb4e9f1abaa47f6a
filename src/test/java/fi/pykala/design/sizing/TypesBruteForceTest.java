package fi.pykala.design.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.base.trees.Node;
import fi.pykala.engine.Status;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds size --types to checking every product and every set of bars on every plate, in every
 * grouping.
 */
@Tag("slow")
class TypesBruteForceTest {
  private static final int PLATES = 5;
  private static final double STEEL = 7.85e-6;
  private static final List<String> PRODUCTS =
      List.of("JKL 200x200", "JKL 300x200", "JKL 300x300", "SBKL 200x300x165");

  @TempDir Path temp;

  /** A plate whose edge L1 is so far from its centre. */
  private record Plate(String keys, int count, double toEdge, List<double[]> loads) {
    String written(String id, String product, double spacing, String bars) {
      return "id: %s, kind: plate, count: %d, plate: %s, %s, edges: {L1: %s}%s, loads: [%s]"
          .formatted(
              id,
              count,
              product,
              keys,
              toEdge - spacing / 2,
              bars,
              IntStream.range(0, loads.size())
                  .mapToObj(
                      i ->
                          "{id: C%d, N: %s, V_L: %s, V_B: %s}"
                              .formatted(i, loads.get(i)[0], loads.get(i)[1], loads.get(i)[2]))
                  .collect(Collectors.joining(", ")));
    }
  }

  private record Bars(int links, int hairpins, String along) {
    String keys() {
      return (links == 0 ? "" : ", tension_bars: {count: " + links + ", diameter: 10, bond: poor}")
          + (hairpins == 0
              ? ""
              : ", shear_bars: {count: "
                  + hairpins
                  + ", diameter: 10, bond: poor, along: "
                  + along
                  + "}");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void theTypesHaveTheLeastSteel(int seed) {
    Random random = new Random(seed);
    List<Plate> plates = Stream.generate(() -> plate(random)).limit(PLATES).toList();
    double[] byGroup = new double[1 << PLATES];
    Arrays.fill(byGroup, Double.POSITIVE_INFINITY);
    PRODUCTS.forEach(product -> weigh(product, plates, byGroup));
    Path file =
        Fixtures.write(
            temp.resolve("job.yaml"),
            Fixtures.caseOf(
                IntStream.range(0, PLATES)
                    .mapToObj(i -> plates.get(i).written("P" + i, "JKL 200x200", 120, ""))
                    .toArray(String[]::new)));
    for (int most = 1; most <= 3; most++) {
      Node found =
          Cli.run(
                  "size",
                  file,
                  "--types",
                  most,
                  "--only",
                  String.join(",", PRODUCTS),
                  "--diameters",
                  10,
                  "--format",
                  "json")
              .json();
      assertThat(found.get("mass").number())
          .as("%d types", most)
          .isCloseTo(least(byGroup, byGroup.length - 1, most), within(1e-6));
      assertThat(found.get("types").items()).hasSizeLessThanOrEqualTo(most);
      assertThat(
              found
                  .get("alternatives")
                  .items()
                  .get(found.get("alternatives").items().size() - 1)
                  .get("mass")
                  .number())
          .isCloseTo(least(byGroup, byGroup.length - 1, most + 1), within(1e-6));
    }
  }

  private static Plate plate(Random random) {
    int size = 2 + random.nextInt(9);
    int sense = random.nextInt(3);
    return new Plate(
        "concrete: %s, thickness: 1000, attachment: {L: 150, B: 150}"
            .formatted(random.nextBoolean() ? "C30/37" : "C40/50"),
        1 + random.nextInt(6),
        330 + 40 * random.nextInt(8),
        Stream.generate(
                () ->
                    new double[] {
                      random.nextInt(6 * size),
                      random.nextInt(5 * size)
                          * (sense == 0 || (sense == 1 && random.nextBoolean()) ? -1 : 1),
                      random.nextInt(size)
                    })
            .limit(4)
            .toList());
  }

  /** Lowers each group's mass to that of any design on one product that serves the whole group. */
  private static void weigh(String product, List<Plate> plates, double[] byGroup) {
    Calculation sizes =
        Fixtures.detail(
                Fixtures.PLATE.replace("JKL 300x200", product).replace("L: 200", "L: 150")
                    + ", loads: [{id: a, N: 1}]")
            .calculation();
    double weight =
        STEEL
            * (sizes.value("L") * sizes.value("B") * sizes.value("t")
                + Math.PI
                    * Math.pow(sizes.value("phi"), 2)
                    * (sizes.value("H") - sizes.value("t")));
    List<Bars> every = new ArrayList<>();
    for (int links : new int[] {0, 2, 4, 6, 8, 10, 12, 16, 24}) {
      every.add(new Bars(links, 0, ""));
      IntStream.rangeClosed(1, 10)
          .forEach(
              count ->
                  Stream.of("L", "B", "both")
                      .forEach(along -> every.add(new Bars(links, count, along))));
    }
    for (Bars bars : every) {
      List<DetailResult> results =
          Fixtures.check(
                  Fixtures.SHIPPED,
                  Fixtures.caseOf(
                      IntStream.range(0, PLATES)
                          .mapToObj(
                              i ->
                                  plates
                                      .get(i)
                                      .written("P" + i, product, sizes.value("s_L"), bars.keys()))
                          .toArray(String[]::new)))
              .details();
      List<Calculation> values = results.stream().map(DetailResult::calculation).toList();
      for (int group = 1; group < byGroup.length; group++) {
        int[] members = BitSet.valueOf(new long[] {group}).stream().toArray();
        if (Arrays.stream(members)
            .allMatch(
                i ->
                    results.get(i).status() == Status.PASS
                        && !(values.get(i).value("l_room") < values.get(i).value("l_b")))) {
          double mass =
              Arrays.stream(members).map(i -> plates.get(i).count()).sum()
                  * (weight + barMass(bars, members, plates, values));
          byGroup[group] = mass < byGroup[group] ? mass : byGroup[group];
        }
      }
    }
  }

  private static double barMass(
      Bars bars, int[] members, List<Plate> plates, List<Calculation> values) {
    double legs = 0;
    if (bars.links() > 0) {
      legs +=
          bars.links()
              * Arrays.stream(members)
                  .mapToDouble(i -> values.get(i).value("l_1") + values.get(i).value("l_b"))
                  .max()
                  .orElseThrow();
    }
    for (int force :
        bars.hairpins() == 0
            ? List.<Integer>of()
            : Map.of("L", List.of(1), "B", List.of(2), "both", List.of(1, 2)).get(bars.along())) {
      long senses =
          Arrays.stream(members)
              .boxed()
              .flatMap(i -> plates.get(i).loads().stream())
              .map(load -> Math.signum(load[force]))
              .filter(sign -> sign != 0)
              .distinct()
              .count();
      legs +=
          bars.hairpins()
              * Math.max(1, senses)
              * Arrays.stream(members)
                  .mapToDouble(i -> values.get(i).value("l_b_v"))
                  .max()
                  .orElseThrow();
    }
    return STEEL * Math.PI * 25 * 2 * legs;
  }

  private static double least(double[] byGroup, int left, int most) {
    double least = byGroup[left];
    for (int group = (left - 1) & left; group > 0 && most > 1; group = (group - 1) & left) {
      least = Math.min(least, byGroup[group] + least(byGroup, left & ~group, most - 1));
    }
    return least;
  }
}
