package fi.pykala.authoring.diff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A piece of a manual's clause: one line of its text, or the rows of one of its tables.
 *
 * @param line the line, or empty for a table
 * @param rows the table's rows
 */
public record PrintedBlock(String line, List<Row> rows) {
  private static final Pattern CAPTION = Pattern.compile("\\W*(?:Taulukko|Table) (\\d++).*");
  private static final Pattern NUMBER = Pattern.compile("\\d++(?:[.,]\\d++)?");

  /** A row of a table, and whether it is the one that a change is in. */
  public record Row(List<String> cells, boolean isChanged) {}

  /**
   * A passage in pieces. The function gives the changed cells of the table that has a number in the
   * manual.
   */
  static List<PrintedBlock> of(List<String> lines, Function<String, List<Change>> changesIn) {
    List<PrintedBlock> blocks = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    List<Change> changes = List.of();
    for (String line : Stream.concat(lines.stream(), Stream.of("")).toList()) {
      if (line.startsWith("|") || line.contains("\t")) {
        // A row of dashes only tells Markdown where the heading ends.
        if (!line.matches("[-|: ]+")) {
          rows.add(
              Stream.of(line.replaceAll("^\\||\\|\\s*$", "").split("[|\t]", -1))
                  .map(String::strip)
                  .toList());
        }
        continue;
      }
      if (!rows.isEmpty()) {
        blocks.add(new PrintedBlock("", marked(rows, changes)));
        rows.clear();
      }
      Matcher caption = CAPTION.matcher(line);
      changes = caption.matches() ? changesIn.apply(caption.group(1)) : changes;
      if (!line.isEmpty()) {
        blocks.add(new PrintedBlock(line, List.of()));
      }
    }
    return blocks;
  }

  private static List<Row> marked(List<List<String>> rows, List<Change> changes) {
    return rows.stream()
        .map(cells -> new Row(cells, changes.stream().anyMatch(change -> isRowOf(change, cells))))
        .toList();
  }

  // A row starts with the numbers of its key. One whose key is a word is known by its old figure.
  private static boolean isRowOf(Change change, List<String> cells) {
    List<Double> printed = numbersIn(String.join(" ", cells));
    List<Double> key = numbersIn(change.row().replaceAll("\\w+ [<>=]+ ", ""));
    if (key.isEmpty()) {
      return !Collections.disjoint(printed, numbersIn(change.before()));
    }
    return Collections.indexOfSubList(printed, key) == 0;
  }

  private static List<Double> numbersIn(String text) {
    return NUMBER
        .matcher(text)
        .results()
        .map(found -> Double.valueOf(found.group().replace(',', '.')))
        .toList();
  }
}
