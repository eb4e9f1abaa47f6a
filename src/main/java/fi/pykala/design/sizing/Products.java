package fi.pykala.design.sizing;

import fi.pykala.base.trees.Node;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.lang.Values;
import fi.pykala.rulebook.model.Expression;
import fi.pykala.rulebook.model.SizeSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The products that one detail may take, each in its place, with the ways to add to them. */
final class Products {
  private final Trials trials;
  private final SizeSpec spec;
  private final Map<String, SizeSpec.Addition> groups;
  private final Map<List<Object>, Range> known;
  private final Values given;
  private final Map<RuleSet, Range> ranges = new HashMap<>();

  /** A product, and what its distances are made of. */
  record Product(Stock.Offer offer, double weight, Values figures) {}

  /** The further values of the groups are tried if it is wide. */
  Products(Trials trials, boolean isWide, Map<List<Object>, Range> known) {
    this.trials = trials;
    this.known = known;
    spec = trials.base().rules().kind().size().orElseThrow();
    Map<String, SizeSpec.Addition> tried = new LinkedHashMap<>(spec.groups());
    tried.replaceAll((key, group) -> isWide ? group.widened() : group);
    groups = trials.goal().stock().limiting(tried);
    given =
        rangeOf(trials.base().rules())
            .figures(trials.base().subject(), () -> trials.values(trials.bare()).orElseThrow());
  }

  /** Whether a wide search would try more. */
  boolean canWiden() {
    return groups.values().stream().anyMatch(group -> !group.further().isEmpty());
  }

  Trials trials() {
    return trials;
  }

  Additions additions() {
    return rangeOf(trials.base().rules()).additions();
  }

  private Range rangeOf(RuleSet rules) {
    return ranges.computeIfAbsent(
        rules, unused -> Range.of(trials.runner(), rules, groups, trials.bare(), known));
  }

  /** Those to try, the lightest first. Where none is named, they are of the families at hand. */
  List<Product> among(Set<String> atHand) {
    List<Stock.Offer> offers =
        trials.goal().keepProduct()
            ? List.of(Stock.Offer.of(trials.base()))
            : trials.goal().stock().offersFor(trials.book(), trials.base(), atHand);
    Expression weight = spec.weight().orElseThrow();
    List<Product> products = new ArrayList<>();
    for (Stock.Offer offer : offers) {
      Values figures =
          rangeOf(offer.rules())
              .figures(offer.name(), () -> trials.values(swapped(offer)).orElseThrow());
      products.add(new Product(offer, weight.value(figures), figures));
    }
    products.sort(Comparator.comparingDouble(Product::weight));
    return products;
  }

  Candidate candidate(Product product) {
    return new Candidate(
        product.offer().name(),
        product.weight(),
        ProductSwap.followed(spec, swapped(product.offer()), given, product.figures()),
        rangeOf(product.offer().rules()),
        trials);
  }

  private Node swapped(Stock.Offer offer) {
    List<String> dropped = new ArrayList<>(groups.keySet());
    if (!offer.name().equals(trials.base().subject())) {
      dropped.addAll(spec.drop());
    }
    if (!offer.rules().equals(trials.base().rules())) {
      offer.rules().fields(false).stream()
          .filter(field -> field.group().isEmpty() && !field.serves(offer.rules().guide().method()))
          .forEach(field -> dropped.add(field.path()));
    }
    Node detail = trials.bare().withText(offer.rules().kind().chosenBy(), offer.name());
    for (String path : dropped) {
      detail = detail.with(path, null);
    }
    return detail;
  }
}
