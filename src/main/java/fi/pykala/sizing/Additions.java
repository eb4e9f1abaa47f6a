package fi.pykala.sizing;

import fi.pykala.formula.Expr;
import fi.pykala.formula.FormulaParser;
import fi.pykala.formula.Values;
import fi.pykala.numbers.Decimals;
import fi.pykala.rulebook.Bilingual;
import fi.pykala.text.Lang;
import fi.pykala.trees.Node;
import fi.pykala.trees.YamlWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every way to add a kind's optional groups, such as reinforcement, to a detail: the least first.
 */
final class Additions {
  /**
   * One way.
   *
   * @param groups the groups that are added, by their keys
   * @param amount how much that is
   * @param utmost whether every group is there, with the last of its first key's values
   * @param options for each group, the index of its option
   * @param fullest for each group, the index of the like option with the last of its first key's
   *     values
   */
  record Choice(
      Map<String, Node> groups,
      double amount,
      boolean utmost,
      List<Integer> options,
      List<Integer> fullest) {
    Node addedTo(Node detail) {
      Node added = detail;
      for (Map.Entry<String, Node> group : groups.entrySet()) {
        added = added.with(group.getKey(), group.getValue());
      }
      return added;
    }

    /** The groups in the words of their labels, or else as a case file spells them. */
    String spelt(Node specs, Lang lang) {
      return groups.entrySet().stream()
          .map(
              group ->
                  ", " + spelt(group.getKey(), group.getValue(), specs.get(group.getKey()), lang))
          .collect(Collectors.joining());
    }

    private static String spelt(String key, Node group, Node spec, Lang lang) {
      if (spec.get("label").isEmpty()) {
        return key + ": " + YamlWriter.text(group).strip();
      }
      String label = Bilingual.of(spec.get("label")).in(lang);
      for (Map.Entry<String, Node> entry : group.entries().entrySet()) {
        Node word = spec.get("words").get(entry.getValue().text());
        label =
            label.replace(
                "{" + entry.getKey() + "}",
                word.isEmpty() ? entry.getValue().text() : Bilingual.of(word).in(lang));
      }
      return label;
    }
  }

  private Additions() {}

  /** The ways for a detail, of which only what it says of the kept keys matters. */
  static Sieve.Ways of(Node specs, Node detail, Map<List<Object>, Sieve.Ways> known) {
    List<Object> key = new ArrayList<>(List.of(specs.place()));
    specs
        .entries()
        .forEach(
            (group, spec) ->
                spec.get("keep")
                    .entries()
                    .keySet()
                    .forEach(kept -> key.add(detail.get(group).get(kept).text())));
    return known.computeIfAbsent(key, unused -> Sieve.Ways.of(of(specs, detail)));
  }

  private static List<Choice> of(Node specs, Node detail) {
    List<Choice> choices = List.of(new Choice(Map.of(), 0, true, List.of(), List.of()));
    for (Map.Entry<String, Node> spec : specs.entries().entrySet()) {
      List<Choice> longer = new ArrayList<>();
      List<Choice> options =
          options(
              spec.getKey(),
              spec.getValue().only("try", "keep", "amount", "label", "words"),
              detail.get(spec.getKey()));
      for (Choice before : choices) {
        for (Choice option : options) {
          Map<String, Node> groups = new LinkedHashMap<>(before.groups());
          groups.putAll(option.groups());
          longer.add(
              new Choice(
                  groups,
                  before.amount() + option.amount(),
                  before.utmost() && option.utmost(),
                  Stream.concat(before.options().stream(), option.options().stream()).toList(),
                  Stream.concat(before.fullest().stream(), option.fullest().stream()).toList()));
        }
      }
      choices = longer;
    }
    return choices.stream().sorted(Comparator.comparingDouble(Choice::amount)).toList();
  }

  private static List<Choice> options(String key, Node spec, Node given) {
    List<Node> groups = List.of(new Node.Mapping(Map.of(), given.place()));
    for (Map.Entry<String, Node> tried : spec.need("try").entries().entrySet()) {
      groups =
          groups.stream()
              .flatMap(
                  group ->
                      tried.getValue().texts().stream()
                          .map(value -> group.withText(tried.getKey(), value)))
              .toList();
    }
    for (Map.Entry<String, Node> kept : spec.get("keep").entries().entrySet()) {
      groups =
          groups.stream()
              .map(
                  group ->
                      group.withText(
                          kept.getKey(),
                          (given.get(kept.getKey()).isEmpty()
                                  ? kept.getValue()
                                  : given.get(kept.getKey()))
                              .text()))
              .toList();
    }
    Expr amount = FormulaParser.parse(spec.need("amount").text(), spec.place());
    String lead = spec.get("try").entries().keySet().iterator().next();
    int alike = groups.size() / spec.get("try").get(lead).items().size();
    List<Choice> options =
        new ArrayList<>(List.of(new Choice(Map.of(), 0, false, List.of(0), List.of(0))));
    for (int i = 0; i < groups.size(); i++) {
      int fullest = groups.size() - alike + i % alike;
      options.add(
          new Choice(
              Map.of(key, groups.get(i)),
              amount.value(valuesOf(groups.get(i))),
              i == fullest,
              List.of(i + 1),
              List.of(fullest + 1)));
    }
    return options;
  }

  // A number goes by its key, and a word by key_word.
  private static Values valuesOf(Node group) {
    Map<String, Double> values = new HashMap<>();
    group
        .entries()
        .forEach(
            (key, value) ->
                values.put(
                    Decimals.isNumber(value.text()) ? key : key + "_" + value.text(),
                    Decimals.isNumber(value.text()) ? value.number() : 1));
    return Values.of(values);
  }
}
