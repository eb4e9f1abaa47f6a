package fi.pykala.authoring.lint;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.bind.YamlCondition;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Messages;
import fi.pykala.rulebook.model.Phrase;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds decisions that are not rules: comparisons inside formulas, and coefficients in the
 * conditions of YAML files.
 */
final class HiddenDecisions {
  private final Problems findings;

  private HiddenDecisions(Problems findings) {
    this.findings = findings;
  }

  /** Looks through a guide's rules, formulas, owed checks and advice. */
  static void check(Rulebook book, Guide guide, Problems findings) {
    HiddenDecisions lint = new HiddenDecisions(findings);
    for (Rule rule : book.rules(guide)) {
      rule.statements().forEach(lint::statement);
    }
    guide
        .formulas()
        .values()
        .forEach(formula -> lint.formula(formula.is().tree(), formula.is().place()));
    guide.kinds().values().stream()
        .flatMap(
            binding -> Stream.concat(binding.owed(false).stream(), binding.owed(true).stream()))
        .filter(owed -> owed.text().contains(" if "))
        .forEach(owed -> lint.condition(new Phrase(owed.text().split(" if ", 2)[1], owed.place())));
    Messages words = book.messages(guide);
    Stream.concat(
            words.notes().values().stream(),
            words.checks().values().stream().flatMap(check -> check.mend().stream()))
        .flatMap(message -> message.advice().stream())
        .forEach(advice -> advice.condition().ifPresent(lint::condition));
  }

  // A check is itself a comparison.
  private void statement(Statement statement) {
    boolean isCheck = statement.verb().answers() && statement.formula() instanceof Expr.Comparison;
    (isCheck ? statement.formula().parts() : List.of(statement.formula()))
        .forEach(formula -> formula(formula, statement.place()));
  }

  private void formula(Expr formula, Place place) {
    if (formula instanceof Expr.Comparison) {
      findings.add(place, "lint.comparison");
    }
    formula.parts().forEach(part -> formula(part, place));
  }

  private void condition(Phrase written) {
    YamlCondition.calculations(written)
        .forEach(test -> findings.add(written.place(), "lint.coefficient", test));
  }
}
