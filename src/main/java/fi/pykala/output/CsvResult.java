package fi.pykala.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import fi.pykala.result.DetailResult;
import fi.pykala.result.LoadResult;
import fi.pykala.result.RunResult;
import fi.pykala.rulebook.Citation;
import fi.pykala.text.Text;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * A result as CSV, a row for each load case. Its columns and words are the same in every language.
 */
public final class CsvResult {
  private CsvResult() {}

  /** Writes the result. */
  public static void write(RunResult run, PrintWriter out) {
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
      write(run, csv);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(RunResult run, CsvWriter csv) {
    csv.writeRecord(
        "detail", "load", "verdict", "utilisation", "guide", "clause", "check", "rules");
    String rules = run.book().changes().isEmpty() ? "shipped" : "changed";
    for (DetailResult result : run.details()) {
      String id = asText(result.id());
      List<LoadResult> loads = result.loads().isEmpty() ? List.of(result.worst()) : result.loads();
      for (int i = 0; i < loads.size(); i++) {
        LoadResult load = loads.get(i);
        Citation citation = load.rule().citation();
        csv.writeRecord(
            id,
            result.loads().isEmpty() ? "" : asText(result.detail().loads().id(i)),
            load.status().code(),
            number(load.utilisation()),
            citation.guide(),
            citation.clause(),
            load.where(),
            rules);
      }
    }
  }

  // A spreadsheet would run a cell that starts like a formula.
  private static String asText(String id) {
    return !id.isEmpty() && "=+-@\t\r".indexOf(id.charAt(0)) >= 0 ? "'" + id : id;
  }

  private static String number(double value) {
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
