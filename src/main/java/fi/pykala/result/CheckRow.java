package fi.pykala.result;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Text;
import fi.pykala.engine.Status;
import fi.pykala.rulebook.lang.Builtin;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.PlainNotation;
import fi.pykala.rulebook.lang.Typesetter;
import fi.pykala.rulebook.model.Verb;
import java.util.List;
import java.util.stream.Stream;

/**
 * One check as a row of a table: its action against its resistance, or what is required against
 * what is provided.
 *
 * @param step the check, simplified
 * @param name what it is called, after any member that made it
 */
public record CheckRow(Step step, Text name) {
  public Status status() {
    return requireNonNull(step.finding()).status();
  }

  /** Whether it is a limit that is met, and so needs no row of its own. */
  public boolean isMetLimit() {
    return status() == Status.PASS && step.statement().verb() != Verb.CHECK;
  }

  /** Whether it holds one symbol against 1. */
  public boolean isBareRatio() {
    return step.statement().formula() instanceof Expr.Comparison test
        && test.left() instanceof Expr.Symbol
        && test.right() instanceof Expr.Literal one
        && one.number() == 1;
  }

  /** What the symbol of such a ratio stands for, or empty. */
  public Text meaning() {
    return isBareRatio()
        ? step.wording().symbol(step.statement().formula().symbols().iterator().next())
        : Text.plain("");
  }

  /** The terms of a sum, if each is something over a symbol, and else none. */
  static List<Expr> ratios(Expr sum) {
    if (sum instanceof Expr.Binary term
        && term.operator() == '/'
        && term.right() instanceof Expr.Symbol) {
      return List.of(term);
    }
    if (sum instanceof Expr.Binary terms
        && terms.operator() == '+'
        && !ratios(terms.left()).isEmpty()
        && !ratios(terms.right()).isEmpty()) {
      return Stream.concat(ratios(terms.left()).stream(), ratios(terms.right()).stream()).toList();
    }
    return List.of();
  }

  /** The action, or the size that is required. */
  public Text action() {
    Expr formula = step.statement().formula();
    return formula instanceof Expr.Comparison
        ? side(0)
        : formula instanceof Expr.Symbol
            ? named(
                formula,
                step.wording()
                    .show(
                        formula.symbols().iterator().next(),
                        formula.value(step.scope().view()),
                        Lang.EN))
            : Text.plain("");
  }

  /** The resistance, or the limit. */
  public Text resistance() {
    return step.statement().formula() instanceof Expr.Comparison ? side(1) : Text.plain("");
  }

  /** The two sides' numbers with the sign between them, or empty. */
  public Text comparison() {
    return lang ->
        step.statement().formula() instanceof Expr.Comparison test
            ? String.join(
                " " + Typesetter.sign(test.operator(), status() == Status.PASS) + " ",
                Conditions.sides(test, step.scope().view(), step.wording(), lang))
            : "";
  }

  private Text side(int index) {
    Expr.Comparison test = (Expr.Comparison) step.statement().formula();
    Expr side = test.parts().get(index);
    if (Double.isNaN(side.value(step.scope().view()))) {
      return Text.plain("–");
    }
    boolean isRatio =
        test.right() instanceof Expr.Literal one
            && one.number() == 1
            && !Double.isNaN(step.value());
    if (isRatio && !ratios(test.left()).isEmpty()) {
      return Text.join(
          "; ",
          ratios(test.left()).stream()
              .map(
                  term ->
                      term(
                          term.parts().get(index),
                          step.unitOf(((Expr.Symbol) term.parts().get(1)).name())))
              .toList());
    }
    return named(
        side,
        isRatio && index == 0
            ? Numbers.utilisation(step.value(), Lang.EN)
            : Conditions.sides(test, step.scope().view(), step.wording(), Lang.EN).get(index));
  }

  private Text term(Expr part, String unit) {
    return lang ->
        (Typesetter.whole(part, PlainNotation.INSTANCE, lang)
                + " = "
                + Numbers.show(part.value(step.scope().view()), lang)
                + " "
                + unit)
            .strip();
  }

  private Text named(Expr side, String number) {
    Expr formula = step.statement().formula();
    String unit =
        Stream.concat(Stream.of(formula), formula.parts().stream())
            .map(CheckRow::bare)
            .filter(Expr.Symbol.class::isInstance)
            .map(symbol -> step.unitOf(((Expr.Symbol) symbol).name()))
            .findFirst()
            .orElse("");
    return lang ->
        ((bare(side) instanceof Expr.Symbol
                    ? Typesetter.whole(side, PlainNotation.INSTANCE, lang) + " = "
                    : "")
                + Numbers.local(number, lang)
                + " "
                + unit)
            .strip();
  }

  static Expr bare(Expr side) {
    return side instanceof Expr.Call call && call.function() == Builtin.ABS
        ? call.parts().get(0)
        : side;
  }
}
