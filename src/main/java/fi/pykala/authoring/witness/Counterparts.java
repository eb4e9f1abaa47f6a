package fi.pykala.authoring.witness;

import static java.util.Objects.requireNonNull;

import fi.pykala.rulebook.model.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules of a set's old and new version, each beside what it has become. */
final class Counterparts {
  private final List<Match> matches = new ArrayList<>();

  /** One bound rule in the two versions. One that was added or removed has only one. */
  record Match(@Nullable Rule before, @Nullable Rule after, boolean isChanged) {
    Rule any() {
      return requireNonNull(after == null ? before : after);
    }

    List<Rule> both() {
      return Stream.of(before, after).filter(Objects::nonNull).toList();
    }
  }

  Counterparts(List<Rule> before, List<Rule> after) {
    List<Rule> old = new ArrayList<>(before);
    List<Rule> now = new ArrayList<>(after);
    match(old, now, rule -> List.of(Essence.when(rule), Essence.then(rule)), false);
    match(old, now, rule -> List.of(rule.name(), rule.parts()), true);
    // A row's name is its conditions, so one whose range has moved is known by its figures.
    match(old, now, Essence::then, true);
    match(old, now, Essence::when, true);
    old.forEach(rule -> matches.add(new Match(rule, null, true)));
    now.forEach(rule -> matches.add(new Match(null, rule, true)));
  }

  /** Matches the rules that have the same key, and takes them out of their lists. */
  private void match(List<Rule> old, List<Rule> now, Function<Rule, Object> key, boolean changed) {
    Map<Object, Deque<Rule>> waiting = new LinkedHashMap<>();
    old.forEach(
        rule -> waiting.computeIfAbsent(key.apply(rule), unused -> new ArrayDeque<>()).add(rule));
    now.removeIf(
        rule -> {
          Rule twin = waiting.getOrDefault(key.apply(rule), new ArrayDeque<>()).poll();
          return twin != null && matches.add(new Match(twin, rule, changed));
        });
    old.clear();
    waiting.values().forEach(old::addAll);
  }

  List<Match> all() {
    return matches;
  }

  List<Match> changed() {
    return matches.stream().filter(Match::isChanged).toList();
  }
}
