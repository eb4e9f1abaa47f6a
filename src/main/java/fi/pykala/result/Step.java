package fi.pykala.result;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.engine.Finding;
import fi.pykala.engine.Scope;
import fi.pykala.rulebook.Wording;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.Gap;
import fi.pykala.rulebook.lang.Notation;
import fi.pykala.rulebook.lang.Solved;
import fi.pykala.rulebook.lang.Typesetter;
import fi.pykala.rulebook.model.Citation;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import fi.pykala.rulebook.model.Verb;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One line of a calculation: a table's cell, a derived value or a check.
 *
 * @param rule the rule that fired
 * @param statement the line of it
 * @param scope the values that it was worked out from
 * @param finding how it came out, if it is a check
 */
public record Step(Rule rule, Statement statement, Scope scope, @Nullable Finding finding) {
  /** The symbol, or the check's id. */
  public String id() {
    return statement.id();
  }

  /** The derived value or a check's utilisation; NaN where there is none. */
  public double value() {
    return finding != null ? finding.utilisation() : scope.view().number(statement.name());
  }

  public String unit() {
    return finding != null ? "" : unitOf(id());
  }

  /** What the value or the check is called. */
  public Text label() {
    if (finding != null) {
      return wording().check(id());
    }
    Field input = scope.layout().rules().names().input(id());
    return input == null ? wording().symbol(id()) : input.label();
  }

  /** The formula in symbols, or empty where there is none. */
  public String symbolic(Notation notation, Lang lang) {
    return hasFormula()
        ? Typesetter.symbolic(statement.formula(), scope.view(), notation, lang)
        : "";
  }

  /** The formula with its numbers put in, or empty where there is none. */
  public String numeric(Notation notation, Lang lang) {
    return hasFormula()
        ? Typesetter.numeric(statement.formula(), scope.view(), notation, lang)
        : "";
  }

  /** The whole line, in pieces between which it may be broken. */
  public List<String> equation(Notation notation, Lang lang) {
    return new Equation(this, notation, lang).pieces();
  }

  /** Why a value does not exist, or what would mend a check that is not met. */
  public Optional<Text> message() {
    Gap gap =
        finding != null
            ? finding.gap()
            : Double.isNaN(value()) ? scope.view().gap(statement.name()) : null;
    if (gap != null) {
      return gap.message().isEmpty()
          ? Optional.empty()
          : Optional.of(wording().note(gap.message(), scope.view()));
    }
    return finding == null || finding.status().isAcceptable()
        ? Optional.empty()
        : Optional.of(wording().mend(id(), scope.view()));
  }

  /**
   * The conditions on which the rule fired, with their numbers. It is empty after the rule's first
   * line.
   */
  public String because(Lang lang) {
    return rule.statements().get(0).id().equals(id()) && !rule.isRow()
        ? Conditions.describe(rule, scope, false, lang)
        : "";
  }

  /** The same more tersely, on any of the rule's lines. */
  public String since(Lang lang) {
    return rule.isRow() ? "" : Conditions.describe(rule, scope, true, lang);
  }

  /** The unit of a symbol, be it an input or derived. */
  String unitOf(String symbol) {
    Field input = scope.layout().rules().names().input(symbol);
    return input == null ? wording().unit(symbol) : input.unit();
  }

  public Citation citation() {
    Citation cited = rule.citationOf(id());
    return rule.isAdded() ? cited.with("", "", rule.tag(Rule.NAMED_SOURCE)) : cited;
  }

  /** The clause, and for a table's cell its row. */
  public Text source() {
    Text cited =
        rule.isRow()
            ? Conditions.row(rule, scope)
                .map(row -> Text.of("step.row", citation(), row))
                .orElse(citation())
            : citation();
    Text read = rule.tag("reading").isEmpty() ? cited : Text.of("step.reading", cited);
    return departure().map(said -> Text.join("; ", List.of(read, said))).orElse(read);
  }

  boolean hasFormula() {
    return statement.verb() != Verb.CELL
        && !isSolved(statement.formula())
        && !(statement.formula() instanceof Expr.Literal literal && literal.text().isEmpty());
  }

  // What mechanics gave is a result, also where a formula only changes its unit.
  private static boolean isSolved(Expr formula) {
    return formula instanceof Solved
        || (formula instanceof Expr.Binary scaled
            && scaled.right() instanceof Expr.Literal
            && "*/".indexOf(scaled.operator()) >= 0
            && isSolved(scaled.left()));
  }

  Wording wording() {
    return scope.layout().rules().wording();
  }

  /** For a table's cell that a firm has changed or added, the words that say so. */
  public Optional<Text> departure() {
    return rule.isRow() ? rule.departure(statement.call().arguments().get(0)) : Optional.empty();
  }
}
