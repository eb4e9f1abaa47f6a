package fi.pykala.app.web;

import fi.pykala.authoring.diff.Review;
import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.authoring.witness.Evidence;
import fi.pykala.authoring.workbook.TableEdit;
import fi.pykala.authoring.workbook.TypedCells;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.Trees;
import fi.pykala.design.Checker;
import fi.pykala.input.CaseReader;
import fi.pykala.render.Json;
import fi.pykala.rulebook.ClauseView;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.read.RuleFolder;
import java.nio.file.Path;
import java.util.List;

/**
 * Editing a table in the clause dialog. A request names a table of the rules and gives its cells,
 * and nothing else of it is used.
 */
record TableRoutes(Path folder) {
  /** A witness, as the preview lists it. */
  record Shown(boolean kinder, Text text, List<Text> steps) {}

  /**
   * What lint says of the cells, or else what they would do to the open project and to the rule
   * tests.
   */
  void preview(Exchange exchange) {
    Node request = Trees.read(exchange.body()).only("table", "hash", "rows", "details");
    ClauseView.Tabled tabled = tabled(exchange.book(), request);
    try {
      TableEdit.Sound edit = TypedCells.edit(exchange.checker(), tabled, request.need("rows"));
      List<RuleTest> own =
          CaseReader.detailsOf(request).stream()
              .map(detail -> new RuleTest("", detail, CaseReader.decimalsOf(request)))
              .toList();
      List<RuleTest> tests = edit.tests();
      Evidence evidence = edit.evidence(own);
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
              "witnesses",
              evidence.witnesses().stream()
                  .map(
                      witness ->
                          new Shown(witness.isLessSafe(), witness.sentence(), witness.steps()))
                  .toList(),
              "searched",
              evidence.summary(),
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
      TypedCells.edit(checker, tabled(checker.book(), request), request.need("rows")).save(folder);
    }
    exchange.json(Json.object("saved", true));
  }

  private static ClauseView.Tabled tabled(Rulebook book, Node request) {
    return TypedCells.table(book, request.need("table"), request.need("hash").text());
  }
}
