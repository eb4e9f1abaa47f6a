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
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The table Joint Reactions, as ETABS and SAP2000 write it. */
public final class JointReactionsLayout implements LoadLayout {
  private static final String COMBINATION = "combination";

  /** The types of plain load cases and of modes. Any other may hold factored loads. */
  private static final Pattern PLAIN =
      Pattern.compile("(lin(ear)?)?(static|buckling|mod(al|e)?(eigen|ritz)?)");

  private final TableScan scan;
  private final Reactions reactions;
  private final int node;
  private final int combination;
  private final int type;
  private final int step;
  private final int stepNumber;

  private JointReactionsLayout(
      Row header,
      List<Heading> headings,
      boolean isSap,
      TableScan scan,
      Destinations destinations) {
    this.scan = scan;
    node = Heading.find(headings, isSap ? "joint" : "uniquename");
    combination = Heading.find(headings, "outputcase", "loadcase/combo");
    type = Heading.find(headings, "casetype");
    step = Heading.find(headings, "steptype");
    stepNumber = Heading.find(headings, "stepnumber", "stepnum");
    reactions =
        new Reactions(
            isSap ? "sap2000" : "etabs",
            header,
            Reactions.columnsIn(headings, 'f', isSap ? "123" : "xyz"),
            new int[] {node, combination, type, step, stepNumber},
            -1,
            scan,
            destinations);
    if (isSap) {
      scan.ledger().remark(header, "loads.ownAxes");
    }
  }

  /** Whether a row is the title of one of these programs' other tables. */
  public static boolean titlesAnother(Row row) {
    return row.cell(0).startsWith("TABLE:") && !row.cell(0).matches("(?i).*joint reactions.*");
  }

  public static @Nullable LoadLayout of(
      Row above, Row row, List<Heading> headings, TableScan scan, Destinations destinations) {
    Predicate<String> has = key -> Heading.find(headings, key) >= 0;
    boolean typed = has.test("outputcase") && has.test("casetype");
    boolean isSap = typed && has.test("joint") && has.test("f3");
    boolean isEtabs =
        (typed || has.test("loadcase/combo")) && has.test("uniquename") && has.test("fz");
    return titlesAnother(above) || !(isSap || isEtabs)
        ? null
        : new JointReactionsLayout(row, headings, isSap, scan, destinations);
  }

  @Override
  public boolean keeps(Row row) {
    return reactions.awaitsUnits()
        || TableScan.hasFigure(row)
        || reactions.isWanted(row.cell(node));
  }

  @Override
  public void read(Row row) {
    String kind = row.cell(type).toLowerCase(Locale.ROOT);
    if (reactions.awaitsUnits()) {
      reactions.unitsFrom(row, row::cell);
    } else if (type < 0) {
      if (reactions.deliver(
              row,
              new Reactions.Label(row.cell(combination), stepOf(row), Standing.UNTYPED),
              row.cell(node))
          && reactions.takesAllAt(row.cell(node))) {
        scan.ledger().remark(row, "loads.untyped");
      }
    } else if (kind.equals(COMBINATION)) {
      deliver(row, Standing.DESIGN);
    } else if (kind.matches("\\p{L}.*") && Nearest.distance(Nearest.clip(kind), COMBINATION) > 2) {
      deliver(
          row,
          PLAIN.matcher(Heading.loose(kind)).matches() ? Standing.UNFACTORED : Standing.DOUBTFUL);
    } else {
      scan.ledger().count(false);
      throw new Refusal(scan.place(row, type), "loads.caseType", Nearest.clip(row.cell(type)));
    }
  }

  private String stepOf(Row row) {
    String end = row.cell(step);
    return Extreme.marked("", end).isPresent() ? end : (end + " " + row.cell(stepNumber)).strip();
  }

  private void deliver(Row row, Standing standing) {
    if (reactions.deliver(
            row, new Reactions.Label(row.cell(combination), stepOf(row), standing), row.cell(node))
        && Extreme.marked("", row.cell(step)).isEmpty()
        && row.cell(step).matches("(?i)(max|min).*")) {
      scan.ledger().remark(row, "loads.envelopeTaken");
    }
  }
}
