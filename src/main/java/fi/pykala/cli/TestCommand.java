package fi.pykala.cli;

import fi.pykala.checker.Checker;
import fi.pykala.output.TextTable;
import fi.pykala.rulebook.RuleFolder;
import fi.pykala.ruletests.RuleTest;
import fi.pykala.text.Place;
import fi.pykala.text.Problem;
import fi.pykala.text.Refusal;
import fi.pykala.text.Text;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;

/** pykala rules test. */
@Command(name = "test")
final class TestCommand extends GuideAction {
  @Override
  int run(Terminal terminal) {
    Checker checker = soundChecker();
    List<RuleTest> tests = RuleTest.of(checker.book(), guides(checker.book()));
    if (tests.isEmpty()) {
      throw new Refusal(Place.of(RuleFolder.RULES), "test.none");
    }
    List<Text> failures = new ArrayList<>();
    int failed = 0;
    for (RuleTest test : tests) {
      List<Problem> misses = test.run(checker).misses();
      misses.forEach(miss -> failures.add(Text.of("test.failed", test.name(), miss)));
      failed += misses.isEmpty() ? 0 : 1;
    }
    String summary = say("test.count", tests.size() - failed, failed);
    terminal.print(
        null,
        out -> {
          failures.forEach(failure -> out.println(TextTable.safe(failure.in(lang))));
          out.println(summary);
        });
    return failed == 0 ? 0 : FAILED;
  }
}
