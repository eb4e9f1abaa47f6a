package fi.pykala.kinds.plate;

import fi.pykala.rulebook.lang.Mechanics;
import java.util.OptionalDouble;

/**
 * The functions of studs, and of a rigid plate that stands on them. docs/rules.md explains each.
 */
public final class PlateMechanics implements Mechanics {
  private static final int MOST_STUDS = 400;

  public static Studs grid(
      double rowsL,
      double rowsB,
      double spacingL,
      double spacingB,
      OptionalDouble toL1,
      OptionalDouble toL2,
      OptionalDouble toB1,
      OptionalDouble toB2) {
    if (rowsL < 1 || rowsB < 1 || rowsL * rowsB > MOST_STUDS) {
      throw new ArithmeticException(rowsL + " × " + rowsB);
    }
    return Studs.grid(
        (int) rowsL,
        (int) rowsB,
        spacingL,
        spacingB,
        toL1.orElse(Double.NaN),
        toL2.orElse(Double.NaN),
        toB1.orElse(Double.NaN),
        toB2.orElse(Double.NaN));
  }

  public static double count(Studs studs) {
    return studs.count();
  }

  public static double position(Studs studs, int stud, int axis) {
    return studs.position(stud, axis);
  }

  public static double polar(Studs studs) {
    return studs.polar();
  }

  public static Studs only(Studs studs, int stud) {
    return studs.where(i -> i == stud);
  }

  public static Studs row(Studs studs, int side) {
    return studs.row(side);
  }

  public static Studs middle(Studs studs, int axis) {
    return studs.middle(axis);
  }

  public static double distance(Studs studs, int side) {
    return studs.distance(side);
  }

  public static double spread(Studs studs, int axis) {
    return studs.spread(axis);
  }

  public static double force(Studs studs) {
    return studs.force();
  }

  public static double shear(Studs studs, double alongL, double alongB, double twist) {
    return studs.shear(alongL, alongB, twist);
  }

  public static double eccentricity(Studs studs, int axis) {
    return studs.eccentricity(axis);
  }

  public static double area(Studs studs, double reach) {
    return studs.area(reach);
  }

  public static double ownArea(Studs studs, int stud, double reach) {
    return studs.ownArea(stud, reach);
  }

  public static Polygon bed(double fromX, double toX, double fromY, double toY) {
    return Polygon.rectangle(fromX, toX, fromY, toY);
  }

  public static RigidPlate plateOn(
      Studs studs,
      Polygon bed,
      double studStiffness,
      double bedModulus,
      double pull,
      double momentL,
      double momentB) {
    return new RigidPlate(studs, bed, studStiffness, bedModulus, pull, momentL, momentB);
  }

  public static RigidPlate rigidPlate(
      Studs studs,
      double length,
      double width,
      double studStiffness,
      double bedModulus,
      double pull,
      double momentL,
      double momentB) {
    return plateOn(
        studs, Polygon.rectangle(length, width), studStiffness, bedModulus, pull, momentL, momentB);
  }

  public static Studs loaded(RigidPlate plate, Studs some) {
    return plate.studs().among(some);
  }

  public static double tension(RigidPlate plate, int stud) {
    return plate.studs().force(stud);
  }

  public static Studs pulled(RigidPlate plate) {
    return plate.studs().where(i -> plate.studs().force(i) > 0);
  }

  public static double bearing(RigidPlate plate) {
    return plate.bearing();
  }

  public static double peakStress(RigidPlate plate) {
    return plate.peakStress();
  }

  public static double leverArm(RigidPlate plate) {
    return plate.leverArm();
  }

  public static double moment(RigidPlate plate, int axis) {
    return plate.moment(axis);
  }

  public static double momentBeyond(RigidPlate plate, int axis, double distance) {
    return plate.momentBeyond(axis, -distance, distance);
  }

  public static double momentOutside(RigidPlate plate, int axis, double from, double to) {
    return plate.momentBeyond(axis, from, to);
  }
}
