package fi.pykala.render.report;

import fi.pykala.design.revision.Revision;
import fi.pykala.input.Actions;
import fi.pykala.input.DetailCase;
import fi.pykala.input.Origins;
import fi.pykala.input.TitleBlock;
import fi.pykala.render.TextTable;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Omission;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a report's results rest on, and where it stands among its revisions. */
public record Basis(Report report) {
  /** The consequence classes of the details, or that there is none. */
  public String consequence() {
    List<String> classes =
        details().stream()
            .map(detail -> detail.node().get(Actions.CLASS).text().strip().toUpperCase(Locale.ROOT))
            .filter(given -> !given.isEmpty())
            .distinct()
            .sorted()
            .toList();
    boolean isGiven =
        details().stream()
            .anyMatch(
                detail ->
                    IntStream.range(0, detail.loads().size())
                        .anyMatch(load -> detail.loads().combination(load).isEmpty()));
    return ((classes.isEmpty() ? report.say("basis.noClass") : String.join(", ", classes))
            + ". "
            + (isGiven ? report.say("basis.designLoads") : ""))
        .strip();
  }

  /** Where the loads came from. */
  public List<String> loads() {
    List<String> lines = new ArrayList<>();
    Origins.count(details())
        .forEach(
            (table, count) ->
                lines.add(
                    table.isEmpty()
                        ? report.say("basis.typed", count)
                        : report.say("basis.table", table, count)));
    long combined =
        details().stream()
            .mapToLong(
                detail ->
                    IntStream.range(0, detail.loads().size())
                        .filter(load -> detail.loads().combination(load).isPresent())
                        .count())
            .sum();
    if (combined > 0) {
      lines.add(report.say("basis.combined", combined));
    }
    return lines;
  }

  /** What was said as the files were read. */
  public List<String> reading() {
    return report.run().notices().stream()
        .filter(notice -> !(notice instanceof Omission))
        .map(report::in)
        .toList();
  }

  /**
   * The table of revisions under its headings, or none. The present one is always among its rows.
   */
  public List<List<String>> revisions() {
    List<List<String>> rows = new ArrayList<>(TitleBlock.revisions(report.run().header()));
    String present = report.header("revision");
    report
        .view()
        .since()
        .map(Revision::earlier)
        .filter(
            then ->
                !then.revision().isEmpty()
                    && !then.revision().equals(present)
                    && rows.stream().noneMatch(row -> row.get(0).equals(then.revision())))
        .ifPresent(then -> rows.add(List.of(then.revision(), "–", "–", then.name())));
    if (!present.isEmpty() && rows.stream().noneMatch(row -> row.get(0).equals(present))) {
      rows.add(
          List.of(
              present,
              report.header("date"),
              report.header("author"),
              report.view().since().map(revision -> report.say("basis.seeChanges")).orElse("")));
    }
    if (!rows.isEmpty()) {
      rows.add(
          0,
          Stream.of("report.revision", "report.date", "report.author", "column.change")
              .map(report::say)
              .toList());
    }
    return rows;
  }

  /** The paragraphs that the case gives under a key of the title block. */
  public List<String> paragraphs(String key) {
    return report
        .run()
        .header()
        .getOrDefault(key, "")
        .lines()
        .map(TextTable::safe)
        .filter(line -> !line.isBlank())
        .toList();
  }

  /** What the report is of, in a sentence. */
  public String scope() {
    Map<String, Long> kinds =
        details().stream()
            .collect(
                Collectors.groupingBy(
                    detail -> report.in(detail.rules().kind().title()),
                    LinkedHashMap::new,
                    Collectors.counting()));
    return report.say(
        "basis.scope",
        kinds.entrySet().stream()
            .map(kind -> kind.getKey() + " " + kind.getValue())
            .collect(Collectors.joining("; ")),
        report.run().loadCount(),
        report.run().details().stream().filter(result -> !result.status().isAcceptable()).count());
  }

  private List<DetailCase> details() {
    return report.run().details().stream().map(DetailResult::detail).toList();
  }
}
