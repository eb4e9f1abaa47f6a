package fi.pykala.mechanics;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A function of mechanics that a formula may call. docs/rules.md lists them. Studs, axes, sides and
 * ends count from 1.
 *
 * @param name its name in formulas
 * @param takes a letter for each argument: n for a number, o for one that may be missing, and b for
 *     a body
 * @param work gives a number or a body, from the bodies and from the numbers among the arguments
 */
public record Solver(String name, String takes, BiFunction<Object[], double[], Object> work) {
  private static final int MOST_STUDS = 400;

  /** Every function. */
  public static final List<Solver> ALL =
      Stream.of(ofStuds(), ofPlates(), ofBeams(), ofColumns()).flatMap(List::stream).toList();

  private static List<Solver> ofStuds() {
    return List.of(
        new Solver("grid", "nnnnoooo", (none, n) -> grid(n)),
        on(Studs.class, "count", "", (studs, n) -> (double) studs.count()),
        on(Studs.class, "position", "nn", (studs, n) -> studs.position(index(n[0]), index(n[1]))),
        on(Studs.class, "polar", "", (studs, n) -> studs.polar()),
        on(Studs.class, "only", "n", (studs, n) -> studs.where(i -> i == index(n[0]))),
        on(Studs.class, "row", "n", (studs, n) -> studs.row(index(n[0]))),
        on(Studs.class, "middle", "n", (studs, n) -> studs.middle(index(n[0]))),
        on(Studs.class, "distance", "n", (studs, n) -> studs.distance(index(n[0]))),
        on(Studs.class, "spread", "n", (studs, n) -> studs.spread(index(n[0]))),
        on(Studs.class, "force", "", (studs, n) -> studs.force()),
        on(Studs.class, "shear", "nnn", (studs, n) -> studs.shear(n[0], n[1], n[2])),
        on(Studs.class, "eccentricity", "n", (studs, n) -> studs.eccentricity(index(n[0]))),
        on(Studs.class, "area", "n", (studs, n) -> studs.area(n[0])),
        on(Studs.class, "own_area", "nn", (studs, n) -> studs.ownArea(index(n[0]), n[1])));
  }

  private static List<Solver> ofPlates() {
    return List.of(
        on(
            Studs.class,
            "rigid_plate",
            "nnnnnnn",
            (studs, n) ->
                new RigidPlate(studs, Polygon.rectangle(n[0], n[1]), n[2], n[3], n[4], n[5], n[6])),
        new Solver("bed", "nnnn", (none, n) -> Polygon.rectangle(n[0], n[1], n[2], n[3])),
        new Solver(
            "plate_on",
            "bbnnnnn",
            (bodies, n) ->
                new RigidPlate(
                    (Studs) bodies[0], (Polygon) bodies[1], n[0], n[1], n[2], n[3], n[4])),
        new Solver(
            "loaded",
            "bb",
            (bodies, n) -> ((RigidPlate) bodies[0]).studs().among((Studs) bodies[1])),
        on(RigidPlate.class, "tension", "n", (plate, n) -> plate.studs().force(index(n[0]))),
        on(
            RigidPlate.class,
            "pulled",
            "",
            (plate, n) -> plate.studs().where(i -> plate.studs().force(i) > 0)),
        on(RigidPlate.class, "bearing", "", (plate, n) -> plate.bearing()),
        on(RigidPlate.class, "peak_stress", "", (plate, n) -> plate.peakStress()),
        on(RigidPlate.class, "lever_arm", "", (plate, n) -> plate.leverArm()),
        on(RigidPlate.class, "moment", "n", (plate, n) -> plate.moment(index(n[0]))),
        on(
            RigidPlate.class,
            "moment_beyond",
            "nn",
            (plate, n) -> plate.momentBeyond(index(n[0]), -n[1], n[1])),
        on(
            RigidPlate.class,
            "moment_outside",
            "nnn",
            (plate, n) -> plate.momentBeyond(index(n[0]), n[1], n[2])));
  }

