package fi.pykala.input.loads.layouts;

import fi.pykala.base.numbers.Units;
import fi.pykala.base.sheets.Row;
import fi.pykala.input.loads.rows.ColumnMap;
import fi.pykala.input.loads.rows.Destinations;
import fi.pykala.input.loads.rows.Heading;
import fi.pykala.input.loads.rows.Reactions;
import fi.pykala.input.loads.rows.Standing;
import fi.pykala.input.loads.rows.TableScan;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** Any program's reactions, in the columns that a case file names. */
public final class MappedLayout implements LoadLayout {
  private static final Pattern SUMS =
      Pattern.compile("(?isu)(sums?|summation|totals?|summa|yhteensä)(?!\\p{L}).*");

  private final ColumnMap map;
  private final TableScan scan;
  private final Reactions reactions;
  private final int[] forces;
  private final int node;
  private final int combination;
  private boolean started;
  private boolean inSums;

  public MappedLayout(ColumnMap map, Row header, TableScan scan, Destinations destinations) {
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

  private boolean startsSums(Row row) {
    return !reactions.isWanted(row.cell(node))
        && (SUMS.matcher(row.cell(node)).matches()
            || (row.cell(node).isEmpty() && SUMS.matcher(row.cell(0)).matches()));
  }

  private boolean isUnits(Row row) {
    return !started
        && Arrays.stream(forces).allMatch(column -> column < 0 || Units.isKnown(row.cell(column)));
  }

  @Override
  public boolean isInSums(Row row) {
    return inSums && row.cell(node).isEmpty() && !map.fits(row);
  }

  @Override
  public boolean keeps(Row row) {
    return isInSums(row)
        || startsSums(row)
        || isUnits(row)
        || TableScan.hasFigure(row)
        || reactions.isWanted(row.cell(node));
  }

  @Override
  public void read(Row row) {
    boolean isUnits = isUnits(row);
    started = true;
    // A row that names a node is a reaction, wherever it stands.
    inSums = startsSums(row) || isInSums(row);
    if (inSums) {
      scan.ledger().remark(row, "loads.sums");
    } else if (isUnits) {
      agree(row, row::cell);
    } else {
      reactions.deliver(
          row, new Reactions.Label(row.cell(combination), "", Standing.UNTYPED), row.cell(node));
    }
  }
}
