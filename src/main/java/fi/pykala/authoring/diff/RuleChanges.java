package fi.pykala.authoring.diff;

import static java.util.Objects.requireNonNull;

import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.base.files.Source;
import fi.pykala.base.trees.Node;
import fi.pykala.rulebook.ClauseView;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.read.RuleFolder;
import fi.pykala.rulebook.read.Setting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds what differs between two rule folders. Formatting, comments and the order of rows are no
 * change.
 */
public final class RuleChanges {
  private RuleChanges() {}

  /** Something that can change, as one side has it, and the form in which it is compared. */
  private record Item(Change shown, String essence, boolean isEnd) {
    Item(Change shown, String essence) {
      this(shown, essence, false);
    }
  }

  /**
   * What differs in the rule tests: each changed expectation or input, and each test that was added
   * or removed.
   */
  public static List<Change> inTests(List<RuleTest> before, List<RuleTest> after) {
    Map<String, Map<String, String>> old = new LinkedHashMap<>();
    Map<String, Map<String, String>> now = new LinkedHashMap<>();
    before.forEach(
        test ->
            flatten(
                "",
                test.node(),
                old.computeIfAbsent(test.name(), unused -> new LinkedHashMap<>())));
    after.forEach(
        test ->
            flatten(
                "",
                test.node(),
                now.computeIfAbsent(test.name(), unused -> new LinkedHashMap<>())));
    List<Change> changes = new ArrayList<>();
    for (String name :
        Stream.of(old, now).flatMap(side -> side.keySet().stream()).distinct().toList()) {
      Map<String, String> one = old.getOrDefault(name, Map.of());
      Map<String, String> other = now.getOrDefault(name, Map.of());
      Stream.of(one, other)
          .flatMap(side -> side.keySet().stream())
          .distinct()
          .filter(
              key ->
                  (one.isEmpty() || other.isEmpty())
                      ? key.equals("id")
                      : (!key.equals("note")
                          && !essenceOf(" " + one.get(key))
                              .equals(essenceOf(" " + other.get(key)))))
          .forEach(
              key ->
                  changes.add(
                      new Change(
                          "test",
                          "",
                          name,
                          key.replaceFirst("^expect\\.", ""),
                          "",
                          one.getOrDefault(key, ""),
                          other.getOrDefault(key, ""),
                          "")));
    }
    return changes;
  }

  private static void flatten(String key, Node node, Map<String, String> values) {
    String prefix = key.isEmpty() ? "" : key + ".";
    if (node instanceof Node.Mapping) {
      node.entries().forEach((child, value) -> flatten(prefix + child, value, values));
    } else if (node instanceof Node.Sequence
        && !node.items().stream().allMatch(Node.Scalar.class::isInstance)) {
      IntStream.range(0, node.items().size())
          .forEach(i -> flatten(prefix + i, node.items().get(i), values));
    } else {
      values.put(key, node instanceof Node.Scalar ? node.text() : node.texts().toString());
    }
  }

  /** The changes, grouped by clause. */
  public static List<Change> between(Rulebook before, Rulebook after) {
    Map<String, Table> earlier = new HashMap<>();
    before
        .owners()
        .forEach(
            guide ->
                before
                    .tables(guide)
                    .forEach(table -> earlier.put(guide.id() + " " + table.id(), table)));
    Map<String, Item> old = itemsOf(before, Map.of());
    Map<String, Item> now = itemsOf(after, earlier);
    Set<String> keys = new LinkedHashSet<>(now.keySet());
    keys.addAll(old.keySet());
    Map<String, List<Change>> byClause = new LinkedHashMap<>();
    for (String key : keys) {
      Item one = old.get(key);
      Item other = now.get(key);
      // The ends of a range are in the name of a row that has come or gone.
      Item item = other != null ? other : requireNonNull(one);
      if ((one == null || other == null) ? !item.isEnd() : !one.essence().equals(other.essence())) {
        Change any = item.shown();
        byClause
            .computeIfAbsent(any.clause(), unused -> new ArrayList<>())
            .add(
                new Change(
                    any.type(),
                    any.clause(),
                    any.subject(),
                    any.row(),
                    any.column(),
                    one == null ? "" : one.shown().after(),
                    other == null ? "" : other.shown().after(),
                    any.unit()));
      }
    }
    return byClause.values().stream().flatMap(List::stream).toList();
  }

