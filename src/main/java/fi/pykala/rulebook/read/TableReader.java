package fi.pykala.rulebook.read;

import fi.pykala.base.files.Source;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.sheets.Csv;
import fi.pykala.base.sheets.Row;
import fi.pykala.base.sheets.Sheet;
import fi.pykala.base.sheets.Workbooks;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.lang.PropertyNames;
import fi.pykala.rulebook.model.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Types every cell of a decision table, because Drools would paste whatever it finds into a rule.
 */
public final class TableReader {

  /** The forms of a condition column. The groups are its symbol and its comparison. */
  private static final List<Pattern> CONDITIONS =
      List.of(
          Pattern.compile("(\\w++)\\s*+(==|<=|>=|<|>)\\s*+\\$param"),
          Pattern.compile("(\\w++)\\s*+(==)\\s*+\"\\$param\""),
          Pattern.compile("(\\w*+\\$param\\w*+)\\s*+!=\\s*+null()"));

  private static final Pattern FACT = Pattern.compile("\\$d\\s*+:\\s*+(\\w++).*");
  private static final Pattern ACTION =
      Pattern.compile("\\$d\\.cell\\(\"([\\w{}]++)\",\\s*+\\$param\\);");
  private static final Pattern KEY = Pattern.compile("[\\p{L}\\d][\\p{L}\\d ._/+-]{0,60}");
  private static final Pattern DATE =
      Pattern.compile("\\d{1,4}[./-]\\d{1,2}[./-]\\d{0,4}( .*)?|\\d{1,2}[. -]+\\p{L}{3,}[.\\d -]*");
  private static final Pattern SIZE = Pattern.compile("(?<=\\d)\\s*+[xX×]\\s*+(?=\\d)");
  private static final int HEADER_ROWS = 4;
  private final Sheet sheet;
  private final boolean blanksAllowed;
  private final Problems problems = new Problems();
  private final Decimals decimals = new Decimals(true);

  private TableReader(Sheet sheet, boolean blanksAllowed) {
    this.sheet = sheet;
    this.blanksAllowed = blanksAllowed;
  }

  /** The table's id in a file's name. */
  public static String idOf(Source source) {
    return source.name().replaceFirst(".*/", "").replaceFirst("\\.drl\\.(csv|xlsx)$", "");
  }

  /** Reads a .drl.csv or .drl.xlsx file. */
  public static Table read(Source source, boolean blanksAllowed) {
    return read(idOf(source), sheetOf(source), blanksAllowed);
  }

  /** The one sheet of such a file. */
  public static Sheet sheetOf(Source source) {
    if (!source.name().endsWith(".xlsx") && !source.isZip()) {
      return Sheet.ofCsv(source);
    }
    List<Sheet> sheets = Workbooks.read(source).stream().filter(sheet -> !sheet.isBlank()).toList();
    if (sheets.isEmpty()) {
      throw new Refusal(source.place(), "file.empty");
    }
    if (sheets.size() > 1) {
      throw new Refusal(sheets.get(1).place(), "table.secondSheet");
    }
    return sheets.get(0);
  }

  /** Reads one sheet. */
  public static Table read(String id, Sheet sheet, boolean blanksAllowed) {
    return new TableReader(sheet, blanksAllowed).table(id);
  }

  /** A size or other key as tables spell it: 300 × 300 is 300x300. */
  public static String keyOf(String text) {
    return SIZE.matcher(text).replaceAll("x");
  }

