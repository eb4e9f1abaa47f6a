package fi.pykala.app.cli;

import fi.pykala.authoring.diff.Change;
import fi.pykala.authoring.diff.DiffOutput;
import fi.pykala.authoring.diff.Impact;
import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.authoring.witness.Evidence;
import fi.pykala.authoring.workbook.WorkbookImport;
import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.read.RuleFolder;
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
    Evidence evidence = imported.edit().evidence(List.of());
    terminal.print(
        null,
        out -> {
          DiffOutput printer = new DiffOutput(lang, out, false);
          printer.changes(changes);
          if (!changes.isEmpty()) {
            printer.evidence(evidence);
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
