package fi.pykala.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.pykala.base.sheets.Csv;
import fi.pykala.base.text.Text;
import fi.pykala.base.threads.Workers;
import fi.pykala.engine.Status;
import fi.pykala.result.DetailResult;
import fi.pykala.result.LoadResult;
import fi.pykala.result.RunResult;
import fi.pykala.rulebook.model.Citation;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A result as CSV, a row for each load case. Its columns and words are the same in every language.
 */
public final class CsvResult {
  private static final int ROWS_A_JOB = 2_000;

  /** Some of one detail's rows. */
  private record Span(DetailResult result, int from, int to) {}

  private CsvResult() {}

  /** Writes the result in UTF-8. Its rows are made on every core. */
  public static void write(RunResult run, OutputStream out) throws IOException {
    boolean isSized = run.details().stream().anyMatch(result -> result.status() == Status.SIZED);
    out.write(
        ("detail,load,verdict,utilisation,guide,clause,check,rules"
                + (isSized ? ",required\n" : "\n"))
            .getBytes(UTF_8));
    String rules = (run.book().changes().isEmpty() ? "shipped" : "changed") + (isSized ? "," : "");
    List<List<Span>> jobs = new ArrayList<>();
    int rows = ROWS_A_JOB;
    for (DetailResult result : run.details()) {
      int count = Math.max(1, result.loads().size());
      for (int from = 0; from < count; from += ROWS_A_JOB) {
        if (rows >= ROWS_A_JOB) {
          jobs.add(new ArrayList<>());
          rows = 0;
        }
        Span span = new Span(result, from, Math.min(count, from + ROWS_A_JOB));
        jobs.get(jobs.size() - 1).add(span);
        rows += span.to() - from;
      }
    }
    Workers.inOrder(
        jobs,
        Workers.cores(),
        spans -> {
          StringBuilder text = new StringBuilder(ROWS_A_JOB * 80);
          spans.forEach(span -> append(span, rules, text));
          return text.toString().getBytes(UTF_8);
        },
        bytes -> {
          try {
            out.write(bytes);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    out.flush();
  }

  private static void append(Span span, String rules, StringBuilder text) {
    DetailResult result = span.result();
    String id = cell(Csv.guarded(result.id()));
    double[] required = result.status() == Status.SIZED ? result.requiredByLoad() : new double[0];
    LoadResult before = null;
    String cited = "";
    for (int i = span.from(); i < span.to(); i++) {
      LoadResult load = result.loads().isEmpty() ? result.worst() : result.loads().get(i);
      if (before == null || !load.isLike(before)) {
        Citation citation = load.rule().citation();
        cited =
            String.join(
                ",",
                "",
                cell(citation.guide()),
                cell(citation.clause()),
                cell(load.where()),
                rules);
        before = load;
      }
      text.append(id)
          .append(',')
          .append(result.loads().isEmpty() ? "" : cell(Csv.guarded(result.detail().loads().id(i))))
          .append(',')
          .append(load.status().code())
          .append(',')
          .append(number(load.utilisation()))
          .append(cited)
          .append(required.length == 0 ? "" : number(required[i]))
          .append('\n');
    }
  }

  // The library quotes what needs it, and hardly any cell does.
  private static String cell(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c <= ',' && c != ' ') {
        return Csv.line(List.of(text), ',');
      }
    }
    return text;
  }

  static String number(double value) {
    return Double.isNaN(value)
        ? ""
        : com.fasterxml.jackson.core.io.NumberOutput.toString(value, true);
  }

  /** What the rows cannot show: changed rules, and that some details have warnings. */
  public static List<Text> unsaid(RunResult run) {
    long warned = run.details().stream().filter(DetailResult::hasRuleWarnings).count();
    return Stream.concat(
            run.changedRules().stream(),
            warned == 0 ? Stream.empty() : Stream.of(Text.of("csv.warnings", warned)))
        .toList();
  }
}
