package fi.pykala.design.sizing;

import fi.pykala.base.text.Problems;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Runner;
import fi.pykala.design.Variants;
import fi.pykala.engine.Dependence;
import fi.pykala.engine.Layout;
import fi.pykala.input.DetailCase;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.lang.Values;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.SizeSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is the same in the search for every detail that takes its product from one range: the ways
 * to add to it, and each product's own figures. Safe to share between threads.
 */
final class Range {
  private final RuleSet rules;
  private final SizeSpec spec;
  private final Additions additions;
  private final Variants.Plan plan;
  private final List<int[]> fields = new ArrayList<>();
  private final int[][] fuller;
  private final int[] utmost;
  private final boolean figuresAreOwn;
  private final Map<String, Values> figures = new ConcurrentHashMap<>();
  private final Map<Long, double[]> inputs = new ConcurrentHashMap<>();

  private Range(Runner runner, RuleSet rules, Map<String, SizeSpec.Addition> added, Node detail) {
    this.rules = rules;
    spec = rules.kind().size().orElseThrow();
    additions = new Additions(added, detail);
    List<Field> all = rules.fields(false);
    List<Predicate<Field>> groups = new ArrayList<>();
    for (String key : additions.keys()) {
      Predicate<Field> within = field -> (field.path() + ".").startsWith(key + ".");
      groups.add(within);
      fields.add(IntStream.range(0, all.size()).filter(i -> within.test(all.get(i))).toArray());
    }
    plan = runner.varying(rules, groups, additions.counts());
    fuller = new int[groups.size() + 1][additions.size()];
    for (int level = 0; level < fuller.length; level++) {
      for (int way = 0; way < additions.size(); way++) {
        fuller[level][way] = additions.fuller(way, level - 1);
      }
    }
    utmost = additions.utmost();
    Dependence onOthers =
        runner.dependence(rules, field -> !field.path().equals(rules.kind().chosenBy()));
    figuresAreOwn =
        Stream.concat(spec.weight().stream(), spec.follow().values().stream())
            .flatMap(formula -> formula.tree().symbols().stream())
            .allMatch(symbol -> onOthers.of(symbol) == 0 && !symbol.equals(Layout.ACTIONS_GIVEN));
  }

  /** The range of a detail, from among those that are known or into them. */
  static Range of(
      Runner runner,
      RuleSet rules,
      Map<String, SizeSpec.Addition> added,
      Node detail,
      Map<List<Object>, Range> known) {
    return known.computeIfAbsent(
        List.of(rules, Additions.keptBy(added, detail), Additions.triedBy(added)),
        unused -> new Range(runner, rules, added, detail));
  }

  SizeSpec spec() {
    return spec;
  }

  Additions additions() {
    return additions;
  }

  Variants.Plan plan() {
    return plan;
  }

  /**
   * For each way, the like one with the most of all its groups; and then the same for each group.
   */
  int[][] fuller() {
    return fuller;
  }

  /** The ways that have every group, and the most of each. */
  int[] utmost() {
    return utmost;
  }

  /** Whether a variant with these values is no answer, whatever its verdict. */
  boolean isUnfit(Values values) {
    return spec.isUnfit(values);
  }

  /**
   * The values that a product's weight and distances are made of. They are worked out once if they
   * rest on it alone.
   */
  Values figures(String product, Supplier<Values> inDetail) {
    return figuresAreOwn
        ? figures.computeIfAbsent(product, unused -> inDetail.get())
        : inDetail.get();
  }

  /**
   * A detail that has none of the groups, with those of one way, unless their keys are not valid.
   */
  Optional<Variants.Variant> variant(DetailCase bare, int way, Trials trials) {
    double[] values = new double[rules.fields(false).size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = bare.input(i);
    }
    int[] options = additions.optionsOf(way);
    for (int group = 0; group < options.length; group++) {
      double[] own = inputsOf(group, options[group], bare, trials);
      if (own.length < fields.get(group).length) {
        return Optional.empty();
      }
      for (int i = 0; i < own.length; i++) {
        values[fields.get(group)[i]] = own[i];
      }
    }
    return Optional.of(
        new Variants.Variant(
            new DetailCase(
                bare.id(), additions.addedTo(bare.node(), way), rules, values, bare.loads()),
            options));
  }

  private double[] inputsOf(int group, int option, DetailCase bare, Trials trials) {
    Long key = (long) option * fields.size() + group;
    double[] known = inputs.get(key);
    return known != null
        ? known
        : inputs.computeIfAbsent(
            key,
            unused ->
                trials
                    .read(
                        bare.node()
                            .with(additions.keys().get(group), additions.group(group, option)),
                        new Problems())
                    .map(
                        read -> Arrays.stream(fields.get(group)).mapToDouble(read::input).toArray())
                    .orElse(new double[0]));
  }
}
