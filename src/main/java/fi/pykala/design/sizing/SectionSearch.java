package fi.pykala.design.sizing;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.input.CaseWriter;
import fi.pykala.input.DetailCase;
import fi.pykala.result.DetailResult;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.lang.Values;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.SizeSpec;
import fi.pykala.rulebook.model.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the lightest sections in stock that carry a detail as it is otherwise given. */
final class SectionSearch {
  private SectionSearch() {}

  /** The sections of a table, the lightest first, each as the values of some inputs. */
  static List<Map<String, String>> stock(RuleSet rules, SizeSpec.Sections spec) {
    Table table =
        rules.tables().stream()
            .filter(each -> spec.table().endsWith("/" + each.id()))
            .findFirst()
            .orElseThrow(() -> new Refusal(rules.kind().place(), "table.missing", spec.table()));
    List<Map<String, String>> sections = new ArrayList<>();
    Map<Map<String, String>, Double> weights = new HashMap<>();
    for (Table.Line line : table.lines()) {
      Map<String, String> section = new LinkedHashMap<>();
      Map<String, Double> numbers = new HashMap<>();
      for (int i = 0; i < table.columns().size(); i++) {
        Field input = rules.names().input(table.columns().get(i).symbol());
        if (input != null && table.columns().get(i).isNumeric()) {
          section.put(input.path(), line.cells().get(i));
          numbers.put(input.symbol(), line.value(i));
        }
      }
      sections.add(section);
      weights.put(section, spec.weight().value(Values.of(numbers)));
    }
    sections.sort(Comparator.comparingDouble(section -> requireNonNull(weights.get(section))));
    return sections;
  }

  /** A detail with a section's values. */
  static Node with(Node detail, Map<String, String> section) {
    Node changed = detail;
    for (Map.Entry<String, String> value : section.entrySet()) {
      changed = changed.withText(value.getKey(), value.getValue());
    }
    return changed;
  }

  /** A search under each choice, with that of the given detail first. */
  static List<Sizing.Search> run(Trials trials, SizeSpec.Sections spec) {
    DetailCase given = trials.base();
    for (String path : spec.needs()) {
      if (Double.isNaN(given.given(path))) {
        throw new Refusal(given.node().at(path).place(), "size.needs", path);
      }
    }
    List<Map<String, String>> stock = stock(given.rules(), spec);
    List<Sizing.Search> searches = new ArrayList<>();
    spec.under()
        .forEach(
            (path, words) ->
                words.stream()
                    .sorted(
                        Comparator.comparing(
                            word -> !word.equalsIgnoreCase(given.node().at(path).text().strip())))
                    .forEach(
                        word ->
                            searches.add(
                                run(
                                    trials,
                                    spec,
                                    word,
                                    stock.stream()
                                        .map(
                                            section ->
                                                with(trials.bare().withText(path, word), section))
                                        .toList()))));
    return searches;
  }

  private static Sizing.Search run(
      Trials trials, SizeSpec.Sections spec, String key, List<Node> variants) {
    List<Attempt> best = new ArrayList<>();
    int from = 0;
    while (from < variants.size() && best.size() < Sizing.LISTED) {
      List<Node> rest = variants.subList(from, variants.size());
      int found = trials.first(rest.size(), rest::get);
      if (found < 0) {
        break;
      }
      best.add(trials.attempt(CaseWriter.filledIn(spec.label(), rest.get(found)), rest.get(found)));
      from += found + 1;
    }
    Node heaviest = variants.get(variants.size() - 1);
    return new Sizing.Search(
        key,
        best,
        best.isEmpty()
            ? trials.attempt(CaseWriter.filledIn(spec.label(), heaviest), heaviest)
            : null);
  }

  /** The warnings that come with a detail's sections. */
  static List<Text> cautions(DetailResult given) {
    RuleSet rules = given.detail().rules();
    return rules.kind().size().flatMap(SizeSpec::sections).stream()
        .flatMap(spec -> spec.cautions().stream())
        .filter(caution -> rules.condition(caution.condition()).value(given.scope().view()) > 0)
        .map(caution -> Text.of("size.caution", given.id(), caution.words()))
        .toList();
  }
}
