package fi.pykala.design.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ways to add to a product, ordered by having more of the same bars. What passes one way passes
 * those above it, and what fails one fails those below.
 */
final class Ladder {
  private final Additions additions;
  private final List<List<List<Integer>>> chains = new ArrayList<>();

  /** For each way and group, the index of its option's chain, or -1 where it adds nothing. */
  private final int[][] chainsOfWays;

  private final double[][] numbers;
  private final int[][] below;
  private final int[][] above;
  private final List<int[]> blocks;

  Ladder(Additions additions) {
    this.additions = additions;
    int groups = additions.keys().size();
    IntStream.range(0, groups).forEach(group -> chains.add(additions.chainsOf(group)));
    chainsOfWays = new int[size()][groups];
    numbers = new double[size()][groups];
    below = new int[size()][];
    List<List<Integer>> raised =
        Stream.<List<Integer>>generate(ArrayList::new).limit(size()).toList();
    Map<List<Integer>, List<Integer>> alike = new LinkedHashMap<>();
    for (int way = 0; way < size(); way++) {
      below[way] = stepsDown(way);
      for (int lower : below[way]) {
        raised.get(lower).add(way);
      }
      alike
          .computeIfAbsent(
              Arrays.stream(chainsOfWays[way]).boxed().toList(), unused -> new ArrayList<>())
          .add(way);
    }
    above = raised.stream().map(Ladder::array).toArray(int[][]::new);
    blocks = alike.values().stream().map(Ladder::array).toList();
  }

  private static int[] array(List<Integer> ways) {
    return ways.stream().mapToInt(Integer::intValue).toArray();
  }

  // Notes the way's chains and numbers too.
  private int[] stepsDown(int way) {
    int[] options = additions.optionsOf(way);
    List<Integer> lower = new ArrayList<>();
    for (int group = 0; group < options.length; group++) {
      Integer option = options[group];
      List<List<Integer>> own = chains.get(group);
      int chain =
          IntStream.range(0, own.size())
              .filter(i -> own.get(i).contains(option))
              .findFirst()
              .orElse(-1);
      chainsOfWays[way][group] = chain;
      numbers[way][group] = additions.numberOf(group, option);
      if (chain >= 0) {
        int step = own.get(chain).indexOf(option);
        int[] fewer = options.clone();
        fewer[group] = step == 0 ? 0 : own.get(chain).get(step - 1);
        lower.add(additions.wayOf(fewer));
      }
    }
    return array(lower);
  }

  int size() {
    return additions.size();
  }

  /** The groups' keys. */
  List<String> groups() {
    return additions.keys();
  }

  int chainOf(int way, int group) {
    return chainsOfWays[way][group];
  }

  /** How many pieces of a group a way has. */
  double numberOf(int way, int group) {
    return numbers[way][group];
  }

  /** For each chain of a group, the way that has the most of it and nothing else. */
  int[] topsOf(int group) {
    return chains.get(group).stream()
        .mapToInt(
            chain -> {
              int[] options = new int[chains.size()];
              options[group] = chain.get(chain.size() - 1);
              return additions.wayOf(options);
            })
        .toArray();
  }

  /** The ways that have one step less of some group. */
  int[] below(int way) {
    return below[way];
  }

  /** The ways that differ only in their numbers, the least first in each list. */
  List<int[]> blocks() {
    return blocks;
  }

  /** Adds to a set a way with all that are above it, or with all that are below. */
  void spread(int way, boolean isUpward, BitSet ways) {
    if (!ways.get(way)) {
      ways.set(way);
      for (int next : isUpward ? above[way] : below[way]) {
        spread(next, isUpward, ways);
      }
    }
  }
}
