package fi.pykala.base.sheets;

import static java.util.Objects.requireNonNullElse;

import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.threads.ReadAhead;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DateUtil;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/**
 * A table that may be large, read a row at a time, as often as needed.
 *
 * @param place the file and sheet
 * @param name the sheet's name, or the file's without its folder
 * @param separator the separator of a text file, or 0 for a sheet
 * @param rows hands each row to a visitor for as long as that returns true
 * @param merges finds the merged cells
 */
public record Grid(
    Place place,
    String name,
    char separator,
    Consumer<Predicate<Row>> rows,
    Supplier<List<Merge>> merges) {
  /** The size from which a text file is split into cells on a thread of its own. */
  private static final int LARGE = 1 << 20;

  private static final Pattern NOT_A_NUMBER_FORMAT = Pattern.compile("(?i).*[ymdh%].*");

  /** Hands over the tables of a file: a text file's one, or every sheet of a workbook. */
  public static void open(Source source, Consumer<List<Grid>> use) {
    if (source.startsWith(0xd0, 0xcf)
        || (!source.isZip() && source.name().toLowerCase(Locale.ROOT).endsWith(".xlsx"))) {
      throw Workbooks.damaged(source);
    }
    if (!source.isZip()) {
      char separator = Csv.separator(source);
      Csv.checkQuotes(source, separator);
      Consumer<Predicate<Row>> rows = visitor -> Csv.read(source, separator, visitor);
      use.accept(
          List.of(
              new Grid(
                  source.place(),
                  source.name().replaceFirst(".*[/\\\\]", ""),
                  separator,
                  source.size() < LARGE ? rows : visitor -> ReadAhead.visit(rows, visitor),
                  List::of)));
      return;
    }
    openWorkbook(Dialects.usual(source, Limit.UNPACKED_BYTES), use);
  }

  private static void openWorkbook(Source source, Consumer<List<Grid>> use) {
    Formulas formulas = new Formulas(source);
    try (ReadableWorkbook book = workbook(source)) {
      use.accept(
          book.getSheets()
              .map(
                  sheet ->
                      new Grid(
                          Workbooks.placeOf(source, sheet.getName()),
                          sheet.getName(),
                          (char) 0,
                          visitor -> stream(source, sheet, formulas, visitor),
                          () -> SheetXml.merges(source, sheet.getId())))
              .toList());
    } catch (IOException e) {
      throw Workbooks.damaged(source);
    }
  }

  private static ReadableWorkbook workbook(Source source) throws IOException {
    try {
      return new ReadableWorkbook(
          new ByteArrayInputStream(source.bytes()), new ReadingOptions(true, true));
    } catch (RuntimeException e) {
      throw new IOException(e);
    }
  }

  private static void stream(
      Source source,
      org.dhatim.fastexcel.reader.Sheet sheet,
      Formulas formulas,
      Predicate<Row> visitor) {
    boolean inVisitor = false;
    try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
      Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
      Map<String, Boolean> formats = new HashMap<>();
      Map<String, Set<String>> emptyTexts = new HashMap<>();
      Predicate<Cell> isEmptyText =
          cell ->
              emptyTexts
                  .computeIfAbsent(sheet.getId(), id -> SheetXml.emptyTexts(source, id))
                  .contains(cell.getAddress().toString());
      Function<Cell, Formulas.Result> results =
          cell -> {
            boolean isBlank = cell.getValue() == null || cell.getRawValue() == null;
            Object stored = isBlank ? (isEmptyText.test(cell) ? "" : null) : cell.getValue();
            return formulas.of(
                sheet.getName(), cell.getAddress().getRow(), cell.getColumnIndex(), stored);
          };
      boolean more = true;
      while (more && rows.hasNext()) {
        Row row = row(rows.next(), formats, results);
        Limit.COLUMNS.check(row.width(), source.place());
        inVisitor = true;
        more = visitor.test(row);
        inVisitor = false;
      }
    } catch (RuntimeException e) {
      throw inVisitor || e instanceof Refusal ? e : Workbooks.damaged(source);
    } catch (IOException e) {
      throw Workbooks.damaged(source);
    }
  }

  private static Row row(
      org.dhatim.fastexcel.reader.Row row,
      Map<String, Boolean> formats,
      Function<Cell, Formulas.Result> results) {
    List<String> cells = new ArrayList<>();
    BitSet stored = new BitSet();
    for (Cell cell : row) {
      Object value = cell == null ? null : valueOf(cell, results);
      String text = value == null ? "" : value.toString();
      if (value instanceof Number number) {
        String format = requireNonNullElse(cell.getDataFormatString(), "");
        boolean disguised =
            formats.computeIfAbsent(
                format,
                code ->
                    NOT_A_NUMBER_FORMAT
                        .matcher(code.replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.|General", ""))
                        .matches());
        // A date or a percentage must not pass for a number, so it keeps its format in sight.
        text =
            Double.isFinite(number.doubleValue())
                ? Numbers.exact(number.doubleValue()) + (disguised ? " (" + format + ")" : "")
                : text;
        stored.set(cells.size(), !disguised);
      } else if (cell != null && text.isEmpty() && cell.getType() == CellType.ERROR) {
        text = requireNonNullElse(cell.getRawValue(), "#");
      }
      cells.add(text);
    }
    return new Row(row.getRowNum(), cells, stored);
  }

  // A formula with no known result stays in sight, so that it cannot pass for an empty cell.
  private static @Nullable Object valueOf(Cell cell, Function<Cell, Formulas.Result> results) {
    if (cell.getType() != CellType.FORMULA) {
      return cell.getValue();
    }
    Formulas.Result result = results.apply(cell);
    if (result instanceof Formulas.Calculated calculated) {
      return calculated.value();
    }
    return result instanceof Formulas.Stored ? cell.getValue() : "=" + cell.getFormula();
  }

  /** A cell's text, or the day that it shows if a workbook stored it as a date. */
  public static String dateIn(String cell) {
    Matcher stored = Pattern.compile("(\\d{5}) \\(.*[dy].*\\)").matcher(cell);
    return stored.matches()
        ? DateUtil.getLocalDateTime(Integer.parseInt(stored.group(1))).toLocalDate().toString()
        : cell;
  }
}
