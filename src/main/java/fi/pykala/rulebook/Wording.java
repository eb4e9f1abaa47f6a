package fi.pykala.rulebook;

import fi.pykala.formula.Expr;
import fi.pykala.formula.Values;
import fi.pykala.text.Lang;
import fi.pykala.text.Numbers;
import fi.pykala.text.Place;
import fi.pykala.text.Refusal;
import fi.pykala.text.Text;
import fi.pykala.trees.Node;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A guide's words for its symbols, checks and notes, from messages.yaml. A * in a key stands for
 * any text.
 */
public final class Wording {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

  /** How many notes deep advice may go, which also ends one that uses itself. */
  private static final int DEEPEST = 8;

  private final List<Node> files;
  private final Map<String, Map<String, Optional<Entry>>> found = new ConcurrentHashMap<>();

  private final Map<String, Text> symbols = new ConcurrentHashMap<>();
  private final Map<String, Text> checks = new ConcurrentHashMap<>();
  private final Map<String, Boolean> hidden = new ConcurrentHashMap<>();
  private final Map<String, Optional<String>> former = new ConcurrentHashMap<>();
  private final Function<Node, Expr> conditions;

  private record Entry(Node node, String star) {
    String text(String key) {
      Node value = node.entries().get(key);
      return value == null ? "" : value.text();
    }
  }

  /** Words from these files, of which the first that has a key wins. */
  Wording(List<Node> files, BiFunction<String, Place, Expr> parser) {
    this.files = files;
    Map<String, Expr> parsed = new ConcurrentHashMap<>();
    conditions =
        test -> parsed.computeIfAbsent(test.text(), text -> parser.apply(text, test.place()));
  }

  /** Whether a section (symbols, checks or notes) has words for a key. */
  public boolean has(String section, String key) {
    return find(section, key).isPresent();
  }

  /** What a symbol is called. */
  public Text symbol(String name) {
    return label(symbols, "symbols", name);
  }

  /** What a table's column holds, where that is not one symbol. */
  public Text column(String name) {
    return words("columns", name, "", Values.of(Map.of()));
  }

  /** A symbol's unit, or empty. */
  public String unit(String name) {
    return find("symbols", name).map(entry -> entry.text("unit")).orElse("");
  }

  /** A symbol's value, with the way that it is rounded: a required size goes up. */
  public Numbers.Figure figure(String name, double value) {
    String way = find("symbols", name).map(entry -> entry.text("round")).orElse("");
    return way.isEmpty()
        ? Numbers.Figure.of(value)
        : new Numbers.Figure(value, way.equals("up") ? RoundingMode.CEILING : RoundingMode.FLOOR);
  }

  /** A symbol's value as it is shown on its own. */
  public String show(String name, double value, Lang lang) {
    return Numbers.show(value, figure(name, value).mode(), lang);
  }

  /** Whether a symbol only steers the rules, and means nothing to a reader. */
  public boolean isHidden(String name) {
    return hidden.computeIfAbsent(
        name,
        unused ->
            find("symbols", name).map(entry -> entry.text("hidden").equals("true")).orElse(false));
  }

  /** The name that an earlier release gave a symbol, which results still have beside the new. */
  public Optional<String> formerName(String name) {
    return former.computeIfAbsent(
        name,
        unused ->
            find("symbols", name)
                .map(entry -> entry.text("was").replace("*", entry.star()))
                .filter(was -> !was.isEmpty()));
  }

  /** What a check is called. */
  public Text check(String id) {
    return id.startsWith(Rule.UNCHECKED)
        ? Text.of("force.unchecked", id.substring(Rule.UNCHECKED.length()))
        : label(checks, "checks", id);
  }

  /** What to do about a check that is not met. */
  public Text mend(String id, Values values) {
    return id.startsWith(Rule.UNCHECKED)
        ? Text.of("force.mend", id.substring(Rule.UNCHECKED.length()))
        : words("checks", id, "mend", values);
  }

  /** A note, with the values of the symbols that it names in braces. */
  public Text note(String key, Values values) {
    return words("notes", key, "", values);
  }

  /** The symbols that decide which advice a check or a note gives. Broken advice is refused. */
  public Set<String> adviceReads(String section, String key) {
    Set<String> read = new LinkedHashSet<>();
    message(section, key, section.equals("checks") ? "mend" : "")
        .ifPresent(
            entry ->
                advise(
                    entry,
                    test -> {
                      read.addAll(test.symbols());
                      return true;
                    },
                    piece -> {},
                    0));
    return read;
  }

