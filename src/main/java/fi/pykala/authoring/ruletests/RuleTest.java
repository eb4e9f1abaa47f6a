package fi.pykala.authoring.ruletests;

import fi.pykala.base.files.Source;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Checker;
import fi.pykala.design.Trial;
import fi.pykala.input.CaseReader;
import fi.pykala.input.DetailCase;
import fi.pykala.result.DetailResult;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.read.RuleFolder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One detail of a case file, to be run on its own.
 *
 * @param file the file's path
 * @param node the detail
 * @param decimals how its file writes numbers
 */
public record RuleTest(String file, Node node, Decimals decimals) {
  /** How a test came out: what the rules gave, or else why they refused. */
  public record Run(
      RuleTest test,
      @Nullable DetailCase detail,
      @Nullable DetailResult result,
      List<Problem> refusal) {
    /** What differs from the test's "expect". */
    public List<Problem> misses() {
      try {
        return Expectation.misses(Expectation.inForce(test.node().need("expect")), result, refusal)
            .stream()
            .map(Expectation.Miss::problem)
            .toList();
      } catch (Refusal badTest) {
        return badTest.problems();
      }
    }

    /** The ids of the folders whose rules the detail ran under. */
    public Set<String> works() {
      return detail == null
          ? Set.of()
          : detail.rules().works().stream().map(Guide::id).collect(Collectors.toSet());
    }

    /** The rules that fired. */
    public List<Rule> fired(Checker checker) {
      if (result != null) {
        return result.fired();
      }
      try {
        return detail == null ? List.of() : checker.runner().fired(detail);
      } catch (Refusal broken) {
        return List.of();
      }
    }
  }

  /** The tests under rules/GUIDE/tests/ of these guides. */
  public static List<RuleTest> of(Rulebook book, Collection<Guide> guides) {
    return in(
        guides.stream()
            .flatMap(
                guide ->
                    book.folder().in(RuleFolder.RULES + "/" + guide.id() + "/tests", "").stream())
            .filter(source -> source.name().matches(".*\\.(ya?ml|json)"))
            .toList());
  }

  /** The details of some case files. */
  public static List<RuleTest> in(List<Source> files) {
    Problems problems = new Problems();
    List<RuleTest> tests = new ArrayList<>();
    for (Node tree : CaseReader.trees(files, problems)) {
      Decimals decimals = CaseReader.decimalsOf(tree);
      CaseReader.detailsOf(tree)
          .forEach(detail -> tests.add(new RuleTest(tree.place().file(), detail, decimals)));
    }
    problems.refuseIfAny();
    return tests;
  }

  /** The guide's folder, the file's name and the detail's id. */
  public String name() {
    return file.replaceFirst(".*rules/([^/]+)/tests/", "$1/")
        + " "
        + (node.at("id") instanceof Node.Scalar id ? id.text() : "");
  }

  /** Whether it expects something other than what is published. */
  public boolean departs() {
    return !node.at("expect").get(Expectation.DEPARTS).entries().isEmpty();
  }

  /** Runs the detail. */
  public Run run(Checker checker) {
    Trial trial = Trial.of(checker, node, decimals);
    return new Run(this, trial.detail(), trial.result(), trial.refusal());
  }
}
