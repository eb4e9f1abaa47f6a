package fi.pykala.kinds.plate;

/**
 * A rigid plate on studs that only pull and a bed that only pushes. Its strain is a plane, found by
 * Newton's method on the potential energy, which is convex. The last iterate stands even if it is
 * not in equilibrium, so the caller must check that it is.
 */
public final class RigidPlate {
  private static final int ITERATIONS = 200;
  private static final int HALVINGS = 80;
  private static final double CONVERGED = 1e-12;

  /** The share of the load below which a stud's force is only rounding. */
  private static final double NOISE = 1e-8;

  private final Polygon outline;
  private final double size;
  private final Studs grid;
  private final double stud;
  private final double bed;
  private final double[] load;
  private final double[] plane;
  private final Polygon bearing;
  private final double[] pressure;
  private final Studs studs;

  /**
   * A plate that can bear within an outline, whose studs each have the stiffness E·A and whose bed
   * has the modulus E, under a pull and its moments along x and y.
   */
  RigidPlate(Studs grid, Polygon outline, double stud, double bed, double... load) {
    this.outline = outline;
    this.size = Math.max(1, outline.size());
    this.grid = grid;
    this.stud = stud;
    this.bed = bed;
    this.load = load.clone();
    plane = solved();
    bearing = outline.where(plane[0], plane[1], plane[2]);
    pressure = times(bearing.integrals(), plane, -bed);
    double[] forces = new double[grid.count()];
    for (int i = 0; i < forces.length; i++) {
      double force = stud * strain(plane, grid.position(i, 0), grid.position(i, 1));
      forces[i] = force > NOISE * norm(load) ? force : 0;
    }
    studs = grid.carrying(forces);
  }

  /** The studs with their tensions. */
  public Studs studs() {
    return studs;
  }

  /** The corners of the part that bears, as x, y pairs. */
  public double[] bearingZone() {
    return bearing() == 0 ? new double[0] : bearing.corners();
  }

  /** The force on the bed. */
  double bearing() {
    return pressure[0] > NOISE * norm(load) ? pressure[0] : 0;
  }

  /** The largest stress on the bed. */
  double peakStress() {
    double[] corners = bearingZone();
    double peak = 0;
    for (int i = 0; i < corners.length; i += 2) {
      peak = Math.max(peak, -bed * strain(plane, corners[i], corners[i + 1]));
    }
    return peak;
  }

  /** Between the resultants of the tension and of the bearing, or 0 without either. */
  double leverArm() {
    double pull = studs.force();
    return pull == 0 || bearing() == 0
        ? 0
        : Math.hypot(
            studs.moment(0) / pull - pressure[1] / pressure[0],
            studs.moment(1) / pull - pressure[2] / pressure[0]);
  }

  /** The moment that the studs and the bed give, with its lever arm along an axis. */
  double moment(int axis) {
    return studs.moment(axis) - pressure[1 + axis];
  }

  /**
   * The larger of the net moments about two lines across an axis, from all that lies beyond each.
   */
  double momentBeyond(int axis, double low, double high) {
    return Math.max(Math.abs(momentPast(axis, -1, -low)), Math.abs(momentPast(axis, 1, high)));
  }

  private double momentPast(int axis, int sign, double distance) {
    double[] beyond =
        times(
            bearing.where(distance, axis == 0 ? -sign : 0, axis == 1 ? -sign : 0).integrals(),
            plane,
            bed);
    double moment = sign * beyond[1 + axis] - distance * beyond[0];
    for (int i = 0; i < studs.count(); i++) {
      moment += studs.force(i) * Math.max(0, sign * studs.position(i, axis) - distance);
    }
    return moment;
  }

  private double[] solved() {
    if (norm(load) == 0) {
      return new double[3];
    }
    double[] now = divided(load, stiffness(outline, new double[] {1, 0, 0}));
    double[] stiffness = stiffness(now);
    for (int i = 0;
        i < ITERATIONS && norm(unbalanced(stiffness, now)) > CONVERGED * norm(load);
        i++) {
      double[] rest = unbalanced(stiffness, now);
      double[] step = divided(rest, stiffness);
      double before = energy(rest, now);
      double[] next = now;
      for (int halving = 0; halving < HALVINGS; halving++) {
        double share = Math.scalb(1.0, -halving);
        next =
            new double[] {
              now[0] + share * step[0], now[1] + share * step[1], now[2] + share * step[2]
            };
        stiffness = stiffness(next);
        if (energy(unbalanced(stiffness, next), next) <= before + CONVERGED * Math.abs(before)) {
          break;
        }
      }
      now = next;
    }
    return now;
  }

  private double[] stiffness(double[] strain) {
    return stiffness(outline.where(strain[0], strain[1], strain[2]), strain);
  }

  private double[] stiffness(Polygon pressed, double[] strain) {
    double[] matrix = pressed.integrals();
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] *= bed;
    }
    for (int i = 0; i < grid.count(); i++) {
      double[] arm = {1, grid.position(i, 0), grid.position(i, 1)};
      for (int j = 0; j < matrix.length && strain(strain, arm[1], arm[2]) > 0; j++) {
        matrix[j] += stud * arm[j / 3] * arm[j % 3];
      }
    }
    return matrix;
  }

  private double[] unbalanced(double[] stiffness, double[] strain) {
    double[] held = times(stiffness, strain, 1);
    return new double[] {load[0] - held[0], load[1] - held[1], load[2] - held[2]};
  }

  private double energy(double[] unbalanced, double[] strain) {
    return -(strain[0] * (load[0] + unbalanced[0])
            + strain[1] * (load[1] + unbalanced[1])
            + strain[2] * (load[2] + unbalanced[2]))
        / 2;
  }

  // Solves by elimination. A trace of stiffness is added, since a single row of studs has none
  // against tilting.
  private double[] divided(double[] force, double[] matrix) {
    double trace = NOISE * stud;
    double first = matrix[0] + trace;
    double p = matrix[1] / first;
    double q = matrix[2] / first;
    double second = matrix[4] + trace * size * size - p * matrix[1];
    double mixed = matrix[5] - p * matrix[2];
    double third = matrix[8] + trace * size * size - q * matrix[2] - mixed * mixed / second;
    double c = (force[2] - q * force[0] - mixed / second * (force[1] - p * force[0])) / third;
    double b = (force[1] - p * force[0] - mixed * c) / second;
    return new double[] {force[0] / first - p * b - q * c, b, c};
  }

  private double norm(double[] force) {
    return Math.abs(force[0]) + (Math.abs(force[1]) + Math.abs(force[2])) / size;
  }

  private static double strain(double[] plane, double x, double y) {
    return plane[0] + plane[1] * x + plane[2] * y;
  }

  private static double[] times(double[] matrix, double[] vector, double factor) {
    double[] product = new double[3];
    for (int i = 0; i < matrix.length; i++) {
      product[i / 3] += factor * matrix[i] * vector[i % 3];
    }
    return product;
  }
}
