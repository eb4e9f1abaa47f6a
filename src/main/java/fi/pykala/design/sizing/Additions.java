package fi.pykala.design.sizing;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Lang;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.YamlWriter;
import fi.pykala.rulebook.lang.Values;
import fi.pykala.rulebook.model.Bilingual;
import fi.pykala.rulebook.model.SizeSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Every way to add a kind's optional groups, such as reinforcement, to a detail. A way is told by
 * its index: the least comes first, and the first adds nothing.
 */
final class Additions {
  private final Map<String, SizeSpec.Addition> specs;
  private final List<String> keys;
  private final List<List<Option>> options = new ArrayList<>();

  /** For each way, its number: a digit for each group, which is the index of its option. */
  private final int[] numbers;

  private final int[] waysByNumber;
  private final double[] amounts;

  /**
   * One way to fill one group.
   *
   * @param group its keys; the first option has none
   * @param amount how much that is
   * @param fullest the index of the like option with the last of its first key's values
   */
  private record Option(@Nullable Node group, double amount, int fullest) {}

  /** The ways for a detail, of which only what it says of the kept keys matters. */
  Additions(Map<String, SizeSpec.Addition> specs, Node detail) {
    this.specs = specs;
    keys = List.copyOf(specs.keySet());
    int count = 1;
    for (String key : keys) {
      options.add(options(requireNonNull(specs.get(key)), detail.get(key)));
      count = Math.multiplyExact(count, options.get(options.size() - 1).size());
    }
    double[] byNumber = new double[count];
    Integer[] order = new Integer[count];
    for (int number = 0; number < count; number++) {
      int[] digits = digitsOf(number);
      for (int group = 0; group < digits.length; group++) {
        byNumber[number] += options.get(group).get(digits[group]).amount();
      }
      order[number] = number;
    }
    Arrays.sort(order, (one, other) -> Double.compare(byNumber[one], byNumber[other]));
    numbers = new int[count];
    waysByNumber = new int[count];
    amounts = new double[count];
    for (int way = 0; way < count; way++) {
      numbers[way] = order[way];
      waysByNumber[order[way]] = way;
      amounts[way] = byNumber[order[way]];
    }
  }

  /** What a detail says of the kept keys. */
  static List<String> keptBy(Map<String, SizeSpec.Addition> specs, Node detail) {
    List<String> kept = new ArrayList<>();
    specs.forEach(
        (group, spec) ->
            spec.keep().keySet().forEach(key -> kept.add(detail.get(group).get(key).text())));
    return kept;
  }

  /** How many values the groups try in all. */
  static int triedBy(Map<String, SizeSpec.Addition> specs) {
    return specs.values().stream()
        .flatMap(spec -> spec.tried().values().stream())
        .mapToInt(List::size)
        .sum();
  }

  int size() {
    return numbers.length;
  }

  /** The groups' keys. */
  List<String> keys() {
    return keys;
  }

  /** How many options each group has. */
  int[] counts() {
    return options.stream().mapToInt(List::size).toArray();
  }

  /** For each group, the index of a way's option. */
  int[] optionsOf(int way) {
    return digitsOf(numbers[way]);
  }

  /** The keys of one option of a group, or null for the first. */
  @Nullable Node group(int group, int option) {
    return options.get(group).get(option).group();
  }

  /** How much a way adds. */
  double amountOf(int way) {
    return amounts[way];
  }

  /** The way that has these options. */
  int wayOf(int[] chosen) {
    int number = 0;
    for (int group = 0; group < chosen.length; group++) {
      number = number * options.get(group).size() + chosen[group];
    }
    return waysByNumber[number];
  }

