package fi.pykala.input.loads.rows;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.numbers.Units;
import fi.pykala.base.sheets.Row;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.input.Action;
import fi.pykala.input.Actions;
import fi.pykala.input.Characteristic;
import fi.pykala.input.DetailCase;
import fi.pykala.input.FieldReader;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The six columns of forces and moments in one table of reactions, and the way from them to
 * details.
 */
public final class Reactions {
  static final int COUNT = 6;
  private static final Pattern PRIMED = Pattern.compile("(?s).*['’′´`].*");
  private static final Set<String> RESULTANTS = Set.of("fr", "mr");

  private static final String AS_ACTION = "loads.asAction";

  private final TableScan scan;
  private final Destinations destinations;
  private final Row header;
  private final int[] columns;
  private final int sign;
  private final int[] powers = new int[COUNT];
  private final BitSet unread = new BitSet();
  private final BitSet suspects = new BitSet();
  private final Set<String> undeclared = new HashSet<>();
  private boolean awaitsUnits = true;

  /**
   * Opens a table with reactions in these columns, where -1 is one that it lacks. The sign is 1
   * when they act on the support and -1 when they act on the structure. The layout itself reads the
   * labels.
   */
  public Reactions(
      String layout,
      Row header,
      int[] columns,
      int[] labels,
      int sign,
      TableScan scan,
      Destinations destinations) {
    this.header = header;
    this.columns = columns;
    this.sign = sign;
    this.scan = scan;
    this.destinations = destinations;
    destinations.expectReactions();
    scan.ledger().open(header, layout);
    int[] forces = Arrays.stream(columns).filter(column -> column >= 0).toArray();
    scan.numbersAreIn(forces);
    unread.set(0, header.width());
    IntStream.concat(Arrays.stream(forces), Arrays.stream(labels))
        .filter(i -> i >= 0)
        .forEach(unread::clear);
    if (forces.length < COUNT) {
      scan.ledger().remark(header, "loads.noColumn");
    }
    if (Arrays.stream(forces).anyMatch(force -> PRIMED.matcher(header.cell(force)).matches())) {
      scan.ledger().remark(header, "loads.ownAxes");
    }
    List<Heading> headings = Heading.in(header);
    unread.stream()
        .filter(i -> !RESULTANTS.contains(headings.get(i).key()))
        .filter(
            i ->
                Arrays.stream(forces).anyMatch(force -> headings.get(force).equals(headings.get(i)))
                    || (forces.length < COUNT
                        && (headings.get(i).isForce()
                            || headings.get(i).name().isEmpty()
                            || isBetween(i, forces))))
        .forEach(suspects::set);
  }

  /**
   * The columns of a header's forces and moments, named by a letter and an axis; -1 for one that it
   * lacks.
   */
  public static int[] columnsIn(List<Heading> headings, char force, String axes) {
    return IntStream.range(0, COUNT)
        .map(i -> Heading.find(headings, "" + (i < 3 ? force : 'm') + axes.charAt(i % 3)))
        .toArray();
  }

  public static String unitOf(int component) {
    return component < 3 ? "kN" : "kNm";
  }

  public boolean awaitsUnits() {
    return awaitsUnits;
  }

  /** Takes each column's unit from a row. A unit is never guessed. */
  public void unitsFrom(Row row, IntFunction<String> unitOfColumn) {
    awaitsUnits = false;
    for (int i = 0; i < COUNT; i++) {
      if (columns[i] >= 0) {
        String unit = unitOfColumn.apply(columns[i]);
        if (unit.replaceAll("\\W", "").isEmpty() || Decimals.isNumber(unit)) {
          throw new Refusal(scan.place(row, columns[i]), "loads.noUnit");
        }
        powers[i] = Units.power(unit, unitOf(i), scan.place(row, columns[i]));
      }
    }
    if (Arrays.stream(columns).anyMatch(column -> column < 0)) {
      unread.stream()
          .filter(
              i ->
                  Units.isForce(row.cell(i))
                      && !RESULTANTS.contains(Heading.of(header.cell(i)).key()))
          .forEach(suspects::set);
    }
  }

  /** Skips a row of data, for a reason. */
  public void skip(Row row, String reason) {
    scan.ledger().count(false);
    scan.ledger().remark(row, reason);
  }

