package fi.pykala.base.trees;

import fi.pykala.base.files.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/**
 * Carries the comments of a YAML file over to a changed tree. Each stays with its key or item, and
 * goes only when its item does.
 */
public final class YamlComments {
  private static final Pattern COMMENT = Pattern.compile("(?:^|\\s)(#.*)");

  private YamlComments() {}

  /** The tree as text, with the comments of the file that it was read from. */
  public static String text(Node tree, Source old) {
    String written = YamlWriter.text(tree);
    Node now = Trees.read(Source.of("new.yaml", written));
    NavigableMap<Integer, Integer> moved = new TreeMap<>();
    follow(Trees.read(old), now, 1, moved);
    moved.put(Integer.MAX_VALUE, Integer.MAX_VALUE);
    Map<Integer, List<String>> above = new HashMap<>();
    Map<Integer, List<String>> after = new HashMap<>();
    List<String> masked = masked(old.text()).lines().toList();
    for (int line = 1; line <= masked.size(); line++) {
      Matcher comment = COMMENT.matcher(masked.get(line - 1));
      if (comment.find()) {
        boolean alone = masked.get(line - 1).substring(0, comment.start(1)).isBlank();
        int to =
            line < moved.firstKey()
                ? 1
                : (alone ? moved.ceilingEntry(line) : moved.floorEntry(line)).getValue();
        (alone || line < moved.firstKey() ? above : after)
            .computeIfAbsent(to, unused -> new ArrayList<>())
            .add(comment.group(1));
      }
    }
    StringBuilder text = new StringBuilder();
    int number = 0;
    for (String line : written.lines().toList()) {
      above
          .getOrDefault(++number, List.of())
          .forEach(
              comment ->
                  text.append(" ".repeat(line.length() - line.stripLeading().length()))
                      .append(comment)
                      .append('\n'));
      text.append(line)
          .append(
              after.getOrDefault(number, List.of()).stream()
                  .map(comment -> "  " + comment)
                  .collect(Collectors.joining()))
          .append('\n');
    }
    above
        .getOrDefault(Integer.MAX_VALUE, List.of())
        .forEach(comment -> text.append(comment).append('\n'));
    return text.toString();
  }

  // The text with its values crossed out, so that a # inside one is not taken for a comment.
  private static String masked(String text) {
    int[] letters = text.codePoints().toArray();
    for (Event event :
        new Parse(LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build())
            .parseString(text.replace('\u00a0', ' '))) {
      if (event instanceof ScalarEvent) {
        for (int i = event.getStartMark().orElseThrow().getIndex();
            i < event.getEndMark().orElseThrow().getIndex();
            i++) {
          letters[i] = letters[i] == '#' ? 'x' : letters[i];
        }
      }
    }
    return new String(letters, 0, letters.length);
  }

  // Notes the new line of each old one. A key that is gone has its parent's, and an item that is
  // gone has 0.
  private static void follow(
      Node old, @Nullable Node now, int otherwise, Map<Integer, Integer> moved) {
    int line = now == null ? otherwise : now.place().line();
    if (!old.place().key().isEmpty()) {
      moved.putIfAbsent(old.place().line(), line);
    }
    if (old instanceof Node.Mapping) {
      old.entries()
          .forEach(
              (key, value) ->
                  follow(
                      value,
                      now instanceof Node.Mapping ? now.entries().get(key) : null,
                      line,
                      moved));
    } else if (old instanceof Node.Sequence) {
      Map<String, Node> byId = new HashMap<>();
      List<Node> items = now instanceof Node.Sequence ? now.items() : List.of();
      items.forEach(item -> byId.putIfAbsent(idOf(item), item));
      Set<String> oldIds = old.items().stream().map(YamlComments::idOf).collect(Collectors.toSet());
      // An item whose id is gone is taken to be the next one that has a new id, or none.
      Iterator<Node> renamed =
          items.stream()
              .filter(item -> idOf(item).isEmpty() || !oldIds.contains(idOf(item)))
              .iterator();
      for (Node item : old.items()) {
        Node same = idOf(item).isEmpty() ? null : byId.get(idOf(item));
        follow(item, same == null && renamed.hasNext() ? renamed.next() : same, 0, moved);
      }
    }
  }

  private static String idOf(Node item) {
    return item.at("id") instanceof Node.Scalar id ? id.text() : "";
  }
}
