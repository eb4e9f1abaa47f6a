package fi.pykala.design;

import fi.pykala.files.Node;
import fi.pykala.formula.Expr;
import fi.pykala.formula.FormulaParser;
import fi.pykala.formula.Values;
import fi.pykala.rulebook.Bilingual;
import fi.pykala.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the lightest products of a family that pass, each with the least added to it. */
final class ProductSearch {
  private final Trials trials;
  private final Node spec;
  private final String key;
  private final List<Additions.Choice> additions;

  private record Candidate(String name, Node detail, double weight, boolean fits) {}

  private ProductSearch(Trials trials, Node spec) {
    this.trials = trials;
    this.spec = spec.only("weight", "follow", "unfit", "drop", "groups");
    key = trials.base().rules().kind().chosenBy();
    additions = Additions.of(spec.get("groups"), trials.bare());
  }

  static Sizing.Search run(Trials trials, Node spec) {
    return new ProductSearch(trials, spec).search();
  }

  private Sizing.Search search() {
    List<Attempt> best = new ArrayList<>();
    List<Candidate> failed = new ArrayList<>();
    for (Candidate candidate : candidates()) {
      int least = candidate.fits() ? leastAddition(candidate) : -1;
      if (least >= 0) {
        best.add(attempt(candidate, additions.get(least)));
      } else if (best.isEmpty()) {
        failed.add(candidate);
      }
      if (best.size() == Sizing.LISTED) {
        break;
      }
    }
    // With no answer, the heaviest that can be built at all says the most.
    Collections.reverse(failed);
    Attempt next =
        failed.isEmpty()
            ? null
            : best.isEmpty()
                ? failed.stream()
                    .map(this::failure)
                    .filter(attempt -> attempt.result() != null)
                    .findFirst()
                    .orElseGet(() -> failure(failed.get(0)))
                : failure(failed.get(0));
    return new Sizing.Search(key, best, next);
  }

  private int leastAddition(Candidate candidate) {
    if (trials.first(1, i -> candidate.detail()) == 0) {
      return 0;
    }
    List<Additions.Choice> utmost = additions.stream().filter(Additions.Choice::utmost).toList();
    return trials.first(utmost.size(), i -> utmost.get(i).addedTo(candidate.detail())) < 0
        ? -1
        : trials.first(additions.size(), i -> additions.get(i).addedTo(candidate.detail()));
  }

  private Attempt failure(Candidate candidate) {
    Attempt attempt = attempt(candidate, additions.get(additions.size() - 1));
    Attempt bare = attempt(candidate, additions.get(0));
    return !candidate.fits()
        ? new Attempt(bare.label(), null, Bilingual.of(spec.need("unfit")))
        : attempt.result() == null ? bare : attempt;
  }

  private Attempt attempt(Candidate candidate, Additions.Choice choice) {
    return trials.attempt(
        lang ->
            candidate.name()
                + " ("
                + Numbers.fixed(candidate.weight(), 1, lang)
                + " kg)"
                + choice.spelt(),
        choice.addedTo(candidate.detail()));
  }

  private List<Candidate> candidates() {
    Values given = trials.values(trials.bare()).orElseThrow();
    String subject = trials.base().subject();
    List<Candidate> candidates = new ArrayList<>();
    for (String size : trials.base().rules().sizes()) {
      String name = subject.substring(0, subject.indexOf(' ') + 1) + size;
      Node detail = trials.bare().withText(key, name);
      for (String dropped :
          Stream.concat(
                  spec.get("groups").entries().keySet().stream(),
                  name.equals(subject) ? Stream.empty() : spec.get("drop").texts().stream())
              .toList()) {
        detail = detail.with(dropped, null);
      }
      Values own = trials.values(detail).orElseThrow();
      Node moved = followed(detail, given, own);
      boolean fits =
          trials
              .values(moved)
              .map(values -> formula(spec.get("unfit").need("when")).value(values) == 0)
              .orElse(false);
      candidates.add(new Candidate(name, moved, formula(spec.need("weight")).value(own), fits));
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

  private static Expr formula(Node text) {
    return FormulaParser.parse(text.text(), text.place());
  }
}
