package fi.pykala.separate;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A studded plate under one load case, with the attachment at one place. */
final class StudLoad {
  private static final List<String> VERDICTS = List.of("pass", "out-of-scope", "fail");

  private final StudPlate plate;
  private final Map<String, Double> values;
  private final double pull;
  private final double[] shear;
  private final double torsion;
  private final double[] tensions;
  private final double[][] shears;
  private final double twist;
  private String verdict = "pass";
  private double utilisation;

  /** The largest ratios of the cone, of the other modes in tension, and of pry-out. */
  private double cone;

  private double heads;
  private double pryOut;

  private final StudEdges sides;

  /** A way to count on the added bars. */
  private record Route(double utilisation, double edge, boolean isCovered) {}

  /** The worst of the places that the tolerance allows. */
  static Outcome of(Given detail) {
    StudPlate plate = new StudPlate(detail);
    if (!plate.verdict().equals("pass")) {
      return new Outcome(plate.verdict(), Double.NaN, plate.values);
    }
    double e = detail.of("tolerance", 0);
    double[][] places =
        e == 0 ? new double[1][2] : new double[][] {{0, 0}, {-e, -e}, {-e, e}, {e, -e}, {e, e}};
    List<StudLoad> tries =
        Arrays.stream(places).map(at -> new StudLoad(plate, detail.firstLoad(), at)).toList();
    StudLoad worst =
        tries.stream()
            .max(
                Comparator.<StudLoad>comparingInt(one -> VERDICTS.indexOf(one.verdict))
                    .thenComparingDouble(one -> one.utilisation))
            .orElseThrow();
    return new Outcome(
        worst.verdict,
        tries.stream().mapToDouble(one -> one.utilisation).max().orElseThrow(),
        worst.values);
  }

  private StudLoad(StudPlate plate, Given load, double[] at) {
    this.plate = plate;
    values = new HashMap<>(plate.values);
    pull = load.of("N", 0);
    shear = new double[] {load.of("V_L", 0), load.of("V_B", 0)};
    torsion = 1000 * load.of("T", 0) + at[0] * shear[1] - at[1] * shear[0];
    double reach = plate.plate * sqrt(plate.strength / (1.7 * plate.concrete));
    double[] bed = new double[4];
    for (int side = 0; side < 4; side++) {
      int sign = side % 2 == 0 ? -1 : 1;
      bed[side] =
          sign
              * min(
                  plate.size[side / 2] / 2,
                  sign * at[side / 2] + plate.attachment[side / 2] / 2 + reach);
    }
    Strips strips =
        new Strips(
            plate.studs,
            210 * Math.PI / 4 * pow(plate.diameter, 2),
            bed,
            pull,
            1000 * load.of("M_L", 0) + pull * at[0],
            1000 * load.of("M_B", 0) + pull * at[1]);
    int count = plate.studs.size();
    double polar =
        plate.studs.stream().mapToDouble(stud -> stud[0] * stud[0] + stud[1] * stud[1]).sum();
    twist = polar == 0 ? 0 : torsion / polar;
    need(polar > 0 || torsion == 0, "fail");
    tensions = IntStream.range(0, count).mapToDouble(strips::tension).toArray();
    shears =
        plate.studs.stream()
            .map(
                stud ->
                    new double[] {
                      shear[0] / count - twist * stud[1], shear[1] / count + twist * stud[0]
                    })
            .toArray(double[][]::new);
    steel();
    rigidity(strips, at);
    cones(strips.bearing());
    pryOut();
    IntStream.range(0, 4).forEach(this::blowOut);
    sides = new StudEdges(plate, values, shear, shears);
    need(sides.isCovered, "out-of-scope");
    routes();
  }

  private void need(boolean met, String otherwise) {
    verdict = !met && VERDICTS.indexOf(otherwise) > VERDICTS.indexOf(verdict) ? otherwise : verdict;
  }

  private void use(double ratio) {
    utilisation = max(utilisation, ratio);
    need(ratio <= 1 + 1e-9, "fail");
  }

  private double shearOf(int stud) {
    return hypot(shears[stud][0], shears[stud][1]);
  }

  private double tensionOf(List<Integer> some) {
    return some.stream().mapToDouble(i -> tensions[i]).sum();
  }

  private double offCentre(List<Integer> some, int axis) {
    return abs(
        some.stream()
            .mapToDouble(
                i -> plate.studs.get(i)[axis] * (tensions[i] / tensionOf(some) - 1.0 / some.size()))
            .sum());
  }

  private List<Integer> pulled() {
    return plate.all().stream().filter(i -> tensions[i] > 0).toList();
  }

  private List<List<Integer>> subgroups() {
    List<List<Integer>> groups = new ArrayList<>();
    plate.all().stream().filter(i -> tensions.length > 1).forEach(i -> groups.add(List.of(i)));
    for (int side = 0; side < 4 && min(plate.rows[0], plate.rows[1]) > 1; side++) {
      groups.add(plate.front(plate.all(), side));
    }
    return groups;
  }

