package fi.pykala.design.revision;

import fi.pykala.base.text.Text;
import fi.pykala.engine.Status;
import fi.pykala.input.Inputs;
import fi.pykala.result.DetailResult;
import fi.pykala.result.RunResult;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What has changed since an earlier revision.
 *
 * @param changes one for each present detail, by its id
 * @param removed the ids of the details that are gone
 */
public record Revision(Earlier earlier, Map<String, Change> changes, List<String> removed) {
  /** Half of the last digit that a utilisation is shown with. */
  private static final double SAME = 0.0005;

  /** What became of a detail, the most urgent first. */
  public enum Trend {
    NEWLY_UNMET,
    WORSE,
    ADDED,
    BETTER,
    CHANGED,
    SAME
  }

  /**
   * One detail.
   *
   * @param earlier how it was, if it was there
   * @param inputs those that differ
   */
  public record Change(
      DetailResult now, Optional<Earlier.Outcome> earlier, Trend trend, List<Text> inputs) {
    private double growth() {
      double growth = now.utilisation() - earlier.map(Earlier.Outcome::utilisation).orElse(0.0);
      return Double.isNaN(growth) ? Double.POSITIVE_INFINITY : growth;
    }
  }

  /**
   * Compares a run. Some details of its project, which these ids name, may have been left out of
   * it.
   */
  public static Revision of(Earlier earlier, RunResult run, Collection<String> present) {
    Map<String, Change> changes = new LinkedHashMap<>();
    for (DetailResult now : run.details()) {
      Optional<Earlier.Outcome> then = Optional.ofNullable(earlier.details().get(now.id()));
      List<Text> inputs =
          then.filter(known -> !known.inputs().isEmpty())
              .map(
                  known ->
                      Inputs.changes(now.detail().rules(), known.inputs(), Inputs.of(now.detail())))
              .orElse(List.of());
      Trend added = now.status().isAcceptable() ? Trend.ADDED : Trend.NEWLY_UNMET;
      changes.put(
          now.id(),
          new Change(
              now,
              then,
              then.map(known -> trendOf(known, now, !inputs.isEmpty())).orElse(added),
              inputs));
    }
    Set<String> kept = new HashSet<>(present);
    return new Revision(
        earlier,
        changes,
        earlier.details().keySet().stream().filter(id -> !kept.contains(id)).toList());
  }

  private static Trend trendOf(Earlier.Outcome then, DetailResult now, boolean isChanged) {
    Status status = now.status();
    if (!status.isAcceptable() && status.compareTo(then.status()) < 0) {
      return Trend.NEWLY_UNMET;
    }
    // A detail that does not pass has no utilisation once a resistance ceases to exist.
    boolean isLacking =
        !status.isAcceptable()
            && Double.isNaN(now.utilisation())
            && !Double.isNaN(then.utilisation());
    if (status.isAcceptable() && !then.status().isAcceptable()) {
      return Trend.BETTER;
    }
    if (isLacking
        || now.utilisation() - then.utilisation() > SAME
        || now.required() - then.required() > SAME) {
      return Trend.WORSE;
    }
    if (then.utilisation() - now.utilisation() > SAME || then.required() - now.required() > SAME) {
      return Trend.BETTER;
    }
    return isChanged || status != then.status() ? Trend.CHANGED : Trend.SAME;
  }

  /** The details of one trend, those whose utilisation grew most first. */
  public List<Change> with(Trend trend) {
    return changes.values().stream()
        .filter(change -> change.trend() == trend)
        .sorted(Comparator.comparingDouble(change -> -change.growth()))
        .toList();
  }

  /** The ids of the details that were not there. */
  public List<String> added() {
    return changes.values().stream()
        .filter(change -> change.earlier().isEmpty())
        .map(change -> change.now().id())
        .toList();
  }

  /** What became of a detail, unless it is as it was. */
  public Optional<Change> changeOf(String id) {
    return Optional.ofNullable(changes.get(id)).filter(change -> change.trend() != Trend.SAME);
  }

  /** What the earlier revision is called. */
  public Text name() {
    return earlier.revision().isEmpty()
        ? Text.plain(earlier.name())
        : Text.of("since.revision", earlier.revision(), earlier.name());
  }

  /** How many details there are of each trend, in a sentence. */
  public Text summary() {
    return Text.of(
        "since.summary",
        name(),
        with(Trend.NEWLY_UNMET).size(),
        with(Trend.WORSE).size(),
        with(Trend.BETTER).size(),
        changes.values().stream().filter(change -> !change.inputs().isEmpty()).count(),
        added().size(),
        removed.size());
  }

  /** What limits the comparison. */
  public List<Text> notices() {
    boolean isBlind =
        earlier.details().values().stream().anyMatch(outcome -> outcome.inputs().isEmpty());
    return Stream.concat(
            earlier.notices().stream(),
            isBlind ? Stream.of(Text.of("since.noInputs", earlier.name())) : Stream.empty())
        .toList();
  }
}
