package fi.pykala.engine;

import fi.pykala.input.DetailCase;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.Gap;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which of some groups of inputs each value of a detail rests on. A mask has a bit for each group.
 * Rules that can settle the same symbol have the same mask.
 */
public final class Dependence {
  private final Layout layout;
  private final Map<String, Integer> symbols = new HashMap<>();
  private final IdentityHashMap<Rule, Integer> rules = new IdentityHashMap<>();
  private final int[][] slots;

  /** What the rules of one mask left in a scope. */
  public record Share(int mask, Scope scope, List<Finding> findings) {}

  /** For groups that are each told by a test of the fields. */
  public Dependence(Layout layout, List<Predicate<Field>> groups) {
    this.layout = layout;
    for (int group = 0; group < groups.size(); group++) {
      for (Field field : layout.rules().fields(false)) {
        symbols.merge(
            field.symbol(), groups.get(group).test(field) ? 1 << group : 0, Dependence::both);
      }
    }
    List<Rule> own = layout.rules().rules().stream().filter(rule -> !rule.perLoad()).toList();
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Rule rule : own) {
        grew |= spread(rule);
      }
    }
    slots = new int[1 << groups.size()][];
    Arrays.setAll(
        slots,
        mask ->
            own.stream()
                .filter(rule -> of(rule) == mask)
                .flatMap(rule -> rule.settles().stream())
                .mapToInt(symbol -> layout.slot(symbol) - 1)
                .distinct()
                .toArray());
  }

  private static int both(int one, int other) {
    return one | other;
  }

  private boolean spread(Rule rule) {
    int mask = 0;
    for (String symbol : layout.reads(rule)) {
      mask |= of(symbol);
    }
    for (String symbol : rule.settles()) {
      mask |= of(symbol);
    }
    if (mask == of(rule)) {
      return false;
    }
    rules.put(rule, mask);
    for (String symbol : rule.settles()) {
      symbols.put(symbol, mask);
    }
    return true;
  }

  /** The mask of a symbol. */
  public int of(String symbol) {
    return symbols.getOrDefault(symbol, 0);
  }

  /** The mask of a rule. */
  public int of(Rule rule) {
    Integer mask = rules.get(rule);
    return mask == null ? 0 : mask;
  }

  /** What the rules of a mask left in a scope whose rules have fired. */
  public Share shareOf(Scope scope, int mask) {
    List<Finding> findings = new ArrayList<>();
    for (Finding finding : scope.tally().findings()) {
      if (of(finding.rule()) == mask) {
        findings.add(finding);
      }
    }
    return new Share(mask, scope, findings);
  }

  /**
   * The scope of a detail in which some rules need not fire, because they have on others with the
   * same inputs in their groups. Its trace lacks those rules, so it is for a search and not for a
   * report.
   */
  public Scope scopeOf(DetailCase detail, List<Share> shares) {
    Scope scope = new Scope(layout, detail);
    boolean[] taken = new boolean[slots.length];
    for (Share share : shares) {
      taken[share.mask()] = true;
      copy(share.scope(), scope, slots[share.mask()]);
      for (int i = 0; i < share.findings().size(); i++) {
        scope.tally().add(share.findings().get(i));
      }
    }
    scope.borrowed = rule -> taken[of(rule)];
    return scope;
  }

  private void copy(Scope from, Scope to, int[] indexes) {
    @Nullable Gap[] gaps = from.gaps;
    for (int index : indexes) {
      to.numbers[index] = from.numbers[index];
      to.settled[index] = from.settled[index];
      if (gaps != null && gaps[index] != null) {
        to.gaps = to.gaps == null ? new Gap[gaps.length] : to.gaps;
        to.gaps[index] = gaps[index];
      }
    }
    if (from.bodies != null) {
      IdentityHashMap<Expr.Symbol, Object> bodies =
          to.bodies == null ? new IdentityHashMap<>() : to.bodies;
      from.bodies.forEach(
          (symbol, body) -> {
            if (Arrays.stream(indexes).anyMatch(index -> index == layout.slot(symbol) - 1)) {
              bodies.put(symbol, body);
            }
          });
      to.bodies = bodies;
    }
  }
}
