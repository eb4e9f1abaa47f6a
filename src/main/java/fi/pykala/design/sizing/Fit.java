package fi.pykala.design.sizing;

import fi.pykala.design.Variants;
import fi.pykala.result.Supply;
import fi.pykala.rulebook.model.ScheduleSpec;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Which ways of adding to one product serve one detail. Until it has been surveyed every way is
 * taken to, and after that those that hold the load cases which have failed other variants. So it
 * never rules out too much, and {@link #confirm} has the last word.
 */
final class Fit {
  private final Products products;
  private final Products.Product product;
  private final Ladder ladder;
  private final BitSet failed = new BitSet();

  /** The ways that are no answer although more or fewer bars may be. */
  private final BitSet barred = new BitSet();

  /** By group and chain, what the detail needs of such bars, or nothing if they cannot be used. */
  private final Map<List<Integer>, Optional<Need>> needs = new HashMap<>();

  private final IdentityHashMap<ScheduleSpec.Item, List<String>> senses = new IdentityHashMap<>();

  private boolean isSurveyed;

  Fit(Products products, Products.Product product, Ladder ladder) {
    this.products = products;
    this.product = product;
    this.ladder = ladder;
  }

  // It keeps the values of all its variants, so it is made anew for each use.
  Candidate candidate() {
    return products.candidate(product);
  }

  boolean mayServe(int way) {
    return !failed.get(way) && !barred.get(way);
  }

  /** What the detail needs of one chain of bars, if that is known. */
  Optional<Need> needOf(int group, int chain) {
    return needs.getOrDefault(List.of(group, chain), Optional.empty());
  }

  /**
   * Whether a way is as good as it was taken to be: known to pass under every load case, with bars
   * whose needs were known. If not, more is known afterwards.
   */
  boolean confirm(int way) {
    Candidate candidate = candidate();
    int known = needs.size();
    if (!isSurveyed) {
      isSurveyed = true;
      survey(candidate);
    }
    for (int group = 0; group < ladder.groups().size() && mayServe(way); group++) {
      int chain = ladder.chainOf(way, group);
      if (chain >= 0 && !needs.containsKey(List.of(group, chain))) {
        learn(group, chain, candidate.screened(ladder.topsOf(group)[chain]).get(0));
      }
    }
    if (mayServe(way) && !products.trials().passes(candidate.with(way))) {
      barred.set(way);
      survey(candidate);
    }
    return mayServe(way) && (way == Candidate.BARE || needs.size() == known);
  }

  /** Screens ways until each is known to pass or to fail. */
  private void survey(Candidate candidate) {
    BitSet passed = new BitSet();
    if (!failed.get(Candidate.BARE)) {
      Optional<Variants.Screened> bare = candidate.screened(Candidate.BARE).get(0);
      if (Candidate.obstacles(bare) > 0) {
        failed.set(0, ladder.size());
        return;
      }
      note(Candidate.BARE, bare, passed);
    }
    for (int group = 0; group < ladder.groups().size() && !passed.get(Candidate.BARE); group++) {
      int[] tops = ladder.topsOf(group);
      int own = group;
      int[] chains =
          IntStream.range(0, tops.length)
              .filter(chain -> !needs.containsKey(List.of(own, chain)))
              .toArray();
      List<Optional<Variants.Screened>> screened =
          candidate.screened(Arrays.stream(chains).map(chain -> tops[chain]).toArray());
      for (int i = 0; i < chains.length; i++) {
        if (learn(group, chains[i], screened.get(i))) {
          note(tops[chains[i]], screened.get(i), passed);
        }
      }
    }
    bisect(candidate, passed);
  }

  /**
   * Notes what the detail needs of a chain, from its fullest way, and says whether it can be used.
   */
  private boolean learn(int group, int chain, Optional<Variants.Screened> fullest) {
    Optional<Need> need =
        fullest.flatMap(
            top ->
                Need.of(
                    Supply.of(
                        product.offer().rules(),
                        List.of(top.scope().view()),
                        item ->
                            senses.computeIfAbsent(
                                item, unused -> Supply.sensesOf(products.trials().base(), item))),
                    ladder.groups().get(group)));
    needs.put(List.of(group, chain), need);
    if (need.isEmpty()) {
      bar(group, chain);
    }
    return need.isPresent();
  }

  private void bar(int group, int chain) {
    for (int[] block : ladder.blocks()) {
      if (ladder.chainOf(block[0], group) == chain) {
        Arrays.stream(block).forEach(barred::set);
      }
    }
  }

  /** Screens the open ways, one from each block at a time. */
  private void bisect(Candidate candidate, BitSet passed) {
    // The ways with fewer groups settle most of the others, so they go first.
    for (int groups = 0; groups <= ladder.groups().size(); groups++) {
      for (int round = 0; ; round++) {
        int[] probes = probes(groups, round % 2 == 0, passed);
        if (probes.length == 0) {
          break;
        }
        List<Optional<Variants.Screened>> screened = candidate.screened(probes);
        IntStream.range(0, probes.length).forEach(i -> note(probes[i], screened.get(i), passed));
      }
    }
  }

  // Most blocks fail whole, which their fullest open way shows at once.
  private int[] probes(int groups, boolean isFullest, BitSet passed) {
    IntStream.Builder probes = IntStream.builder();
    for (int[] block : ladder.blocks()) {
      if (ladder.below(block[0]).length == groups) {
        int[] open = new int[block.length];
        int count = 0;
        for (int way : block) {
          if (mayServe(way) && !passed.get(way)) {
            open[count++] = way;
          }
        }
        if (count > 0) {
          probes.add(open[isFullest ? count - 1 : count / 2]);
        }
      }
    }
    return probes.build().toArray();
  }

  private void note(int way, Optional<Variants.Screened> screened, BitSet passed) {
    if (screened.isEmpty()) {
      barred.set(way);
    } else if (products.trials().goal().isMetBy(screened.get().result())) {
      ladder.spread(way, true, passed);
    } else {
      ladder.spread(way, false, failed);
    }
  }
}
