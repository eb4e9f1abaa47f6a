package fi.pykala.authoring.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.pykala.base.files.Digest;
import fi.pykala.base.text.Catalogue;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes decision tables as a workbook for an expert to edit. */
public final class RuleWorkbook {
  /**
   * The first cell of the hidden row that says which table a sheet is; the format, the table and
   * its hash follow.
   */
  static final String MARK = "Pykala";

  static final String FORMAT = "2";
  private static final int NAME_LENGTH = 28;
  private static final List<String> PROSE = List.of("Words", "Figures", "Source");
  private static final int WIDTH = 20;
  private static final float LINE_POINTS = 14;
  private static final int TITLE_ROWS = 3;
  private static final int SPARE_ROWS = 200;
  private static final int CHARACTER = 256;

  /**
   * For a column with no range of its own. It ends below the number that a spreadsheet makes of any
   * recent date.
   */
  private static final Guide.Range ANY = new Guide.Range(0, 30_000);

  private final XSSFWorkbook book;
  private final Lang lang;
  private final CellStyle text;
  private final CellStyle wrapped;
  private final CellStyle number;
  private final CellStyle title;
  private final CellStyle heading;
  private final CellStyle numberHeading;
  private final CellStyle link;

  private RuleWorkbook(XSSFWorkbook book, Lang lang) {
    this.book = book;
    this.lang = lang;
    text = style("@", font -> {});
    wrapped = style("@", font -> {});
    wrapped.setWrapText(true);
    wrapped.setVerticalAlignment(VerticalAlignment.TOP);
    number = style("General", font -> {});
    number.setAlignment(HorizontalAlignment.RIGHT);
    title =
        style(
            "@",
            font -> {
              font.setBold(true);
              font.setFontHeightInPoints((short) 14);
            });
    heading = heading(HorizontalAlignment.LEFT);
    numberHeading = heading(HorizontalAlignment.RIGHT);
    link =
        style(
            "@",
            font -> {
              font.setUnderline(Font.U_SINGLE);
              font.setColor(IndexedColors.BLUE.getIndex());
            });
  }

