package fi.pykala.authoring.witness;

import static java.util.Objects.requireNonNull;

import fi.pykala.input.DetailCase;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Rule;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One guide's rules for one kind of detail and its members, in the old and the new folder. */
public final class Subject {
  private final List<RuleSet> before;
  private final List<RuleSet> after;
  private final Map<String, Counterparts> rules = new LinkedHashMap<>();
  private final Set<String> settings = new LinkedHashSet<>();

  private Subject(List<RuleSet> before, List<RuleSet> after) {
    this.before = before;
    this.after = after;
    for (String kind : sets().stream().map(set -> set.kind().id()).distinct().toList()) {
      rules.put(kind, new Counterparts(rulesOf(before, kind), rulesOf(after, kind)));
      Map<String, Object> old = only(before, kind).map(Essence::settings).orElse(Map.of());
      Map<String, Object> now = only(after, kind).map(Essence::settings).orElse(Map.of());
      if (!old.isEmpty() && !now.isEmpty()) {
        Stream.of(old, now)
            .flatMap(side -> side.keySet().stream())
            .filter(key -> !Objects.equals(old.get(key), now.get(key)))
            .forEach(settings::add);
      }
    }
  }

  /** Those whose results could differ between two folders. */
  public static List<Subject> changed(Rulebook before, Rulebook after) {
    Map<String, List<RuleSet>> old = setsOf(before);
    Map<String, List<RuleSet>> now = setsOf(after);
    return Stream.of(now, old)
        .flatMap(side -> side.keySet().stream())
        .distinct()
        .map(key -> new Subject(old.getOrDefault(key, List.of()), now.getOrDefault(key, List.of())))
        .filter(subject -> !subject.settings.isEmpty() || !subject.changedRules().isEmpty())
        .toList();
  }

  private static Map<String, List<RuleSet>> setsOf(Rulebook book) {
    Map<String, List<RuleSet>> sets = new LinkedHashMap<>();
    book.guides().stream()
        .flatMap(guide -> book.sets(guide).stream())
        .filter(set -> !set.kind().isMember())
        .forEach(set -> sets.put(set.guide().id() + " " + set.kind().id(), set.withMembers()));
    return sets;
  }

  private static Optional<RuleSet> only(List<RuleSet> sets, String kind) {
    return sets.stream().filter(set -> set.kind().id().equals(kind)).findFirst();
  }

  private static List<Rule> rulesOf(List<RuleSet> sets, String kind) {
    return only(sets, kind).map(RuleSet::rules).orElse(List.of());
  }

  /** Whether a detail is checked by either version. */
  boolean covers(DetailCase detail) {
    return detail.rules().guide().id().equals(main().guide().id())
        && detail.rules().kind().id().equals(main().kind().id());
  }

  /** The old version with its members' sets, if there is one. */
  List<RuleSet> before() {
    return before;
  }

  List<RuleSet> after() {
    return after;
  }

  /** Every set of both versions, the new ones first. */
  List<RuleSet> sets() {
    return Stream.concat(after.stream(), before.stream()).toList();
  }

  RuleSet main() {
    return sets().get(0);
  }

  /** The rules of the detail's own kind or of a member's. */
  Counterparts rulesOf(String kind) {
    return requireNonNull(rules.get(kind));
  }

  List<Counterparts.Match> changedRules() {
    return rules.values().stream().flatMap(each -> each.changed().stream()).toList();
  }

  /** The keys of the inputs and other settings that differ. */
  Set<String> changedSettings() {
    return settings;
  }
}
