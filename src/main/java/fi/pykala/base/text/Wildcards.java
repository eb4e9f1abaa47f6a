package fi.pykala.base.text;

/** Names that are picked with * for any text and ? for one character, in any letter case. */
public final class Wildcards {
  private Wildcards() {}

  // Commons IO's matcher takes *? for a single character, and a regular expression can run away.
  public static boolean match(String pattern, String name) {
    int at = 0;
    int star = -1;
    int resume = 0;
    int next = 0;
    while (next < name.length()) {
      if (pattern.startsWith("*", at)) {
        star = at++;
        resume = next;
      } else if (pattern.startsWith("?", at) || pattern.regionMatches(true, at, name, next, 1)) {
        at++;
        next++;
      } else if (star >= 0) {
        at = star + 1;
        next = ++resume;
      } else {
        return false;
      }
    }
    return pattern.substring(at).chars().allMatch(rest -> rest == '*');
  }
}
