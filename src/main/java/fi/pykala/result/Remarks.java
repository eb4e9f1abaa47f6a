package fi.pykala.result;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Text;
import fi.pykala.engine.Finding;
import fi.pykala.input.DetailCase;
import fi.pykala.rulebook.Wording;
import fi.pykala.rulebook.lang.SymbolName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Everything that must be said beside one detail's verdict, gathered from the detail and its load
 * cases.
 */
public record Remarks(Map<Topic, List<Text>> byTopic) {
  private static final int NAMED = 4;

  /** What a remark is. */
  public enum Topic {
    UNMET,
    COMBINATION,
    REQUIRED,
    PLACES,
    WARNINGS,
    ASSUMPTIONS,
    CONDITIONS,
    READINGS;

    public Text title() {
      return Text.of("topic." + name());
    }
  }

  /**
   * Gathers them from the detail, the selected load cases and those that have something of their
   * own to say.
   */
  public static Remarks of(DetailResult result, Calculation detail, Selection selection) {
    int[] loads =
        IntStream.concat(Arrays.stream(result.telling()), Arrays.stream(selection.of(result)))
            .distinct()
            .sorted()
            .toArray();
    Map<Topic, Map<String, Text>> found = new EnumMap<>(Topic.class);
    List<Calculation> parts = new ArrayList<>(List.of(detail));
    parts.addAll(result.calculations(detail, loads));
    result
        .peaks()
        .forEach(
            peak ->
                add(
                    found,
                    Topic.REQUIRED,
                    List.of(required(result.detail(), peak, "")),
                    Function.identity()));
    for (Calculation part : parts) {
      boolean named = part.load() >= 0 && result.loads().size() > 1;
      Function<Text, Text> ofLoad = text -> named ? lang -> part.id() + ": " + text.in(lang) : text;
      if (part.load() < 0 || selection.includes(result, part.load())) {
        part.checks()
            .forEach(
                check ->
                    check
                        .message()
                        .ifPresent(
                            message ->
                                add(found, Topic.UNMET, List.of(unmet(check, message)), ofLoad)));
      }
      for (Note warning : part.warnings()) {
        DetailResult.Firings fired =
            named && warning.rule() != null && !selection.all()
                ? result.firingsOf(warning.rule())
                : null;
        if (fired == null || fired.count == 1) {
          add(found, Topic.WARNINGS, List.of(warning), ofLoad);
        } else if (fired.first == part.load()) {
          add(
              found,
              Topic.WARNINGS,
              List.of(warning),
              text ->
                  Text.join(
                      ": ", List.of(Text.of("text.andMore", part.id(), fired.count - 1), text)));
        }
      }
      add(
          found,
          Topic.ASSUMPTIONS,
          part.assumptions().stream()
              .filter(
                  note ->
                      note.rule() != null
                          || part.load() < 0
                          || selection.includes(result, part.load()))
              .toList(),
          ofLoad);
      add(found, Topic.CONDITIONS, part.conditions(), Function.identity());
      add(found, Topic.READINGS, part.readings(), Function.identity());
    }
    result
        .zones()
        .ifPresent(zones -> add(found, Topic.PLACES, List.of(zones), Function.identity()));
    if (!result.detail().rules().kind().isMember()) {
      add(found, Topic.COMBINATION, Sums.governing(result).stream().toList(), Function.identity());
    }
    ofMembers(result, selection, found);
    Map<Topic, List<Text>> byTopic = new EnumMap<>(Topic.class);
    found.forEach((topic, texts) -> byTopic.put(topic, List.copyOf(texts.values())));
    return new Remarks(byTopic);
  }

  // What several members say is said once, after their names. What the whole has said is not said
  // again.
  private static void ofMembers(
      DetailResult result, Selection selection, Map<Topic, Map<String, Text>> found) {
    Map<Topic, Map<String, List<Text>>> said = new EnumMap<>(Topic.class);
    for (DetailResult.Included each : result.members()) {
      of(each.result(), each.result().calculation(), selection)
          .byTopic()
          .forEach(
              (topic, texts) ->
                  texts.stream()
                      .filter(
                          text ->
                              !found.getOrDefault(topic, Map.of()).containsKey(text.in(Lang.EN)))
                      .forEach(
                          text ->
                              said.computeIfAbsent(topic, unused -> new LinkedHashMap<>())
                                  .computeIfAbsent(
                                      text.in(Lang.EN), unused -> new ArrayList<>(List.of(text)))
                                  .add(each.member().name())));
    }
    said.forEach(
        (topic, texts) ->
            texts
                .values()
                .forEach(
                    named -> {
                      List<Text> names = named.subList(1, named.size());
                      Text who =
                          names.size() > NAMED
                              ? Text.of("text.andMore", names.get(0), names.size() - 1)
                              : Text.join(", ", names);
                      add(
                          found,
                          topic,
                          List.of(named.get(0)),
                          text ->
                              topic == Topic.READINGS ? text : Text.join(": ", List.of(who, text)));
                    }));
  }

  /**
   * A check that is not met, in one line. A missing resistance reads the same whichever check
   * needed it.
   */
  public static Text unmet(Step check, Text message) {
    Finding finding = requireNonNull(check.finding());
    if (finding.gap() != null) {
      return message;
    }
    Text what =
        Double.isNaN(check.value())
            ? check.label()
            : lang ->
                check.label().in(lang) + " " + Numbers.utilisation(check.value(), lang) + " > 1";
    return new Note(Text.join(": ", List.of(what, message)), check.rule());
  }

  private static void add(
      Map<Topic, Map<String, Text>> found,
      Topic topic,
      List<? extends Text> texts,
      Function<Text, Text> naming) {
    for (Text text : texts) {
      Text named = reworded(text, naming);
      found
          .computeIfAbsent(topic, unused -> new LinkedHashMap<>())
          .putIfAbsent(named.in(Lang.EN), named);
    }
  }

  // A note keeps its rule, by which the notes of different details are told to be alike.
  private static Text reworded(Text text, Function<Text, Text> naming) {
    return text instanceof Note note
        ? new Note(naming.apply(note.message()), note.rule())
        : naming.apply(text);
  }

  /** The most that any of some details requires of each symbol, with the load case that does. */
  public static List<Text> required(List<DetailResult> details) {
    Map<String, Double> most = new HashMap<>();
    Map<String, Text> said = new LinkedHashMap<>();
    for (DetailResult result : details) {
      for (DetailResult.Peak peak : result.peaks()) {
        if (most.merge(peak.symbol().name(), peak.value(), Math::max) == peak.value()) {
          said.put(peak.symbol().name(), required(result.detail(), peak, result.id() + "/"));
        }
      }
    }
    return List.copyOf(said.values());
  }

  private static Text required(DetailCase detail, DetailResult.Peak peak, String owner) {
    Wording words = detail.rules().wording();
    String symbol = peak.symbol().name();
    return Text.of(
        "remark.required",
        words.symbol(symbol),
        (Text) lang -> SymbolName.of(symbol, lang).plain(),
        (Text) lang -> words.show(symbol, peak.value(), lang),
        words.unit(symbol),
        owner + detail.loads().id(peak.load()));
  }

  /** The remarks of one topic. */
  public List<Text> on(Topic topic) {
    return byTopic.getOrDefault(topic, List.of());
  }
}
