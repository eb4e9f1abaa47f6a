package fi.pykala.render;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.design.table.Axis;
import fi.pykala.design.table.DesignTable;
import fi.pykala.design.table.Tabulator;
import fi.pykala.engine.Status;
import fi.pykala.result.Remarks;
import fi.pykala.result.RunResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Design tables in each of their forms. */
public record TableOutput(Tabulator.Tables tables) implements Tabular {
  private record Whole(
      @JsonUnwrapped JsonShapes.Head head,
      List<Text> notices,
      @Nullable Double round,
      List<Listed> tables) {}

  private record Listed(String id, List<String> vary, List<Row> rows) {}

  private record Row(
      Map<String, Node> values,
      String verdict,
      double utilisation,
      double required,
      @Nullable Text answer,
      Text reason,
      List<Text> warnings,
      List<Text> assumptions) {}

  @Override
  public RunResult run() {
    return tables.run();
  }

  @Override
  public Status status() {
    return tables.status();
  }

  @Override
  public Tabulation tabulation(Lang lang) {
    List<Tabulation.Section> sections =
        tables.tables().stream().map(table -> new TableLayout(table, lang).section()).toList();
    List<String> notes = new ArrayList<>();
    if (tables.tables().stream()
        .flatMap(table -> table.mixes().stream())
        .anyMatch(mix -> !Double.isNaN(mix.required()))) {
      notes.add(
          Text.of("table.rounded", tables.wish().step() > 0 ? tables.wish().step() : 1.0).in(lang));
    }
    notes.add(Text.of("table.signs").in(lang));
    return new Tabulation(Text.of("table.design").in(lang), List.of(), sections, notes);
  }

  @Override
  public Object json() {
    return new Whole(
        JsonResult.head(run().book(), status()),
        run().notices(),
        tables.wish().step() > 0 ? tables.wish().step() : null,
        tables.tables().stream()
            .map(
                table ->
                    new Listed(
                        table.id(),
                        table.axes().stream().map(Axis::path).toList(),
                        table.mixes().stream().map(mix -> row(table, mix)).toList()))
            .toList());
  }

  private static Row row(DesignTable table, DesignTable.Mix mix) {
    Map<String, Node> values = new LinkedHashMap<>();
    for (int i = 0; i < table.axes().size(); i++) {
      values.put(table.axes().get(i).path(), table.axes().get(i).values().get(mix.values().get(i)));
    }
    Remarks remarks = TableLayout.remarksOf(mix);
    return new Row(
        values,
        mix.status().code(),
        mix.utilisation(),
        mix.required(),
        productOf(mix).orElse(null),
        mix.reason(),
        remarks.on(Remarks.Topic.WARNINGS),
        remarks.on(Remarks.Topic.ASSUMPTIONS));
  }

  private static Optional<Text> productOf(DesignTable.Mix mix) {
    return Optional.ofNullable(mix.answer())
        .filter(answer -> Double.isNaN(answer.size()))
        .map(DesignTable.Answer::name);
  }

  @Override
  public List<Map<String, String>> rows() {
    List<String> varied =
        tables.tables().stream()
            .flatMap(table -> table.axes().stream())
            .map(Axis::path)
            .distinct()
            .toList();
    List<Map<String, String>> rows = new ArrayList<>();
    for (DesignTable table : tables.tables()) {
      for (DesignTable.Mix mix : table.mixes()) {
        Map<String, String> row = new LinkedHashMap<>(Map.of("detail", table.id()));
        varied.forEach(path -> row.put(path, ""));
        for (int i = 0; i < table.axes().size(); i++) {
          row.put(table.axes().get(i).path(), table.axes().get(i).spelt(mix.values().get(i)));
        }
        row.put("verdict", mix.status().code());
        row.put("utilisation", CsvResult.number(mix.utilisation()));
        row.put("required", Double.isNaN(mix.required()) ? "" : Numbers.exact(mix.required()));
        row.put("answer", productOf(mix).map(product -> product.in(Lang.EN)).orElse(""));
        row.put("reason", mix.reason().in(Lang.EN));
        row.put(
            "warnings",
            Text.join("; ", TableLayout.remarksOf(mix).on(Remarks.Topic.WARNINGS)).in(Lang.EN));
        rows.add(row);
      }
    }
    return rows;
  }
}
