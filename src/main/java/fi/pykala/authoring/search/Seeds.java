package fi.pykala.authoring.search;

import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Problems;
import fi.pykala.base.trees.Node;
import fi.pykala.input.DetailCase;
import fi.pykala.input.DetailReader;
import fi.pykala.input.ProductName;
import fi.pykala.rulebook.Bundled;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Binding;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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

  /**
   * Those of a rule set. Its tests may leave what it inherits to the tests of the kind that it is
   * like, so it borrows those that have inputs which its own lack.
   */
  public List<Specimen> of(Rulebook book, RuleSet rules) {
    List<Specimen> seeds = new ArrayList<>(own(book, rules));
    String like = rules.kind().like();
    if (seeds.isEmpty() || !rules.guide().kinds().containsKey(like)) {
      return seeds;
    }
    Set<String> inherited = pathsOf(rules.sibling(like));
    Set<String> paths = pathsOf(rules);
    Set<String> seen = new HashSet<>();
    seeds.forEach(seed -> seen.addAll(seed.values().keySet()));
    for (Specimen other : own(book, rules.sibling(like))) {
      NavigableMap<String, String> values = new TreeMap<>(seeds.get(0).values());
      values.keySet().removeAll(inherited);
      other
          .values()
          .forEach(
              (path, text) ->
                  values.compute(path, (key, old) -> paths.contains(path) ? text : old));
      if (!seen.containsAll(values.keySet())) {
        seeds.add(new Specimen(values));
      }
    }
    return seeds;
  }

  private static Set<String> pathsOf(RuleSet rules) {
    return Dial.of(rules).stream().map(Dial::path).collect(Collectors.toSet());
  }

  /** Those that a rule set reads as its own, after the example of the kind's form. */
  private List<Specimen> own(Rulebook book, RuleSet rules) {
    String kind = rules.kind().id();
    Stream<RuleTest> example =
        Stream.of(rules.kind().form().example())
            .filter(node -> !node.isEmpty())
            .map(node -> node.withText("id", kind).withText("kind", kind))
            .map(node -> new RuleTest("", node, new Decimals(true)));
    DetailReader reader = new DetailReader(book);
    Stream<DetailCase> tests =
        Stream.concat(example, written.stream())
            .flatMap(test -> ofFamily(book, rules, test))
            .filter(
                test ->
                    test.node().at("kind") instanceof Node.Scalar named
                        && named.text().equals(kind))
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

  // A family has no tests of its own, so it also starts from its method's, each with one of its
  // sizes.
  private static Stream<RuleTest> ofFamily(Rulebook book, RuleSet rules, RuleTest test) {
    String key = rules.kind().chosenBy();
    if (rules.guide().like().isEmpty()
        || rules.sizes().isEmpty()
        || !(test.node().at(key) instanceof Node.Scalar product)) {
      return Stream.of(test);
    }
    Binding method =
        book.guide(rules.guide().like(), test.node().place()).binding(rules.kind().id());
    if (new ProductName(product.text().replaceFirst("\\P{L}.*", ""), "")
        .familyIn(method)
        .isEmpty()) {
      return Stream.of(test);
    }
    String size = rules.sizes().get(Math.floorMod(test.name().hashCode(), rules.sizes().size()));
    String family = rules.binding().families().keySet().iterator().next();
    return Stream.of(
        new RuleTest(test.file(), test.node().withText(key, family + " " + size), test.decimals()));
  }
}
