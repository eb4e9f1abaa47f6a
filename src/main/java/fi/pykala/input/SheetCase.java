package fi.pykala.input;

import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.numbers.Units;
import fi.pykala.base.sheets.Grid;
import fi.pykala.base.sheets.Merge;
import fi.pykala.base.sheets.Row;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a CSV file or a workbook of details as a case file. docs/case-file.md gives its layout. */
public final class SheetCase {
  /** The messages that name the sheets of a case, in any language. */
  public static final String LOADS = "sheet.given";

  public static final String PROJECT = "sheet.project";

  /** The sheets of a results workbook that hold only results. */
  private static final List<String> RESULTS =
      List.of("sheet.summary", "sheet.loads", "sheet.about", "sheet.changes");

  private static final int HEADER_WITHIN = 200;
  private static final Pattern HEADER =
      Pattern.compile(
          "(?im)^(?=(.*[,;\\t|])?[ \"]*id[ \"]*([,;\\t|]|$))(.*[,;\\t|])?[ \"]*kind[ \"]*([,;\\t|]|$)");
  private static final int SNIFFED = 4096;

  private final Source source;
  private final Problems problems;
  private final Node top;
  private final List<Node> details = new ArrayList<>();
  private final List<Node> loads = new ArrayList<>();
  private long values;

  private SheetCase(Source source, Problems problems) {
    this.source = source;
    this.problems = problems;
    top = new Node.Mapping(new LinkedHashMap<>(), source.place());
  }

  /** Whether a file is a table. One with no telling name is known by its header. */
  public static boolean isIn(Source file) {
    String name = file.name().toLowerCase(Locale.ROOT);
    if (file.isZip() || name.matches("(?s).*\\.(csv|tsv|xlsx?)")) {
      return true;
    }
    String start = new String(file.bytes(0, SNIFFED), file.charset()).replace("\uFEFF", "");
    return !name.matches("(?s).*\\.(ya?ml|json)")
        && !start.matches("(?s).*details\"?\\s*:.*")
        && HEADER.matcher(start).find();
  }

  /** The file's tree. What is wrong in single cells is added to the problems. */
  static Node read(Source source, Problems problems, List<Text> notices) {
    SheetCase file = new SheetCase(source, problems);
    int before = problems.count();
    List<String> skipped = new ArrayList<>();
    Grid.open(
        source,
        grids ->
            grids.forEach(
                grid -> {
                  if (RESULTS.stream().noneMatch(key -> isNamed(grid, key))
                      && !file.take(grid, notices)) {
                    skipped.add(grid.name());
                  }
                }));
    if (file.details.isEmpty() && problems.count() == before) {
      throw new Refusal(source.place(), "sheet.noDetails");
    }
    if (!skipped.isEmpty()) {
      notices.add(
          Text.of("sheet.skipped", source.name(), String.join(", ", skipped), Text.of(LOADS)));
    }
    List<Node> loaded = file.withLoads();
    // A cell that could not be read must not pass for a key that was not given.
    if (problems.count() > before) {
      throw new Refusal(problems.list());
    }
    return KeyTable.listed(file.top)
        .with("details", new Node.Sequence(loaded, source.place().under("details", 0)));
  }

  private static boolean isNamed(Grid grid, String key) {
    String name = grid.name().strip().replaceFirst(" \\d+$", "");
    return grid.separator() == 0
        && Stream.of(Lang.values()).anyMatch(lang -> Text.of(key).in(lang).equalsIgnoreCase(name));
  }

  /** Takes a sheet's rows, and says whether it was a part of the case or empty. */
  private boolean take(Grid grid, List<Text> notices) {
    boolean isOfLoads = isNamed(grid, LOADS);
    List<Row> rows = rowsOf(grid, isOfLoads);
    Decimals decimals = new Decimals(grid.separator() != ';');
    KeyTable table = new KeyTable(grid.place(), decimals);
    int header =
        IntStream.range(0, rows.size())
            .filter(i -> isHeader(rows.get(i), isOfLoads))
            .findFirst()
            .orElse(-1);
    if (header < 0 && !isNamed(grid, PROJECT)) {
      if (isOfLoads && !rows.isEmpty()) {
        throw new Refusal(grid.place(), "sheet.noLoads");
      }
      return rows.isEmpty();
    }
    rows.subList(0, header < 0 ? rows.size() : header)
        .forEach(row -> problems.attempt(() -> takeTopKey(table, grid, row)));
    if (header >= 0) {
      takeBody(
          table,
          grid,
          rows.get(header),
          rows.subList(header + 1, rows.size()),
          isOfLoads ? loads : details);
    }
    notices.addAll(decimals.notices());
    return true;
  }

  /** The rows that are not blank, with a merged cell's value in each of its cells. */
  private List<Row> rowsOf(Grid grid, boolean isOfLoads) {
    TreeMap<Integer, Row> rows = new TreeMap<>();
    AtomicBoolean isHeaded = new AtomicBoolean();
    grid.rows()
        .accept(
            row -> {
              if (!row.isBlank()) {
                rows.put(row.number(), row);
                values += row.texts().stream().filter(cell -> !cell.isEmpty()).count();
                Limit.VALUES.check(values, grid.place());
                isHeaded.set(isHeaded.get() || isHeader(row, isOfLoads));
              }
              return isHeaded.get() || rows.size() < HEADER_WITHIN || isNamed(grid, PROJECT);
            });
    int header =
        rows.values().stream()
            .filter(row -> isHeader(row, isOfLoads))
            .mapToInt(Row::number)
            .findFirst()
            .orElse(Integer.MAX_VALUE);
    for (Merge merge : grid.merges().get()) {
      Row first = rows.get(merge.top());
      if (first != null && merge.top() > header) {
        rows.subMap(merge.top(), true, merge.bottom(), true)
            .replaceAll((number, row) -> filled(row, first, merge));
      }
    }
    return List.copyOf(rows.values());
  }

