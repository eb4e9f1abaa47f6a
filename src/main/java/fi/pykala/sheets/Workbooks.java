package fi.pykala.sheets;

import fi.pykala.files.Limit;
import fi.pykala.files.Source;
import fi.pykala.text.Numbers;
import fi.pykala.text.Place;
import fi.pykala.text.Refusal;
import fi.pykala.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Reads small workbooks whole, by what their cells hold and not by what they display. */
public final class Workbooks {
  private Workbooks() {}

  /** Every sheet of a workbook of rules. */
  public static List<Sheet> read(Source source) {
    checkUnpacked(source, Limit.UNPACKED_RULE_BYTES);
    try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(source.bytes()))) {
      List<Sheet> sheets = new ArrayList<>();
      book.forEach(sheet -> sheets.add(read(sheet, placeOf(source, sheet.getSheetName()))));
      return sheets;
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      throw damaged(source);
    }
  }

  /** The place of a sheet. */
  public static Place placeOf(Source source, String sheet) {
    return Place.of(source.name() + " [" + sheet + "]");
  }

  /** The refusal for a file that is no readable workbook. */
  public static Refusal damaged(Source source) {
    return new Refusal(source.place(), "workbook.damaged");
  }

  /** Refuses a workbook that unpacks to more than the limit, whatever sizes it declares. */
  public static void checkUnpacked(Source source, Limit limit) {
    try (var zip =
        org.apache.commons.compress.archivers.zip.ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(source.bytes()))
            .get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      limit.check(entries.stream().mapToLong(ZipArchiveEntry::getSize).sum(), source.place());
      long total = 0;
      byte[] buffer = new byte[1 << 16];
      for (ZipArchiveEntry entry : entries) {
        long before = total;
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            total += count;
            limit.check(total, source.place());
            // Sheets are streamed, but the rest, the shared strings above all, is held in memory.
            Limit.WORKBOOK_TEXT_BYTES.check(
                entry.getName().contains("worksheets/") ? 0 : total - before, source.place());
          }
        }
      }
    } catch (IOException e) {
      throw damaged(source);
    }
  }

  private static Sheet read(org.apache.poi.ss.usermodel.Sheet sheet, Place place) {
    List<Row> rows = new ArrayList<>();
    Set<Integer> hidden = new HashSet<>();
    Map<Place, Text> flaws = new HashMap<>();
    for (org.apache.poi.ss.usermodel.Row row : sheet) {
      int number = row.getRowNum() + 1;
      List<String> cells = new ArrayList<>();
      BitSet stored = new BitSet();
      for (Cell cell : row) {
        if (cell.getCellType() == CellType.BLANK) {
          continue;
        }
        int column = cell.getColumnIndex();
        Limit.COLUMNS.check(column + 1L, place.atLine(number));
        cells.addAll(Collections.nCopies(column - cells.size(), ""));
        cells.add(text(cell, flaw -> flaws.put(place.atCell(number, column + 1), flaw)));
        stored.set(column, typeOf(cell) == CellType.NUMERIC);
      }
      if (!cells.isEmpty()) {
        rows.add(new Row(number, cells, stored));
      }
      Limit.TABLE_ROWS.check(rows.size(), place);
      if (row.getZeroHeight()) {
        hidden.add(number);
      }
    }
    return new Sheet(place, sheet.getSheetName(), rows, hidden, flaws);
  }

  private static CellType typeOf(Cell cell) {
    return cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType();
  }

  private static String text(Cell cell, Consumer<Text> flaw) {
    if (cell.getCellType() == CellType.FORMULA
        && cell instanceof org.apache.poi.xssf.usermodel.XSSFCell formula
        && (formula.getRawValue() == null
            || (formula.getRawValue().isEmpty() && typeOf(cell) != CellType.STRING))) {
      flaw.accept(Text.of("cell.uncalculated"));
      return "=";
    }
    return switch (typeOf(cell)) {
      case NUMERIC -> {
        if (DateUtil.isCellDateFormatted(cell)) {
          flaw.accept(Text.of("cell.date"));
        } else if (String.valueOf(cell.getCellStyle().getDataFormatString()).contains("%")) {
          flaw.accept(Text.of("cell.percent"));
        }
        yield Numbers.exact(cell.getNumericCellValue());
      }
      case ERROR -> {
        String error = FormulaError.forInt(cell.getErrorCellValue()).getString();
        flaw.accept(Text.of("cell.error", error));
        yield error;
      }
      case BOOLEAN -> Boolean.toString(cell.getBooleanCellValue());
      default -> cell.getStringCellValue();
    };
  }
}
