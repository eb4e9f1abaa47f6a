package fi.pykala.rulebook.model;

import fi.pykala.base.text.Place;

/** A text that only a guide's rules can give a meaning to, such as a condition on their symbols. */
public record Phrase(String text, Place place) {
  public static Phrase parse(String text, Place place) {
    return new Phrase(text, place);
  }
}
