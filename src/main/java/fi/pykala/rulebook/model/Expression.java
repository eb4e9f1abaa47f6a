package fi.pykala.rulebook.model;

import fi.pykala.base.text.Place;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.FormulaParser;
import fi.pykala.rulebook.lang.Values;

/** A formula in a YAML file. */
public record Expression(Expr tree, String text, Place place) {
  public static Expression parse(String text, Place place) {
    return new Expression(FormulaParser.parse(text, place), text, place);
  }

  public double value(Values values) {
    return tree.value(values);
  }
}
