package fi.pykala.input.loads;

import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import fi.pykala.base.sheets.Grid;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.input.Project;
import fi.pykala.input.loads.rows.ColumnMap;
import fi.pykala.input.loads.rows.Destinations;
import fi.pykala.input.loads.rows.Ledger;
import fi.pykala.input.loads.rows.TableScan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Adds the rows of load tables to their details, whichever known layout each is in.
 * docs/load-tables.md gives them.
 */
public final class LoadTables {
  private static final int SHEETS_NAMED = 40;

  private final Destinations destinations;
  private final Headers headers;
  private final Problems problems;
  private final List<Text> notices = new ArrayList<>();

  private LoadTables(Project project, String fallback, Problems problems) {
    this.problems = problems;
    destinations = new Destinations(project, fallback, problems);
    headers = new Headers(destinations, ColumnMap.in(project, problems));
  }

  /**
   * Reads the tables. Returns what was taken, skipped or assumed, and adds what is wrong to the
   * problems.
   */
  public static List<Text> read(Project project, List<Source> tables, Problems problems) {
    return read(project, tables, "", problems, new HashSet<>());
  }

  /**
   * The same, where a table with no detail column belongs to the detail of this id. The names of
   * the combinations that were met are added to a set.
   */
  public static List<Text> read(
      Project project,
      List<Source> tables,
      String fallback,
      Problems problems,
      Set<String> combinations) {
    refuseTooLong(tables);
    LoadTables reader = new LoadTables(project, fallback, problems);
    try {
      tables.forEach(
          source ->
              problems.attempt(() -> Grid.open(source, grids -> reader.readFile(source, grids))));
      reader.notices.addAll(reader.destinations.settle(problems));
    } catch (Destinations.Overflow overflow) {
      throw overflow.refusal();
    }
    combinations.addAll(reader.destinations.combinations().met());
    if (!tables.isEmpty()) {
      reader.notices.addAll(reader.headers.notices());
    }
    return reader.notices;
  }

  private void readFile(Source source, List<Grid> grids) {
    headers.expect(grids);
    List<String> skipped = new ArrayList<>();
    for (Grid grid : grids) {
      destinations.open(grid, source);
      TableScan scan = new TableScan(grid, source.isAttached(), problems);
      Walk walk = new Walk(scan, destinations, headers);
      grid.rows().accept(walk);
      if (walk.foundTable()) {
        notices.addAll(scan.notices());
      } else {
        skipped.add(grid.name());
      }
      if (grid.separator() != 0 && !source.endsWithLineBreak()) {
        walk.shortEnd()
            .ifPresent(row -> problems.add(grid.place().atLine(row.number()), "loads.cutOff"));
      }
    }
    if (skipped.size() == grids.size()) {
      throw new Refusal(source.place(), "loads.noLayout");
    }
    if (!skipped.isEmpty()) {
      notices.add(
          Text.of(
              "loads.sheetsSkipped",
              source.name(),
              skipped.size(),
              Ledger.list(skipped, SHEETS_NAMED)));
    }
  }

  // Counting is quicker than reading, and takes no memory.
  private static void refuseTooLong(List<Source> tables) {
    List<Source> texts = tables.stream().filter(table -> !table.isZip()).toList();
    if (texts.stream().mapToLong(table -> table.survey().lineFeeds() + 1L).sum()
        > Limit.ROWS.most()) {
      long lines = 0;
      for (Source table : texts) {
        lines += linesOfNumbers(table.bytes());
        Limit.ROWS.check(lines, table.place());
      }
    }
  }

  // A header has no cell that starts with a digit. Zero bytes are the other halves of UTF-16.
  private static int linesOfNumbers(byte[] bytes) {
    int count = 0;
    boolean counted = false;
    byte previous = '\n';
    for (byte next : bytes) {
      if (next == '\n') {
        counted = false;
      } else if (!counted
          && next >= '0'
          && next <= '9'
          && (previous == ',' || ";|-\t\"".indexOf(previous) >= 0)) {
        counted = true;
        count++;
      }
      previous = next == 0 ? previous : next;
    }
    return count;
  }
}
