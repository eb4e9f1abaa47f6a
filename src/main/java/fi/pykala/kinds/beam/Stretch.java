package fi.pykala.kinds.beam;

import java.util.function.DoubleUnaryOperator;

/** A stretch of a beam along which its depth varies, such as a taper or the chord over a hole. */
public final class Stretch {
  private static final int SAMPLES = 16;
  private static final int NARROWINGS = 45;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final LoadedBeam beam;
  private final double[] breaks;
  private final DoubleUnaryOperator depth;

  /** A place, the depth there, and the size of a shear or a moment there. */
  public record Section(double place, double depth, double action) {
    private double severity(double power) {
      return action / Math.pow(depth, power);
    }
  }

  private Stretch(LoadedBeam beam, double from, double to, DoubleUnaryOperator depth) {
    this.beam = beam;
    this.breaks = beam.breaks(Math.min(from, to), Math.max(from, to));
    this.depth = depth;
  }

  /** A stretch whose depth changes evenly. */
  static Stretch taper(LoadedBeam beam, double from, double to, double first, double last) {
    double slope = from == to ? 0 : (last - first) / (to - from);
    return new Stretch(beam, from, to, x -> first + slope * (x - from));
  }

  /**
   * The chord over an opening, fixed at both ends, under the loads that stand on it. It deepens
   * toward its ends along the opening's rounded corners.
   */
  static Stretch chord(LoadedBeam beam, double from, double to, double least, double radius) {
    return new Stretch(
        beam.fixedBetween(from, to),
        from,
        to,
        x -> {
          double into = Math.max(0, radius - Math.max(0, Math.min(x - from, to - x)));
          return least + radius - Math.sqrt(radius * radius - into * into);
        });
  }

  /** Where the shear is largest for its depth. */
  Section shearPeak() {
    Section peak = new Section(breaks[0], depth.applyAsDouble(breaks[0]), 0);
    for (int i = 0; i + 1 < breaks.length; i++) {
      double end = breaks[i + 1];
      peak = worse(peak, peak(breaks[i], end, x -> Math.abs(beam.shear(x, x < end)), 1), 1);
    }
    return peak;
  }

  /**
   * Where the moment is largest for a power of its depth. The sense 1 takes only sagging, -1 only
   * hogging, and 0 both.
   */
  Section momentPeak(double power, double sense) {
    DoubleUnaryOperator size =
        x -> sense == 0 ? Math.abs(beam.moment(x)) : Math.max(0, sense * beam.moment(x));
    Section peak = new Section(breaks[0], depth.applyAsDouble(breaks[0]), 0);
    for (int i = 0; i + 1 < breaks.length; i++) {
      peak = worse(peak, peak(breaks[i], breaks[i + 1], size, power), power);
    }
    return peak;
  }

  // Between two point loads the action is smooth: the best of some samples is narrowed down.
  private Section peak(double from, double to, DoubleUnaryOperator action, double power) {
    Section best = at(from, action);
    double step = (to - from) / SAMPLES;
    for (int i = 1; i <= SAMPLES; i++) {
      best = worse(best, at(i == SAMPLES ? to : from + i * step, action), power);
    }
    double low = Math.max(from, best.place() - step);
    double high = Math.min(to, best.place() + step);
    for (int i = 0; i < NARROWINGS && best.action() > 0; i++) {
      Section left = at(high - GOLDEN * (high - low), action);
      Section right = at(low + GOLDEN * (high - low), action);
      if (left.severity(power) < right.severity(power)) {
        low = left.place();
      } else {
        high = right.place();
      }
    }
    return worse(best, at((low + high) / 2, action), power);
  }

  private Section at(double place, DoubleUnaryOperator action) {
    return new Section(place, depth.applyAsDouble(place), action.applyAsDouble(place));
  }

  private static Section worse(Section first, Section second, double power) {
    return second.severity(power) > first.severity(power) ? second : first;
  }
}