  /** Writes an index, and a sheet for every table. */
  public static void export(Rulebook rules, Lang lang, OutputStream out) throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      RuleWorkbook writer = new RuleWorkbook(book, lang);
      XSSFSheet index = writer.index(rules);
      List<Editable> tables = Editable.all(rules);
      tables.forEach(
          shown -> writer.list(index, shown, writer.sheet(shown, shown.headings(rules, lang))));
      ExportedRows.write(book, tables);
      book.write(out);
    }
  }

  /** One table as a .drl.xlsx file. */
  static byte[] single(Editable shown) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      new RuleWorkbook(book, Lang.EN)
          .sheet(shown, shown.table().columns().stream().map(Table.Column::heading).toList());
      book.write(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** A hash of a table's content. */
  public static String hashOf(Table table) {
    return hashOf(table.content().stream().map(Object::toString).sorted().toList());
  }

  /** A hash of some texts, whatever a spreadsheet does to their spaces. */
  static String hashOf(List<String> texts) {
    return Digest.of(
            texts.stream()
                .map(text -> text.replaceAll("\\s+", " ").strip().getBytes(UTF_8))
                .toList())
        .substring(0, 16);
  }

  private XSSFSheet index(Rulebook rules) {
    XSSFSheet index = book.createSheet(say("sheet.index"));
    put(index, title, say("book.title", Catalogue.version(), rules.fingerprint()));
    put(index, text, say("book.how"));
    put(index, text, "");
    put(
        index,
        heading,
        say("column.sheet"),
        say("column.guide"),
        say("column.clauseNumber"),
        say("column.table"));
    int[] widths = {32, 12, 14, 64};
    IntStream.range(0, widths.length).forEach(i -> index.setColumnWidth(i, widths[i] * CHARACTER));
    index.createFreezePane(0, TITLE_ROWS + 1);
    index.setFitToPage(true);
    index.getPrintSetup().setFitHeight((short) 0);
    index.getPrintSetup().setLandscape(true);
    index.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
    return index;
  }

  private void list(XSSFSheet index, Editable shown, XSSFSheet sheet) {
    Cell first =
        put(
                index,
                text,
                sheet.getSheetName(),
                shown.ownerName().in(lang),
                shown.clause(),
                shown.title().in(lang))
            .getCell(0);
    Hyperlink target = book.getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
    target.setAddress("'" + sheet.getSheetName() + "'!A1");
    first.setHyperlink(target);
    first.setCellStyle(link);
  }

  private XSSFSheet sheet(Editable shown, List<String> words) {
    Table table = shown.table();
    List<Table.Column> columns = table.columns();
    XSSFSheet sheet = book.createSheet(freeName(shown));
    put(sheet, title, shown.ownerName().in(lang) + ", " + shown.title().in(lang))
        .setHeightInPoints(2 * LINE_POINTS);
    put(sheet, text, shown.about().in(lang));
    put(sheet, text, say("book.hint"));
    put(sheet, text, MARK, FORMAT, shown.name(), hashOf(table), hashOf(words)).setZeroHeight(true);
    table.sheet().rows().stream()
        .filter(row -> row.number() < table.headingRow() && !row.isBlank())
        .dropWhile(row -> !row.cell(0).startsWith("Rule"))
        .forEach(row -> put(sheet, text, row.cells().toArray(String[]::new)).setZeroHeight(true));
    org.apache.poi.ss.usermodel.Row headings = put(sheet, heading, words.toArray(String[]::new));
    headings.setHeightInPoints(
        LINE_POINTS
            * (1
                + words.stream()
                    .mapToInt(
                        word ->
                            word.lines().mapToInt(line -> 1 + line.length() / (WIDTH - 4)).sum())
                    .max()
                    .orElse(1)));
    int first = headings.getRowNum() + 1;
    for (Table.Line line : table.lines()) {
      org.apache.poi.ss.usermodel.Row row = put(sheet, text, line.cells().toArray(String[]::new));
      IntStream.range(0, columns.size())
          .filter(i -> columns.get(i).isNumeric())
          .forEach(
              i -> {
                row.getCell(i).setCellStyle(number);
                if (!Double.isNaN(line.value(i))) {
                  row.getCell(i).setCellValue(line.value(i));
                }
              });
    }
    shown.waiting().forEach(start -> put(sheet, text, start.toArray(String[]::new)));
    for (int i = 0; i < columns.size(); i++) {
      Table.Column column = columns.get(i);
      sheet.setColumnWidth(
          i,
          (column.role() == Table.Role.DESCRIPTION || PROSE.contains(column.heading()) ? 70 : WIDTH)
              * CHARACTER);
      // Text format keeps a spreadsheet from making a date of a key such as 4.5 or 1/3.
      sheet.setDefaultColumnStyle(i, column.isNumeric() ? number : text);
      headings.getCell(i).setCellStyle(column.isNumeric() ? numberHeading : heading);
      boolean dash = column.operator().matches("[<>]=?") || shown.allowsBlanks();
      if (column.isNumeric()) {
        validate(
            sheet,
            new CellRangeAddressList(first, sheet.getLastRowNum() + SPARE_ROWS, i, i),
            dash,
            shown.owner().range(column.symbol()).orElse(ANY));
      }
    }
    sheet.createFreezePane(1, first);
    forPrinting(sheet, first, columns.size());
    return sheet;
  }

  private void validate(
      XSSFSheet sheet, CellRangeAddressList cells, boolean dash, Guide.Range range) {
    DataValidationHelper helper = sheet.getDataValidationHelper();
    String cell =
        new CellReference(
                cells.getCellRangeAddress(0).getFirstRow(),
                cells.getCellRangeAddress(0).getFirstColumn())
            .formatAsString();
    String low = Numbers.exact(range.low());
    String high = Numbers.exact(range.high());
    DataValidation validation =
        helper.createValidation(
            dash
                ? helper.createCustomConstraint(
                    "IF(ISNUMBER(%1$s),AND(%1$s>=%2$s,%1$s<=%3$s),%1$s=\"-\")"
                        .formatted(cell, low, high))
                : helper.createDecimalConstraint(
                    DataValidationConstraint.OperatorType.BETWEEN, low, high),
            cells);
    validation.createErrorBox("Pykälä", say("book.invalid", range.low(), range.high()));
    validation.setShowErrorBox(true);
    sheet.addValidationData(validation);
  }

  private String freeName(Editable shown) {

    String wanted =
        (shown.ownerName().in(lang) + " " + shown.number() + " " + shown.subject().in(lang))
            .replaceAll("[\\s']+", " ")
            .replace('/', '-');
    String base =
        WorkbookUtil.createSafeSheetName(
            wanted.length() <= NAME_LENGTH
                ? wanted
                : wanted.substring(0, NAME_LENGTH).strip() + "…");
    return Stream.concat(Stream.of(base), Stream.iterate(2, n -> n + 1).map(n -> base + " " + n))
        .filter(name -> book.getSheet(name) == null)
        .findFirst()
        .orElseThrow();
  }

  private static org.apache.poi.ss.usermodel.Row put(
      XSSFSheet sheet, CellStyle style, String... cells) {
    org.apache.poi.ss.usermodel.Row row = sheet.createRow(sheet.getLastRowNum() + 1);
    for (int i = 0; i < cells.length; i++) {
      if (!cells[i].isEmpty()) {
        row.createCell(i).setCellValue(cells[i]);
        row.getCell(i).setCellStyle(style);
      }
    }
    return row;
  }

  private CellStyle heading(HorizontalAlignment alignment) {
    CellStyle style = style("@", font -> font.setBold(true));
    style.setFillForegroundColor(IndexedColors.PALE_BLUE.getIndex());
    style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    style.setBorderBottom(BorderStyle.THIN);
    style.setWrapText(true);
    style.setAlignment(alignment);
    return style;
  }

  private CellStyle style(String format, Consumer<Font> lettering) {
    CellStyle style = book.createCellStyle();
    Font font = book.createFont();
    lettering.accept(font);
    style.setFont(font);
    style.setDataFormat(book.createDataFormat().getFormat(format));
    return style;
  }

  private String say(String key, Object... arguments) {
    return Text.of(key, arguments).in(lang);
  }

  private void forPrinting(XSSFSheet sheet, int first, int columns) {
    sheet.setFitToPage(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
    sheet.getPrintSetup().setLandscape(true);
    sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
    sheet.setPrintGridlines(true);
    sheet.setRepeatingRows(new CellRangeAddress(first - 1, first - 1, -1, -1));
    sheet.getFooter().setCenter("&A, &P / &N");
    // Without this, a long line above the table would shrink the whole page.
    int span = Math.max(columns, 6);
    for (int row = 1; row < TITLE_ROWS; row++) {
      sheet.addMergedRegion(new CellRangeAddress(row, row, 0, span - 1));
      sheet.getRow(row).getCell(0).setCellStyle(wrapped);
      sheet
          .getRow(row)
          .setHeightInPoints(
              LINE_POINTS
                  * (2
                      + sheet.getRow(row).getCell(0).getStringCellValue().length()
                          / (span * (WIDTH - 4))));
    }
    IntStream.range(columns, span).forEach(i -> sheet.setColumnWidth(i, WIDTH * CHARACTER));
  }
}
