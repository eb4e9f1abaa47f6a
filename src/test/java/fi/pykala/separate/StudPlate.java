package fi.pykala.separate;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A studded plate's geometry and its resistances, which no load changes. */
final class StudPlate {
  static final List<String> SIDES = List.of("L1", "L2", "B1", "B2");
  static final double FAR = Double.POSITIVE_INFINITY;

  private static final Map<Double, List<Integer>> HEADS =
      Map.of(
          10.0,
          List.of(19, 7),
          13.0,
          List.of(25, 8),
          16.0,
          List.of(32, 8),
          19.0,
          List.of(32, 10),
          22.0,
          List.of(35, 10),
          25.0,
          List.of(41, 12));
  private static final Map<Integer, Double> TENSILE =
      Map.of(20, 1.5, 25, 1.8, 30, 2.0, 35, 2.2, 40, 2.5, 45, 2.7, 50, 2.9, 55, 3.0);

  final Given given;
  final Map<String, Double> values = new HashMap<>();
  final List<double[]> studs = new ArrayList<>();
  final int[] rows;
  final double[] spacing;
  final double[] size;
  final double[] attachment;
  final double[] edges = new double[4];
  final double[] neighbours = new double[4];
  final double[] sides = new double[4];
  final double diameter;
  final double plate;
  final double strength;
  final double member;
  final double cover;
  final double concrete;
  final double depth;
  final double head;
  final double headArea;
  final int grade;

  StudPlate(Given given) {
    this.given = given;
    rows = new int[] {(int) given.of("studs.rows.L"), (int) given.of("studs.rows.B")};
    spacing = new double[] {given.of("studs.spacing.L"), given.of("studs.spacing.B")};
    size = new double[] {given.of("plate.L"), given.of("plate.B")};
    attachment = new double[] {given.of("attachment.L"), given.of("attachment.B")};
    diameter = given.of("studs.diameter");
    plate = given.of("plate.t");
    strength = given.of("plate.f_y", 355);
    member = given.of("thickness");
    cover = given.of("cover", 20);
    grade = Integer.parseInt(given.node().get("concrete").text().replaceAll("C|/.*", ""));
    concrete = min(60, grade);
    for (int i = 0; i < rows[0] * rows[1]; i++) {
      studs.add(
          new double[] {
            i % rows[0] * gap(0) - spacing[0] / 2, i / rows[0] * gap(1) - spacing[1] / 2
          });
    }
    for (int side = 0; side < 4; side++) {
      edges[side] = given.of("edges." + SIDES.get(side), FAR);
      neighbours[side] = given.of("neighbours." + SIDES.get(side), FAR);
      sides[side] = min(edges[side], neighbours[side] / 2);
    }
    boolean own = given.has("studs.head");
    head = own ? given.of("studs.head") : HEADS.get(diameter).get(0);
    double headThickness = own ? given.of("studs.head_thickness") : HEADS.get(diameter).get(1);
    double length = given.of("studs.length");
    boolean counts =
        plate < 0.2 * length - 1e-9 && max(size[0] - spacing[0], size[1] - spacing[1]) <= length;
    depth = length - headThickness + (counts ? plate : 0);
    headArea = PI / 4 * (pow(min(head, 6 * headThickness + diameter), 2) - diameter * diameter);
    values.put("h_ef", depth);
    values.put("N_Rd_p", 7.5 * headArea * concrete / 1500);
    steel();
    bearing();
    bars();
  }

  double gap(int axis) {
    return rows[axis] == 1 ? 0 : spacing[axis] / (rows[axis] - 1);
  }

  double nearest() {
    return Arrays.stream(sides).min().orElseThrow();
  }

  double leastGap() {
    return min(rows[0] > 1 ? gap(0) : FAR, rows[1] > 1 ? gap(1) : FAR);
  }

  List<Integer> all() {
    return IntStream.range(0, studs.size()).boxed().toList();
  }

