package fi.pykala.rulebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import fi.pykala.drl.DrlFiles;
import fi.pykala.drl.RuleText;
import fi.pykala.files.Digest;
import fi.pykala.files.Limit;
import fi.pykala.files.Source;
import fi.pykala.saving.CacheFolder;
import fi.pykala.text.Catalogue;
import fi.pykala.text.Nearest;
import fi.pykala.text.Place;
import fi.pykala.text.Problems;
import fi.pykala.text.Refusal;
import fi.pykala.text.Text;
import fi.pykala.trees.Node;
import fi.pykala.trees.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a rule folder says. Each guide is read when it is first needed. Safe to share
 * between threads.
 */
public final class Rulebook {
  private static final String CHANGES = ".changes";

  private final RuleFolder folder;
  private final @Nullable CacheFolder cache;
  private final Map<String, Source> guideFiles = new TreeMap<>();
  private final Map<String, Guide> guides = new ConcurrentHashMap<>();
  private final Map<String, List<Guide>> guidesByKind = new ConcurrentHashMap<>();
  private final Map<String, Source> kindFiles = new TreeMap<>();
  private final Map<String, Kind> kinds = new ConcurrentHashMap<>();
  private final Map<String, List<Rule>> rules = new ConcurrentHashMap<>();
  private final Map<String, List<Table>> tables = new ConcurrentHashMap<>();
  private final Map<String, Node> messages = new ConcurrentHashMap<>();
  private final Map<String, RuleSet> sets = new ConcurrentHashMap<>();
  private volatile @Nullable String fingerprint;
  private volatile @Nullable String stamp;
  private volatile @Nullable List<String> changes;

  /** Finds the guides and the kinds. */
  public Rulebook(RuleFolder folder) {
    this(folder, null);
  }

  /** The same, with a folder in which parsed rules are kept. */
  public Rulebook(RuleFolder folder, @Nullable CacheFolder cache) {
    this.cache = cache;
    this.folder = folder;

    folder
        .files()
        .forEach(
            (path, source) -> {
              String[] parts = path.split("/", -1);
              if (parts.length == 3 && parts[2].equals("guide.yaml")) {
                guideFiles.put(parts[1], source);
              } else if (parts.length == 3 && path.endsWith(Kind.ENDING)) {
                kindFiles.put(parts[2].replace(Kind.ENDING, ""), source);
              }
            });
  }

  public RuleFolder folder() {
    return folder;
  }

  public String fingerprint() {
    String known = fingerprint;
    if (known == null) {
      known = folder.fingerprint();
      fingerprint = known;
    }
    return known;
  }

  /** The files that differ from the shipped ones. */
  public List<String> changes() {
    List<String> known = changes;
    if (known == null) {
      known = List.of(kept(CHANGES, "", String[].class, () -> Bundled.changesIn(folder).toArray(String[]::new)));
      changes = known;
    }
    return known;
  }


  /** Every guide, by id. */
  public List<Guide> guides() {
    return guideFiles.keySet().stream().map(this::read).toList();
  }

  private Node tree(Source source) {
    return Trees.read(source);
  }

  private <T> T kept(String ending, String name, Class<T> type, Supplier<T> maker) {
    return cache == null ? maker.get() : cache.value(Digest.of(List.of(stamp().getBytes(UTF_8), name.getBytes(UTF_8))) + ending, type, maker);
  }



  /** A hash of the build, and of the name and content of every file but the tests. */
  String stamp() {
    String known = stamp;
    if (known == null) {
      List<byte[]> parts =
          new ArrayList<>(List.of((Catalogue.build() + fingerprint()).getBytes(UTF_8)));
      folder
          .files()
          .forEach(
              (path, source) -> {
                if (!RuleFolder.isTest(path)) {
                  parts.add(source.name().getBytes(UTF_8));
                  parts.add(
                      RuleFolder.affectsResults(path) || path.equals(Origin.PATH)
                          ? new byte[0]
                          : source.bytes());
                }
              });
      known = Digest.of(parts);
      stamp = known;
    }
    return known;
  }

  private Guide read(String id) {
    return guides.computeIfAbsent(
        id, unused -> Guide.read(id, tree(requireNonNull(guideFiles.get(id)))));
  }

