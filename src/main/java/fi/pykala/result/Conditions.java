package fi.pykala.result;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Text;
import fi.pykala.engine.Scope;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Wording;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.PlainNotation;
import fi.pykala.rulebook.lang.Test;
import fi.pykala.rulebook.lang.Typesetter;
import fi.pykala.rulebook.lang.Values;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Rule;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Shows why a rule fired: the comparisons of its pattern that held, with their numbers. */
final class Conditions {
  /** What is left of a sum that balances. */
  private static final double NOISE = 1e-9;

  private Conditions() {}

  /**
   * Under a negation, as in a default, a comparison that did not hold is shown turned round. A
   * terse reason leaves out that a value is above zero, and which part it is.
   */
  static String describe(Rule rule, Scope scope, boolean terse, Lang lang) {
    Set<String> parts = new LinkedHashSet<>();
    Values values = scope.view();
    Wording words = scope.layout().rules().wording();
    rule.condition()
        .visit(
            (leaf, negated) -> {
              if (leaf.symbols().stream()
                  .anyMatch(
                      symbol ->
                          Double.isNaN(values.number(symbol)) || words.isHidden(symbol.name()))) {
                return;
              }
              Field field =
                  leaf instanceof Test.Is is
                      ? scope.layout().rules().names().input(is.symbol().name())
                      : null;
              if (field != null) {
                parts.add(
                    (terse
                            ? field.label().in(lang).toLowerCase(Locale.ROOT)
                            : field.name().in(lang))
                        + ": "
                        + field.show(values.number(leaf.symbols().get(0)), lang));
              } else if (leaf instanceof Test.Compare compare
                  && (compare.comparison().value(values) == 1) != negated
                  && !(terse && isPlain(compare.comparison(), scope))) {
                parts.add(compared(compare.comparison(), !negated, values, words, lang));
              }
            });
    return String.join(lang == Lang.FI ? "; " : ", ", parts);
  }

  private static boolean isPlain(Expr.Comparison test, Scope scope) {
    return test.right() instanceof Expr.Literal literal
        && (literal.number() == 0
            ? test.left().value(scope.view()) > 0
            : test.left().value(scope.view()) == literal.number()
                && test.left().symbols().stream().allMatch(symbol -> symbol.matches("[a-z]{5}.*")));
  }

  private static String compared(
      Expr.Comparison test, boolean holds, Values values, Wording words, Lang lang) {
    String sign = Typesetter.sign(test.operator(), holds);
    List<String> shown = sides(test, values, words, lang);
    return (sign.equals("=") && test.right() instanceof Expr.Literal
            ? Typesetter.symbolic(test.left(), values, PlainNotation.INSTANCE, lang)
            : side(test.left(), shown.get(0), values, lang))
        + " "
        + sign
        + " "
        + side(test.right(), shown.get(1), values, lang);
  }

  /** The numbers on the two sides of a comparison, with the digits that it takes to agree. */
  static List<String> sides(Expr.Comparison test, Values values, Wording words, Lang lang) {
    return Numbers.together(
        test.parts().stream()
            .map(
                side ->
                    words.figure(
                        CheckRow.bare(side) instanceof Expr.Symbol symbol ? symbol.name() : "",
                        Math.abs(side.value(values)) < NOISE ? 0 : side.value(values)))
            .toList(),
        lang);
  }

  private static String side(Expr operand, String number, Values values, Lang lang) {
    String name = Typesetter.symbolic(operand, values, PlainNotation.INSTANCE, lang);
    return operand.symbols().isEmpty() ? name : name + " = " + number;
  }

  /** Which row of its table a rule is, in words. A table of one row for all has none to name. */
  static Optional<Text> row(Rule rule, Scope scope) {
    RuleSet rules = scope.layout().rules();
    List<Text> parts = new ArrayList<>();
    rule.condition()
        .visit(
            (leaf, negated) -> {
              String name = leaf.symbols().get(0).name();
              Field input = rules.names().input(name);
              double value = scope.view().number(leaf.symbols().get(0));
              if (leaf instanceof Test.Is && input != null) {
                parts.add(
                    lang ->
                        input.type() == Field.Type.FLAG
                            ? input.name().in(lang) + ": " + input.show(value, lang)
                            : input.show(value, lang));
              } else if (leaf instanceof Test.Compare test && !rules.wording().isHidden(name)) {
                parts.add(
                    lang ->
                        input != null && name.matches("[a-z]{5}.*")
                            ? input.name().in(lang) + " " + input.show(value, lang)
                            : Typesetter.whole(test.comparison(), PlainNotation.INSTANCE, lang));
              }
            });
    if (rule.condition().isAlways()) {
      parts.add(Text.plain(rule.source()));
    }
    return parts.isEmpty() ? Optional.empty() : Optional.of(Text.join(", ", parts));
  }
}
