package fi.pykala.base.sheets;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.writer.CsvWriter;
import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Refusal;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text tables with any usual separator. */
public final class Csv {
  private static final int SAMPLE = 1 << 15;
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)");

  private static final Pattern NUMBER_CELL = Pattern.compile("(^|[,;\\t|]) *+[-+−]?\\d");

  private Csv() {}

  /** The separator that a file uses. Commas also stand in numbers and prose, so they come last. */
  public static char separator(Source source) {
    String start = new String(source.bytes(0, SAMPLE), source.charset()).replace("\uFEFF", "");
    if (start.indexOf(';') < 0 && start.indexOf('\t') < 0 && start.indexOf('|') < 0) {
      return ',';
    }
    Matcher declared = DECLARED.matcher(start);
    if (declared.lookingAt() && ",;\t|".contains(declared.group(1))) {
      return declared.group(1).charAt(0);
    }
    List<String> lines = QUOTED.matcher(start).replaceAll("").lines().toList();
    long commas = lines.stream().filter(line -> line.indexOf(',') >= 0).count();
    char best = ',';
    long most = 0;
    for (char candidate : new char[] {';', '\t', '|'}) {
      long count = lines.stream().filter(line -> line.indexOf(candidate) >= 0).count();
      if (count > most && count * 2 > commas) {
        best = candidate;
        most = count;
      }
    }
    // Notes may hold any mark, but a header, which has no numbers, holds only the separator.
    List<String> headers =
        lines.stream().filter(line -> !NUMBER_CELL.matcher(line).find()).toList();
    long own = mostIn(headers, best);
    return own < 2 && mostIn(headers, ',') > 2 * own ? ',' : best;
  }

  private static long mostIn(List<String> lines, char mark) {
    return lines.stream()
        .mapToLong(line -> line.chars().filter(c -> c == mark).count())
        .max()
        .orElse(0);
  }

  /** Refuses a quote that opens a cell and is not closed, since it would swallow the rows below. */
  public static void checkQuotes(Source source, char separator) {
    if (!source.survey().hasQuote()) {
      return;
    }
    Quotes quotes = new Quotes(separator, source.place());
    char[] buffer = new char[SAMPLE];
    try (Reader text = source.reader()) {
      for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
        for (int i = 0; i < count; i++) {
          quotes.next(buffer[i]);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    quotes.end();
  }

  /** Hands over each row in turn, for as long as the visitor returns true. */
  @SuppressWarnings(
      "removal") // Nothing else reads a cell with text after its closing quote as a spreadsheet
  // does.
  public static void read(Source source, char separator, Predicate<Row> rows) {
    int line = 1;
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(false)
            .allowExtraCharsAfterClosingQuote(true)
            .maxBufferSize(1 << 20)
            .ofCsvRecord(source.reader())) {
      for (CsvRecord record : reader) {
        line = (int) record.getStartingLineNumber();
        Row row = Row.of(line, record.getFields());
        if (record.getFieldCount() > Limit.COLUMNS.most()) {
          Limit.COLUMNS.check(row.width(), source.place().atLine(line));
        }
        if (!rows.test(row)) {
          break;
        }
      }
    } catch (CsvParseException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      if (cause instanceof Refusal refusal) {
        throw refusal;
      }
      throw Refusal.ofSyntax(
          source.place().atLine(line),
          "CSV",
          String.valueOf(cause.getMessage()).lines().findFirst().orElse(""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One row as a line, without its line ending. */
  public static String line(List<String> cells, char separator) {
    StringWriter text = new StringWriter();
    try (CsvWriter writer =
        CsvWriter.builder().fieldSeparator(separator).bufferSize(0).build(text)) {
      writer.writeRecord(cells);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().substring(0, text.getBuffer().length() - 2);
  }

  /** A text with an apostrophe before it, if a spreadsheet would take it for a formula. */
  public static String guarded(String text) {
    return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }

  /** A cell without that apostrophe. */
  public static String unguarded(String cell) {
    return cell.length() > 1
            && cell.charAt(0) == '\''
            && FORMULA_STARTS.indexOf(cell.charAt(1)) >= 0
        ? cell.substring(1)
        : cell;
  }
}
