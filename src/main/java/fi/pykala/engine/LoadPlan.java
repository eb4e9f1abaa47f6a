package fi.pykala.engine;

import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.model.Part;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What one detail's own values settle about all its load cases: which parts they have, and where
 * each is tried.
 */
public final class LoadPlan {
  final double[] numbers;
  final boolean[] settled;
  final List<RuleSet.Owed> owed;
  final List<double[]> tries;
  private final Set<Part> absent = new HashSet<>();

  /** Whether the detail's own checks have decided it, so that no load case is tried. */
  final boolean idle;

  LoadPlan(Layout layout, Scope detail) {
    Level level = layout.level(true);
    idle = layout.loadsOnlyIfMet && !detail.tally().isMet();
    numbers = new double[level.size];
    Arrays.fill(numbers, Double.NaN);
    settled = new boolean[level.size];
    Arrays.fill(settled, 0, level.defaults.length + layout.tries.get(0).length, true);
    for (Layout.Conditional part : idle ? List.<Layout.Conditional>of() : layout.conditionals) {
      if (!(part.exists().value(detail) > 0)) {
        absent.add(part.part());
        part.slots().forEach(slot -> settled[slot] = true);
      }
    }
    owed =
        idle
            ? List.of()
            : absent.isEmpty()
                ? level.owed
                : level.owed.stream().filter(check -> !absent.contains(check.part())).toList();
    tries = !idle && layout.triesIf.value(detail) > 0 ? layout.tries : layout.tries.subList(0, 1);
  }

  /**
   * Whether the load cases have a part. They have none at all if the detail's own checks have
   * already decided it.
   */
  public boolean has(Part part) {
    return !idle && (absent.isEmpty() || !absent.contains(part));
  }
}
