package fi.pykala.rulebook.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An entry whose key may have a * in it, which matches any text.
 *
 * @param <T> the type of the entry
 * @param entry the entry
 * @param star the text that its * matched, or empty
 */
public record Starred<T>(T entry, String star) {
  /**
   * The entry for a name. Of the keys that fit it the longest counts, and of equal ones the first.
   */
  public static <T> Optional<Starred<T>> find(List<Map<String, T>> maps, String name) {
    Starred<T> best = null;
    for (Map<String, T> map : maps) {
      for (Map.Entry<String, T> entry : map.entrySet()) {
        String star = starOf(entry.getKey(), name);
        if (star != null && (best == null || star.length() < best.star().length())) {
          best = new Starred<>(entry.getValue(), star);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Whether a key fits a name. */
  public static boolean fits(String pattern, String name) {
    return starOf(pattern, name) != null;
  }

  private static @Nullable String starOf(String pattern, String key) {
    int star = pattern.indexOf('*');
    if (star < 0) {
      return pattern.equals(key) ? "" : null;
    }
    int tail = pattern.length() - star - 1;
    boolean fits =
        key.length() >= pattern.length()
            && key.regionMatches(0, pattern, 0, star)
            && key.regionMatches(key.length() - tail, pattern, star + 1, tail);
    return fits ? key.substring(star, key.length() - tail) : null;
  }
}
