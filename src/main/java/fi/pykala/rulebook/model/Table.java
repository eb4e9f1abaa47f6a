package fi.pykala.rulebook.model;

import fi.pykala.base.sheets.Sheet;
import fi.pykala.base.text.Place;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.Test;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A decision table whose every cell has been typed.
 *
 * @param id the file's name without .drl.csv or .drl.xlsx
 * @param sheet the cells as they stand in the file
 * @param headingRow the number of the row that holds the columns' headings
 * @param type the type of fact that its rows match
 * @param columns the columns
 * @param lines the rows of data
 */
public record Table(
    String id, Sheet sheet, int headingRow, String type, List<Column> columns, List<Line> lines) {
  /** The mark of a cell with no value, or of a range with no end. */
  public static final String BLANK = "-";

  /** What a table calls the fact that its rows match. */
  public static final String VARIABLE = "$d";

  /** One call of a column that picks. */
  public static final Pattern PICK =
      Pattern.compile("\\s*+\\$d\\.derive\\(\"(\\w++)\",\\s*+\"(\\w++)\\$param\"\\);");

  private static final Pattern UNIT = Pattern.compile("\\s*\\[[^]]*]");

  /** What a column is for. */
  public enum Role {
    CONDITION,
    ACTION,
    /** An action whose cell is the end of some symbols' names, and picks those. */
    PICK,
    /** A column of a plain table, which has no Drools code above it. */
    PLAIN,
    DESCRIPTION
  }

  /**
   * A column.
   *
   * @param role what it is for
   * @param code its Drools snippet
   * @param heading what a reader sees above it
   * @param symbol the symbol that it tests or gives
   * @param operator a condition's comparison; or empty, as for one that asks only that its symbol
   *     has a value
   */
  public record Column(Role role, String code, String heading, String symbol, String operator) {
    public boolean isNumeric() {
      return role == Role.ACTION || (!operator.isEmpty() && !code.contains("$param\""));
    }

    /**
     * For a column that picks: each symbol that it gives, with the one that a cell makes it a copy
     * of.
     */
    public Map<String, String> picked(String cell) {
      Map<String, String> copies = new LinkedHashMap<>();
      PICK.matcher(code).results().forEach(call -> copies.put(call.group(1), call.group(2) + cell));
      return copies;
    }

    /** Whether it holds one end of a range. */
    public boolean isEnd() {
      return operator.startsWith("<") || operator.startsWith(">");
    }

    /** How a file spells a blank in this column, so that Drools can read it. */
    public String blank() {
      return role == Role.PLAIN
          ? BLANK
          : role == Role.ACTION ? "null" : operator.startsWith(">") ? "lowest" : "highest";
    }

    /**
     * The symbol that it tests or gives in a row, whose first cell stands in place of any {key}.
     */
    public String symbolIn(Line line, int column) {
      return symbol
          .replace("$param", line.cells().get(column))
          .replace("{key}", line.cells().get(0));
    }

    /** The unit in the heading's square brackets, or empty. */
    public String unit() {
      return heading.contains("[") ? heading.replaceFirst("(?s).*\\[([^]]*)].*", "$1") : "";
    }

    /** The heading without its unit. */
    public String label() {
      return heading.indexOf('[') < 0 ? heading : UNIT.matcher(heading).replaceFirst("");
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
  public Rule rule(int index, Citation citation, Map<String, String> described) {
    Line line = lines.get(index);
    List<Test> tests = new ArrayList<>();
    List<Statement> statements = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      String cell = line.cells().get(i);
      if (column.role() == Role.CONDITION && !cell.equals(BLANK)) {
        tests.add(test(column, Expr.Symbol.of(column.symbolIn(line, i)), cell));
      } else if (column.role() == Role.PICK) {
        Place at = place().atCell(line.number(), i + 1);
        column
            .picked(cell)
            .forEach(
                (symbol, source) ->
                    statements.add(
                        new Statement(
                            Verb.DERIVE,
                            Expr.Symbol.of(symbol),
                            Expr.Symbol.of(source),
                            "",
                            at,
                            new Statement.Call(VARIABLE, List.of(symbol, source)))));
      } else if (column.role() == Role.ACTION) {
        String symbol = column.symbolIn(line, i);
        statements.add(
            new Statement(
                Verb.CELL,
                Expr.Symbol.of(symbol),
                new Expr.Literal(line.value(i), cell),
                "",
                place().atCell(line.number(), i + 1),
                new Statement.Call(VARIABLE, List.of(symbol))));
      }
    }
    Map<String, String> tags = new HashMap<>(described);
    tags.putAll(Map.of("row", line.key(), "file", id, "folder", citation.guide()));
    Place place = place().atLine(line.number());
    return Rule.written(
        citation.guide() + "/" + id + ": " + line.key(),
        place,
        citation,
        tags,
        List.of(new FactPattern(VARIABLE, type, new Test.All(tests), null, place)),
        statements,
        line.key());
  }

  private static Test test(Column column, Expr.Symbol symbol, String cell) {
    if (column.isNumeric()) {
      return new Test.Compare(
          new Expr.Comparison(
              column.operator(), symbol, new Expr.Literal(Double.parseDouble(cell), cell)));
    }
    return column.operator().isEmpty() ? new Test.Has(symbol) : new Test.Is(symbol, cell);
  }

  /** The row that has a key. */
  public Optional<Line> line(String key) {
    return lines.stream().filter(line -> line.key().equals(key)).findFirst();
  }

  /**
   * Where a column of another version of this table stands here, or -1. One with another symbol is
   * found by its heading.
   */
  public int indexOf(Column other) {
    return IntStream.concat(
            IntStream.range(0, columns.size())
                .filter(
                    i ->
                        !other.symbol().isEmpty()
                            && columns.get(i).symbol().equals(other.symbol())
                            && columns.get(i).operator().equals(other.operator())),
            IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).heading().equals(other.heading())))
        .findFirst()
        .orElse(-1);
  }

  /** The same table with other rows. */
  public Table with(List<Line> rows) {
    return new Table(id, sheet, headingRow, type, columns, rows);
  }

  /** Whether it is a list with one row of headings, and no Drools code. */
  public boolean isPlain() {
    return type.isEmpty();
  }

  /** The figures of a row, as a record of their source quotes them. */
  public String figuresOf(Line line) {
    return IntStream.range(0, columns.size())
        .filter(i -> columns.get(i).role() == Role.ACTION)
        .mapToObj(i -> columns.get(i).symbolIn(line, i) + "=" + line.cells().get(i))
        .collect(Collectors.joining(" "));
  }

  /** Whether it has one row for each size of a product. */
  public boolean isOfSizes() {
    return columns.get(0).symbol().equals("size")
        && columns.stream().filter(column -> column.role() == Role.CONDITION).count() == 1;
  }
}
