package fi.pykala.cli;

import fi.pykala.output.CsvResult;
import fi.pykala.output.XlsxResult;
import java.util.ArrayList;
import java.util.Arrays;
import fi.pykala.checker.Checker;
import picocli.CommandLine.Command;
import fi.pykala.output.Json;
import fi.pykala.output.JsonResult;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import fi.pykala.output.Printing;
import fi.pykala.result.RunResult;
import fi.pykala.result.Selection;
import fi.pykala.output.TextSummary;
import fi.pykala.output.View;
/** pykala check. */
@Command(name = "check")
final class CheckCommand extends CaseAction {
  private static final int LONG_RUN = 20_000;

  enum Format { TEXT, JSON, CSV, XLSX }

  @Option(names = "--format", paramLabel = "FORMAT", descriptionKey = "help.check.--format")
  @Nullable Format format;

  @Option(names = "--explain", descriptionKey = "help.--explain")
  boolean explain;

  @Option(names = "--load", paramLabel = "ID", descriptionKey = "help.--load")
  List<String> asked = new ArrayList<>();

  @Option(names = "--threads", paramLabel = "N", descriptionKey = "help.--threads")
  int threads = Runtime.getRuntime().availableProcessors();

  @Override
  int run(Terminal terminal) {
    Checker checker = new Checker(folder());
    Format chosen = formatOf(format, Format.values());
    Checker.Reading reading = checker.readTrees(trees(), tables(), problems);
    reading.notices().forEach(notice -> terminal.notice(notice, lang));
    long total = reading.project().details().stream().mapToLong(detail -> detail.loads().size()).sum();
    RunResult run = Progress.during(terminal, total >= LONG_RUN, say("sheet.loads"), total, progress -> checker.check(reading, threads, progress));
    if (chosen == Format.CSV) { CsvResult.unsaid(run).forEach(notice -> terminal.notice(notice, lang)); }
    View view = new View(lang, explain || !asked.isEmpty(), Selection.of(run, asked));
    terminal.deliver(output, switch (chosen) {
      case CSV -> Printing.of(out -> CsvResult.write(run, out));
      case XLSX -> out -> XlsxResult.write(run, view, out);
      case TEXT -> Printing.of(out -> TextSummary.print(run, view, out));
      case JSON -> Printing.of(out -> Json.write(JsonResult.of(run, view), lang, out));
    });
    return exitStatus(run.status());
  }

  
}
