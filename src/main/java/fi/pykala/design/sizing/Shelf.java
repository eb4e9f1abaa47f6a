package fi.pykala.design.sizing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One product, with what is known of how it serves each detail, and the designs that follow. */
final class Shelf {
  private final String product;
  private final double weight;
  private final Ladder ladder;

  /** By the detail's index. One that may not take the product has none. */
  private final Map<Integer, Fit> fits = new TreeMap<>();

  private @Nullable List<Design> designs;

  /**
   * Bars of one length and in some senses, with their mass apiece and the details that they suit.
   */
  private record Extent(double mass, BitSet suits) {}

  Shelf(String product, double weight, Ladder ladder) {
    this.product = product;
    this.weight = weight;
    this.ladder = ladder;
  }

  void put(int detail, Fit fit) {
    fits.put(detail, fit);
  }

  Fit fitOf(int detail) {
    return requireNonNull(fits.get(detail));
  }

  /** Notes that more is known of some detail. */
  void outdate() {
    designs = null;
  }

  /** Its designs that could be worth building. */
  List<Design> designs() {
    if (designs == null) {
      designs = Design.unmatched(every());
    }
    return designs;
  }

  private Collection<Design> every() {
    BitSet[] served = new BitSet[ladder.size()];
    Arrays.setAll(served, way -> new BitSet());
    fits.forEach(
        (detail, fit) -> {
          for (int way = 0; way < served.length; way++) {
            if (fit.mayServe(way)) {
              served[way].set(detail);
            }
          }
        });
    Map<List<Integer>, List<Extent>> extents = new HashMap<>();
    Map<BitSet, Design> lightest = new LinkedHashMap<>();
    for (int way = 0; way < served.length; way++) {
      BitSet own = served[way];
      if (Arrays.stream(ladder.below(way)).allMatch(lower -> gains(own, served[lower]))) {
        addExtents(new Design(product, way, weight, own), 0, extents, lightest);
      }
    }
    return lightest.values();
  }

  private static boolean gains(BitSet served, BitSet withLess) {
    BitSet more = (BitSet) served.clone();
    more.andNot(withLess);
    return !more.isEmpty();
  }

  /** Adds a design with each extent of its groups of bars, from one group on. */
  private void addExtents(
      Design design,
      int group,
      Map<List<Integer>, List<Extent>> extents,
      Map<BitSet, Design> lightest) {
    if (group == ladder.groups().size()) {
      lightest.merge(
          design.serves(), design, (one, other) -> other.mass() < one.mass() ? other : one);
      return;
    }
    int chain = ladder.chainOf(design.way(), group);
    if (chain < 0) {
      addExtents(design, group + 1, extents, lightest);
      return;
    }
    for (Extent extent :
        extents.computeIfAbsent(List.of(group, chain), unused -> extentsOf(group, chain))) {
      BitSet served = (BitSet) design.serves().clone();
      served.and(extent.suits());
      double mass = design.mass() + ladder.numberOf(design.way(), group) * extent.mass();
      addExtents(new Design(product, design.way(), mass, served), group + 1, extents, lightest);
    }
  }

  // A type's bars are as long as any of its details needs, and in every sense that any needs.
  private List<Extent> extentsOf(int group, int chain) {
    Map<Need, BitSet> own = new LinkedHashMap<>();
    BitSet unknown = new BitSet();
    fits.forEach(
        (detail, fit) ->
            fit.needOf(group, chain)
                .map(need -> own.computeIfAbsent(need, unused -> new BitSet()))
                .orElse(unknown)
                .set(detail));
    Set<Need> joined = new LinkedHashSet<>();
    for (Need need : own.keySet()) {
      joined.addAll(joined.stream().map(need::and).toList());
      joined.add(need);
    }
    List<Extent> extents = new ArrayList<>();
    for (Need need : joined) {
      BitSet suits = (BitSet) unknown.clone();
      own.forEach(
          (other, details) -> {
            if (need.and(other).equals(need)) {
              suits.or(details);
            }
          });
      extents.add(new Extent(need.mass(), suits));
    }
    return extents;
  }
}
