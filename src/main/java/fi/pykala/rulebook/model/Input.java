package fi.pykala.rulebook.model;

import fi.pykala.base.text.Place;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One input, as a kind describes it. */
public record Input(
    @Key(value = "Its label. Words after a semicolon show only in the form.", inline = true)
        Bilingual words,
    @Key(
            "The name that rules read it by. Without this it is the path, with underscores "
                + "for dots.")
        String symbol,
    @Key("What it holds, if not a number, a choice or a group.") Optional<Type> type,
    @Key(
            "Its unit. An input of a load case in kN, kNm or kN/m is a force, which some "
                + "check must use.")
        String unit,
    @Key("A value that it must exceed.") double above,
    @Key("The least value that it may have.") double min,
    @Key("The greatest value that it may have.") double max,
    @Key(
            value =
                "The value that it has when it is left out. Results list each default that was "
                    + "used.",
            name = "default")
        String fallback,
    @Key(
            value =
                "True if it must be given, or the guides that need it. In a group, only when "
                    + "the group is given.",
            names = Sort.GUIDE)
        Optional<Required> required,
    @Key(value = "The only guides that have a use for it.", names = Sort.GUIDE) List<String> guides,
    @Key(
            "The words that it may be: a list, a label for each, or table for the keys of "
                + "the decision tables.")
        Optional<Choices> choices,
    @Key(
            "Makes it a group of these inputs. A group whose inputs all have defaults may "
                + "be left out.")
        Map<String, Input> fields,
    @Key("Makes a group or a number a list of up to so many items.") double list,
    @Key("What a group adds to the symbols of its inputs.") String suffix,
    @Key("True for a force that helps the detail and does not act on it.") boolean resists,
    @Key("True for what only a combination of characteristic loads fills in, and no user.")
        boolean internal,
    Place place) {

  /** The types that are asked for by name. */
  public enum Type {
    INTEGER,
    FLAG,
    PRODUCT
  }

  /** Who needs an input. */
  public sealed interface Required {
    boolean under(String guide);
  }

  /** Every guide, or none. */
  public record Always(boolean isRequired) implements Required {
    @Override
    public boolean under(String guide) {
      return isRequired;
    }
  }

  /** Some guides. */
  public record Under(List<String> guides) implements Required {
    @Override
    public boolean under(String guide) {
      return guides.contains(guide);
    }
  }

  /** Where the words of a choice come from. */
  public sealed interface Choices {}

  /** The one word that stands for the tables' keys. */
  public enum Keys {
    TABLE
  }

  /** From the keys of the decision tables. */
  public record Tabled(Keys keys) implements Choices {}

  /** From a list. */
  public record Listed(List<String> words) implements Choices {}

  /** From a mapping, where a word may have a label. */
  public record Labelled(Map<String, Optional<Bilingual>> labels) implements Choices {}

  /** Whether its choices are the keys of the decision tables. */
  public boolean isTabled() {
    return choices.filter(Tabled.class::isInstance).isPresent();
  }

  /** The choices that the kind itself lists. */
  public List<String> listed() {
    Choices given = choices.orElse(null);
    if (given instanceof Labelled labelled) {
      return List.copyOf(labelled.labels().keySet());
    }
    return given instanceof Listed listed ? listed.words() : List.of();
  }

  /** The label of a choice, if it has one. */
  public Optional<Bilingual> labelOf(String word) {
    return choices.orElse(null) instanceof Labelled labelled
        ? labelled.labels().getOrDefault(word, Optional.empty())
        : Optional.empty();
  }

  /** One item of this list. */
  Input item() {
    return new Input(
        words,
        symbol,
        type,
        unit,
        above,
        min,
        max,
        fallback,
        Optional.empty(),
        guides,
        choices,
        fields,
        Double.NaN,
        suffix,
        resists,
        internal,
        place);
  }
}
