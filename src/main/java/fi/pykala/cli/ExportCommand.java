package fi.pykala.cli;

import fi.pykala.authoring.RuleWorkbook;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.text.Text;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** pykala rules export. */
@Command(name = "export")
final class ExportCommand extends Action {
  @Parameters(paramLabel = "BOOK.xlsx", descriptionKey = "help.BOOK")
  Path book = Path.of("");

  @Override
  int run(Terminal terminal) {
    Rulebook rulebook = new Rulebook(folder());
    terminal.deliver(book, out -> RuleWorkbook.export(rulebook, lang, out));
    terminal.notice(Text.of("export.done", book), lang);
    return 0;
  }
}
