package fi.pykala.sizing;

import fi.pykala.formula.Expr;
import fi.pykala.formula.FormulaParser;
import fi.pykala.formula.Values;
import fi.pykala.result.DetailResult;
import fi.pykala.rulebook.Bilingual;
import fi.pykala.text.Numbers;
import fi.pykala.trees.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the lightest product of a family that passes with nothing added, and beside it the lighter
 * ones that pass with something added.
 */
final class ProductSearch {
  private final Trials trials;
  private final Node spec;
  private final String key;
  private final Map<String, Expr> formulas = new HashMap<>();
  private final Sieve.Ways ways;
  private final List<Additions.Choice> additions;

  /** A product in the detail's place. */
  private record Candidate(String name, Node detail, double weight) {}

  private ProductSearch(Trials trials, Node spec, Map<List<Object>, Sieve.Ways> known) {
    this.trials = trials;
    this.spec = spec.only("weight", "follow", "unfit", "drop", "plain", "groups");
    key = trials.base().rules().kind().chosenBy();
    ways = Additions.of(spec.get("groups"), trials.bare(), known);
    additions = ways.choices();
  }

  static Sizing.Search run(Trials trials, Node spec, Map<List<Object>, Sieve.Ways> known) {
    return new ProductSearch(trials, spec, known).search();
  }

  private Sizing.Search search() {
    List<Candidate> all = candidates();
    List<Optional<DetailResult>> bare =
        trials.screened(all.stream().map(Candidate::detail).toList());
    List<Long> obstacles = bare.stream().map(this::obstacles).toList();
    List<Candidate> possible =
        IntStream.range(0, all.size())
            .filter(i -> obstacles.get(i) == 0)
            .mapToObj(all::get)
            .toList();
    List<Candidate> plain =
        IntStream.range(0, all.size())
            .filter(
                i ->
                    obstacles.get(i) == 0 && bare.get(i).filter(trials.goal()::isMetBy).isPresent())
            .mapToObj(all::get)
            .filter(each -> trials.passes(each.detail()))
            .limit(Sizing.LISTED)
            .toList();
    int lighter = plain.isEmpty() ? possible.size() : possible.indexOf(plain.get(0));
    List<Attempt> best = new ArrayList<>();
    plain.stream().limit(1).forEach(each -> best.add(attempt(each, additions.get(0))));
    int lightest = lighter;
    int fewest = additions.size();
    // After the lightest with additions, a heavier one is of interest only if it needs less.
    for (int i = 0; i < lighter && best.size() < Sizing.LISTED; i++) {
      int least = leastAddition(possible.get(i), fewest);
      if (least >= 0) {
        best.add(attempt(possible.get(i), additions.get(least)));
        lightest = Math.min(lightest, i);
        fewest =
            (int)
                additions.stream()
                    .filter(less -> less.amount() < additions.get(least).amount())
                    .count();
      }
    }
    plain.stream()
        .skip(1)
        .limit(Sizing.LISTED - (long) best.size())
        .forEach(each -> best.add(attempt(each, additions.get(0))));
    if (possible.isEmpty()) {
      Candidate nearest = all.get(obstacles.indexOf(Collections.min(obstacles)));
      return new Sizing.Search(key, best, attempt(nearest, additions.get(0)));
    }
    List<Candidate> failed =
        best.isEmpty() ? possible : possible.subList(Math.max(0, lightest - 1), lightest);
    return new Sizing.Search(key, best, failed.isEmpty() ? null : nearestMiss(failed));
  }

  // How many of its own limits it breaks, whatever the loads. Such a product is no candidate.
  private long obstacles(Optional<DetailResult> screened) {
    Node unfit = spec.get("unfit").get("when");
    return screened
        .map(DetailResult::scope)
        .filter(scope -> unfit.isEmpty() || formula(unfit).value(scope.view()) == 0)
        .map(
            scope ->
                scope.tally().findings().stream()
                    .filter(finding -> !finding.status().isAcceptable())
                    .count())
        .orElse(Long.MAX_VALUE);
  }

  private int leastAddition(Candidate candidate, int among) {
    return new Sieve(trials, candidate.detail(), ways, trials.goal()::isMetBy)
        .first(among, trials::passes);
  }

  // What comes nearest to passing, with no more added than it takes to come that near.
  private Attempt nearestMiss(List<Candidate> failed) {
    Candidate nearest = failed.get(failed.size() - 1);
    double least = Double.POSITIVE_INFINITY;
    for (Candidate candidate : failed) {
      double miss =
          trials
              .screened(
                  additions.stream()
                      .filter(Additions.Choice::utmost)
                      .map(choice -> choice.addedTo(candidate.detail()))
                      .toList())
              .stream()
              .flatMap(Optional::stream)
              .mapToDouble(ProductSearch::miss)
              .min()
              .orElse(least);
      if (miss < least) {
        least = miss;
        nearest = candidate;
      }
    }
    double nearness = least;
    int way =
        new Sieve(trials, nearest.detail(), ways, result -> miss(result) <= nearness)
            .first(additions.size(), variant -> true);
    return attempt(nearest, additions.get(Math.max(0, way)));
  }

  private static double miss(DetailResult result) {
    return Double.isFinite(result.worst().utilisation())
        ? result.worst().utilisation()
        : Double.POSITIVE_INFINITY;
  }

  private Attempt attempt(Candidate candidate, Additions.Choice choice) {
    return trials.attempt(
        lang ->
            candidate.name()
                + " ("
                + Numbers.fixed(candidate.weight(), 1, lang)
                + " kg)"
                + (choice.groups().isEmpty() && !spec.get("plain").isEmpty()
                    ? ", " + Bilingual.of(spec.get("plain")).in(lang)
                    : choice.spelt(spec.get("groups"), lang)),
        choice.addedTo(candidate.detail()));
  }

  private List<Candidate> candidates() {
    Values given = trials.values(trials.bare()).orElseThrow();
    String subject = trials.base().subject();
    List<Candidate> candidates = new ArrayList<>();
    for (String size : trials.base().rules().sizes()) {
      String name = subject.substring(0, subject.indexOf(' ') + 1) + size;
      if (trials.goal().keepProduct() && !name.equals(subject)) {
        continue;
      }
      Node detail = trials.bare().withText(key, name);
      for (String dropped :
          Stream.concat(
                  spec.get("groups").entries().keySet().stream(),
                  name.equals(subject) ? Stream.empty() : spec.get("drop").texts().stream())
              .toList()) {
        detail = detail.with(dropped, null);
      }
      Values own = trials.values(detail).orElseThrow();
      candidates.add(
          new Candidate(
              name, followed(detail, given, own), formula(spec.need("weight")).value(own)));
    }
    candidates.sort(Comparator.comparingDouble(Candidate::weight));
    return candidates;
  }

  // Each of these keys, plus its formula, stays what it was.
  private Node followed(Node detail, Values given, Values own) {
    Node moved = detail;
    for (Map.Entry<String, Node> follow : spec.get("follow").entries().entrySet()) {
      Node distance = detail.at(follow.getKey());
      Expr offset = formula(follow.getValue());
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

  private Expr formula(Node text) {
    return formulas.computeIfAbsent(
        text.text(), written -> FormulaParser.parse(written, text.place()));
  }
}
