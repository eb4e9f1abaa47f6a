package fi.pykala.loads;

import fi.pykala.text.Place;
import fi.pykala.text.Text;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Envelopes whose Max and Min rows hold the extremes of each column alone. The worst of each may
 * act together, so that mix becomes a load case of its own.
 */
final class Envelopes {
  private final Map<List<String>, Envelope> envelopes = new LinkedHashMap<>();

  private record Envelope(
      Support support,
      String id,
      List<DoubleSummaryStatistics> inputs,
      Set<String> ends,
      Place table,
      int row) {}

  /** Takes one end, Max or Min, of a support's envelope. */
  void add(Support support, String id, String end, double[] inputs, Place table, int row) {
    Envelope envelope =
        envelopes.computeIfAbsent(
            List.of(support.detail().id(), id),
            unused ->
                new Envelope(
                    support,
                    id,
                    Stream.generate(DoubleSummaryStatistics::new).limit(inputs.length).toList(),
                    new HashSet<>(),
                    table,
                    row));
    envelope.ends().add(end.toLowerCase(Locale.ROOT));
    for (int i = 0; i < inputs.length; i++) {
      envelope.inputs().get(i).accept(inputs[i]);
    }
  }

  /** Adds the mixes to their details, and tells of envelopes that lack an end. */
  List<Text> settle(Destinations destinations) {
    Set<String> halves = new LinkedHashSet<>();
    for (Envelope envelope : envelopes.values()) {
      if (envelope.ends().size() == 1) {
        halves.add(envelope.id());
      } else {
        List<double[]> mixes = mixes(envelope);
        for (int i = 0; i < mixes.size(); i++) {
          destinations.add(
              envelope.support().detail(),
              envelope.id() + " worst mix" + (mixes.size() > 1 ? " " + (i + 1) : ""),
              mixes.get(i),
              envelope.table(),
              envelope.row());
        }
      }
    }
    return halves.isEmpty()
        ? List.of()
        : List.of(Text.of("loads.halfEnvelope", Ledger.list(halves, 12)));
  }

  // Where signs matter, either end of each column may be the worse, so every mix of ends is tried.
  private static List<double[]> mixes(Envelope envelope) {
    boolean signed = envelope.support().detail().rules().kind().node().get("signed").isTrue();
    List<double[]> mixes = List.of(new double[0]);
    for (int i = 0; i < envelope.inputs().size(); i++) {
      DoubleSummaryStatistics range = envelope.inputs().get(i);
      double[] ends =
          signed
              ? DoubleStream.of(range.getMax(), range.getMin()).distinct().toArray()
              : new double[] {
                envelope.support().isNormalForce(i) || range.getMax() >= -range.getMin()
                    ? range.getMax()
                    : range.getMin()
              };
      mixes =
          mixes.stream()
              .flatMap(
                  mix ->
                      Arrays.stream(ends)
                          .mapToObj(
                              end ->
                                  DoubleStream.concat(Arrays.stream(mix), DoubleStream.of(end))
                                      .toArray()))
              .toList();
    }
    return mixes;
  }
}
