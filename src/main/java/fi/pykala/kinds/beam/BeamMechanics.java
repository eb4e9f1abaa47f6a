package fi.pykala.kinds.beam;

import fi.pykala.rulebook.lang.Mechanics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The functions of a beam whose loads are known. docs/rules.md explains each. */
public final class BeamMechanics implements Mechanics {
  public static LoadedBeam simpleBeam(double span, double even, double[] places, double[] forces) {
    List<Loads.Point> points =
        IntStream.range(0, places.length)
            .mapToObj(i -> new Loads.Point(places[i], forces[i]))
            .toList();
    return LoadedBeam.between(
        0, span, new Loads(points, List.of(new Loads.Line(0, span, even))), 0, 0);
  }

  public static LoadedBeam evenShear(double shear, double moment) {
    return new LoadedBeam(
        0, Double.POSITIVE_INFINITY, Loads.NONE, new double[] {0}, new double[] {shear}, moment);
  }

  public static double reaction(LoadedBeam beam, int end) {
    return beam.reaction(end);
  }

  public static double loadAt(LoadedBeam beam, double x) {
    return beam.loadAt(x);
  }

  public static double momentAt(LoadedBeam beam, double x) {
    return beam.moment(x);
  }

  public static double largestMoment(LoadedBeam beam, double from, double to) {
    return beam.largestMoment(from, to);
  }

  public static double largestShear(LoadedBeam beam, double from, double to) {
    return beam.largestShear(from, to);
  }

  public static double peakShear(LoadedBeam beam, double from, double to, double sense) {
    return beam.peakShear(from, to, sense);
  }

  public static Stretch taper(
      LoadedBeam beam, double from, double to, double firstDepth, double lastDepth) {
    return Stretch.taper(beam, from, to, firstDepth, lastDepth);
  }

  public static Stretch chord(
      LoadedBeam beam, double from, double to, double leastDepth, double radius) {
    return Stretch.chord(beam, from, to, leastDepth, radius);
  }

  public static Stretch.Section mostSheared(Stretch stretch) {
    return stretch.shearPeak();
  }

  public static Stretch.Section mostBent(Stretch stretch, double power, double sense) {
    return stretch.momentPeak(power, sense);
  }

  public static double place(Stretch.Section section) {
    return section.place();
  }

  public static double depth(Stretch.Section section) {
    return section.depth();
  }

  public static double action(Stretch.Section section) {
    return section.action();
  }

  // From one interval of a line to the nearest other; negative if they overlap. Each has a centre,
  // and the larger of two lengths.
  public static double clearGap(int own, double[] centres, double[] lengths, double[] others) {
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
