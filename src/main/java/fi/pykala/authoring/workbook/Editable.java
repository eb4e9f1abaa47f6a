package fi.pykala.authoring.workbook;

import fi.pykala.base.sheets.Row;
import fi.pykala.base.sheets.Sheet;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.ClauseView;
import fi.pykala.rulebook.Headings;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.SourceRecord;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.model.TableEntry;
import fi.pykala.rulebook.read.PlainTable;
import fi.pykala.rulebook.read.TableReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A table as an expert edits it, in a sheet or in the browser.
 *
 * @param owner the guide that it belongs to
 * @param table its columns and rows
 * @param parts the tables that it shows side by side, if it is the sheet of a family's sizes
 * @param prompts the starts of rows that wait to be filled in
 */
public record Editable(Guide owner, Table table, List<Table> parts, List<List<String>> prompts) {
  /** The first column of a record that the firm fills in. */
  private static final int SOURCE = 3;

  /** A table as its file has it. */
  static Editable of(Guide owner, Table table) {
    return new Editable(owner, table, List.of(), List.of());
  }

  /**
   * Everything that can be edited: the firm's tables, each family's sizes, and each guide's tables.
   */
  public static List<Editable> all(Rulebook book) {
    List<Editable> all = new ArrayList<>();
    for (Guide guide : book.owners()) {
      SizeSheet.of(book, guide).ifPresent(all::add);
      book.tables(guide)
          .forEach(
              table ->
                  all.add(new Editable(guide, table, List.of(), promptsOf(book, guide, table))));
    }
    return all;
  }

  /** The one that has a name, or a refusal. */
  public static Editable named(List<Editable> all, String name, Place place) {
    return all.stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    place,
                    "value.unknown",
                    Text.of("cite.tableWord"),
                    Nearest.clip(name),
                    Nearest.hint(name, all.stream().map(Editable::name).toList())));
  }

  private static List<List<String>> promptsOf(Rulebook book, Guide guide, Table table) {
    if (table.isPlain()) {
      return table.id().equals(PlainTable.SOURCES.id())
          ? book.guides().stream().flatMap(each -> unconfirmed(book, each)).toList()
          : List.of();
    }
    if (guide.like().isEmpty() || table.isOfSizes() || table.columns().get(0).isNumeric()) {
      return List.of();
    }
    // A family's other tables have the rows of its method's, and figures of their own.
    if (table.columns().get(0).symbol().equals("family")) {
      return guide.kinds().values().stream()
          .flatMap(kind -> kind.families().keySet().stream())
          .map(List::of)
          .toList();
    }
    return book.tables(book.guide(guide.like(), guide.place())).stream()
        .filter(other -> other.id().equals(table.id()))
        .flatMap(other -> other.lines().stream())
        .map(line -> line.cells().subList(0, 1))
        .distinct()
        .toList();
  }

  private static Stream<List<String>> unconfirmed(Rulebook book, Guide guide) {
    return book.tables(guide).stream()
        .filter(table -> !guide.table(table.id()).unconfirmed().isEmpty())
        .flatMap(
            table ->
                table.lines().stream()
                    .filter(line -> !guide.table(table.id()).confirmed().contains(line.key()))
                    .map(
                        line ->
                            SourceRecord.toConfirm(guide, table, line)
                                .line()
                                .cells()
                                .subList(0, SOURCE)));
  }

  /** The prompts that no row answers yet. */
  public List<List<String>> waiting() {
    return prompts.stream()
        .filter(
            start ->
                table.lines().stream()
                    .noneMatch(line -> line.cells().subList(0, start.size()).equals(start)))
        .toList();
  }

  /** What workbooks and requests call it. */
  public String name() {
    return owner.id() + "/" + table.id();
  }

  public boolean isOfSizes() {
    return !parts.isEmpty();
  }

  /** The name of its guide, in the reader's language. */
  public Text ownerName() {
    return table.isPlain() ? Text.of("firm.name") : Text.plain(owner.name());
  }

  /** Its number in the manual, or empty. */
  String number() {
    return isOfSizes() ? "" : owner.table(table.id()).number();
  }

  /** What it holds. */
  Text subject() {
    return isOfSizes() ? Text.of("sizes.title") : owner.table(table.id()).title();
  }

  /** Its number and what it holds. */
  public Text title() {
    return isOfSizes() ? subject() : new ClauseView.Tabled(owner, table).title();
  }

  /** The number of its clause, or empty. */
  String clause() {
    return isOfSizes() || table.isPlain() ? "" : owner.table(table.id()).clause();
  }

  /** What to know before editing it. */
  public Text about() {
    if (isOfSizes()) {
      return Text.of("sizes.about");
    }
    TableEntry entry = owner.table(table.id());
    Guide.Clause clause =
        Optional.ofNullable(owner.clauses().get(entry.clause()))
            .orElseThrow(
                () -> new Refusal(entry.place(), "rule.unknownClause", table.id(), entry.clause()));
    return table.isPlain()
        ? Text.of("firm.about." + table.id())
        : Text.of("book.clause", clause.number(), clause.summary());
  }

  /** Whether a figure may be a dash. */
  boolean allowsBlanks() {
    return isOfSizes() || owner.table(table.id()).blanks();
  }

  /** A heading for each column. */
  public List<String> headings(Rulebook book, Lang lang) {
    return isOfSizes() ? SizeSheet.headings(book, parts, lang) : Headings.of(book, table, lang);
  }

  /** Types the cells of an edited sheet. A prompt that was left as it was is no row. */
  Table read(Sheet edited) {
    List<Row> rows = edited.rows().stream().filter(row -> !isPrompt(row)).toList();
    Sheet sheet = new Sheet(edited.place(), edited.name(), rows, edited.hidden(), edited.flaws());
    return table.isPlain()
        ? PlainTable.named(table.id()).orElseThrow().read(sheet)
        : TableReader.read(table.id(), sheet, allowsBlanks());
  }

  private boolean isPrompt(Row row) {
    return table.isPlain()
        ? table.id().equals(PlainTable.SOURCES.id())
            && row.width() == SOURCE
            && row.cell(2).contains("=")
        : prompts.contains(row.texts().subList(0, row.width()));
  }
}
