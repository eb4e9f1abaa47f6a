package fi.pykala.kinds.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The loads of one load case on a frame, solved once for each action and bay. Effects add, so any
 * arrangement of them is a weighted sum of these pieces.
 */
public final class Loading {
  /** A peak between two of so many places in a bay is missed by about a ten-thousandth of it. */
  private static final int PLACES_A_BAY = 100;

  private final Frame frame;
  private final List<Piece> pieces = new ArrayList<>();
  private final Map<Effect, double[][]> effects = new EnumMap<>(Effect.class);
  private double @Nullable [] places;

  /**
   * One action's loads in one bay.
   *
   * @param term the action's place in its combination, or -1 in a load case that is given whole
   * @param bay the bay, or -1 for loads on a support's line
   */
  record Piece(int term, int bay, LoadedBeam beam) {}

  /** What is known at each of the places. */
  enum Effect {
    MOMENT,
    SHEAR_BEFORE,
    SHEAR_AFTER,
    DEFLECTION
  }

  /** A loading of each action's loads, by their terms. */
  Loading(Frame frame, Map<Integer, Loads> byTerm) {
    this.frame = frame;
    byTerm.forEach(
        (term, loads) -> {
          for (int bay = 0; bay < frame.bays(); bay++) {
            int own = bay;
            add(
                term,
                bay,
                loads.where(
                    at -> !isOnSupport(at) && frame.bayAt(at) == own,
                    frame.startOf(bay),
                    frame.startOf(bay + 1)));
          }
          add(term, -1, loads.where(this::isOnSupport, 0, 0));
        });
  }

  private boolean isOnSupport(double x) {
    return Arrays.binarySearch(frame.supports(), x + 0.0) >= 0;
  }

  private void add(int term, int bay, Loads loads) {
    if (!loads.isEmpty()) {
      pieces.add(new Piece(term, bay, frame.under(loads)));
    }
  }

  Frame frame() {
    return frame;
  }

  List<Piece> pieces() {
    return pieces;
  }

  /** The beam under each piece times its weight. */
  LoadedBeam weighted(double[] weights) {
    return LoadedBeam.sum(frame, pieces.stream().map(Piece::beam).toList(), weights);
  }

  /** The places at which effects are compared: many in each bay, and every break. */
  double[] places() {
    if (places == null) {
      DoubleStream even =
          IntStream.range(0, frame.bays() * PLACES_A_BAY)
              .mapToDouble(
                  i -> {
                    double from = frame.startOf(i / PLACES_A_BAY);
                    return from
                        + (frame.startOf(i / PLACES_A_BAY + 1) - from)
                            * (i % PLACES_A_BAY)
                            / PLACES_A_BAY;
                  });
      DoubleStream breaks = pieces.stream().flatMapToDouble(piece -> piece.beam().loads().places());
      places =
          Quadrature.within(
              DoubleStream.concat(even, DoubleStream.concat(breaks, frame.steps()))
                  .map(x -> x + 0.0),
              frame.start(),
              frame.end());
    }
    return places;
  }

  /** For each piece, an effect at each of the places. */
  double[][] of(Effect effect) {
    return effects.computeIfAbsent(
        effect,
        unused -> pieces.stream().map(piece -> of(effect, piece.beam())).toArray(double[][]::new));
  }

  private double[] of(Effect effect, LoadedBeam beam) {
    if (effect == Effect.DEFLECTION) {
      return frame.deflections(beam, places());
    }
    double[] at = places();
    double[] values = new double[at.length];
    for (int i = 0; i < at.length; i++) {
      values[i] =
          effect == Effect.MOMENT
              ? beam.moment(at[i])
              : beam.shear(at[i], effect == Effect.SHEAR_AFTER);
    }
    return values;
  }
}
