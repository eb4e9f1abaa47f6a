package fi.pykala.base.text;

import java.util.regex.Pattern;

/** Tells text that was saved in one encoding and read in another. */
public final class Garbled {
  // A lost letter; UTF-8 read as Windows-1252; and the DOS or Mac ä, ö and å read as Windows-1252.
  private static final Pattern SIGNS =
      Pattern.compile(
          "\ufffd|\\p{L}\\?+[\\p{L}\\d]|[ÃÂ][\u0080-\u00bf„–…]|â€|ï»¿|\\p{L}[„†]|\\p{L}”\\p{L}|\\p{Ll}[ŽŠŒ]");

  private Garbled() {}

  /** Whether the text shows the signs of it. */
  public static boolean is(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~' || text.charAt(i) == '?') {
        return SIGNS.matcher(text).find();
      }
    }
    return false;
  }
}
