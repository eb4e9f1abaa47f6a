package fi.pykala.input.loads;

import fi.pykala.base.files.Source;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.sheets.Grid;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.input.CaseReader;
import fi.pykala.input.CaseWriter;
import fi.pykala.input.Characteristic;
import fi.pykala.input.DetailCase;
import fi.pykala.input.Project;
import fi.pykala.rulebook.Rulebook;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a load table would give a project's details, with what the user needs to choose its rows and
 * columns.
 *
 * @param errors what is wrong with it
 * @param notices how it was read
 * @param combinations the names of its combinations
 * @param headings the words in the first rows of each sheet
 * @param details each detail's load cases, unless there are errors
 */
public record TablePreview(
    List<Problem> errors,
    List<Text> notices,
    Set<String> combinations,
    Set<String> headings,
    List<Loaded> details) {
  private static final int HEADING_ROWS = 20;

  /** A detail's load cases, as a case file has them. */
  public record Loaded(String id, List<Node> loads, List<Node> characteristic) {
    Loaded(DetailCase detail) {
      this(detail.id(), CaseWriter.given(detail), CaseWriter.characteristic(detail));
    }
  }

  /**
   * Reads a table for a case file. Rows that name no detail go to the one that is given, if one is.
   */
  public static TablePreview of(Rulebook book, Node caseFile, Source table, String detail) {
    Project project =
        CaseReader.read(
            book,
            List.of(
                CaseReader.mapDetails(
                    caseFile, each -> each.with("loads", null).with(Characteristic.KEY, null))),
            new Problems());
    if (project.details().isEmpty()) {
      throw new Refusal(
          table.place(), "report.noneFinished", String.join(", ", project.unreadable()));
    }
    Problems problems = new Problems();
    Set<String> combinations = new LinkedHashSet<>();
    List<Text> notices = new ArrayList<>();
    List<Problem> errors;
    try {
      notices.addAll(LoadTables.read(project, List.of(table), detail, problems, combinations));
      project.details().forEach(each -> each.loads().reportRepeats(each.id(), problems));
      errors = problems.list();
    } catch (Refusal tooMany) {
      errors = tooMany.problems();
    }
    if (!project.unreadable().isEmpty()) {
      notices.add(
          0, Text.of("loads.unfinished", String.join(", ", new TreeSet<>(project.unreadable()))));
    }
    return new TablePreview(
        errors,
        notices,
        combinations,
        headings(table),
        errors.isEmpty() ? project.details().stream().map(Loaded::new).toList() : List.of());
  }

  private static Set<String> headings(Source table) {
    Set<String> words = new LinkedHashSet<>();
    new Problems()
        .attempt(
            () ->
                Grid.open(
                    table,
                    grids ->
                        grids.stream()
                            .limit(HEADING_ROWS)
                            .forEach(grid -> addHeadings(grid, words))));
    return words;
  }

  private static void addHeadings(Grid grid, Set<String> words) {
    grid.rows()
        .accept(
            row -> {
              if (row.width() > 2 && row.cells().stream().noneMatch(Decimals::isNumber)) {
                row.cells().stream()
                    .map(String::strip)
                    .filter(cell -> !cell.isEmpty())
                    .forEach(words::add);
              }
              return row.number() < HEADING_ROWS;
            });
  }
}
