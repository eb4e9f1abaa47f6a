package fi.pykala.workbook;

import static java.util.Objects.requireNonNull;

import fi.pykala.checker.Checker;
import fi.pykala.diff.Change;
import fi.pykala.diff.RuleChanges;
import fi.pykala.files.Source;
import fi.pykala.lint.Lint;
import fi.pykala.rulebook.ClauseView;
import fi.pykala.rulebook.Guide;
import fi.pykala.rulebook.RuleFolder;
import fi.pykala.rulebook.Table;
import fi.pykala.rulebook.TableReader;
import fi.pykala.saving.AtomicFile;
import fi.pykala.saving.FolderSwap;
import fi.pykala.sheets.Row;
import fi.pykala.sheets.Sheet;
import fi.pykala.sheets.Workbooks;
import fi.pykala.text.Lang;
import fi.pykala.text.Nearest;
import fi.pykala.text.Place;
import fi.pykala.text.Problem;
import fi.pykala.text.Problems;
import fi.pykala.text.Refusal;
import fi.pykala.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Takes an edited workbook back into a rule folder: all of it, once everything has been validated,
 * or none.
 */
public final class WorkbookImport {
  private final Checker before;
  private final Problems problems = new Problems();
  private final Map<String, byte[]> changes = new TreeMap<>();
  private final Map<String, Place> seen = new HashMap<>();
  private final List<Text> notices = new ArrayList<>();

  /** What was written, and what the user should know. */
  public record Imported(List<Change> changes, List<Text> notices) {}

  private WorkbookImport(Checker before) {
    this.before = before;
  }

  /** Imports the workbook into the folder, or refuses and writes nothing. */
  public static Imported run(Source workbook, Path folder) {
    WorkbookImport job = new WorkbookImport(new Checker(RuleFolder.read(folder)));
    Workbooks.read(workbook).stream()
        .filter(sheet -> !sheet.isBlank())
        .forEach(sheet -> job.problems.attempt(() -> job.take(sheet)));
    if (job.seen.isEmpty()) {
      job.problems.add(workbook.place(), "import.noTables");
    }
    job.problems.refuseIfAny();
    if (job.changes.isEmpty()) {
      return new Imported(List.of(), job.notices);
    }
    Checker after = new Checker(job.before.book().folder().with(job.changes));
    job.refuseNewFindings(after);
    job.changes.keySet().forEach(path -> AtomicFile.refuseProtected(folder.resolve(path)));
    FolderSwap.write(
        folder.resolve(RuleFolder.TABLES),
        job.changes.entrySet().stream()
            .collect(
                Collectors.toMap(
                    change -> change.getKey().substring(RuleFolder.TABLES.length() + 1),
                    Map.Entry::getValue)));
    return new Imported(RuleChanges.between(job.before.book(), after.book()), job.notices);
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
                        Nearest.hint(mark.cell(2), guide.node().get("tables").entries().keySet())));
    Table edited =
        TableReader.read(
            old.id(), sheet, guide.node().get("tables").get(old.id()).get("blanks").isTrue());
    if (!sameColumns(edited, old, !mark.cell(1).equals(RuleWorkbook.FORMAT))) {
      throw new Refusal(
          sheet.place().atLine(edited.headingRow()), "import.columns", old.place().file());
    }
    if (!rowsOf(edited).equals(rowsOf(old))) {
      stage(
          new ClauseView.Tabled(
              guide,
              new Table(
                  old.id(),
                  old.sheet(),
                  old.headingRow(),
                  old.type(),
                  old.columns(),
                  edited.lines())),
          old,
          RuleWorkbook.hashOf(
                  new Table(
                      old.id(),
                      sheet,
                      edited.headingRow(),
                      edited.type(),
                      edited.columns(),
                      old.lines()))
              .equals(mark.cell(3)));
    }
  }

  private void stage(ClauseView.Tabled edited, Table old, boolean isCurrent) {
    String path = before.book().folder().pathOf(old.place()).replaceFirst(" \\[.*]$", "");
    Source file = requireNonNull(before.book().folder().files().get(path));
    changes.put(
        path,
        file.isZip() ? RuleWorkbook.single(edited) : CsvRewrite.of(file, old, edited.table()));
    if (!isCurrent) {
      notices.add(Text.of("import.stale", file.name()));
    }
  }

  // Format 1 spelt a column's code differently, so there its heading must tell which it is.
  private static boolean sameColumns(Table edited, Table old, boolean isOlder) {
    Function<Table, List<List<Object>>> meaning =
        table ->
            table.columns().stream()
                .map(
                    column ->
                        List.<Object>of(
                            column.role(),
                            column.heading(),
                            column.isNumeric(),
                            isOlder ? "" : column.symbol() + column.operator()))
                .toList();
    return meaning.apply(edited).equals(meaning.apply(old));
  }

  private static Set<List<String>> rowsOf(Table table) {
    return table.lines().stream().map(Table.Line::cells).collect(Collectors.toSet());
  }

  // What was already wrong with the folder is not this workbook's fault.
  private void refuseNewFindings(Checker after) {
    List<Problem> found = Lint.of(after).all();
    Set<String> known =
        found.isEmpty()
            ? Set.of()
            : Lint.of(before).all().stream()
                .map(problem -> problem.in(Lang.EN))
                .collect(Collectors.toSet());
    found.stream()
        .filter(problem -> !known.contains(problem.in(Lang.EN)))
        .forEach(
            problem -> {
              Place sheet =
                  seen.get(
                      problem
                          .place()
                          .file()
                          .replaceFirst(".*" + RuleFolder.TABLES + "/(.*)\\.drl\\..*", "$1"));
              problems.add(
                  sheet == null ? problem : new Problem(sheet, Text.of("import.would", problem)));
            });
    problems.refuseIfAny();
  }
}
