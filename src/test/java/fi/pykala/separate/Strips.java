package fi.pykala.separate;

import java.util.List;

/** A rigid plate on studs and a bed, which is summed over thin strips. Units are kN and mm. */
final class Strips {
  private static final int STRIPS = 1500;
  private static final double BED = 30;

  private final List<double[]> studs;
  private final double stiffness;

  /** The bed's low and high x, and then y. */
  private final double[] bed;

  private double[] plane = {1, 0, 0};

  Strips(List<double[]> studs, double stiffness, double[] bed, double... load) {
    this.studs = studs;
    this.stiffness = stiffness;
    this.bed = bed;
    if (load[0] == 0 && load[1] == 0 && load[2] == 0) {
      plane = new double[3];
      return;
    }
    // Each round solves the elastic system of what pulled and bore in the round before.
    plane = solve(matrix(true), load);
    for (int round = 0; round < 120; round++) {
      double[] next = solve(matrix(false), load);
      double share = round % 3 == 2 ? 1 : 0.5;
      for (int i = 0; i < 3; i++) {
        plane[i] += share * (next[i] - plane[i]);
      }
    }
  }

  double tension(int stud) {
    double force = stiffness * strain(studs.get(stud)[0], studs.get(stud)[1]);
    return force > 1e-5 ? force : 0;
  }

  /** The bearing force, and its moments along x and y. */
  double[] bearing() {
    return pressure(bed);
  }

  double peakStress() {
    double least = 0;
    for (int corner = 0; corner < 4; corner++) {
      least = Math.min(least, strain(bed[corner % 2], bed[2 + corner / 2]));
    }
    return -1000 * BED * least;
  }

  /** The net moment about a line of all that lies past it, on the side of a sign. */
  double momentPast(int axis, int sign, double line) {
    double[] past = bed.clone();
    int near = 2 * axis + (sign > 0 ? 0 : 1);
    past[near] = sign > 0 ? Math.max(line, past[near]) : Math.min(line, past[near]);
    double[] pressure = pressure(past);
    double moment = -sign * (pressure[1 + axis] - line * pressure[0]);
    for (int i = 0; i < studs.size(); i++) {
      moment += tension(i) * Math.max(0, sign * (studs.get(i)[axis] - line));
    }
    return Math.abs(moment);
  }

  private double strain(double x, double y) {
    return plane[0] + plane[1] * x + plane[2] * y;
  }

  private double[] pressure(double[] within) {
    double[][] sums = integrals(within, false);
    double[] pressure = new double[3];
    for (int i = 0; i < 9; i++) {
      pressure[i / 3] -= BED * sums[i / 3][i % 3] * plane[i % 3];
    }
    return pressure;
  }

  private double[][] integrals(double[] within, boolean whole) {
    double[][] sums = new double[3][3];
    // The strips run in the direction in which the strain changes most, and are exact along it.
    int along = Math.abs(plane[1]) > Math.abs(plane[2]) ? 0 : 1;
    int across = 1 - along;
    double width = (within[2 * across + 1] - within[2 * across]) / STRIPS;
    double slope = plane[1 + along];
    for (int strip = 0; strip < STRIPS && width > 0; strip++) {
      double u = within[2 * across] + (strip + 0.5) * width;
      double rest = plane[0] + plane[1 + across] * u;
      double low = within[2 * along];
      double high = within[2 * along + 1];
      if (!whole && slope > 0) {
        high = Math.min(high, -rest / slope);
      } else if (!whole && slope < 0) {
        low = Math.max(low, -rest / slope);
      } else if (!whole && rest >= 0) {
        high = low;
      }
      for (int point = -1; point <= 1 && high > low; point += 2) {
        double[] arm = {1, u, u};
        arm[1 + along] = (low + high + point * (high - low) / Math.sqrt(3)) / 2;
        add(sums, arm, width * (high - low) / 2);
      }
    }
    return sums;
  }

  private double[][] matrix(boolean whole) {
    double[][] matrix = integrals(bed, whole);
    for (int i = 0; i < 9; i++) {
      matrix[i / 3][i % 3] = BED * matrix[i / 3][i % 3] + (i % 4 == 0 ? (i == 0 ? 1e-6 : 1e-2) : 0);
    }
    for (double[] stud : studs) {
      if (whole || strain(stud[0], stud[1]) > 0) {
        add(matrix, new double[] {1, stud[0], stud[1]}, stiffness);
      }
    }
    return matrix;
  }

  private static void add(double[][] matrix, double[] arm, double weight) {
    for (int i = 0; i < 9; i++) {
      matrix[i / 3][i % 3] += weight * arm[i / 3] * arm[i % 3];
    }
  }

  private static double[] solve(double[][] matrix, double[] right) {
    double[] solution = new double[3];
    for (int column = 0; column < 3; column++) {
      double[][] swapped = {matrix[0].clone(), matrix[1].clone(), matrix[2].clone()};
      for (int row = 0; row < 3; row++) {
        swapped[row][column] = right[row];
      }
      solution[column] = determinant(swapped) / determinant(matrix);
    }
    return solution;
  }

  private static double determinant(double[][] m) {
    return m[0][0] * (m[1][1] * m[2][2] - m[1][2] * m[2][1])
        - m[0][1] * (m[1][0] * m[2][2] - m[1][2] * m[2][0])
        + m[0][2] * (m[1][0] * m[2][1] - m[1][1] * m[2][0]);
  }
}
