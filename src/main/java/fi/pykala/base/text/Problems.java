package fi.pykala.base.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gathers problems, so that a user hears of them all at once. */
public final class Problems {
  private static final int MOST = 200;
  private final List<Problem> found = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private final int most;
  private int count;

  /** Problems for someone to read. */
  public Problems() {
    this(MOST);
  }

  /** Problems of which it takes so many to give up. */
  public Problems(int most) {
    this.most = most;
  }

  /** Adds a problem told by a message of the catalogues. */
  public void add(Place place, String key, Object... arguments) {
    add(new Problem(place, Text.of(key, arguments)));
  }

  /** Adds a problem, and gives up when there are more than anyone would read. */
  public void add(Problem problem) {
    count++;
    if (found.size() < most && seen.add(problem.place().key() + problem.in(Lang.EN))) {
      found.add(problem);
    }
    if (found.size() == most) {
      found.add(new Problem(Place.of(problem.place().file()), Text.of("problems.tooMany", most)));
    }
    if (found.size() > most) {
      throw new Refusal(found);
    }
  }

  /** Runs a piece of work and keeps what it refuses. */
  public void attempt(Runnable work) {
    try {
      work.run();
    } catch (Refusal refusal) {
      refusal.problems().forEach(this::add);
    }
  }

  /** How many times a problem was added; it grows whenever something went wrong. */
  public int count() {
    return count;
  }

  /** The problems, by file and line. */
  public List<Problem> list() {
    return found.stream()
        .sorted(
            Comparator.comparing((Problem problem) -> problem.place().file())
                .thenComparingInt(problem -> problem.place().line()))
        .toList();
  }

  /** Refuses if anything was found. */
  public void refuseIfAny() {
    if (!found.isEmpty()) {
      throw new Refusal(list());
    }
  }
}