  /** A group's options, in chains that differ only in the first key, which grows along each. */
  List<List<Integer>> chainsOf(int group) {
    return List.copyOf(
        IntStream.range(1, options.get(group).size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    option -> options.get(group).get(option).fullest(),
                    TreeMap::new,
                    Collectors.toList()))
            .values());
  }

  /** The value of the first key in one option of a group, or 0 in the one that adds nothing. */
  double numberOf(int group, int option) {
    Node keys = group(group, option);
    return keys == null ? 0 : keys.entries().values().iterator().next().number();
  }

  /** How many ways add less than this one. */
  int lessThan(int way) {
    int count = way;
    while (count > 0 && amounts[count - 1] == amounts[way]) {
      count--;
    }
    return count;
  }

  /** The like way that has the most of one group, or with a negative index of all its groups. */
  int fuller(int way, int raised) {
    int[] digits = optionsOf(way);
    Arrays.setAll(
        digits,
        group ->
            raised < 0 || raised == group
                ? options.get(group).get(digits[group]).fullest()
                : digits[group]);
    return wayOf(digits);
  }

  /** The ways that have every group, and the most of each. */
  int[] utmost() {
    return IntStream.range(0, size())
        .filter(
            way ->
                fuller(way, -1) == way
                    && Arrays.stream(optionsOf(way)).allMatch(option -> option > 0))
        .toArray();
  }

  /** A detail with one way's groups. */
  Node addedTo(Node detail, int way) {
    Node added = detail;
    int[] chosen = optionsOf(way);
    for (int group = 0; group < chosen.length; group++) {
      added = chosen[group] == 0 ? added : added.with(keys.get(group), group(group, chosen[group]));
    }
    return added;
  }

  /** A way's groups in the words of their labels, or else as a case file spells them. */
  String spelt(int way, Lang lang) {
    StringBuilder text = new StringBuilder();
    int[] chosen = optionsOf(way);
    for (int index = 0; index < chosen.length; index++) {
      Node group = group(index, chosen[index]);
      if (group != null) {
        text.append(", ").append(spelt(keys.get(index), group, lang));
      }
    }
    return text.toString();
  }

  private String spelt(String key, Node group, Lang lang) {
    SizeSpec.Addition spec = requireNonNull(specs.get(key));
    if (spec.label().isEmpty()) {
      return key + ": " + YamlWriter.text(group).strip();
    }
    String label = spec.label().orElseThrow().in(lang);
    for (Map.Entry<String, Node> entry : group.entries().entrySet()) {
      Bilingual word = spec.words().get(entry.getValue().text());
      label =
          label.replace(
              "{" + entry.getKey() + "}", word == null ? entry.getValue().text() : word.in(lang));
    }
    return label;
  }

  private int[] digitsOf(int number) {
    int[] digits = new int[options.size()];
    int rest = number;
    for (int group = digits.length - 1; group >= 0; group--) {
      digits[group] = rest % options.get(group).size();
      rest /= options.get(group).size();
    }
    return digits;
  }

  private static List<Option> options(SizeSpec.Addition spec, Node given) {
    List<Node> groups = List.of(new Node.Mapping(Map.of(), given.place()));
    for (Map.Entry<String, List<String>> tried : spec.tried().entrySet()) {
      groups =
          groups.stream()
              .flatMap(
                  group ->
                      tried.getValue().stream().map(value -> group.withText(tried.getKey(), value)))
              .toList();
    }
    for (Map.Entry<String, String> kept : spec.keep().entrySet()) {
      groups =
          groups.stream()
              .map(
                  group ->
                      group.withText(
                          kept.getKey(),
                          given.get(kept.getKey()).isEmpty()
                              ? kept.getValue()
                              : given.get(kept.getKey()).text()))
              .toList();
    }
    int alike = groups.size() / spec.tried().values().iterator().next().size();
    List<Option> options = new ArrayList<>(List.of(new Option(null, 0, 0)));
    for (int i = 0; i < groups.size(); i++) {
      options.add(
          new Option(
              groups.get(i),
              spec.amount().value(valuesOf(groups.get(i))),
              groups.size() - alike + i % alike + 1));
    }
    return options;
  }

  // Each value goes by key_value, and a number also by its key.
  private static Values valuesOf(Node group) {
    Map<String, Double> values = new HashMap<>();
    group
        .entries()
        .forEach(
            (key, value) -> {
              values.put(key + "_" + value.text(), 1.0);
              if (Decimals.isNumber(value.text())) {
                values.put(key, value.number());
              }
            });
    return Values.of(values);
  }
}
