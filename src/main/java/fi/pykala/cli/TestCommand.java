package fi.pykala.cli;

import fi.pykala.checker.Checker;
import fi.pykala.output.TextTable;
import fi.pykala.ruletests.TestRun;
import fi.pykala.text.Place;
import fi.pykala.text.Refusal;
import picocli.CommandLine.Option;

/** pykala rules test. */
final class TestCommand extends GuideAction {

  @Option(names = "--accept", descriptionKey = "help.--accept")
  private boolean accept;

  @Override
  int run(Terminal terminal) {
    Checker checker = soundChecker();
    TestRun run =
        accept
            ? TestRun.accepting(
                checker,
                guides(checker.book()),
                home().orElseThrow(() -> new Refusal(Place.of("--rules"), "rules.noFolder")))
            : TestRun.of(checker, guides(checker.book()));
    terminal.print(
        null, out -> run.lines().forEach(line -> out.println(TextTable.safe(line.in(lang)))));
    return run.failed() == 0 ? 0 : FAILED;
  }
}
