package fi.pykala.kinds.plate;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Points on a plane, each with a force, and the edges of the body that they stand in. Axis 0 is x
 * and 1 is y. Sides 0 and 1 are at the low and the high end of x, and 2 and 3 of y.
 */
public final class Studs {
  private final double[][] points;
  private final double[] forces;
  private final double[] edges;

  private Studs(double[][] points, double[] forces, double[] edges) {
    this.points = points;
    this.forces = forces;
    this.edges = edges;
  }

  /**
   * A grid about the origin, numbered along x first. Each distance is from its outer row to a side,
   * or NaN where there is no side.
   */
  public static Studs grid(
      int columns, int rows, double width, double height, double... distances) {
    double[][] points = new double[2][columns * rows];
    for (int i = 0; i < columns * rows; i++) {
      int row = i / columns;
      points[0][i] = columns == 1 ? 0 : width * (i % columns / (columns - 1.0) - 0.5);
      points[1][i] = rows == 1 ? 0 : height * (row / (rows - 1.0) - 0.5);
    }
    return new Studs(
        points,
        new double[columns * rows],
        new double[] {
          -width / 2 - distances[0],
          width / 2 + distances[1],
          -height / 2 - distances[2],
          height / 2 + distances[3]
        });
  }

  public int count() {
    return forces.length;
  }

  /** A coordinate of one stud. */
  public double position(int stud, int axis) {
    return points[axis][stud];
  }

  /** One stud's force. */
  public double force(int stud) {
    return forces[stud];
  }

  /** The sum of the forces. */
  public double force() {
    double sum = 0;
    for (double force : forces) {
      sum += force;
    }
    return sum;
  }

  /** The coordinate of a side, or NaN. */
  public double edge(int side) {
    return edges[side];
  }

  /** The same studs with other forces. */
  Studs carrying(double[] others) {
    return new Studs(points, others, edges);
  }

  /** Some of them. */
  public Studs where(IntPredicate kept) {
    int size = 0;
    double[][] own = new double[3][count()];
    for (int i = 0; i < count(); i++) {
      if (kept.test(i)) {
        own[0][size] = points[0][i];
        own[1][size] = points[1][i];
        own[2][size++] = forces[i];
      }
    }
    return new Studs(
        new double[][] {Arrays.copyOf(own[0], size), Arrays.copyOf(own[1], size)},
        Arrays.copyOf(own[2], size),
        edges);
  }

  /** Those nearest to a side. */
  public Studs row(int side) {
    double outermost = outermost(side);
    return where(i -> points[side / 2][i] == outermost);
  }

  /** Those that lie midway along an axis. */
  Studs middle(int axis) {
    return where(i -> points[axis][i] == 0);
  }

  /** Those that stand where some others do. */
  Studs among(Studs others) {
    return where(
        i -> {
          for (int j = 0; j < others.count(); j++) {
            if (others.points[0][j] == points[0][i] && others.points[1][j] == points[1][i]) {
              return true;
            }
          }
          return false;
        });
  }

  /** The size of the resultant shear, where each has the same share and a turn about the origin. */
  double shear(double alongX, double alongY, double turn) {
    double x = 0;
    double y = 0;
    for (int i = 0; i < count(); i++) {
      x += alongX - turn * points[1][i];
      y += alongY + turn * points[0][i];
    }
    return Math.hypot(x, y);
  }

  /** From the nearest stud to a side, or NaN. */
  public double distance(int side) {
    return Math.abs(edges[side] - outermost(side));
  }

  /** Between the outer studs, along an axis. */
  public double spread(int axis) {
    return outermost(2 * axis + 1) - outermost(2 * axis);
  }

  /** The sum of the squares of the distances from the origin. */
  double polar() {
    double sum = 0;
    for (int i = 0; i < count(); i++) {
      sum += points[0][i] * points[0][i] + points[1][i] * points[1][i];
    }
    return sum;
  }

  /** The forces' moment about the origin, with its lever arm along an axis. */
  double moment(int axis) {
    double sum = 0;
    for (int i = 0; i < count(); i++) {
      sum += forces[i] * points[axis][i];
    }
    return sum;
  }

  /** From the studs' centroid to the resultant of their forces, along an axis. */
  double eccentricity(int axis) {
    double centroid = 0;
    for (double coordinate : points[axis]) {
      centroid += coordinate / count();
    }
    return force() == 0 ? 0 : Math.abs(moment(axis) / force() - centroid);
  }

  /**
   * The square that reaches so far each way from one stud, cut at the sides: its low and high x,
   * and then y.
   */
  public double[] square(int stud, double reach) {
    double[] square = new double[4];
    for (int side = 0; side < 4; side++) {
      double at = points[side / 2][stud];
      double room = Math.abs(edges[side] - at);
      square[side] = at + (side % 2 == 0 ? -1 : 1) * (room < reach ? room : reach);
    }
    return square;
  }

  /**
   * The area of the union of every stud's square. It is summed over the strips between their sides.
   */
  double area(double reach) {
    double[][] squares = new double[count()][];
    double[] cuts = new double[2 * count()];
    for (int i = 0; i < count(); i++) {
      squares[i] = square(i, reach);
      System.arraycopy(squares[i], 0, cuts, 2 * i, 2);
    }
    Arrays.sort(cuts);
    double area = 0;
    for (int cut = 1; cut < cuts.length; cut++) {
      // The studs are in rising order of y.
      double covered = Double.NEGATIVE_INFINITY;
      for (double[] square : squares) {
        if (square[0] <= cuts[cut - 1] && square[1] >= cuts[cut]) {
          area += (cuts[cut] - cuts[cut - 1]) * (square[3] - Math.max(covered, square[2]));
          covered = square[3];
        }
      }
    }
    return area;
  }

  /** The area of one stud's square, cut also halfway to each of its neighbours. */
  double ownArea(int stud, double reach) {
    double[] square = square(stud, reach);
    for (int axis = 0; axis < 2; axis++) {
      double own = points[axis][stud];
      for (double other : points[axis]) {
        square[2 * axis] =
            other < own ? Math.max(square[2 * axis], (own + other) / 2) : square[2 * axis];
        square[2 * axis + 1] =
            other > own ? Math.min(square[2 * axis + 1], (own + other) / 2) : square[2 * axis + 1];
      }
    }
    return (square[1] - square[0]) * (square[3] - square[2]);
  }

  private double outermost(int side) {
    double outermost = Double.NaN;
    for (double at : points[side / 2]) {
      outermost =
          Double.isNaN(outermost) || (side % 2 == 0 ? at < outermost : at > outermost)
              ? at
              : outermost;
    }
    return outermost;
  }
}
