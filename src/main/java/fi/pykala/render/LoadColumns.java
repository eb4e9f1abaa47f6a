package fi.pykala.render;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.engine.Finding;
import fi.pykala.engine.Scope;
import fi.pykala.result.DetailResult;
import fi.pykala.result.RunResult;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Wording;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import fi.pykala.rulebook.model.Verb;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The columns for a run's load cases: each action that any gives, and the resistance in each check
 * that any makes.
 */
final class LoadColumns {
  private final Map<String, Integer> headings = new LinkedHashMap<>();
  private final Map<RuleSet, Map<Expr.Symbol, Integer>> actions = new HashMap<>();
  private final IdentityHashMap<Statement, Integer> resistances = new IdentityHashMap<>();

  LoadColumns(RunResult run, Lang lang) {
    for (DetailResult result : run.details()) {
      List<Field> fields = result.detail().rules().fields(true);
      for (int i = 0; i < fields.size(); i++) {
        if (result.detail().loads().gives(i)
            && fields.get(i).isNumeric()
            && fields.get(i).isSingle()) {
          actions
              .computeIfAbsent(result.detail().rules(), unused -> new HashMap<>())
              .put(
                  Expr.Symbol.of(fields.get(i).symbol()),
                  column(fields.get(i).name().in(lang), fields.get(i).unit()));
        }
      }
    }
    for (DetailResult result : run.details()) {
      if (!Double.isNaN(result.required())) {
        Wording words = result.detail().rules().wording();
        Expr.Symbol size = result.peaks().get(0).symbol();
        actions
            .computeIfAbsent(result.detail().rules(), unused -> new HashMap<>())
            .put(size, column(words.symbol(size.name()).in(lang), words.unit(size.name())));
      }
    }
    Set<Rule> fired = Collections.newSetFromMap(new IdentityHashMap<>());
    run.details().forEach(result -> fired.addAll(result.loadRules()));
    for (RuleSet rules :
        run.details().stream().map(result -> result.detail().rules()).distinct().toList()) {
      for (Statement check :
          rules.rules().stream()
              .filter(fired::contains)
              .flatMap(rule -> rule.statements().stream())
              .toList()) {
        if (check.verb() == Verb.CHECK && !check.formula().parts().get(1).symbols().isEmpty()) {
          String unit =
              check.formula().symbols().stream()
                  .map(rules.wording()::unit)
                  .filter(each -> !each.isEmpty())
                  .findFirst()
                  .orElse("");
          resistances.put(
              check,
              column(
                  Text.of("column.resistanceOf", rules.wording().check(check.id())).in(lang),
                  unit));
        }
      }
    }
  }

  List<String> headings() {
    return List.copyOf(headings.keySet());
  }

  /** One load case's figure in each column, or NaN. */
  double[] of(Scope load) {
    double[] figures = new double[headings.size()];
    Arrays.fill(figures, Double.NaN);
    actions
        .getOrDefault(load.layout().rules(), Map.of())
        .forEach((symbol, column) -> figures[column] = load.peek(symbol));
    for (Finding finding : load.tally().findings()) {
      Integer column = resistances.get(finding.statement());
      if (column != null) {
        figures[column] = finding.statement().formula().parts().get(1).value(load.view());
      }
    }
    return figures;
  }

  private int column(String name, String unit) {
    return headings.computeIfAbsent(
        unit.isEmpty() ? name : name + " [" + unit + "]", unused -> headings.size());
  }
}
