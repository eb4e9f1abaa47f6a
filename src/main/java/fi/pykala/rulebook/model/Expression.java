package fi.pykala.rulebook.model;

import fi.pykala.formula.Expr;
import fi.pykala.formula.FormulaParser;
import fi.pykala.formula.Values;
import fi.pykala.text.Place;

/** A formula in a YAML file. */
public record Expression(Expr tree, String text, Place place) {
  public static Expression parse(String text, Place place) {
    return new Expression(FormulaParser.parse(text, place), text, place);
  }

  public double value(Values values) {
    return tree.value(values);
  }
}
