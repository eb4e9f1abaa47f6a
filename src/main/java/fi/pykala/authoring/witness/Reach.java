package fi.pykala.authoring.witness;

import fi.pykala.base.text.Text;
import java.util.Locale;

/** How far a search came with one changed rule, row or setting. A later one is further. */
public enum Reach {
  /** No valid detail fired it, so nothing is known of it. */
  MISSED,
  /** It fired, and gave the same result in both folders. */
  SAME,
  /** It gave another result, but no verdict flipped with it. */
  DIFFERS,
  /** It gave another result in a detail whose verdict flipped. */
  FLIPS;

  /** The word that JSON uses. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Text text() {
    return Text.of("reach." + code());
  }

  static Reach further(Reach one, Reach other) {
    return one.compareTo(other) >= 0 ? one : other;
  }
}
