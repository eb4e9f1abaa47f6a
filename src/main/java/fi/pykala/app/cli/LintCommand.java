package fi.pykala.app.cli;

import fi.pykala.authoring.lint.Lint;
import fi.pykala.design.Checker;
import fi.pykala.render.TextTable;

/** pykala rules lint. */
final class LintCommand extends Action {
  @Override
  int run(Terminal terminal) {
    Lint.Findings findings = Lint.of(new Checker(folder()));
    terminal.print(
        null,
        out -> {
          findings.all().forEach(finding -> out.println(TextTable.safe(finding.in(lang))));
          out.println(say("lint.count", findings.all().size()));
        });
    return !findings.fatal().isEmpty() ? BAD_INPUT : findings.other().isEmpty() ? 0 : FAILED;
  }
}