  private void steel() {
    values.put("N_max", Arrays.stream(tensions).max().orElseThrow());
    values.put("V_max", plate.all().stream().mapToDouble(this::shearOf).max().orElseThrow());
    values.put("N_g", tensionOf(plate.all()));
    values.put("A_s_re", 500 * values.get("N_g") * 1.15 / 500);
    need(plate.given.of("splitting_area", StudPlate.FAR) >= values.get("A_s_re") - 1e-6, "fail");
    for (int i : plate.all()) {
      double inTension = tensions[i] / values.get("N_Rd_s");
      double inShear = shearOf(i) / values.get("V_Rd_s");
      use(max(inTension, inShear));
      use(inTension > 0 && inShear > 0 ? inTension * inTension + inShear * inShear : 0);
    }
    heads = values.get("N_max") / values.get("N_Rd_p");
    double rim = plate.diameter * plate.plate * plate.strength / 1000;
    need(values.get("V_max") <= 2 * rim && values.get("N_max") <= Math.PI * rim / sqrt(3), "fail");
  }

  private void rigidity(Strips strips, double[] at) {
    double perWidth = 0;
    for (int side = 0; side < 4; side++) {
      int axis = side / 2;
      int sign = side % 2 == 0 ? -1 : 1;
      double width =
          min(
              plate.size[1 - axis],
              plate.attachment[1 - axis] + plate.size[axis] - plate.attachment[axis]);
      perWidth =
          max(
              perWidth,
              strips.momentPast(axis, sign, at[axis] + sign * plate.attachment[axis] / 2) / width);
    }
    for (int i : plate.all()) {
      double x = abs(plate.studs.get(i)[0] - at[0]) - plate.attachment[0] / 2;
      double y = abs(plate.studs.get(i)[1] - at[1]) - plate.attachment[1] / 2;
      double arm = x > 0 && y > 0 ? hypot(x, y) : abs(max(x, y));
      perWidth = max(perWidth, tensions[i] * arm / (2 * arm + plate.diameter));
    }
    values.put("t_min", sqrt(6000 * perWidth / plate.strength));
    values.put("sigma_c", strips.peakStress());
    values.put("C", strips.bearing()[0]);
    need(plate.plate >= values.get("t_min"), "out-of-scope");
    need(values.get("sigma_c") <= values.get("sigma_max") * (1 + 1e-6), "fail");
  }

  private void cones(double[] bearing) {
    List<Integer> pulled = pulled();
    if (pulled.isEmpty()) {
      return;
    }
    double total = tensionOf(pulled);
    double gain = 1;
    if (bearing[0] > 0.8 * total && plate.nearest() >= 1.5 * plate.depth) {
      double[] arm = new double[2];
      Arrays.setAll(
          arm,
          axis ->
              pulled.stream().mapToDouble(i -> tensions[i] * plate.studs.get(i)[axis]).sum() / total
                  - bearing[1 + axis] / bearing[0]);
      gain +=
          min(1, 5 * bearing[0] / total - 4)
              * max(0, 1 - hypot(arm[0], arm[1]) / (1.5 * plate.depth));
    }
    values.put(
        "N_Rd_c",
        gain
            * plate.cone(
                pulled, plate.coneDepth(pulled), offCentre(pulled, 0), offCentre(pulled, 1)));
    cone = total / values.get("N_Rd_c");
    for (List<Integer> part : subgroups()) {
      if (tensionOf(part) > 0) {
        cone =
            max(
                cone,
                tensionOf(part)
                    / gain
                    / plate.cone(
                        part,
                        plate.coneDepth(plate.all()),
                        offCentre(part, 0),
                        offCentre(part, 1)));
      }
    }
  }

  private void blowOut(int side) {
    List<Integer> row = plate.front(pulled(), side);
    if (row.isEmpty() || plate.distance(row, side) > plate.depth / 2) {
      return;
    }
    int along = 1 - side / 2;
    double c = plate.distance(row, side);
    double first = min(2 * c, plate.distance(row, 2 * along));
    double second = min(2 * c, plate.distance(row, 2 * along + 1));
    int n = row.size();
    double gap = n == 1 ? 0 : min(plate.gap(along), 4 * c);
    double width = min(first + (n - 1) * gap + second, n * (min(first, second) + 2 * c));
    double resistance =
        8.7
            * c
            * sqrt(plate.headArea * plate.concrete)
            * width
            * (2 * c + min(plate.member - plate.depth, 2 * c))
            / (16 * c * c)
            * (0.7 + 0.15 * min(first, second) / c)
            * (sqrt(n) + (1 - sqrt(n)) * gap / (4 * c))
            / (1 + offCentre(row, along) / (2 * c))
            / 1500;
    values.put("N_Rd_cb_" + StudPlate.SIDES.get(side), resistance);
    heads = max(heads, tensionOf(row) / resistance);
  }

