package fi.pykala.loads;

import fi.pykala.cases.Project;
import fi.pykala.files.Grid;
import fi.pykala.files.Limit;
import fi.pykala.files.Row;
import fi.pykala.files.Source;
import fi.pykala.text.Nearest;
import fi.pykala.text.Problems;
import fi.pykala.text.Refusal;
import fi.pykala.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adds the rows of load tables to their details, whichever known layout each is in.
 * docs/load-tables.md gives them.
 */
public final class LoadTables {
  private static final int TITLE_ROWS = 100;
  private final Destinations destinations;
  private final Problems problems;
  private final List<Text> notices;
  private boolean sawReactions;

  private LoadTables(Destinations destinations, Problems problems, List<Text> notices) {
    this.destinations = destinations;
    this.problems = problems;
    this.notices = notices;
  }

  /**
   * Reads the tables. Returns what was skipped or assumed, and adds what is wrong to the problems.
   */
  public static List<Text> read(Project project, List<Source> tables, Problems problems) {
    return read(project, tables, "", problems);
  }

  /** The same, where a table with no detail column belongs to the detail of this id. */
  public static List<Text> read(
      Project project, List<Source> tables, String fallback, Problems problems) {
    long lines = 0;
    for (Source table : tables) {
      // Counting is quicker than reading, and takes no memory.
      lines += table.isZip() ? 0 : lineBreaks(table.bytes());
      Limit.ROWS.check(lines, table.place());
    }
    LoadTables reader =
        new LoadTables(new Destinations(project, fallback, problems), problems, new ArrayList<>());
    tables.forEach(
        source ->
            problems.attempt(() -> Grid.open(source, grids -> reader.readFile(source, grids))));
    if (reader.sawReactions) {
      reader.destinations.reportMissingNodes(problems);
    }
    return reader.notices;
  }

  private void readFile(Source source, List<Grid> grids) {
    boolean hasCombinations =
        grids.stream().anyMatch(grid -> RfemLayout.isCombination(grid.name()));
    List<String> skipped = new ArrayList<>();
    for (Grid grid : grids) {
      Pass pass = new Pass(new TableScan(grid, problems), hasCombinations);
      grid.rows().accept(pass);
      notices.addAll(pass.scan.notices());
      if (pass.layout == null) {
        skipped.add(grid.name());
      } else if (grid.separator() != 0
          && pass.last.cells().size() < pass.headerWidth
          && pass.layout instanceof OwnLayout
          && !endsWithLineBreak(source)) {
        problems.add(grid.place().atLine(pass.last.number()), "loads.cutOff");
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
              Nearest.clip(String.join(", ", skipped))));
    }
  }

  private static int lineBreaks(byte[] bytes) {
    int count = 0;
    for (byte next : bytes) {
      count += next == '\n' ? 1 : 0;
    }
    return count;
  }

  private static boolean endsWithLineBreak(Source source) {
    byte[] bytes = source.bytes();
    return IntStream.range(Math.max(0, bytes.length - 2), bytes.length)
        .anyMatch(i -> bytes[i] == '\n' || bytes[i] == '\r');
  }

  /** Looks for a header among a table's first rows, and then hands the rest to its layout. */
  private final class Pass implements Predicate<Row> {
    private final TableScan scan;
    private final boolean hasCombinations;
    private final List<Row> titles = new ArrayList<>();
    private Row last = Row.of(0, List.of());
    private @Nullable LoadLayout layout;
    private int headerWidth;

    Pass(TableScan scan, boolean hasCombinations) {
      this.scan = scan;
      this.hasCombinations = hasCombinations;
    }

    @Override
    public boolean test(Row row) {
      if (row.isBlank()) {
        return true;
      }
      Row above = last;
      last = row;
      if (layout == null) {
        return recognise(above, row);
      }
      try {
        return layout.read(row);
      } catch (Refusal refusal) {
        refusal.problems().forEach(problems::add);
        return true;
      } catch (Destinations.Overflow overflow) {
        throw overflow.refusal();
      }
    }

    private boolean recognise(Row above, Row row) {
      layout =
          Stream.<Supplier<@Nullable LoadLayout>>of(
                  () -> OwnLayout.of(row, scan, destinations),
                  () -> RfemLayout.of(above, row, scan, destinations, hasCombinations),
                  () -> EtabsLayout.of(above, row, scan, destinations),
                  () -> FemDesignLayout.of(row, scan, destinations),
                  () -> RobotLayout.of(row, scan, destinations))
              .map(Supplier::get)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
      headerWidth = row.width();
      sawReactions |= layout != null && !(layout instanceof OwnLayout);
      if (layout instanceof OwnLayout) {
        titles.forEach(title -> scan.remark(title, "loads.titles"));
      }
      titles.add(row);
      return layout != null || titles.size() < TITLE_ROWS;
    }
  }
}
