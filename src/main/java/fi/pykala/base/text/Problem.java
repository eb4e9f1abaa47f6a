package fi.pykala.base.text;

/** One thing wrong with a user's file: where, and why. */
public record Problem(Place place, Text cause) implements Text {
  @Override
  public String in(Lang lang) {
    return place.text().in(lang) + ": " + cause.in(lang);
  }
}
