package fi.pykala.result;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.engine.Finding;
import fi.pykala.engine.Status;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.Notation;
import fi.pykala.rulebook.lang.SymbolName;
import fi.pykala.rulebook.lang.Typesetter;
import fi.pykala.rulebook.lang.Values;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays out a step as "symbol = formula = numbers = value", leaving out any part that repeats the
 * one before.
 */
final class Equation {
  private final Step step;
  private final Notation notation;
  private final Lang lang;
  private final Values values;
  private final List<String> pieces = new ArrayList<>();
  private String last = "";

  Equation(Step step, Notation notation, Lang lang) {
    this.step = step;
    this.notation = notation;
    this.lang = lang;
    this.values = step.scope().view();
  }

  List<String> pieces() {
    Finding finding = step.finding();
    Expr formula = step.statement().formula();
    if (finding == null) {
      derivation(formula);
    } else if (formula instanceof Expr.Comparison test) {
      comparison(test, finding);
    } else if (formula instanceof Expr.Symbol sized) {
      side("", sized, step.wording().show(sized.name(), sized.value(values), lang));
      unit(step.wording().unit(sized.name()));
    }
    return pieces;
  }

  private void derivation(Expr formula) {
    add("", notation.symbol(SymbolName.of(step.id(), lang)));
    if (Double.isNaN(step.value())) {
      return;
    }
    String value =
        Numbers.brief(
            Numbers.show(step.value(), step.wording().figure(step.id(), step.value()).mode(), lang),
            lang);
    if (step.hasFormula()) {
      side("=", formula, value);
    } else {
      add("=", notation.number(value));
    }
    unit(step.unit());
  }

  private void comparison(Expr.Comparison test, Finding finding) {

    double right = test.right().value(values);
    String sign = Typesetter.sign(test.operator(), finding.status() == Status.PASS);
    if (finding.gap() != null) {
      add("", Typesetter.symbolic(test, values, notation, lang));
    } else if (Double.isNaN(finding.utilisation()) || Double.isNaN(right) || right == 0) {
      List<String> shown = Conditions.sides(test, values, step.wording(), lang);
      side("", test.left(), shown.get(0));
      last = "";
      side(sign, test.right(), shown.get(1));
      unit(test.left() instanceof Expr.Symbol symbol ? step.unitOf(symbol.name()) : "");
    } else {
      boolean isRatio = test.right() instanceof Expr.Literal one && one.number() == 1;
      side(
          "",
          isRatio ? test.left() : new Expr.Binary('/', test.left(), test.right()),
          Numbers.utilisation(finding.utilisation(), lang));
      pieces.add(notation.row(notation.operator(sign), notation.number("1")));
    }
  }

  private void side(String sign, Expr formula, String value) {
    add(sign, Typesetter.symbolic(formula, values, notation, lang));
    String numbers = Typesetter.numeric(formula, values, notation, lang);
    if (!numbers.equals(
        notation.number(Numbers.brief(Numbers.show(formula.value(values), lang), lang)))) {
      add("=", numbers);
    }
    add("=", notation.number(value));
  }

  private void add(String sign, String part) {
    if (!part.equals(last)) {
      pieces.add(sign.isEmpty() ? part : notation.row(notation.operator(sign), part));
    }
    last = part;
  }

  private void unit(String unit) {
    if (!unit.isEmpty()) {
      pieces.set(
          pieces.size() - 1,
          notation.row(
              pieces.get(pieces.size() - 1), notation.word((unit.equals("°") ? "" : " ") + unit)));
    }
  }
}
