package fi.pykala.authoring.workbook;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.rulebook.model.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * What an expert has made of one table's rows.
 *
 * @param place the sheet that it was typed in
 * @param base the rows that the expert started from
 * @param lines the rows as they were left, numbered as in that sheet
 * @param shownAt for a column of the table, the sheet's column, or -1
 */
record Typed(Place place, List<Table.Line> base, List<Table.Line> lines, IntUnaryOperator shownAt) {
  /**
   * Some rows with this edit, or a refusal of each cell that both have changed in different ways.
   */
  List<Table.Line> onto(Table table, List<Table.Line> present) {
    Problems problems = new Problems();
    List<Table.Line> merged = new ArrayList<>();
    for (String key :
        Stream.of(lines, present).flatMap(List::stream).map(Table.Line::key).distinct().toList()) {
      List<String> was = cells(base, key);
      List<String> own = cells(lines, key);
      List<String> other = cells(present, key);
      List<String> cells = new ArrayList<>(own.equals(was) ? other : own);
      if (!own.equals(was) && !other.equals(was) && !own.equals(other)) {
        if (was.isEmpty() || own.isEmpty() || other.isEmpty()) {
          problems.add(cell(key, 0), "import.rowConflict", key, table.place().file());
          continue;
        }
        for (int i = 0; i < cells.size(); i++) {
          if (own.get(i).equals(was.get(i))) {
            cells.set(i, other.get(i));
          } else if (!other.get(i).equals(was.get(i)) && !other.get(i).equals(own.get(i))) {
            problems.add(cell(key, i), "import.cellConflict", was.get(i), own.get(i), other.get(i));
          }
        }
      }
      if (!cells.isEmpty()) {
        merged.add(new Table.Line(0, key, cells));
      }
    }
    problems.refuseIfAny();
    return merged;
  }

  /** Whether the expert has added, changed or removed a row. */
  boolean changes(String key) {
    return !cells(base, key).equals(cells(lines, key));
  }

  boolean changesAny() {
    return Stream.of(base, lines).flatMap(List::stream).anyMatch(line -> changes(line.key()));
  }

  /** Where a cell of the table stands in the sheet. A row that is not there would come last. */
  Place cell(String key, int column) {
    return lines.stream()
        .filter(line -> line.key().equals(key))
        .map(line -> place.atCell(line.number(), Math.max(0, shownAt.applyAsInt(column)) + 1))
        .findFirst()
        .orElseGet(
            () ->
                lines.isEmpty()
                    ? place
                    : place.atCell(lines.get(lines.size() - 1).number() + 1, 1));
  }

  private static List<String> cells(List<Table.Line> rows, String key) {
    return rows.stream()
        .filter(line -> line.key().equals(key))
        .map(Table.Line::cells)
        .findFirst()
        .orElse(List.of());
  }
}
