package fi.pykala.rulebook.read;

import fi.pykala.base.files.Source;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.Trees;
import fi.pykala.base.trees.YamlWriter;
import java.util.List;
import java.util.stream.Stream;

/**
 * One value of a rule folder's YAML as it was written, for a review to compare.
 *
 * @param key its path
 * @param text the value
 * @param isOneOfMany whether it is an item of a list whose order does not matter
 */
public record Setting(String key, String text, boolean isOneOfMany) {
  /** Every value in a file. */
  public static List<Setting> in(Source file) {
    return under("", Trees.read(file)).toList();
  }

  private static Stream<Setting> under(String key, Node node) {
    if (node instanceof Node.Mapping) {
      return node.entries().entrySet().stream()
          .flatMap(
              entry ->
                  under(
                      key.isEmpty() ? entry.getKey() : key + "." + entry.getKey(),
                      entry.getValue()));
    }
    if (node instanceof Node.Scalar) {
      return Stream.of(new Setting(key, node.text(), false));
    }
    return node.items().stream().allMatch(Node.Scalar.class::isInstance)
            && !key.matches(".*(columns|rows|size|choices|\\.of)")
        ? node.texts().stream().map(text -> new Setting(key, text, true))
        : Stream.of(new Setting(key, YamlWriter.text(node).strip(), false));
  }
}
