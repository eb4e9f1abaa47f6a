package fi.pykala.authoring.search;

import fi.pykala.rulebook.model.Part;
import fi.pykala.rulebook.model.Verb;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Two calculations, of which the second should accept no more than the first: one detail under old
 * and new rules, or a detail and a worse one.
 */
public record Pair(Trace first, Trace second) {
  /** How far inside its limits a verdict is aimed, so that rounding leaves it there. */
  private static final double CLEARANCE = 0.05;

  public Pair reversed() {
    return new Pair(second, first);
  }

  /** Whether only the second is accepted. */
  public boolean flips() {
    return second.isAccepted() && !first.isAccepted();
  }

  /** The first's checks that are kinder in the second, or that it no longer makes. */
  public List<Margin> kinder() {
    if (!isComparable()) {
      return List.of();
    }
    return first.margins().values().stream()
        .filter(
            old -> {
              Margin now = second.margins().get(old.key());
              return now == null
                  ? !old.guardsInput() && old.finding().statement().verb() != Verb.WITHIN
                  : now.isKinderThan(old);
            })
        .toList();
  }

  /**
   * Whether its figures can be compared one by one. They cannot where something has got stricter
   * and some try has taken another way, such as counting on the bars, with other checks.
   */
  public boolean isComparable() {
    return first.isValid()
        && second.isValid()
        && (second.tries().keySet().containsAll(first.tries().keySet())
            || isComparable(first.margins(), second.margins()))
        && second.tries().entrySet().stream()
            .allMatch(
                now ->
                    isComparable(
                        first.tries().getOrDefault(now.getKey(), now.getValue()), now.getValue()));
  }

  private static boolean isComparable(Map<String, Margin> old, Map<String, Margin> now) {
    return wayOf(old).equals(wayOf(now))
        || now.values().stream().noneMatch(margin -> isStricter(old.get(margin.key()), margin));
  }

  private static Map<String, List<Part>> wayOf(Map<String, Margin> margins) {
    Map<String, List<Part>> way = new HashMap<>();
    margins.forEach((key, margin) -> way.put(key, margin.finding().rule().parts()));
    return way;
  }

  private static boolean isStricter(@Nullable Margin old, Margin now) {
    return old == null
        || old.isKinderThan(now)
        || (now.finding().lacksResistance() && !old.finding().lacksResistance());
  }

  /**
   * For each check that the second is nearer to meeting, the aim that it alone flips the verdict.
   */
  public List<Aim> aims(String prefix, int weight) {
    List<Aim> aims = new ArrayList<>();
    if (second.margins().isEmpty()) {
      return aims;
    }
    if (first.margins().isEmpty() || first.fault().isPresent()) {
      double distance = second.shortfall(any -> true);
      second
          .deciding()
          .ifPresent(worst -> aims.add(new Aim(prefix, weight, distance, worst.finding().rule())));
    }
    for (Margin old : first.margins().values()) {
      Margin now = second.margins().get(old.key());
      if (now == null
          || now.excess() < old.excess() - Margin.NOISE
          || (now.isMet() && !old.isMet())) {
        aims.add(aim(prefix + old.written(), weight, old, now));
      }
    }
    return aims;
  }

  private Aim aim(String key, int weight, Margin old, @Nullable Margin now) {
    double kind = now == null ? -1 : now.excess();
    double clearance = Math.min(CLEARANCE, (old.excess() - kind) / 2);
    double own = Math.max(0, clearance - old.excess()) + Math.max(0, kind + clearance);
    double others = second.shortfall(other -> !other.equals(now));
    Margin obstacle = others > own ? second.deciding().orElse(old) : old;
    return new Aim(
        key,
        weight,
        flips() ? 0 : Math.max(own + others, Double.MIN_NORMAL),
        obstacle.finding().rule());
  }
}
