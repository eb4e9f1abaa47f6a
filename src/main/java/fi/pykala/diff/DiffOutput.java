package fi.pykala.diff;

import fi.pykala.output.Json;
import fi.pykala.output.JsonResult;
import fi.pykala.output.TextTable;
import fi.pykala.text.Lang;
import fi.pykala.text.Numbers;
import fi.pykala.text.Text;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** A change of rules and its impact, as text, as Markdown for a pull request, and as JSON. */
public final class DiffOutput {
  private final Lang lang;
  private final PrintWriter out;
  private final boolean markdown;

  /** A printer of plain text, or of Markdown. */
  public DiffOutput(Lang lang, PrintWriter out, boolean markdown) {
    this.lang = lang;
    this.out = out;
    this.markdown = markdown;
  }

  /** The changes and their impact as a value for {@link Json}. */
  public static Object json(List<Change> changes, List<Impact> impacts) {
    return Json.object(
        "format",
        JsonResult.FORMAT,
        "changes",
        changes.stream()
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
        "impact",
        impacts.stream()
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
            .toList());
  }

  private static Object json(Impact.Result result) {
    return Json.object(
        "verdict",
        result.verdict(),
        result.figure().isEmpty() ? "utilisation" : result.figure(),
        result.value());
  }

  /** Prints the changes, by clause. */
  public void changes(List<Change> changes) {
    if (changes.isEmpty()) {
      out.println(say("diff.none"));
    }
    changes.stream()
        .collect(Collectors.groupingBy(Change::clause, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (clause, group) -> {
              heading(clause);
              table(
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
            });
  }

  /** Prints what the changes do to so many details. */
  public void impact(List<Impact> impacts, int details) {
    out.println(
        say(
                "diff.summary",
                details,
                impacts.stream().filter(Impact::flips).count(),
                impacts.stream().filter(impact -> !impact.flips()).count())
            + "\n");
    for (boolean lessSafe : new boolean[] {true, false}) {
      List<List<String>> rows =
          impacts.stream()
              .filter(impact -> impact.isLessSafe() == lessSafe)
              .map(
                  impact ->
                      List.of(
                          impact.subject(),
                          impact.load(),
                          shown(impact.before()),
                          shown(impact.after()),
                          impact.flips() ? say("diff.flips") : ""))
              .toList();
      if (!rows.isEmpty()) {
        heading(say(lessSafe ? "diff.lessSafe" : "diff.safer"));
      }
      table(
          List.of("column.detail", "column.load", "column.old", "column.new", "column.note"), rows);
    }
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

  private void heading(String text) {
    out.println(markdown ? "### " + escaped(text) + "\n" : TextTable.safe(text));
  }

  private void table(List<String> headings, List<List<String>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    if (markdown) {
      out.println(
          headings.stream().map(this::say).collect(Collectors.joining(" | ", "| ", " |"))
              + "\n|"
              + "---|".repeat(headings.size()));
      rows.forEach(
          row ->
              out.println(
                  row.stream()
                      .map(DiffOutput::escaped)
                      .collect(Collectors.joining(" | ", "| ", " |"))));
    } else {
      TextTable table = new TextTable().headings(lang, headings.toArray(String[]::new));
      rows.forEach(row -> table.row(row.toArray(String[]::new)));
      table.print(out, "  ");
    }
    out.println();
  }

  private String shown(Impact.Result result) {
    String verdict = say("verdict." + result.verdict());
    if (Double.isNaN(result.value())) {
      return verdict;
    }
    return verdict
        + " "
        + (result.figure().equals("utilisation")
            ? Numbers.utilisation(result.value(), lang)
            : result.figure() + " = " + Numbers.show(result.value(), lang));
  }

  private String orNone(String value) {
    return value.isEmpty() ? say("diff.absent") : value;
  }

  // An underscore inside a word means nothing in Markdown, so symbols stay readable.
  private static String escaped(String text) {
    return TextTable.safe(text)
        .replaceAll("[\\\\|*`\\[\\]~@]|(?<!\\w)_", "\\\\$0")
        .replace("&", "&amp;")
        .replace("<", "&lt;");
  }

  private String say(String key, Object... arguments) {
    return Text.of(key, arguments).in(lang);
  }
}
