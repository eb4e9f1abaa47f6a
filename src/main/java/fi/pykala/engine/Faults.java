package fi.pykala.engine;

import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.Values;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which rules can fail to decide. Each is an error that names the rule, and never a
 * pass.
 */
final class Faults {
  private Faults() {}

  static Problem unsettled(Layout layout, Scope scope, String symbol, @Nullable Rule firing) {
    List<Rule> producers = layout.stages().producers(symbol);
    Rule reader =
        firing != null
            ? firing
            : layout.rules().rules().stream()
                .filter(rule -> rule.tested().contains(symbol))
                .findFirst()
                .orElse(null);
    Place place = reader == null ? layout.rules().binding().place() : reader.place();
    if (!producers.isEmpty() && producers.get(0).isRow()) {
      Rule row = producers.get(0);
      Text key =
          lang ->
              row.tested().stream()
                  .map(
                      name ->
                          name
                              + " = "
                              + (scope.text(name).isEmpty()
                                  ? Numbers.show(scope.view().number(Expr.Symbol.of(name)), lang)
                                  : scope.text(name)))
                  .collect(Collectors.joining(", "));
      return new Problem(
          Place.of(row.place().file()),
          Text.of("fault.noRow", key, reader == null ? "" : reader.name(), symbol));
    }
    return new Problem(
        place,
        Text.of(
            "fault.unsettled",
            reader == null ? "" : reader.name(),
            symbol,
            names(producers.stream())));
  }

  static Problem notRun(Layout layout, RuleSet.Owed owed) {
    Stream<Rule> makers = layout.rules().rules().stream().filter(rule -> rule.makes(owed.id()));
    return new Problem(owed.place(), Text.of("fault.notRun", owed.id(), names(makers)));
  }

  static Problem derivedTwice(Rule rule, Statement statement, List<Rule> fired) {
    return new Problem(
        rule.isRow() ? rule.place() : statement.place(),
        Text.of(
            "fault.twice",
            statement.id(),
            names(fired.stream().filter(other -> other.settles().contains(statement.id())))));
  }

  static Problem notFinite(Rule rule, Statement statement, Values values) {
    Text operands =
        lang ->
            statement.formula().symbols().stream()
                .map(name -> name + " = " + Numbers.show(values.number(Expr.Symbol.of(name)), lang))
                .collect(Collectors.joining(", "));
    return new Problem(
        statement.place(), Text.of("fault.notFinite", rule.name(), statement.id(), operands));
  }

  static Problem nothingToCompare(Finding finding) {
    return new Problem(
        finding.statement().place(),
        Text.of("fault.noOperand", finding.rule().name(), finding.statement().id()));
  }

  private static String names(Stream<Rule> rules) {
    return rules.map(rule -> '"' + rule.name() + '"').distinct().collect(Collectors.joining(", "));
  }

  static Problem unguarded(Rule rule, String symbol) {
    return new Problem(rule.place(), Text.of("fault.unguarded", symbol, rule.name()));
  }

  static Problem negative(Finding finding, Values values) {
    return new Problem(
        finding.statement().place(),
        Text.of(
            "fault.negative",
            finding.rule().name(),
            finding.statement().id(),
            finding.statement().formula().parts().get(0).value(values)));
  }

  static Problem checkedTwice(Finding finding, List<Rule> fired) {
    String check = finding.statement().id();
    return new Problem(
        finding.statement().place(),
        Text.of(
            "fault.checkedTwice", check, names(fired.stream().filter(rule -> rule.makes(check)))));
  }
}
