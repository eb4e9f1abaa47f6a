package fi.pykala.app.cli;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.threads.Workers;
import fi.pykala.design.Checker;
import fi.pykala.design.Recheck;
import fi.pykala.design.Runner;
import fi.pykala.design.revision.Earlier;
import fi.pykala.design.revision.Revision;
import fi.pykala.design.sizing.Goal;
import fi.pykala.input.CaseFiles;
import fi.pykala.input.DetailCase;
import fi.pykala.render.CsvResult;
import fi.pykala.render.View;
import fi.pykala.render.report.PdfFonts;
import fi.pykala.render.report.ResultFormat;
import fi.pykala.result.RunResult;
import fi.pykala.result.Selection;
import fi.pykala.rulebook.FirmLimit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** pykala check. */
final class CheckCommand extends CaseAction {
  private static final int LONG_RUN = 20_000;
  private static final int MANY_DETAILS = 200;
  private static final int LONG_REPORT = 20;

  @Option(names = "--format", paramLabel = "FORMAT", descriptionKey = "help.check.--format")
  private @Nullable ResultFormat format;

  @Option(names = "--explain", descriptionKey = "help.--explain")
  private boolean explain;

  @Option(names = "--load", paramLabel = "ID", descriptionKey = "help.--load")
  private List<String> asked = new ArrayList<>();

  @Option(names = "--summary", descriptionKey = "help.--summary")
  private boolean summary;

  @Option(names = "--detail", paramLabel = "ID", descriptionKey = "help.--detail")
  private List<String> picked = new ArrayList<>();

  @Option(names = "--since", paramLabel = "EARLIER", descriptionKey = "help.--since")
  private @Nullable Path earlier;

  @Option(
      names = "--max-utilisation",
      paramLabel = "U",
      descriptionKey = "help.check.--max-utilisation")
  private String utilisation = "";

  @Option(names = "--threads", paramLabel = "N", descriptionKey = "help.--threads")
  private int threads = Workers.cores();

  @Override
  int run(Terminal terminal) {
    Checker checker = new Checker(folder(), Runner.cached(), limits());
    ResultFormat chosen = formatOf(format, ResultFormat.values());
    refuseOnScreen(chosen.isBinary());
    if (summary
        && (!(chosen.isReport() || chosen == ResultFormat.TEXT) || explain || !asked.isEmpty())) {
      throw new Refusal(Place.of("--summary"), "cli.summary");
    }
    CaseFiles files = files();
    Optional<Earlier> before =
        Optional.ofNullable(earlier)
            .map(
                file -> {
                  Outputs.refuseReplacing(output, List.of(file), List.of());
                  return Earlier.read(checker, file, loads);
                });
    Checker.Reading whole = checker.read(files, problems);
    Checker.Reading reading = checker.tried(whole.only(picked, Place.of("--detail")));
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
    List<Text> since =
        files.reports().stream().flatMap(report -> Recheck.since(report, run).stream()).toList();
    Stream.concat(since.stream(), advice(run, chosen).stream())
        .forEach(notice -> terminal.notice(notice, lang));
    Optional<Revision> changes =
        before.map(
            then ->
                Revision.of(
                    then, run, whole.project().details().stream().map(DetailCase::id).toList()));
    View view =
        new View(lang, explain || !asked.isEmpty(), summary, Selection.of(run, asked))
            .beside(changes);
    write(terminal, chosen, run, picked.isEmpty() ? view : view.inFull());
    if (output != null || chosen != ResultFormat.TEXT) {
      changes.stream()
          .flatMap(each -> Stream.concat(each.notices().stream(), Stream.of(each.summary())))
          .forEach(notice -> terminal.notice(notice, lang));
    }
    if (output != null) {
      terminal.notice(run.verdict(), lang);
    }
    return exitStatus(run.status());
  }

  private List<FirmLimit> limits() {
    Place option = Place.of("--max-utilisation");
    return utilisation.isEmpty()
        ? List.of()
        : List.of(
            FirmLimit.ofUtilisation(Goal.of(false, utilisation, option).utilisation(), option));
  }

  // What the chosen format cannot say itself, or should be told before it is written.
  private List<Text> advice(RunResult run, ResultFormat chosen) {
    List<Text> advice =
        new ArrayList<>(chosen == ResultFormat.CSV ? CsvResult.unsaid(run) : List.of());
    if (chosen.isReport() && !summary && run.details().size() > MANY_DETAILS) {
      advice.add(Text.of("report.long", run.details().size()));
    }
    if (chosen == ResultFormat.PDF) {
      PdfFonts.warning(run).ifPresent(advice::add);
    }
    return advice;
  }

  private void write(Terminal terminal, ResultFormat chosen, RunResult run, View view) {
    boolean isLong =
        chosen.isReport()
            ? run.details().size() >= (summary ? MANY_DETAILS : LONG_REPORT)
            : chosen == ResultFormat.JSON && run.loadCount() >= LONG_RUN;
    boolean isApart = output != null || !Boolean.getBoolean("pykala.outputIsTerminal");
    Progress.during(
        terminal,
        isLong && isApart,
        say("column.detail"),
        run.details().size(),
        progress -> {
          terminal.deliver(output, chosen.of(run, view, progress));
          return run;
        });
  }
}
