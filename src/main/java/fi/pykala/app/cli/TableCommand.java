package fi.pykala.app.cli;

import fi.pykala.base.text.Place;
import fi.pykala.design.Checker;
import fi.pykala.design.table.Tabulator;
import fi.pykala.input.CaseFiles;
import fi.pykala.render.TableOutput;
import fi.pykala.render.Tabular;
import picocli.CommandLine.Option;

/** pykala table. */
final class TableCommand extends TabularAction {
  private static final int LONG_RUN = 100;

  @Option(names = "--round", paramLabel = "MM", descriptionKey = "help.--round")
  private String round = "";

  @Option(names = "--size", descriptionKey = "help.--size")
  private boolean size;

  @Override
  Tabular tables(Checker checker, Terminal terminal) {
    Tabulator.Wish wish = Tabulator.Wish.of(round, size, Place.of("--round"));
    CaseFiles files = files();
    problems.refuseIfAny();
    long total = Tabulator.count(files);
    return new TableOutput(
        Progress.during(
            terminal,
            total >= LONG_RUN,
            say("table.design"),
            total,
            progress -> Tabulator.of(checker, files, wish, problems, progress)));
  }
}
