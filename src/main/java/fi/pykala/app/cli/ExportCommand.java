package fi.pykala.app.cli;

import fi.pykala.authoring.workbook.RuleWorkbook;
import fi.pykala.base.files.AtomicFile;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.Rulebook;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Parameters;

/** pykala rules export. */
final class ExportCommand extends Action {
  enum Format {
    XLSX
  }

  @Parameters(index = "0", paramLabel = "BOOK.xlsx", arity = "1", descriptionKey = "help.BOOK")
  private Path book = Path.of("");

  @Override
  int run(Terminal terminal) {
    Rulebook rulebook = new Rulebook(folder());
    Outputs.formatOf(null, book, Format.values());
    Outputs.refuseReplacing(book, List.of(), home().stream().toList());
    AtomicFile.keepCopy(book)
        .ifPresent(copy -> terminal.notice(Text.of("export.kept", book, copy), lang));
    terminal.deliver(book, out -> RuleWorkbook.export(rulebook, lang, out));
    terminal.notice(Text.of("export.done", book), lang);
    return 0;
  }
}
