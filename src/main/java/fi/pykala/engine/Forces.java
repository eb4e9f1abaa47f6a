package fi.pykala.engine;

import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import fi.pykala.rulebook.model.Verb;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the forces of a load case that no check uses. Each makes the load case out of scope, so a
 * guide cannot pass a force by forgetting it. Safe to share between threads.
 */
final class Forces {
  private static final int KEPT = 5000;

  /** A limit of scope, such as a test of equilibrium, resists nothing. */
  private static final Set<Verb> RESISTING = Set.of(Verb.CHECK, Verb.REQUIRE, Verb.SIZED);

  private final List<Force> forces = new ArrayList<>();
  private final Level level;
  private final Stages stages;

  /**
   * For each set of fired rules, two bits a force: whether it is checked if positive, and if not.
   */
  private final Map<BitSet, BitSet> checked = new ConcurrentHashMap<>();

  /** A force or a list's column of them, where it is kept, and the finding if it is unchecked. */
  private record Force(Field field, int index, Finding unchecked) {}

  Forces(RuleSet rules, Level level, Stages stages) {
    this.level = level;
    this.stages = stages;
    // A member shares its load cases with the whole, which answers for them.
    if (!rules.guide().demands().everyForceChecked() || rules.kind().isMember()) {
      return;
    }
    for (int i = 0; i < level.fields.size(); i++) {
      Field field = level.fields.get(i);
      if (field.isLoad() && field.item() < 0) {
        Rule rule = Rule.unchecked(rules.guide(), field);
        Finding finding =
            new Finding(rule, rule.statements().get(0), Status.OUT_OF_SCOPE, Double.NaN, null);
        forces.add(new Force(field, i, finding));
      }
    }
  }

  /** Adds a finding for each force that a load case has and its checks have left out. */
  void reportUnchecked(Scope load) {
    if (forces.isEmpty()) {
      return;
    }
    if (checked.size() > KEPT) {
      checked.clear();
    }
    BitSet senses =
        checked.computeIfAbsent(stages.setOf(load.fired()), unused -> checkedBy(load.fired()));
    for (int i = 0; i < forces.size(); i++) {
      boolean positive = senses.get(2 * i);
      boolean negative = senses.get(2 * i + 1);
      if (positive && negative) {
        continue;
      }
      for (double value : valuesOf(forces.get(i), load)) {
        if ((value > 0 && !positive) || (value < 0 && !negative)) {
          load.tally().add(forces.get(i).unchecked());
          break;
        }
      }
    }
  }

  private double[] valuesOf(Force force, Scope load) {
    ListColumn column = level.columns.get(force.index());
    return column == null ? new double[] {load.numbers[force.index()]} : column.of(load.numbers);
  }

  private BitSet checkedBy(List<Rule> fired) {
    BitSet senses = new BitSet();
    for (int i = 0; i < forces.size(); i++) {
      String symbol = forces.get(i).field().symbol();
      senses.set(2 * i, reachesCheck(symbol, Trend.RISES, fired));
      senses.set(2 * i + 1, reachesCheck(symbol, Trend.FALLS, fired));
    }
    return senses;
  }

  // The rules fired in the order of their stages, so one pass follows the force to the end.
  private static boolean reachesCheck(String force, Trend growth, List<Rule> fired) {
    Map<Expr.Symbol, Trend> trends = new HashMap<>(Map.of(Expr.Symbol.of(force), growth));
    for (Rule rule : fired) {
      if (rule.findsFavourable(force) && rule.tag(Rule.BESIDE).isEmpty()) {
        return true;
      }
      for (Statement statement : rule.statements()) {
        if (RESISTING.contains(statement.verb())
            && rule.tag(Rule.BESIDE).isEmpty()
            && Trend.ofSides(statement.formula(), trends) != Trend.STILL) {
          return true;
        }
        Trend trend =
            statement.verb().settles() ? Trend.of(statement.formula(), trends) : Trend.STILL;
        if (trend != Trend.STILL) {
          trends.put(statement.name(), trend);
        }
      }
    }
    return false;
  }
}
