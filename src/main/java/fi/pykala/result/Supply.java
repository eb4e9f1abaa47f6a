package fi.pykala.result;

import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.input.DetailCase;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Wording;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.SymbolName;
import fi.pykala.rulebook.lang.Values;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.ScheduleSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Something that is built with a detail, such as one set of bars. A figure that no rule gives is
 * NaN.
 *
 * @param key its name in the kind's schedule
 * @param spec what that says of it
 * @param words the guide's words
 * @param number how many pieces there are for each sense
 * @param senses the senses of the load that it is anchored against
 * @param shape the key of the note on its shape, or empty
 * @param lengths by their symbols
 * @param pieceMass one piece's, in kilograms
 */
public record Supply(
    String key,
    ScheduleSpec.Item spec,
    Wording words,
    double number,
    double diameter,
    List<String> senses,
    String shape,
    Map<String, Double> lengths,
    double pieceMass) {

  /** All that is built with a detail. */
  public static List<Supply> of(DetailResult result) {
    DetailCase detail = result.detail();
    if (itemsOf(detail.rules()).isEmpty()) {
      return List.of();
    }
    Calculation own = result.calculation();
    List<Values> seen =
        Stream.concat(Stream.of(own), result.calculations(own, result.telling()).stream())
            .map(part -> part.scope().view())
            .toList();
    return of(detail.rules(), seen, item -> sensesOf(detail, item));
  }

  /**
   * The items whose conditions hold for any of some values, with the senses that a function gives.
   */
  public static List<Supply> of(
      RuleSet rules, List<Values> seen, Function<ScheduleSpec.Item, List<String>> senses) {
    List<Supply> supplies = new ArrayList<>();
    itemsOf(rules)
        .forEach(
            (key, item) ->
                seen.stream()
                    .filter(values -> rules.condition(item.condition()).value(values) > 0)
                    .findFirst()
                    .ifPresent(
                        values -> supplies.add(of(rules, key, item, values, senses.apply(item)))));
    return supplies;
  }

  private static Supply of(
      RuleSet rules, String key, ScheduleSpec.Item item, Values values, List<String> senses) {
    ToDoubleFunction<String> figure =
        symbol -> symbol.isEmpty() ? Double.NaN : values.number(Expr.Symbol.of(symbol));
    Map<String, Double> lengths = new LinkedHashMap<>();
    item.lengths().forEach(symbol -> lengths.put(symbol, figure.applyAsDouble(symbol)));
    return new Supply(
        key,
        item,
        rules.wording(),
        figure.applyAsDouble(item.number()),
        figure.applyAsDouble(item.diameter()),
        senses,
        item.shapes().entrySet().stream()
            .filter(shape -> rules.condition(shape.getValue()).value(values) > 0)
            .map(Map.Entry::getKey)
            .reduce("", (earlier, later) -> later),
        lengths,
        item.mass().map(mass -> mass.value(values)).orElse(Double.NaN));
  }

  private static Map<String, ScheduleSpec.Item> itemsOf(RuleSet rules) {
    return rules.kind().schedule().map(ScheduleSpec::items).orElse(Map.of());
  }

  /** The senses of an item that some load case of a detail needs. */
  public static List<String> sensesOf(DetailCase detail, ScheduleSpec.Item item) {
    List<Field> fields = detail.rules().fields(true);
    List<String> needed = new ArrayList<>();
    item.senses()
        .forEach(
            (sense, written) -> {
              Expr test = detail.rules().condition(written);
              int[] read =
                  IntStream.range(0, fields.size())
                      .filter(i -> test.symbols().contains(fields.get(i).symbol()))
                      .toArray();
              if (read.length < test.symbols().size()) {
                throw new Refusal(written.place(), "schedule.sense");
              }
              Map<String, Double> forces = new HashMap<>();
              for (int load = 0; load < detail.loads().size() && !needed.contains(sense); load++) {
                for (int i : read) {
                  double given = detail.loads().input(load, i);
                  forces.put(fields.get(i).symbol(), Double.isNaN(given) ? 0 : given);
                }
                if (test.value(Values.of(forces)) > 0) {
                  needed.add(sense);
                }
              }
            });
    return needed;
  }

  /** What serves both this detail and another that has the same item. */
  public Supply and(Supply other) {
    List<String> shapes = List.copyOf(spec.shapes().keySet());
    Map<String, Double> longer = new LinkedHashMap<>(lengths);
    other.lengths.forEach((symbol, length) -> longer.merge(symbol, length, Supply::larger));
    return new Supply(
        key,
        spec,
        words,
        number,
        diameter,
        spec.senses().keySet().stream()
            .filter(sense -> senses.contains(sense) || other.senses.contains(sense))
            .toList(),
        shapes.indexOf(other.shape) > shapes.indexOf(shape) ? other.shape : shape,
        longer,
        larger(pieceMass, other.pieceMass));
  }

  // Bars that count for nothing in one detail have no length there.
  private static double larger(double one, double other) {
    return Double.isNaN(one) || other > one ? other : one;
  }

  /** Whether it is so many pieces, and not only a note. */
  public boolean isCounted() {
    return !Double.isNaN(number);
  }

  /** How many pieces there are in all. */
  public double pieces() {
    return number * Math.max(1, senses.size());
  }

  /** The mass of all its pieces. */
  public double mass() {
    return pieces() * pieceMass;
  }

  /** Its name, with its number and diameter. */
  public Text brief() {
    return isCounted() ? Text.of("schedule.bars", spec.words(), number, diameter) : spec.words();
  }

  public Text shapeWords() {
    return shape.isEmpty() ? Text.plain("") : words.note(shape, Values.of(Map.of()));
  }

  /** The lengths that the rules give, each after its symbol and rounded up. */
  public Text lengthWords() {
    return lang ->
        lengths.entrySet().stream()
            .filter(length -> !length.getValue().isNaN())
            .map(
                length ->
                    SymbolName.of(length.getKey(), lang).plain()
                        + " = "
                        + Numbers.exact(Math.ceil(Numbers.level(length.getValue())))
                        + " "
                        + words.unit(length.getKey()))
            .collect(Collectors.joining("; "));
  }

  /** All of it on one line. */
  public Text sentence() {
    Text what =
        senses.isEmpty()
            ? brief()
            : Text.of(
                senses.size() > 1 ? "schedule.senses" : "schedule.oneSense",
                brief(),
                String.join(", ", senses));
    return lang ->
        Stream.of(what, shapeWords(), lengthWords())
            .map(part -> part.in(lang))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(". "));
  }
}
