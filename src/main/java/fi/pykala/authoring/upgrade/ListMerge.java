package fi.pykala.authoring.upgrade;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Merges lines of a YAML list that both sides have changed, item by item. */
final class ListMerge {
  private static final Pattern LINE = Pattern.compile("( *+)(- |[\\w-]++: *+(?=\\[))([^{}#]*)");

  /** An item, whose commas may stand inside quotes or brackets. */
  private static final Pattern ITEM =
      Pattern.compile("(?:\"[^\"]*+\"|\\((?:[^()]|\\([^()]*+\\))*+\\)|[^,\\[\\]])++");

  private ListMerge() {}

  /**
   * The shipped lines with the items that the firm has added, if the lines are one list and the
   * firm has only added to it.
   */
  static Optional<String> of(Versions<String> lines) {
    Versions<Optional<List<String>>> read = lines.map(ListMerge::items);
    if (read.base().isEmpty()
        || read.own().isEmpty()
        || read.shipped().isEmpty()
        || lines.shipped().isEmpty()
        || Stream.of(lines.base(), lines.own(), lines.shipped())
                .flatMap(String::lines)
                .map(ListMerge::start)
                .distinct()
                .count()
            > 1) {
      return Optional.empty();
    }
    Versions<List<String>> items = read.map(Optional::orElseThrow);
    if (items.base().stream()
        .anyMatch(item -> !items.own().contains(item) && items.shipped().contains(item))) {
      return Optional.empty();
    }
    List<String> added =
        items.own().stream()
            .filter(item -> !items.base().contains(item) && !items.shipped().contains(item))
            .toList();
    String shipped = lines.shipped();
    String start = start(shipped.lines().findFirst().orElseThrow());
    // An item that replaces one which we too have replaced is no addition.
    if (!added.isEmpty() && !items.own().containsAll(items.base())) {
      return Optional.empty();
    }
    if (start.endsWith("- ")) {
      return Optional.of(
          shipped + added.stream().map(item -> start + item + "\n").collect(Collectors.joining()));
    }
    int end = shipped.lastIndexOf(']');
    return end < 0
        ? Optional.empty()
        : Optional.of(
            shipped.substring(0, end)
                + added.stream().map(item -> ", " + item).collect(Collectors.joining())
                + shipped.substring(end));
  }

  private static String start(String line) {
    Matcher parts = LINE.matcher(line);
    return parts.matches() ? parts.group(1) + parts.group(2) : line;
  }

  private static Optional<List<String>> items(String lines) {
    List<String> items = new ArrayList<>();
    for (String line : lines.lines().toList()) {
      Matcher parts = LINE.matcher(line);
      if (!parts.matches() || parts.group(3).contains(": ")) {
        return Optional.empty();
      }
      String rest = parts.group(3).strip();
      items.addAll(
          rest.startsWith("[")
              ? ITEM.matcher(rest)
                  .results()
                  .map(item -> item.group().strip())
                  .filter(item -> !item.isEmpty())
                  .toList()
              : List.of(rest));
    }
    return Optional.of(items);
  }
}