  /** The verdict of the plate's own limits. */
  String verdict() {
    boolean fails =
        member < given.of("studs.length") + plate + cover
            || cover == 0
            || leastGap() < (diameter < 19 ? 50 : 70)
            || IntStream.range(0, 4)
                .anyMatch(
                    side ->
                        edges[side] < cover + head / 2
                            || sides[side] < (size[side / 2] - spacing[side / 2]) / 2);
    boolean beyond =
        max(rows[0], rows[1]) > 3
            || depth < 40
            || diameter < 6
            || diameter > 2.5 * plate
            || given.of("studs.f_uk", 450) > 1000
            || grade < 20
            || (given.has("loading") && !given.is("loading", "static"));
    return fails ? "fail" : beyond ? "out-of-scope" : "pass";
  }

  private void steel() {
    double proof = given.of("studs.f_yk", 350);
    double ultimate = given.of("studs.f_uk", 450);
    double force = PI / 4 * diameter * diameter * ultimate / 1000;
    double factor = ultimate > 800 || proof / ultimate > 0.8 ? 1.5 : max(1.25, ultimate / proof);
    values.put("N_Rd_s", force / max(1.4, 1.2 * ultimate / proof));
    values.put("V_Rd_s", (ultimate <= 500 ? 0.6 : 0.5) * force / factor);
  }

  private void bearing() {
    double spread = 3;
    for (int side = 0; side < 4; side++) {
      double clear = sides[side] - (size[side / 2] - spacing[side / 2]) / 2;
      spread = min(spread, 1 + min(member, 2 * max(0, clear)) / size[side / 2]);
    }
    values.put("sigma_max", spread * 0.85 * concrete / 1.5);
  }

  private void bars() {
    if (given.has("tension_bars.count")) {
      double bar = given.of("tension_bars.diameter");
      double distance = given.of("tension_bars.distance", depth / 2);
      int legs = min(3, (int) given.of("tension_bars.count") / studs.size());
      double inside = depth - cover - distance / 1.5;
      double bond =
          1.5
              * TENSILE.getOrDefault(grade, 3.1)
              * (given.is("tension_bars.bond", "good") ? 1 : 0.7);
      if (bar <= 16
          && legs > 0
          && distance <= 0.75 * depth
          && inside >= 4 * bar - 1e-9
          && member - 2 * cover - inside >= max(10 * bar, 100) - 1e-9) {
        values.put(
            "N_Rd_re",
            legs * min(PI / 4 * bar * bar * 500 / 1.15, inside * PI * bar * bond) / 1000);
      }
    }
    if (given.has("shear_bars.count")) {
      double bar = given.of("shear_bars.diameter");
      double layer = bar * (given.is("shear_bars.along", "both") ? 2 : 1);
      double top = max(plate, cover);
      double fit = Math.floor((0.75 * (given.of("studs.length") + plate) - top) / layer);
      double count = min(given.of("shear_bars.count"), fit);
      double arm = 0.85 * min(2 * min(depth, nearest()), member - cover);
      if (bar <= 16 && count > 0) {
        values.put(
            "V_Rd_re",
            0.5 * count * PI / 4 * bar * bar * 500 / 1150 / ((top + count * layer / 2) / arm + 1));
      }
    }
  }

  /** From the nearest of some studs to a side. */
  double distance(List<Integer> some, int side) {
    double sign = side % 2 == 0 ? -1 : 1;
    return some.stream()
        .mapToDouble(i -> sides[side] + spacing[side / 2] / 2 - sign * studs.get(i)[side / 2])
        .min()
        .orElseThrow();
  }

