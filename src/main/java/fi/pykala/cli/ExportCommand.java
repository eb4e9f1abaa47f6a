package fi.pykala.cli;

import fi.pykala.rulebook.Rulebook;
import fi.pykala.saving.AtomicFile;
import fi.pykala.text.Text;
import fi.pykala.workbook.RuleWorkbook;
import java.nio.file.Path;
import java.util.List;

/** pykala rules export. */
final class ExportCommand extends Action {
  enum Format {
    XLSX
  }

  private Path book = Path.of("");

  @Override
  void declare(Options options) {
    super.declare(options);
    options.parameter("BOOK.xlsx", "1", "help.BOOK", Path.class, given -> book = given);
  }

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