  private Text label(Map<String, Text> known, String section, String key) {
    Text label = known.get(key);
    if (label == null) {
      Map<Lang, String> said = new ConcurrentHashMap<>(2);
      Function<Lang, String> words = words(section, key, "", Values.of(Map.of()))::in;
      label = lang -> said.computeIfAbsent(lang, words);
      known.put(key, label);
    }
    return label;
  }

  private Optional<Entry> message(String section, String key, String part) {
    return find(section, key)
        .map(entry -> part.isEmpty() ? entry : new Entry(entry.node().get(part), entry.star()))
        .filter(entry -> !entry.node().isEmpty());
  }

  private Text words(String section, String key, String part, Values values) {
    return lang ->
        message(section, key, part)
            .map(
                entry -> {
                  Set<String> advice = new LinkedHashSet<>();
                  advise(
                      entry,
                      test -> test.value(values) > 0,
                      piece -> advice.add(own(piece, lang)),
                      0);
                  String own = own(entry, lang);
                  String between = own.isEmpty() || advice.isEmpty() ? "" : ": ";
                  String or = advice.size() > 1 ? "; " + Text.of("word.or").in(lang) + " " : "";
                  return filled(own + between + String.join(or, advice), values, lang);
                })
            .orElse(key);
  }

  private static String own(Entry entry, Lang lang) {
    return entry.node().get("en").isEmpty()
        ? ""
        : Bilingual.of(entry.node()).in(lang).replace("*", entry.star().replace('_', '.'));
  }

  // Each piece of advice whose "if" holds: its own words, or those of the note that it uses.
  private void advise(Entry entry, Predicate<Expr> holds, Consumer<Entry> pieces, int depth) {
    for (Node piece : entry.node().get("advice").items()) {
      Node test = piece.only("if", "use", "en", "fi").get("if");
      if (!test.isEmpty() && !holds.test(conditions.apply(starred(test, entry)))) {
        continue;
      }
      if (piece.get("use").isEmpty()) {
        pieces.accept(new Entry(piece, entry.star()));
        continue;
      }
      String key = starred(piece.get("use"), entry).text();
      Entry used =
          find("notes", key)
              .filter(unused -> depth < DEEPEST)
              .orElseThrow(() -> new Refusal(piece.place(), "lint.noWords", key, "notes"));
      if (!used.node().get("en").isEmpty()) {
        pieces.accept(used);
      }
      advise(used, holds, pieces, depth + 1);
    }
  }

  private static Node starred(Node text, Entry entry) {
    return new Node.Scalar(text.text().replace("{*}", entry.star()), text.place());
  }

  private String filled(String text, Values values, Lang lang) {
    if (text.indexOf('{') < 0) {
      return text;
    }
    List<Numbers.Figure> figures =
        PLACEHOLDER
            .matcher(text)
            .results()
            .map(name -> figure(name.group(1), values.number(Expr.Symbol.of(name.group(1)))))
            .toList();
    Iterator<String> shown = Numbers.together(figures, lang).iterator();
    return PLACEHOLDER.matcher(text).replaceAll(name -> shown.next());
  }

  private Optional<Entry> find(String section, String key) {
    return found
        .computeIfAbsent(section, unused -> new ConcurrentHashMap<>())
        .computeIfAbsent(key, unused -> search(section, key));
  }

  private Optional<Entry> search(String section, String key) {
    Entry best = null;
    for (Node file : files) {
      for (Map.Entry<String, Node> entry : file.get(section).entries().entrySet()) {
        String star = starOf(entry.getKey(), key);
        if (star != null && (best == null || star.length() < best.star().length())) {
          best = new Entry(entry.getValue(), star);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  static @Nullable String starOf(String pattern, String key) {
    int star = pattern.indexOf('*');
    if (star < 0) {
      return pattern.equals(key) ? "" : null;
    }
    int tail = pattern.length() - star - 1;
    boolean fits =
        key.length() >= pattern.length()
            && key.regionMatches(0, pattern, 0, star)
            && key.regionMatches(key.length() - tail, pattern, star + 1, tail);
    return fits ? key.substring(star, key.length() - tail) : null;
  }
}
