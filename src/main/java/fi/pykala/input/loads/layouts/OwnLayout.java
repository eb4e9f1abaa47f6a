package fi.pykala.input.loads.layouts;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.numbers.Units;
import fi.pykala.base.sheets.Row;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.input.Action;
import fi.pykala.input.Characteristic;
import fi.pykala.input.DetailCase;
import fi.pykala.input.FieldReader;
import fi.pykala.input.loads.rows.Destinations;
import fi.pykala.input.loads.rows.Extreme;
import fi.pykala.input.loads.rows.Heading;
import fi.pykala.input.loads.rows.Standing;
import fi.pykala.input.loads.rows.TableScan;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.model.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Our own layout: the columns detail and load, and the load keys of the kind. */
public final class OwnLayout implements LoadLayout {
  private static final String[] DETAIL = {"detail", "detalji"};
  private static final String[] LOAD = {"load", "loadcase", "kuormitus", "kuormitustapaus"};
  private static final String[] ACTION = {"action", "kuorma"};
  private static final Set<String> NOTES = Set.of("note", "comment");
  private static final Pattern WITH_FORCE = Pattern.compile("(?s).*\\d\\h?[kM]Nm?\\b.*");

  private static final int KEPT_NAMES = 10_000;

  /** A row's id, the names that choose it, and the end of an envelope that it may be. */
  private record Name(String id, List<String> answersTo, @Nullable Extreme end) {}

  private final TableScan scan;
  private final Destinations destinations;
  private final Row header;
  private final List<Heading> headings;
  private final int detailColumn;
  private final int loadColumn;

  /** Whether the rows are characteristic loads, and the column that names them is of actions. */
  private final boolean ofActions;

  private final Map<RuleSet, OwnColumns> columns = new HashMap<>();
  private final Map<String, Name> names = new HashMap<>();
  private final BitSet unknown = new BitSet();
  private final BitSet notes = new BitSet();
  private final BitSet named = new BitSet();
  private final BitSet refused = new BitSet();
  private @Nullable Row units;
  private boolean started;

  private OwnLayout(Row header, TableScan scan, Destinations destinations) {
    this.header = header;
    this.scan = scan;
    this.destinations = destinations;
    headings = Heading.in(header);
    detailColumn = Heading.find(headings, DETAIL);
    loadColumn = loadColumnIn(headings);
    ofActions = Heading.find(headings, ACTION) == loadColumn;
    if (!ofActions && Heading.find(headings, ACTION) >= 0 && destinations.hasActions()) {
      scan.problems()
          .add(scan.place(header, Heading.find(headings, ACTION)), "actions.bothColumns");
    }
    scan.ledger().open(header, "own");
    IntStream.range(0, headings.size())
        .filter(i -> NOTES.contains(headings.get(i).key()))
        .forEach(notes::set);
    List<String> keys = destinations.loadKeys();
    IntStream.range(0, headings.size())
        .filter(
            i ->
                i != detailColumn
                    && i != loadColumn
                    && !notes.get(i)
                    && headings.get(i).among(keys) < 0)
        .forEach(unknown::set);
    scan.numbersAreIn(
        IntStream.range(0, headings.size())
            .filter(i -> i != detailColumn && i != loadColumn && !notes.get(i))
            .toArray());
    for (int i = 0; i < headings.size(); i++) {
      int first = Heading.find(headings, headings.get(i).key());
      if (first < i && (first == detailColumn || first == loadColumn)) {
        scan.problems().add(scan.place(header, i), "loads.repeatedColumn", headings.get(i).name());
      }
    }
  }

  public static @Nullable LoadLayout of(
      Row row, List<Heading> headings, TableScan scan, Destinations destinations) {
    return (Heading.find(headings, DETAIL) < 0 && destinations.fallback().isEmpty())
            || loadColumnIn(headings) < 0
        ? null
        : new OwnLayout(rejoined(row, scan), scan, destinations);
  }

  // A comma-separated file splits the heading V_Ed,L in two unless it is quoted.
  private static Row rejoined(Row row, TableScan scan) {
    List<String> cells = new ArrayList<>();
    for (String cell : row.cells()) {
      int last = cells.size() - 1;
      if (scan.grid().separator() == ','
          && last >= 0
          && cells.get(last).strip().matches("[VM]_?Ed")
          && cell.strip().matches("[LB]\\b.*")) {
        cells.set(last, cells.get(last) + "," + cell);
      } else {
        cells.add(cell);
      }
    }
    return Row.of(row.number(), cells);
  }

