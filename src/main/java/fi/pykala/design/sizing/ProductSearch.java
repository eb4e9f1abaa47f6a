package fi.pykala.design.sizing;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Variants;
import fi.pykala.result.DetailResult;
import fi.pykala.rulebook.lang.Values;
import fi.pykala.rulebook.model.Bilingual;
import fi.pykala.rulebook.model.Expression;
import fi.pykala.rulebook.model.SizeSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the lightest product of a family that passes with nothing added, and beside it the lighter
 * ones that pass with something added.
 */
final class ProductSearch {
  /** The way that adds nothing. */
  private static final int BARE = 0;

  private final Trials trials;
  private final SizeSpec spec;
  private final String key;
  private final Range range;

  /** A product, and what its distances are made of. */
  private record Product(String name, double weight, Values figures) {}

  private ProductSearch(
      Trials trials,
      SizeSpec spec,
      Map<String, SizeSpec.Addition> groups,
      Map<List<Object>, Range> known) {
    this.trials = trials;
    this.spec = spec;
    key = trials.base().rules().kind().chosenBy();
    range = Range.of(trials.runner(), trials.base().rules(), groups, trials.bare(), known);
  }

  /** The further values of the groups are tried only where nothing usual passes. */
  static Sizing.Search run(Trials trials, SizeSpec spec, Map<List<Object>, Range> known) {
    Sizing.Search usual = new ProductSearch(trials, spec, spec.groups(), known).search();
    if (!usual.best().isEmpty()
        || spec.groups().values().stream().allMatch(group -> group.further().isEmpty())) {
      return usual;
    }
    Map<String, SizeSpec.Addition> widened = new LinkedHashMap<>(spec.groups());
    widened.replaceAll((key, group) -> group.widened());
    return new ProductSearch(trials, spec, widened, known).search();
  }

  private Sizing.Search search() {
    Values given =
        range.figures(trials.base().subject(), () -> trials.values(trials.bare()).orElseThrow());
    List<Candidate> possible = new ArrayList<>();
    List<Candidate> plain = new ArrayList<>();
    Candidate nearest = null;
    long fewest = Long.MAX_VALUE;
    for (Product product : products()) {
      if (plain.size() == Sizing.LISTED) {
        break;
      }
      Candidate candidate =
          new Candidate(
              product.name(),
              product.weight(),
              followed(swapped(product.name()), given, product.figures()),
              range,
              trials);
      Optional<Variants.Screened> bare = candidate.screened(BARE).get(0);
      long obstacles = obstacles(bare);
      if (nearest == null || obstacles < fewest) {
        nearest = candidate;
        fewest = obstacles;
      }
      if (obstacles == 0) {
        possible.add(candidate);
        if (trials.goal().isMetBy(bare.orElseThrow().result())
            && trials.passes(candidate.with(BARE))) {
          plain.add(candidate);
        }
      }
    }
    return possible.isEmpty()
        ? new Sizing.Search(key, List.of(), attempt(requireNonNull(nearest), BARE))
        : withAdditions(possible, plain);
  }

  private Sizing.Search withAdditions(List<Candidate> possible, List<Candidate> plain) {
    int lighter = plain.isEmpty() ? possible.size() : possible.indexOf(plain.get(0));
    List<Attempt> best = new ArrayList<>();
    plain.stream().limit(1).forEach(each -> best.add(attempt(each, BARE)));
    int lightest = lighter;
    int fewest = range.additions().size();
    // After the lightest with additions, a heavier one is of interest only if it needs less.
    for (int i = 0; i < lighter && best.size() < Sizing.LISTED; i++) {
      int least =
          new Sieve(possible.get(i), range, trials.goal()::isMetBy).first(fewest, trials::passes);
      if (least >= 0) {
        best.add(attempt(possible.get(i), least));
        lightest = Math.min(lightest, i);
        fewest = range.additions().lessThan(least);
      }
    }
    plain.stream()
        .skip(1)
        .limit(Sizing.LISTED - (long) best.size())
        .forEach(each -> best.add(attempt(each, BARE)));
    List<Candidate> failed =
        best.isEmpty() ? possible : possible.subList(Math.max(0, lightest - 1), lightest);
    Attempt next = failed.isEmpty() ? null : nearestMiss(failed);
    boolean passedOver = best.isEmpty() && possible.stream().anyMatch(Candidate::hasMetUnfit);
    return new Sizing.Search(
        key,
        best,
        next,
        passedOver ? spec.unfit().flatMap(SizeSpec.Unfit::why).orElse(null) : null);
  }

