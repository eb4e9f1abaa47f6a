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
   */
  record Choice(Map<String, Node> groups, double amount, boolean utmost) {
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

  static List<Choice> of(Node specs, Node detail) {
    List<Choice> choices = List.of(new Choice(Map.of(), 0, true));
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
                  groups, before.amount() + option.amount(), before.utmost() && option.utmost()));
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
    String most = groups.get(groups.size() - 1).get(lead).text();
    List<Choice> options = new ArrayList<>(List.of(new Choice(Map.of(), 0, false)));
    groups.forEach(
        group ->
            options.add(
                new Choice(
                    Map.of(key, group),
                    amount.value(valuesOf(group)),
                    group.get(lead).text().equals(most))));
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
