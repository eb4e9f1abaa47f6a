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
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Support forces from RFEM 6. The file's or the sheet's name holds the case. */
public final class RfemLayout implements LoadLayout {
  private static final Pattern CASE = Pattern.compile("(?i)(?<![a-z])(CO|LC|RC|DS)\\s?(\\d++)");
  private static final int EXTREME_ROWS = 3;
  private final TableScan scan;
  private final Reactions reactions;
  private final String name;
  private final String type;
  private final boolean besideCombinations;
  private final int labelColumn;
  private final Map<String, Integer> labelsSeen = new HashMap<>();
  private String node = "";
  private int extremesLeft;
  private boolean inTotals;

  private RfemLayout(
      TableScan scan, Reactions reactions, int labelColumn, boolean besideCombinations) {
    this.scan = scan;
    this.reactions = reactions;
    this.labelColumn = labelColumn;
    this.besideCombinations = besideCombinations;
    Matcher named = CASE.matcher(scan.grid().name());
    type = named.find() ? named.group(1).toUpperCase(Locale.ROOT) : "";
    name = type.isEmpty() ? scan.grid().name().replaceFirst("\\.\\w+$", "") : type + named.group(2);
  }

  public static @Nullable LoadLayout of(
      Row above,
      Row row,
      List<Heading> headings,
      TableScan scan,
      Destinations destinations,
      boolean besideCombinations) {
    int[] columns = Reactions.columnsIn(headings, 'p', "xyz");
    if (!Heading.loose(above.cell(0)).startsWith("node")
        || Arrays.stream(columns, 0, 3).allMatch(column -> column < 0)) {
      return null;
    }
    int label = Arrays.stream(columns).filter(column -> column >= 0).min().orElseThrow() - 1;
    Reactions reactions =
        new Reactions("rfem", row, columns, new int[] {0, label}, 1, scan, destinations);
    if (label > 1 && columns[0] < 0) {
      throw new Refusal(scan.place(row, label), "loads.strayForce", Nearest.clip(row.cell(label)));
    }
    // A merged heading stands over its first column only.
    reactions.unitsFrom(
        above,
        column ->
            Stream.concat(
                    Stream.of(row.cell(column)),
                    IntStream.rangeClosed(0, column)
                        .mapToObj(i -> above.cell(column - i))
                        .filter(cell -> !cell.isEmpty())
                        .limit(1))
                .map(cell -> Heading.of(cell).unit())
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse(""));
    return new RfemLayout(scan, reactions, label, besideCombinations);
  }

  /** Whether a sheet's name says that it holds a load combination's support forces. */
  public static boolean isCombination(String sheet) {
    return sheet.matches("(?i)CO\\s?\\d+.*nodes.*support.*");
  }

  /** Whether a sheet's name says that it holds some other results of this program. */
  public static boolean namesAnother(String sheet) {
    return sheet.contains(" | ") && !sheet.matches("(?i).*nodes.*support.*");
  }

  @Override
  public boolean keeps(Row row) {
    return inTotals
        || TableScan.hasFigure(row)
        || startOf(row).matches("(?s).*(total max|sum of|extremes).*");
  }

  // Its merged cells are labels, which the rows below inherit anyway.
  @Override
  public boolean fillsMerges() {
    return false;
  }

  private static String startOf(Row row) {
    return (row.cell(0) + row.cell(1)).toLowerCase(Locale.ROOT);
  }

  @Override
  public void read(Row row) {
    String start = startOf(row);
    inTotals |= start.contains("total max") || start.contains("sum of");
    if (inTotals) {
      scan.ledger().remark(row, "loads.totals");
      return;
    }
    String label = labelColumn > 0 ? row.cell(labelColumn) : "";
    extremesLeft = start.contains("extremes") ? EXTREME_ROWS : label.isEmpty() ? extremesLeft : 0;
    if (extremesLeft > 0) {
      extremesLeft--;
      scan.ledger().remark(row, "loads.extremes");
      return;
    }
    if (row.cell(0).isEmpty() && label.isEmpty()) {
      // Only the rows of a node's envelope may leave its number to the first of them.
      node = "";
    }
    node = row.cell(0).isEmpty() ? node : row.cell(0);
    take(row, label);
  }

  // A label marks the rows of an envelope, which even a load case has if it is a spectral one.
  private Standing standing(String label) {
    if (type.equals("LC") && label.isEmpty()) {
      return Standing.UNFACTORED;
    }
    if (besideCombinations && !type.equals("CO")) {
      return Standing.DOUBTFUL;
    }
    return type.isEmpty() ? Standing.UNTYPED : Standing.DESIGN;
  }

  private void take(Row row, String label) {
    int seen = label.isEmpty() ? 0 : labelsSeen.merge(node + " " + label, 1, Integer::sum);
    String step = label;
    if (seen > 0 && Extreme.marked(name, label).isEmpty()) {
      step = (seen == 1 ? "max " : seen == 2 ? "min " : seen + " ") + label;
    }
    boolean taken = reactions.deliver(row, new Reactions.Label(name, step, standing(label)), node);
    if (taken && seen > 0) {
      scan.ledger().remark(row, "loads.envelopeTaken");
    } else if (taken && !type.equals("CO") && reactions.takesAllAt(node)) {
      scan.ledger().remark(row, "loads.unnamedCase");
    }
  }
}
