package fi.pykala.result;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.model.Rule;
import org.jspecify.annotations.Nullable;

/**
 * A warning, assumption, condition or reading, with the rule that gave it unless the engine did.
 */
public record Note(Text message, @Nullable Rule rule) implements Text {
  @Override
  public String in(Lang lang) {
    return message.in(lang) + (rule == null ? "" : " [" + rule.citation().brief(lang) + "]");
  }
}
