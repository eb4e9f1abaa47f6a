package fi.pykala.cli;

import fi.pykala.diff.Change;
import fi.pykala.diff.DiffOutput;
import fi.pykala.diff.Impact;
import fi.pykala.files.Limit;
import fi.pykala.files.Source;
import fi.pykala.rulebook.RuleFolder;
import fi.pykala.ruletests.RuleTest;
import fi.pykala.text.Place;
import fi.pykala.text.Refusal;
import fi.pykala.text.Text;
import fi.pykala.workbook.WorkbookImport;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** pykala rules import. */
final class ImportCommand extends Action {

  @Parameters(index = "0", paramLabel = "BOOK.xlsx", arity = "1", descriptionKey = "help.BOOK")
  private Path book = Path.of("");

  @Option(names = "--dry-run", descriptionKey = "help.--dry-run")
  private boolean dryRun;

  @Override
  int run(Terminal terminal) {
    Path target = home().orElseThrow(() -> new Refusal(Place.of("--rules"), "import.noFolder"));
    WorkbookImport.Imported imported =
        WorkbookImport.read(Source.read(book, Limit.RULE_FILE_BYTES), RuleFolder.read(target));
    imported.notices().forEach(notice -> terminal.notice(notice, lang));
    List<Change> changes = imported.edit().changes();
    List<RuleTest> tests = imported.edit().tests();
    List<Impact> impacts = imported.edit().impactOn(tests);
    terminal.print(
        null,
        out -> {
          DiffOutput printer = new DiffOutput(lang, out, false);
          printer.changes(changes);
          if (!changes.isEmpty()) {
            printer.summary(impacts, tests.size());
            printer.impact(impacts, true);
          }
        });
    if (!dryRun) {
      imported.edit().save(target);
    }
    if (!changes.isEmpty()) {
      terminal.notice(Text.of(dryRun ? "import.dry" : "import.done"), lang);
    }
    return 0;
  }
}
