package fi.pykala.design;

import fi.pykala.base.files.Limit;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.input.Combination;
import fi.pykala.input.Factors;
import fi.pykala.rulebook.model.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lists the combinations of some actions. What is favourable differs from check to check, so it
 * makes every choice. The rules give each action these symbols, and with them every factor.
 */
final class Enumeration {
  private static final String PERMANENT = "is_permanent";

  /** A permanent action's unfavourable factor with no variable action, and with some. */
  private static final String ALONE = "gamma_alone";

  private static final String AMONG = "gamma_among";
  private static final String FAVOURABLE = "gamma_inf";

  /**
   * A variable action's factor when it leads and when it accompanies; and the latter unfactored.
   */
  private static final String LEADING = "gamma_lead";

  private static final String ACCOMPANYING = "gamma_with";
  private static final String ACCOMPANYING_SERVICE = "psi_0";

  /** Whether it leads together with the other actions of its category. */
  private static final String JOINT = "is_joint";

  /** An action with the first never acts with one that has the second. */
  private static final String FAIR_WEATHER = "is_fair_weather";

  private static final String WEATHER = "is_weather";

  private final List<Factors> permanent;
  private final List<Factors> variable;
  private final Place place;

  /** By their terms in the order of the alphabet, since two leaders can give the same sum. */
  private final Map<String, Combination> found = new LinkedHashMap<>();

  private Enumeration(List<Factors> actions, Place place) {
    permanent = actions.stream().filter(action -> action.is(PERMANENT)).toList();
    variable = actions.stream().filter(action -> !action.is(PERMANENT)).toList();
    this.place = place;
  }

  /** Every combination, or a refusal at a place. */
  static List<Combination> of(List<Factors> actions, Place place) {
    Enumeration all = new Enumeration(actions, place);
    all.refuseDoubtfulGroups();
    if (!all.permanent.isEmpty()) {
      all.addPermanent(List.of(), List.of(), ALONE, all.permanent.get(0).sourceOf(ALONE));
    }
    Map<Object, List<Factors>> leaders = new LinkedHashMap<>();
    all.variable.forEach(
        action ->
            leaders.computeIfAbsent(leaderOf(action), unused -> new ArrayList<>()).add(action));
    leaders.values().forEach(all::addLedBy);
    return List.copyOf(all.found.values());
  }

  private static Object leaderOf(Factors action) {
    return action.is(JOINT)
        ? List.of(action.of("type"), action.of("category"))
        : action.action().name();
  }

  // Nobody can guess whether two winds are two directions, or snow and its drift one load.
  private void refuseDoubtfulGroups() {
    for (Factors action : permanent) {
      if (!action.action().group().isEmpty()) {
        throw new Refusal(
            action.action().written().place(), "actions.permanentGroup", action.action().name());
      }
    }
    for (Factors action : variable) {
      for (Factors other : variable) {
        if (!action.equals(other)
            && !action.is(JOINT)
            && action.of("type") == other.of("type")
            && action.action().group().isEmpty()) {
          throw new Refusal(
              action.action().written().place(),
              "actions.needGroup",
              action.action().name(),
              other.action().name());
        }
      }
    }
  }

  private void addLedBy(List<Factors> leaders) {
    List<Factors> order = new ArrayList<>(leaders);
    variable.stream().filter(action -> !leaders.contains(action)).forEach(order::add);
    addVariable(List.of(), order, 0, leaders.size());
  }

  /** Decides of the next variable action whether it is there. So many of the first ones lead. */
  private void addVariable(
      List<Combination.Term> chosen, List<Factors> order, int next, int leaders) {
    if (next == leaders && chosen.isEmpty()) {
      return;
    }
    if (next == order.size()) {
      addPermanent(List.of(), chosen, AMONG, order.get(0).sourceOf(LEADING));
      return;
    }
    Factors action = order.get(next);
    Combination.Term term =
        next < leaders
            ? new Combination.Term(action, action.of(LEADING), 1)
            : new Combination.Term(
                action, action.of(ACCOMPANYING), action.of(ACCOMPANYING_SERVICE));
    if (term.factor() != 0
        && chosen.stream().noneMatch(other -> areApart(action, other.factors()))) {
      addVariable(plus(chosen, term), order, next + 1, leaders);
    }
    addVariable(chosen, order, next + 1, leaders);
  }

  private static boolean areApart(Factors one, Factors other) {
    String group = one.action().group();
    return (!group.isEmpty() && group.equalsIgnoreCase(other.action().group()))
        || (one.is(FAIR_WEATHER) && other.is(WEATHER))
        || (one.is(WEATHER) && other.is(FAIR_WEATHER));
  }

  private void addPermanent(
      List<Combination.Term> chosen, List<Combination.Term> rest, String unfavourable, Rule form) {
    if (chosen.size() < permanent.size()) {
      Factors action = permanent.get(chosen.size());
      for (String symbol : List.of(unfavourable, FAVOURABLE)) {
        addPermanent(
            plus(chosen, new Combination.Term(action, action.of(symbol), 1)),
            rest,
            unfavourable,
            form);
      }
      return;
    }
    List<Combination.Term> terms = Stream.concat(chosen.stream(), rest.stream()).toList();
    String key =
        terms.stream()
            .map(term -> term.name() + "\n" + term.factor())
            .sorted()
            .collect(Collectors.joining("\n"));
    found.putIfAbsent(key, new Combination(terms, form, ""));
    Limit.COMBINATIONS.check(found.size(), place);
  }

  private static List<Combination.Term> plus(List<Combination.Term> terms, Combination.Term term) {
    return Stream.concat(terms.stream(), Stream.of(term)).toList();
  }
}
