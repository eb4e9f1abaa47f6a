package fi.pykala.cli;

import fi.pykala.checker.Checker;
import fi.pykala.output.TextTable;
import fi.pykala.rulebook.RuleFolder;
import fi.pykala.ruletests.Repinning;
import fi.pykala.ruletests.RuleTest;
import fi.pykala.text.Place;
import fi.pykala.text.Problem;
import fi.pykala.text.Refusal;
import fi.pykala.text.Text;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** pykala rules test. */
final class TestCommand extends GuideAction {

  @Option(names = "--accept", descriptionKey = "help.--accept")
  private boolean accept;

  @Override
  int run(Terminal terminal) {
    Checker checker = soundChecker();
    List<RuleTest> tests = RuleTest.of(checker.book(), guides(checker.book()));
    if (tests.isEmpty()) {
      throw new Refusal(Place.of(RuleFolder.RULES), "test.none");
    }
    Repinning repinning = new Repinning(checker.book());
    List<Text> lines = new ArrayList<>();
    int failed = 0;
    for (RuleTest test : tests) {
      RuleTest.Trial trial = test.run(checker);
      List<Problem> misses = trial.misses();
      if (!misses.isEmpty() && !(accept && repinning.accept(trial))) {
        misses.forEach(miss -> lines.add(Text.of("test.failed", test.name(), miss)));
        failed++;
      }
    }
    if (accept) {
      repinning.save(home().orElseThrow(() -> new Refusal(Place.of("--rules"), "rules.noFolder")));
      lines.addAll(0, repinning.shown());
      if (failed > 0) {
        lines.add(Text.of("test.byHand"));
      }
    } else if (tests.stream().anyMatch(RuleTest::departs)) {
      lines.add(Text.of("test.departing", tests.stream().filter(RuleTest::departs).count()));
    }
    lines.add(Text.of("test.count", tests.size() - failed, failed));
    terminal.print(null, out -> lines.forEach(line -> out.println(TextTable.safe(line.in(lang)))));
    return failed == 0 ? 0 : FAILED;
  }
}