  private static Map<String, Item> itemsOf(Rulebook book, Map<String, Table> earlier) {
    Map<String, Item> items = new LinkedHashMap<>();
    for (Guide guide : book.owners()) {
      book.tables(guide)
          .forEach(
              table ->
                  addCells(
                      guide,
                      table,
                      earlier.getOrDefault(guide.id() + " " + table.id(), table),
                      clauseOf(book, guide, guide.table(table.id()).clause()),
                      items));
      for (Rule rule : book.rules(guide)) {
        String text =
            rule.source()
                .lines()
                .map(String::stripTrailing)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
        items.put(
            guide.id() + " rule " + rule.name(),
            new Item(
                new Change(
                    "rule",
                    clauseOf(book, guide, rule.citation().clause()),
                    rule.name(),
                    "",
                    "",
                    "",
                    text,
                    ""),
                essenceOf(text)));
      }
      for (Source file : book.folder().in(RuleFolder.RULES + "/" + guide.id(), ".yaml")) {
        Setting.in(file)
            .forEach(setting -> add(guide, book.folder().pathOf(file.place()), setting, items));
      }
    }
    return items;
  }

  private static String clauseOf(Rulebook book, Guide guide, String clause) {
    Guide.Clause known = guide.clauses().get(clause);
    return known == null
        ? guide.name() + " " + clause
        : new ClauseView(book, guide, known)
            .hosts().stream().map(ClauseView::name).collect(Collectors.joining(", "));
  }

  private static void addCells(
      Guide guide, Table table, Table earlier, String clause, Map<String, Item> items) {
    String prefix = guide.id() + " " + table.id() + " ";
    String tests =
        table.columns().stream()
            .filter(column -> column.role() == Table.Role.CONDITION)
            .map(Table.Column::code)
            .collect(Collectors.joining(", "));
    items.put(
        prefix,
        new Item(
            new Change("setting", clause, table.id(), "CONDITION", "", "", tests, ""),
            essenceOf(tests)));
    Map<String, Table.Line> moved = MovedRows.between(earlier, table);
    for (Table.Line line : table.lines()) {
      String key = moved.getOrDefault(line.key(), line).key();
      for (int i = 0; i < table.columns().size(); i++) {
        Table.Column column = table.columns().get(i);
        String cell = line.cells().get(i);
        if (column.role() != Table.Role.CONDITION || column.isEnd()) {
          items.put(
              prefix + key + " " + column.symbol() + (column.isEnd() ? column.operator() : ""),
              new Item(
                  new Change(
                      "cell",
                      clause,
                      table.id(),
                      line.key(),
                      column.label(),
                      "",
                      cell,
                      column.unit()),
                  cell,
                  column.isEnd()));
        }
      }
    }
  }

  private static void add(Guide guide, String file, Setting setting, Map<String, Item> items) {
    Change shown =
        new Change("setting", guide.name(), file, setting.key(), "", "", setting.text(), "");
    String essence = essenceOf(setting.text());
    if (setting.isOneOfMany()) {
      items.put(file + " " + setting.key() + " " + essence, new Item(shown, ""));
    } else {
      items.put(file + " " + setting.key(), new Item(shown, essence));
    }
  }

  // Without spaces, and with 0.70 and 1.0 as 0.7 and 1. A clause number such as 4.10 is left alone.
  private static String essenceOf(String text) {
    return text.replaceAll(
            "(?<![\\w.])(?<!@\\w{1,9}\\(\"|^)(\\d+)(?:\\.0+|(\\.\\d*[1-9])0+)(?![\\d.:])", "$1$2")
        .replaceAll("\\s+", "");
  }
}