  /** A guide by its id or name, or a refusal at the place that asked for it. */
  public Guide guide(String id, Place place) {
    if (guideFiles.containsKey(id)) {
      return read(id);
    }
    return guides().stream()
        .filter(guide -> guide.id().equalsIgnoreCase(id) || guide.name().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    place,
                    "value.unknown",
                    Text.of("word.guide"),
                    id,
                    Nearest.hint(id, guideFiles.keySet())));
  }

  public Set<String> kindIds() {
    return Collections.unmodifiableSet(kindFiles.keySet());
  }

  /** A kind, or a refusal at the place that asked for it. */
  public Kind kind(String id, Place place) {
    return kinds.computeIfAbsent(id, unused -> readKind(id, place, 0));
  }

  private Kind readKind(String id, Place place, int depth) {
    Limit.NESTING.check(depth, place);
    Kind own = Kind.read(id, tree(kindFile(id, place)));
    Node like = own.node().get("like");
    return like.isEmpty() ? own : own.inheriting(readKind(like.text(), like.place(), depth + 1));
  }

  private Source kindFile(String id, Place place) {
    Source source = kindFiles.get(id);
    if (source == null) {
      throw new Refusal(
          place, "value.unknown", "kind", Nearest.clip(id), Nearest.hint(id, kindFiles.keySet()));
    }
    return source;
  }

  /** The guides that check a kind. */
  public List<Guide> guidesOf(String kind) {
    // A file that never spells the kind as a key need not be parsed.
    return guidesByKind.computeIfAbsent(
        kind,
        unused ->
            guideFiles.entrySet().stream()
                .filter(
                    file ->
                        file.getValue().mayHold(kind + ":", kind + " :", kind + "\"", kind + "'"))
                .map(file -> read(file.getKey()))
                .filter(guide -> guide.node().get("kinds").entries().containsKey(kind))
                .toList());
  }

  /** The rules by which a guide checks a kind. */
  public RuleSet set(Guide guide, String kind) {
    return sets.computeIfAbsent(
        guide.id() + " " + kind,
        unused -> new RuleSet(this, guide, kind(kind, guide.node().get("kinds").place())));
  }

  /** The rules of one guide for each kind that it checks. */
  public List<RuleSet> sets(Guide guide) {
    return guide.node().get("kinds").entries().keySet().stream()
        .map(kind -> set(guide, kind))
        .toList();
  }

  /** The rules in a guide's own DRL files. */
  public List<Rule> rules(Guide guide) {
    return rules.computeIfAbsent(
        guide.id(),
        id -> {
          Problems problems = new Problems();
          List<Rule> found = new ArrayList<>();
          List<Source> files = folder.in(RuleFolder.RULES + "/" + id, ".drl");
          Iterator<List<RuleText>> parsed =
              DrlFiles.read(id, files, guide.isFormatOne(), cache).iterator();
          files.forEach(
              file ->
                  parsed
                      .next()
                      .forEach(
                          text ->
                              problems.attempt(
                                  () -> found.add(RuleReader.read(guide, text, file.place())))));
          problems.refuseIfAny();
          return found;
        });
  }

  /** A guide's own decision tables. */
  public List<Table> tables(Guide guide) {
    return tables.computeIfAbsent(guide.id(), id -> readTables(guide));
  }

  /** The rules that a table's rows make. */
  public List<Rule> rows(Guide guide, Table table) {
    Node entry = guide.node().get("tables").get(table.id());
    Citation citation =
        guide
            .cite(entry.need("clause").text())
            .with("", entry.get("number").text(), entry.get("also").text());
    Map<String, String> tags = new HashMap<>();
    Stream.of("shown", "reading", "kinds")
        .filter(key -> !entry.get(key).isEmpty())
        .forEach(key -> tags.put(key, entry.get(key).text()));
    entry
        .get("sources")
        .entries()
        .forEach((symbol, work) -> tags.put(Rule.SOURCE + symbol, work.text()));
    Departures departures = Departures.of(folder, guide, table);
    return IntStream.range(0, table.lines().size())
        .mapToObj(i -> table.rule(i, citation, departures.marked(i, tags)))
        .toList();
  }

  /** A guide's messages.yaml. */
  public Node messages(Guide guide) {
    return messages.computeIfAbsent(
        guide.id(),
        id ->
            folder.in(RuleFolder.RULES + "/" + id, "/messages.yaml").stream()
                .map(source -> tree(source).only("symbols", "columns", "checks", "notes"))
                .findFirst()
                .orElse(new Node.Scalar("", guide.node().place())));
  }

  private List<Table> readTables(Guide guide) {
    Problems problems = new Problems();
    Map<String, Node> declared = guide.node().get("tables").entries();
    Map<String, Source> files = new TreeMap<>();
    List<Table> found = new ArrayList<>();
    for (Source source : folder.in(RuleFolder.TABLES + "/" + guide.id(), "")) {
      String id = TableReader.idOf(source);
      Source twin = files.putIfAbsent(id, source);
      Node entry = declared.get(id);
      if (twin != null) {
        problems.add(source.place(), "table.twoFiles", twin.name());
      } else if (entry != null) {
        problems.attempt(
            () ->
                found.add(
                    TableReader.read(
                        source,
                        entry
                            .only(
                                "number", "clause", "also", "sources", "shown", "reading", "kinds",
                                "named", "keys", "without", "blanks", "audit", "en", "fi")
                            .get("blanks")
                            .isTrue())));
      } else if (id.matches("(?i).*\\.(csv|xlsx?|ods)") || source.name().contains(".drl.")) {
        problems.add(source.place(), "table.undeclared", Nearest.hint(id, declared.keySet()));
      }
    }
    declared.forEach(
        (id, entry) -> {
          if (!files.containsKey(id)) {
            problems.add(
                entry.place(), "table.missing", RuleFolder.TABLES + "/" + guide.id() + "/" + id);
          }
        });
    found.forEach(table -> Departures.of(folder, guide, table).reportMovedHeadings(problems));
    problems.refuseIfAny();
    return found;
  }

  /** Whether it is a copy of shipped rules that have since been corrected. */
  public boolean isOutdated() {
    return !changes().isEmpty()
        && Origin.of(folder).filter(origin -> !Bundled.changesIn(origin).isEmpty()).isPresent();
  }

  /** Whether a guide checks any kind with a table, be it its own or another's. */
  public boolean uses(Guide guide, Table table) {
    return sets(guide).stream()
        .flatMap(rules -> rules.tables().stream())
        .anyMatch(used -> used.place().equals(table.place()));
  }
}
