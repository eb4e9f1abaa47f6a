package fi.pykala.authoring.ruletests;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.design.Checker;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.read.RuleFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A run of some guides' rule tests.
 *
 * @param lines what there is to tell, ending with the counts
 * @param failed how many tests failed
 */
public record TestRun(List<Text> lines, int failed) {
  /** Runs the tests. */
  public static TestRun of(Checker checker, List<Guide> guides) {
    List<RuleTest> tests = testsOf(checker, guides);
    List<Text> lines = new ArrayList<>();
    int failed = run(checker, tests, run -> false, lines);
    long departing = tests.stream().filter(RuleTest::departs).count();
    if (departing > 0) {
      lines.add(Text.of("test.departing", departing));
    }
    lines.add(Text.of("test.count", tests.size() - failed, failed));
    return new TestRun(lines, failed);
  }

  /**
   * Runs them, and makes those that fail expect what the rules now give, in the files of this
   * folder.
   */
  public static TestRun accepting(Checker checker, List<Guide> guides, Path folder) {
    List<RuleTest> tests = testsOf(checker, guides);
    Repinning repinning = new Repinning(checker.book());
    List<Text> lines = new ArrayList<>();
    int failed = run(checker, tests, repinning::accept, lines);
    repinning.save(folder);
    lines.addAll(0, repinning.shown());
    if (failed > 0) {
      lines.add(Text.of("test.byHand"));
    }
    lines.add(Text.of("test.count", tests.size() - failed, failed));
    return new TestRun(lines, failed);
  }

  private static List<RuleTest> testsOf(Checker checker, List<Guide> guides) {
    List<RuleTest> tests = RuleTest.of(checker.book(), guides);
    if (tests.isEmpty()) {
      throw new Refusal(Place.of(RuleFolder.RULES), "test.none");
    }
    return tests;
  }

  private static int run(
      Checker checker, List<RuleTest> tests, Predicate<RuleTest.Run> accepted, List<Text> lines) {
    int failed = 0;
    for (RuleTest test : tests) {
      RuleTest.Run run = test.run(checker);
      List<Problem> misses = run.misses();
      if (!misses.isEmpty() && !accepted.test(run)) {
        misses.forEach(miss -> lines.add(Text.of("test.failed", test.name(), miss)));
        failed++;
      }
    }
    return failed;
  }
}
