package fi.pykala.result;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;

/**
 * The notice that a run leaves out some of its project's details, or the latest edit of its rules.
 * A report shows it as an alert.
 */
public record Omission(Text message) implements Text {
  @Override
  public String in(Lang lang) {
    return message.in(lang);
  }
}
