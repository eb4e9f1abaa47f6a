package fi.pykala.input;

import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.numbers.Units;
import fi.pykala.base.sheets.Row;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes nodes of a table's cells, under headings that are keys with dots between them. */
final class KeyTable {
  private static final Pattern UNIT =
      Pattern.compile("(?s)(.*?)\\s*+[\\[(]\\s*+([^\\[(]*?)\\s*+[])]");
  private static final Pattern WORD =
      Pattern.compile("\\p{Lu}\\p{Ll}{2}.*|Id|[\\p{Lu}_]{2,}(?<!^\\p{Lu}_\\p{Lu}{1,3})");
  private static final Pattern INDEX = Pattern.compile("\\d{1,3}");
  private static final Set<String> LISTS =
      Set.of(Marks.TAGS, "support.nodes", "combinations", CaseFiles.TABLES);
  private static final Map<String, String> FLAGS =
      Map.of("tosi", "true", "epätosi", "false", "kyllä", "true", "ei", "false");

  private final Place sheet;
  private final Decimals decimals;

  /**
   * What a column holds.
   *
   * @param keys the keys from the outermost in; none for a column with no heading
   * @param unit the unit of its numbers, or empty
   */
  record Column(List<String> keys, String unit) {
    static Column of(String heading) {
      Matcher withUnit = UNIT.matcher(Nearest.clip(heading));
      String path = withUnit.matches() ? withUnit.group(1) : heading;
      List<String> keys = new ArrayList<>();
      for (String written :
          path.isEmpty() ? new String[0] : path.split("\\.", (int) Limit.NESTING.most())) {
        // The names of actions and of codes are the user's own.
        boolean isName = keys.size() == 1 && List.of(Actions.KEY, "codes").contains(keys.get(0));
        String key = isName ? written.strip() : written.strip().replaceAll("\\s+", "_");
        keys.add(!isName && WORD.matcher(key).matches() ? key.toLowerCase(Locale.ROOT) : key);
      }
      if (keys.size() > 1 && keys.get(0).equals(DetailReader.VARY)) {
        keys = List.of(DetailReader.VARY, String.join(".", keys.subList(1, keys.size())));
      }
      return new Column(keys, withUnit.matches() ? withUnit.group(2) : "");
    }

    String path() {
      return String.join(".", keys);
    }

    boolean isText() {
      return keys.stream()
          .anyMatch(
              key ->
                  CaseReader.NOT_NUMBERS.contains(key)
                      || List.of("support", "detail", "load").contains(key));
    }
  }

  KeyTable(Place sheet, Decimals decimals) {
    this.sheet = sheet;
    this.decimals = decimals;
  }

