package fi.pykala.authoring.audit;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.sheets.Sheet;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Checker;
import fi.pykala.design.Trial;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Step;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.Values;
import fi.pykala.rulebook.model.Expression;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.model.Worked;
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
  static Table of(Checker checker, String number, Worked spec) {
    List<Table.Column> columns =
        new ArrayList<>(List.of(new Table.Column(Table.Role.CONDITION, "", "", "", "")));
    spec.columns()
        .keySet()
        .forEach(name -> columns.add(new Table.Column(Table.Role.ACTION, "", name, name, "")));
    List<Table.Line> lines = new ArrayList<>();
    for (String row : spec.rows()) {
      List<String> cells = new ArrayList<>(List.of(row));
      spec.columns()
          .values()
          .forEach(
              column ->
                  cells.add(
                      Numbers.exact(Math.round(1000 * cell(checker, spec, row, column)) / 1000.0)));
      lines.add(new Table.Line(lines.size() + 1, row, cells));
    }
    return new Table(
        "worked-table-" + number,
        new Sheet(spec.place(), "", List.of(), Set.of(), Map.of()),
        0,
        "",
        columns,
        lines);
  }

  private static double cell(Checker checker, Worked spec, String row, Worked.Column column) {
    Map<String, Double> known = new HashMap<>();
    Node detail = spec.detail().withText("id", row);
    Iterator<ManualText.Figure> sizes = ManualText.figures(row).iterator();
    for (Map.Entry<String, String> key : spec.keys().entrySet()) {
      Node size = new Node.Scalar(sizes.hasNext() ? sizes.next().text() : "", spec.place());
      known.put(key.getKey(), size.number());
      detail = detail.with(key.getValue(), size);
    }
    for (Map.Entry<String, Expression> input : column.with().entrySet()) {
      detail =
          detail.withText(input.getKey(), Numbers.exact(input.getValue().value(Values.of(known))));
    }
    Trial trial = Trial.of(checker, detail, new Decimals(true));
    DetailResult result = trial.result();
    if (result == null) {
      throw new Refusal(trial.refusal());
    }
    List<Calculation> parts = new ArrayList<>(List.of(result.calculation()));
    parts.addAll(result.calculations(parts.get(0), 0));
    parts.forEach(part -> part.values().forEach(known::putIfAbsent));
    for (Step step : parts.stream().flatMap(part -> part.checks().stream()).toList()) {
      if (step.id().equals(column.limit())
          && step.statement().formula() instanceof Expr.Comparison test) {
        known.put("limit", test.right().value(step.scope().view()));
      }
    }
    double value =
        column
            .value()
            .map(Expression::tree)
            .orElse(Expr.Symbol.of("limit"))
            .value(Values.of(known));
    if (Double.isNaN(value)) {
      throw new Refusal(column.place(), "audit.noValue", row);
    }
    return value;
  }
}