  /** Whether any detail sits at a node. */
  public boolean isWanted(String node) {
    return !destinations.at(node).isEmpty();
  }

  /** Whether a detail at the node takes every combination, since none were named for it. */
  public boolean takesAllAt(String node) {
    return destinations.at(node).stream()
        .anyMatch(support -> !destinations.combinations().areNamedFor(support.detail()));
  }

  /** Whether the same reaction has been read before. */
  public boolean repeats(Row row, String combination, String node) {
    return destinations.repeats(node, combination, values(row));
  }

  /**
   * What a row says of its load.
   *
   * @param combination its name
   * @param step what tells one combination's rows apart, or empty
   * @param standing whether the table has it as a design load
   */
  public record Label(String combination, String step, Standing standing) {}

  /**
   * Gives a row to every detail at its node, which may go by several names, and says whether any
   * took it as a design load.
   */
  public boolean deliver(Row row, Label label, String... nodes) {
    Label stepped =
        label.step().isEmpty()
            ? new Label(label.combination(), stepIn(row), label.standing())
            : label;
    Optional<Extreme> end =
        Extreme.marked(label.combination(), stepped.step())
            .or(() -> Extreme.in(label.combination()));
    return deliver(row, stepped, end, nodes);
  }

  /** The same for a row that is known to be one end of an envelope, or none. */
  public boolean deliver(Row row, Label label, Optional<Extreme> end, String... nodes) {
    boolean isSkipped = label.standing().use() == Standing.Use.SKIPPED;
    if (!isSkipped
        && (label.combination().isEmpty() || Stream.of(nodes).allMatch(String::isEmpty))) {
      scan.ledger().count(false);
      throw new Refusal(scan.grid().place().atLine(row.number()), "loads.noLabel");
    }
    // Robot adds (C) to a combination's number, which is enough to name it.
    List<String> names =
        Stream.concat(
                Stream.of(label.combination(), label.combination().replace(" (C)", "")),
                end.map(Extreme::envelope).stream())
            .distinct()
            .toList();
    Set<Standing.Use> uses = EnumSet.noneOf(Standing.Use.class);
    Set<String> asActions = new HashSet<>();
    for (String node : Stream.of(nodes).distinct().toList()) {
      for (Support support : destinations.at(node)) {
        Optional<Action> action = actionOf(row, label, names, support.detail());
        if (action.isPresent()) {
          asActions.add(action.get().isIgnored() ? "loads.ignoredAction" : AS_ACTION);
          give(row, label, end.isPresent(), support, node, action.get());
          continue;
        }
        Standing.Use use =
            destinations.combinations().use(support.detail(), names, label.standing());
        uses.add(use);
        if (use != Standing.Use.SKIPPED) {
          give(row, label, end, support, node, use == Standing.Use.TRIED);
        }
      }
    }
    asActions.stream().sorted().forEach(reason -> scan.ledger().remark(row, reason));
    if (uses.isEmpty() && !asActions.isEmpty()) {
      scan.ledger().count(asActions.contains(AS_ACTION));
      return false;
    }
    return account(row, label, uses);
  }

  /** Notes what became of a row that is no action, and says whether any detail took it. */
  private boolean account(Row row, Label label, Set<Standing.Use> uses) {
    boolean isSkipped = label.standing().use() == Standing.Use.SKIPPED;
    boolean isTaken = uses.contains(Standing.Use.TAKEN);
    scan.ledger().count(isTaken);
    if (uses.contains(Standing.Use.TRIED) || (isSkipped && !isTaken)) {
      scan.ledger().remark(row, label.standing().reason());
    } else if (!isTaken) {
      scan.ledger().remark(row, uses.isEmpty() ? "loads.otherNode" : "loads.otherCombination");
    } else if (isSkipped) {
      scan.ledger().remark(row, "loads.takenByName");
    }
    return isTaken;
  }

