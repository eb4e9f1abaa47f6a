package fi.pykala.authoring.workbook;

import fi.pykala.base.files.Source;
import fi.pykala.base.sheets.Row;
import fi.pykala.base.sheets.Sheet;
import fi.pykala.base.sheets.Workbooks;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.design.Checker;
import fi.pykala.rulebook.ClauseView;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.read.RuleFolder;
import fi.pykala.rulebook.read.TableReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads an edited workbook as an edit of a rule folder's tables. */
public final class WorkbookImport {
  private final Checker before;
  private final TableEdit edit;
  private final Map<String, Place> seen = new HashMap<>();
  private final List<Text> notices = new ArrayList<>();

  /** The edit, not yet saved, and what the user should know. */
  public record Imported(TableEdit.Sound edit, List<Text> notices) {}

  private WorkbookImport(Checker before) {
    this.before = before;
    this.edit = new TableEdit(before);
  }

  /** Reads and validates the workbook, or refuses it. */
  public static Imported read(Source workbook, RuleFolder folder) {
    WorkbookImport job = new WorkbookImport(new Checker(folder));
    Problems problems = new Problems();
    Workbooks.read(workbook).stream()
        .filter(sheet -> !sheet.isBlank())
        .forEach(sheet -> problems.attempt(() -> job.take(sheet)));
    if (job.seen.isEmpty()) {
      problems.add(workbook.place(), "import.noTables");
    }
    problems.refuseIfAny();
    return new Imported(job.edit.validate(), job.notices);
  }

  private void take(Sheet sheet) {
    Row mark =
        sheet.rows().stream()
            .filter(row -> row.cell(0).equals(RuleWorkbook.MARK))
            .findFirst()
            .orElse(null);
    if (mark == null) {
      if (sheet.rows().stream().anyMatch(row -> row.cell(0).matches("RuleTable.*|CONDITION"))) {
        throw new Refusal(sheet.place(), "import.unmarked");
      }
      return;
    }
    if (!List.of("1", RuleWorkbook.FORMAT).contains(mark.cell(1))) {
      throw new Refusal(
          sheet.place().atCell(mark.number(), 2),
          "format.unknown",
          mark.cell(1),
          "1–" + RuleWorkbook.FORMAT);
    }
    Place twin = seen.putIfAbsent(mark.cell(2), sheet.place());
    if (twin != null) {
      throw new Refusal(sheet.place(), "import.twoSheets", twin.text());
    }
    Place named = sheet.place().atCell(mark.number(), 3);
    Guide guide = before.book().guide(mark.cell(2).replaceFirst("/.*", ""), named);
    Table old =
        before.book().tables(guide).stream()
            .filter(table -> mark.cell(2).endsWith("/" + table.id()))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        named,
                        "value.unknown",
                        Text.of("cite.tableWord"),
                        mark.cell(2),
                        Nearest.hint(mark.cell(2), guide.tables().keySet())));
    Table edited = TableReader.read(old.id(), sheet, guide.table(old.id()).blanks());
    if (!sameColumns(edited, old, mark)) {
      throw new Refusal(
          sheet.place().atLine(edited.headingRow()), "import.columns", old.place().file());
    }
    if (edit.put(new ClauseView.Tabled(guide, old), edited)
        && !RuleWorkbook.hashOf(edited.with(old.lines())).equals(mark.cell(3))) {
      notices.add(Text.of("import.stale", old.place().file()));
    }
  }

  // The hidden code says what a column is, and the heading that the expert saw must still be the
  // one that was exported over it.
  // An older workbook spells the code differently, and has the table's own headings.
  private static boolean sameColumns(Table edited, Table old, Row mark) {
    boolean isOlder = !mark.cell(1).equals(RuleWorkbook.FORMAT);
    Function<Table, List<List<Object>>> meaning =
        table ->
            table.columns().stream()
                .map(
                    column ->
                        List.<Object>of(
                            column.role(),
                            column.isNumeric(),
                            isOlder ? column.heading() : column.symbol() + column.operator()))
                .toList();
    return meaning.apply(edited).equals(meaning.apply(old))
        && (isOlder
            || mark.cell(4)
                .equals(
                    RuleWorkbook.hashOf(
                        edited.columns().stream().map(Table.Column::heading).toList())));
  }
}
