package fi.pykala.authoring.workbook;

import fi.pykala.base.files.Limit;
import fi.pykala.base.sheets.Row;
import fi.pykala.base.sheets.Sheet;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Checker;
import fi.pykala.rulebook.ClauseView;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.read.TableReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The edit of one table whose cells an expert has typed in the workbench. */
public final class TypedCells {
  private TypedCells() {}

  /** The table that "guide/table" names, unless it has changed since its hash was taken. */
  public static ClauseView.Tabled table(Rulebook book, Node name, String hash) {
    ClauseView.Tabled found =
        book.guides().stream()
            .flatMap(
                guide ->
                    book.tables(guide).stream().map(table -> new ClauseView.Tabled(guide, table)))
            .filter(tabled -> name.text().equals(tabled.owner().id() + "/" + tabled.table().id()))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        name.place(),
                        "value.unknown",
                        Text.of("cite.tableWord"),
                        Nearest.clip(name.text()),
                        ""));
    if (!RuleWorkbook.hashOf(found.table()).equals(hash)) {
      throw new Refusal(Place.of(name.text()), "edit.stale");
    }
    return found;
  }

  /**
   * The cells go under the table's own header rows, and are typed by the reader of every table.
   * They count from row 1.
   */
  public static TableEdit.Sound edit(Checker checker, ClauseView.Tabled tabled, Node cells) {
    Table old = tabled.table();
    List<Row> rows =
        new ArrayList<>(
            old.sheet().rows().stream()
                .filter(row -> row.number() <= old.headingRow())
                .map(row -> Row.of(0, row.cells()))
                .toList());
    List<Node> given = cells.items();
    Limit.TABLE_ROWS.check(given.size(), cells.place());
    IntStream.range(0, given.size()).forEach(i -> rows.add(Row.of(i + 1, given.get(i).texts())));
    TableEdit edit = new TableEdit(checker);
    edit.put(
        tabled,
        TableReader.read(
            old.id(),
            new Sheet(Place.of(old.id()), old.id(), rows, Set.of(), Map.of()),
            tabled.owner().table(old.id()).blanks()));
    return edit.validate();
  }
}
