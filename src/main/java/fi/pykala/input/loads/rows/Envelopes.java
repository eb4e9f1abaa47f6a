package fi.pykala.input.loads.rows;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.input.DetailCase;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Kind;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Envelopes whose Max and Min rows hold the extremes of each column alone. The worst of each may
 * act together, so that mix becomes a load case of its own.
 */
public final class Envelopes {
  /** The most forces whose ends are mixed in every way. */
  private static final int MOST_MIXED = 6;

  private final Map<List<String>, Envelope> envelopes = new LinkedHashMap<>();

  /** One detail's envelope so far. It is doubtful while all of its rows are. */
  private static final class Envelope {
    final DetailCase detail;
    final String id;
    final Place place;
    final double[] highs;
    final double[] lows;
    final Set<Boolean> ends = new HashSet<>();
    boolean isDoubtful = true;

    Envelope(DetailCase detail, String id, Place place, double[] inputs) {
      this.detail = detail;
      this.id = id;
      this.place = place;
      highs = inputs.clone();
      lows = inputs.clone();
    }
  }

  /** Takes one end of a detail's envelope, from a row at some place. */
  public void add(
      DetailCase detail, String id, boolean isMax, double[] inputs, boolean isDoubtful, Place row) {
    Envelope envelope =
        envelopes.computeIfAbsent(
            List.of(detail.id(), id.toLowerCase(Locale.ROOT)),
            unused -> new Envelope(detail, id, row, inputs));
    envelope.ends.add(isMax);
    envelope.isDoubtful &= isDoubtful;
    // An input that only one row gives stands as it is given.
    for (int i = 0; i < inputs.length; i++) {
      envelope.highs[i] =
          inputs[i] > envelope.highs[i] || Double.isNaN(envelope.highs[i])
              ? inputs[i]
              : envelope.highs[i];
      envelope.lows[i] =
          inputs[i] < envelope.lows[i] || Double.isNaN(envelope.lows[i])
              ? inputs[i]
              : envelope.lows[i];
    }
  }

  /** Adds the mixes to their details, and tells of envelopes that lack an end. */
  List<Text> settle(Destinations destinations) {
    Set<String> halves = new LinkedHashSet<>();
    for (Envelope envelope : envelopes.values()) {
      if (envelope.ends.size() > 1) {
        mixes(envelope)
            .forEach(
                (name, inputs) ->
                    destinations.add(
                        envelope.detail,
                        (envelope.id + " worst mix" + name).strip(),
                        inputs,
                        envelope.isDoubtful,
                        envelope.place.atLine(0),
                        envelope.place.line()));
      } else if (!envelope.isDoubtful) {
        halves.add(envelope.id);
      }
    }
    return halves.isEmpty()
        ? List.of()
        : List.of(Text.of("loads.halfEnvelope", Ledger.list(halves, 12)));
  }

  /** The mixes, by what their ids end in. */
  private static Map<String, double[]> mixes(Envelope envelope) {
    Kind kind = envelope.detail.rules().kind();
    if (!kind.support().isEmpty() && !kind.signed()) {
      return byMagnitude(envelope, kind.support());
    }
    // Where signs matter, either end of each column may be the worse, so every mix of ends is
    // tried.
    int[] differing =
        IntStream.range(0, envelope.highs.length)
            .filter(i -> envelope.highs[i] > envelope.lows[i])
            .toArray();
    if (differing.length > MOST_MIXED) {
      throw new Destinations.Overflow(
          new Refusal(envelope.place, "loads.wideEnvelope", envelope.id));
    }
    Map<String, double[]> mixes = new LinkedHashMap<>();
    for (int mix = 0; mix < 1 << differing.length; mix++) {
      double[] inputs = envelope.highs.clone();
      for (int i = 0; i < differing.length; i++) {
        if ((mix >> (differing.length - 1 - i) & 1) == 1) {
          inputs[differing[i]] = envelope.lows[differing[i]];
        }
      }
      mixes.put(differing.length == 0 ? "" : " " + (mix + 1), inputs);
    }
    return mixes;
  }

  // The largest of everything acts with the largest pull, and its moments with the largest push.
  private static Map<String, double[]> byMagnitude(
      Envelope envelope, Map<String, Kind.Component> support) {
    List<Field> fields = envelope.detail.rules().fields(true);
    double[] pulled = new double[fields.size()];
    double[] pushed = new double[fields.size()];
    boolean isPushed = false;
    boolean isBent = false;
    for (int i = 0; i < pulled.length; i++) {
      Kind.Component component = support.get(fields.get(i).path());
      double larger = envelope.highs[i] >= -envelope.lows[i] ? envelope.highs[i] : envelope.lows[i];
      boolean isNormal = component != null && component.isNormal() && !component.isMoment();
      pulled[i] = isNormal ? envelope.highs[i] : larger;
      pushed[i] = isNormal ? envelope.lows[i] : larger;
      isPushed |= pushed[i] < Math.min(0, pulled[i]);
      isBent |=
          component != null
              && component.isMoment()
              && !component.isNormal()
              && Math.abs(larger) > 0;
    }
    Map<String, double[]> mixes = new LinkedHashMap<>(Map.of("", pulled));
    if (isPushed && isBent) {
      mixes.put(" in compression", pushed);
    }
    return mixes;
  }
}
