package fi.pykala.loads;

import fi.pykala.cases.DetailCase;
import fi.pykala.cases.FieldReader;
import fi.pykala.files.Decimals;
import fi.pykala.files.Row;
import fi.pykala.rulebook.Field;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.text.Nearest;
import fi.pykala.text.Refusal;
import fi.pykala.text.Text;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Our own layout: the columns detail and load, and the load keys of the kind. */
final class OwnLayout implements LoadLayout {
  private static final List<String> DETAIL = List.of("detail", "detalji");
  private static final List<String> LOAD =
      List.of("load", "loadcase", "kuormitus", "kuormitustapaus");
  private final TableScan scan;
  private final Destinations destinations;
  private final Row header;
  private final List<Units.Heading> headings;
  private final int detailColumn;
  private final int loadColumn;
  private final Map<RuleSet, Columns> columns = new HashMap<>();
  private final BitSet reported = new BitSet();
  private @Nullable Row units;
  private boolean started;

  /**
   * For each column, the input that it gives under one rule set (or -1), its reader and its unit's
   * factor.
   */
  private record Columns(
      List<Integer> inputs,
      List<Double> factors,
      List<FieldReader> readers,
      List<Integer> required) {}

  private OwnLayout(
      Row header, List<Units.Heading> headings, TableScan scan, Destinations destinations) {
    this.header = header;
    this.headings = headings;
    this.scan = scan;
    this.destinations = destinations;
    detailColumn = find(headings, DETAIL);
    loadColumn = loadColumnIn(headings);
    scan.numbersAreIn(IntStream.range(0, headings.size()).filter(i -> !isLabel(i)).toArray());
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < headings.size(); i++) {
      if (!headings.get(i).key().isEmpty() && !seen.add(headings.get(i).key())) {
        scan.problems().add(scan.place(header, i), "loads.repeatedColumn", headings.get(i).name());
      }
    }
  }

  static @Nullable LoadLayout of(Row row, TableScan scan, Destinations destinations) {
    List<Units.Heading> headings =
        IntStream.range(0, row.width()).mapToObj(i -> Units.Heading.of(row.cell(i))).toList();
    return (find(headings, DETAIL) < 0 && destinations.fallback().isEmpty())
            || loadColumnIn(headings) < 0
        ? null
        : new OwnLayout(row, headings, scan, destinations);
  }

  private static int loadColumnIn(List<Units.Heading> headings) {
    return find(headings, find(headings, LOAD) < 0 ? List.of("id") : LOAD);
  }

  private static int find(List<Units.Heading> headings, List<String> names) {
    return IntStream.range(0, headings.size())
        .filter(i -> names.contains(headings.get(i).key()))
        .findFirst()
        .orElse(-1);
  }

  private boolean isLabel(int column) {
    return column == detailColumn
        || column == loadColumn
        || (column < headings.size()
            && List.of("note", "comment").contains(headings.get(column).key()));
  }

  @Override
  public boolean read(Row row) {
    boolean first = !started;
    started = true;
    if (first && isUnits(row)) {
      units = row;
      return true;
    }
    String id = detailColumn < 0 ? destinations.fallback() : row.cell(detailColumn);
    if (id.isEmpty() || row.cell(loadColumn).isEmpty()) {
      int column = id.isEmpty() ? detailColumn : loadColumn;
      throw new Refusal(scan.place(row, column), "table.empty", header.cell(column));
    }
    DetailCase detail = destinations.detail(id, () -> scan.place(row, detailColumn));
    if (detail != null) {
      destinations.add(
          detail, row.cell(loadColumn), inputs(row, detail), scan.grid().place(), row.number());
    }
    return true;
  }

  private boolean isUnits(Row row) {
    return row.cell(detailColumn < 0 ? loadColumn : detailColumn)
            .matches("(?i)[\\[(]?(-|–|units?|yksikkö|)[])]?")
        && IntStream.range(0, row.width()).noneMatch(i -> Decimals.isNumber(row.cell(i)));
  }

  private double[] inputs(Row row, DetailCase detail) {
    Columns known = columns.computeIfAbsent(detail.rules(), this::columnsOf);
    double[] inputs = new double[known.readers().size()];
    Arrays.fill(inputs, Double.NaN);
    for (int i = 0; i < row.cells().size(); i++) {
      int input = i < headings.size() ? known.inputs().get(i) : -1;
      if (i == detailColumn || i == loadColumn || row.cell(i).isEmpty()) {
        continue;
      }
      try {
        if (input >= 0) {
          inputs[input] = value(row, i, known.readers().get(input), known.factors().get(i));
        } else {
          stray(row, i, detail);
        }
      } catch (Refusal refusal) {
        refusal.problems().forEach(scan.problems()::add);
      }
    }
    for (int input : known.required()) {
      Field field = known.readers().get(input).field();
      if (Double.isNaN(inputs[input])
          && IntStream.range(0, headings.size())
              .noneMatch(i -> known.inputs().get(i) == input && !row.cell(i).isEmpty())) {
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

  private double value(Row row, int column, FieldReader reader, double factor) {
    if (!reader.field().isNumeric()) {
      return reader.read(row.cell(column), new Decimals(true), scan.place(row, column));
    }
    double value = Units.convert(scan.number(row, column), factor);
    return reader.admits(value) ? value : reader.validated(value, scan.place(row, column));
  }

  // A number that nothing reads may be a load, so it is an error; words are only comments.
  private void stray(Row row, int column, DetailCase detail) {
    if (isLabel(column) || reported.get(column)) {
      return;
    }
    if (!Decimals.isNumber(row.cell(column))) {
      scan.remark(row, "loads.textIgnored");
      return;
    }
    reported.set(column);
    String name = column < headings.size() ? headings.get(column).name() : "";
    if (name.isEmpty()) {
      throw new Refusal(scan.place(row, column), "table.extra");
    }
    throw new Refusal(
        scan.place(row, column),
        "loads.unknownColumn",
        name,
        detail.id(),
        Nearest.hint(name, detail.rules().fields(true).stream().map(Field::path).toList()));
  }

  private Columns columnsOf(RuleSet rules) {
    List<Field> fields = rules.fields(true);
    List<String> keys = fields.stream().map(field -> Units.loose(field.path())).toList();
    int[] inputs = headings.stream().mapToInt(heading -> keys.indexOf(heading.key())).toArray();
    double[] factors = new double[inputs.length];
    Arrays.fill(factors, 1);
    for (int i = 0; i < inputs.length; i++) {
      int column = i;
      if (inputs[i] >= 0) {
        scan.problems()
            .attempt(() -> factors[column] = factor(column, fields.get(inputs[column]).unit()));
      }
    }
    if (Arrays.stream(inputs).allMatch(input -> input < 0)) {
      scan.problems()
          .add(
              scan.grid().place().atLine(header.number()),
              "loads.noKeys",
              rules.kind().id(),
              Text.of(
                  "hint.valid",
                  fields.stream().map(Field::path).collect(Collectors.joining(", "))));
    }
    return new Columns(
        Arrays.stream(inputs).boxed().toList(),
        Arrays.stream(factors).boxed().toList(),
        fields.stream().map(FieldReader::new).toList(),
        IntStream.range(0, fields.size())
            .filter(i -> fields.get(i).isRequired(rules.guide().id()))
            .boxed()
            .toList());
  }

  private double factor(int column, String wanted) {
    String above = headings.get(column).unit();
    double factor = Units.factor(above, wanted, scan.place(header, column));
    if (units == null || units.cell(column).isEmpty()) {
      return factor;
    }
    double below = Units.factor(units.cell(column), wanted, scan.place(units, column));
    if (!above.isEmpty() && below != factor) {
      throw new Refusal(scan.place(units, column), "loads.twoUnits");
    }
    return below;
  }
}
