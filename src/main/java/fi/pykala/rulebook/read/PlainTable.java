package fi.pykala.rulebook.read;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.sheets.Csv;
import fi.pykala.base.sheets.Row;
import fi.pykala.base.sheets.Sheet;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.model.Table;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The shape of a table that has one row of headings and no Drools code, and its reader.
 *
 * @param id its file's name without the ending
 * @param headings its columns, in English
 * @param numbers the indexes of those that hold numbers
 * @param keys the indexes of those that tell a row from the others
 */
public record PlainTable(
    String id, List<String> headings, List<Integer> numbers, List<Integer> keys) {
  public static final PlainTable LIMITS =
      new PlainTable(
          "limits",
          List.of(
              "Id", "Kind", "Product", "Tag", "Quantity", "At least", "At most", "Level", "Words"),
          List.of(5, 6),
          List.of(0));
  public static final PlainTable SOURCES =
      new PlainTable(
          "sources",
          List.of("Table", "Row", "Figures", "Source", "Checked by", "Date"),
          List.of(),
          List.of(0, 1, 2));
  public static final List<PlainTable> ALL = List.of(LIMITS, SOURCES);

  private static final String DATE = "Date";

  /** The day that a spreadsheet's dates count from. */
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

  /** The shape that has an id. */
  public static Optional<PlainTable> named(String id) {
    return ALL.stream().filter(shape -> shape.id.equals(id)).findFirst();
  }

  /** A heading in the reader's language. */
  public static Text words(String heading) {
    return Text.of("plain." + heading.replace(' ', '-'));
  }

  /** Its file while it has no rows. */
  public String emptyFile() {
    return String.join(",", headings) + "\n";
  }

  /** Reads a sheet whose headings are in either language. An empty cell is a dash. */
  public Table read(Sheet sheet) {
    List<Row> rows = sheet.rows().stream().filter(row -> !row.isBlank()).toList();
    List<Row> own = rows.stream().dropWhile(row -> !isHeading(row, 0)).toList();
    // In a file of its own, a row above the headings may be a limit that would go unread.
    if (own.isEmpty()
        || (sheet.name().isEmpty()
            && rows.stream()
                .limit((long) rows.size() - own.size())
                .anyMatch(row -> row.width() > 2))) {
      throw new Refusal(sheet.place(), "plain.headings", String.join(", ", headings));
    }
    for (int i = 0; i < Math.max(headings.size(), own.get(0).width()); i++) {
      if (i >= headings.size() || !isHeading(own.get(0), i)) {
        throw new Refusal(
            sheet.place().atCell(own.get(0).number(), i + 1),
            "plain.headings",
            String.join(", ", headings));
      }
    }
    Problems problems = new Problems();
    Decimals decimals = new Decimals(true);
    own.forEach(
        row ->
            numbers.stream()
                .filter(i -> !row.stored().get(i))
                .forEach(i -> decimals.observe(row.cell(i))));
    Map<String, Table.Line> lines = new LinkedHashMap<>();
    for (Row row : own.subList(1, own.size())) {
      problems.attempt(
          () -> {
            Table.Line line = line(sheet, row, decimals);
            Table.Line first = lines.putIfAbsent(line.key(), line);
            if (first != null) {
              throw new Refusal(
                  sheet.place().atCell(row.number(), 1),
                  "table.duplicate",
                  line.key(),
                  first.number());
            }
          });
    }
    problems.refuseIfAny();
    List<Table.Column> columns =
        IntStream.range(0, headings.size())
            .mapToObj(
                i ->
                    new Table.Column(
                        Table.Role.PLAIN,
                        headings.get(i),
                        headings.get(i),
                        headings.get(i),
                        numbers.contains(i) ? "=" : ""))
            .toList();
    return new Table(id, sheet, own.get(0).number(), "", columns, List.copyOf(lines.values()));
  }

  /** A row of these cells. */
  public Table.Line line(int number, List<String> cells) {
    return new Table.Line(
        number, keys.stream().map(cells::get).collect(Collectors.joining(", ")), cells);
  }

  private Table.Line line(Sheet sheet, Row row, Decimals decimals) {
    if (sheet.hidden().contains(row.number())) {
      throw new Refusal(sheet.place().atCell(row.number(), 1), "table.hidden");
    }
    if (row.width() > headings.size()) {
      throw new Refusal(sheet.place().atCell(row.number(), row.width()), "table.extra");
    }
    return line(
        row.number(),
        IntStream.range(0, headings.size()).mapToObj(i -> cell(sheet, row, i, decimals)).toList());
  }

  private boolean isHeading(Row row, int column) {
    return Stream.of(Lang.values())
        .anyMatch(lang -> words(headings.get(column)).in(lang).equalsIgnoreCase(row.cell(column)));
  }

  private String cell(Sheet sheet, Row row, int column, Decimals decimals) {
    Place place = sheet.place().atCell(row.number(), column + 1);
    String text = Csv.unguarded(row.cell(column));
    Text flaw = sheet.flaws().get(place);
    if (flaw != null && row.stored().get(column) && headings.get(column).equals(DATE)) {
      return DAY_ZERO
          .plusDays((long) Math.min(Double.parseDouble(text), Integer.MAX_VALUE))
          .toString();
    }
    if (flaw != null) {
      throw new Refusal(List.of(new Problem(place, flaw)));
    }
    if (List.of("", "-", "–", "−").contains(text)) {
      return Table.BLANK;
    }
    if (!numbers.contains(column) || row.stored().get(column)) {
      return text.replaceAll("\\s+", " ");
    }
    if (!Decimals.isNumber(text)) {
      throw new Refusal(place, "table.text", Nearest.clip(text), words(headings.get(column)));
    }
    return Numbers.exact(decimals.readDecimal(text, place));
  }
}
