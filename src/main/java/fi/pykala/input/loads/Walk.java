package fi.pykala.input.loads;

import fi.pykala.base.numbers.Units;
import fi.pykala.base.sheets.Row;
import fi.pykala.base.text.Refusal;
import fi.pykala.input.loads.layouts.FemDesignLayout;
import fi.pykala.input.loads.layouts.JointReactionsLayout;
import fi.pykala.input.loads.layouts.LoadLayout;
import fi.pykala.input.loads.layouts.MappedLayout;
import fi.pykala.input.loads.layouts.OwnLayout;
import fi.pykala.input.loads.layouts.RfemLayout;
import fi.pykala.input.loads.layouts.RobotLayout;
import fi.pykala.input.loads.rows.Destinations;
import fi.pykala.input.loads.rows.Heading;
import fi.pykala.input.loads.rows.MergedCells;
import fi.pykala.input.loads.rows.TableScan;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a file or a sheet row by row. A header opens a table, the next title or header ends
 * it, and every row outside a table is skipped with a reason or refused.
 */
final class Walk implements Predicate<Row> {
  private static final int TITLE_ROWS = 100;
  private static final int FORCES_OF_A_TABLE = 3;
  private static final Row NONE = Row.of(0, List.of());

  private final TableScan scan;
  private final Destinations destinations;
  private final Headers headers;
  private @Nullable LoadLayout layout;
  private @Nullable MergedCells merges;
  private Row header = NONE;
  private Row last = NONE;
  private Row heading = NONE;
  private Outside outside = Outside.TITLES;
  private String reason = "";
  private boolean found;
  private int rows;

  /** What the rows outside a load table stand under, which decides what their numbers may be. */
  private enum Outside {
    /** Titles, or a table that is not about loads. */
    TITLES,
    /** A program's title of a table that is skipped, for the reason kept. */
    SKIPPED,
    /** A load table's end, or a header of forces that is not understood: numbers are forces. */
    FORCES,
    /** Something that has been refused already. */
    REFUSED
  }

  Walk(TableScan scan, Destinations destinations, Headers headers) {
    this.scan = scan;
    this.destinations = destinations;
    this.headers = headers;
  }

  /** Whether there was a table of loads, even one that was skipped or refused. */
  boolean foundTable() {
    return found;
  }

  /** The last row, if it is one of ours that ends before its header does. */
  Optional<Row> shortEnd() {
    return Optional.of(last)
        .filter(
            row ->
                layout instanceof OwnLayout
                    && row.cells().size() < header.width()
                    && row.number() > header.number());
  }

  @Override
  public boolean test(Row row) {
    if (row.isBlank()) {
      return true;
    }
    Row above = last;
    last = row;
    rows++;
    noteLineBreaks(row);
    try {
      route(above, row);
    } catch (Refusal refusal) {
      refusal.problems().forEach(scan.problems()::add);
    }
    return found || rows < TITLE_ROWS || !RfemLayout.namesAnother(scan.grid().name());
  }

  private void route(Row above, Row row) {
    LoadLayout open = layout;
    if (open != null && scan.hasNumbers(row)) {
      read(open, row);
      return;
    }
    boolean isWords = !TableScan.hasFigure(row);
    boolean isTitle =
        row.cell(0).startsWith("TABLE:")
            || ((isWords || row.width() < header.width() / 2) && FemDesignLayout.isTitle(row));
    if (!isTitle && (isWords || (!found && rows < TITLE_ROWS)) && opens(above, row)) {
      return;
    }
    if (open != null && !isTitle && open.keeps(row)) {
      read(open, row);
      return;
    }
    layout = null;
    if (isTitle) {
      title(row);
    } else if (isWords) {
      words(row, open != null);
    } else {
      numbers(row);
    }
  }

  private boolean opens(Row above, Row row) {
    if (layout != null && layout.isInSums(row)) {
      return false;
    }
    LoadLayout opened;
    try {
      opened = headers.tableAt(above, row, scan, outside == Outside.SKIPPED);
    } catch (Refusal refusal) {
      layout = null;
      outside = Outside.REFUSED;
      found = true;
      throw refusal;
    }
    if (opened == null) {
      return false;
    }
    // A program's title, or the upper row of its header, is part of the table.
    if (!(opened instanceof OwnLayout
        || opened instanceof RobotLayout
        || opened instanceof MappedLayout)) {
      scan.ledger().retract(above);
    }
    layout = opened;
    header = row;
    found = true;
    outside = Outside.FORCES;
    return true;
  }

  private void read(LoadLayout open, Row row) {
    if (merges == null) {
      merges = new MergedCells(scan);
    }
    open.read(open.fillsMerges() ? merges.filled(row, header) : row);
  }

  private void title(Row row) {
    reason =
        row.cell(0).startsWith("TABLE:")
            ? (JointReactionsLayout.titlesAnother(row) ? "loads.otherTable" : "")
            : FemDesignLayout.reasonToSkip(row);
    outside = reason.isEmpty() ? Outside.FORCES : Outside.SKIPPED;
    if (FemDesignLayout.titlesReactions(row)) {
      found = true;
      destinations.expectReactions();
    }
    scan.ledger().remarkLater(row, reason.isEmpty() ? "loads.titles" : reason);
  }

  private void words(Row row, boolean endsTable) {
    List<Heading> headings = Heading.in(row);
    if (outside != Outside.SKIPPED
        && headings.stream().filter(each -> !each.name().isEmpty()).count() > 1) {
      boolean ofForces = headings.stream().filter(Heading::isForce).count() >= FORCES_OF_A_TABLE;
      boolean underTitle = !endsTable && found && heading.number() > header.number();
      if (ofForces && (found || RfemLayout.isCombination(scan.grid().name()))) {
        outside = Outside.FORCES;
      } else if (underTitle && !ofForces && outside == Outside.FORCES && heading.width() == 1) {
        outside = Outside.TITLES;
      }
    }
    heading = row;
    scan.ledger().remarkLater(row, outside == Outside.SKIPPED ? reason : "loads.titles");
  }

  private void numbers(Row row) {
    if (outside == Outside.FORCES || (outside != Outside.REFUSED && isLoadOfADetail(row))) {
      String key = found || heading.width() < 2 ? "loads.noHeader" : "loads.noLayout";
      outside = Outside.REFUSED;
      found = true;
      throw new Refusal(scan.grid().place().atLine(row.number()), key);
    }
    if (outside != Outside.REFUSED) {
      scan.ledger().remark(row, outside == Outside.SKIPPED ? reason : "loads.outside");
    }
  }

  // A list of the details' sizes names them too, so a force must show in a heading or a unit.
  private boolean isLoadOfADetail(Row row) {
    return outside != Outside.SKIPPED
        && IntStream.range(0, row.width())
            .mapToObj(row::cell)
            .anyMatch(cell -> destinations.isDetail(cell) && !TableScan.isFigure(cell))
        && IntStream.range(0, row.width())
            .filter(i -> TableScan.isFigure(row.cell(i)))
            .anyMatch(
                i ->
                    heading.cell(i).isEmpty()
                        || Heading.of(heading.cell(i)).isForce()
                        || Units.isForce(Units.Quantity.of(row.cell(i)).unit()));
  }

  // Two stray quotes make one cell of all the rows between them.
  private void noteLineBreaks(Row row) {
    char separator = scan.grid().separator();
    for (int i = 0; separator != 0 && !row.isPlain() && i < row.cells().size(); i++) {
      String cell = row.cells().get(i);
      if (cell.indexOf(separator) >= 0 && (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)) {
        scan.ledger().remarkCell(row, i, "loads.multiLine");
      }
    }
  }
}
