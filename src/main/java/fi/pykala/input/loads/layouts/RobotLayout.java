package fi.pykala.input.loads.layouts;

import fi.pykala.base.sheets.Row;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Refusal;
import fi.pykala.input.loads.rows.Destinations;
import fi.pykala.input.loads.rows.Extreme;
import fi.pykala.input.loads.rows.Heading;
import fi.pykala.input.loads.rows.Reactions;
import fi.pykala.input.loads.rows.Standing;
import fi.pykala.input.loads.rows.TableScan;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reactions from Robot Structural Analysis. */
public final class RobotLayout implements LoadLayout {
  private static final Pattern ID = Pattern.compile("(\\d++)\\s*+/\\s*+(.+)");
  private static final Pattern SUMS = Pattern.compile("(?i)(case|sum of|check val|precision)\\b.*");
  private static final Pattern COMBINATION =
      Pattern.compile("(?i)\\d+ ?\\(C\\).*|(ULS|ALS|ACC) ?/ ?\\d+");
  private static final Pattern CASE = Pattern.compile("\\d+( ?/ ?\\d+)?");

  /** The two ends of an envelope, such as ULS+ and ULS-. */
  private static final Pattern SIGNED = Pattern.compile("(.+)[+-]");

  private final TableScan scan;
  private final Reactions reactions;

  private RobotLayout(TableScan scan, Reactions reactions) {
    this.scan = scan;
    this.reactions = reactions;
  }

  public static @Nullable LoadLayout of(
      Row row, List<Heading> headings, TableScan scan, Destinations destinations) {
    int[] columns = Reactions.columnsIn(headings, 'f', "xyz");
    if (!Heading.loose(row.cell(0)).startsWith("node/case")
        || Arrays.stream(columns).allMatch(column -> column < 0)) {
      return null;
    }
    Reactions reactions =
        new Reactions("robot", row, columns, new int[] {0}, -1, scan, destinations);
    reactions.unitsFrom(row, column -> headings.get(column).unit());
    return new RobotLayout(scan, reactions);
  }

  @Override
  public boolean keeps(Row row) {
    return TableScan.hasFigure(row)
        || SUMS.matcher(row.cell(0)).matches()
        || ID.matcher(row.cell(0)).matches();
  }

  @Override
  public void read(Row row) {
    Matcher id = ID.matcher(row.cell(0));
    String load = id.matches() ? id.group(2).replaceAll("\\s+", " ") : "";
    Optional<Standing> standing = standing(load);
    if (SUMS.matcher(row.cell(0)).matches()) {
      scan.ledger().remark(row, "loads.sums");
    } else if (standing.isPresent()) {
      Matcher signed = SIGNED.matcher(load);
      Optional<Extreme> end =
          signed.matches()
              ? Optional.of(new Extreme(signed.group(1).strip(), load.endsWith("+")))
              : Optional.empty();
      if (reactions.deliver(row, new Reactions.Label(load, "", standing.get()), end, id.group(1))
          && load.matches("(?i).*(CQC|SRSS|[<>]).*")) {
        scan.ledger().remark(row, "loads.envelopeTaken");
      }
    } else if (!load.isEmpty() && !reactions.isWanted(id.group(1))) {
      reactions.skip(row, "loads.otherNode");
    } else {
      scan.ledger().count(false);
      throw new Refusal(scan.place(row, 0), "loads.robotId", Nearest.clip(row.cell(0)));
    }
  }

  private static Optional<Standing> standing(String load) {
    if (load.matches("(?i)SLS.*")) {
      return Optional.of(Standing.SERVICE);
    }
    if (load.matches("(?i)(ULS|ALS|ACC) ?[+-]")) {
      return Optional.of(Standing.DESIGN);
    }
    if (load.matches("(?i).*[+<>-]|\\d+ ?/? ?\\(?(CQC|SRSS)\\)?")) {
      return Optional.of(Standing.DOUBTFUL);
    }
    if (COMBINATION.matcher(load).matches()) {
      return Optional.of(Standing.DESIGN);
    }
    return CASE.matcher(load).matches() ? Optional.of(Standing.UNFACTORED) : Optional.empty();
  }
}
