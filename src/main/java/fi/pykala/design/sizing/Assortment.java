package fi.pykala.design.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses at most so many designs with the least mass in all, where each detail takes the lightest
 * chosen design that serves it. This is the p-median problem. Swapping finds a good choice, and a
 * branch and bound on the Lagrangian relaxation finds the best.
 */
final class Assortment {
  /** Masses that differ by less are the same. */
  private static final double SAME = 1e-6;

  /** How many pairs of a design and a detail a proof may weigh before it gives up. */
  private static final long WORK = 1_500_000_000L;

  private static final int STEPS = 400;
  private static final int LATER_STEPS = 60;
  private static final int PATIENCE = 12;

  private final int[] counts;
  private final int most;

  /**
   * What a detail that no chosen design serves counts for: more than any choice that serves all.
   */
  private final double[] unserved;

  private final List<Option> options;
  private List<Option> best;
  private double least;
  private long work;

  /** A design, with its details listed. */
  @SuppressWarnings("ArrayRecordComponent") // Options are never compared.
  private record Option(Design design, int[] details) {
    Option(Design design) {
      this(design, design.serves().stream().toArray());
    }
  }

  /** The choices that have some options, and may have any of some others. */
  private static final class Branch {
    final List<Option> taken;

    /** What each detail weighs under those that are taken. */
    final double[] masses;

    List<Option> open;

    Branch(List<Option> taken, double[] masses, List<Option> open) {
      this.taken = taken;
      this.masses = masses;
      this.open = open;
    }

    List<Option> with(Option option) {
      return Stream.concat(taken.stream(), Stream.of(option)).toList();
    }
  }

  /** An option, and how much it would take off some masses. */
  private record Saving(Option option, double mass) {}

  /** Starts from designs that serve every detail which any does. */
  Assortment(List<Design> designs, int[] counts, int most, List<Design> start) {
    this.counts = counts.clone();
    this.most = most;
    options = designs.stream().map(Option::new).toList();
    double dearest =
        1
            + Arrays.stream(counts).asDoubleStream().sum()
                * designs.stream().mapToDouble(Design::mass).max().orElse(0);
    unserved = new double[counts.length];
    options.forEach(
        option -> Arrays.stream(option.details).forEach(detail -> unserved[detail] = dearest));
    best = start.stream().map(Option::new).toList();
    least = sum(massesUnder(best));
  }

  /** The best choice so far, the lightest design first. */
  List<Design> chosen() {
    return best.stream()
        .map(Option::design)
        .sorted(Comparator.comparingDouble(Design::mass))
        .toList();
  }

  /** Adds and swaps single designs for as long as that saves anything. */
  void improve() {
    int idle = 0;
    while (idle <= best.size()) {
      double before = least;
      List<Option> rest =
          new ArrayList<>(
              best.size() < most && idle == 0
                  ? best
                  : best.subList(Math.min(1, best.size()), best.size()));
      List<Saving> savings = savings(options, massesUnder(rest), 0);
      savings.stream()
          .max(Comparator.comparingDouble(Saving::mass))
          .ifPresent(saving -> rest.add(saving.option()));
      offer(rest);
      if (least < before) {
        idle = 0;
      } else {
        idle++;
        best = new ArrayList<>(best);
        Collections.rotate(best, -1);
      }
    }
  }

  /** Finds the best choice, and says whether it is sure to be that. */
  boolean prove() {
    work = 0;
    branch(new Branch(List.of(), unserved, options), massesUnder(best), STEPS);
    return work < WORK;
  }

  /** Looks for a better choice in a branch, by adding each option that could lead to one. */
  private void branch(Branch branch, double[] start, int steps) {
    int room = most - branch.taken.size();
    if (room == 1) {
      savings(branch.open, branch.masses, 0).stream()
          .max(Comparator.comparingDouble(Saving::mass))
          .ifPresent(saving -> offer(branch.with(saving.option())));
      return;
    }
    double[] prices = prices(branch, start, steps);
    List<Saving> ranked = new ArrayList<>(ranked(savings(branch.open, prices, -1)));
    for (Saving next : forks(branch, ranked)) {
      ranked.removeIf(other -> other.option().details == next.option().details);
      double bound = sum(prices) - next.mass() - savedBy(ranked, room - 1);
      if (bound >= least - SAME || work >= WORK) {
        return;
      }
      double last = savedBy(ranked, room - 1) - savedBy(ranked, room - 2);
      offer(branch.with(next.option()));
      branch(
          new Branch(
              branch.with(next.option()),
              lowered(branch.masses.clone(), next.option()),
              ranked.stream()
                  .takeWhile(other -> bound + last - other.mass() < least - SAME)
                  .map(Saving::option)
                  .toList()),
          lowered(prices.clone(), next.option()),
          LATER_STEPS);
    }
  }

