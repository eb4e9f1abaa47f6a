package fi.pykala.design.sizing;

import fi.pykala.base.trees.Node;
import fi.pykala.input.CaseWriter;
import fi.pykala.rulebook.model.SizeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finds the first combination of listed values that passes. The first key counts most. */
final class OrderSearch {
  private OrderSearch() {}

  /** The best answer, and after it the best for each of the next values of the first key. */
  static Sizing.Search run(Trials trials, SizeSpec spec) {
    Node plain = trials.bare();
    for (String path : spec.drop()) {
      plain = plain.with(path, null);
    }
    List<Node> variants = List.of(plain);
    Map<String, List<String>> order = spec.order();
    for (Map.Entry<String, List<String>> key : order.entrySet()) {
      variants =
          variants.stream()
              .flatMap(
                  variant ->
                      key.getValue().stream().map(value -> variant.withText(key.getKey(), value)))
              .toList();
    }
    int block = variants.size() / order.values().iterator().next().size();
    List<Attempt> best = new ArrayList<>();
    for (int from = 0; from < variants.size() && best.size() < Sizing.LISTED; from += block) {
      List<Node> alike = variants.subList(from, from + block);
      int found = trials.first(block, alike::get);
      if (found >= 0) {
        best.add(
            trials.attempt(
                CaseWriter.filledIn(spec.label().orElseThrow(), alike.get(found)),
                alike.get(found)));
      }
    }
    return new Sizing.Search(
        String.join(", ", order.keySet()),
        best,
        best.isEmpty()
            ? trials.attempt(
                CaseWriter.filledIn(spec.label().orElseThrow(), trials.bare()), trials.bare())
            : null);
  }
}
