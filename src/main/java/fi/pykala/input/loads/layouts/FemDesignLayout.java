package fi.pykala.input.loads.layouts;

import static java.util.Objects.requireNonNullElse;

import fi.pykala.base.sheets.Row;
import fi.pykala.base.text.Refusal;
import fi.pykala.input.loads.rows.Combinations;
import fi.pykala.input.loads.rows.Destinations;
import fi.pykala.input.loads.rows.Heading;
import fi.pykala.input.loads.rows.Reactions;
import fi.pykala.input.loads.rows.Standing;
import fi.pykala.input.loads.rows.TableScan;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Point support reactions from FEM-Design. A table's title names its combination, or says that its
 * rows do.
 */
public final class FemDesignLayout implements LoadLayout {
  private static final Pattern TITLE =
      Pattern.compile(
          "(?i)[^,]*+, ++[^,]*+,? .*(?:load case:|load comb\\.?:|max\\.? of).*|max\\.? of load [^,]*+, .*");
  private static final Pattern POINT_REACTIONS =
      Pattern.compile("(?i)(?:^|, )point support[^,]*+, *+reactions");
  private static final Pattern ONE =
      Pattern.compile(
          "(?i).*?reactions, *+(?:(.*?) *- *)?load (?:comb\\.?|case): *+(.+?)(?: +- +selected objects?)? *");
  private static final Pattern EXTREMES = Pattern.compile("(?i).*max\\.? of .*");
  private static final Pattern DESIGN = Pattern.compile("(?i)\\b(ultimate|accidental|seismic)\\b");
  private static final Pattern SERVICE =
      Pattern.compile("(?i)\\b(quasi|frequent|characteristic|serviceability)\\b");

  private final Reactions reactions;
  private final String combination;
  private final Standing standing;
  private final int node;
  private final int id;
  private final int named;

  private FemDesignLayout(
      Row header,
      List<Heading> headings,
      String combination,
      Standing standing,
      TableScan scan,
      Destinations destinations) {
    this.combination = combination;
    this.standing = standing;
    node = Heading.find(headings, "node");
    id = Heading.find(headings, "id");
    named = combination.isEmpty() ? Heading.find(headings, "comb", "combination") : -1;
    reactions =
        new Reactions(
            "femDesign",
            header,
            Reactions.columnsIn(headings, 'f', "xyz"),
            new int[] {node, id, named},
            1,
            scan,
            destinations);
    scan.ledger().remark(header, "loads.ownAxes");
  }

  // In a file that was saved again with commas, the title is split over several cells.
  private static String titleOf(Row row) {
    return IntStream.range(0, row.width()).mapToObj(row::cell).collect(Collectors.joining(", "));
  }

  public static boolean isTitle(Row row) {
    return TITLE.matcher(titleOf(row)).matches() || titlesReactions(row);
  }

  public static boolean titlesReactions(Row row) {
    return POINT_REACTIONS.matcher(titleOf(row)).find();
  }

  /** Why the table under a title is skipped, as the key of a message; or empty if it is read. */
  public static String reasonToSkip(Row row) {
    String title = titleOf(row).replaceFirst("(?is)(load (comb\\.?|case):).*", "$1");
    if (!titlesReactions(row)) {
      return "loads.otherTable";
    }
    if (title.matches("(?i).*load case:")) {
      return "loads.unfactored";
    }
    return SERVICE.matcher(title).find() ? "loads.service" : "";
  }

  // A load case's table, or a service combination's, is read only if the user names it.
  private static boolean isAskedFor(Row title, Combinations combinations) {
    Matcher one = ONE.matcher(titleOf(title));
    if (!one.matches()) {
      return EXTREMES.matcher(titleOf(title)).matches() && combinations.areNamed();
    }
    boolean asked = combinations.asksFor(one.group(2).strip());
    if (!asked && combinations.areNamed()) {
      combinations.leaveOut(one.group(2).strip());
    }
    return asked;
  }

  /** The table whose header this is, unless its title gives a reason to skip it. */
  public static @Nullable LoadLayout of(
      Row above, Row row, List<Heading> headings, TableScan scan, Destinations destinations) {
    if (!titlesReactions(above)) {
      return null;
    }
    String reason = reasonToSkip(above);
    if (isLeftOut(above, reason, destinations)) {
      return null;
    }
    Standing standing =
        reason.isEmpty() ? Standing.DESIGN : new Standing(Standing.Use.SKIPPED, reason);
    Matcher one = ONE.matcher(titleOf(above));
    boolean isOne = one.matches();
    String state = isOne ? requireNonNullElse(one.group(1), "") : titleOf(above);
    boolean stated = !reason.isEmpty() || DESIGN.matcher(state).find();
    if (isOne ? !stated && !state.isEmpty() : !EXTREMES.matcher(state).matches()) {
      throw new Refusal(scan.place(above, 0), "loads.femTitle");
    }
    if (!isHeader(headings, isOne)) {
      if (!isOne && !reason.isEmpty()) {
        return null;
      }
      throw new Refusal(scan.place(row, 0), "loads.femHeader");
    }
    if (!stated) {
      scan.ledger().remark(above, "loads.noLimitState");
    }
    if (!isOne) {
      scan.ledger().remark(above, "loads.envelopeTaken");
    }
    return new FemDesignLayout(
        row, headings, isOne ? one.group(2).strip() : "", standing, scan, destinations);
  }

  private static boolean isLeftOut(Row title, String reason, Destinations destinations) {
    boolean mayBeAction = reason.equals(Standing.UNFACTORED.reason()) && destinations.hasActions();
    return !reason.isEmpty() && !mayBeAction && !isAskedFor(title, destinations.combinations());
  }

  private static boolean isHeader(List<Heading> headings, boolean ofOneCombination) {
    return Heading.find(headings, "fz") >= 0
        && Heading.find(headings, "node", "id") >= 0
        && (ofOneCombination || Heading.find(headings, "comb", "combination") >= 0);
  }

  @Override
  public boolean keeps(Row row) {
    return reactions.awaitsUnits() || TableScan.hasFigure(row) || reactions.isWanted(row.cell(id));
  }

  @Override
  public void read(Row row) {
    if (reactions.awaitsUnits()) {
      reactions.unitsFrom(row, row::cell);
      return;
    }
    String name = named < 0 ? combination : row.cell(named);
    // A table of extremes gives a combination once for each extreme that it makes.
    if ((reactions.isWanted(row.cell(node)) || reactions.isWanted(row.cell(id)))
        && reactions.repeats(row, name, row.cell(id) + "/" + row.cell(node))) {
      reactions.skip(row, "loads.same");
    } else {
      reactions.deliver(row, new Reactions.Label(name, "", standing), row.cell(node), row.cell(id));
    }
  }
}
