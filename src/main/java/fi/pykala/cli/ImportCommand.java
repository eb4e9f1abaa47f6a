package fi.pykala.cli;

import fi.pykala.diff.DiffOutput;
import fi.pykala.files.Limit;
import fi.pykala.files.Source;
import fi.pykala.text.Place;
import fi.pykala.text.Refusal;
import fi.pykala.workbook.WorkbookImport;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** pykala rules import. */
@Command(name = "import")
final class ImportCommand extends Action {
  @Parameters(paramLabel = "BOOK.xlsx", descriptionKey = "help.BOOK")
  Path book = Path.of("");

  @Override
  int run(Terminal terminal) {
    Path target = home().orElseThrow(() -> new Refusal(Place.of("--rules"), "import.noFolder"));
    WorkbookImport.Imported imported =
        WorkbookImport.run(Source.read(book, Limit.RULE_FILE_BYTES), target);
    imported.notices().forEach(notice -> terminal.notice(notice, lang));
    terminal.print(null, out -> new DiffOutput(lang, out, false).changes(imported.changes()));
    return 0;
  }
}
