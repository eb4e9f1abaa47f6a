package fi.pykala.separate;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A beam on point supports by the stiffness method, with shear deformation. It has an element for
 * every 100 mm, so supports and loads stand at whole hundreds. Units are N and mm.
 */
final class Elements {
  static final int STEP = 100;

  private final int count;
  private final int[] supports;
  private final double[][] element;
  private final double[][] band;

  /** The supports are given by their nodes. */
  Elements(int count, int[] supports, double bending, double shearing) {
    this.count = count;
    this.supports = supports;
    double l = STEP;
    double soft = 12 * bending / (shearing * l * l);
    double k = bending / (l * l * l * (1 + soft));
    element =
        new double[][] {
          {12 * k, 6 * l * k, -12 * k, 6 * l * k},
          {6 * l * k, (4 + soft) * l * l * k, -6 * l * k, (2 - soft) * l * l * k},
          {-12 * k, -6 * l * k, 12 * k, -6 * l * k},
          {6 * l * k, (2 - soft) * l * l * k, -6 * l * k, (4 + soft) * l * l * k}
        };
    band = new double[2 * count + 2][2 * count + 2];
    for (int each = 0; each < count; each++) {
      for (int i = 0; i < 16; i++) {
        band[2 * each + i / 4][2 * each + i % 4] += element[i / 4][i % 4];
      }
    }
    for (int support : supports) {
      band[2 * support][2 * support] *= 1e12;
    }
    for (int i = 0; i < band.length; i++) {
      for (int row = i + 1; row < Math.min(band.length, i + 4); row++) {
        band[row][i] /= band[i][i];
        for (int column = i + 1; column < Math.min(band.length, i + 4); column++) {
          band[row][column] -= band[row][i] * band[i][column];
        }
      }
    }
  }

  /**
   * The deflection and the sagging moment at each node, the shear at both ends of each element, and
   * the reactions.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Solved(double[] deflections, double[] moments, double[] shears, double[] reactions) {}

  /** Under a line load on each element and a force at each node, downward. */
  Solved under(double[] lines, double[] forces) {
    double[] fixed = {STEP / 2.0, STEP * STEP / 12.0, STEP / 2.0, -STEP * STEP / 12.0};
    double[] moved = new double[band.length];
    for (int i = 0; i < 4 * count; i++) {
      moved[2 * (i / 4) + i % 4] += lines[i / 4] * fixed[i % 4];
    }
    for (int i = 0; i < moved.length; i++) {
      moved[i] += i % 2 == 0 ? forces[i / 2] : 0;
      for (int column = Math.max(0, i - 3); column < i; column++) {
        moved[i] -= band[i][column] * moved[column];
      }
    }
    for (int i = moved.length - 1; i >= 0; i--) {
      for (int column = i + 1; column < Math.min(moved.length, i + 4); column++) {
        moved[i] -= band[i][column] * moved[column];
      }
      moved[i] /= band[i][i];
    }
    double[] moments = new double[count + 1];
    double[] shears = new double[2 * count];
    double[] held = forces.clone();
    for (int each = 0; each < count; each++) {
      double[] ends = new double[4];
      for (int i = 0; i < 16; i++) {
        ends[i / 4] +=
            element[i / 4][i % 4] * moved[2 * each + i % 4] - lines[each] * fixed[i / 4] / 4;
      }
      moments[each] = ends[1];
      shears[2 * each] = -ends[0];
      shears[2 * each + 1] = ends[2];
      held[each] -= ends[0];
      held[each + 1] -= ends[2];
    }
    return new Solved(
        IntStream.rangeClosed(0, count).mapToDouble(node -> moved[2 * node]).toArray(),
        moments,
        shears,
        Arrays.stream(supports).mapToDouble(node -> held[node]).toArray());
  }
}
