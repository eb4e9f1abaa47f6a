package fi.pykala.lint;

import static java.util.Objects.requireNonNullElse;

import fi.pykala.condition.Test;
import fi.pykala.formula.Expr;
import fi.pykala.formula.FormulaParser;
import fi.pykala.formula.PlainNotation;
import fi.pykala.formula.Typesetter;
import fi.pykala.formula.Values;
import fi.pykala.rulebook.Rule;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Table;
import fi.pykala.text.Numbers;
import fi.pykala.text.Place;
import fi.pykala.text.Problems;
import fi.pykala.text.Text;
import fi.pykala.trees.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds gaps, overlaps, missing rows and broken invariants in decision tables. */
final class TableLint {
  private TableLint() {}

  /**
   * Tries each limit of each range, and a point between every two, so that a gap of any width is
   * found.
   */
  static void ranges(Table table, Problems findings) {
    List<Integer> limits = columns(table, column -> column.operator().matches("[<>]=?"));
    List<Integer> keys =
        columns(
            table,
            column ->
                column.role() == Table.Role.CONDITION && !column.operator().matches("[<>]=?"));
    if (limits.isEmpty()) {
      return;
    }
    for (List<Table.Line> group :
        table.lines().stream()
            .collect(
                Collectors.groupingBy(
                    line -> keys.stream().map(line.cells()::get).toList(),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()) {
      Set<List<Integer>> reported = new HashSet<>();
      for (Map<String, Double> point : points(table, limits, group)) {
        List<Table.Line> matching =
            group.stream()
                .filter(
                    line ->
                        limits.stream()
                            .allMatch(i -> admits(table.columns().get(i), line.value(i), point)))
                .toList();
        Text where =
            lang ->
                Stream.concat(
                        keys.stream().map(group.get(0).cells()::get),
                        point.entrySet().stream()
                            .map(
                                entry ->
                                    entry.getKey()
                                        + " = "
                                        + Numbers.local(Numbers.exact(entry.getValue()), lang)))
                    .collect(Collectors.joining(", "));
        Place place = nearestLimit(table, limits, matching.isEmpty() ? group : matching, point);
        if (matching.isEmpty() && reported.add(List.of(-place.line(), place.column()))) {
          findings.add(place, "lint.gap", where);
        } else if (matching.size() > 1
            && reported.add(matching.stream().map(Table.Line::number).toList())) {
          findings.add(
              place, "lint.overlap", matching.get(0).number(), matching.get(1).number(), where);
        }
      }
    }
  }

  private static List<Map<String, Double>> points(
      Table table, List<Integer> limits, List<Table.Line> group) {
    Map<String, TreeSet<Double>> edges = new TreeMap<>();
    limits.forEach(
        i ->
            group.stream()
                .map(line -> line.value(i))
                .filter(value -> !value.isNaN())
                .forEach(
                    value ->
                        edges
                            .computeIfAbsent(
                                table.columns().get(i).symbol(), unused -> new TreeSet<>())
                            .add(value)));
    List<Map<String, Double>> points = List.of(Map.of());
    for (Map.Entry<String, TreeSet<Double>> symbol : edges.entrySet()) {
      TreeSet<Double> values = symbol.getValue();
      Set<Double> tried = new TreeSet<>(values);
      values.forEach(
          value -> tried.add((value + requireNonNullElse(values.higher(value), value + 2)) / 2));
      tried.add(values.first() - 1);
      points =
          points.stream()
              .flatMap(
                  point ->
                      tried.stream()
                          .map(
                              value -> {
                                Map<String, Double> longer = new TreeMap<>(point);
                                longer.put(symbol.getKey(), value);
                                return longer;
                              }))
              .toList();
    }
    return points;
  }

  private static boolean admits(Table.Column column, double limit, Map<String, Double> point) {
    return Double.isNaN(limit)
        || new Expr.Comparison(
                    column.operator(), Expr.Symbol.of(column.symbol()), new Expr.Literal(limit, ""))
                .value(Values.of(point))
            == 1;
  }

  private static Place nearestLimit(
      Table table, List<Integer> limits, List<Table.Line> lines, Map<String, Double> point) {
    Place place = table.place().atCell(lines.get(0).number(), limits.get(0) + 1);
    double least = Double.MAX_VALUE;
    for (Table.Line line : lines) {
      for (int i : limits) {
        double distance =
            Math.abs(
                line.value(i) - point.getOrDefault(table.columns().get(i).symbol(), Double.NaN));
        if (distance < least) {
          least = distance;
          place = table.place().atCell(line.number(), i + 1);
        }
      }
    }
    return place;
  }

  /**
   * Joins the rows that have the same conditions, and holds each join to the guide's invariants.
   */
  static void keysAndInvariants(RuleSet rules, Problems findings) {
    Map<List<Object>, List<Rule>> joins =
        rules.rules().stream()
            .filter(Rule::isRow)
            .collect(
                Collectors.groupingBy(
                    row -> List.<Object>of(row.parts(), row.condition()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    for (List<Rule> rows : joins.values()) {
      Rule first = rows.get(0);
      Map<String, Double> values = new HashMap<>();
      Map<String, Place> places = new HashMap<>();
      rows.stream()
          .flatMap(row -> row.statements().stream())
          .forEach(
              cell -> {
                values.put(cell.id(), cell.formula().value(Values.of(Map.of())));
                places.put(cell.id(), cell.place());
              });
      Map<String, String> words = new HashMap<>();
      first
          .condition()
          .visit(
              (leaf, negated) -> {
                if (leaf instanceof Test.Is is) {
                  words.put(is.symbol().name(), is.word());
                }
              });
      words.forEach(
          (symbol, word) ->
              findings.attempt(
                  () ->
                      values.putAll(
                          rules.numbersIn(
                              symbol, word, first.place().atCell(first.place().line(), 1)))));
      rules.tables().forEach(table -> needRow(table, first, words, values, findings));
      rules.works().stream()
          .flatMap(work -> work.node().get("invariants").items().stream())
          .forEach(invariant -> hold(invariant, rules, first, values, places, findings));
    }
  }

  // A table keyed by something that the row has, whether its own key or one of its numbers,
  // must have a row for it.
  private static void needRow(
      Table table,
      Rule row,
      Map<String, String> words,
      Map<String, Double> values,
      Problems findings) {
    Table.Column key = table.columns().get(0);
    Double number = values.get(key.symbol());
    String wanted =
        key.isNumeric()
            ? (number == null || number.isNaN() ? "" : Numbers.exact(number))
            : words.getOrDefault(key.symbol(), "");
    if (key.operator().equals("==")
        && !wanted.isEmpty()
        && table.lines().stream().noneMatch(line -> line.cells().get(0).equals(wanted))) {
      findings.add(
          table.place().atCell(table.lines().get(table.lines().size() - 1).number() + 1, 1),
          "lint.missingRow",
          key.symbol(),
          wanted,
          row.place().text());
    }
  }

  private static void hold(
      Node invariant,
      RuleSet rules,
      Rule row,
      Map<String, Double> values,
      Map<String, Place> places,
      Problems findings) {
    Expr formula = FormulaParser.parse(invariant.text(), invariant.place());
    List<Place> cells =
        formula.symbols().stream().map(places::get).filter(Objects::nonNull).toList();
    if (!cells.isEmpty()
        && formula.symbols().stream()
            .allMatch(symbol -> !values.getOrDefault(symbol, Double.NaN).isNaN())
        && formula.value(Values.of(values)) == 0) {
      Text numbers =
          lang -> Typesetter.numeric(formula, Values.of(values), PlainNotation.INSTANCE, lang);
      findings.add(
          cells.get(0),
          "lint.invariant",
          row.source(),
          invariant.text(),
          rules.guide().name(),
          numbers,
          Text.join("; ", cells.stream().map(Place::text).toList()));
    }
  }

  private static List<Integer> columns(Table table, Predicate<Table.Column> wanted) {
    return IntStream.range(0, table.columns().size())
        .filter(i -> wanted.test(table.columns().get(i)))
        .boxed()
        .toList();
  }
}
