package fi.pykala.authoring.workbook;

import fi.pykala.rulebook.model.Table;
import java.util.List;

/** The rows that Drools needs above a decision table's data. */
public final class TableHead {
  private TableHead() {}

  /** Those of a table with these columns, down to its headings. */
  public static List<List<String>> of(String name, String type, List<Table.Column> columns) {
    long conditions =
        columns.stream().filter(column -> column.role() == Table.Role.CONDITION).count();
    // Three dots merge cells, which makes all the conditions one pattern.
    String pattern = Table.VARIABLE + " : " + type + (conditions > 1 ? "..." : "");
    return List.of(
        List.of("RuleSet", "pykala"),
        List.of("Dialect", "mvel"),
        List.of("", ""),
        List.of("RuleTable " + name),
        columns.stream()
            .map(
                column ->
                    (column.role() == Table.Role.PICK ? Table.Role.ACTION : column.role()).name())
            .toList(),
        columns.stream()
            .map(column -> column.role() == Table.Role.CONDITION ? pattern : "")
            .toList(),
        columns.stream().map(Table.Column::code).toList(),
        columns.stream().map(Table.Column::heading).toList());
  }
}
