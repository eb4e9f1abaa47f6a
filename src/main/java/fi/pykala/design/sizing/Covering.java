package fi.pykala.design.sizing;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds a few designs that between them serve every detail that any design does, whatever their
 * mass.
 */
final class Covering {
  /** How many designs it may try before it gives up. */
  private static final int TRIES = 200_000;

  private final List<Design> widest;
  private int tried;

  private Covering(List<Design> widest) {
    this.widest = widest;
  }

  /** At most so many such designs, if it finds any. */
  static Optional<List<Design>> of(List<Design> designs, int most) {
    BitSet open = new BitSet();
    designs.forEach(design -> open.or(design.serves()));
    // With no mass to tell them apart, only the designs that serve the most are left.
    Set<BitSet> sets =
        Design.unmatched(
                designs.stream().map(design -> new Design("", 0, 0, design.serves())).toList())
            .stream()
            .map(Design::serves)
            .collect(Collectors.toCollection(HashSet::new));
    return new Covering(designs.stream().filter(design -> sets.remove(design.serves())).toList())
        .cover(open, most);
  }

  // Some design must serve the detail that the fewest do.
  private Optional<List<Design>> cover(BitSet open, int most) {
    if (open.isEmpty()) {
      return Optional.of(List.of());
    }
    if (most == 0 || ++tried > TRIES) {
      return Optional.empty();
    }
    int hardest =
        open.stream()
            .boxed()
            .min(
                Comparator.comparingLong(
                    detail ->
                        widest.stream().filter(design -> design.serves().get(detail)).count()))
            .orElseThrow();
    List<Design> serving =
        widest.stream()
            .filter(design -> design.serves().get(hardest))
            .sorted(Comparator.comparingInt(design -> without(open, design).cardinality()))
            .toList();
    for (Design design : serving) {
      Optional<List<Design>> rest = cover(without(open, design), most - 1);
      if (rest.isPresent()) {
        return Optional.of(Stream.concat(Stream.of(design), rest.get().stream()).toList());
      }
    }
    return Optional.empty();
  }

  private static BitSet without(BitSet open, Design design) {
    BitSet rest = (BitSet) open.clone();
    rest.andNot(design.serves());
    return rest;
  }
}