  private void pryOut() {
    if (values.get("V_max") == 0) {
      return;
    }
    double k = plate.depth < 60 ? 1 : 2;
    double whole = hypot(shear[0], shear[1]);
    double h = plate.coneDepth(plate.all());
    if (Arrays.stream(shears).allMatch(own -> own[0] * shear[0] + own[1] * shear[1] > 1e-9)) {
      values.put(
          "V_Rd_cp",
          k
              * plate.cone(
                  plate.all(),
                  h,
                  abs(torsion * shear[1]) / whole / whole,
                  abs(torsion * shear[0]) / whole / whole));
      pryOut = whole / values.get("V_Rd_cp");
    } else {
      pryOut =
          plate.all().stream()
              .mapToDouble(i -> shearOf(i) / k / plate.ownCone(i))
              .max()
              .orElseThrow();
      values.put("V_Rd_cp", values.get("V_max") / pryOut);
    }
    for (List<Integer> part : subgroups()) {
      double force =
          hypot(
              part.stream().mapToDouble(i -> shears[i][0]).sum(),
              part.stream().mapToDouble(i -> shears[i][1]).sum());
      pryOut = max(pryOut, force / k / plate.cone(part, h, 0, 0));
    }
    for (int i : plate.all()) {
      pryOut =
          max(
              pryOut,
              abs(twist)
                  * hypot(plate.studs.get(i)[0], plate.studs.get(i)[1])
                  / k
                  / plate.ownCone(i));
    }
  }

  private void routes() {
    List<Route> routes = new ArrayList<>();
    for (int links = 0; links <= (values.containsKey("N_Rd_re") ? 1 : 0); links++) {
      for (int barred = 0; barred <= (values.containsKey("V_Rd_re") ? 1 : 0); barred++) {
        routes.add(route(links == 1, barred == 1));
      }
    }
    Comparator<Route> lowest = Comparator.comparingDouble(Route::utilisation);
    Route best =
        routes.stream()
            .filter(route -> route.isCovered() && route.utilisation() <= 1)
            .min(lowest)
            .orElse(routes.stream().min(lowest).orElseThrow());
    use(best.utilisation());
    need(best.isCovered(), "out-of-scope");
    boolean matters =
        plate.nearest() <= max(10 * plate.depth, 60 * plate.diameter) || best.edge() > 0.5;
    need(
        values.get("V_max") == 0 || !matters || plate.leastGap() >= 4 * plate.diameter,
        "out-of-scope");
  }

  private Route route(boolean links, boolean barred) {
    double tension = max(heads, links ? values.get("N_max") / values.get("N_Rd_re") : cone);
    double prying = pryOut / (links || barred ? 0.75 : 1);
    double concrete = barred ? sides.left : sides.edges;
    double sheared = max(max(prying, concrete), barred ? sides.bars : 0);
    double plain = 0;
    for (int axis = 0; axis < 2 && links && barred && sheared > 0; axis++) {
      if (sides.barsRun(axis)) {
        sheared = max(sheared, abs(shear[axis]) / values.get("V_Rd_re"));
      } else {
        plain = prying * abs(shear[axis]) / (tensions.length * values.get("V_max"));
      }
      plain = max(plain, concrete);
    }
    double both =
        links == barred
            ? max(ordinary(tension, sheared), strict(tension, plain))
            : strict(tension, sheared);
    return new Route(
        max(max(tension, sheared), tension * sheared > 0 ? both : 0),
        concrete,
        middleHolds(links) && (concrete <= 0.5 || plate.plate < plate.depth / 4));
  }

  private static double strict(double tension, double sheared) {
    return sheared > 0 ? pow(tension, 2.0 / 3) + pow(sheared, 2.0 / 3) : 0;
  }

  private static double ordinary(double tension, double sheared) {
    return min(pow(tension, 1.5) + pow(sheared, 1.5), (tension + sheared) / 1.2);
  }

  private boolean middleHolds(boolean links) {
    int[] hung =
        IntStream.range(0, 2)
            .filter(axis -> plate.rows[axis] == 3 && plate.spacing[axis] > plate.attachment[axis])
            .toArray();
    List<Integer> middle =
        plate.all().stream()
            .filter(i -> Arrays.stream(hung).allMatch(axis -> abs(plate.studs.get(i)[axis]) < 1e-6))
            .toList();
    double held =
        links
            ? middle.size() * values.get("N_Rd_re")
            : plate.cone(middle, plate.coneDepth(plate.all()), 0, 0);
    return hung.length == 0
        || pull <= min(held, middle.size() * min(values.get("N_Rd_s"), values.get("N_Rd_p")));
  }
}
