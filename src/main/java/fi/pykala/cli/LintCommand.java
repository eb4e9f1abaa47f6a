package fi.pykala.cli;

import fi.pykala.checker.Checker;
import fi.pykala.lint.Lint;
import fi.pykala.output.TextTable;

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
