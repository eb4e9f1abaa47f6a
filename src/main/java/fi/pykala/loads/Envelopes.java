package fi.pykala.loads;

import fi.pykala.text.Place;
import fi.pykala.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Envelopes whose Max and Min rows hold the extremes of each column alone. The worst of each may
 * act together, so that mix becomes a load case of its own.
 */
final class Envelopes {
  private final Map<List<String>, Envelope> envelopes = new LinkedHashMap<>();

  private record Envelope(
      Support support, String id, List<Double> inputs, Set<String> ends, Place table, int row) {}

  /** Takes one end, Max or Min, of a support's envelope. */
  void add(Support support, String id, String end, double[] inputs, Place table, int row) {
    Envelope envelope =
        envelopes.computeIfAbsent(
            List.of(support.detail().id(), id),
            unused ->
                new Envelope(
                    support,
                    id,
                    new ArrayList<>(Arrays.stream(inputs).boxed().toList()),
                    new HashSet<>(),
                    table,
                    row));
    envelope.ends().add(end.toLowerCase(Locale.ROOT));
    for (int i = 0; i < inputs.length; i++) {
      double known = envelope.inputs().get(i);
      if (support.isNormalForce(i) ? inputs[i] > known : Math.abs(inputs[i]) > Math.abs(known)) {
        envelope.inputs().set(i, inputs[i]);
      }
    }
  }

  /** Adds the mixes to their details, and tells of envelopes that lack an end. */
  List<Text> settle(Destinations destinations) {
    Set<String> halves = new LinkedHashSet<>();
    for (Envelope envelope : envelopes.values()) {
      if (envelope.ends().size() == 1) {
        halves.add(envelope.id());
      } else {
        destinations.add(
            envelope.support().detail(),
            envelope.id() + " worst mix",
            envelope.inputs().stream().mapToDouble(Double::doubleValue).toArray(),
            envelope.table(),
            envelope.row());
      }
    }
    return halves.isEmpty()
        ? List.of()
        : List.of(Text.of("loads.halfEnvelope", Ledger.list(halves, 12)));
  }
}