  /**
   * The columns of a header. A heading that is repeated, or that is a group of another, is refused.
   */
  List<Column> columns(Row header) {
    List<Column> columns =
        IntStream.range(0, header.width()).mapToObj(i -> Column.of(header.cell(i))).toList();
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < columns.size(); i++) {
      if (!columns.get(i).keys().isEmpty() && !seen.add(columns.get(i).path())) {
        throw new Refusal(
            sheet.atCell(header.number(), i + 1), "sheet.repeated", Nearest.clip(header.cell(i)));
      }
    }
    return columns;
  }

  /** Notes what a row's typed numbers show about the file's decimal mark. */
  void observe(Row row, List<Column> columns) {
    for (int i = 0; i < columns.size(); i++) {
      if (!row.stored().get(i) && !columns.get(i).isText()) {
        decimals.observe(row.cell(i));
      }
    }
  }

  /** A row as a mapping that stands under a key. An empty cell gives no key. */
  Node row(Row row, List<Column> columns, String key, Problems problems) {
    Node node =
        new Node.Mapping(new LinkedHashMap<>(), new Place(sheet.file(), row.number(), 0, key));
    for (int i = 0; i < row.width(); i++) {
      int cell = i;
      if (row.cell(i).isEmpty()) {
        continue;
      }
      if (i >= columns.size() || columns.get(i).keys().isEmpty()) {
        problems.add(
            sheet.atCell(row.number(), i + 1), "sheet.noHeading", Nearest.clip(row.cell(i)));
      } else {
        problems.attempt(() -> put(node, columns.get(cell), row, cell));
      }
    }
    return listed(node);
  }

  /** Puts a cell's value into a mapping that is being filled. */
  void put(Node into, Column column, Row row, int cell) {
    Node parent = into;
    for (int depth = 0; depth < column.keys().size(); depth++) {
      String key = column.keys().get(depth);
      Place place =
          new Place(sheet.file(), row.number(), cell + 1, parent.place().under(key, 0).key());
      boolean isLast = depth + 1 == column.keys().size();
      Node known = parent.entries().get(key);
      if (known != null && (isLast || !(known instanceof Node.Mapping))) {
        throw new Refusal(place, "sheet.twice", key, known.place().text());
      }
      parent =
          parent
              .entries()
              .computeIfAbsent(
                  key,
                  unused ->
                      isLast
                          ? value(column, row.cell(cell), row.stored().get(cell), place)
                          : new Node.Mapping(new LinkedHashMap<>(), place));
    }
  }

  private Node value(Column column, String text, boolean isStored, Place place) {
    boolean isVaried = column.keys().get(0).equals(DetailReader.VARY);
    boolean mayNest =
        !column.isText()
            || List.of(Actions.KEY, Marks.TAGS, "support.nodes").contains(column.path());
    if (mayNest && (text.startsWith("{") || text.startsWith("["))) {
      return Trees.read(Source.of(place.text().in(Lang.EN), text));
    }
    if (!isVaried && !LISTS.contains(column.path())) {
      return single(column, text, isStored, place);
    }
    // Names of files and of combinations may hold commas and spaces.
    String between = ";|\\R";
    if (!text.contains(";")
        && !isStored
        && !List.of("combinations", CaseFiles.TABLES).contains(column.path())) {
      between = text.matches("[\\d\\s.,]+") ? "[,\\s]+" : ",|\\R";
    }
    return new Node.Sequence(
        Stream.of(text.split(between, -1))
            .map(String::strip)
            .filter(item -> !item.isEmpty())
            .map(item -> single(column, item, isStored, place))
            .toList(),
        place);
  }

  // A number gets a decimal point here, where it is still known how the cell was stored.
  private Node single(Column column, String text, boolean isStored, Place place) {
    if (column.isText()) {
      return new Node.Scalar(text, place);
    }
    Units.Quantity typed = Units.Quantity.of(text);
    if (!Decimals.isNumber(typed.number())
        || !(typed.unit().isEmpty() || Units.isKnown(typed.unit()))) {
      return new Node.Scalar(FLAGS.getOrDefault(text.toLowerCase(Locale.ROOT), text), place);
    }
    String unit = typed.unit().isEmpty() ? column.unit() : typed.unit();
    String number = isStored ? text : Numbers.exact(decimals.read(typed.number(), place));
    boolean isCount = List.of("", "-", "kpl", "pcs", "%").contains(unit);
    return new Node.Scalar(isCount ? number : number + " " + unit, place);
  }

  /** A mapping in which each group whose keys are numbers has become a list. */
  static Node listed(Node node) {
    if (!(node instanceof Node.Mapping)) {
      return node;
    }
    Map<String, Node> entries = new LinkedHashMap<>(node.entries());
    entries.replaceAll((key, value) -> listed(value));
    boolean isNamed = node.place().key().endsWith(Actions.KEY);
    if (isNamed
        || entries.isEmpty()
        || !entries.keySet().stream().allMatch(INDEX.asMatchPredicate())) {
      return new Node.Mapping(entries, node.place());
    }
    TreeMap<Integer, Node> items = new TreeMap<>();
    entries.forEach((index, item) -> items.put(Integer.valueOf(index), item));
    // Numbers, such as spans, are told apart by their places alone.
    if (items.firstEntry().getValue() instanceof Node.Scalar
        && items.lastKey() - Math.min(1, items.firstKey()) >= items.size()) {
      throw new Refusal(items.lastEntry().getValue().place(), "sheet.gap");
    }
    return new Node.Sequence(List.copyOf(items.values()), node.place());
  }
}
