package fi.pykala.authoring.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import fi.pykala.authoring.workbook.TableHead;
import fi.pykala.base.sheets.Csv;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.Trees;
import fi.pykala.base.trees.YamlWriter;
import fi.pykala.rulebook.FirmTables;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.read.RuleFolder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The files of a new family of products, which shares another's method and has empty tables of its
 * own.
 */
public final class NewFamily {
  private static final Pattern SYMBOL = Pattern.compile("\\w++");
  private static final List<String> OF_THE_MANUAL =
      List.of("number", "audit", "also", "sources", "unconfirmed", "confirmed");

  /** How much further than its method's figures a family's may plausibly reach. */
  private static final double WIDER = 3;

  private final Rulebook book;
  private final Guide method;
  private final String name;

  /** The method's columns that its first family takes, with their names in the new one. */
  private final Map<String, String> renamed = new HashMap<>();

  /** The columns that only its other families take. */
  private final Set<String> dropped = new HashSet<>();

  /** A family of a name like one that has sizes, or a refusal. */
  public NewFamily(Rulebook book, String name, String like) {
    this.book = book;
    this.name = name;
    List<Guide> families =
        book.guides().stream().filter(guide -> !namesOf(guide).isEmpty()).toList();
    Guide named =
        families.stream()
            .filter(guide -> namesOf(guide).stream().anyMatch(like::equalsIgnoreCase))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        Place.of("--like"),
                        "value.unknown",
                        Text.of("word.product"),
                        Nearest.clip(like),
                        Nearest.hint(like, families.stream().map(Guide::name).toList())));
    method = book.guide(named.method(), named.place());
    if (!name.matches("[A-Za-z]{2,20}")) {
      throw new Refusal(Place.of("NAME"), "family.badName", Nearest.clip(name));
    }
    if (id().equals(FirmTables.NAME)
        || book.guides().stream()
            .anyMatch(
                guide ->
                    guide.id().equals(id())
                        || namesOf(guide).stream().anyMatch(name::equalsIgnoreCase))) {
      throw new Refusal(Place.of("NAME"), "family.exists", name);
    }
    if (!method.demands().everyNameKnown()) {
      throw new Refusal(method.place(), "family.upgrade");
    }
    book.tables(method).stream().filter(NewFamily::picks).forEach(this::notePicks);
  }

  private static List<String> namesOf(Guide guide) {
    return guide.kinds().values().stream()
        .flatMap(kind -> kind.families().entrySet().stream())
        .flatMap(family -> Stream.concat(Stream.of(family.getKey()), family.getValue().stream()))
        .toList();
  }

  private static boolean picks(Table table) {
    return table.columns().get(0).symbol().equals("family")
        && table.columns().stream().skip(1).allMatch(column -> column.role() == Table.Role.PICK);
  }

  private void notePicks(Table table) {
    for (int i = 1; i < table.columns().size(); i++) {
      Table.Column column = table.columns().get(i);
      for (Table.Line line : table.lines()) {
        dropped.addAll(column.picked(line.cells().get(i)).values());
      }
      column
          .picked(table.lines().get(0).cells().get(i))
          .forEach(
              (symbol, source) ->
                  renamed.put(source, requireNonNull(column.picked(name).get(symbol))));
    }
    dropped.removeAll(renamed.keySet());
  }

  private String id() {
    return name.toLowerCase(Locale.ROOT);
  }

  /** Its files, by their paths. */
  public Map<String, byte[]> files(String title, String edition) {
    Map<String, byte[]> files = new TreeMap<>();
    Node base =
        Trees.read(requireNonNull(book.folder().files().get(book.folder().pathOf(method.place()))));
    Map<String, Node> entries = new LinkedHashMap<>();
    for (Table table : book.tables(method)) {
      List<Table.Column> columns =
          table.columns().stream()
              .filter(column -> !dropped.contains(column.symbol()))
              .map(this::renamed)
              .toList();
      if (columns.stream()
          .anyMatch(
              column -> column.role() == Table.Role.ACTION || column.role() == Table.Role.PICK)) {
        List<List<String>> rows =
            new ArrayList<>(TableHead.of(id() + "-" + table.id(), table.type(), columns));
        if (picks(table)) {
          rows.add(Collections.nCopies(columns.size(), name));
        }
        files.put(
            RuleFolder.TABLES + "/" + id() + "/" + table.id() + ".drl.csv",
            rows.stream()
                .map(row -> Csv.line(row, ',') + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8));
        entries.put(table.id(), entry(base.get("tables").get(table.id())));
      }
    }
    Place place = Place.of("");
    Text dated = edition.isBlank() ? Text.of("family.noEdition") : Text.plain(edition);
    Node guide =
        new Node.Mapping(Map.of(), place)
            .withText("format", "3")
            .withText("name", name)
            .withText("like", method.id())
            .withText("title", title.isBlank() ? name : title)
            .withText("edition.en", dated.in(Lang.EN))
            .withText("edition.fi", dated.in(Lang.FI));
    for (String kind : method.kinds().keySet()) {
      guide =
          guide.with("kinds." + kind + ".families." + name, new Node.Sequence(List.of(), place));
    }
    guide =
        guide
            .with("tables", new Node.Mapping(entries, place))
            .with("ranges", ranges(place))
            .with("invariants", invariants(place));
    files.put(
        RuleFolder.RULES + "/" + id() + "/guide.yaml", YamlWriter.text(guide).getBytes(UTF_8));
    return files;
  }

  private Table.Column renamed(Table.Column column) {
    return new Table.Column(
        column.role(),
        renamed(column.code()),
        column.heading().replace(method.name(), name),
        renamed(column.symbol()),
        column.operator());
  }

  private String renamed(String text) {
    return SYMBOL
        .matcher(text)
        .replaceAll(word -> renamed.getOrDefault(word.group(), word.group()));
  }

  // A title that names the method's own products keeps only what the table holds.
  private Node entry(Node written) {
    Node entry = written;
    for (String key : OF_THE_MANUAL) {
      entry = entry.with(key, null);
    }
    String finnish = entry.get("fi").text();
    String last = finnish.substring(finnish.lastIndexOf(' ') + 1);
    return entry
        .withText(
            "en",
            entry.get("en").text().replaceFirst(" of " + Pattern.quote(method.name()) + ".*", ""))
        .withText(
            "fi",
            finnish.contains(method.name())
                ? last.substring(0, 1).toUpperCase(Locale.ROOT) + last.substring(1)
                : finnish);
  }

  private Node ranges(Place place) {
    Map<String, Node> ranges = new LinkedHashMap<>();
    method
        .ranges()
        .forEach(
            (symbol, range) -> {
              double low =
                  range.low() > 1
                      ? Math.floor(range.low() / WIDER)
                      : Math.min(range.low(), Numbers.level(range.low() / 2));
              double high = range.high() > 1 ? range.high() * WIDER : 1;
              ranges.put(
                  renamed(symbol),
                  new Node.Sequence(
                      Stream.of(low, high)
                          .<Node>map(end -> new Node.Scalar(Numbers.exact(end), place))
                          .toList(),
                      place));
            });
    return new Node.Mapping(ranges, place);
  }

  private Node invariants(Place place) {
    return new Node.Sequence(
        method.invariants().stream()
            .filter(invariant -> Collections.disjoint(invariant.tree().symbols(), dropped))
            .<Node>map(invariant -> new Node.Scalar(renamed(invariant.text()), place))
            .toList(),
        place);
  }
}
