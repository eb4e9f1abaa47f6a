package fi.pykala.authoring.workbook;

import fi.pykala.base.files.Limit;
import fi.pykala.base.sheets.Row;
import fi.pykala.base.sheets.Sheet;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Checker;
import fi.pykala.rulebook.model.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The edit of the tables whose cells an expert has typed in the workbench. */
public final class TypedCells {
  private TypedCells() {}

  /**
   * Each item names a table, the hash that it had when it was opened, and its rows. They go under
   * the table's own header rows, are typed by the reader of every table, and count from row 1.
   */
  public static TableEdit.Sound edit(Checker checker, List<Node> tables) {
    List<Editable> all = Editable.all(checker.book());
    TableEdit edit = new TableEdit(checker);
    Problems problems = new Problems();
    for (Node typed : tables) {
      Node name = typed.only("table", "hash", "rows").need("table");
      Editable shown = Editable.named(all, name.text(), name.place());
      problems.attempt(() -> edit.put(shown, shown.table().lines(), read(shown, typed)));
    }
    problems.refuseIfAny();
    return edit.validate();
  }

  private static Table read(Editable shown, Node typed) {
    Table old = shown.table();
    Place place = Place.of(shown.name());
    if (!RuleWorkbook.hashOf(old).equals(typed.need("hash").text())) {
      throw new Refusal(place, "edit.stale");
    }
    List<Row> rows = new ArrayList<>();
    old.sheet().rows().stream()
        .filter(row -> row.number() <= old.headingRow())
        .forEach(row -> rows.add(Row.of(0, row.cells())));
    List<Node> given = typed.get("rows").items();
    Limit.TABLE_ROWS.check(given.size(), place);
    IntStream.range(0, given.size()).forEach(i -> rows.add(Row.of(i + 1, given.get(i).texts())));
    return shown.read(new Sheet(place, old.id(), rows, Set.of(), Map.of()));
  }
}
