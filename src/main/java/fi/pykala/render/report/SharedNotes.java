package fi.pykala.render.report;

import fi.pykala.base.text.Text;
import fi.pykala.result.Note;
import fi.pykala.result.Remarks;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The conditions and readings that a report says once, each under a number. Those that differ only
 * in what they cite are one.
 */
public final class SharedNotes {
  /** The topics whose remarks may be shared, in the order of their numbers. */
  public static final List<Remarks.Topic> TOPICS =
      List.of(Remarks.Topic.CONDITIONS, Remarks.Topic.READINGS);

  /** No note is shared. */
  public static final SharedNotes NONE = new SharedNotes(List.of(), List.of());

  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<Remarks.Topic, Map<String, Set<String>>> listed =
      new EnumMap<>(Remarks.Topic.class);

  /** One remark in one language, with its citation apart. */
  record Said(Remarks.Topic topic, String words, String citation) {
    static List<Said> of(Remarks remarks, Report report) {
      return TOPICS.stream()
          .flatMap(topic -> remarks.on(topic).stream().map(text -> of(topic, text, report)))
          .distinct()
          .toList();
    }

    static Said of(Remarks.Topic topic, Text text, Report report) {
      return text instanceof Note note && note.rule() != null
          ? new Said(topic, report.in(note.message()), note.rule().citation().brief(report.lang()))
          : new Said(topic, report.in(text), "");
    }
  }

  /** Shares what several details with pages say, and all that the details without pages do. */
  SharedNotes(List<List<Said>> paged, List<List<Said>> unpaged) {
    Map<String, Integer> counts = new HashMap<>();
    paged.forEach(
        own ->
            own.stream()
                .map(Said::words)
                .distinct()
                .forEach(words -> counts.merge(words, 1, Integer::sum)));
    unpaged.forEach(own -> own.forEach(said -> counts.put(said.words(), 2)));
    for (Remarks.Topic topic : TOPICS) {
      Stream.of(paged, unpaged)
          .flatMap(List::stream)
          .flatMap(List::stream)
          .filter(said -> said.topic() == topic && counts.getOrDefault(said.words(), 0) > 1)
          .forEach(
              said -> {
                numbers.putIfAbsent(said.words(), numbers.size() + 1);
                listed
                    .computeIfAbsent(topic, unused -> new LinkedHashMap<>())
                    .computeIfAbsent(said.words(), unused -> new LinkedHashSet<>())
                    .add(said.citation());
              });
    }
  }

  boolean has(Said said) {
    return numbers.containsKey(said.words());
  }

  /** Those of one topic, each after its number and with all that it cites. */
  public List<String> on(Remarks.Topic topic) {
    return listed.getOrDefault(topic, Map.of()).entrySet().stream()
        .map(
            note -> {
              String cited =
                  note.getValue().stream()
                      .filter(each -> !each.isEmpty())
                      .collect(Collectors.joining("; "));
              return numbers.get(note.getKey())
                  + ". "
                  + note.getKey()
                  + (cited.isEmpty() ? "" : " [" + cited + "]");
            })
        .toList();
  }

  /** The numbers of those among some remarks, with runs of them as ranges. */
  String numbersOf(List<Said> remarks) {
    BitSet own = new BitSet();
    remarks.stream()
        .map(said -> numbers.get(said.words()))
        .filter(Objects::nonNull)
        .forEach(own::set);
    List<String> runs = new ArrayList<>();
    for (int first = own.nextSetBit(0);
        first >= 0;
        first = own.nextSetBit(own.nextClearBit(first))) {
      int last = own.nextClearBit(first) - 1;
      runs.add(first == last ? Integer.toString(first) : first + "–" + last);
    }
    return String.join(", ", runs);
  }
}
