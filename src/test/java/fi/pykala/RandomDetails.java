package fi.pykala;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded, valid details of ordinary sizes, each as the keys of one flow mapping. */
public final class RandomDetails {
  private RandomDetails() {}

  @SafeVarargs
  public static <T> T oneOf(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String sometimes(Random random, int oneIn, String keys) {
    return random.nextInt(oneIn) == 0 ? keys : "";
  }

  private static String sides(Random random, int oneIn, int least, int most) {
    return Stream.of("L1", "L2", "B1", "B2")
        .filter(side -> random.nextInt(oneIn) == 0)
        .map(
            side ->
                side + ": " + (int) (least * Math.pow((double) most / least, random.nextDouble())))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private static String actions(Random random, int force) {
    return "loads: [{id: a, N: %d%s}]"
        .formatted(
            random.nextInt(-force / 2, force),
            Stream.of("V_L", "V_B", "M_L", "M_B", "T")
                .filter(key -> random.nextInt(5) < 2)
                .map(
                    key ->
                        ", "
                            + key
                            + ": "
                            + random.nextInt(-force, force) / (key.startsWith("V") ? 2.0 : 20.0))
                .collect(Collectors.joining()));
  }

  public static String studPlate(Random random) {
    int[] rows = {oneOf(random, 1, 2, 2, 2, 3), oneOf(random, 1, 2, 2, 2, 3)};
    int[] spacing = {
      (rows[0] - 1) * random.nextInt(70, 300), (rows[1] - 1) * random.nextInt(70, 200)
    };
    return ("kind: stud-plate, concrete: %s, thickness: %d, plate: {L: %d, B: %d, t: %d}, attachment: {L: %d, B: %d}, "
                + "studs: {diameter: %d, length: %d, rows: {L: %d, B: %d}, spacing: {L: %d, B: %d}}, edges: %s, neighbours: %s, %s")
            .formatted(
                oneOf(random, "C25/30", "C30/37", "C45/55"),
                random.nextInt(260, 600),
                spacing[0] + 80,
                spacing[1] + 80,
                oneOf(random, 12, 15, 20, 25, 30),
                random.nextInt(spacing[0] / 2 + 20, spacing[0] + 70),
                random.nextInt(spacing[1] / 2 + 20, spacing[1] + 70),
                oneOf(random, 13, 16, 19, 22),
                oneOf(random, 75, 100, 150, 200),
                rows[0],
                rows[1],
                spacing[0],
                spacing[1],
                sides(random, 2, 45, 2000),
                sides(random, 8, 200, 4000),
                actions(random, 50))
        + sometimes(random, 4, ", tolerance: 15")
        + sometimes(random, 6, ", edge_reinforcement: true")
        + sometimes(
            random,
            3,
            ", tension_bars: {count: %d, diameter: 10, bond: good}"
                .formatted(2 * rows[0] * rows[1]))
        + sometimes(
            random,
            3,
            ", shear_bars: {count: %d, diameter: 12, along: %s}"
                .formatted(random.nextInt(1, 5), oneOf(random, "L", "B", "both")));
  }

  /** A JKL or SBKL plate with no bars. */
  public static String plate(Random random) {
    return "kind: plate, plate: %s, concrete: %s, thickness: %d, attachment: {L: 150, B: 150}, edges: %s, %s"
        .formatted(
            oneOf(
                random,
                "JKL 200x200",
                "JKL 300x200",
                "JKL 300x300",
                "SBKL 200x200x162",
                "SBKL 150x150x162"),
            oneOf(random, "C25/30", "C40/50"),
            random.nextInt(320, 800),
            sides(random, 2, 90, 500),
            actions(random, 120));
  }

  public static String beam(Random random) {
    int depth = oneOf(random, 260, 300, 400, 500);
    int span = random.nextInt(12 * depth, 16 * depth);
    List<String> holes = new ArrayList<>();
    List<String> points = new ArrayList<>();
    for (int at = span * 2 / 5;
        at < span * 3 / 4 && random.nextInt(4) > 0;
        at += random.nextInt(2 * depth, 3 * depth)) {
      holes.add(
          random.nextBoolean()
              ? "{at: %d, shape: round, d: %d}".formatted(at, random.nextInt(50, depth * 3 / 4))
              : "{at: %d, shape: rectangular, a: %d, h_d: %d, radius: 20}"
                  .formatted(at, random.nextInt(60, depth), random.nextInt(45, depth / 3)));
      points.add(
          sometimes(
              random,
              3,
              "{at: %d, F: %d},".formatted(at + random.nextInt(-90, 90), random.nextInt(1, 9))));
    }
    return "kind: kerto-beam, product: %s, b: %d, h: %d, service_class: %d, span: %d, support_length: 100, holes: %s, notches: {%s}, loads: [{id: a, duration: %s, q: %s, points: [%s {at: %d, F: %d}]}]"
        .formatted(
            oneOf(random, "Kerto-S", "Kerto-Q"),
            oneOf(random, 45, 57, 75),
            depth,
            random.nextInt(1, 4),
            span,
            holes,
            Stream.of("left", "right")
                .filter(end -> random.nextBoolean())
                .map(
                    end ->
                        "%s: {depth: %d, side: %s, x: %d, i: %d}"
                            .formatted(
                                end,
                                random.nextInt(20, depth / 2),
                                oneOf(random, "support", "opposite"),
                                random.nextInt(20, 150),
                                oneOf(random, 0, 0, 3, 8)))
                .collect(Collectors.joining(", ")),
            oneOf(random, "long", "medium", "short"),
            random.nextInt(-20, 50) / 10.0,
            String.join(" ", points),
            oneOf(random, 0, 60, span / 3, span),
            random.nextInt(-6, 12));
  }
}
