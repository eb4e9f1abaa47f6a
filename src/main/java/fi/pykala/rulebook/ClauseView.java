package fi.pykala.rulebook;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.files.Source;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.model.TableEntry;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everything that a rule folder says about one clause. */
public record ClauseView(Rulebook book, Guide guide, Guide.Clause clause) {
  /** A rule as its file has it. */
  public record Listing(Place place, Rule rule, String text, Set<String> names) {}

  /** A table with the folder that it belongs to. */
  public record Tabled(Guide owner, Table table) {

    /** Its number and what it holds. */
    public Text title() {
      TableEntry entry = owner.table(table.id());
      return entry.number().isEmpty()
          ? entry.title()
          : Text.of("table.title", entry.number(), entry.title());
    }
  }

  /**
   * The clauses that "jkl 4.5" names. A number that the guide lacks is looked for among its other
   * references.
   */
  public static List<ClauseView> find(Rulebook book, String reference, Place place) {
    String text = reference.strip();
    int space = text.lastIndexOf(' ');
    Guide guide =
        book.guide(
            (space < 0 ? text : text.substring(0, space)).replaceFirst(",? thesis", "").strip(),
            place);
    String number = space < 0 ? "" : text.substring(space + 1);
    Map<String, Guide.Clause> clauses = guide.clauses();
    Pattern also = Pattern.compile(".* " + Pattern.quote(number) + "(,.*)?");
    List<ClauseView> found =
        clauses.values().stream()
            .filter(
                clause ->
                    clauses.containsKey(number)
                        ? clause.number().equals(number)
                        : number.isEmpty()
                            || rulesOf(book, guide, clause.number()).stream()
                                .anyMatch(rule -> also.matcher(rule.citation().also()).matches()))
            .map(clause -> new ClauseView(book, guide, clause))
            .toList();
    if (found.isEmpty()) {
      throw new Refusal(
          place,
          "value.unknown",
          Text.of("word.clause"),
          guide.id() + " " + number,
          Nearest.hint(number, clauses.keySet()));
    }
    return found;
  }

  /**
   * The rules and rows of a clause: the guide's own, and those that it takes from other folders.
   */
  public static List<Rule> rulesOf(Rulebook book, Guide guide, String clause) {
    Map<String, Rule> rules = new LinkedHashMap<>();
    Stream.concat(
            book.rules(guide).stream(),
            book.tables(guide).stream().flatMap(table -> book.rows(guide, table).stream()))
        .filter(rule -> rule.citation().clause().equals(clause))
        .forEach(rule -> rules.put(rule.name(), rule));
    book.sets(guide).stream()
        .flatMap(set -> set.rules().stream())
        .filter(rule -> rule.tag("host").equals(clause))
        .forEach(rule -> rules.putIfAbsent(rule.name(), rule));
    return List.copyOf(rules.values());
  }

  /**
   * The clauses of the manuals that this one stands for: itself, unless several guides share it.
   */
  public List<ClauseView> hosts() {
    List<ClauseView> hosts =
        book.guides().stream()
            .filter(host -> guide.shared())
            .flatMap(
                host ->
                    host
                        .hostOf(guide.id(), clause.number())
                        .map(own -> host.clauses().get(own.clause()))
                        .stream()
                        .map(own -> new ClauseView(book, host, own)))
            .toList();
    return hosts.isEmpty() ? List.of(this) : hosts;
  }

  /** The clause's rules as their files have them, and not once for each part. */
  public List<Rule> written() {
    Map<String, Rule> written = new HashMap<>();
    works()
        .map(work -> book.guide(work.method(), clause.place()))
        .forEach(work -> book.rules(work).forEach(rule -> written.put(rule.name(), rule)));
    return rulesOf(book, guide, clause.number()).stream()
        .map(rule -> written.getOrDefault(rule.name(), rule))
        .toList();
  }

  /** The guide's name and the clause's number. */
  public String name() {
    return guide.name() + " " + clause.number();
  }

  /** The clause's rules. One that a migration has repeated is listed once. */
  public List<Listing> listings() {
    Map<Place, Listing> listings = new LinkedHashMap<>();
    for (Rule rule : written()) {
      if (!rule.isRow()) {
        listings
            .computeIfAbsent(
                rule.place(), place -> new Listing(place, rule, textOf(rule), new HashSet<>()))
            .names()
            .add(rule.name());
      }
    }
    return List.copyOf(listings.values());
  }

  private String textOf(Rule rule) {
    Source file = requireNonNull(book.folder().files().get(book.folder().pathOf(rule.place())));
    return file.text()
        .lines()
        .skip(rule.place().line() - 1L)
        .limit(rule.source().lines().count())
        .collect(Collectors.joining("\n"));
  }

  /** The clause's own tables, and then the others that its rules read. */
  public List<Tabled> tables() {
    List<Rule> rules = rulesOf(book, guide, clause.number());
    Set<String> own = rules.stream().map(Rule::name).collect(Collectors.toSet());
    List<Rule> bound =
        book.guides().stream()
            .filter(host -> host.id().equals(guide.id()) || guide.shared())
            .flatMap(host -> book.sets(host).stream())
            .flatMap(set -> set.rules().stream())
            .toList();
    Set<String> read =
        bound.stream()
            .filter(rule -> own.contains(rule.name()))
            .flatMap(rule -> rule.reads().stream())
            .collect(Collectors.toSet());
    Set<String> needed =
        bound.stream()
            .filter(rule -> rule.isRow() && !Collections.disjoint(rule.settles(), read))
            .map(Rule::name)
            .collect(Collectors.toSet());
    Predicate<Tabled> isOwn =
        tabled ->
            (tabled.table().isPlain() || tabled.table().lines().isEmpty())
                ? tabled.owner().table(tabled.table().id()).clause().equals(clause.number())
                : own.contains(book.rows(tabled.owner(), tabled.table()).get(0).name());
    return Stream.concat(
            works().map(Guide::id),
            guide.borrows().keySet().stream().map(path -> path.replaceFirst("/.*", "")))
        .distinct()
        .map(id -> book.guide(id, clause.place()))
        .flatMap(work -> book.tables(work).stream().map(table -> new Tabled(work, table)))
        .filter(
            isOwn.or(
                tabled ->
                    book.rows(tabled.owner(), tabled.table()).stream()
                        .map(Rule::name)
                        .anyMatch(needed::contains)))
        .sorted(Comparator.comparing(tabled -> !isOwn.test(tabled)))
        .toList();
  }

  /** The readings that the clause's rules name, or that name the clause. */
  public List<Text> readings() {
    Set<String> named =
        rulesOf(book, guide, clause.number()).stream()
            .map(rule -> rule.tag("reading"))
            .collect(Collectors.toSet());
    return works()
        .flatMap(
            work ->
                work.readings().entrySet().stream()
                    .filter(
                        entry ->
                            named.contains(entry.getKey())
                                || (work.id().equals(guide.id())
                                    && entry.getValue().clause().equals(clause.number()))))
        .<Text>map(entry -> entry.getValue().text())
        .toList();
  }

  public List<Text> errata() {
    return guide.errata().values().stream()
        .filter(remark -> remark.clause().equals(clause.number()))
        .<Text>map(Guide.Remark::text)
        .toList();
  }

  private Stream<Guide> works() {
    return Stream.concat(
        Stream.of(guide), guide.uses().keySet().stream().map(id -> book.guide(id, clause.place())));
  }
}
