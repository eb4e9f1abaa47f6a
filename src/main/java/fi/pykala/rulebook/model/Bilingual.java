package fi.pykala.rulebook.model;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;

/** Words in each language. A missing translation falls back to English, and lint reports it. */
public record Bilingual(
    @Key(value = "In English.", required = true) String en, @Key("The same in Finnish.") String fi)
    implements Text {

  @Override
  public String in(Lang lang) {
    return lang == Lang.FI && !fi.isEmpty() ? fi : en;
  }
}
