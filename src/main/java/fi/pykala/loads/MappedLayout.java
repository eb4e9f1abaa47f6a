package fi.pykala.loads;

import fi.pykala.numbers.Units;
import fi.pykala.sheets.Row;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Any program's reactions, in the columns that a case file names. */
final class MappedLayout implements LoadLayout {
  private final ColumnMap map;
  private final TableScan scan;
  private final Reactions reactions;
  private final int[] forces;
  private final int node;
  private final int combination;
  private boolean started;

  MappedLayout(ColumnMap map, Row header, TableScan scan, Destinations destinations) {
    this.map = map;
    this.scan = scan;
    forces = map.forces(header);
    node = map.column("node", header);
    combination = map.column("combination", header);
    reactions =
        new Reactions(
            "mapped",
            header,
            forces,
            new int[] {node, combination},
            map.sign(),
            scan,
            destinations);
    reactions.unitsFrom(
        header, column -> map.unit(Arrays.stream(forces).boxed().toList().indexOf(column)));
    agree(header, column -> Heading.of(header.cell(column)).unit());
  }

  // Where the table states a unit too, one of the two is wrong if they differ.
  private void agree(Row row, IntFunction<String> stated) {
    for (int i = 0; i < forces.length; i++) {
      String unit = forces[i] < 0 ? "" : stated.apply(forces[i]);
      if (Units.isKnown(unit)
          && Units.power(unit, Reactions.unitOf(i), scan.place(row, forces[i])) != map.power(i)) {
        scan.problems().add(scan.place(row, forces[i]), "columns.unit", unit, map.unit(i));
      }
    }
  }

  private boolean isUnits(Row row) {
    return !started
        && Arrays.stream(forces).allMatch(column -> column < 0 || Units.isKnown(row.cell(column)));
  }

  @Override
  public boolean keeps(Row row) {
    return isUnits(row) || TableScan.hasFigure(row) || reactions.isWanted(row.cell(node));
  }

  @Override
  public void read(Row row) {
    boolean isUnits = isUnits(row);
    started = true;
    if (isUnits) {
      agree(row, row::cell);
    } else {
      reactions.deliverNamed(row, row.cell(combination), row.cell(node));
    }
  }
}
