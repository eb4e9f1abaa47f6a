package fi.pykala.app.web;

import fi.pykala.authoring.diff.Review;
import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.authoring.witness.Evidence;
import fi.pykala.authoring.workbook.Editable;
import fi.pykala.authoring.workbook.RuleWorkbook;
import fi.pykala.authoring.workbook.TableEdit;
import fi.pykala.authoring.workbook.TypedCells;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.Trees;
import fi.pykala.design.Checker;
import fi.pykala.input.CaseReader;
import fi.pykala.render.Json;
import fi.pykala.result.DetailResult;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.read.RuleFolder;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Editing the tables in the browser. A request names tables of the rules and gives their cells, and
 * nothing else of it is used.
 */
record TableRoutes(Path folder) {
  /** A witness, as the preview lists it. */
  record Shown(boolean kinder, Text text, List<Text> steps) {}

  /**
   * A table for the editor. Its rows are numbered in its file from the first, or not at all for 0.
   */
  record Listed(
      String name,
      Text owner,
      Text title,
      Text about,
      String hash,
      boolean sizes,
      int first,
      List<String> headings,
      List<List<String>> rows) {}

  /** What is wrong, in a table's cell if the row is not -1. */
  record Finding(String table, int row, int column, Text text) {}

  /** What an edit does to one of the project's details. */
  record Moved(String id, boolean flips, Object before, Object after) {}

  /** Every table that can be edited. */
  void list(Exchange exchange) {
    exchange.json(
        Editable.all(exchange.book()).stream().map(shown -> listed(shown, exchange)).toList());
  }

  private static Listed listed(Editable shown, Exchange exchange) {
    Table table = shown.table();
    Stream<List<String>> rows =
        table.lines().stream()
            .map(
                line ->
                    IntStream.range(0, line.cells().size())
                        .mapToObj(
                            i ->
                                table.columns().get(i).isNumeric()
                                    ? Numbers.local(line.cells().get(i), exchange.lang())
                                    : line.cells().get(i))
                        .toList());
    return new Listed(
        shown.name(),
        shown.ownerName(),
        shown.title(),
        shown.about(),
        RuleWorkbook.hashOf(table),
        shown.isOfSizes(),
        shown.isOfSizes() ? 0 : table.headingRow() + 1,
        shown.headings(exchange.book(), exchange.lang()),
        Stream.concat(rows, shown.waiting().stream()).toList());
  }

  /**
   * What lint says of the draft, or else what it would do to the open project. The slower search
   * for witnesses is asked for apart.
   */
  void preview(Exchange exchange) {
    Node request = Trees.read(exchange.body()).only("tables", "project");
    try {
      TableEdit.Sound edit = TypedCells.edit(exchange.checker(), request.get("tables").items());
      Node project = request.get("project");
      List<RuleTest> own =
          CaseReader.detailsOf(project).stream()
              .map(detail -> new RuleTest("", detail, CaseReader.decimalsOf(project)))
              .toList();
      exchange.json(
          exchange.flag("search")
              ? searched(edit, own)
              : Json.object(
                  "findings", List.of(),
                  "changes", edit.changes().size(),
                  "verdicts",
                      own.stream()
                          .flatMap(test -> moved(test, edit, exchange).stream())
                          .sorted(Comparator.comparing(move -> !move.flips()))
                          .toList()));
    } catch (Refusal refusal) {
      exchange.json(
          Json.object(
              "findings",
              refusal.problems().stream().map(problem -> finding(problem, request)).toList()));
    }
  }

  private static Object searched(TableEdit.Sound edit, List<RuleTest> own) {
    Evidence evidence = edit.evidence(own);
    return Json.object(
        "witnesses",
            evidence.witnesses().stream()
                .map(
                    witness -> new Shown(witness.isLessSafe(), witness.sentence(), witness.steps()))
                .toList(),
        "searched", evidence.summary(),
        "lessSafe",
            Review.toward(edit.impactOn(edit.tests()), true).stream()
                .map(
                    impact ->
                        Text.of("edit.move", impact.subject(), impact.before(), impact.after()))
                .toList());
  }

  private static Optional<Moved> moved(RuleTest detail, TableEdit.Sound edit, Exchange exchange) {
    DetailResult old = detail.run(exchange.checker()).result();
    DetailResult now = detail.run(edit.after()).result();
    Object before = FormRoutes.verdict(old, exchange.lang());
    Object after = FormRoutes.verdict(now, exchange.lang());
    return Json.text(before, Lang.EN).equals(Json.text(after, Lang.EN))
        ? Optional.empty()
        : Optional.of(
            new Moved(
                detail.name().strip(),
                old == null || now == null || old.status() != now.status(),
                before,
                after));
  }

  private static Finding finding(Problem problem, Node request) {
    Place place = problem.place();
    boolean isInDraft =
        request.get("tables").items().stream()
            .anyMatch(table -> table.get("table").text().equals(place.file()));
    return isInDraft
        ? new Finding(place.file(), place.line() - 1, place.column() - 1, problem.cause())
        : new Finding("", -1, -1, problem);
  }

  /** Validates the draft against the folder as it is now, and writes it. */
  void save(Exchange exchange) {
    Node request = Trees.read(exchange.body()).only("tables");
    TypedCells.edit(new Checker(RuleFolder.read(folder)), request.get("tables").items())
        .save(folder);
    exchange.json(Json.object("saved", true));
  }
}
