package fi.pykala.rulebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import fi.pykala.base.files.CacheFolder;
import fi.pykala.base.files.Digest;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Catalogue;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.model.Citation;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.Messages;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.model.TableEntry;
import fi.pykala.rulebook.read.Descriptions;
import fi.pykala.rulebook.read.DrlFiles;
import fi.pykala.rulebook.read.Migration;
import fi.pykala.rulebook.read.RuleFolder;
import fi.pykala.rulebook.read.RuleReader;
import fi.pykala.rulebook.read.RuleText;
import fi.pykala.rulebook.read.TableReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a rule folder says. Its YAML is validated whole when it is loaded, and a guide's
 * rules and tables are read when they are first needed. Safe to share between threads.
 */
public final class Rulebook {
  private final RuleFolder folder;
  private final @Nullable CacheFolder cache;
  private final Descriptions descriptions;
  private final Map<String, List<Guide>> guidesByKind = new ConcurrentHashMap<>();
  private final Map<String, List<Rule>> rules = new ConcurrentHashMap<>();
  private final Map<String, List<Table>> tables = new ConcurrentHashMap<>();
  private final Map<String, RuleSet> sets = new ConcurrentHashMap<>();
  private final Map<String, RuleSet> written = new ConcurrentHashMap<>();
  private final Choosing choosing;
  private final Firm firm;
  private final String fingerprint;
  private final String stamp;
  private volatile @Nullable List<String> changes;

  /** Loads a folder, or refuses it. */
  public Rulebook(RuleFolder folder) {
    this(folder, null);
  }

  /** The same, with a cache. It spares a folder that has not changed from being validated again. */
  public Rulebook(RuleFolder folder, @Nullable CacheFolder cache) {
    this(folder, cache, List.of());
  }

  /** The same, with some limits beside those of the folder. */
  public Rulebook(RuleFolder folder, @Nullable CacheFolder cache, List<FirmLimit> limits) {
    this.cache = cache;
    this.folder = folder;
    fingerprint = folder.fingerprint();
    stamp = stampOf(folder, fingerprint + limits);
    descriptions = new Descriptions(folder);
    choosing = new Choosing(this, descriptions);
    firm = new Firm(this, limits);
    once(".valid", descriptions::validate);
  }

  public RuleFolder folder() {
    return folder;
  }

  public String fingerprint() {
    return fingerprint;
  }

  /** The files that differ from the shipped ones. */
  public List<String> changes() {
    List<String> known = changes;
    if (known == null) {
      Supplier<String[]> found = () -> Bundled.changesIn(folder).toArray(String[]::new);
      known =
          List.of(
              cache == null ? found.get() : cache.value(stamp + ".changed", String[].class, found));
      changes = known;
    }
    return known;
  }

  /** What lint has to say of the folder's YAML. */
  public List<Problem> remarksOnYaml() {
    return descriptions.validate();
  }

  /** Every guide, by id. */
  public List<Guide> guides() {
    return descriptions.guideIds().stream().map(descriptions::guide).toList();
  }

  /** A hash of the build, and of the name and content of every file but the tests. */
  String stamp() {
    return stamp;
  }

  private static String stampOf(RuleFolder folder, String fingerprint) {
    List<byte[]> parts =
        new ArrayList<>(List.of((Catalogue.build() + fingerprint).getBytes(UTF_8)));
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
    return Digest.of(parts);
  }

