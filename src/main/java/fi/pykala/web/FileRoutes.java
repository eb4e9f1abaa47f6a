package fi.pykala.web;

import fi.pykala.cases.CaseReader;
import fi.pykala.cases.CaseWriter;
import fi.pykala.cases.DetailReader;
import fi.pykala.cases.Project;
import fi.pykala.checker.Checker;
import fi.pykala.files.Source;
import fi.pykala.loads.LoadTables;
import fi.pykala.numbers.Decimals;
import fi.pykala.output.Json;
import fi.pykala.report.AttachedCase;
import fi.pykala.result.Omission;
import fi.pykala.ruletests.RuleTest;
import fi.pykala.sheets.Grid;
import fi.pykala.text.Place;
import fi.pykala.text.Problem;
import fi.pykala.text.Problems;
import fi.pykala.text.Refusal;
import fi.pykala.text.Text;
import fi.pykala.threads.Workers;
import fi.pykala.trees.Node;
import fi.pykala.trees.Trees;
import fi.pykala.trees.YamlComments;
import fi.pykala.trees.YamlWriter;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The workbench's files: case files in and out, load tables in, and reports out. */
final class FileRoutes {
  private static final int HEADING_ROWS = 20;

  private FileRoutes() {}

  /**
   * A case file, or the one in a PDF report, as a tree and as its text. Its details may be wrong;
   * the form is where they are corrected. Of a report it says what has changed since.
   */
  static void open(Exchange exchange) {
    Source body = exchange.body();
    AttachedCase attached = AttachedCase.isIn(body) ? AttachedCase.read(body) : null;
    Problems problems = new Problems();
    List<Node> trees =
        CaseReader.trees(List.of(attached == null ? body : attached.caseFile()), problems);
    DetailReader reader = new DetailReader(exchange.book());
    trees.forEach(
        tree ->
            tree.get("details")
                .items()
                .forEach(
                    detail ->
                        problems.attempt(
                            () -> {
                              reader.kindOf(detail);
                              detail.get("loads").items().forEach(Node::entries);
                            })));
    problems.refuseIfAny();
    Node tree = trees.get(0);
    List<Text> notices = new ArrayList<>();
    if (attached != null) {
      Checker.Reading reading = exchange.checker().readTrees(trees, attached.tables(), problems);
      problems.refuseIfAny();
      // Rules that now refuse a detail do not keep it from being opened and corrected.
      new Problems()
          .attempt(
              () ->
                  notices.addAll(
                      attached.since(
                          exchange.checker().check(reading, Workers.cores(), done -> {}))));
      Project project = reading.project();
      tree =
          CaseWriter.file(
              project.header(), project.details().stream().map(CaseWriter::whole).toList());
    }
    exchange.json(
        Json.object(
            "project",
            CaseReader.withPoints(tree),
            "source",
            attached == null && body.text().contains("#") ? body.text() : "",
            "notices",
            notices));
  }

  /** The project as a case file, with the comments of the one that it was opened from. */
  static void save(Exchange exchange) {
    Node request = Trees.read(exchange.body());
    String source = request.get("source").text();
    exchange.send(
        "application/yaml",
        source.isEmpty()
            ? YamlWriter.text(request.need("project"))
            : YamlComments.text(request.need("project"), Source.of("opened", source)));
  }

  /** The report of the details that are finished, which names the others. */
  static void report(Exchange exchange) {
    Problems problems = new Problems();
    List<Node> trees = CaseReader.trees(List.of(exchange.body()), problems);
    problems.refuseIfAny();
    Node tree = trees.get(0);
    Set<String> ids = new HashSet<>();
    List<Node> finished = new ArrayList<>();
    List<String> unfinished = new ArrayList<>();
    Decimals decimals = CaseReader.decimalsOf(tree);
    for (Node detail : tree.get("details").items()) {
      String id =
          detail.at("id") instanceof Node.Scalar typed && !typed.isEmpty()
              ? typed.text().strip()
              : "?";
      if (ids.add(id)
          && new RuleTest("", detail, decimals).run(exchange.checker()).result() != null) {
        finished.add(detail);
      } else {
        unfinished.add(id);
      }
    }
    if (finished.isEmpty()) {
      throw new Refusal(Place.of("pykala"), "report.noneFinished", String.join(", ", unfinished));
    }
    Checker.Reading reading =
        exchange
            .checker()
            .readTrees(
                List.of(tree.with("details", new Node.Sequence(finished, tree.place()))),
                List.of(),
                problems);
    List<Text> notices = new ArrayList<>(reading.notices());
    if (!unfinished.isEmpty()) {
      notices.add(0, new Omission(Text.of("report.unfinished", String.join(", ", unfinished))));
    }
    ApiRoutes.send(
        exchange,
        exchange
            .checker()
            .check(
                new Checker.Reading(reading.project(), problems, notices),
                Workers.cores(),
                done -> {}));
  }

  /**
   * What a pasted or uploaded table would give each detail, or its errors, with what the user needs
   * to choose its rows and columns.
   */
  static void loads(Exchange exchange) {
    Node request = Trees.read(exchange.body());
    Source table = new Source(request.need("name").text(), decoded(request.need("table")));
    Project project =
        CaseReader.read(
            exchange.book(),
            List.of(
                CaseReader.mapDetails(request.need("case"), detail -> detail.with("loads", null))),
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
      notices.addAll(
          LoadTables.read(
              project, List.of(table), request.get("detail").text(), problems, combinations));
      project.details().forEach(detail -> detail.loads().reportRepeats(detail.id(), problems));
      errors = problems.list();
    } catch (Refusal tooMany) {
      errors = tooMany.problems();
    }
    if (!project.unreadable().isEmpty()) {
      notices.add(
          0, Text.of("loads.unfinished", String.join(", ", new TreeSet<>(project.unreadable()))));
    }
    exchange.json(
        Json.object(
            "errors",
            errors,
            "notices",
            notices,
            "combinations",
            combinations,
            "headings",
            headings(table),
            "details",
            Json.each(
                errors.isEmpty() ? project.details() : List.of(),
                detail ->
                    Json.object(
                        "id",
                        detail.id(),
                        "loads",
                        Json.each(
                            IntStream.range(0, detail.loads().size()).boxed().toList(),
                            load -> CaseWriter.load(detail, load))))));
  }

  // The words in the first rows of each sheet.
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
                            .forEach(
                                grid ->
                                    grid.rows()
                                        .accept(
                                            row -> {
                                              if (row.width() > 2
                                                  && row.cells().stream()
                                                      .noneMatch(Decimals::isNumber)) {
                                                row.cells().stream()
                                                    .map(String::strip)
                                                    .filter(cell -> !cell.isEmpty())
                                                    .forEach(words::add);
                                              }
                                              return row.number() < HEADING_ROWS;
                                            }))));
    return words;
  }

  private static byte[] decoded(Node base64) {
    try {
      return Base64.getDecoder().decode(base64.text());
    } catch (IllegalArgumentException e) {
      throw Refusal.ofSyntax(base64.place(), "Base64", e.getMessage());
    }
  }
}
