package fi.pykala.rulebook.model;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a schedule lists of a kind of detail. */
public record ScheduleSpec(
    @Key("What the marks of the types that size finds start with.") String mark,
    @Key("What is built, where no product names it. A path in braces shows that input.")
        Optional<Bilingual> label,
    @Key(
            value = "Its own mass in kilograms. Without this, the weight under size is used.",
            names = Sort.SYMBOL)
        Optional<Expression> mass,
    @Key("What is built with it, such as each set of bars, under a name of its own.")
        Map<String, Item> items) {

  /** One line of the schedule. */
  public record Item(
      @Key(value = "What it is called.", inline = true) Bilingual words,
      @Key(
              value = "When it is listed. It is enough that this holds in one load case.",
              required = true,
              name = "if")
          Phrase condition,
      @Key(
              value = "The group under size that adds it. The group's first key is its number.",
              names = Sort.INPUT)
          String group,
      @Key(value = "The symbol of its number.", names = Sort.SYMBOL) String number,
      @Key(value = "The symbol of its diameter.", names = Sort.SYMBOL) String diameter,
      @Key(
              "Each sense in which it may be needed, with a condition on a load case's inputs. It is built in full for each sense that some load case needs.")
          Map<String, Phrase> senses,
      @Key(
              value =
                  "The notes that describe its shapes, each with its condition. The last that holds stands.",
              keys = Sort.NOTE)
          Map<String, Phrase> shapes,
      @Key(value = "The symbols of its lengths.", names = Sort.SYMBOL) List<String> lengths,
      @Key(
              value = "The mass of one piece in kilograms. Without this it has none.",
              names = Sort.SYMBOL)
          Optional<Expression> mass) {}

  /** Every condition of its items. */
  public Stream<Phrase> conditions() {
    return items.values().stream()
        .flatMap(
            item ->
                Stream.of(
                    List.of(item.condition()), item.senses().values(), item.shapes().values()))
        .flatMap(Collection::stream);
  }
}
