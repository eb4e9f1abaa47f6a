package fi.pykala.authoring.search;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Climbs toward many aims at once. Each keeps the nearest detail so far, and the one that has gone
 * longest without coming nearer gets the fewest turns. A turn varies that detail at random, or
 * follows the slope of one input to where the distance would be 0.
 */
public final class Climber {
  private static final double NUDGE = 1e-4;
  private static final int STEPS = 5;

  /** Turns without a gain, after which an aim starts again from another detail. */
  private static final int PATIENCE = 150;

  private final Space space;
  private final Causes causes;
  private final Function<Specimen, List<Aim>> judge;
  private final Map<String, Best> open = new LinkedHashMap<>();
  private final Set<String> attained = new HashSet<>();
  private int tried;

  private static final class Best {
    Specimen specimen;
    Aim aim;
    int misses;
    int restarts;

    /** Where to start again: one of the details that had this aim, each as likely as another. */
    Specimen spare;

    int met = 1;

    Best(Specimen specimen, Aim aim) {
      this.specimen = specimen;
      this.aim = aim;
      spare = specimen;
    }

    double idleness() {
      return (misses + (double) restarts * PATIENCE + 1) / aim.weight();
    }
  }

  /** A climber whose judge tries a specimen, and says how far it is from each aim. */
  public Climber(Space space, Causes causes, Function<Specimen, List<Aim>> judge) {
    this.space = space;
    this.causes = causes;
    this.judge = judge;
  }

  /** How many details it has tried. */
  public int tried() {
    return tried;
  }

  public boolean isAttained(String key) {
    return attained.contains(key);
  }

  /** Tries a specimen, and keeps it for each aim that it is the nearest to. */
  public List<Aim> offer(Specimen specimen) {
    tried++;
    List<Aim> aims = judge.apply(specimen);
    for (Aim aim : aims) {
      if (aim.distance() == 0) {
        attained.add(aim.key());
        open.remove(aim.key());
      } else if (!attained.contains(aim.key())) {
        keep(open.computeIfAbsent(aim.key(), unused -> new Best(specimen, aim)), specimen, aim);
      }
    }
    return aims;
  }

  private void keep(Best best, Specimen specimen, Aim aim) {
    if (best.misses == 0 || best.aim.distance() < aim.distance() / 2) {
      best.spare = space.random().nextInt(++best.met) == 0 ? specimen : best.spare;
    }
    // An equal one is taken too, so that the search can cross level ground.
    if (aim.distance() <= best.aim.distance()) {
      best.misses = aim.distance() < 0.9 * best.aim.distance() ? 0 : best.misses;
      best.specimen = specimen;
      best.aim = aim;
    }
  }

  /** Gives a turn to one of the aims that are still wanted. It is false if there is none. */
  public boolean turn(Predicate<String> wanted) {
    open.keySet().removeIf(wanted.negate());
    Best best =
        open.values().stream()
            .min(
                Comparator.comparingDouble(Best::idleness)
                    .thenComparingDouble(one -> one.aim.distance()))
            .orElse(null);
    if (best == null) {
      return false;
    }
    List<Dial> likely = causes.of(best.aim.rule());
    Aim aim = best.aim;
    if (++best.misses > PATIENCE) {
      best.misses = 0;
      best.restarts++;
      best.aim = new Aim(aim.key(), aim.weight(), Distance.NEVER, aim.rule());
      best.specimen = best.spare;
      offer(best.spare);
    } else if (space.random().nextInt(3) > 0) {
      offer(space.varied(best.specimen, likely));
    } else {
      descend(best.specimen, aim.key(), aim.distance(), slider(best.specimen, likely));
    }
    return true;
  }

  /** A specimen whose forces have been scaled toward the aim that it is nearest to. */
  public Specimen withForcesAimed(Specimen specimen) {
    return offer(specimen).stream()
        .min(Comparator.comparingDouble(Aim::distance))
        .map(aim -> descend(specimen, aim.key(), aim.distance(), space.forcesIn(specimen)))
        .orElse(specimen);
  }

  private List<String> slider(Specimen specimen, List<Dial> likely) {
    List<Dial> sliding =
        likely.stream()
            .filter(dial -> dial.isNumeric() && !dial.isWhole() && specimen.has(dial.path()))
            .toList();
    return sliding.isEmpty() || space.random().nextInt(4) == 0
        ? space.forcesIn(specimen)
        : List.of(space.pick(sliding, specimen).path());
  }

  /**
   * Scales some numbers of a specimen toward an aim by Newton's method, and returns the nearest
   * specimen that it met.
   */
  private Specimen descend(Specimen from, String key, double distance, List<String> paths) {
    Specimen at = from;
    double left = distance;
    for (int step = 0; step < STEPS && left > 0 && !paths.isEmpty(); step++) {
      double nudge = Math.min(NUDGE, Math.max(left / 10, 1e-9));
      double slope = (distance(at.scaled(paths, 1 + nudge), key) - left) / nudge;
      if (!Double.isFinite(slope) || Math.abs(slope) < 1e-3) {
        break;
      }
      double change = Math.max(-1.5, Math.min(1.5, -left / slope));
      Specimen next = at.scaled(paths, Math.exp(change));
      if (paths.size() == 1) {
        // Thresholds tend to be round, and some count only when they are hit exactly.
        double value = next.number(paths.get(0));
        next = next.with(paths.get(0), Digits.roundest(value, Math.abs(value * change) / 20));
      }
      double reached = distance(next, key);
      if (reached >= left) {
        break;
      }
      at = next;
      left = reached;
    }
    return at;
  }

  /** Tries a specimen, and says how far it is from one aim. */
  private double distance(Specimen specimen, String key) {
    return offer(specimen).stream()
        .filter(aim -> aim.key().equals(key))
        .mapToDouble(Aim::distance)
        .min()
        .orElse(Distance.NEVER);
  }
}
