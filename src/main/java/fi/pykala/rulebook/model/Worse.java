package fi.pykala.rulebook.model;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A law that a detail which is changed in some way never gets a better verdict. */
public record Worse(
    @Key(
            value =
                "Inputs that are worse when smaller. A choice is worse when it is earlier in its list.",
            names = Sort.PATH)
        List<String> less,
    @Key(
            value =
                "Inputs that are worse when larger, whatever their sign, or later in their list.",
            names = Sort.PATH)
        List<String> more,
    @Key(value = "Inputs that are worse given than left out, such as an edge.", names = Sort.PATH)
        List<String> added,
    @Key(value = "Inputs that are worse left out than given, such as bars.", names = Sort.PATH)
        List<String> dropped,
    @Key("True if the numbers under more grow all at once, by the same factor.") boolean together,
    @Key(
            value =
                "Orders a choice by the first of these symbols that has a value, and not by its list.",
            names = Sort.SYMBOL)
        List<String> by,
    @Key(value = "What must hold of both details.", name = "if") Optional<Phrase> condition,
    Place place) {

  /** Refuses a law that changes nothing. */
  public Worse {
    if (Stream.of(less, more, added, dropped).allMatch(List::isEmpty)) {
      throw new Refusal(place, "node.missing", "less");
    }
  }
}
