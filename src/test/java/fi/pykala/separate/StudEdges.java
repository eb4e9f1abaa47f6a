package fi.pykala.separate;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The edges of a studded plate under one load case's shear. */
final class StudEdges {
  private final StudPlate plate;
  private final Map<String, Double> values;
  private final double[] shear;
  private final double[][] shears;

  /**
   * The largest ratios of the edges without bars, of the bars, and of the edges that bars leave.
   */
  double edges;

  double bars;
  double left;
  boolean isCovered = true;

  StudEdges(StudPlate plate, Map<String, Double> values, double[] shear, double[][] shears) {
    this.plate = plate;
    this.values = values;
    this.shear = shear;
    this.shears = shears;
    IntStream.range(0, 4).forEach(this::edge);
  }

  boolean barsRun(int axis) {
    return plate.given.is("shear_bars.along", "both")
        || plate.given.is("shear_bars.along", axis == 0 ? "L" : "B");
  }

  private void edge(int side) {
    int axis = side / 2;
    List<Integer> rest = new ArrayList<>(plate.all());
    for (int rank = 0; !rest.isEmpty() && plate.sides[side] < StudPlate.FAR; rank++) {
      List<Integer> row = plate.front(rest, side);
      rest.removeAll(row);
      row(side, rank, row);
    }
    double behind = plate.edges[side] + plate.spacing[axis] + plate.neighbours[side ^ 1];
    if (behind < StudPlate.FAR) {
      double both =
          2 * max(0, side % 2 == 0 ? -shear[axis] : shear[axis]) / plate.edge(side, behind);
      edges = max(edges, both);
      left = max(left, both);
    }
    boolean near = plate.edges[side] <= max(10 * plate.depth, 60 * plate.diameter);
    isCovered &= values.get("V_max") == 0 || !near || plate.neighbours[side ^ 1] >= 3 * plate.depth;
  }

  private void row(int side, int rank, List<Integer> row) {
    int axis = side / 2;
    int sign = side % 2 == 0 ? -1 : 1;
    double extra =
        rank == 0
            ? max(0, sign * shear[axis]) / row.size() - sign * shear[axis] / shears.length
            : 0;
    double[] pushes = row.stream().mapToDouble(i -> sign * shears[i][axis] + extra).toArray();
    double most = Arrays.stream(pushes).max().orElseThrow();
    double split = most > 1e-9 && Arrays.stream(pushes).min().orElseThrow() < -1e-9 ? 0.8 : 1;
    double toward = 0;
    double moment = 0;
    for (int i = 0; i < pushes.length; i++) {
      toward += max(0, pushes[i]) / split;
      moment += max(0, pushes[i]) / split * plate.studs.get(row.get(i))[1 - axis];
    }
    double along = abs(row.stream().mapToDouble(i -> shears[i][1 - axis]).sum());
    double force = hypot(toward, along);
    double distance = plate.distance(row, side);
    double straight = plate.edge(side, distance);
    double ratio =
        force == 0
            ? 0
            : hypot(toward, along / 2)
                * (1 + abs(moment) / force / (1.5 * plate.edgeDistance(side, distance)))
                / straight;
    String name = StudPlate.SIDES.get(side) + (rank == 0 ? "" : "_" + (rank + 1));
    values.put("V_Ed_" + name, force);
    values.put("V_Rd_c_" + name, force / ratio);
    edges = max(edges, ratio);
    if (values.containsKey("V_Rd_re") && barsRun(axis)) {
      bars = max(bars, hypot(row.size() * max(0, most), along) / values.get("V_Rd_re"));
      left = max(left, barsRun(1 - axis) ? 0 : along / 2 / straight);
    } else {
      left = max(left, ratio);
    }
  }
}
