package fi.pykala.rulebook;

import fi.pykala.files.Node;
import fi.pykala.formula.Expr;
import fi.pykala.formula.Values;
import fi.pykala.text.Numbers;
import fi.pykala.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A guide's words for its symbols, checks and notes, from messages.yaml. A * in a key stands for
 * any text.
 */
public final class Wording {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
  private final List<Node> files;
  private final Map<String, Optional<Entry>> found = new ConcurrentHashMap<>();

  private record Entry(Node node, String star) {}

  /** Words from these files, of which the first that has a key wins. */
  Wording(List<Node> files) {
    this.files = files;
  }

  /** Whether a section (symbols, checks or notes) has words for a key. */
  public boolean has(String section, String key) {
    return find(section, key).isPresent();
  }

  /** What a symbol is called. */
  public Text symbol(String name) {
    return words("symbols", name, "", Values.of(Map.of()));
  }

  /** A symbol's unit, or empty. */
  public String unit(String name) {
    return find("symbols", name).map(entry -> entry.node().get("unit").text()).orElse("");
  }

  /** Whether a symbol only steers the rules, and means nothing to a reader. */
  public boolean isHidden(String name) {
    return find("symbols", name).map(entry -> entry.node().get("hidden").isTrue()).orElse(false);
  }

  /** What a check is called. */
  public Text check(String id) {
    return words("checks", id, "", Values.of(Map.of()));
  }

  /** What to do about a check that is not met. */
  public Text mend(String id, Values values) {
    return words("checks", id, "mend", values);
  }

  /** A note, with the values of the symbols that it names in braces. */
  public Text note(String key, Values values) {
    return words("notes", key, "", values);
  }

  private Text words(String section, String key, String part, Values values) {
    return lang ->
        find(section, key)
            .filter(entry -> part.isEmpty() || !entry.node().get(part).isEmpty())
            .map(
                entry -> {
                  String text =
                      Bilingual.of(part.isEmpty() ? entry.node() : entry.node().get(part))
                          .in(lang)
                          .replace("*", entry.star().replace('_', '.'));
                  return PLACEHOLDER
                      .matcher(text)
                      .replaceAll(
                          name -> Numbers.show(values.number(Expr.Symbol.of(name.group(1))), lang));
                })
            .orElse(key);
  }

  private Optional<Entry> find(String section, String key) {
    return found.computeIfAbsent(
        section + " " + key,
        unused -> {
          Entry best = null;
          for (Node file : files) {
            for (Map.Entry<String, Node> entry : file.get(section).entries().entrySet()) {
              String star = starOf(entry.getKey(), key);
              if (star != null && (best == null || star.length() < best.star().length())) {
                best = new Entry(entry.getValue(), star);
              }
            }
          }
          return Optional.ofNullable(best);
        });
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
