package fi.pykala.app.cli;

import fi.pykala.authoring.ruletests.TestRun;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.design.Checker;
import fi.pykala.render.TextTable;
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
