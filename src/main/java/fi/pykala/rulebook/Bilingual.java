package fi.pykala.rulebook;

import fi.pykala.text.Lang;
import fi.pykala.text.Text;
import fi.pykala.trees.Node;

/** Words that a rule folder gives in each language, as the keys en and fi. */
public record Bilingual(String en, String fi) implements Text {
  /** Reads the words. A missing translation falls back to English, and lint reports it. */
  public static Bilingual of(Node node) {
    String english = node.need("en").text();
    return new Bilingual(english, node.get("fi").isEmpty() ? english : node.get("fi").text());
  }

  @Override
  public String in(Lang lang) {
    return lang == Lang.FI ? fi : en;
  }
}
