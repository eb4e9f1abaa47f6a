package fi.pykala.design.sizing;

import static fi.pykala.design.sizing.Candidate.BARE;
import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Text;
import fi.pykala.design.Variants;
import fi.pykala.result.DetailResult;
import fi.pykala.rulebook.model.SizeSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the lightest product that passes with nothing added, and beside it the lighter ones that
 * pass with something added.
 */
final class ProductSearch {
  private final Products products;
  private final Trials trials;
  private final SizeSpec spec;
  private final String key;

  private ProductSearch(Products products) {
    this.products = products;
    trials = products.trials();
    spec = trials.base().rules().kind().size().orElseThrow();
    key = trials.base().rules().kind().chosenBy();
  }

  /** The further values of the groups are tried only where nothing usual passes. */
  static Sizing.Search run(Trials trials, Map<List<Object>, Range> known) {
    Products usual = new Products(trials, false, known);
    Sizing.Search found = new ProductSearch(usual).search();
    return found.best().isEmpty() && usual.canWiden()
        ? new ProductSearch(new Products(trials, true, known)).search()
        : found;
  }

  /** Whether a detail has an answer only with those further values. */
  static boolean needsFurther(Trials trials, Map<List<Object>, Range> known) {
    Products usual = new Products(trials, false, known);
    List<Products.Product> heaviestFirst =
        new ArrayList<>(usual.among(Set.of(Stock.Offer.of(trials.base()).family())));
    Collections.reverse(heaviestFirst);
    return usual.canWiden()
        && heaviestFirst.stream()
            .noneMatch(
                product -> trials.first(1, unused -> usual.candidate(product).with(BARE)) == 0)
        && new ProductSearch(usual).search().best().isEmpty()
        && !new ProductSearch(new Products(trials, true, known)).search().best().isEmpty();
  }

  private Sizing.Search search() {
    List<Candidate> possible = new ArrayList<>();
    List<Candidate> plain = new ArrayList<>();
    Candidate nearest = null;
    long fewest = Long.MAX_VALUE;
    for (Products.Product product :
        products.among(Set.of(Stock.Offer.of(trials.base()).family()))) {
      if (plain.size() == Sizing.LISTED) {
        break;
      }
      Candidate candidate = products.candidate(product);
      Optional<Variants.Screened> bare = candidate.screened(BARE).get(0);
      long obstacles = Candidate.obstacles(bare);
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
        ? new Sizing.Search(key, List.of(), requireNonNull(nearest).attempt(BARE))
        : withAdditions(possible, plain);
  }

  private Sizing.Search withAdditions(List<Candidate> possible, List<Candidate> plain) {
    Additions additions = products.additions();
    int lighter = plain.isEmpty() ? possible.size() : possible.indexOf(plain.get(0));
    List<Attempt> best = new ArrayList<>();
    List<Text> advice = new ArrayList<>();
    plain.stream().limit(1).forEach(each -> best.add(each.attempt(BARE)));
    int lightest = lighter;
    int fewest = additions.size();
    // After the lightest with additions, a heavier one is of interest only if it needs less.
    for (int i = 0; i < lighter && best.size() < Sizing.LISTED; i++) {
      Candidate candidate = possible.get(i);
      int least = new Sieve(candidate, trials.goal()::isMetBy).first(fewest, trials::passes);
      if (least >= 0) {
        Optional<Text> instead = candidate.grown().map(candidate::adviceOn);
        instead.ifPresent(advice::add);
        if (best.isEmpty()
            || instead.isEmpty()
            || additions.amountOf(least) < spec.instead().orElseThrow().many()) {
          best.add(candidate.attempt(least));
        }
        lightest = Math.min(lightest, i);
        fewest = additions.lessThan(least);
      }
    }
    plain.stream()
        .skip(1)
        .limit(Sizing.LISTED - (long) best.size())
        .forEach(each -> best.add(each.attempt(BARE)));
    List<Candidate> failed =
        best.isEmpty() ? possible : possible.subList(Math.max(0, lightest - 1), lightest);
    Attempt next = failed.isEmpty() ? null : nearestMiss(failed);
    if (best.isEmpty()) {
      possible.stream()
          .flatMap(each -> each.grown().map(each::adviceOn).stream())
          .findFirst()
          .ifPresent(advice::add);
    }
    boolean passedOver = best.isEmpty() && possible.stream().anyMatch(Candidate::hasMetUnfit);
    return new Sizing.Search(
        key,
        best,
        next,
        passedOver ? spec.unfit().flatMap(SizeSpec.Unfit::why).orElse(null) : null,
        advice);
  }

  // What comes nearest to passing, with no more added than it takes to come that near.
  private Attempt nearestMiss(List<Candidate> failed) {
    Candidate nearest = failed.get(failed.size() - 1);
    double least = Double.POSITIVE_INFINITY;
    for (Candidate candidate : failed) {
      double miss =
          candidate.screened(candidate.range().utmost()).stream()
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
        new Sieve(nearest, result -> miss(result) <= nearness)
            .first(products.additions().size(), variant -> true);
    return nearest.attempt(Math.max(BARE, way));
  }

  private static double miss(DetailResult result) {
    return Double.isFinite(result.worst().utilisation())
        ? result.worst().utilisation()
        : Double.POSITIVE_INFINITY;
  }
}
