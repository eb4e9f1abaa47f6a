package fi.pykala.kinds.beam;

import fi.pykala.rulebook.lang.Mechanics;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The functions of a continuous beam and its arrangements of load. docs/rules.md explains each. */
public final class FrameMechanics implements Mechanics {
  /** Line loads are given for a metre, and places in millimetres. */
  private static final double METRE = 1000;

  public static Frame frame(
      double[] spans,
      OptionalDouble span,
      double left,
      double right,
      double bending,
      double shearing) {
    return new Frame(
        spans.length > 0 ? spans : span.stream().toArray(), left, right, bending, shearing);
  }

  public static Frame tapered(Frame frame, double corner, double full, double share) {
    return frame.tapered(corner, full, share);
  }

  public static double spanCount(Frame frame) {
    return frame.supports().length - 1.0;
  }

  public static double supportPlace(Frame frame, int support) {
    return frame.supports()[support];
  }

  /** The smallest ratio of a span to the one beside it, or 1. */
  public static double spanRatio(Frame frame) {
    double[] at = frame.supports();
    return IntStream.range(2, at.length)
        .mapToDouble(i -> (at[i] - at[i - 1]) / (at[i - 1] - at[i - 2]))
        .map(ratio -> Math.min(ratio, 1 / ratio))
        .reduce(1, Math::min);
  }

  /** From a stretch to the nearest support's line; negative if it reaches over one. */
  public static double toSupport(Frame frame, double from, double to) {
    return Arrays.stream(frame.supports()).map(x -> Math.max(x - to, from - x)).min().orElseThrow();
  }

  /** The loads of a load case. With terms, each has its own share of the even load. */
  public static Loading loading(
      Frame frame,
      double even,
      double[] shares,
      double[] places,
      double[] forces,
      double[] pointTerms,
      double[] starts,
      double[] ends,
      double[] sizes,
      double[] lineTerms) {
    Map<Integer, Loads> byTerm = new TreeMap<>();
    for (int term = shares.length == 0 ? -1 : 0; term < shares.length; term++) {
      byTerm.put(term, line(frame.start(), frame.end(), term < 0 ? even : shares[term]));
    }
    for (int i = 0; i < places.length; i++) {
      byTerm.merge(
          termOf(pointTerms[i]),
          new Loads(List.of(new Loads.Point(places[i], forces[i])), List.of()),
          Loads::plus);
    }
    for (int i = 0; i < starts.length; i++) {
      byTerm.merge(termOf(lineTerms[i]), line(starts[i], ends[i], sizes[i]), Loads::plus);
    }
    return new Loading(frame, byTerm);
  }

  private static Loads line(double from, double to, double size) {
    return new Loads(List.of(), List.of(new Loads.Line(from, to, size / METRE)));
  }

  private static int termOf(double number) {
    return Double.isNaN(number) ? -1 : (int) number - 1;
  }

  /** Each term's loads may lack a share of themselves in any bay. */
  public static Envelope arranged(Loading loading, double[] free) {
    return new Envelope(loading, term -> 1 - free[term], term -> 1);
  }

  /** The same at other factors than the terms have: each a first one, and a share of a second. */
  public static Envelope refactored(
      Envelope envelope, double[] factors, double[] first, double[] second, double share) {
    return envelope.times(term -> (first[term] + share * second[term]) / factors[term]);
  }

  /** The same, where each term that has a high factor takes that or its low one, bay by bay. */
  public static Envelope uneven(Envelope envelope, double[] factors, double[] low, double[] high) {
    return envelope.with(
        term -> high[term] > 0,
        term -> low[term] / factors[term],
        term -> high[term] / factors[term]);
  }

  public static LoadedBeam fully(Envelope envelope) {
    return envelope.full();
  }

  public static double loadSum(LoadedBeam beam) {
    return beam.loads().total();
  }

  public static double worstReaction(Envelope envelope, int support, double sense) {
    return envelope.reaction(support, sense);
  }

  public static double worstMoment(Envelope envelope, double from, double to, double sense) {
    return envelope.peakMoment(from, to, sense);
  }

  public static double worstDeflection(Envelope envelope, double from, double to, double sense) {
    return envelope.peak(Loading.Effect.DEFLECTION, from, to, sense);
  }

  public static double worstShear(Envelope envelope) {
    Frame frame = envelope.loading().frame();
    return Stream.of(Loading.Effect.SHEAR_BEFORE, Loading.Effect.SHEAR_AFTER)
        .flatMapToDouble(
            side ->
                DoubleStream.of(1, -1)
                    .map(sense -> envelope.peak(side, frame.start(), frame.end(), sense)))
        .reduce(0, Math::max);
  }

  public static Arrangements arrangements(
      Envelope envelope, double from, double to, double[] reaches) {
    return new Arrangements(envelope, from, to, term -> reaches[term] > 0);
  }

  public static double arrangementCount(Arrangements arrangements) {
    return arrangements.count();
  }

  public static LoadedBeam arrangement(Arrangements arrangements, int number) {
    return arrangements.get(number);
  }
}
