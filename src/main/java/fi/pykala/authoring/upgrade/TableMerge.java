package fi.pykala.authoring.upgrade;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.model.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Merges a decision table cell by cell. */
final class TableMerge {
  private final Versions<Table> tables;
  private final Outcome outcome;

  private TableMerge(Versions<Table> tables, Outcome outcome) {
    this.tables = tables;
    this.outcome = outcome;
  }

  /** The shipped table's rows with the firm's edits. */
  static List<Table.Line> rows(Versions<Table> tables, Outcome outcome) {
    TableMerge merge = new TableMerge(tables, outcome);
    Table own = tables.own();
    for (int i = 0; i < own.columns().size(); i++) {
      Table.Column column = own.columns().get(i);
      int twin = tables.base().indexOf(column);
      if (twin < 0 || !tables.base().columns().get(twin).code().equals(column.code())) {
        outcome.conflict(
            own.place().atCell(own.headingRow(), i + 1), "upgrade.column", column.heading());
      }
    }
    return Stream.of(tables.shipped(), own)
        .flatMap(table -> table.lines().stream())
        .map(Table.Line::key)
        .distinct()
        .flatMap(key -> merge.row(key).stream())
        .toList();
  }

  private Optional<Table.Line> row(String key) {
    Versions<Optional<Table.Line>> lines = tables.map(table -> table.line(key));
    Place place = tables.own().place().atLine(lines.own().map(Table.Line::number).orElse(0));
    if (lines.own().isPresent() && lines.shipped().isPresent()) {
      return Optional.of(
          new Table.Line(
              0,
              key,
              tables.shipped().columns().stream()
                  .map(column -> cell(key, column, place))
                  .toList()));
    }
    Versions<List<String>> rows =
        tables.map(
            table ->
                table.line(key).isEmpty()
                    ? List.of()
                    : tables.own().columns().stream()
                        .map(column -> cellOf(table, key, column))
                        .toList());
    List<String> cells =
        tables.shipped().columns().stream()
            .map(column -> cellOf(tables.own(), key, column))
            .toList();
    boolean lacksCells =
        lines.own().isPresent()
            && tables.shipped().columns().stream()
                .anyMatch(
                    column ->
                        column.role() != Table.Role.DESCRIPTION
                            && tables.own().indexOf(column) < 0);
    if (!rows.isEdited()) {
      return lines.shipped();
    }
    if (rows.conflicts() || lacksCells) {
      outcome.conflict(
          place,
          "upgrade.row",
          key,
          rows.own().isEmpty() ? Text.of("diff.absent") : String.join("; ", rows.own()));
      return lines.shipped();
    }
    outcome.keep(
        place, Text.of(lines.own().isEmpty() ? "upgrade.rowRemoved" : "upgrade.rowAdded", key));
    return lines.own().map(line -> new Table.Line(0, key, cells));
  }

  private String cell(String key, Table.Column column, Place row) {
    Versions<String> cells = tables.map(table -> cellOf(table, key, column));
    int index = tables.own().indexOf(column);
    Place place = row.atCell(row.line(), index + 1);
    if (index < 0) {
      return cells.shipped();
    }
    if (cells.conflicts()) {
      outcome.conflict(
          place,
          "upgrade.cell",
          key,
          column.label(),
          cells.own(),
          cells.base().isEmpty() ? Text.of("diff.absent") : cells.base(),
          cells.shipped());
    } else if (cells.isEdited() && !cells.own().equals(cells.shipped())) {
      outcome.keep(place, key + ", " + column.label() + " = " + cells.own());
    }
    return cells.merged();
  }

  private static String cellOf(Table table, String key, Table.Column column) {
    int index = table.indexOf(column);
    return index < 0 ? "" : table.line(key).map(line -> line.cells().get(index)).orElse("");
  }
}