  double spread(List<Integer> some, int axis) {
    var range = some.stream().mapToDouble(i -> studs.get(i)[axis]).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  /** The depth of some studs' cone, which is less in a narrow member. */
  double coneDepth(List<Integer> some) {
    double[] near =
        IntStream.range(0, 4)
            .mapToDouble(side -> distance(some, side))
            .filter(c -> c < 1.5 * depth - 1e-9)
            .sorted()
            .toArray();
    if (near.length < 3 || Arrays.stream(neighbours).anyMatch(k -> k < 3 * depth)) {
      return depth;
    }
    return min(depth, max(near[near.length - 1] / 1.5, max(spread(some, 0), spread(some, 1)) / 3));
  }

  /** The design resistance of some studs' cone, at some depth and two eccentricities. */
  double cone(List<Integer> some, double h, double alongL, double alongB) {
    double area = union(some.stream().map(i -> square(i, 1.5 * h)).toList());
    return perArea(some, h) * area / (1 + alongL / (1.5 * h)) / (1 + alongB / (1.5 * h));
  }

  /** One stud's cone, cut also halfway to the others. */
  double ownCone(int stud) {
    double[] square = square(stud, 1.5 * depth);
    for (int side = 0; side < 4; side++) {
      double at = studs.get(stud)[side / 2];
      double sign = side % 2 == 0 ? -1 : 1;
      if (sign * at < spacing[side / 2] / 2 - 1e-6) {
        square[side] = at + sign * min(1.5 * depth, gap(side / 2) / 2);
      }
    }
    return perArea(List.of(stud), depth) * union(List.of(square));
  }

  private double perArea(List<Integer> some, double h) {
    double nearest =
        IntStream.range(0, 4).mapToDouble(side -> distance(some, side)).min().orElseThrow();
    double shell = given.is("sparse_reinforcement", "true") ? 1 : min(1, 0.5 + depth / 200);
    return 8.9
        * sqrt(concrete)
        * pow(h, 1.5)
        / (9 * h * h)
        * min(1, 0.7 + 0.2 * nearest / h)
        * shell
        / 1500;
  }

  private double[] square(int stud, double reach) {
    return IntStream.range(0, 4)
        .mapToDouble(
            side ->
                studs.get(stud)[side / 2]
                    + (side % 2 == 0 ? -1 : 1) * min(reach, distance(List.of(stud), side)))
        .toArray();
  }

  // The rectangles' sides cut the plane into cells, each of which is covered or not.
  private static double union(List<double[]> boxes) {
    double[] xs =
        boxes.stream().flatMapToDouble(box -> Arrays.stream(box, 0, 2)).sorted().toArray();
    double[] ys =
        boxes.stream().flatMapToDouble(box -> Arrays.stream(box, 2, 4)).sorted().toArray();
    double area = 0;
    for (int i = 1; i < xs.length; i++) {
      for (int j = 1; j < ys.length; j++) {
        double x = (xs[i] + xs[i - 1]) / 2;
        double y = (ys[j] + ys[j - 1]) / 2;
        if (boxes.stream().anyMatch(box -> box[0] < x && x < box[1] && box[2] < y && y < box[3])) {
          area += (xs[i] - xs[i - 1]) * (ys[j] - ys[j - 1]);
        }
      }
    }
    return area;
  }

  /** The distance that the edge formula takes for a row at some distance from a side. */
  double edgeDistance(int side, double distance) {
    int along = 1 - side / 2;
    double flank = max(sides[2 * along], sides[2 * along + 1]);
    return max(flank, member) > 1.5 * distance
        ? distance
        : min(distance, max(max(flank, member) / 1.5, spacing[along] / 3));
  }

  /** A row's design resistance to shear aimed straight at a side. */
  double edge(int side, double distance) {
    int along = 1 - side / 2;
    double c = edgeDistance(side, distance);
    double first = min(sides[2 * along], 1.5 * c);
    double second = min(sides[2 * along + 1], 1.5 * c);
    double width =
        min(
            first + (rows[along] - 1) * min(gap(along), 3 * c) + second,
            rows[along] * (min(first, second) + 1.5 * c));
    double bearing = min(depth, diameter <= 24 ? 12 * diameter : max(8 * diameter, 300));
    double one =
        1.7
            * pow(diameter, 0.1 * sqrt(bearing / c))
            * pow(bearing, 0.1 * pow(diameter / c, 0.2))
            * sqrt(concrete)
            * pow(c, 1.5);
    boolean barred =
        given.is("edge_reinforcement", "true")
            && edges[side] == sides[side]
            && depth >= 2.5 * cover;
    return one
        * width
        * min(member, 1.5 * c)
        / (4.5 * c * c)
        * (0.7 + 0.2 * min(first, second) / c)
        * max(1, sqrt(1.5 * c / member))
        * (barred ? 1.4 : 1)
        / 1500;
  }

  List<Integer> front(List<Integer> some, int side) {
    int sign = side % 2 == 0 ? -1 : 1;
    double outer = some.stream().mapToDouble(i -> sign * studs.get(i)[side / 2]).max().orElse(0);
    return some.stream().filter(i -> sign * studs.get(i)[side / 2] > outer - 1e-6).toList();
  }
}
