package fi.pykala.rulebook.model;

import fi.pykala.base.text.Place;
import fi.pykala.rulebook.lang.Expr;
import java.util.List;
import java.util.Map;

/**
 * One line of a rule's consequence.
 *
 * @param verb what it does
 * @param name the symbol, check or note that it is about
 * @param formula its formula or comparison; a verb that takes none has the number 0
 * @param extra the note of a missing value, or the input that a guard blames, or empty. A limit
 *     that has such a note is out of scope where its value is missing
 * @param place where it stands
 * @param call what was written
 */
public record Statement(
    Verb verb, Expr.Symbol name, Expr formula, String extra, Place place, Call call) {
  /**
   * The call that the rest was parsed from.
   *
   * @param receiver the variable that it is made on; once the rule is bound, the key of that part
   * @param arguments its arguments
   */
  public record Call(String receiver, List<String> arguments) {}

  /** The formula of a statement that has none. */
  public static final Expr NO_FORMULA = new Expr.Literal(0, "");

  /** The name of the symbol, check or note. */
  public String id() {
    return name.name();
  }

  /** The key of the note that the statement shows, or empty. */
  public String note() {
    if (verb == Verb.DENY || verb == Verb.UNKNOWN) {
      return extra;
    }
    return verb.settles() || verb.answers() ? "" : id();
  }

  /** The same, with other formulas in place of some symbols. */
  public Statement replacing(Map<Expr.Symbol, Expr> others) {
    Expr changed = formula.replacing(symbol -> others.getOrDefault(symbol, symbol));
    return changed.equals(formula) ? this : new Statement(verb, name, changed, extra, place, call);
  }
}
