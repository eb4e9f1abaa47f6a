package fi.pykala.app.cli;

import fi.pykala.base.text.Text;
import fi.pykala.design.Checker;
import fi.pykala.render.Tabular;
import fi.pykala.render.report.ResultFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command whose result is some tables. */
abstract class TabularAction extends CaseAction {
  @Option(names = "--format", paramLabel = "FORMAT", descriptionKey = "help.schedule.--format")
  private @Nullable ResultFormat format;

  /** Does the work. */
  abstract Tabular tables(Checker checker, Terminal terminal);

  @Override
  final int run(Terminal terminal) {
    ResultFormat chosen = formatOf(format, ResultFormat.values());
    refuseOnScreen(chosen.isBinary());
    Tabular tables = tables(new Checker(folder()), terminal);
    tables.run().notices().forEach(notice -> terminal.notice(notice, lang));
    if (chosen == ResultFormat.CSV) {
      tables.run().changedRules().ifPresent(changed -> terminal.notice(changed, lang));
    }
    terminal.deliver(output, chosen.of(tables, lang));
    if (output != null) {
      terminal.notice(Text.of("cli.written", output.toString(), tables.status().text()), lang);
    }
    return exitStatus(tables.status());
  }
}
