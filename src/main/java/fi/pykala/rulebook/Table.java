package fi.pykala.rulebook;

import fi.pykala.sheets.Sheet;
import fi.pykala.formula.Expr;
import fi.pykala.text.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A decision table whose every cell has been typed.
 *
 * @param id the file's name without .drl.csv or .drl.xlsx
 * @param sheet the cells as they stand in the file
 * @param headingRow the number of the row that holds the columns' headings
 * @param columns the columns
 * @param lines the rows of data
 */
public record Table(
    String id, Sheet sheet, int headingRow, List<Column> columns, List<Line> lines) {
  /** The mark of a cell with no value, or of a range with no end. */
  public static final String BLANK = "-";

  /** What a column is for. */
  public enum Role {
    CONDITION,
    ACTION,
    DESCRIPTION
  }

  /**
   * A column.
   *
   * @param role what it is for
   * @param code its Drools snippet
   * @param heading what a reader sees above it
   * @param symbol the symbol that it tests or gives; {key} stands for the row's first cell
   * @param operator a condition's comparison, or empty
   */
  public record Column(Role role, String code, String heading, String symbol, String operator) {
    public boolean isNumeric() {
      return role != Role.DESCRIPTION && !code.contains("$param\"");
    }

    /** The unit in the heading's square brackets, or empty. */
    public String unit() {
      return heading.contains("[") ? heading.replaceFirst("(?s).*\\[([^]]*)].*", "$1") : "";
    }

    /** The heading without its unit. */
    public String label() {
      return heading.replaceFirst("\\s*\\[[^]]*]", "");
    }
  }

  /**
   * A row of data.
   *
   * @param number its number in the file
   * @param key its conditions' cells, which tell it from the other rows
   * @param cells each cell, with numbers spelt one way
   */
  public record Line(int number, String key, List<String> cells) {
    /** A cell's number, or NaN for a blank. */
    public double value(int column) {
      return cells.get(column).equals(BLANK) ? Double.NaN : Double.parseDouble(cells.get(column));
    }
  }

  public Place place() {
    return sheet.place();
  }

  /** Everything that affects a result, free of formatting and of the rows' order. */
  public Set<List<String>> content() {
    int[] used =
        IntStream.range(0, columns.size())
            .filter(i -> columns.get(i).role() != Role.DESCRIPTION)
            .toArray();
    Set<List<String>> content = new HashSet<>();
    content.add(Arrays.stream(used).mapToObj(i -> columns.get(i).code().replace(" ", "")).toList());
    lines.forEach(line -> content.add(Arrays.stream(used).mapToObj(line.cells()::get).toList()));
    return content;
  }

  /** The rule that a row makes. */
  Rule rule(int index, Citation citation, Map<String, String> sources) {
    Line line = lines.get(index);
    List<String> conditions = new ArrayList<>();
    List<Statement> statements = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      String cell = line.cells().get(i);
      if (column.role() == Role.CONDITION && !cell.equals(BLANK)) {
        conditions.add(column.code().replace("$param", cell));
      } else if (column.role() == Role.ACTION) {
        statements.add(
            new Statement(
                Verb.CELL,
                Expr.Symbol.of(column.symbol().replace("{key}", line.cells().get(0))),
                new Expr.Literal(line.value(i), cell),
                "",
                place().atCell(line.number(), i + 1)));
      }
    }
    String tests = String.join(", ", conditions);
    Map<String, String> tags = new HashMap<>(sources);
    tags.putAll(Map.of("row", line.key(), "file", id, "folder", citation.guide()));
    return new Rule(
        citation.guide() + "/" + id + ": " + line.key(),
        place().atLine(line.number()),
        citation,
        tags,
        false,
        tests,
        DrlScanner.symbolsIn(tests),
        statements,
        line.key());
  }
}
