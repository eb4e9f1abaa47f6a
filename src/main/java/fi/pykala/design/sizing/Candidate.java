package fi.pykala.design.sizing;

import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Variants;
import fi.pykala.input.DetailCase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A product in a detail's place, with nothing added, and the ways to add to it. */
final class Candidate {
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
