package fi.pykala.rulebook.bind;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.Test;
import fi.pykala.rulebook.lang.Values;
import fi.pykala.rulebook.model.Part;
import fi.pykala.rulebook.model.Rule;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Puts symbols in place of the names in one pattern or one call, and refuses a number taken for a
 * word.
 */
record Resolver(Names names, Rule rule, Place place, Part part, Map<String, Part> variables) {
  Names.Meaning meaning(Expr.Symbol name) {
    return names.meaning(name.name(), part, variables);
  }

  /** Whether the kind alone decides a test. */
  boolean isFixed(Test.Leaf leaf) {
    return leaf.symbols().stream().allMatch(name -> meaning(name) instanceof Names.Fixed);
  }

  Expr formula(Expr written) {
    return spread(written)
        .replacing(
            name -> {
              Names.Meaning meaning = meaning(name);
              if (meaning instanceof Names.Fixed fixed && !fixed.isNumber()) {
                throw mixed(name.name());
              }
              return meaning instanceof Names.Fixed fixed
                  ? new Expr.Literal(fixed.number(), fixed.word())
                  : ((Names.Varying) meaning).symbol();
            });
  }

  Test test(Test.Leaf leaf) {
    if (leaf instanceof Test.Has has) {
      return meaning(has.symbol()) instanceof Names.Varying varying
          ? new Test.Has(varying.symbol())
          : Test.always();
    }
    if (leaf instanceof Test.Is is) {
      return is(is.symbol(), is.word());
    }
    Expr.Comparison written = ((Test.Compare) leaf).comparison();
    if (leaf.symbols().stream().anyMatch(name -> names.typeOf(meaning(name)) != Double.class)) {
      return sameWord(written);
    }
    Test.Compare numbers = new Test.Compare((Expr.Comparison) formula(written));
    return numbers.symbols().isEmpty()
        ? known(numbers.comparison().value(Values.of(Map.of())) == 1)
        : numbers;
  }

  private Test sameWord(Expr.Comparison written) {
    if (written.operator().equals("==")
        && written.left() instanceof Expr.Symbol left
        && written.right() instanceof Expr.Symbol right) {
      if (meaning(right) instanceof Names.Fixed fixed && !fixed.isNumber()) {
        return is(left, fixed.word());
      }
      if (meaning(left) instanceof Names.Fixed fixed && !fixed.isNumber()) {
        return is(right, fixed.word());
      }
    }
    throw mixed(String.join(", ", written.symbols()));
  }

  private Test is(Expr.Symbol name, String word) {
    Names.Meaning meaning = meaning(name);
    if (meaning instanceof Names.Varying varying && !names.knows(varying.symbol().name())) {
      return new Test.Is(varying.symbol(), word);
    }
    if (names.typeOf(meaning) == Double.class) {
      throw mixed(name.name() + " == \"" + word + '"');
    }
    List<String> words =
        meaning instanceof Names.Varying varying
            ? requireNonNull(names.input(varying.symbol().name())).choices()
            : wordsOf(name);
    // A row whose word no input can have is only never used; the lack of the right one is a fault.
    // So is a test of a family that only the guide whose method this one shares has.
    if (!words.contains(word)
        && !rule.isRow()
        && rule.tag(Rule.INHERITED).isEmpty()
        && rule.tag(Rule.MADE).isEmpty()) {
      throw new Refusal(
          place, "rule.unknownWord", rule.name(), name.name(), word, Nearest.hint(word, words));
    }
    return meaning instanceof Names.Varying varying
        ? new Test.Is(varying.symbol(), word)
        : known(((Names.Fixed) meaning).word().equals(word));
  }

  // The words that a property has on any part of its type.
  private List<String> wordsOf(Expr.Symbol name) {
    int dot = name.name().indexOf('.');
    Part owner = dot < 0 ? part : variables.getOrDefault(name.name().substring(0, dot), part);
    return names.types().getOrDefault(owner.type(), List.of()).stream()
        .map(each -> names.meaning(name.name().substring(dot + 1), each, Map.of()))
        .flatMap(
            meaning ->
                meaning instanceof Names.Fixed fixed ? Stream.of(fixed.word()) : Stream.empty())
        .distinct()
        .toList();
  }

  private static Test known(boolean holds) {
    return holds ? Test.always() : Test.never();
  }

  private Refusal mixed(String what) {
    return new Refusal(place, "rule.numberAndWord", rule.name(), what);
  }

  // least(Side.c) is the least of every side's c.
  private Expr spread(Expr formula) {
    boolean gathers = formula instanceof Expr.Call call && call.function().skipsGaps();
    return formula.withParts(
        formula.parts().stream()
            .flatMap(
                operand -> {
                  String[] path =
                      gathers && operand instanceof Expr.Symbol symbol
                          ? symbol.name().split("\\.", 2)
                          : new String[0];
                  return path.length == 2 && names.types().containsKey(path[0])
                      ? names.types().get(path[0]).stream()
                          .<Expr>map(each -> Expr.Symbol.of(each.symbolOf(path[1])))
                      : Stream.of(spread(operand));
                })
            .toList());
  }
}
