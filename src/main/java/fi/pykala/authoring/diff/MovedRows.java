package fi.pykala.authoring.diff;

import fi.pykala.rulebook.model.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells a row whose range has moved from one that was removed and another that was added. */
final class MovedRows {
  private MovedRows() {}

  /** For the key of each row of the new table whose range has moved, the row that it was. */
  static Map<String, Table.Line> between(Table before, Table after) {
    Map<String, Table.Line> moved = new HashMap<>();
    if (!codesOf(before).equals(codesOf(after))) {
      return moved;
    }
    List<Table.Line> gone = new ArrayList<>(before.lines());
    gone.removeIf(line -> after.line(line.key()).isPresent());
    for (Table.Line line : after.lines()) {
      if (before.line(line.key()).isEmpty()) {
        gone.stream()
            .filter(old -> isSameRow(after, old, line))
            .findFirst()
            .ifPresent(
                old -> {
                  moved.put(line.key(), old);
                  gone.remove(old);
                });
      }
    }
    return moved;
  }

  private static List<String> codesOf(Table table) {
    return table.columns().stream().map(Table.Column::code).toList();
  }

  // It has the same words, and keeps one end of its range or else all its figures.
  private static boolean isSameRow(Table table, Table.Line old, Table.Line now) {
    boolean keepsAnEnd = false;
    boolean keepsFigures = true;
    for (int i = 0; i < table.columns().size(); i++) {
      Table.Column column = table.columns().get(i);
      boolean same = old.cells().get(i).equals(now.cells().get(i));
      if (column.role() != Table.Role.CONDITION) {
        keepsFigures &= same || column.role() == Table.Role.DESCRIPTION;
      } else if (column.isEnd()) {
        keepsAnEnd |= same;
      } else if (!same) {
        return false;
      }
    }
    return keepsAnEnd || keepsFigures;
  }
}
