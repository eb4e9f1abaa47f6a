package fi.pykala.authoring.lint;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.Solved;
import fi.pykala.rulebook.lang.Solver;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Statement;
import fi.pykala.rulebook.model.Verb;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Holds the arguments of mechanics to their types, so that a beam is never given where studs are
 * wanted.
 */
final class BodyTypes {
  private final RuleSet rules;
  private final Map<String, Expr> formulas = new HashMap<>();
  private final Problems findings;

  private BodyTypes(RuleSet rules, Problems findings) {
    this.rules = rules;
    this.findings = findings;
  }

  /** Looks through a rule set in which no symbol depends on itself. */
  static void check(RuleSet rules, Problems findings) {
    BodyTypes types = new BodyTypes(rules, findings);
    List<Statement> statements =
        rules.rules().stream().flatMap(rule -> rule.statements().stream()).toList();
    statements.stream()
        .filter(statement -> statement.verb() == Verb.DERIVE)
        .forEach(statement -> types.formulas.putIfAbsent(statement.id(), statement.formula()));
    statements.forEach(statement -> types.check(statement.formula(), statement.place()));
  }

  private void check(Expr formula, Place place) {
    for (int i = 0; formula instanceof Solved call && i < call.parts().size(); i++) {
      Class<?> wanted = call.solver().takes().get(i);
      Class<?> given = typeOf(call.parts().get(i));
      if (Solver.isBody(wanted) ? wanted != given : Solver.isBody(given)) {
        findings.add(
            place, "lint.argument", i + 1, call.solver().name(), nameOf(wanted), nameOf(given));
      }
    }
    formula.parts().forEach(part -> check(part, place));
  }

  private Class<?> typeOf(Expr formula) {
    if (formula instanceof Solved call) {
      return call.solver().gives();
    }
    if (!(formula instanceof Expr.Symbol symbol)) {
      return double.class;
    }
    Field input = rules.names().input(symbol.name());
    if (input != null) {
      return input.type() == Field.Type.PART && input.path().contains(".")
          ? double[].class
          : double.class;
    }
    return typeOf(formulas.getOrDefault(symbol.name(), Statement.NO_FORMULA));
  }

  private static Text nameOf(Class<?> type) {
    if (type.isArray()) {
      return Text.of("word.column");
    }
    return Solver.isBody(type) ? Text.plain(type.getSimpleName()) : Text.of("word.number");
  }
}
