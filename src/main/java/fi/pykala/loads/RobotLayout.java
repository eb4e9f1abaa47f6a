package fi.pykala.loads;

import fi.pykala.files.Row;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reactions from Robot Structural Analysis. */
final class RobotLayout implements LoadLayout {
  private static final Pattern ID = Pattern.compile("(\\d++)\\s*+/\\s*+(.+)");
  private final TableScan scan;
  private final Reactions reactions;

  private RobotLayout(TableScan scan, Reactions reactions) {
    this.scan = scan;
    this.reactions = reactions;
  }

  static @Nullable LoadLayout of(Row row, TableScan scan, Destinations destinations) {
    int[] columns = Reactions.columnsIn(row, 'f');
    if (!Units.loose(row.cell(0)).startsWith("node/case")
        || Arrays.stream(columns).allMatch(column -> column < 0)) {
      return null;
    }
    Reactions reactions = new Reactions(columns, -1, scan, destinations);
    reactions.unitsFrom(row, column -> Units.Heading.of(row.cell(column)).unit());
    return new RobotLayout(scan, reactions);
  }

  @Override
  public boolean read(Row row) {
    Matcher id = ID.matcher(row.cell(0));
    String load = id.matches() ? id.group(2).replaceAll("\\s+", " ") : "";
    if (load.isEmpty()) {
      scan.remark(row, "loads.sums");
    } else if (load.matches("(?i)\\d+ ?\\(C\\)( ?\\((CQC|SRSS)\\))?|ULS ?/ ?\\d+")) {
      boolean taken = reactions.deliver(row, load, id.group(1));
      if (taken && load.matches("(?i).*(CQC|SRSS).*")) {
        scan.remark(row, "loads.envelopeTaken");
      }
    } else {
      scan.remark(row, load.matches(".*[+<>-]") ? "loads.envelope" : "loads.unfactored");
    }
    return true;
  }
}