  private Table table(String id) {
    List<Row> rows =
        sheet.rows().stream()
            .filter(row -> !row.isBlank())
            .dropWhile(row -> !row.cell(0).startsWith("RuleTable"))
            .toList();
    if (rows.size() <= HEADER_ROWS) {
      throw new Refusal(sheet.place(), "table.layout");
    }
    List<Table.Column> columns =
        IntStream.range(0, rows.get(1).width())
            .mapToObj(i -> column(i, rows.get(1), rows.get(3), rows.get(HEADER_ROWS)))
            .toList();
    Matcher fact = FACT.matcher(rows.get(2).cell(0));
    if (columns.get(0).role() != Table.Role.CONDITION
        || !fact.matches()
        || columns.stream()
            .noneMatch(
                column -> column.role() == Table.Role.ACTION || column.role() == Table.Role.PICK)) {
      problems.add(sheet.place().atCell(rows.get(2).number(), 1), "table.pattern");
    }
    problems.refuseIfAny();
    List<Row> data = rows.subList(HEADER_ROWS + 1, rows.size());
    data.forEach(
        row ->
            IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).isNumeric() && !row.stored().get(i))
                .forEach(i -> decimals.observe(row.cell(i))));
    Map<String, Table.Line> lines = new LinkedHashMap<>();
    for (Row row : data) {
      Table.Line line = line(row, columns);
      int last = columns.size() - 1;
      if (sheet.name().isEmpty()
          && row.cells().size() > rows.get(1).cells().size()
          && columns.get(last).role() == Table.Role.DESCRIPTION
          && Decimals.isNumber(row.cell(last))) {
        problems.add(sheet.place().atCell(row.number(), last + 1), "table.slid");
      }
      Table.Line first = lines.putIfAbsent(line.key(), line);
      if (first != null) {
        problems.add(
            sheet.place().atCell(row.number(), 1), "table.duplicate", line.key(), first.number());
      }
    }
    problems.refuseIfAny();
    return new Table(
        id,
        sheet,
        rows.get(HEADER_ROWS).number(),
        fact.group(1),
        columns,
        List.copyOf(lines.values()));
  }

  private Table.Column column(int index, Row roles, Row codes, Row headings) {
    String role = roles.cell(index).toUpperCase(Locale.ROOT);
    String code = codes.cell(index);
    Matcher action = ACTION.matcher(code);
    if (role.equals("ACTION") && action.matches()) {
      return new Table.Column(Table.Role.ACTION, code, headings.cell(index), action.group(1), "");
    }
    Matcher pick = Table.PICK.matcher(code);
    if (role.equals("ACTION")
        && pick.lookingAt()
        && Table.PICK.matcher(code).replaceAll("").isEmpty()) {
      return new Table.Column(Table.Role.PICK, code, headings.cell(index), pick.group(1), "");
    }
    for (Pattern form : CONDITIONS) {
      Matcher parts = form.matcher(Migration.column(code));
      if (role.equals("CONDITION") && parts.matches()) {
        return new Table.Column(
            Table.Role.CONDITION,
            code,
            headings.cell(index),
            PropertyNames.symbolOf(parts.group(1)),
            parts.group(2));
      }
    }
    if (!role.equals("DESCRIPTION")) {
      problems.add(sheet.place().atCell(codes.number(), index + 1), "table.column");
    }
    return new Table.Column(Table.Role.DESCRIPTION, "", headings.cell(index), "", "");
  }

  private Table.Line line(Row row, List<Table.Column> columns) {
    if (sheet.hidden().contains(row.number())) {
      problems.add(sheet.place().atCell(row.number(), 1), "table.hidden");
    }
    if (row.width() > columns.size()) {
      problems.add(sheet.place().atCell(row.number(), row.width()), "table.extra");
    }
    List<String> cells = new ArrayList<>(Collections.nCopies(columns.size(), ""));
    List<String> key = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      int index = i;
      Table.Column column = columns.get(i);
      cells.set(i, Csv.unguarded(row.cell(i)));
      if (column.role() != Table.Role.DESCRIPTION) {
        problems.attempt(() -> cells.set(index, cell(row, index, column)));
      }
      if (column.role() == Table.Role.CONDITION && !cells.get(i).equals(Table.BLANK)) {
        key.add(
            column.isNumeric()
                ? column.symbol() + " " + column.operator().replace("==", "=") + " " + cells.get(i)
                : cells.get(i));
      }
    }
    return new Table.Line(row.number(), String.join(", ", key), cells);
  }

  private String cell(Row row, int index, Table.Column column) {
    Place place = sheet.place().atCell(row.number(), index + 1);
    String text = row.cell(index);
    Text flaw = sheet.flaws().isEmpty() ? null : sheet.flaws().get(place);
    if (flaw != null) {
      throw new Refusal(List.of(new Problem(place, flaw)));
    }
    if (text.isEmpty()) {
      throw new Refusal(place, "table.empty", column.heading());
    }
    boolean mayBeBlank =
        column.role() == Table.Role.ACTION ? blanksAllowed : column.operator().matches("[<>]=?");
    if (mayBeBlank && (List.of("-", "–", "−").contains(text) || text.equals(column.blank()))) {
      return Table.BLANK;
    }
    if (!column.isNumeric()) {
      if (!KEY.matcher(keyOf(text)).matches()
          || (column.role() == Table.Role.PICK && !text.matches("\\w+"))) {
        throw new Refusal(place, "table.key", Nearest.clip(text));
      }
      return keyOf(text);
    }
    if (row.stored().get(index)) {
      return text;
    }
    if (!Decimals.isNumber(text)) {
      throw new Refusal(
          place,
          DATE.matcher(text).matches() ? "table.date" : "table.text",
          Nearest.clip(text),
          column.heading());
    }
    double number = decimals.readDecimal(text, place);
    return isSpeltExactly(text) ? text : Numbers.exact(number);
  }

  // Digits with a point and no idle zero, as most cells are.
  private static boolean isSpeltExactly(String text) {
    return !Double.isNaN(Decimals.plain(text))
        && text.indexOf('.') > 0
        && !text.endsWith("0")
        && !text.endsWith(".")
        && (text.charAt(0) > '0' || text.startsWith("0."));
  }
}
