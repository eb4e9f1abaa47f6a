package fi.pykala.kinds.beam;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * The arrangements of a loading among which is the worst for any check of one stretch.
 *
 * <p>Such a check grows convexly with the loads, so it is worst at a corner of all that they can
 * be. The bays to the left reach the stretch only through the moment over one support, and so act
 * along one line with two ends; likewise those to the right. In the stretch's own bay each action
 * has its own choices, but even loads of one sign act alike, and go together.
 */
public final class Arrangements {
  private final Envelope envelope;
  private final List<LoadedBeam> beams = new ArrayList<>();

  /** Each choice's options, and each option's weight for some of the beams, by their indexes. */
  private final List<List<Map<Integer, Double>>> choices = new ArrayList<>();

  /** For a stretch that the loads of some terms may reach across from a support, and end at. */
  Arrangements(Envelope envelope, double from, double to, IntPredicate reaches) {
    this.envelope = envelope;
    Frame frame = envelope.loading().frame();
    List<Loading.Piece> pieces = envelope.loading().pieces();
    pieces.forEach(piece -> beams.add(piece.beam()));
    int bay =
        Math.min(
            frame.bayAt((from + to) / 2),
            frame.end() > frame.startOf(frame.bays() - 1) ? frame.bays() : frame.bays() - 2);
    boolean isSpan = bay > 0 && bay < frame.bays() - 1;
    List<Integer> left = new ArrayList<>();
    List<Integer> right = new ArrayList<>();
    Map<Object, List<Integer>> own = new LinkedHashMap<>();
    for (int i = 0; i < pieces.size(); i++) {
      Loading.Piece piece = pieces.get(i);
      if (envelope.weight(i, false) == envelope.weight(i, true)
          || piece.bay() < 0
          || (piece.bay() != bay && !isSpan)) {
        choices.add(List.of(Map.of(i, envelope.weight(i, true))));
      } else if (piece.bay() != bay) {
        (piece.bay() < bay ? left : right).add(i);
      } else {
        boolean partial = isSpan && from < to && reaches.test(piece.term());
        own.computeIfAbsent(List.of(partial, shapeOf(piece, i)), unused -> new ArrayList<>())
            .add(i);
      }
    }
    addSide(left, frame.startOf(bay));
    addSide(right, frame.startOf(bay + 1));
    for (List<Integer> alike : own.values()) {
      List<Map<Integer, Double>> options =
          new ArrayList<>(List.of(option(alike, piece -> true), option(alike, piece -> false)));
      if (isSpan && from < to && reaches.test(pieces.get(alike.get(0)).term())) {
        options.add(partial(alike, frame.startOf(bay), to));
        options.add(partial(alike, from, frame.startOf(bay + 1)));
      }
      choices.add(options);
    }
  }

  /** What a piece has in common with those that act alike: its one even load's place and sign. */
  private static Object shapeOf(Loading.Piece piece, int index) {
    Loads loads = piece.beam().loads();
    if (!loads.points().isEmpty() || loads.lines().size() != 1) {
      return index;
    }
    Loads.Line line = loads.lines().get(0);
    return new Loads.Line(line.from(), line.to(), Math.signum(line.size()));
  }

  private void addSide(List<Integer> pieces, double support) {
    if (!pieces.isEmpty()) {
      IntPredicate hogs = piece -> beams.get(piece).moment(support) < 0;
      choices.add(List.of(option(pieces, hogs), option(pieces, hogs.negate())));
    }
  }

  private Map<Integer, Double> option(List<Integer> pieces, IntPredicate isHigh) {
    Map<Integer, Double> weights = new HashMap<>();
    pieces.forEach(piece -> weights.put(piece, envelope.weight(piece, isHigh.test(piece))));
    return weights;
  }

  /** Some pieces at their high weights between two places, and at their low ones elsewhere. */
  private Map<Integer, Double> partial(List<Integer> pieces, double from, double to) {
    Loads extra = Loads.NONE;
    for (int piece : pieces) {
      Loads reached = beams.get(piece).loads().where(at -> at >= from && at <= to, from, to);
      extra =
          extra.plus(reached.times(envelope.weight(piece, true) - envelope.weight(piece, false)));
    }
    Map<Integer, Double> weights = option(pieces, piece -> false);
    weights.put(beams.size(), 1.0);
    beams.add(envelope.loading().frame().under(extra));
    return weights;
  }

  double count() {
    return choices.stream().mapToDouble(List::size).reduce(1, (one, other) -> one * other);
  }

  /** One of them, counted from 0. */
  LoadedBeam get(int number) {
    double[] weights = new double[beams.size()];
    int rest = number;
    for (List<Map<Integer, Double>> options : choices) {
      options.get(rest % options.size()).forEach((beam, weight) -> weights[beam] = weight);
      rest /= options.size();
    }
    return LoadedBeam.sum(envelope.loading().frame(), beams, weights);
  }
}
