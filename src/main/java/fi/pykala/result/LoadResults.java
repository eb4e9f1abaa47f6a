package fi.pykala.result;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * The results of a detail's load cases, stored by column: most differ only in their utilisation.
 */
final class LoadResults extends AbstractList<LoadResult> implements RandomAccess {
  private final List<LoadResult> outcomes = new ArrayList<>(2);
  private final int[] indexes;
  private final double[] utilisations;
  private int size;

  LoadResults(int capacity) {
    indexes = new int[capacity];
    utilisations = new double[capacity];
  }

  @Override
  public LoadResult get(int load) {
    LoadResult outcome = outcomes.get(indexes[Objects.checkIndex(load, size)]);
    return new LoadResult(
        outcome.status(), utilisations[load], outcome.rule(), outcome.check(), outcome.member());
  }

  @Override
  public int size() {
    return size;
  }

  /** Sets a load case's result, or adds the next. */
  void put(int load, LoadResult result) {
    int index = 0;
    while (index < outcomes.size() && !outcomes.get(index).isLike(result)) {
      index++;
    }
    if (index == outcomes.size()) {
      outcomes.add(result);
    }
    indexes[load] = index;
    utilisations[load] = result.utilisation();
    size = Math.max(size, load + 1);
  }
}