  /** Whether a header is not ours, but would be with a slip mended or a column added. */
  public static boolean isNear(List<Heading> headings, List<String> loadKeys) {
    boolean detail = hasNear(headings, DETAIL);
    boolean keys = headings.stream().anyMatch(heading -> heading.among(loadKeys) >= 0);
    return detail
        && (keys || (hasNear(headings, LOAD) && headings.stream().anyMatch(Heading::isForce)));
  }

  private static boolean hasNear(List<Heading> headings, String[] names) {
    return headings.stream()
        .anyMatch(
            heading ->
                Stream.of(names)
                    .anyMatch(
                        name ->
                            Nearest.distance(Nearest.clip(heading.key()), name)
                                <= name.length() / 3));
  }

  private static int loadColumnIn(List<Heading> headings) {
    int load = Heading.find(headings, LOAD);
    load = load < 0 ? Heading.find(headings, "id") : load;
    return load < 0 ? Heading.find(headings, ACTION) : load;
  }

  /** All but a title, which is one cell that names no detail. */
  @Override
  public boolean keeps(Row row) {
    return IntStream.range(0, row.width()).filter(i -> !row.cell(i).isEmpty()).count() > 1
        || detailColumn < 0
        || destinations.isDetail(row.cell(detailColumn))
        || (!started && Units.isKnown(row.cell(row.width() - 1)));
  }

  @Override
  public void read(Row row) {
    boolean first = !started;
    started = true;
    if (first && isUnits(row)) {
      units = row;
      return;
    }
    boolean taken = false;
    try {
      taken = take(row);
    } finally {
      scan.ledger().count(taken);
    }
  }

  private boolean take(Row row) {
    String id = detailColumn < 0 ? destinations.fallback() : row.cell(detailColumn);
    String load = row.cell(loadColumn);
    if (id.isEmpty() || load.isEmpty()) {
      int column = id.isEmpty() ? detailColumn : loadColumn;
      throw new Refusal(scan.place(row, column), "table.empty", header.cell(column));
    }
    DetailCase detail = destinations.detail(id, () -> scan.place(row, detailColumn));
    if (detail == null) {
      return false;
    }
    if (ofActions) {
      return takeCharacteristic(row, load, detail);
    }
    Name name = nameOf(row, load);
    if (!scan.isRecord()
        && destinations.combinations().use(detail, name.answersTo(), Standing.DESIGN)
            != Standing.Use.TAKEN) {
      scan.ledger().remark(row, "loads.otherCombination");
      return false;
    }
    remarkIfRagged(row);
    double[] inputs = inputs(row, detail);
    destinations.add(detail, name.id(), inputs, false, scan.grid().place(), row.number());
    Extreme end = name.end();
    // People also call real combinations Max and Min, so the mix counts only where it is not held.
    if (end != null && !scan.isRecord()) {
      destinations
          .envelopes()
          .add(
              detail,
              end.envelope(),
              end.isMax(),
              inputs,
              true,
              scan.grid().place().atLine(row.number()));
      scan.ledger().remark(row, "loads.mixTried");
    }
    return true;
  }

  private boolean takeCharacteristic(Row row, String name, DetailCase detail) {
    Place place = scan.place(row, loadColumn);
    Characteristic loads =
        detail
            .loads()
            .characteristic()
            .orElseThrow(
                () ->
                    new Refusal(
                        place,
                        detail.rules().kind().combines().isEmpty()
                            ? "actions.notCombined"
                            : "actions.none",
                        detail.rules().kind().id()));
    Action action = loads.actions().need(name, place);
    if (action.isIgnored()) {
      scan.ledger().remark(row, "loads.ignoredAction");
      return false;
    }
    if (unknown.stream().anyMatch(i -> Extreme.marked(name, row.cell(i)).isPresent())) {
      throw new Refusal(place, "actions.envelope", Nearest.clip(name));
    }
    remarkIfRagged(row);
    loads.add(
        new Characteristic.Row(
            action,
            "",
            inputs(row, detail),
            scan.grid().place().atLine(row.number()),
            destinations.originOf(scan.grid().place())),
        detail.rules());
    return true;
  }

  private void remarkIfRagged(Row row) {
    if (scan.grid().separator() != 0 && row.cells().size() != header.cells().size()) {
      scan.ledger().remark(row, "loads.ragged");
    }
  }

