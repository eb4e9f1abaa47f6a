package fi.pykala.base.text;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Finds the valid name that a misspelt one was probably meant to be. */
public final class Nearest {
  private static final int LISTED = 24;
  private static final int LONGEST = 80;

  private static final int SHORT = 3;

  private Nearest() {}

  /**
   * A hint to follow an error: the nearest name, or else the valid ones. A short name is one letter
   * from many others, such as another action, so it is offered only for another spelling of itself.
   */
  public static Text hint(String wrong, Collection<String> valid) {
    String typed = loose(clip(wrong));
    String best = null;
    int least = (typed.length() <= SHORT + 1 ? 1 : Math.max(2, typed.length() / 3)) + 1;
    for (String name : valid) {
      int distance = distance(typed, loose(name));
      if (distance < least && (distance == 0 || loose(name).length() > SHORT)) {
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

  private static String loose(String name) {
    return name.toLowerCase(Locale.ROOT).replace("_", "");
  }

  /** How many edits part two words: a letter added, dropped or changed, or two swapped. */
  public static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        edits[i][j] =
            Math.min(
                edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1),
                Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
