package fi.pykala.loads;

import fi.pykala.files.Decimals;
import fi.pykala.files.Grid;
import fi.pykala.files.Row;
import fi.pykala.text.Place;
import fi.pykala.text.Problems;
import fi.pykala.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One table while it is read: its numbers, its problems, and what was skipped and why. */
final class TableScan {
  private static final int LISTED = 5;
  private final Grid grid;
  private final Problems problems;
  private final Decimals decimals;
  private final Map<String, List<Integer>> rowsByReason = new LinkedHashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private int[] numberColumns = new int[0];
  private boolean observed;

  TableScan(Grid grid, Problems problems) {
    this.grid = grid;
    this.problems = problems;
    // Semicolons come from a country of decimal commas, where 1.200 may be thousands.
    decimals = new Decimals(grid.separator() != ';');
  }

  Grid grid() {
    return grid;
  }

  Problems problems() {
    return problems;
  }

  Place place(Row row, int column) {
    return grid.place().atCell(row.number(), column + 1);
  }

  /** Says which columns hold numbers; only they can show the file's decimal mark. */
  void numbersAreIn(int[] columns) {
    numberColumns = columns;
  }

  /** The number in a cell, or a refusal that names it. */
  double number(Row row, int column) {
    String text = row.cell(column);
    double value =
        row.stored().get(column)
            ? Decimals.withPoint(text)
            : observed || grid.separator() == ','
                ? decimals.known(text)
                : Decimals.unambiguous(text);
    if (!Double.isNaN(value)) {
      return value;
    }
    if (!observed && Decimals.isNumber(text)) {
      observed = true;
      grid.rows()
          .accept(
              other -> {
                for (int i : numberColumns) {
                  if (!other.stored().get(i)) {
                    decimals.observe(other.cell(i));
                  }
                }
                return true;
              });
    }
    return decimals.read(text, place(row, column));
  }

  /** Notes something about a row, by the key of a message. */
  void remark(Row row, String reason) {
    List<Integer> rows = rowsByReason.computeIfAbsent(reason, unused -> new ArrayList<>());
    if (counts.merge(reason, 1, Integer::sum) <= LISTED) {
      rows.add(row.number());
    }
  }

  List<Text> notices() {
    List<Text> notices = new ArrayList<>();
    rowsByReason.forEach(
        (reason, rows) -> {
          int count = counts.getOrDefault(reason, 0);
          String numbers =
              rows.stream().map(String::valueOf).collect(Collectors.joining(", "))
                  + (count > LISTED ? ", …" : "");
          notices.add(
              Text.of("loads.remark", grid.place().file(), Text.of(reason), numbers, count));
        });
    return notices;
  }
}
