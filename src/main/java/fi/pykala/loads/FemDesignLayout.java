package fi.pykala.loads;

import fi.pykala.files.Decimals;
import fi.pykala.files.Row;
import fi.pykala.text.Refusal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Point support reactions from FEM-Design: one table for each combination, one after another. */
final class FemDesignLayout implements LoadLayout {
  private static final Pattern TITLE =
      Pattern.compile("(?i)[^,]*+, ++[^,]*+,? .*(?:load case|load comb|max\\.? of).*");
  private static final Pattern DESIGN =
      Pattern.compile(
          "(?i)point support[^,]*+, *+reactions, *+(?:ultimate|accidental|seismic) *+- *+load comb\\.?: *+(.+)");
  private final TableScan scan;
  private final Destinations destinations;
  private String combination = "";
  private @Nullable Reactions reactions;
  private boolean hasUnits;
  private int node;

  private FemDesignLayout(TableScan scan, Destinations destinations) {
    this.scan = scan;
    this.destinations = destinations;
  }

  static @Nullable LoadLayout of(Row row, TableScan scan, Destinations destinations) {
    if (!titleOf(row).matches("(?i)[^,]* support[^,]*, *reactions.*")) {
      return null;
    }
    LoadLayout layout = new FemDesignLayout(scan, destinations);
    layout.read(row);
    return layout;
  }

  // In a file that was saved again with commas, the title is split over several cells.
  private static String titleOf(Row row) {
    return IntStream.range(0, row.width()).mapToObj(row::cell).collect(Collectors.joining(", "));
  }

  @Override
  public boolean read(Row row) {
    boolean words = IntStream.range(1, row.width()).noneMatch(i -> Decimals.isNumber(row.cell(i)));
    if (words && TITLE.matcher(titleOf(row)).matches()) {
      Matcher design = DESIGN.matcher(titleOf(row));
      combination = design.matches() ? design.group(1).strip() : "";
      reactions = null;
      hasUnits = false;
      if (design.matches()) {
        scan.remark(row, "loads.ownAxes");
      }
    } else if (combination.isEmpty()) {
      scan.remark(row, "loads.notUltimate");
    } else if (reactions == null) {
      int[] columns = Reactions.columnsIn(row, 'f');
      if (columns[2] < 0) {
        throw new Refusal(scan.place(row, 0), "loads.femHeader");
      }
      node = Reactions.find(row, "node");
      reactions = new Reactions(columns, 1, scan, destinations);
    } else if (!hasUnits) {
      hasUnits = true;
      reactions.unitsFrom(row, row::cell);
    } else {
      reactions.deliver(row, combination, row.cell(node), row.cell(0));
    }
    return true;
  }
}
