package fi.pykala.render.report;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Numbers;
import fi.pykala.input.Actions;
import fi.pykala.input.Characteristic;
import fi.pykala.input.Combination;
import fi.pykala.input.DetailCase;
import fi.pykala.input.Factors;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Effects;
import fi.pykala.result.Sums;
import fi.pykala.rulebook.lang.SymbolName;
import fi.pykala.rulebook.model.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a detail's page shows of its characteristic loads. */
public record ActionsPart(Report report, DetailResult result) {
  /** The action's symbols that the table shows beside its inputs. */
  private static final List<String> SHOWN = List.of("psi_0", "psi_2");

  private static final int MOST_ROWS = 40;

  /** The rows, with a row of headings first; or none if the detail has only design loads. */
  public List<List<String>> table() {
    Characteristic loads = result.detail().loads().characteristic().orElse(null);
    if (loads == null || loads.rows().isEmpty()) {
      return List.of();
    }
    Optional<Combination> governing = result.detail().loads().combination(result.governing());
    // Of many nodes, the governing one stands for all.
    Predicate<Characteristic.Row> shown =
        row ->
            loads.rows().size() <= MOST_ROWS
                || row.node().isEmpty()
                || governing.filter(each -> each.node().equals(row.node())).isPresent();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.of("column.actionName", "column.type", "column.actions", "column.factor")
            .map(report::say)
            .toList());
    for (Characteristic.Row row : loads.rows().stream().filter(shown).toList()) {
      String name = row.action().name();
      rows.add(
          List.of(
              row.node().isEmpty() ? name : name + ", " + report.say("report.node", row.node()),
              described(requireNonNull(loads.factors().get(name))),
              forces(row),
              governing.stream()
                  .filter(each -> row.node().isEmpty() || each.node().equals(row.node()))
                  .flatMap(each -> each.terms().stream())
                  .filter(term -> term.name().equals(name))
                  .map(term -> number(term.factor()))
                  .findFirst()
                  .orElse("–")));
    }
    return rows;
  }

  private String described(Factors action) {
    DetailCase described = action.described();
    List<Field> fields = described.rules().fields(false);
    List<String> words = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      if (!Double.isNaN(described.input(i)) && !fields.get(i).path().equals(Actions.CLASS)) {
        words.add(fields.get(i).show(described.input(i), report.lang()));
      }
    }
    if (!action.action().group().isEmpty()) {
      words.add(report.say("report.group", action.action().group()));
    }
    SHOWN.stream()
        .filter(
            symbol ->
                action.sources().containsKey(symbol)
                    && action.values().containsKey(symbol)
                    && action.sourceOf(symbol).isRow())
        .forEach(
            symbol -> words.add(SymbolName.of(symbol).plain() + " = " + number(action.of(symbol))));
    return String.join("; ", words);
  }

  private String forces(Characteristic.Row row) {
    List<Field> fields = result.detail().rules().fields(true);
    return IntStream.range(0, fields.size())
        .filter(i -> fields.get(i).isSingle() && !Double.isNaN(row.inputs()[i]))
        .mapToObj(
            i ->
                new Calculation.Input(fields.get(i), row.inputs()[i], true, true)
                    .text()
                    .in(report.lang()))
        .collect(Collectors.joining("; "));
  }

  private String number(double value) {
    return Numbers.local(Numbers.exact(Numbers.level(value)), report.lang());
  }

  /** The governing combination as a cited sum, or empty. */
  public String governing() {
    return Sums.governing(result).map(report::in).orElse("");
  }

  /** The figures that are listed by action, with a row of headings first; or none. */
  public List<List<String>> effects() {
    Effects effects = result.effects().orElse(null);
    if (effects == null) {
      return List.of();
    }
    List<Effects.Range> first = effects.rows().get(0).ranges();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(
                Stream.of(report.in(effects.title())),
                first.stream()
                    .map(
                        range ->
                            SymbolName.of(range.symbol(), report.lang()).plain()
                                + " ["
                                + range.unit()
                                + "]"))
            .toList());
    effects
        .rows()
        .forEach(
            row ->
                rows.add(
                    Stream.concat(Stream.of(row.name()), row.ranges().stream())
                        .map(report::in)
                        .toList()));
    return rows;
  }
}
