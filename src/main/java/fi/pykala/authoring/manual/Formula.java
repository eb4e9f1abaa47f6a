package fi.pykala.authoring.manual;

import fi.pykala.base.text.Lang;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.Notation;
import fi.pykala.rulebook.lang.SymbolName;
import fi.pykala.rulebook.lang.Typesetter;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import java.util.List;

/** One formula of a rule, in symbols, with the number of the manual's equation if it has one. */
public record Formula(Statement statement, String equation) {
  /** A rule's formulas. */
  public static List<Formula> of(Rule rule) {
    return rule.isRow()
        ? List.of()
        : rule.statements().stream()
            .filter(statement -> !statement.formula().equals(Statement.NO_FORMULA))
            .map(statement -> new Formula(statement, rule.citation().equation()))
            .toList();
  }

  /** The formula in a notation. */
  public String in(Notation notation, Lang lang) {
    String right =
        Typesetter.whole(
            statement.formula().replacing(symbol -> Expr.Symbol.of(plain(symbol.name()))),
            notation,
            lang);
    return notation.row(
        statement.verb().settles()
            ? notation.row(
                notation.symbol(SymbolName.of(statement.id())), notation.operator("="), right)
            : right,
        notation.word(equation.isEmpty() ? "" : "   (" + equation + ")"));
  }

  // $side.c is c with the subscript "side".
  private static String plain(String name) {
    return name.replaceFirst("^\\$(?:detail|load)\\.", "")
        .replaceFirst("^\\$(\\w+)\\.(\\w+)$", "$2_$1");
  }
}