  private Name nameOf(Row row, String load) {
    for (int i = unknown.nextSetBit(0); i >= 0; i = unknown.nextSetBit(i + 1)) {
      Extreme end = Extreme.marked(load, row.cell(i)).orElse(null);
      if (end != null) {
        return new Name(load + " " + row.cell(i), List.of(load), end);
      }
    }
    if (names.size() > KEPT_NAMES) {
      names.clear();
    }
    return names.computeIfAbsent(load, this::named);
  }

  // "N max" is the combination with the largest N, and no envelope.
  private Name named(String load) {
    return Extreme.in(load)
        .filter(end -> !Heading.of(end.envelope()).isForce())
        .map(end -> new Name(load, List.of(load, end.envelope()), end))
        .orElse(new Name(load, List.of(load), null));
  }

  private boolean isUnits(Row row) {
    return row.cell(detailColumn < 0 ? loadColumn : detailColumn)
            .matches("(?i)[\\[(]?(-|–|units?|yksikkö|)[])]?")
        && !TableScan.hasFigure(row);
  }

  private double[] inputs(Row row, DetailCase detail) {
    OwnColumns known = columns.get(detail.rules());
    if (known == null) {
      known = OwnColumns.of(detail.rules(), ofActions, header, units, scan);
      columns.put(detail.rules(), known);
    }
    double[] inputs = new double[known.readers().size()];
    Arrays.fill(inputs, Double.NaN);
    int width = Math.max(headings.size(), row.cells().size());
    for (int i = 0; i < width; i++) {
      int input = known.inputAt(i);
      try {
        if (input >= 0) {
          inputs[input] = value(row, i, known.readers().get(input), known.powerAt(i));
        } else if (i != detailColumn
            && i != loadColumn
            && !row.cell(i).isEmpty()
            && !(unknown.get(i) && Extreme.marked("", row.cell(i)).isPresent())) {
          stray(row, i, detail);
        }
      } catch (Refusal refusal) {
        refusal.problems().forEach(scan.problems()::add);
      }
    }
    for (int i = 0; i < known.required().size(); i++) {
      int input = known.required().get(i);
      if (row.cell(known.columnOf(input)).isEmpty()) {
        Field field = known.readers().get(input).field();
        scan.problems()
            .add(
                scan.grid().place().atLine(row.number()),
                "field.missing",
                field.path(),
                field.label());
      }
    }
    return inputs;
  }

  private double value(Row row, int column, FieldReader reader, int power) {
    if (row.cell(column).isEmpty()) {
      scan.ledger().remarkCell(row, column, "loads.emptyCells");
      return Double.NaN;
    }
    if (!reader.field().isNumeric()) {
      return reader.read(row.cell(column), new Decimals(true), scan.place(row, column));
    }
    double value = scan.number(row, column, reader.unit(), power);
    return reader.admits(value) ? value : reader.validated(value, scan.place(row, column));
  }

  // What nothing reads is an error if it may be a load; words are only comments.
  private void stray(Row row, int column, DetailCase detail) {
    String cell = row.cell(column);
    Heading heading = column < headings.size() ? headings.get(column) : new Heading("", "");
    boolean isAmount =
        TableScan.isFigure(cell)
            && (Decimals.isNumber(cell) || Units.isForce(Units.Quantity.of(cell).unit()));
    if (notes.get(column) && isAmount) {
      scan.ledger()
          .remarkCell(
              row, column, scan.grid().separator() == ',' ? "loads.slidByComma" : "loads.slid");
    } else if (notes.get(column) || !(isAmount || couldBeForce(cell, heading))) {
      if (!named.get(column)) {
        named.set(column);
        scan.ledger().remarkColumn(column, header.cell(column), "loads.textIgnored");
      }
    } else if (!refused.get(column)) {
      refused.set(column);
      throw heading.name().isEmpty()
          ? new Refusal(scan.place(row, column), "table.extra")
          : new Refusal(
              scan.place(row, column),
              "loads.unknownColumn",
              heading.name(),
              detail.id(),
              Nearest.hint(heading.name(), OwnColumns.headings(detail.rules())));
    }
  }

  private static boolean couldBeForce(String cell, Heading heading) {
    return cell.chars().anyMatch(c -> Character.isDigit(c) || c == '#' || c == '=')
        && (heading.isForce() || WITH_FORCE.matcher(cell).matches());
  }
}
