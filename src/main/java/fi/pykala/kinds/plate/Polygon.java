package fi.pykala.kinds.plate;

import java.util.Arrays;

/** A convex polygon, anticlockwise. */
public final class Polygon {
  private final double[] corners;
  private final int length;

  private Polygon(double[] corners, int length) {
    this.corners = corners;
    this.length = length;
  }

  /** A rectangle about the origin. */
  static Polygon rectangle(double width, double height) {
    return rectangle(-width / 2, width / 2, -height / 2, height / 2);
  }

  /** A rectangle between two values of x and two of y, which is empty if they cross. */
  static Polygon rectangle(double left, double right, double bottom, double top) {
    int length = left < right && bottom < top ? 8 : 0;
    return new Polygon(new double[] {left, bottom, right, bottom, right, top, left, top}, length);
  }

  /** The side of the least square about the origin that holds it. */
  double size() {
    return 2 * Arrays.stream(corners, 0, length).map(Math::abs).max().orElse(0);
  }

  /** Its corners as x, y pairs. */
  double[] corners() {
    return Arrays.copyOf(corners, length);
  }

  /** The part where a + b·x + c·y is negative. */
  Polygon where(double a, double b, double c) {
    double[] kept = new double[length + 4];
    int size = 0;
    for (int i = 0; i < length; i += 2) {
      int next = (i + 2) % length;
      double here = a + b * corners[i] + c * corners[i + 1];
      double there = a + b * corners[next] + c * corners[next + 1];
      if (here < 0) {
        kept[size++] = corners[i];
        kept[size++] = corners[i + 1];
      }
      if ((here < 0) != (there < 0)) {
        double share = here / (here - there);
        kept[size++] = corners[i] + share * (corners[next] - corners[i]);
        kept[size++] = corners[i + 1] + share * (corners[next + 1] - corners[i + 1]);
      }
    }
    return new Polygon(kept, size);
  }

  /** The integrals over it of every product of two of 1, x and y, row by row. */
  double[] integrals() {
    double[] sums = new double[9];
    for (int i = 0; i < length; i += 2) {
      double x = corners[i];
      double y = corners[i + 1];
      double u = corners[(i + 2) % length];
      double v = corners[(i + 3) % length];
      double cross = x * v - u * y;
      sums[0] += cross / 2;
      sums[1] += cross * (x + u) / 6;
      sums[2] += cross * (y + v) / 6;
      sums[4] += cross * (x * x + x * u + u * u) / 12;
      sums[5] += cross * (2 * x * y + x * v + u * y + 2 * u * v) / 24;
      sums[8] += cross * (y * y + y * v + v * v) / 12;
    }
    sums[3] = sums[1];
    sums[6] = sums[2];
    sums[7] = sums[5];
    return sums;
  }
}
