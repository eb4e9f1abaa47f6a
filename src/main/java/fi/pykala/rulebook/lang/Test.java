package fi.pykala.rulebook.lang;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** What a rule's conditions say. A test of a value that does not exist is false. */
public sealed interface Test {
  /** The test that always holds. */
  static Test always() {
    return new All(List.of());
  }

  /** The test that never holds. */
  static Test never() {
    return new Any(List.of());
  }

  /** How a test comes out when some of its values are not known. */
  enum Truth {
    FALSE,
    UNKNOWN,
    TRUE;

    /** The truth of something that is known. */
    public static Truth of(boolean holds) {
      return holds ? TRUE : FALSE;
    }
  }

  /** Judges a test that has no parts, which may stand under a negation. */
  @FunctionalInterface
  interface Judge {
    Truth of(Leaf leaf, boolean negated);
  }

  /** A test that has no parts. */
  sealed interface Leaf extends Test {
    /** The symbols that it reads. */
    List<Expr.Symbol> symbols();
  }

  /** Every one of the parts holds. */
  record All(List<Test> parts) implements Test {}

  /** At least one of the parts holds. */
  record Any(List<Test> parts) implements Test {}

  /** The part does not hold. */
  record Not(Test part) implements Test {}

  /** Two numbers compare so. */
  record Compare(Expr.Comparison comparison, List<Expr.Symbol> symbols) implements Leaf {
    public Compare(Expr.Comparison comparison) {
      this(comparison, comparison.symbols().stream().map(Expr.Symbol::of).toList());
    }

    /** Whether either side is more than a name or a number. */
    public boolean calculates() {
      return comparison.parts().stream()
          .map(
              side ->
                  side instanceof Expr.Call call
                          && call.function() == Builtin.NEG
                          && side.symbols().isEmpty()
                      ? call.parts().get(0)
                      : side)
          .anyMatch(side -> !side.parts().isEmpty());
    }
  }

  /** A choice or a flag is this word. */
  record Is(Expr.Symbol symbol, String word) implements Leaf {
    @Override
    public List<Expr.Symbol> symbols() {
      return List.of(symbol);
    }
  }

  /** A symbol has a value. */
  record Has(Expr.Symbol symbol) implements Leaf {
    @Override
    public List<Expr.Symbol> symbols() {
      return List.of(symbol);
    }
  }

  /** How it comes out. What is unknown leaves it unknown only if the rest does not decide. */
  default Truth truth(Judge judge) {
    return truth(judge, false);
  }

  private Truth truth(Judge judge, boolean negated) {
    if (this instanceof Leaf leaf) {
      return judge.of(leaf, negated);
    }
    if (this instanceof Not not) {
      Truth inner = not.part().truth(judge, !negated);
      return inner == Truth.UNKNOWN ? inner : Truth.of(inner == Truth.FALSE);
    }
    Truth deciding = Truth.of(this instanceof Any);
    Truth result = Truth.of(this instanceof All);
    for (Test part : partsOf(this)) {
      Truth truth = part.truth(judge, negated);
      if (truth == deciding) {
        return truth;
      }
      result = truth == Truth.UNKNOWN ? truth : result;
    }
    return result;
  }

  /** Hands over each leaf, and whether it stands under a negation. */
  default void visit(BiConsumer<Leaf, Boolean> visitor) {
    truth(
        (leaf, negated) -> {
          visitor.accept(leaf, negated);
          return Truth.UNKNOWN;
        });
  }

  /** The names of the symbols that it reads. */
  default Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    visit((leaf, negated) -> leaf.symbols().forEach(symbol -> names.add(symbol.name())));
    return names;
  }

  /** The same test with each leaf replaced, and without what that has settled. */
  default Test replacing(Function<Leaf, Test> change) {
    if (this instanceof Leaf leaf) {
      return change.apply(leaf);
    }
    if (this instanceof Not not) {
      Test inner = not.part().replacing(change);
      return inner.isAlways() ? never() : inner.isNever() ? always() : new Not(inner);
    }
    boolean all = this instanceof All;
    boolean decided = false;
    List<Test> parts = new ArrayList<>();
    for (Test written : partsOf(this)) {
      Test part = written.replacing(change);
      decided |= all ? part.isNever() : part.isAlways();
      if (!part.isAlways() && !part.isNever()) {
        parts.add(part);
      }
    }
    if (decided) {
      return all ? never() : always();
    }
    return parts.size() == 1
        ? parts.get(0)
        : all ? new All(List.copyOf(parts)) : new Any(List.copyOf(parts));
  }

  /** Whether it is the test that always holds. */
  default boolean isAlways() {
    return this instanceof All all && all.parts().isEmpty();
  }

  /** Whether it is the test that never holds. */
  default boolean isNever() {
    return this instanceof Any any && any.parts().isEmpty();
  }

  private static List<Test> partsOf(Test test) {
    return test instanceof All all ? all.parts() : ((Any) test).parts();
  }
}
