package fi.pykala.rulebook;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.Values;
import fi.pykala.rulebook.model.Bilingual;
import fi.pykala.rulebook.model.Messages;
import fi.pykala.rulebook.model.Phrase;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Starred;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A guide's words for its symbols, checks and notes, from the messages of the folders that it uses.
 */
public final class Wording {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
  private static final Values NO_VALUES = Values.of(Map.of());

  /** From this size on, nobody builds to a part of a millimetre. */
  private static final double BUILT_TO_THE_UNIT = 50;

  /** How many notes deep advice may go, which also ends one that uses itself. */
  private static final int DEEPEST = 8;

  private final Section<Messages.Symbol> symbols;
  private final Section<Bilingual> columns;
  private final Section<Messages.Check> checks;
  private final Section<Messages.Message> notes;
  private final Map<String, Text> symbolLabels = new ConcurrentHashMap<>();
  private final Map<String, Text> checkLabels = new ConcurrentHashMap<>();
  private final Function<Phrase, Expr> conditions;
  private final Additions made;

  /** The symbols of the loads. */
  private final Set<String> forces;

  /** One section of every file, of which the first that has a key wins. */
  private record Section<T>(List<Map<String, T>> files, Map<String, Optional<Starred<T>>> found) {
    Section(List<Messages> files, Function<Messages, Map<String, T>> section) {
      this(files.stream().map(section).toList(), new ConcurrentHashMap<>());
    }

    Optional<Starred<T>> find(String key) {
      Optional<Starred<T>> known = found.get(key);
      return known != null ? known : found.computeIfAbsent(key, unused -> Starred.find(files, key));
    }
  }

  Wording(List<Messages> files, Additions made, Function<Phrase, Expr> parser, Set<String> forces) {
    this.made = made;
    this.forces = forces;
    symbols = new Section<>(files, Messages::symbols);
    columns = new Section<>(files, Messages::columns);
    checks = new Section<>(files, Messages::checks);
    notes = new Section<>(files, Messages::notes);
    Map<String, Expr> parsed = new ConcurrentHashMap<>();
    conditions = test -> parsed.computeIfAbsent(test.text(), unused -> parser.apply(test));
  }

  /** Whether a section (symbols, columns, checks or notes) has words for a key. */
  public boolean has(String section, String key) {
    Section<?> entries =
        switch (section) {
          case "symbols" -> symbols;
          case "columns" -> columns;
          case "checks" -> checks;
          default -> notes;
        };
    return entries.find(key).isPresent()
        || made.checks.containsKey(key)
        || made.notes.containsKey(key);
  }

  /** What a symbol is called. */
  public Text symbol(String name) {
    return symbolLabels.computeIfAbsent(
        name, unused -> label(symbols.find(name), Messages.Symbol::words, name));
  }

  /** What a table's column holds, where that is not one symbol. */
  public Text column(String name) {
    return label(columns.find(name), Optional::of, name);
  }

  /** A symbol's unit, or empty. */
  public String unit(String name) {
    return symbols.find(name).map(found -> found.entry().unit()).orElse("");
  }

  /**
   * A symbol's value, with the way that it is rounded: a required size goes up, to a whole unit.
   */
  public Numbers.Figure figure(String name, double value) {
    Messages.Symbol symbol = symbols.find(name).map(Starred::entry).orElse(null);
    if (symbol == null || symbol.round().isEmpty()) {
      boolean isForce = forces.contains(name) || (symbol != null && symbol.unit().startsWith("kN"));
      return new Numbers.Figure(
          value, RoundingMode.HALF_UP, isForce ? Numbers.Digits.USUAL : Numbers.Digits.TYPED);
    }
    boolean isBuilt = symbol.unit().startsWith("mm") && value >= BUILT_TO_THE_UNIT;
    return new Numbers.Figure(
        value,
        symbol.round().get() == Messages.Rounding.UP ? RoundingMode.CEILING : RoundingMode.FLOOR,
        isBuilt ? Numbers.Digits.WHOLE : Numbers.Digits.USUAL);
  }

  /** A symbol's value as it is shown on its own. */
  public String show(String name, double value, Lang lang) {
    Numbers.Figure figure = figure(name, value);
    return figure.digits() == Numbers.Digits.WHOLE
        ? Numbers.together(List.of(figure), lang).get(0)
        : Numbers.show(value, figure.mode(), lang);
  }