  /** A guide by its id or name, or a refusal at the place that asked for it. */
  public Guide guide(String id, Place place) {
    if (descriptions.guideIds().contains(id)) {
      return descriptions.guide(id);
    }
    if (id.equals(Citation.FIRM)) {
      return FirmTables.guide();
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
                    Nearest.hint(id, descriptions.guideIds())));
  }

  public Set<String> kindIds() {
    return descriptions.kindIds();
  }

  /** A kind, or a refusal at the place that asked for it. */
  public Kind kind(String id, Place place) {
    return descriptions.kind(id, place);
  }

  /** The guides that a detail of a kind can pick. */
  public List<Guide> guidesOf(String kind) {
    return guidesByKind.computeIfAbsent(kind, choosing::guidesOf);
  }

  /** The rules by which a guide checks a kind, with the firm's. */
  public RuleSet set(Guide guide, String kind) {
    return sets.computeIfAbsent(
        guide.id() + " " + kind, unused -> firm.addedTo(writtenSet(guide, kind)));
  }

  /** The same without the rules that are made of limits and of lint's findings. */
  RuleSet writtenSet(Guide guide, String kind) {
    return written.computeIfAbsent(
        guide.id() + " " + kind,
        unused ->
            new RuleSet(
                this,
                guide,
                kind(kind, guide.place()),
                choosing.beside(guide, kind),
                new Additions()));
  }

  /** The firm's limits and records. */
  public Firm firm() {
    return firm;
  }

  /** The guides, and what describes the firm's tables. */
  public List<Guide> owners() {
    return Stream.concat(Stream.of(FirmTables.guide()), guides().stream()).toList();
  }

  /** The tables that a family must fill before it can be used. */
  public List<Table> emptyTables(Guide guide) {
    return guide.like().isEmpty()
        ? List.of()
        : tables(guide).stream().filter(table -> table.lines().isEmpty()).toList();
  }

  /** The file of a table. */
  public Source fileOf(Table table) {
    return table.isPlain()
        ? firm.tables().fileOf(table)
        : requireNonNull(
            folder.files().get(folder.pathOf(table.place()).replaceFirst(" \\[.*]$", "")));
  }

  boolean hasGuide(String id) {
    return descriptions.guideIds().contains(id);
  }

  /** Runs a check of the folder, unless the cache tells that the same folder has passed it. */
  void once(String name, Runnable check) {
    if (cache == null || cache.read(stamp + name).isEmpty()) {
      check.run();
      if (cache != null) {
        cache.write(stamp + name, new byte[0]);
      }
    }
  }

  static boolean looksLikeTable(Source file) {
    return file.name().matches("(?i).*\\.(csv|xlsx?|ods)") || file.name().contains(".drl.");
  }

  private static Table read(Guide guide, Source source, TableEntry entry) {
    Table table = TableReader.read(source, entry.blanks());
    if (table.lines().isEmpty() && guide.like().isEmpty()) {
      throw new Refusal(table.place(), "table.layout");
    }
    return table;
  }

  /** The rules of one guide for each kind whose details can pick it. */
  public List<RuleSet> sets(Guide guide) {
    return guide.kinds().keySet().stream()
        .filter(kind -> guidesOf(kind).stream().anyMatch(chosen -> chosen.id().equals(guide.id())))
        .map(kind -> set(guide, kind))
        .toList();
  }

  /** The rules in a guide's own DRL files. */
  public List<Rule> rules(Guide guide) {
    return rules.computeIfAbsent(guide.id(), id -> rules(guide, guide, tags -> true));
  }

  /**
   * Those of its own and of its method whose annotations pass a test. The others are not read
   * further.
   */
  List<Rule> rules(Guide guide, Predicate<Map<String, String>> isWanted) {
    List<Rule> found = new ArrayList<>();
    if (!guide.like().isEmpty()) {
      rules(guide(guide.like(), guide.place()), guide, isWanted)
          .forEach(rule -> found.add(rule.tagged(Rule.INHERITED, guide.like())));
    }
    found.addAll(rules(guide, guide, isWanted));
    return found;
  }

  private List<Rule> rules(Guide guide, Guide citing, Predicate<Map<String, String>> isWanted) {
    Problems problems = new Problems();
    List<Rule> found = new ArrayList<>();
    List<Source> files = folder.in(RuleFolder.RULES + "/" + guide.id(), ".drl");
    List<List<RuleText>> parsed =
        DrlFiles.read(guide.id(), files, Migration.of(guide.format()), cache);
    for (int i = 0; i < files.size(); i++) {
      Place file = files.get(i).place();
      parsed.get(i).stream()
          .filter(text -> isWanted.test(text.tags()))
          .forEach(
              text ->
                  problems.attempt(
                      () -> found.add(RuleReader.read(citing, text, file, descriptions))));
    }
    problems.refuseIfAny();
    return found;
  }

  /** A guide's own decision tables. */
  public List<Table> tables(Guide guide) {
    return guide.id().equals(Citation.FIRM)
        ? firm.tables().tables()
        : tables.computeIfAbsent(guide.id(), id -> readTables(guide));
  }

  /** The rules that a table's rows make. */
  public List<Rule> rows(Guide guide, Table table) {
    if (table.isPlain()) {
      return List.of();
    }
    TableEntry entry = guide.table(table.id());
    Citation clause = guide.cite(entry.clause()).with("", entry.number(), entry.also());
    // A family's figures are its own manual's, whose clauses we do not know.
    Citation citation = guide.like().isEmpty() ? clause : clause.called(entry.title());
    Map<String, String> tags =
        new HashMap<>(
            Map.of(
                "shown",
                entry.shown() ? "true" : "",
                "reading",
                entry.reading(),
                "kinds",
                entry.kinds()));
    tags.values().removeIf(String::isEmpty);
    entry.sources().forEach((symbol, work) -> tags.put(Rule.SOURCE + symbol, work));
    Departures departures = Departures.of(folder, guide, table);
    return IntStream.range(0, table.lines().size())
        .mapToObj(
            i ->
                firm.recorded(guide, table, i, table.rule(i, citation, departures.marked(i, tags))))
        .toList();
  }

  /** A guide's words. */
  public Messages messages(Guide guide) {
    return descriptions.messages(guide.id());
  }

  private List<Table> readTables(Guide guide) {
    Problems problems = new Problems();
    Map<String, TableEntry> declared = guide.tables();
    Map<String, Source> files = new TreeMap<>();
    List<Table> found = new ArrayList<>();
    for (Source source : folder.in(RuleFolder.TABLES + "/" + guide.id(), "")) {
      String id = TableReader.idOf(source);
      Source twin = files.putIfAbsent(id, source);
      TableEntry entry = declared.get(id);
      if (twin != null) {
        problems.add(source.place(), "table.twoFiles", twin.name());
      } else if (entry != null) {
        problems.attempt(() -> found.add(read(guide, source, entry)));
      } else if (looksLikeTable(source) && !FirmTables.isAt(folder.pathOf(source.place()))) {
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
