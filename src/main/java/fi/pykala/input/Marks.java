package fi.pykala.input;

import fi.pykala.base.files.Limit;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.trees.Node;
import fi.pykala.rulebook.model.Kind;
import java.util.List;
import java.util.function.Function;

/**
 * How a detail stands in its job. Only a firm's limits read any of these: the tags.
 *
 * @param type the mark of its standard type, or empty
 * @param element the element or member that it is in, or empty
 * @param count how many of it are built
 * @param tags the user's own words for picking it
 */
public record Marks(String type, String element, int count, List<String> tags) {
  public static final String TYPE = "type";
  public static final String ELEMENT = "element";
  public static final String COUNT = "count";
  public static final String TAGS = "tags";
  public static final List<String> KEYS = List.of(TYPE, ELEMENT, COUNT, TAGS);

  /** A detail's marks, or a refusal. A key that its kind has as an input is no mark. */
  static Marks of(Node detail, Kind kind) {
    Function<String, Node> marked =
        key ->
            kind.fields().containsKey(key) ? new Node.Scalar("", detail.place()) : detail.get(key);
    Node tags = marked.apply(TAGS);
    return new Marks(
        marked.apply(TYPE).text().strip(),
        marked.apply(ELEMENT).text().strip(),
        countIn(marked.apply(COUNT)),
        (tags instanceof Node.Scalar ? List.of(tags.text()) : tags.texts())
            .stream().map(String::strip).filter(tag -> !tag.isEmpty()).toList());
  }

  private static int countIn(Node written) {
    if (written.isEmpty()) {
      return 1;
    }
    double count = Decimals.unambiguous(written.text());
    if (!(count >= 1) || count != Math.rint(count)) {
      throw new Refusal(written.place(), "marks.count", Nearest.clip(written.text()));
    }
    Limit.COUNT.check((long) count, written.place());
    return (int) count;
  }
}
