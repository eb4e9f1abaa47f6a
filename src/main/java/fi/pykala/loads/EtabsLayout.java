package fi.pykala.loads;

import fi.pykala.files.Row;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joint reactions from ETABS. */
final class EtabsLayout implements LoadLayout {
  private final TableScan scan;
  private final Reactions reactions;
  private final int node;
  private final int combination;
  private final int type;
  private final int step;
  private final int stepNumber;
  private boolean hasUnits;

  private EtabsLayout(Row header, TableScan scan, Reactions reactions) {
    this.scan = scan;
    this.reactions = reactions;
    node = Reactions.find(header, "uniquename");
    combination = Reactions.find(header, "outputcase");
    type = Reactions.find(header, "casetype");
    step = Reactions.find(header, "steptype");
    stepNumber = Reactions.find(header, "stepnumber");
  }

  static @Nullable LoadLayout of(Row above, Row row, TableScan scan, Destinations destinations) {
    int[] columns = Reactions.columnsIn(row, 'f');
    boolean otherTable =
        above.cell(0).startsWith("TABLE:") && !above.cell(0).matches("(?i).*joint reactions.*");
    if (otherTable
        || columns[2] < 0
        || Stream.of("uniquename", "outputcase", "casetype")
            .anyMatch(key -> Reactions.find(row, key) < 0)) {
      return null;
    }
    return new EtabsLayout(row, scan, new Reactions(columns, -1, scan, destinations));
  }

  @Override
  public boolean read(Row row) {
    if (!hasUnits) {
      hasUnits = true;
      reactions.unitsFrom(row, row::cell);
    } else if (!row.cell(type).equalsIgnoreCase("combination")) {
      scan.remark(row, "loads.unfactored");
    } else if (reactions.deliver(
            row,
            String.join(" ", row.cell(combination), row.cell(step), row.cell(stepNumber)).strip(),
            row.cell(node))
        && row.cell(step).matches("(?i)max|min")) {
      scan.remark(row, "loads.envelopeTaken");
    }
    return true;
  }
}
