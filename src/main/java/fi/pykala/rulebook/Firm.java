package fi.pykala.rulebook;

import fi.pykala.base.files.Limit;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.model.Citation;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.read.PlainTable;
import fi.pykala.rulebook.read.RuleFolder;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a firm has added to its rule folder in plain tables: limits, and records of sources. Safe to
 * share between threads.
 */
public final class Firm {
  private final Rulebook book;
  private final List<FirmLimit> given;
  private volatile @Nullable Read read;
  private volatile boolean isValid;

  private record Read(FirmTables tables, List<FirmLimit> limits, List<SourceRecord> records) {}

  Firm(Rulebook book, List<FirmLimit> given) {
    this.book = book;
    this.given = given;
  }

  private Read read() {
    Read known = read;
    if (known == null) {
      Set<String> declared =
          book.hasGuide(FirmTables.NAME)
              ? book.guide(FirmTables.NAME, Place.of("")).tables().keySet()
              : Set.of();
      FirmTables tables = new FirmTables(book.folder(), declared);
      List<FirmLimit> limits =
          Stream.concat(tables.rows(PlainTable.LIMITS, FirmLimit::of).stream(), given.stream())
              .toList();
      limits.forEach(limit -> Limit.FIRM_LIMITS.check(limits.size(), limit.place()));
      known = new Read(tables, limits, tables.rows(PlainTable.SOURCES, SourceRecord::of));
      read = known;
    }
    return known;
  }

  FirmTables tables() {
    return read().tables();
  }

  /** The folder with no limits, under which a guide is held to its own tests and laws. */
  public RuleFolder withoutLimits() {
    RuleFolder folder = book.folder();
    return folder.without(
        tables().tables().stream()
            .filter(table -> table.id().equals(PlainTable.LIMITS.id()) && !table.lines().isEmpty())
            .map(table -> folder.pathOf(book.fileOf(table).place()))
            .toList());
  }

  /** The record that is about the same figures as another, if there is one. */
  public Optional<SourceRecord> recordLike(SourceRecord wanted) {
    return read().records().stream().filter(wanted::isLike).findFirst();
  }

  /** The confirmation of a row with the figures that it has now. */
  public Optional<SourceRecord> confirmationOf(Guide guide, Table table, Table.Line line) {
    return read().records().isEmpty()
        ? Optional.empty()
        : recordLike(SourceRecord.toConfirm(guide, table, line));
  }

  /** A row's rule, with the source and the confirmation that the firm has recorded for it. */
  Rule recorded(Guide guide, Table table, int index, Rule row) {
    Table.Line line = table.lines().get(index);
    Rule marked = row;
    Optional<SourceRecord> size = recordLike(SourceRecord.ofSize(guide, line.key(), ""));
    if (size.isPresent()) {
      Citation own = row.citation();
      marked =
          marked
              .adopted(own.with("", own.table(), size.get().source()), "")
              .tagged(Rule.NAMED_SOURCE, size.get().source());
    }
    Optional<SourceRecord> confirmed = confirmationOf(guide, table, line);
    if (confirmed.isPresent()) {
      marked = marked.tagged(Rule.CONFIRMS, guide.table(table.id()).unconfirmed());
      for (Lang lang : Lang.values()) {
        marked = marked.tagged(Rule.CONFIRMS + lang, confirmed.get().confirmation().in(lang));
      }
    }
    return marked;
  }

  /** The warnings for those of a detail's tags that no limit picks by. */
  public List<Text> unknownTags(List<String> tags) {
    List<String> known =
        tags.isEmpty()
            ? List.of()
            : read().limits().stream()
                .map(FirmLimit::tag)
                .filter(tag -> !tag.isEmpty())
                .distinct()
                .toList();
    return tags.stream()
        .filter(tag -> known.stream().noneMatch(tag::equalsIgnoreCase))
        .map(
            tag ->
                Text.of(
                    "bound.unknownTag",
                    Nearest.clip(tag),
                    known.isEmpty() ? Text.of("bound.noTags") : Nearest.hint(tag, known)))
        .toList();
  }

  /** A rule set with the rules that the limits and lint's findings make for it. */
  RuleSet addedTo(RuleSet rules) {
    Additions made = new Additions();
    if (book.changes().stream()
        .anyMatch(
            path ->
                !FirmTables.isAt(path)
                    && (path.startsWith(RuleFolder.TABLES) || path.endsWith("/guide.yaml")))) {
      DoubtedRows.addTo(made, book, rules);
    }
    if (!read().limits().isEmpty() && isOfDetails(rules.kind().id())) {
      validate();
      new LimitRules(rules).addTo(made, read().limits());
    }
    return made.rules.isEmpty() ? rules : rules.with(made);
  }

  // The kind that describes an action is no detail.
  private boolean isOfDetails(String kind) {
    return book.kindIds().stream()
        .flatMap(id -> book.kind(id, Place.of(id)).combines().stream())
        .noneMatch(combines -> combines.by().equals(kind));
  }

  private void validate() {
    if (isValid) {
      return;
    }
    book.once(
        ".limits",
        () -> {
          Set<String> kinds =
              book.kindIds().stream()
                  .filter(this::isOfDetails)
                  .collect(Collectors.toCollection(TreeSet::new));
          Problems problems = new Problems();
          for (FirmLimit limit : read().limits()) {
            problems.attempt(
                () ->
                    LimitRules.validate(
                        limit,
                        kinds,
                        () ->
                            kinds.stream()
                                .flatMap(
                                    kind ->
                                        book.guidesOf(kind).stream()
                                            .map(guide -> book.writtenSet(guide, kind)))));
          }
          problems.refuseIfAny();
        });
    isValid = true;
  }
}
