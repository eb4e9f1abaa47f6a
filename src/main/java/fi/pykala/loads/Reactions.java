package fi.pykala.loads;

import fi.pykala.cases.FieldReader;
import fi.pykala.files.Decimals;
import fi.pykala.files.Row;
import fi.pykala.text.Refusal;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The six columns of forces and moments in a program's table, and their way to the details. */
final class Reactions {
  private static final int COUNT = 6;
  private final TableScan scan;
  private final Destinations destinations;
  private final int[] columns;
  private final double[] factors = new double[COUNT];
  private final int sign;

  /**
   * Reactions in these columns; the sign is 1 when the values act on the support and -1 when they
   * act on the structure.
   */
  Reactions(int[] columns, int sign, TableScan scan, Destinations destinations) {
    this.columns = columns;
    this.sign = sign;
    this.scan = scan;
    this.destinations = destinations;
    scan.numbersAreIn(Arrays.stream(columns).filter(column -> column >= 0).toArray());
  }

  /**
   * The columns of a header's forces, whose names start with the letter, and of its moments; -1 for
   * one that it lacks.
   */
  static int[] columnsIn(Row header, char force) {
    return IntStream.range(0, COUNT)
        .map(i -> find(header, (i < 3 ? force : 'm') + "xyz".substring(i % 3, i % 3 + 1)))
        .toArray();
  }

  /** The column of a heading, given without case, spaces or unit, or -1. */
  static int find(Row header, String key) {
    return IntStream.range(0, header.width())
        .filter(i -> Units.Heading.of(header.cell(i)).key().equals(key))
        .findFirst()
        .orElse(-1);
  }

  /** Takes each column's unit from a row. A unit is never guessed. */
  void unitsFrom(Row row, IntFunction<String> unitOfColumn) {
    for (int i = 0; i < COUNT; i++) {
      if (columns[i] < 0) {
        scan.remark(row, "loads.noColumn");
        continue;
      }
      String unit = unitOfColumn.apply(columns[i]);
      if (unit.isEmpty() || Decimals.isNumber(unit)) {
        throw new Refusal(scan.place(row, columns[i]), "loads.noUnit");
      }
      factors[i] = Units.factor(unit, i < 3 ? "kN" : "kNm", scan.place(row, columns[i]));
    }
  }

  /**
   * Gives a row to every detail at its node, which may go by several names. Says whether any took
   * it.
   */
  boolean deliver(Row row, String combination, String... names) {
    boolean taken = false;
    for (String node : new LinkedHashSet<>(List.of(names))) {
      for (Support support : destinations.at(node)) {
        destinations.add(
            support.detail(),
            node + "/" + combination,
            support.inputs(values(row)),
            scan.grid().place(),
            row.number());
        taken = true;
      }
    }
    if (!taken) {
      scan.remark(row, "loads.otherNode");
    }
    return taken;
  }

  private double[] values(Row row) {
    return IntStream.range(0, COUNT)
        .mapToDouble(
            i -> {
              if (columns[i] < 0) {
                return Double.NaN;
              }
              double value = sign * Units.convert(scan.number(row, columns[i]), factors[i]);
              if (factors[i] == 0 || Math.abs(value) > FieldReader.LARGEST) {
                throw new Refusal(
                    scan.place(row, columns[i]),
                    factors[i] == 0 ? "loads.noUnit" : "number.invalid",
                    row.cell(columns[i]));
              }
              return value;
            })
        .toArray();
  }
}
