package fi.pykala.render;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lists of ids for a reader. */
final class Ids {
  private static final Pattern NUMBERED = Pattern.compile("(?s)(.*?)([1-9]\\d{0,8})");

  private Ids() {}

  /** Some ids in their order, with three or more that count up by one as a range: P1–P24. */
  static String brief(List<String> ids) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    while (start < ids.size()) {
      int end = start;
      while (end + 1 < ids.size() && ids.get(end + 1).equals(after(ids.get(end)))) {
        end++;
      }
      parts.addAll(
          end - start < 2
              ? ids.subList(start, end + 1)
              : List.of(ids.get(start) + "–" + ids.get(end)));
      start = end + 1;
    }
    return String.join(", ", parts);
  }

  private static String after(String id) {
    Matcher numbered = NUMBERED.matcher(id);
    return numbered.matches() ? numbered.group(1) + (Integer.parseInt(numbered.group(2)) + 1) : "";
  }
}