  // One of the options that serve the hardest unserved detail must be taken. With none unserved,
  // any may be.
  private List<Saving> forks(Branch branch, List<Saving> ranked) {
    int[] serving = new int[counts.length];
    ranked.forEach(
        saving -> Arrays.stream(saving.option().details).forEach(detail -> serving[detail]++));
    return IntStream.range(0, counts.length)
        .filter(detail -> unserved[detail] > 0 && branch.masses[detail] == unserved[detail])
        .boxed()
        .min(Comparator.comparingInt(detail -> serving[detail]))
        .map(
            hardest ->
                ranked.stream()
                    .filter(saving -> saving.option().design.serves().get(hardest))
                    .toList())
        .orElse(List.copyOf(ranked));
  }

  /**
   * A price for each detail. No choice in a branch weighs less than the prices, less the most that
   * its further designs save on them. Subgradient steps move the prices to raise that bound.
   */
  private double[] prices(Branch branch, double[] start, int steps) {
    int room = most - branch.taken.size();
    List<Option> open = branch.open;
    double[] prices = start.clone();
    double[] firmest = start;
    double highest = Double.NEGATIVE_INFINITY;
    double stride = 1;
    int idle = 0;
    for (int step = 0; step < steps && highest < least - SAME; step++) {
      List<Saving> ranked = ranked(savings(open, prices, -1));
      double bound = sum(prices) - savedBy(ranked, room);
      if (bound > highest) {
        highest = bound;
        firmest = prices.clone();
        double last = savedBy(ranked, room) - savedBy(ranked, room - 1);
        open =
            ranked.stream()
                .takeWhile(saving -> bound + last - saving.mass() < least - SAME)
                .map(Saving::option)
                .toList();
      } else if (++idle % PATIENCE == 0) {
        stride /= 2;
      }
      double[] slope =
          slopeAt(prices, ranked.subList(0, Math.min(room, ranked.size())), branch.masses);
      double steepness = Arrays.stream(slope).map(each -> each * each).sum();
      for (int detail = 0; detail < prices.length && steepness > 0; detail++) {
        double moved = prices[detail] + stride * (least - bound) / steepness * slope[detail];
        prices[detail] = Math.max(0, Math.min(branch.masses[detail], moved));
      }
    }
    branch.open = open;
    return firmest;
  }

  // A price rises where no design takes its detail, and falls where several do.
  private double[] slopeAt(double[] prices, List<Saving> top, double[] highest) {
    double[] slope = new double[prices.length];
    Arrays.fill(slope, 1);
    for (Saving saving : top) {
      for (int detail : saving.option().details) {
        slope[detail] -= counts[detail] * saving.option().design.mass() < prices[detail] ? 1 : 0;
      }
    }
    Arrays.setAll(
        slope,
        detail -> prices[detail] < highest[detail] ? slope[detail] : Math.min(0, slope[detail]));
    return slope;
  }

  private static double savedBy(List<Saving> ranked, int first) {
    return ranked.stream().limit(first).mapToDouble(Saving::mass).sum();
  }

  private void offer(List<Option> choice) {
    double mass = sum(massesUnder(choice));
    if (mass < least - SAME) {
      least = mass;
      best = choice;
    }
  }

  /** What each detail weighs in all under a choice. */
  private double[] massesUnder(List<Option> choice) {
    double[] masses = unserved.clone();
    choice.forEach(option -> lowered(masses, option));
    return masses;
  }

  private double[] lowered(double[] masses, Option option) {
    work += masses.length;
    for (int detail : option.details) {
      masses[detail] = Math.min(masses[detail], counts[detail] * option.design.mass());
    }
    return masses;
  }

  private List<Saving> savings(List<Option> among, double[] masses, double above) {
    return among.stream()
        .map(option -> new Saving(option, savingOf(option, masses)))
        .filter(saving -> saving.mass() > above)
        .toList();
  }

  private double savingOf(Option option, double[] masses) {
    work += option.details.length;
    double saved = 0;
    for (int detail : option.details) {
      double less = masses[detail] - counts[detail] * option.design.mass();
      saved += less > 0 ? less : 0;
    }
    return saved;
  }

  private static List<Saving> ranked(List<Saving> savings) {
    return savings.stream().sorted(Comparator.comparingDouble(saving -> -saving.mass())).toList();
  }

  private static double sum(double[] masses) {
    double sum = 0;
    for (double mass : masses) {
      sum += mass;
    }
    return sum;
  }
}
