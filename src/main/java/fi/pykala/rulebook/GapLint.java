package fi.pykala.rulebook;

import static java.util.Objects.requireNonNullElse;

import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.Values;
import fi.pykala.rulebook.model.Table;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds gaps and overlaps between the ranges of a table's rows. */
final class GapLint {
  private GapLint() {}

  /**
   * Tries each limit of each range, and a point between every two, so that a gap of any width is
   * found.
   */
  static void check(Table table, Problems findings) {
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

  private static List<Integer> columns(Table table, Predicate<Table.Column> wanted) {
    return IntStream.range(0, table.columns().size())
        .filter(i -> wanted.test(table.columns().get(i)))
        .boxed()
        .toList();
  }
}
