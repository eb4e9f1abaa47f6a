package fi.pykala.rulebook.read;

import fi.pykala.base.text.Problems;
import fi.pykala.base.trees.Node;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds words that lack a language, or whose languages show different values. */
final class Translations {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{[\\w*]+}");

  private Translations() {}

  static void check(Node node, Problems findings) {
    if (node instanceof Node.Sequence) {
      node.items().forEach(child -> check(child, findings));
    }
    if (!(node instanceof Node.Mapping)) {
      return;
    }
    if (node.get("en").isEmpty() != node.get("fi").isEmpty()) {
      findings.add(
          node.place(),
          "lint.untranslated",
          node.get("en").isEmpty() ? "en" : "fi",
          node.place().key());
    } else if (!placeholders(node.get("en")).equals(placeholders(node.get("fi")))) {
      findings.add(node.place(), "lint.placeholders", node.place().key());
    }
    node.entries().values().forEach(child -> check(child, findings));
  }

  private static Set<String> placeholders(Node words) {
    return PLACEHOLDER
        .matcher(words.text())
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }
}
