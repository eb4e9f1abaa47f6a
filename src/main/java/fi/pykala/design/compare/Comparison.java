package fi.pykala.design.compare;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Text;
import fi.pykala.input.LoadCases;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One detail under two codes.
 *
 * @param first its result under the first code
 * @param second its result under the second
 * @param assumptions what was carried over from one code to the other
 */
public record Comparison(DetailResult first, DetailResult second, List<Text> assumptions) {
  /** Differences smaller than this, in percent, are rounding. */
  private static final double SAME = 0.05;

  /** A symbol's step under each code; one may have none. */
  public record Pair(String symbol, @Nullable Step first, @Nullable Step second) {
    /** Either step, for its label and unit. */
    public Step any() {
      return first != null ? first : requireNonNull(second);
    }

    /** The value under the first code (0) or the second (1), or NaN. */
    public double value(int side) {
      Step step = side == 0 ? first : second;
      return step == null ? Double.NaN : step.value();
    }

    /** How much larger the second is than the first, in percent, or NaN. */
    public double percent() {
      return value(0) == value(1)
          ? 0
          : value(0) == 0 ? Double.NaN : 100 * (value(1) - value(0)) / value(0);
    }

    /** Whether the codes part here. */
    public boolean parts() {
      return !(Math.abs(percent()) < SAME);
    }
  }

  /**
   * A load case under both codes, by its index under each (-1 for a kind with none), with every
   * step paired.
   */
  public record Side(
      String id, int firstLoad, int secondLoad, List<Pair> pairs, List<Pair> figures) {}

  /** The load cases, paired by id, or else by order. */
  public List<Side> sides() {
    LoadCases one = first.detail().loads();
    LoadCases other = second.detail().loads();
    Calculation firstDetail = first.calculation();
    Calculation secondDetail = second.calculation();
    if (one.size() == 0) {
      return List.of(side("", -1, -1, firstDetail.steps(), secondDetail.steps()));
    }
    Map<String, Integer> indexes = new HashMap<>();
    IntStream.range(0, other.size()).forEach(i -> indexes.put(other.id(i), i));
    boolean byId = IntStream.range(0, one.size()).allMatch(i -> indexes.containsKey(one.id(i)));
    return IntStream.range(0, one.size())
        .mapToObj(
            i -> {
              int j = byId ? indexes.getOrDefault(one.id(i), i) : i;
              return side(
                  byId ? one.id(i) : one.id(i) + " / " + other.id(j),
                  i,
                  j,
                  steps(first, firstDetail, i),
                  steps(second, secondDetail, j));
            })
        .toList();
  }

  private static List<Step> steps(DetailResult result, Calculation detail, int load) {
    return Stream.concat(
            detail.steps().stream(), result.calculations(detail, load).get(0).steps().stream())
        .toList();
  }

  private Side side(String id, int firstLoad, int secondLoad, List<Step> one, List<Step> other) {
    List<Pair> pairs =
        new ArrayList<>(
            one.stream()
                .filter(step -> step.finding() == null)
                .map(step -> new Pair(step.id(), step, null))
                .toList());
    int after = 0;
    for (Step step : other.stream().filter(step -> step.finding() == null).toList()) {
      // The two codes may use one symbol for different things.
      int index =
          IntStream.range(0, pairs.size())
              .filter(
                  i ->
                      pairs.get(i).symbol().equals(step.id())
                          && pairs.get(i).any().unit().equals(step.unit()))
              .findFirst()
              .orElse(-1);
      if (index < 0) {
        pairs.add(after++, new Pair(step.id(), null, step));
      } else {
        pairs.set(index, new Pair(step.id(), pairs.get(index).first(), step));
        after = index + 1;
      }
    }
    List<String> figures = first.detail().rules().kind().compare().orElseThrow().figures();
    return new Side(
        id,
        firstLoad,
        secondLoad,
        pairs,
        pairs.stream().filter(pair -> figures.contains(pair.symbol())).toList());
  }
}
