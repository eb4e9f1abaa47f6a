package fi.pykala.cli;

import fi.pykala.checker.Checker;
import fi.pykala.output.CsvResult;
import fi.pykala.output.View;
import fi.pykala.report.ResultFormat;
import fi.pykala.result.RunResult;
import fi.pykala.result.Selection;
import fi.pykala.text.Place;
import fi.pykala.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** pykala check. */
@Command(name = "check")
final class CheckCommand extends CaseAction {
  private static final int LONG_RUN = 20_000;

  @Option(names = "--format", paramLabel = "FORMAT", descriptionKey = "help.check.--format")
  @Nullable ResultFormat format;

  @Option(names = "--explain", descriptionKey = "help.--explain")
  boolean explain;

  @Option(names = "--load", paramLabel = "ID", descriptionKey = "help.--load")
  List<String> asked = new ArrayList<>();

  @Option(names = "--threads", paramLabel = "N", descriptionKey = "help.--threads")
  int threads = Runtime.getRuntime().availableProcessors();

  @Override
  int run(Terminal terminal) {
    Checker checker = new Checker(folder());
    ResultFormat chosen = formatOf(format, ResultFormat.values());
    if (chosen.isBinary() && output == null && Boolean.getBoolean("pykala.outputIsTerminal")) {
      throw new Refusal(Place.of("--format"), "cli.binary");
    }
    Checker.Reading reading = checker.readTrees(trees(), tables(), problems);
    // The text has them too, and one screen need not show them twice.
    if (chosen != ResultFormat.TEXT
        || output != null
        || !terminal.interactive()
        || !Boolean.getBoolean("pykala.outputIsTerminal")
        || problems.count() > 0) {
      reading.notices().forEach(notice -> terminal.notice(notice, lang));
    }
    long total =
        reading.project().details().stream().mapToLong(detail -> detail.loads().size()).sum();
    RunResult run =
        Progress.during(
            terminal,
            total >= LONG_RUN,
            say("sheet.loads"),
            total,
            progress -> checker.check(reading, threads, progress));
    if (chosen == ResultFormat.CSV) {
      CsvResult.unsaid(run).forEach(notice -> terminal.notice(notice, lang));
    }
    View view = new View(lang, explain || !asked.isEmpty(), false, Selection.of(run, asked));
    terminal.deliver(output, chosen.of(run, view));
    if (output != null) {
      terminal.notice(run.verdict(), lang);
    }
    return exitStatus(run.status());
  }
}
