package fi.pykala.rulebook.model;

import fi.pykala.base.text.Place;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A guide's words, from its messages.yaml. */
public record Messages(
    @Key(
            "The symbols that rules and tables give. In any key of this file, a * matches "
                + "any text, and a * in the words repeats it.")
        Map<String, Symbol> symbols,
    @Key("The headings of those columns of tables that are not one symbol.")
        Map<String, Bilingual> columns,
    @Key("The checks, by their ids.") Map<String, Check> checks,
    @Key("The warnings, conditions, assumptions and reasons that rules name.")
        Map<String, Message> notes,
    List<Reference> references) {
  /** How a symbol is shown. */
  public record Symbol(
      @Key(value = "What it is called.", inline = true) Optional<Bilingual> words,
      @Key("Its unit.") String unit,
      @Key("The safe way to round it. A required size goes up.") Optional<Rounding> round,
      @Key("True to keep it out of results, where it only steers the rules.") boolean hidden,
      @Key("Its name in an earlier release. JSON results have both.") String was) {}

  /** A way to round. */
  public enum Rounding {
    UP,
    DOWN
  }

  /** The words of a check. */
  public record Check(
      @Key(value = "What it is called.", inline = true) Bilingual words,
      @Key("What to do when it is not met.") Optional<Message> mend) {}

  /** Words, with any advice after them. */
  public record Message(
      @Key(value = "The words. A symbol in braces shows its value.", inline = true)
          Optional<Bilingual> words,
      @Key("Pieces of advice. Every one that applies is shown.") List<Advice> advice) {}

  /** One piece of advice. */
  public record Advice(
      @Key(
              value = "When it applies. In it, {*} stands for what the * of the key matched.",
              name = "if")
          Optional<Phrase> condition,
      @Key(value = "A note whose words and advice stand in its place.", names = Sort.NOTE)
          String use,
      @Key(value = "The advice.", inline = true) Optional<Bilingual> words,
      Place place) {}
}
