package fi.pykala.input.loads.rows;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.numbers.Units;
import fi.pykala.base.sheets.Grid;
import fi.pykala.base.sheets.Row;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One file or sheet while it is read: its numbers, its problems and its ledger. */
public final class TableScan {
  private final Grid grid;
  private final boolean isRecord;
  private final Problems problems;
  private final Decimals decimals;
  private final Ledger ledger;
  private final BitSet observed = new BitSet();
  private int[] numberColumns = new int[0];
  private boolean isObserved;

  public TableScan(Grid grid, boolean isRecord, Problems problems) {
    this.isRecord = isRecord;
    this.grid = grid;
    this.problems = problems;
    ledger = new Ledger(grid.place());
    // Semicolons come from a country of decimal commas, where 1.200 may be thousands.
    decimals = new Decimals(grid.separator() != ';');
  }

  /** Whether a cell is a number, with a unit or without. */
  public static boolean isFigure(String cell) {
    return !cell.isEmpty()
        && !Character.isLetter(cell.charAt(0))
        && (!Double.isNaN(Decimals.plain(cell))
            || Decimals.isNumber(Units.Quantity.of(cell).number()));
  }

  public static boolean hasFigure(Row row) {
    return IntStream.range(0, row.width()).anyMatch(i -> isFigure(row.cell(i)));
  }

  public Grid grid() {
    return grid;
  }

  /** Whether its rows are a report's load cases, to which nothing may be added. */
  public boolean isRecord() {
    return isRecord;
  }

  public Problems problems() {
    return problems;
  }

  public Ledger ledger() {
    return ledger;
  }

  public Place place(Row row, int column) {
    return grid.place().atCell(row.number(), column + 1);
  }

  /**
   * Says which columns of the open table hold numbers; only they can show the file's decimal mark.
   */
  public void numbersAreIn(int[] columns) {
    numberColumns = columns;
    isObserved = Arrays.stream(columns).allMatch(observed::get);
  }

  /** Whether a row has a number in one of those columns. */
  public boolean hasNumbers(Row row) {
    for (int column : numberColumns) {
      if (isFigure(row.cell(column))) {
        return true;
      }
    }
    return false;
  }

  /**
   * A cell's number in the wanted unit, or a refusal that names the cell. The power of ten is that
   * of the column's unit, which one typed in the cell replaces.
   */
  public double number(Row row, int column, String wanted, int power) {
    String cell = row.cell(column);
    double plain = Decimals.plain(cell);
    if (!Double.isNaN(plain)) {
      return Units.convert(plain, power);
    }
    if (grid.separator() == 0 && cell.startsWith("=")) {
      throw new Refusal(place(row, column), "cell.uncalculated");
    }
    Units.Quantity typed = Units.Quantity.of(cell);
    if (!Units.isKnown(typed.unit())) {
      return Units.convert(number(row, column, cell), power);
    }
    return Units.convert(
        number(row, column, typed.number()), Units.power(typed.unit(), wanted, place(row, column)));
  }

  private double number(Row row, int column, String text) {
    double value =
        row.stored().get(column)
            ? Decimals.withPoint(text)
            : isObserved || grid.separator() == ','
                ? decimals.known(text)
                : Decimals.unambiguous(text);
    if (!Double.isNaN(value)) {
      return value;
    }
    if (!isObserved && Decimals.isNumber(text)) {
      isObserved = true;
      Arrays.stream(numberColumns).forEach(observed::set);
      grid.rows()
          .accept(
              other -> {
                for (int i : numberColumns) {
                  if (!other.stored().get(i)) {
                    decimals.observe(other.cell(i));
                  }
                }
                return true;
              });
    }
    return decimals.read(text, place(row, column));
  }

  public List<Text> notices() {
    return Stream.concat(ledger.notices().stream(), decimals.notices().stream()).toList();
  }
}
