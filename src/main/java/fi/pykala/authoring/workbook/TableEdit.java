package fi.pykala.authoring.workbook;

import static java.util.Objects.requireNonNull;

import fi.pykala.authoring.diff.Change;
import fi.pykala.authoring.diff.Impact;
import fi.pykala.authoring.diff.RuleChanges;
import fi.pykala.authoring.lint.Lint;
import fi.pykala.authoring.lint.TableLint;
import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.authoring.search.Seeds;
import fi.pykala.authoring.witness.Evidence;
import fi.pykala.authoring.witness.WitnessSearch;
import fi.pykala.base.files.AtomicFile;
import fi.pykala.base.files.FolderSwap;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Problems;
import fi.pykala.design.Checker;
import fi.pykala.rulebook.ClauseView;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.read.RuleFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * New rows for some tables of a rule folder, from a workbook or a browser. All are validated, and
 * then all are written or none.
 */
public final class TableEdit {
  private final Checker before;
  private final Map<Place, Table> edited = new HashMap<>();
  private final Map<String, byte[]> files = new TreeMap<>();
  private final List<ClauseView.Tabled> changed = new ArrayList<>();

  /** An edit that has been validated. */
  public static final class Sound {
    private final TableEdit edit;
    private final Checker after;

    private Sound(TableEdit edit, Checker after) {
      this.edit = edit;
      this.after = after;
    }

    public Checker after() {
      return after;
    }

    /** The cells that change. */
    public List<Change> changes() {
      return edit.files.isEmpty()
          ? List.of()
          : RuleChanges.between(edit.before.book(), after.book());
    }

    /** The rule tests of the guides that use the changed tables. */
    public List<RuleTest> tests() {
      Rulebook book = edit.before.book();
      return RuleTest.of(
          book,
          book.guides().stream()
              .filter(
                  guide ->
                      edit.changed.stream().anyMatch(tabled -> book.uses(guide, tabled.table())))
              .toList());
    }

    /** What the edit does to some details. */
    public List<Impact> impactOn(List<RuleTest> details) {
      return Impact.of(edit.before, after, details);
    }

    /** What a short search finds of the edit, starting from the tests and some details. */
    public Evidence evidence(List<RuleTest> own) {
      Seeds seeds = new Seeds(Stream.concat(own.stream(), tests().stream()).toList(), List.of());
      return WitnessSearch.between(edit.before, after)
          .run(seeds, WitnessSearch.PREVIEW, done -> {});
    }

    /** Writes it into the folder that it was made for. */
    public void save(Path folder) {
      if (edit.files.isEmpty()) {
        return;
      }
      edit.files.keySet().forEach(path -> AtomicFile.refuseProtected(folder.resolve(path)));
      FolderSwap.write(
          folder.resolve(RuleFolder.TABLES),
          edit.files.entrySet().stream()
              .collect(
                  Collectors.toMap(
                      file -> file.getKey().substring(RuleFolder.TABLES.length() + 1),
                      Map.Entry::getValue)));
    }
  }

  /** An edit of these rules that changes nothing yet. */
  public TableEdit(Checker before) {
    this.before = before;
  }

  /**
   * Gives a table the rows of another, which has the same columns. Findings will cite the other's
   * cells. Returns whether they differ.
   */
  public boolean put(ClauseView.Tabled tabled, Table source) {
    Table old = tabled.table();
    Table table =
        new Table(
            old.id(),
            source.sheet(),
            source.headingRow(),
            old.type(),
            old.columns(),
            source.lines());
    edited.put(old.place(), table);
    if (rowsOf(table).equals(rowsOf(old))) {
      return false;
    }
    String path = before.book().folder().pathOf(old.place()).replaceFirst(" \\[.*]$", "");
    files.put(
        path,
        rewritten(requireNonNull(before.book().folder().files().get(path)), tabled, table.lines()));
    changed.add(tabled);
    return true;
  }

  /** A table's file with other rows. */
  public static byte[] rewritten(Source file, ClauseView.Tabled tabled, List<Table.Line> rows) {
    Table table = tabled.table().with(rows);
    return file.isZip()
        ? RuleWorkbook.single(new ClauseView.Tabled(tabled.owner(), table))
        : CsvRewrite.of(file, tabled.table(), table);
  }

  /** Lints the edit, and refuses it for anything that was not already wrong with the folder. */
  public Sound validate() {
    if (files.isEmpty()) {
      return new Sound(this, before);
    }
    Rulebook book = before.book();
    TableLint tables = new TableLint(book);
    refuseNew(
        tables.findings(book.guides(), table -> edited.getOrDefault(table.place(), table)),
        () -> tables.findings(book.guides(), table -> table),
        problem -> problem);
    Checker after = new Checker(book.folder().with(files));
    refuseNew(
        Lint.of(after).all(),
        () -> Lint.of(before).all(),
        problem -> inSource(problem, after.book()));
    return new Sound(this, after);
  }

  private static void refuseNew(
      List<Problem> found, Supplier<List<Problem>> earlier, UnaryOperator<Problem> placed) {
    Problems problems = new Problems();
    TableLint.without(found, earlier).stream().map(placed).forEach(problems::add);
    problems.refuseIfAny();
  }

  // A finding in a file that has not been written is told at the row that it came from.
  private Problem inSource(Problem problem, Rulebook after) {
    for (ClauseView.Tabled tabled : changed) {
      Table source = requireNonNull(edited.get(tabled.table().place()));
      if (problem.place().file().equals(tabled.table().place().file())) {
        List<Table.Line> written = new ArrayList<>();
        new Problems()
            .attempt(
                () ->
                    after.tables(after.guide(tabled.owner().id(), problem.place())).stream()
                        .filter(table -> table.id().equals(source.id()))
                        .forEach(table -> written.addAll(table.lines())));
        return new Problem(
            written.stream()
                .filter(line -> line.number() == problem.place().line())
                .flatMap(line -> source.line(line.key()).stream())
                .map(
                    line ->
                        source.place().atCell(line.number(), Math.max(1, problem.place().column())))
                .findFirst()
                .orElse(source.place()),
            problem.cause());
      }
    }
    return problem;
  }

  private static Set<List<String>> rowsOf(Table table) {
    return table.lines().stream().map(Table.Line::cells).collect(Collectors.toSet());
  }
}
