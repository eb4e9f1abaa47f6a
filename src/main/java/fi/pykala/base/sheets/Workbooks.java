package fi.pykala.base.sheets;

import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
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
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Reads small workbooks whole, by what their cells hold and not by what they display. */
public final class Workbooks {
  private Workbooks() {}

  /** Every sheet of a workbook of rules. */
  public static List<Sheet> read(Source given) {
    Source source = Dialects.usual(given, Limit.UNPACKED_RULE_BYTES);
    Formulas formulas = new Formulas(source);
    try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(source.bytes()))) {
      List<Sheet> sheets = new ArrayList<>();
      book.forEach(
          sheet -> sheets.add(read(sheet, placeOf(source, sheet.getSheetName()), formulas)));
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
  static void checkUnpacked(Source source, Limit limit) {
    try (ZipFile zip = zip(source)) {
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

  static ZipFile zip(Source source) throws IOException {
    return ZipFile.builder()
        .setSeekableByteChannel(new SeekableInMemoryByteChannel(source.bytes()))
        .get();
  }

  private static Sheet read(
      org.apache.poi.ss.usermodel.Sheet sheet, Place place, Formulas formulas) {
    List<Row> rows = new ArrayList<>();
    Set<Integer> hidden = new HashSet<>();
    Map<Place, Text> flaws = new HashMap<>();
    List<CellRangeAddress> merges = sheet.getMergedRegions();
    for (org.apache.poi.ss.usermodel.Row row : sheet) {
      int number = row.getRowNum() + 1;
      List<CellRangeAddress> across =
          merges.stream().filter(merge -> merge.containsRow(row.getRowNum())).toList();
      int width =
          across.stream()
              .mapToInt(merge -> merge.getFirstColumn() + 1)
              .reduce(row.getLastCellNum(), Math::max);
      List<String> cells = new ArrayList<>();
      BitSet stored = new BitSet();
      for (int column = 0; column < width; column++) {
        Cell cell = shown(row, column, across);
        if (cell == null || cell.getCellType() == CellType.BLANK) {
          continue;
        }
        Place at = place.atCell(number, column + 1);
        Limit.COLUMNS.check(column + 1L, place.atLine(number));
        cells.addAll(Collections.nCopies(column - cells.size(), ""));
        if (cell.getCellType() == CellType.FORMULA && !isSettled(cell, formulas)) {
          flaws.put(at, Text.of("cell.uncalculated"));
          cells.add("=");
        } else {
          cells.add(text(cell, flaw -> flaws.put(at, flaw)));
          stored.set(column, typeOf(cell) == CellType.NUMERIC);
        }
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

  // A merged cell shows its first value in each of its rows, whatever the others still hold.
  private static @Nullable Cell shown(
      org.apache.poi.ss.usermodel.Row row, int column, List<CellRangeAddress> merges) {
    for (CellRangeAddress merge : merges) {
      if (merge.containsColumn(column)) {
        org.apache.poi.ss.usermodel.Row top = row.getSheet().getRow(merge.getFirstRow());
        return top == null || column > merge.getFirstColumn() ? null : top.getCell(column);
      }
    }
    return row.getCell(column);
  }

  /** Gives a formula a result that can be trusted, or says that there is none. */
  private static boolean isSettled(Cell cell, Formulas formulas) {
    String raw = ((XSSFCell) cell).getRawValue();
    Object stored = raw == null || (raw.isEmpty() && typeOf(cell) != CellType.STRING) ? null : raw;
    if (stored != null && typeOf(cell) == CellType.NUMERIC) {
      stored = cell.getNumericCellValue();
    }
    Formulas.Result result =
        formulas.of(
            cell.getSheet().getSheetName(), cell.getRowIndex(), cell.getColumnIndex(), stored);
    if (result instanceof Formulas.Calculated calculated
        && calculated.value() instanceof Double number) {
      cell.setCellValue(number);
    } else if (result instanceof Formulas.Calculated calculated) {
      cell.setCellValue(calculated.value().toString());
    }
    return !(result instanceof Formulas.Unknown);
  }

  private static CellType typeOf(Cell cell) {
    return cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType();
  }

  private static String text(Cell cell, Consumer<Text> flaw) {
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