  /**
   * The action that a row is at a detail, if it is one. Where the detail has actions, a load case
   * that is none of them would be lost, and is refused.
   */
  private Optional<Action> actionOf(Row row, Label label, List<String> names, DetailCase detail) {
    Actions actions = detail.loads().characteristic().map(Characteristic::actions).orElse(null);
    if (actions == null) {
      return Optional.empty();
    }
    Optional<Action> action =
        names.stream().flatMap(name -> actions.named(name).stream()).findFirst();
    boolean mayBeCase =
        label.standing().equals(Standing.UNFACTORED)
            || (label.standing().equals(Standing.UNTYPED)
                && !destinations.combinations().areNamedFor(detail));
    if (action.isEmpty() && mayBeCase) {
      if (undeclared.add(label.combination())) {
        scan.problems()
            .add(
                scan.grid().place().atLine(row.number()),
                "actions.undeclared",
                Nearest.clip(label.combination()));
      }
      return Optional.of(new Action(label.combination(), "", detail.node(), null));
    }
    return action;
  }

  private void give(
      Row row, Label label, boolean isEnvelope, Support support, String node, Action action) {
    if (action.isIgnored()) {
      return;
    }
    Place place = scan.grid().place().atLine(row.number());
    if (isEnvelope || !label.step().isEmpty()) {
      throw new Refusal(place, "actions.envelope", Nearest.clip(label.combination()));
    }
    Characteristic loads = support.detail().loads().characteristic().orElseThrow();
    Characteristic.Row given =
        new Characteristic.Row(
            action, node, support.inputs(values(row)), place, destinations.originOf(place));
    for (Characteristic.Row other : loads.rows()) {
      if (other.node().equals(node) && other.action().equals(action) && !loads.remembers(given)) {
        throw new Refusal(place, "actions.twice", action.name(), node, other.place().text());
      }
    }
    destinations.served(support, node);
    accountForTheRest(row);
    loads.add(given, support.detail().rules());
  }

  private void give(
      Row row,
      Label label,
      Optional<Extreme> end,
      Support support,
      String node,
      boolean isDoubtful) {
    if (!isDoubtful) {
      destinations.served(support, node);
    }
    accountForTheRest(row);
    double[] inputs = support.inputs(values(row));
    String id = (node + "/" + label.combination() + " " + label.step()).strip();
    Place table = scan.grid().place();
    destinations.add(support.detail(), id, inputs, isDoubtful, table, row.number());
    if (end.isPresent()) {
      String envelope = node + "/" + end.get().envelope();
      destinations
          .envelopes()
          .add(
              support.detail(),
              envelope,
              end.get().isMax(),
              inputs,
              isDoubtful,
              table.atLine(row.number()));
      if (!isDoubtful) {
        scan.ledger().remark(row, "loads.worstMix");
      }
    }
  }

  // Max and Min may stand in a column of their own, under any heading.
  private String stepIn(Row row) {
    return unread.stream()
        .mapToObj(row::cell)
        .filter(cell -> Extreme.marked("", cell).isPresent())
        .findFirst()
        .orElse("");
  }

  private void accountForTheRest(Row row) {
    for (int i = 0; i < row.width(); i++) {
      boolean outside = i >= header.width();
      if (row.cell(i).isEmpty() || !(outside || unread.get(i))) {
        continue;
      }
      if ((outside || suspects.get(i)) && TableScan.isFigure(row.cell(i))) {
        throw outside
            ? new Refusal(scan.place(row, i), "table.extra")
            : new Refusal(scan.place(header, i), "loads.strayForce", Nearest.clip(header.cell(i)));
      }
      if (Extreme.marked("", row.cell(i)).isEmpty()) {
        scan.ledger().remarkColumn(i, header.cell(i), "loads.columnsUnread");
      }
    }
    if (scan.grid().separator() != 0 && row.cells().size() != header.cells().size()) {
      scan.ledger().remark(row, "loads.ragged");
    }
  }

  private double[] values(Row row) {
    double[] values = new double[COUNT];
    for (int i = 0; i < COUNT; i++) {
      if (columns[i] >= 0 && row.cell(columns[i]).isEmpty()) {
        throw new Refusal(scan.place(row, columns[i]), "table.empty", header.cell(columns[i]));
      }
      values[i] =
          columns[i] < 0
              ? Double.NaN
              : sign * scan.number(row, columns[i], unitOf(i), powers[i]) + 0.0;
      if (Math.abs(values[i]) > FieldReader.LARGEST) {
        throw new Refusal(scan.place(row, columns[i]), "number.invalid", row.cell(columns[i]));
      }
    }
    return values;
  }

  private static boolean isBetween(int column, int[] forces) {
    return Arrays.stream(forces).anyMatch(force -> force < column)
        && Arrays.stream(forces).anyMatch(force -> force > column);
  }
}
