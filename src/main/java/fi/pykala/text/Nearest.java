package fi.pykala.text;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the valid name that a misspelt one was probably meant to be. */
public final class Nearest {
  private static final int LISTED = 24;
  private static final int LONGEST = 80;

  private Nearest() {}

  /** A hint to follow an error: the nearest name, or else the valid ones. */
  public static Text hint(String wrong, Collection<String> valid) {
    String typed = clip(wrong).toLowerCase(Locale.ROOT);
    String best = null;
    int least = Math.max(2, typed.length() / 3) + 1;
    for (String name : valid) {
      int distance = distance(typed, name.toLowerCase(Locale.ROOT));
      if (distance < least) {
        least = distance;
        best = name;
      }
    }
    if (best != null) {
      return Text.of("hint.nearest", best);
    }
    String names = valid.stream().limit(LISTED).collect(Collectors.joining(", "));
    return Text.of("hint.valid", valid.size() > LISTED ? names + ", …" : names);
  }

  /** A user's text cut short enough to quote. */
  public static String clip(String text) {
    return text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
  }

  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
