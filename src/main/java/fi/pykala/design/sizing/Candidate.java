package fi.pykala.design.sizing;

import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Variants;
import fi.pykala.input.CaseWriter;
import fi.pykala.input.DetailCase;
import fi.pykala.rulebook.lang.Values;
import fi.pykala.rulebook.model.Bilingual;
import fi.pykala.rulebook.model.SizeSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** A product in a detail's place, with nothing added, and the ways to add to it. */
final class Candidate {
  /** The way that adds nothing. */
  static final int BARE = 0;

  private final String name;
  private final double weight;
  private final Node detail;
  private final Range range;
  private final Trials trials;
  private final Optional<DetailCase> bare;
  private final Variants variants;
  private boolean metUnfit;

  Candidate(String name, double weight, Node detail, Range range, Trials trials) {
    this.name = name;
    this.weight = weight;
    this.detail = detail;
    this.range = range;
    this.trials = trials;
    bare = trials.read(detail, new Problems());
    variants = range.plan().start();
  }

  /** Its name and weight. */
  Text label() {
    String product = name;
    double kilograms = weight;
    return lang -> product + " (" + Numbers.fixed(kilograms, 1, lang) + " kg)";
  }

  Range range() {
    return range;
  }

  Trials trials() {
    return trials;
  }

  /**
   * How many of its own limits a variant breaks, whatever the loads. With any it is no candidate.
   */
  static long obstacles(Optional<Variants.Screened> screened) {
    return screened
        .map(Variants.Screened::scope)
        .map(
            scope ->
                scope.tally().findings().stream()
                    .filter(finding -> !finding.status().isAcceptable())
                    .count())
        .orElse(Long.MAX_VALUE);
  }

  /** One way under every load case. Its label outlives the search, so it holds on to none of it. */
  Attempt attempt(int way) {
    Text product = label();
    Additions additions = range.additions();
    Optional<Bilingual> plain = range.spec().plain();
    return trials.attempt(
        lang ->
            product.in(lang)
                + (way == BARE && plain.isPresent()
                    ? ", " + plain.get().in(lang)
                    : additions.spelt(way, lang)),
        with(way));
  }

  /** The least growth of other inputs, such as the attachment, with which it passes bare. */
  Optional<Node> grown() {
    SizeSpec.Instead instead = range.spec().instead().orElse(null);
    if (instead == null || bare.isEmpty()) {
      return Optional.empty();
    }
    Values values = trials.runner().values(bare.get());
    Map<String, Double> most = new LinkedHashMap<>();
    instead
        .upTo()
        .forEach(
            (path, limit) ->
                most.put(path, Math.ceil(limit.value(values) / instead.step()) * instead.step()));
    most.entrySet().removeIf(limit -> !(limit.getValue() > bare.get().given(limit.getKey())));
    int steps =
        (int)
            most.entrySet().stream()
                .mapToDouble(
                    limit ->
                        Math.ceil(
                            (limit.getValue() - bare.get().given(limit.getKey())) / instead.step()))
                .max()
                .orElse(0);
    IntFunction<Node> variant =
        step -> {
          Node grown = detail;
          for (Map.Entry<String, Double> limit : most.entrySet()) {
            double larger = bare.get().given(limit.getKey()) + (step + 1.0) * instead.step();
            grown =
                grown.withText(limit.getKey(), Numbers.exact(Math.min(limit.getValue(), larger)));
          }
          return grown;
        };
    boolean serves = steps > 0 && trials.first(1, unused -> variant.apply(steps - 1)) == 0;
    return serves ? Optional.of(variant.apply(trials.first(steps, variant))) : Optional.empty();
  }

  /** The advice that a grown detail would serve. */
  Text adviceOn(Node grown) {
    return Text.of(
        "size.instead",
        CaseWriter.filledIn(range.spec().instead().orElseThrow().words(), grown),
        label());
  }

  /** Whether some way that passed its screen was passed over as unfit. */
  boolean hasMetUnfit() {
    return metUnfit;
  }

  /** The detail with one way's additions. */
  Node with(int way) {
    return range.additions().addedTo(detail, way);
  }

  /**
   * Some ways under the load cases that have failed others, but for the impossible and the unfit.
   */
  List<Optional<Variants.Screened>> screened(int... ways) {
    List<Optional<Variants.Screened>> results =
        new ArrayList<>(Collections.nCopies(ways.length, Optional.empty()));
    if (bare.isEmpty() || ways.length == 0) {
      return results;
    }
    DetailCase loaded = bare.get().under(trials.critical());
    List<Variants.Variant> valid = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    for (int i = 0; i < ways.length; i++) {
      Optional<Variants.Variant> variant = range.variant(loaded, ways[i], trials);
      if (variant.isPresent()) {
        valid.add(variant.get());
        places.add(i);
      }
    }
    List<Optional<Variants.Screened>> checked = variants.check(valid);
    for (int i = 0; i < checked.size(); i++) {
      boolean isUnfit =
          checked.get(i).filter(each -> range.isUnfit(each.scope().view())).isPresent();
      metUnfit |= isUnfit && trials.goal().isMetBy(checked.get(i).orElseThrow().result());
      results.set(places.get(i), isUnfit ? Optional.empty() : checked.get(i));
    }
    return results;
  }
}