  private static Row filled(Row row, Row first, Merge merge) {
    List<String> cells = new ArrayList<>(row.cells());
    BitSet stored = (BitSet) row.stored().clone();
    for (int column = merge.left();
        column <= Math.min(merge.right(), Limit.COLUMNS.most());
        column++) {
      cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
      cells.set(column, first.cell(merge.left()));
      stored.set(column, first.stored().get(merge.left()));
    }
    return new Row(row.number(), cells, stored);
  }

  private static boolean isHeader(Row row, boolean isOfLoads) {
    List<String> cells = row.texts().stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    return isOfLoads ? cells.contains("detail") : cells.contains("id") && cells.contains("kind");
  }

  // A row of one cell is a title. Any other is a key of the case file, with its value.
  private void takeTopKey(KeyTable table, Grid grid, Row row) {
    int[] filled = IntStream.range(0, row.width()).filter(i -> !row.cell(i).isEmpty()).toArray();
    if (filled.length > 2) {
      throw new Refusal(grid.place().atCell(row.number(), filled[2] + 1), "sheet.aboveHeader");
    }
    if (filled.length == 2) {
      KeyTable.Column key = KeyTable.Column.of(row.cell(filled[0]).replaceFirst(":$", ""));
      if (key.keys().isEmpty() || key.keys().get(0).equals("details")) {
        throw new Refusal(grid.place().atCell(row.number(), filled[0] + 1), "sheet.aboveHeader");
      }
      List<String> cells = new ArrayList<>(row.cells());
      cells.set(
          filled[1],
          key.path().endsWith("date") ? Grid.dateIn(row.cell(filled[1])) : row.cell(filled[1]));
      table.put(top, key, new Row(row.number(), cells, row.stored()), filled[1]);
    }
  }

  private void takeBody(KeyTable table, Grid grid, Row header, List<Row> below, List<Node> into) {
    List<KeyTable.Column> columns = new ArrayList<>(table.columns(header));
    List<Row> body = new ArrayList<>(below);
    body.removeIf(row -> row.texts().equals(header.texts()));
    if (!body.isEmpty()
        && body.get(0).texts().stream()
            .allMatch(cell -> cell.matches("[\\[(]?(-*|kpl|pcs|%)[])]?") || Units.isKnown(cell))) {
      Row units = body.remove(0);
      IntStream.range(0, columns.size())
          .filter(i -> Units.isKnown(units.cell(i)))
          .forEach(
              i ->
                  columns.set(
                      i,
                      new KeyTable.Column(
                          columns.get(i).keys(), units.cell(i).replaceAll("[\\[\\]()]", ""))));
    }
    body.forEach(row -> table.observe(row, columns));
    for (Row row : body) {
      // A decimal comma in a file of commas moves every later cell, and a short row may be cut off.
      if (grid.separator() != 0
          && row.cells().size() > header.cells().size()
          && row.width() <= header.width()) {
        problems.add(grid.place().atLine(row.number()), "sheet.ragged");
      }
      problems.attempt(() -> into.add(table.row(row, columns, "details." + into.size(), problems)));
    }
    if (grid.separator() != 0
        && !body.isEmpty()
        && !source.endsWithLineBreak()
        && body.get(body.size() - 1).cells().size() < header.width()) {
      problems.add(grid.place().atLine(body.get(body.size() - 1).number()), "loads.cutOff");
    }
  }

  /** The details, each with its rows of the sheet of loads. */
  private List<Node> withLoads() {
    Map<String, Map<String, List<Node>>> lists = new LinkedHashMap<>();
    details.forEach(detail -> lists.put(detail.get("id").text(), new LinkedHashMap<>()));
    for (Node row : loads) {
      problems.attempt(
          () -> {
            Node id = row.need("detail");
            Map<String, List<Node>> own = lists.get(id.text());
            if (own == null) {
              throw new Refusal(
                  id.place(),
                  "value.unknown",
                  Text.of("word.detail"),
                  Nearest.clip(id.text()),
                  Nearest.hint(id.text(), lists.keySet()));
            }
            boolean isDesign = row.get(Characteristic.ACTION).isEmpty();
            Node load = row.with("detail", null);
            own.computeIfAbsent(
                    isDesign ? "loads" : Characteristic.KEY, unused -> new ArrayList<>())
                .add(isDesign ? load.with("load", null).with("id", row.need("load")) : load);
          });
    }
    return details.stream()
        .map(detail -> joined(detail, lists.getOrDefault(detail.get("id").text(), Map.of())))
        .toList();
  }

  // Columns such as loads.N give one load case, which needs no id.
  private static Node joined(Node detail, Map<String, List<Node>> rows) {
    Node whole = detail;
    for (String key : List.of("loads", Characteristic.KEY)) {
      Node own = detail.get(key);
      List<Node> all = new ArrayList<>(own instanceof Node.Mapping ? List.of(own) : own.items());
      for (int i = 0; i < all.size() && key.equals("loads"); i++) {
        all.set(
            i,
            all.get(i).get("id").isEmpty()
                ? all.get(i).withText("id", Integer.toString(i + 1))
                : all.get(i));
      }
      all.addAll(rows.getOrDefault(key, List.of()));
      whole = all.isEmpty() ? whole : whole.with(key, new Node.Sequence(all, own.place()));
    }
    return whole;
  }
}
