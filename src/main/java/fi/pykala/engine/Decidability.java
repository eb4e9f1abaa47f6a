package fi.pykala.engine;

import fi.pykala.base.text.Refusal;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.Test;
import fi.pykala.rulebook.model.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Looks at a rule's conditions before Drools does. A value that no rule has settled is null to
 * Drools, which is harmless where it only keeps a rule from firing, and a fault where it would
 * decide.
 */
public final class Decidability {
  private final Rule rule;
  private final Layout layout;
  private final Expr.Symbol[] tested;
  private final BitSet settled = new BitSet();
  private final boolean calculates;

  /** For a bound rule. */
  public Decidability(Rule rule, Layout layout) {
    this.rule = rule;
    this.layout = layout;
    calculates = rule.calculates();
    rule.settles().forEach(symbol -> settled.set(Expr.Symbol.of(symbol).id()));
    tested =
        rule.tested().stream()
            .filter(symbol -> calculates || !layout.stages().producers(symbol).isEmpty())
            .map(Expr.Symbol::of)
            .toArray(Expr.Symbol[]::new);
  }

  public Rule rule() {
    return rule;
  }

  /**
   * Whether the rule could fire on some load case of a detail, as far as the detail's own values
   * tell. The set has the ids of the symbols that earlier rules could settle on such a load case.
   */
  public boolean couldFireUnder(Scope detail, BitSet derivable) {
    for (int i = 0; i < rule.parts().size(); i++) {
      if (!detail.plan().has(rule.parts().get(i))) {
        return false;
      }
    }
    return rule.condition().truth((leaf, negated) -> foresee(leaf, negated, detail, derivable))
        != Test.Truth.FALSE;
  }

  /** Whether {@link #require} can find a fault. An input is always settled. */
  public boolean canBeInDoubt() {
    return tested.length > 0;
  }

  /** Adds the ids of the symbols that the rule settles. */
  public void addSettledTo(BitSet symbols) {
    symbols.or(settled);
  }

  private Test.Truth foresee(Test.Leaf leaf, boolean negated, Scope detail, BitSet derivable) {
    boolean known = true;
    for (Expr.Symbol symbol : leaf.symbols()) {
      int slot = layout.slot(symbol);
      if (-slot > layout.level(true).fields.size()
          && !derivable.get(symbol.id())
          && !negated
          && !calculates) {
        return Test.Truth.FALSE;
      }
      known &= slot > 0;
    }
    return known ? judge(leaf, negated, detail) : Test.Truth.UNKNOWN;
  }

  /** Records a fault if the conditions cannot be decided. */
  public void require(Scope scope) {
    for (Expr.Symbol symbol : tested) {
      if (!scope.isSettled(symbol) || (calculates && Double.isNaN(scope.peek(symbol)))) {
        decide(scope);
        return;
      }
    }
  }

  private void decide(Scope scope) {
    List<Expr.Symbol> doubtful = new ArrayList<>(0);
    Test.Truth truth =
        rule.condition()
            .truth(
                (leaf, negated) -> {
                  Test.Truth own = judge(leaf, negated, scope);
                  if (own == Test.Truth.UNKNOWN) {
                    leaf.symbols().stream()
                        .filter(symbol -> Double.isNaN(scope.peek(symbol)))
                        .forEach(doubtful::add);
                  }
                  return own;
                });
    if (truth == Test.Truth.UNKNOWN) {
      Expr.Symbol blamed = doubtful.get(0);
      scope.fail(
          scope.isSettled(blamed)
              ? Faults.unguarded(rule, blamed.name())
              : Faults.unsettled(layout, scope, blamed.name(), rule));
    }
  }

  private Test.Truth judge(Test.Leaf leaf, boolean negated, Scope scope) {
    boolean lacking = false;
    boolean doubtful = false;
    for (Expr.Symbol symbol : leaf.symbols()) {
      if (!Double.isNaN(scope.peek(symbol))) {
        continue;
      }
      if (scope.isSettled(symbol)) {
        return calculates && leaf instanceof Test.Compare ? Test.Truth.UNKNOWN : Test.Truth.FALSE;
      }
      lacking = true;
      doubtful |=
          negated
              || calculates
              || layout.stages().producers(symbol.name()).stream().anyMatch(Rule::isRow);
    }
    if (lacking) {
      return doubtful ? Test.Truth.UNKNOWN : Test.Truth.FALSE;
    }
    if (leaf instanceof Test.Compare compare) {
      return calculated(compare, scope);
    }
    return Test.Truth.of(
        !(leaf instanceof Test.Is is) || scope.text(is.symbol()).equals(is.word()));
  }

  private Test.Truth calculated(Test.Compare compare, Scope scope) {
    try {
      return Test.Truth.of(compare.comparison().value(scope) == 1);
    } catch (ArithmeticException notFinite) {
      throw new Refusal(
          rule.place(), "drools.runtime", rule.name(), String.valueOf(notFinite.getMessage()));
    }
  }
}
