package fi.pykala.authoring.workbook;

import fi.pykala.base.files.Source;
import fi.pykala.base.sheets.Row;
import fi.pykala.base.sheets.Sheet;
import fi.pykala.base.sheets.Workbooks;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.design.Checker;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.read.RuleFolder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads an edited workbook as an edit of a rule folder's tables. */
public final class WorkbookImport {
  private final List<Editable> tables;
  private final List<Sheet> sheets;
  private final TableEdit edit;
  private final Map<String, Place> seen = new HashMap<>();
  private final List<Text> notices = new ArrayList<>();

  /** The edit, not yet saved, and what the user should know. */
  public record Imported(TableEdit.Sound edit, List<Text> notices) {}

  private WorkbookImport(Checker before, List<Sheet> sheets) {
    this.tables = Editable.all(before.book());
    this.sheets = sheets;
    this.edit = new TableEdit(before);
  }

  /** Reads and validates the workbook, or refuses it. */
  public static Imported read(Source workbook, RuleFolder folder) {
    WorkbookImport job = new WorkbookImport(new Checker(folder), Workbooks.read(workbook));
    Problems problems = new Problems();
    job.sheets.stream()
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
    Editable shown = Editable.named(tables, mark.cell(2), sheet.place().atCell(mark.number(), 3));
    Table old = shown.table();
    Table edited = shown.read(sheet);
    Predicate<List<Table.Line>> wasExported =
        lines -> RuleWorkbook.hashOf(edited.with(lines)).equals(mark.cell(3));
    if (!sameColumns(edited, old, mark)) {
      throw new Refusal(
          sheet.place().atLine(edited.headingRow()), "import.columns", old.place().file());
    }
    // A workbook that does not hold what was exported can be merged only if one side is as it was.
    List<Table.Line> base =
        Stream.of(ExportedRows.read(sheets, shown), old.lines(), edited.lines())
            .filter(wasExported)
            .findFirst()
            .orElseThrow(
                () -> new Refusal(sheet.place(), "import.bothChanged", old.place().file()));
    if (!wasExported.test(old.lines()) && !shown.isOfSizes()) {
      notices.add(Text.of("import.stale", old.place().file()));
    }
    edit.put(shown, base, edited);
  }

  // The hidden code says what a column is, and the heading that the expert saw must still be the
  // one that was exported over it.
  // An older workbook spells the code differently, and has the table's own headings.
  private static boolean sameColumns(Table edited, Table old, Row mark) {
    if (old.isPlain()) {
      return true;
    }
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