  // How many of its own limits it breaks, whatever the loads. Such a product is no candidate.
  private static long obstacles(Optional<Variants.Screened> screened) {
    return screened
        .map(Variants.Screened::scope)
        .map(
            scope ->
                scope.tally().findings().stream()
                    .filter(finding -> !finding.status().isAcceptable())
                    .count())
        .orElse(Long.MAX_VALUE);
  }

  // What comes nearest to passing, with no more added than it takes to come that near.
  private Attempt nearestMiss(List<Candidate> failed) {
    Candidate nearest = failed.get(failed.size() - 1);
    double least = Double.POSITIVE_INFINITY;
    for (Candidate candidate : failed) {
      double miss =
          candidate.screened(range.utmost()).stream()
              .flatMap(Optional::stream)
              .mapToDouble(screened -> miss(screened.result()))
              .min()
              .orElse(least);
      if (miss < least) {
        least = miss;
        nearest = candidate;
      }
    }
    double nearness = least;
    int way =
        new Sieve(nearest, range, result -> miss(result) <= nearness)
            .first(range.additions().size(), variant -> true);
    return attempt(nearest, Math.max(BARE, way));
  }

  private static double miss(DetailResult result) {
    return Double.isFinite(result.worst().utilisation())
        ? result.worst().utilisation()
        : Double.POSITIVE_INFINITY;
  }

  // The label outlives the search, so it holds on to none of it.
  private Attempt attempt(Candidate candidate, int way) {
    Text product = candidate.label();
    Additions additions = range.additions();
    Optional<Bilingual> plain = spec.plain();
    return trials.attempt(
        lang ->
            product.in(lang)
                + (way == BARE && plain.isPresent()
                    ? ", " + plain.get().in(lang)
                    : additions.spelt(way, lang)),
        candidate.with(way));
  }

  /** The products to try, the lightest first. */
  private List<Product> products() {
    String subject = trials.base().subject();
    Expression weight = spec.weight().orElseThrow();
    List<Product> products = new ArrayList<>();
    for (String size : trials.base().rules().sizes()) {
      String name = subject.substring(0, subject.indexOf(' ') + 1) + size;
      if (!trials.goal().keepProduct() || name.equals(subject)) {
        Values figures = range.figures(name, () -> trials.values(swapped(name)).orElseThrow());
        products.add(new Product(name, weight.value(figures), figures));
      }
    }
    products.sort(Comparator.comparingDouble(Product::weight));
    return products;
  }

  private Node swapped(String name) {
    List<String> dropped = new ArrayList<>(range.additions().keys());
    if (!name.equals(trials.base().subject())) {
      dropped.addAll(spec.drop());
    }
    Node detail = trials.bare().withText(key, name);
    for (String path : dropped) {
      detail = detail.with(path, null);
    }
    return detail;
  }

  // Each of these keys, plus its formula, stays what it was.
  private Node followed(Node detail, Values given, Values own) {
    Node moved = detail;
    for (Map.Entry<String, Expression> follow : spec.follow().entrySet()) {
      Node distance = detail.at(follow.getKey());
      Expression offset = follow.getValue();
      if (!distance.isEmpty()) {
        moved =
            moved.withText(
                follow.getKey(),
                Numbers.exact(
                    Math.rint((distance.number() + offset.value(given) - offset.value(own)) * 1e6)
                        / 1e6));
      }
    }
    return moved;
  }
}
