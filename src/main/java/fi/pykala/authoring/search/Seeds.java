package fi.pykala.authoring.search;

import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Problems;
import fi.pykala.base.trees.Node;
import fi.pykala.input.DetailCase;
import fi.pykala.input.DetailReader;
import fi.pykala.rulebook.Bundled;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Rulebook;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The details that a search starts from, by the guide and kind that they belong to. */
public final class Seeds {
  private static final int MOST_OF_A_USER = 200;

  private final List<RuleTest> written = new ArrayList<>();
  private final List<DetailCase> own;

  /**
   * The rule tests of some folders and the user's own details. A folder that has no tests borrows
   * the shipped ones.
   */
  public Seeds(List<RuleTest> tests, List<DetailCase> own) {
    this.own = own;
    written.addAll(tests);
    if (tests.isEmpty()) {
      Rulebook shipped = new Rulebook(Bundled.rules());
      written.addAll(RuleTest.of(shipped, shipped.guides()));
    }
  }

  /** Those that a rule set reads as its own, after the example of the kind's form. */
  public List<Specimen> of(Rulebook book, RuleSet rules) {
    String kind = rules.kind().id();
    Stream<RuleTest> example =
        Stream.of(rules.kind().form().example())
            .filter(node -> !node.isEmpty())
            .map(node -> node.withText("id", kind).withText("kind", kind))
            .map(node -> new RuleTest("", node, new Decimals(true)));
    DetailReader reader = new DetailReader(book);
    Stream<DetailCase> tests =
        Stream.concat(example, written.stream())
            .filter(test -> test.node().at("kind") instanceof Node.Scalar named && named.text().equals(kind))
            .flatMap(test -> reader.read(test.node(), test.decimals(), new Problems()).stream());
    Predicate<DetailCase> belongs =
        detail ->
            detail.rules().guide().id().equals(rules.guide().id())
                && detail.rules().kind().id().equals(kind);
    return Stream.concat(own.stream().filter(belongs).limit(MOST_OF_A_USER), tests.filter(belongs))
        .flatMap(detail -> Specimen.of(detail).stream())
        .distinct()
        .toList();
  }
}
