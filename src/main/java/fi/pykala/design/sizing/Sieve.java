package fi.pykala.design.sizing;

import fi.pykala.base.trees.Node;
import fi.pykala.design.Variants;
import fi.pykala.result.DetailResult;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;

/**
 * Finds the least addition to one product that passes a screen, without trying them all. More of
 * the same bars never does worse, so a way is ruled out when it fails even with the most of them.
 */
final class Sieve {
  private static final int WINDOW = 24;

  private final Candidate candidate;
  private final int[][] fuller;
  private final Predicate<DetailResult> screen;
  private final BitSet passed = new BitSet();
  private final boolean[] failed;

  Sieve(Candidate candidate, Predicate<DetailResult> screen) {
    this.candidate = candidate;
    this.fuller = candidate.range().fuller();
    this.screen = screen;
    failed = new boolean[candidate.range().additions().size()];
  }

  /** The index of the first of so many ways that passes the screen and is confirmed, or -1. */
  int first(int among, Predicate<Node> confirmed) {
    int next = 0;
    while (next < among) {
      int[] window = new int[WINDOW];
      int size = 0;
      for (; next < among && size < WINDOW; next++) {
        if (isOpen(next)) {
          window[size++] = next;
        }
      }
      window = Arrays.copyOf(window, size);
      for (int[] raised : fuller) {
        screen(window, way -> raised[way]);
      }
      screen(window, way -> way);
      for (int way : window) {
        if (isOpen(way) && confirmed.test(candidate.with(way))) {
          return way;
        }
        // The load case that failed it may fail the fuller ones too.
        if (isOpen(way)) {
          failed[way] = true;
          passed.clear();
          next = way + 1;
          break;
        }
      }
    }
    return -1;
  }

  private boolean isOpen(int way) {
    for (int[] raised : fuller) {
      if (failed[raised[way]]) {
        return false;
      }
    }
    return !failed[way];
  }

  private void screen(int[] window, IntUnaryOperator instead) {
    int[] unknown = new int[window.length];
    int size = 0;
    for (int way : window) {
      int tried = instead.applyAsInt(way);
      if (isOpen(way) && !passed.get(tried)) {
        passed.set(tried);
        unknown[size++] = tried;
      }
    }
    List<Optional<Variants.Screened>> results = candidate.screened(Arrays.copyOf(unknown, size));
    for (int i = 0; i < size; i++) {
      failed[unknown[i]] = results.get(i).isEmpty() || !screen.test(results.get(i).get().result());
      passed.set(unknown[i], !failed[unknown[i]]);
    }
  }
}
