package fi.pykala.authoring.workbook;

import fi.pykala.authoring.diff.Change;
import fi.pykala.authoring.diff.Impact;
import fi.pykala.authoring.diff.RuleChanges;
import fi.pykala.authoring.lint.Lint;
import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.authoring.search.Seeds;
import fi.pykala.authoring.witness.Evidence;
import fi.pykala.authoring.witness.WitnessSearch;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.design.Checker;
import fi.pykala.rulebook.ClauseView;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.TableLint;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.read.TableReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * New rows for some tables of a rule folder, from a workbook or a browser. All are validated, and
 * then all are written or none.
 */
public final class TableEdit {
  private final Checker before;
  private final Map<Place, Draft> drafts = new LinkedHashMap<>();
  private final Map<String, byte[]> files = new TreeMap<>();

  /** The tables that change, as their new files read, by the places of the old. */
  private final Map<Place, Table> written = new HashMap<>();

  /** A table's rows so far, and the sheets that they came from. */
  private record Draft(Guide owner, Table old, List<Table.Line> lines, List<Typed> sheets) {}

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
                      edit.written.values().stream()
                          .anyMatch(table -> table.isPlain() || book.uses(guide, table)))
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

    /**
     * Writes it into the folder that it was made for, unless someone else has changed that since.
     */
    public void save(Path folder) {
      if (!edit.files.isEmpty()) {
        edit.before.book().folder().write(folder, edit.files, Set.of());
      }
    }
  }

  /** An edit of these rules that changes nothing yet. */
  public TableEdit(Checker before) {
    this.before = before;
  }

  /**
   * Takes what an expert has made of some rows. Findings will cite the cells of the edited sheet.
   */
  void put(Editable shown, List<Table.Line> base, Table edited) {
    if (shown.isOfSizes()) {
      SizeSheet.put(this, before.book(), shown, base, edited);
    } else {
      merge(
          shown.owner(),
          shown.table(),
          new Typed(edited.place(), base, edited.lines(), column -> column));
    }
  }

  void merge(Guide owner, Table old, Typed typed) {
    Draft draft = drafts.getOrDefault(old.place(), new Draft(owner, old, old.lines(), List.of()));
    drafts.put(
        old.place(),
        new Draft(
            owner,
            old,
            typed.onto(old, draft.lines()),
            Stream.concat(draft.sheets().stream(), Stream.of(typed)).toList()));
  }

  /** A table's file with other rows. */
  public static byte[] rewritten(Source file, ClauseView.Tabled tabled, List<Table.Line> rows) {
    Table table = tabled.table().with(rows);
    return file.isZip()
        ? RuleWorkbook.single(Editable.of(tabled.owner(), table))
        : CsvRewrite.of(file, tabled.table(), table);
  }

  /** Lints the edit, and refuses it for anything that was not already wrong with the folder. */
  public Sound validate() {
    drafts.values().stream()
        .filter(draft -> !rowsOf(draft.lines()).equals(rowsOf(draft.old().lines())))
        .forEach(this::write);
    if (files.isEmpty()) {
      return new Sound(this, before);
    }
    Rulebook book = before.book();
    try {
      Checker after = new Checker(book.folder().with(files));
      refuseNew(
          new TableLint(book, after.book().firm(), this::inSheet)
              .findings(book.guides(), table -> written.getOrDefault(table.place(), table)),
          () -> new TableLint(book).findings(book.guides(), table -> table));
      refuseNew(Lint.of(after).all(), () -> Lint.of(before).all());
      return new Sound(this, after);
    } catch (Refusal refusal) {
      throw new Refusal(
          refusal.problems().stream()
              .map(problem -> new Problem(inSheet(problem.place()), problem.cause()))
              .toList());
    }
  }

  private void write(Draft draft) {
    Source file = before.book().fileOf(draft.old());
    byte[] content =
        rewritten(file, new ClauseView.Tabled(draft.owner(), draft.old()), draft.lines());
    files.put(before.book().folder().pathOf(file.place()), content);
    written.put(
        draft.old().place(),
        Editable.of(draft.owner(), draft.old())
            .read(TableReader.sheetOf(new Source(file.name(), content))));
  }

  private static void refuseNew(List<Problem> found, Supplier<List<Problem>> earlier) {
    Problems problems = new Problems();
    TableLint.without(found, earlier).forEach(problems::add);
    problems.refuseIfAny();
  }

  // A finding in a file that has not been written is told in the sheet that its row came from.
  private Place inSheet(Place place) {
    for (Draft draft : drafts.values()) {
      Table table = written.getOrDefault(draft.old().place(), draft.old());
      if (table.place().file().equals(place.file())) {
        String key =
            table.lines().stream()
                .filter(line -> line.number() == place.line())
                .map(Table.Line::key)
                .findFirst()
                .orElse("");
        Typed sheet =
            draft.sheets().stream()
                .filter(typed -> typed.changes(key))
                .findFirst()
                .or(() -> draft.sheets().stream().filter(Typed::changesAny).findFirst())
                .orElse(draft.sheets().get(draft.sheets().size() - 1));
        return sheet.cell(key, Math.max(0, place.column() - 1));
      }
    }
    return place;
  }

  private static Set<List<String>> rowsOf(List<Table.Line> lines) {
    return lines.stream().map(Table.Line::cells).collect(Collectors.toSet());
  }
}