  private static List<Solver> ofBeams() {
    return List.of(
        new Solver(
            "simple_beam",
            "nnbb",
            (lists, n) -> new SimpleBeam(n[0], n[1], (double[]) lists[0], (double[]) lists[1])),
        new Solver("even_shear", "nn", (none, n) -> SimpleBeam.evenlySheared(n[0], n[1])),
        on(SimpleBeam.class, "reaction", "n", (beam, n) -> beam.reaction(index(n[0]))),
        on(SimpleBeam.class, "load_at", "n", (beam, n) -> beam.loadAt(n[0])),
        on(SimpleBeam.class, "moment_at", "n", (beam, n) -> beam.moment(n[0])),
        on(SimpleBeam.class, "largest_moment", "nn", (beam, n) -> beam.largestMoment(n[0], n[1])),
        on(SimpleBeam.class, "largest_shear", "nn", (beam, n) -> beam.largestShear(n[0], n[1])),
        on(SimpleBeam.class, "peak_shear", "nnn", (beam, n) -> beam.peakShear(n[0], n[1], n[2])),
        on(
            SimpleBeam.class,
            "taper",
            "nnnn",
            (beam, n) -> Stretch.taper(beam, n[0], n[1], n[2], n[3])),
        on(
            SimpleBeam.class,
            "chord",
            "nnnn",
            (beam, n) -> Stretch.chord(beam, n[0], n[1], n[2], n[3])),
        on(Stretch.class, "most_sheared", "", (stretch, n) -> stretch.shearPeak()),
        on(Stretch.class, "most_bent", "nn", (stretch, n) -> stretch.momentPeak(n[0], n[1])),
        on(Stretch.Section.class, "place", "", (section, n) -> section.place()),
        on(Stretch.Section.class, "depth", "", (section, n) -> section.depth()),
        on(Stretch.Section.class, "action", "", (section, n) -> section.action()));
  }

  private static List<Solver> ofColumns() {
    return List.of(
        on(double[].class, "total", "", (list, n) -> Arrays.stream(list).sum()),
        on(
            double[].class,
            "largest",
            "",
            (list, n) -> Arrays.stream(list).max().orElse(Double.NaN)),
        on(
            double[].class,
            "blanks",
            "",
            (list, n) -> (double) Arrays.stream(list).filter(Double::isNaN).count()),
        new Solver(
            "clear_gap",
            "nbbb",
            (lists, n) ->
                clearGap(
                    index(n[0]), (double[]) lists[0], (double[]) lists[1], (double[]) lists[2])));
  }

  private static <T> Solver on(
      Class<T> type, String name, String numbers, BiFunction<T, double[], Object> work) {
    return new Solver(name, "b" + numbers, (bodies, n) -> work.apply(type.cast(bodies[0]), n));
  }

  private static int index(double number) {
    if (number != Math.rint(number)) {
      throw new IndexOutOfBoundsException(Double.toString(number));
    }
    return (int) number - 1;
  }

  private static Studs grid(double[] n) {
    if (n[0] < 1 || n[1] < 1 || n[0] * n[1] > MOST_STUDS) {
      throw new ArithmeticException(n[0] + " × " + n[1]);
    }
    return Studs.grid((int) n[0], (int) n[1], n[2], n[3], n[4], n[5], n[6], n[7]);
  }

  // From one interval of a line to the nearest other; negative if they overlap. Each has a centre,
  // and the larger of two lengths.
  private static double clearGap(int own, double[] centres, double[] lengths, double[] others) {
    IntToDoubleFunction half =
        i ->
            Math.max(
                    Double.isNaN(lengths[i]) ? 0 : lengths[i],
                    Double.isNaN(others[i]) ? 0 : others[i])
                / 2;
    return IntStream.range(0, centres.length)
        .filter(i -> i != own)
        .mapToDouble(
            i ->
                Math.abs(centres[i] - centres[own])
                    - half.applyAsDouble(i)
                    - half.applyAsDouble(own))
        .min()
        .orElse(Double.NaN);
  }
}
