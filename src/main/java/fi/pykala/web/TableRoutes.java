package fi.pykala.web;

import fi.pykala.cases.CaseReader;
import fi.pykala.checker.Checker;
import fi.pykala.diff.Review;
import fi.pykala.files.Limit;
import fi.pykala.output.Json;
import fi.pykala.rulebook.ClauseView;
import fi.pykala.rulebook.RuleFolder;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.Table;
import fi.pykala.rulebook.TableReader;
import fi.pykala.ruletests.RuleTest;
import fi.pykala.sheets.Row;
import fi.pykala.sheets.Sheet;
import fi.pykala.text.Nearest;
import fi.pykala.text.Place;
import fi.pykala.text.Refusal;
import fi.pykala.text.Text;
import fi.pykala.trees.Node;
import fi.pykala.trees.Trees;
import fi.pykala.workbook.RuleWorkbook;
import fi.pykala.workbook.TableEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Editing a table in the clause dialog. A request names a table of the rules and gives its cells,
 * and nothing else of it is used.
 */
record TableRoutes(Path folder) {
  /**
   * What lint says of the cells, or else what they would do to the open project and to the rule
   * tests.
   */
  void preview(Exchange exchange) {
    Node request = Trees.read(exchange.body()).only("table", "hash", "rows", "details");
    ClauseView.Tabled tabled = tabled(exchange.book(), request);
    try {
      TableEdit.Sound edit = edit(exchange.checker(), tabled, request);
      List<RuleTest> own =
          request.get("details").items().stream()
              .map(detail -> new RuleTest("", detail, CaseReader.decimalsOf(request)))
              .toList();
      List<RuleTest> tests = edit.tests();
      exchange.json(
          Json.object(
              "findings",
              List.of(),
              "changes",
              edit.changes().size(),
              "verdicts",
              own.stream()
                  .map(
                      test ->
                          Json.object(
                              "id",
                              test.name().strip(),
                              "old",
                              FormRoutes.verdict(
                                  test.run(exchange.checker()).result(), exchange.lang()),
                              "new",
                              FormRoutes.verdict(test.run(edit.after()).result(), exchange.lang())))
                  .toList(),
              "lessSafe",
              Review.toward(edit.impactOn(tests), true).stream()
                  .map(
                      impact ->
                          Text.of("edit.move", impact.subject(), impact.before(), impact.after()))
                  .toList()));
    } catch (Refusal refusal) {
      exchange.json(
          Json.object(
              "findings",
              refusal.problems().stream()
                  .map(
                      problem -> {
                        boolean here = problem.place().file().equals(tabled.table().id());
                        return Json.object(
                            "row",
                            here ? problem.place().line() - 1 : -1,
                            "column",
                            problem.place().column() - 1,
                            "text",
                            here ? problem.cause() : problem);
                      })
                  .toList()));
    }
  }

  /** Validates the cells against the folder as it is now, and writes them. */
  void save(Exchange exchange) {
    Node request = Trees.read(exchange.body()).only("table", "hash", "rows");
    synchronized (TableRoutes.class) {
      Checker checker = new Checker(RuleFolder.read(folder));
      edit(checker, tabled(checker.book(), request), request).save(folder);
    }
    exchange.json(Json.object("saved", true));
  }

  private static ClauseView.Tabled tabled(Rulebook book, Node request) {
    Node name = request.need("table");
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
    if (!RuleWorkbook.hashOf(found.table()).equals(request.need("hash").text())) {
      throw new Refusal(Place.of(name.text()), "edit.stale");
    }
    return found;
  }

  // The cells go under the table's own header rows, and are typed by the reader of every table.
  // They count from row 1.
  private static TableEdit.Sound edit(Checker checker, ClauseView.Tabled tabled, Node request) {
    Table old = tabled.table();
    List<Row> rows =
        new ArrayList<>(
            old.sheet().rows().stream()
                .filter(row -> row.number() <= old.headingRow())
                .map(row -> Row.of(0, row.cells()))
                .toList());
    List<Node> given = request.need("rows").items();
    Limit.TABLE_ROWS.check(given.size(), request.place());
    IntStream.range(0, given.size()).forEach(i -> rows.add(Row.of(i + 1, given.get(i).texts())));
    TableEdit edit = new TableEdit(checker);
    edit.put(
        tabled,
        TableReader.read(
            old.id(),
            new Sheet(Place.of(old.id()), old.id(), rows, Set.of(), Map.of()),
            tabled.owner().entryOf(old).get("blanks").isTrue()));
    return edit.validate();
  }
}
