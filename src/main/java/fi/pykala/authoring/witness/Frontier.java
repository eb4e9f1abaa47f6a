package fi.pykala.authoring.witness;

import fi.pykala.authoring.search.Aim;
import fi.pykala.authoring.search.Distance;
import fi.pykala.authoring.search.Margin;
import fi.pykala.authoring.search.Pair;
import fi.pykala.engine.Scope;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Where a difference between two calculations has stopped: the rules that are changed, or that read
 * a value which differs, and yet give the same result. To make each give another is an aim.
 */
final class Frontier {
  private static final double SAME = 1e-9;
  private static final int CHANGED_WEIGHT = 4;

  /** What is left where nothing is known to be in the way. */
  private static final double UNEXPLAINED = 1e-12;

  private final List<Counterparts.Match> changed;
  private final Map<Expr.Symbol, List<Counterparts.Match>> readers = new LinkedHashMap<>();

  Frontier(Counterparts rules) {
    changed = rules.changed();
    for (Counterparts.Match match : rules.all()) {
      if (!match.isChanged() && matters(match.any())) {
        for (String symbol : match.any().reads()) {
          readers.computeIfAbsent(Expr.Symbol.of(symbol), unused -> new ArrayList<>()).add(match);
        }
      }
    }
  }

  private static boolean matters(Rule rule) {
    return rule.statements().stream()
        .anyMatch(each -> each.verb().settles() || each.verb().answers());
  }

  /** The two calculations of the detail, or of one member. */
  record Sides(Pair pair, String member, Scope before, Scope after) {
    /** Whether a rule's results are not the same on both sides. */
    boolean differ(Counterparts.Match match) {
      for (Rule rule : match.both()) {
        for (Statement statement : rule.statements()) {
          if (differ(statement)) {
            return true;
          }
        }
      }
      return false;
    }

    private boolean differ(Statement statement) {
      if (statement.verb().settles()) {
        return differ(statement.name());
      }
      String key = (member + " " + statement.id()).strip();
      Margin old = pair.first().margins().get(key);
      Margin now = pair.second().margins().get(key);
      return (old == null || now == null)
          ? (old == null) != (now == null)
          : old.isMet() != now.isMet()
              || Math.abs(old.excess() - now.excess()) > SAME
              || Distance.differ(old.figure(), now.figure(), SAME);
    }

    boolean differ(Expr.Symbol symbol) {
      return Distance.differ(before.peek(symbol), after.peek(symbol), SAME);
    }
  }

  /** The aims of those rules whose names a test picks. */
  List<Aim> aims(Sides sides, Predicate<String> wanted) {
    IdentityHashMap<Counterparts.Match, Boolean> seen = new IdentityHashMap<>();
    List<Counterparts.Match> matches = new ArrayList<>(changed);
    readers.forEach(
        (symbol, own) -> {
          if (sides.differ(symbol)) {
            own.stream().filter(match -> seen.put(match, true) == null).forEach(matches::add);
          }
        });
    Pair pair = sides.pair();
    double invalid =
        Math.min(
            pair.first().shortfall(Margin::guardsInput),
            pair.second().shortfall(Margin::guardsInput));
    List<Aim> aims = new ArrayList<>();
    for (Counterparts.Match match : matches) {
      String name = match.any().name();
      if (wanted.test(name)) {
        double distance = sides.differ(match) ? 0 : UNEXPLAINED + distance(match, sides);
        aims.add(
            new Aim(name, match.isChanged() ? CHANGED_WEIGHT : 1, distance + invalid, match.any()));
      }
    }
    aims.removeIf(aim -> aim.distance() == Distance.NEVER);
    return aims;
  }

  private static double distance(Counterparts.Match match, Sides sides) {
    Rule old = match.before();
    Rule now = match.after();
    if (old == null || now == null) {
      return Distance.toBe(
          true, match.any().condition(), old == null ? sides.after() : sides.before());
    }
    double oldFires = Distance.toBe(true, old.condition(), sides.before());
    double newFires = Distance.toBe(true, now.condition(), sides.after());
    double inside = Distance.NEVER;
    for (int i = 0; i < Math.min(old.statements().size(), now.statements().size()); i++) {
      inside =
          Math.min(
              inside,
              Distance.toDiffer(
                  old.statements().get(i).formula(),
                  sides.before().view(),
                  now.statements().get(i).formula(),
                  sides.after().view()));
    }
    boolean conditionsDiffer =
        (match.isChanged() && !old.condition().equals(now.condition()))
            || now.tested().stream().map(Expr.Symbol::of).anyMatch(sides::differ);
    if (!conditionsDiffer) {
      // A rule that fires is always nearer than one that does not, and has no values yet.
      double last = inside == Distance.NEVER ? 1 : inside / (1 + inside);
      return newFires > 0 ? 1 + newFires : last;
    }
    double onlyOld = oldFires + Distance.toBe(false, now.condition(), sides.after());
    double onlyNew = newFires + Distance.toBe(false, old.condition(), sides.before());
    return Math.min(Math.min(onlyOld, onlyNew), oldFires + newFires + inside);
  }
}