  /** Whether a symbol only steers the rules, and means nothing to a reader. */
  public boolean isHidden(String name) {
    return symbols.find(name).filter(found -> found.entry().hidden()).isPresent();
  }

  /** The name that an earlier release gave a symbol, which results still have beside the new. */
  public Optional<String> formerName(String name) {
    return symbols
        .find(name)
        .filter(found -> !found.entry().was().isEmpty())
        .map(found -> found.entry().was().replace("*", found.star()));
  }

  /** What a check is called. */
  public Text check(String id) {
    return id.startsWith(Rule.UNCHECKED)
        ? Text.of("force.unchecked", id.substring(Rule.UNCHECKED.length()))
        : checkLabels.computeIfAbsent(
            id,
            unused ->
                made.checks.getOrDefault(
                    id, label(checks.find(id), check -> Optional.of(check.words()), id)));
  }

  /** What to do about a check that is not met. */
  public Text mend(String id, Values values) {
    return id.startsWith(Rule.UNCHECKED)
        ? Text.of("force.mend", id.substring(Rule.UNCHECKED.length()))
        : made.mends.getOrDefault(
            id, lang -> mendOf(id).map(message -> said(message, values, lang)).orElse(id));
  }

  /** A note, with the values of the symbols that it names in braces. */
  public Text note(String key, Values values) {
    return made.notes.getOrDefault(
        key, lang -> notes.find(key).map(message -> said(message, values, lang)).orElse(key));
  }

  /** The symbols that decide which advice a check or a note gives. Broken advice is refused. */
  public Set<String> adviceReads(String section, String key) {
    Set<String> read = new LinkedHashSet<>();
    Predicate<Expr> noting =
        test -> {
          read.addAll(test.symbols());
          return true;
        };
    (section.equals("checks") ? mendOf(key) : notes.find(key))
        .ifPresent(message -> advise(message, noting, piece -> {}, 0));
    return read;
  }

  private Optional<Starred<Messages.Message>> mendOf(String id) {
    return checks
        .find(id)
        .flatMap(check -> check.entry().mend().map(mend -> new Starred<>(mend, check.star())));
  }

  private <T> Text label(
      Optional<Starred<T>> found, Function<T, Optional<Bilingual>> words, String key) {
    Function<Lang, String> said =
        lang ->
            found
                .map(
                    each ->
                        filled(
                            starred(words.apply(each.entry()), each.star()).in(lang),
                            NO_VALUES,
                            lang))
                .orElse(key);
    return new Bilingual(said.apply(Lang.EN), said.apply(Lang.FI));
  }

  private String said(Starred<Messages.Message> message, Values values, Lang lang) {
    Set<String> advice = new LinkedHashSet<>();
    advise(message, test -> test.value(values) > 0, piece -> advice.add(piece.in(lang)), 0);
    String own = starred(message.entry().words(), message.star()).in(lang);
    String between = own.isEmpty() || advice.isEmpty() ? "" : ": ";
    String or = advice.size() > 1 ? "; " + Text.of("word.or").in(lang) + " " : "";
    return filled(own + between + String.join(or, advice), values, lang);
  }

  private static Text starred(Optional<Bilingual> words, String star) {
    return lang -> words.map(said -> said.in(lang).replace("*", star.replace('_', '.'))).orElse("");
  }

  // Each piece of advice whose condition holds: its own words, or those of the note that it uses.
  private void advise(
      Starred<Messages.Message> message, Predicate<Expr> holds, Consumer<Text> pieces, int depth) {
    String star = message.star();
    for (Messages.Advice piece : message.entry().advice()) {
      Optional<Expr> test =
          piece
              .condition()
              .map(
                  written ->
                      conditions.apply(
                          new Phrase(written.text().replace("{*}", star), written.place())));
      if (test.filter(holds.negate()).isPresent()) {
        continue;
      }
      if (piece.use().isEmpty()) {
        pieces.accept(starred(piece.words(), star));
        continue;
      }
      String key = piece.use().replace("{*}", star);
      Starred<Messages.Message> used =
          notes
              .find(key)
              .filter(unused -> depth < DEEPEST)
              .orElseThrow(() -> new Refusal(piece.place(), "lint.noWords", key, "notes"));
      if (used.entry().words().isPresent()) {
        pieces.accept(starred(used.entry().words(), used.star()));
      }
      advise(used, holds, pieces, depth + 1);
    }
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
}
