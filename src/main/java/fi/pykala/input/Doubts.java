package fi.pykala.input;

import fi.pykala.base.text.Garbled;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what is valid in a case file, yet probably not what was meant. */
final class Doubts {
  private Doubts() {}

  static List<Text> about(DetailCase detail) {
    List<Text> found = new ArrayList<>();
    if (!detail.node().get(DetailReader.VARY).isEmpty()) {
      found.add(new Problem(detail.node().get(DetailReader.VARY).place(), Text.of("case.varied")));
    }
    List<Node> parts = new ArrayList<>(List.of(detail.node()));
    parts.addAll(detail.node().get("loads").items());
    for (Node part : parts) {
      Node id = part.get("id");
      if (Garbled.is(id.text())) {
        found.add(new Problem(id.place(), Text.of("id.garbled", Nearest.clip(id.text()))));
      }
      // A stray quote or a deeper indent makes text of the lines that follow.
      for (Node text : List.of(id, part.get("note"))) {
        if (text instanceof Node.Scalar words && words.text().indexOf(':') >= 0) {
          keyIn(words.text(), detail)
              .ifPresent(
                  key -> found.add(new Problem(text.place(), Text.of("case.swallowed", key))));
        }
      }
    }
    return found;
  }

  private static Optional<String> keyIn(String text, DetailCase detail) {
    return Pattern.compile("\\b(\\w++)\"?:\\s*+[-+−]?\\d")
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .filter(
            word ->
                Stream.of(true, false)
                    .flatMap(perLoad -> detail.rules().fields(perLoad).stream())
                    .anyMatch(field -> field.item() <= 0 && field.key().equals(word)))
        .findFirst();
  }
}
