package fi.pykala.audit;

import fi.pykala.checker.Checker;
import fi.pykala.formula.Expr;
import fi.pykala.formula.FormulaParser;
import fi.pykala.formula.Values;
import fi.pykala.numbers.Decimals;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Step;
import fi.pykala.rulebook.Table;
import fi.pykala.ruletests.RuleTest;
import fi.pykala.sheets.Sheet;
import fi.pykala.text.Numbers;
import fi.pykala.text.Refusal;
import fi.pykala.trees.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A manual's table of examples, worked out from the rules as "worked" in guide.yaml describes it.
 */
final class WorkedTable {
  private WorkedTable() {}

  /** The table, with a row for each size and a column for each figure. */
  static Table of(Checker checker, String number, Node spec) {
    spec.only("keys", "rows", "detail", "columns", "within", "edits");
    List<Table.Column> columns =
        new ArrayList<>(List.of(new Table.Column(Table.Role.CONDITION, "", "", "", "")));
    spec.need("columns")
        .entries()
        .keySet()
        .forEach(name -> columns.add(new Table.Column(Table.Role.ACTION, "", name, name, "")));
    List<Table.Line> lines = new ArrayList<>();
    for (Node row : spec.need("rows").items()) {
      List<String> cells = new ArrayList<>(List.of(row.text()));
      spec.get("columns")
          .entries()
          .values()
          .forEach(
              column ->
                  cells.add(
                      Numbers.exact(Math.round(1000 * cell(checker, spec, row, column)) / 1000.0)));
      lines.add(new Table.Line(lines.size() + 1, row.text(), cells));
    }
    return new Table(
        "worked-table-" + number,
        new Sheet(spec.place(), "", List.of(), Set.of(), Map.of()),
        0,
        "",
        columns,
        lines);
  }

  private static double cell(Checker checker, Node spec, Node row, Node column) {
    Map<String, Double> known = new HashMap<>();
    Node detail = spec.need("detail").withText("id", row.text());
    Iterator<ManualText.Figure> sizes = ManualText.figures(row.text()).iterator();
    for (Map.Entry<String, Node> key : spec.need("keys").entries().entrySet()) {
      Node size = new Node.Scalar(sizes.hasNext() ? sizes.next().text() : "", row.place());
      known.put(key.getKey(), size.number());
      detail = detail.with(key.getValue().text(), size);
    }
    for (Map.Entry<String, Node> input :
        column.only("limit", "value", "with").get("with").entries().entrySet()) {
      detail = detail.withText(input.getKey(), Numbers.exact(valueOf(input.getValue(), known)));
    }
    RuleTest.Trial trial =
        new RuleTest(spec.place().file(), detail, new Decimals(true)).run(checker);
    DetailResult result = trial.result();
    if (result == null) {
      throw new Refusal(trial.refusal());
    }
    List<Calculation> parts = new ArrayList<>(List.of(result.calculation()));
    parts.addAll(result.calculations(parts.get(0), 0));
    parts.forEach(part -> part.values().forEach(known::putIfAbsent));
    for (Step step : parts.stream().flatMap(part -> part.checks().stream()).toList()) {
      if (step.id().equals(column.get("limit").text())
          && step.statement().formula() instanceof Expr.Comparison test) {
        known.put("limit", test.right().value(step.scope().view()));
      }
    }
    double value =
        valueOf(
            column.get("value").isEmpty()
                ? new Node.Scalar("limit", column.place())
                : column.get("value"),
            known);
    if (Double.isNaN(value)) {
      throw new Refusal(column.place(), "audit.noValue", row.text());
    }
    return value;
  }

  private static double valueOf(Node formula, Map<String, Double> known) {
    return FormulaParser.parse(formula.text(), formula.place()).value(Values.of(known));
  }
}
