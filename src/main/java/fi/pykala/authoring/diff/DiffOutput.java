package fi.pykala.authoring.diff;

import fi.pykala.authoring.manual.ManualOutput;
import fi.pykala.authoring.manual.Manuals;
import fi.pykala.authoring.witness.Evidence;
import fi.pykala.base.text.Lang;
import fi.pykala.render.Json;
import fi.pykala.render.JsonResult;
import fi.pykala.render.TextTable;
import fi.pykala.rulebook.Rulebook;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** A change of rules and its impact, as text, as Markdown for a pull request, and as JSON. */
public final class DiffOutput {
  private final Lang lang;
  private final PrintWriter out;
  private final boolean markdown;
  private final Page page;

  /** A printer of plain text, or of Markdown. */
  public DiffOutput(Lang lang, PrintWriter out, boolean markdown) {
    this.lang = lang;
    this.out = out;
    this.markdown = markdown;
    page = new Page(lang, out, markdown);
  }

  /** The changes and their impact as a value for {@link Json}. */
  public static Object json(Review review) {
    return Json.object(
        "format",
        JsonResult.FORMAT,
        "changes",
        review.changes().stream()
            .map(
                change ->
                    Json.object(
                        "type",
                        change.type(),
                        "clause",
                        change.clause(),
                        change.type().equals("cell") ? "table" : change.type(),
                        change.subject(),
                        "row",
                        change.row(),
                        "column",
                        change.column(),
                        "old",
                        change.before(),
                        "new",
                        change.after(),
                        "unit",
                        change.unit()))
            .toList(),
        "tests",
        review.tests().stream()
            .map(
                change ->
                    Json.object(
                        "test",
                        change.subject(),
                        "key",
                        change.row(),
                        "old",
                        change.before(),
                        "new",
                        change.after()))
            .toList(),
        "impact",
        review.impacts().stream()
            .map(
                impact ->
                    Json.object(
                        "detail",
                        impact.subject(),
                        "load",
                        impact.load(),
                        "flips",
                        impact.flips(),
                        "less_safe",
                        impact.isLessSafe(),
                        "old",
                        json(impact.before()),
                        "new",
                        json(impact.after())))
            .toList(),
        "findings",
        review.findings(),
        "witnesses",
        review.evidence().witnesses().stream().map(EvidenceJson.Found::of).toList(),
        "kinder",
        review.evidence().kinder().stream().map(EvidenceJson.Check::of).toList(),
        "search",
        EvidenceJson.Search.of(review.evidence()));
  }

  private static Object json(Impact.Result result) {
    return Json.object(
        "verdict",
        result.verdict(),
        result.figure().isEmpty() ? "utilisation" : result.figure(),
        result.value());
  }

  /** Prints a whole review. */
  public void review(Review review) {
    if (review.changes().isEmpty()) {
      out.println(page.say(review.tests().isEmpty() ? "diff.none" : "diff.onlyTests"));
    } else {
      evidence(review.evidence());
      if (!review.findings().isEmpty()) {
        page.heading(page.say("diff.findings"));
      }
      review.findings().forEach(page::paragraph);
    }
    review
        .byClause()
        .forEach(
            (clause, group) -> {
              clause(clause, group);
              review.remarks(clause).forEach(page::paragraph);
              List<Manuals.Passage> passages = review.passages(clause);
              List<String> lines = new ArrayList<>(ManualOutput.passages(passages, lang));
              for (Rulebook side :
                  review.manuals().texts().isEmpty()
                      ? List.<Rulebook>of()
                      : List.of(review.before(), review.after())) {
                List<String> formulas =
                    ManualOutput.formulas(
                        group.stream()
                            .filter(change -> change.type().equals("rule"))
                            .flatMap(change -> Review.rule(side, change).stream())
                            .toList(),
                        passages,
                        lang);
                if (!formulas.isEmpty()) {
                  lines.add(
                      page.say(side.equals(review.before()) ? "column.old" : "column.new") + ":");
                }
                lines.addAll(formulas);
              }
              // Indented, it is code to Markdown, whatever the manual holds.
              lines.forEach(line -> out.println((markdown ? "    " : "  ") + line));
              if (!lines.isEmpty()) {
                out.println();
              }
            });
    if (!review.tests().isEmpty()) {
      page.heading(page.say("diff.tests"));
    }
    page.table(
        List.of("column.test", "column.key", "column.old", "column.new"),
        review.tests().stream()
            .map(
                change ->
                    List.of(
                        change.subject(),
                        change.row(),
                        orNone(change.before()),
                        orNone(change.after())))
            .toList());
    if (!review.changes().isEmpty()) {
      summary(review.impacts(), review.details());
      impact(review.impacts(), true);
      impact(review.impacts(), false);
    }
  }

  /** Prints what the search found, and how much it tried. */
  public void evidence(Evidence evidence) {
    EvidenceOutput.print(evidence, page);
  }

  /** Prints the changes, by clause. */
  public void changes(List<Change> changes) {
    if (changes.isEmpty()) {
      out.println(page.say("diff.none"));
    }
    changes.stream()
        .collect(Collectors.groupingBy(Change::clause, LinkedHashMap::new, Collectors.toList()))
        .forEach(this::clause);
  }

  /** Prints how many results move in so many details. */
  public void summary(List<Impact> impacts, int details) {
    out.println(Review.summary(impacts, details).in(lang) + "\n");
  }

  /** Prints the results that visibly move in one direction. */
  public void impact(List<Impact> impacts, boolean lessSafe) {
    List<List<String>> rows =
        Review.toward(impacts, lessSafe).stream()
            .map(
                impact ->
                    List.of(
                        impact.subject(),
                        impact.load(),
                        impact.before().in(lang),
                        impact.after().in(lang),
                        impact.flips() ? page.say("diff.flips") : ""))
            .toList();
    if (!rows.isEmpty()) {
      page.heading(page.say(lessSafe ? "diff.lessSafe" : "diff.safer"));
    }
    page.table(
        List.of("column.detail", "column.load", "column.old", "column.new", "column.note"), rows);
  }

  private void clause(String clause, List<Change> group) {
    page.heading(clause);
    page.table(
        List.of(
            "column.table",
            "column.row",
            "column.column",
            "column.old",
            "column.new",
            "column.unit"),
        group.stream()
            .filter(change -> !change.type().equals("rule"))
            .map(
                change ->
                    List.of(
                        change.subject(),
                        change.row(),
                        change.column(),
                        orNone(change.before()),
                        orNone(change.after()),
                        change.unit()))
            .toList());
    group.stream().filter(change -> change.type().equals("rule")).forEach(this::rule);
  }

  private void rule(Change change) {
    List<String> before = change.before().lines().toList();
    List<String> after = change.after().lines().toList();
    String indent = markdown ? "" : "  ";
    out.println(markdown ? "```diff" : indent + TextTable.safe(change.subject()));
    if (markdown) {
      out.println("@@ " + TextTable.safe(change.subject()) + " @@");
    }
    before.stream()
        .filter(line -> !after.contains(line))
        .forEach(line -> out.println(indent + "- " + TextTable.safe(line)));
    after.stream()
        .filter(line -> !before.contains(line))
        .forEach(line -> out.println(indent + "+ " + TextTable.safe(line)));
    out.println(markdown ? "```\n" : "");
  }

  private String orNone(String value) {
    return value.isEmpty() ? page.say("diff.absent") : value;
  }
}
