package fi.pykala.design.sizing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * A type that could be built.
 *
 * @param product its product's name
 * @param way what is added to it
 * @param mass the mass of one, with its bars
 * @param serves the details that it is not known to fail, by their indexes
 */
record Design(String product, int way, double mass, BitSet serves) {
  /** Those of some designs that no other matches, by being as light and serving as many. */
  static List<Design> unmatched(Collection<Design> designs) {
    List<Design> kept = new ArrayList<>();
    List<long[]> served = new ArrayList<>();
    for (Design design :
        designs.stream()
            .sorted(
                Comparator.comparingDouble(Design::mass)
                    .thenComparingInt(each -> -each.serves.cardinality()))
            .toList()) {
      long[] own = design.serves.toLongArray();
      int other = served.size() - 1;
      while (other >= 0 && !isWithin(own, served.get(other))) {
        other--;
      }
      if (other < 0 && own.length > 0) {
        kept.add(design);
        served.add(own);
      }
    }
    return kept;
  }

  private static boolean isWithin(long[] some, long[] all) {
    for (int i = 0; i < some.length; i++) {
      if ((some[i] & ~(i < all.length ? all[i] : 0)) != 0) {
        return false;
      }
    }
    return true;
  }
}
