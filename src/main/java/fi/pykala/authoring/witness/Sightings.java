package fi.pykala.authoring.witness;

import static java.util.Objects.requireNonNull;

import fi.pykala.authoring.search.Distance;
import fi.pykala.authoring.search.Margin;
import fi.pykala.authoring.search.Pair;
import fi.pykala.authoring.search.Specimen;
import fi.pykala.authoring.search.Trace;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.model.Rule;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the calculations of one subject have shown so far, under the old rules and the new. */
final class Sightings {
  private final Subject subject;
  private final Map<String, Reach> reach = new LinkedHashMap<>();
  private final Map<String, Kinder> kinder = new LinkedHashMap<>();

  /** The simplest detail that flipped, by the direction and then by the change that acted in it. */
  private final Map<Boolean, Map<String, Specimen>> flipped =
      Map.of(true, new LinkedHashMap<>(), false, new LinkedHashMap<>());

  private int valid;

  Sightings(Subject subject) {
    this.subject = subject;
    subject.changedRules().forEach(match -> reach.put(match.any().name(), Reach.MISSED));
    subject.changedSettings().forEach(key -> reach.put(nameOf(key), Reach.MISSED));
  }

  private String nameOf(String setting) {
    return subject.main().kind().id() + ": " + setting;
  }

  /** Takes note of one detail's two calculations, whole and member by member. */
  void add(Pair pair, List<Frontier.Sides> parts) {
    if (!pair.first().isValid() && !pair.second().isValid()) {
      return;
    }
    valid++;
    boolean flips = pair.first().isAccepted() != pair.second().isAccepted();
    Set<String> acting = acting(pair, parts);
    for (String key : subject.changedSettings()) {
      if (!Essence.UNSEARCHABLE.contains(key)) {
        reach.merge(nameOf(key), Reach.SAME, Reach::further);
        if (flips && acting.stream().allMatch(name -> name.startsWith(nameOf("")))) {
          acting.add(nameOf(key));
        }
      }
    }
    acting.forEach(name -> reach.merge(name, flips ? Reach.FLIPS : Reach.DIFFERS, Reach::further));
    if (flips) {
      for (String name : acting.isEmpty() ? Set.of("") : acting) {
        flipped(pair.flips())
            .merge(
                name,
                pair.first().specimen(),
                (one, other) -> other.bulk() < one.bulk() ? other : one);
      }
    }
    pair.kinder().forEach(old -> addKinder(pair, old));
    if (pair.isComparable()) {
      parts.forEach(this::addReported);
    }
  }

  /** The changed rules that fired and gave another result. Each that fired has been reached. */
  private Set<String> acting(Pair pair, List<Frontier.Sides> parts) {
    Set<String> fired =
        Stream.of(pair.first(), pair.second())
            .flatMap(Trace::fired)
            .map(Rule::name)
            .collect(Collectors.toSet());
    Set<String> acting = new LinkedHashSet<>();
    for (Counterparts.Match match : subject.changedRules()) {
      if (match.both().stream().anyMatch(rule -> fired.contains(rule.name()))) {
        reach.merge(match.any().name(), Reach.SAME, Reach::further);
        if (parts.isEmpty() || parts.stream().anyMatch(sides -> sides.differ(match))) {
          acting.add(match.any().name());
        }
      }
    }
    return acting;
  }

  private void addKinder(Pair pair, Margin old) {
    Margin now = pair.second().margins().get(old.key());
    Text label = old.scope().layout().rules().wording().check(old.finding().statement().id());
    if (now == null) {
      keep(old.written(), label, old.figure(), Double.NaN, true, pair);
    } else if (old.figure() == 0) {
      keep(
          old.written(),
          Text.of("witness.resistance", label),
          old.resistance(),
          now.resistance(),
          false,
          pair);
    } else {
      keep(old.written(), label, old.figure(), now.figure(), false, pair);
    }
  }

  // What a guide reports is what the engineer must provide, such as an area of steel.
  private void addReported(Frontier.Sides sides) {
    for (Expr.Symbol symbol : sides.before().layout().reported()) {
      double old = sides.before().peek(symbol);
      double now = sides.after().peek(symbol);
      if (now < old
          && Distance.differ(old, now, Margin.NOISE)
          && sides.pair().second().isAccepted()) {
        keep(
            symbol.name(),
            sides.before().layout().rules().wording().symbol(symbol.name()),
            old,
            now,
            false,
            sides.pair());
      }
    }
  }

  private void keep(
      String check, Text label, double old, double now, boolean isRemoved, Pair pair) {
    Kinder known = kinder.get(check);
    if (known == null || Kinder.share(old, now) > Kinder.share(known.before(), known.after())) {
      RuleSet rules = subject.main();
      kinder.put(
          check,
          new Kinder(
              rules.guide().name(),
              rules.kind().id(),
              check,
              label,
              old,
              now,
              isRemoved,
              pair.first().specimen().node("K", rules)));
    }
  }

  /** The details that flipped toward less safety, or the other way, by the change that acted. */
  Map<String, Specimen> flipped(boolean lessSafe) {
    return requireNonNull(flipped.get(lessSafe));
  }

  /** Whether every change has a detail that flipped in one direction. */
  boolean isSettled(boolean lessSafe) {
    return flipped(lessSafe).keySet().containsAll(reach.keySet());
  }

  Evidence evidence(List<Witness> witnesses, int tried, long seed) {
    return new Evidence(witnesses, List.copyOf(kinder.values()), reach, tried, valid, seed);
  }
}
