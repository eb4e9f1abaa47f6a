package fi.pykala.input.loads.rows;

import fi.pykala.base.sheets.Merge;
import fi.pykala.base.sheets.Row;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives each row of a table the values that merged cells show in it. */
public final class MergedCells {
  private final TableScan scan;
  private final Map<Integer, List<Merge>> byTop;
  private final Map<Merge, Row> open = new HashMap<>();

  public MergedCells(TableScan scan) {
    this.scan = scan;
    byTop = scan.grid().merges().get().stream().collect(Collectors.groupingBy(Merge::top));
  }

  /** A row of data as a reader sees it. A number merged across two headings is refused. */
  public Row filled(Row row, Row header) {
    if (byTop.isEmpty()) {
      return row;
    }
    open.keySet().removeIf(merge -> merge.bottom() < row.number());
    List<String> cells = new ArrayList<>(row.cells());
    BitSet stored = (BitSet) row.stored().clone();
    open.forEach(
        (merge, top) -> {
          cells.addAll(Collections.nCopies(Math.max(0, merge.left() + 1 - cells.size()), ""));
          cells.set(merge.left(), top.cell(merge.left()));
          stored.set(merge.left(), top.stored().get(merge.left()));
        });
    for (Merge merge : byTop.getOrDefault(row.number(), List.of())) {
      if (TableScan.isFigure(row.cell(merge.left()))
          && IntStream.rangeClosed(merge.left() + 1, merge.right())
              .anyMatch(i -> !header.cell(i).isEmpty())) {
        scan.problems().add(scan.place(row, merge.left()), "loads.mergedAcross");
      }
      if (!row.cell(merge.left()).isEmpty()) {
        open.put(merge, row);
      }
    }
    return new Row(row.number(), cells, stored);
  }
}
