package fi.pykala.design.sizing;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Checker;
import fi.pykala.input.DetailReader;
import fi.pykala.input.ProductName;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.SizeSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** What sizing is to find in a detail. */
public final class Unknowns {
  private Unknowns() {}

  /** The dimensions to search in a detail. A * in a key stands for each item of that list. */
  public static List<SizeSpec.Vary> varied(SizeSpec spec, Node detail) {
    Map<String, List<SizeSpec.Vary>> byList = new LinkedHashMap<>();
    for (SizeSpec.Vary vary : spec.vary()) {
      String list = vary.key().substring(0, Math.max(0, vary.key().indexOf(".*")));
      byList.computeIfAbsent(list, unused -> new ArrayList<>()).add(vary);
    }
    List<SizeSpec.Vary> spelt = new ArrayList<>(byList.getOrDefault("", List.of()));
    byList.remove("");
    byList.forEach(
        (list, entries) ->
            IntStream.range(0, detail.at(list).items().size())
                .forEach(item -> entries.forEach(vary -> spelt.add(vary.at(list, item)))));
    return spelt.stream().filter(vary -> applies(vary, detail)).toList();
  }

  private static boolean applies(SizeSpec.Vary vary, Node detail) {
    return vary.conditions().entrySet().stream()
        .allMatch(
            test ->
                detail.at(test.getKey()) instanceof Node.Scalar value
                    && value.text().strip().equalsIgnoreCase(test.getValue()));
  }

  /**
   * The detail with the safest value of whatever is to be found and was not given, so that it can
   * be read.
   */
  public static Node seeded(Checker checker, DetailReader reader, Node detail, Goal goal) {
    try {
      Kind kind = reader.kindOf(detail);
      SizeSpec spec = kind.size().orElse(null);
      if (spec == null) {
        return detail;
      }
      if (goal.section() && spec.sections().isPresent()) {
        RuleSet rules = checker.book().set(checker.book().guidesOf(kind.id()).get(0), kind.id());
        List<Map<String, String>> stock = SectionSearch.stock(rules, spec.sections().get());
        Map<String, String> heaviest = stock.get(stock.size() - 1);
        return heaviest.keySet().stream().anyMatch(path -> detail.at(path).isEmpty())
            ? SectionSearch.with(detail, heaviest)
            : detail;
      }
      Map<String, String> starts = new LinkedHashMap<>();
      varied(spec, detail).forEach(vary -> starts.put(vary.key(), Integer.toString(vary.to())));
      spec.order().forEach((key, values) -> starts.put(key, values.get(0)));
      Node seeded = detail;
      for (Map.Entry<String, String> start : starts.entrySet()) {
        if (detail.at(start.getKey()).isEmpty()) {
          seeded = seeded.withText(start.getKey(), start.getValue());
        }
      }
      return goal.keepProduct() ? seeded : withSomeSize(checker.book(), kind, seeded);
    } catch (Refusal reportedWhenRead) {
      return detail;
    }
  }

  // A family's name is enough, unless some distance is measured from a particular size's anchors.
  private static Node withSomeSize(Rulebook book, Kind kind, Node detail) {
    Set<String> follow = kind.size().orElseThrow().follow().keySet();
    if (follow.isEmpty() || follow.stream().anyMatch(path -> !detail.at(path).isEmpty())) {
      return detail;
    }
    String family = detail.need(kind.chosenBy()).text().strip();
    return book.guidesOf(kind.id()).stream()
        .map(guide -> book.set(guide, kind.id()))
        .filter(rules -> new ProductName(family, "").familyIn(rules.binding()).isPresent())
        .flatMap(rules -> rules.sizes().stream())
        .max(
            Comparator.comparingDouble(
                size -> Arrays.stream(size.split("x", -1)).mapToDouble(Decimals::withPoint).sum()))
        .map(size -> detail.withText(kind.chosenBy(), family + " " + size))
        .orElse(detail);
  }
}
