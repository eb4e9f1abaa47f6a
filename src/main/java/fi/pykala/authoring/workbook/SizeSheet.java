package fi.pykala.authoring.workbook;

import fi.pykala.base.sheets.Row;
import fi.pykala.base.sheets.Sheet;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.FirmTables;
import fi.pykala.rulebook.Headings;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.SourceRecord;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.read.PlainTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** All the figures of a family's sizes side by side, so that a size is one row. */
final class SizeSheet {
  private static final String SOURCE = "Source";

  private SizeSheet() {}

  /** The sheet of a guide that has sizes. */
  static Optional<Editable> of(Rulebook book, Guide guide) {
    List<Table> parts = book.tables(guide).stream().filter(Table::isOfSizes).toList();
    if (parts.isEmpty() || guide.tables().containsKey(SourceRecord.SIZES)) {
      return Optional.empty();
    }
    List<Table.Column> columns = new ArrayList<>(List.of(parts.get(0).columns().get(0)));
    parts.forEach(part -> figures(part).forEach(i -> columns.add(part.columns().get(i))));
    columns.add(new Table.Column(Table.Role.DESCRIPTION, "", SOURCE, "", ""));
    List<Table.Line> lines = new ArrayList<>();
    for (String size :
        parts.stream()
            .flatMap(part -> part.lines().stream())
            .map(Table.Line::key)
            .distinct()
            .toList()) {
      List<String> cells = new ArrayList<>(List.of(size));
      parts.forEach(
          part ->
              figures(part)
                  .forEach(
                      i ->
                          cells.add(
                              part.line(size)
                                  .map(line -> line.cells().get(i))
                                  .orElse(Table.BLANK))));
      cells.add(
          book.firm()
              .recordLike(SourceRecord.ofSize(guide, size, ""))
              .map(SourceRecord::source)
              .orElse(""));
      lines.add(new Table.Line(lines.size() + 1, size, cells));
    }
    List<List<String>> head = TableHead.of(SourceRecord.SIZES, parts.get(0).type(), columns);
    Sheet sheet =
        new Sheet(
            Place.of(guide.id() + "/" + SourceRecord.SIZES),
            "",
            IntStream.range(0, head.size()).mapToObj(i -> Row.of(i + 1, head.get(i))).toList(),
            Set.of(),
            Map.of());
    return Optional.of(
        new Editable(
            guide,
            new Table(SourceRecord.SIZES, sheet, head.size(), parts.get(0).type(), columns, lines),
            parts,
            List.of()));
  }

  static List<String> headings(Rulebook book, List<Table> parts, Lang lang) {
    List<String> headings = new ArrayList<>();
    for (Table part : parts) {
      List<String> own = Headings.of(book, part, lang);
      if (headings.isEmpty()) {
        headings.add(own.get(0));
      }
      figures(part).forEach(i -> headings.add(own.get(i)));
    }
    headings.add(Text.of("column.source").in(lang));
    return headings;
  }

  private static List<Integer> figures(Table part) {
    return IntStream.range(1, part.columns().size())
        .filter(i -> part.columns().get(i).role() != Table.Role.DESCRIPTION)
        .boxed()
        .toList();
  }

  /** Puts an edit of the sheet into the tables that it shows, and its sources into the firm's. */
  static void put(
      TableEdit edit, Rulebook book, Editable sizes, List<Table.Line> base, Table edited) {
    int source = edited.columns().size() - 1;
    Problems problems = new Problems();
    edited.lines().stream()
        .filter(
            line ->
                line.cells().get(source).matches("-?")
                    && base.stream().noneMatch(old -> old.key().equals(line.key())))
        .forEach(
            line ->
                problems.add(
                    edited.place().atCell(line.number(), source + 1),
                    "sizes.noSource",
                    line.key()));
    int start = 1;
    for (Table part : sizes.parts()) {
      List<Integer> figures = figures(part);
      int first = start;
      IntUnaryOperator shownAt =
          column ->
              figures.contains(column) ? first + figures.indexOf(column) : column == 0 ? 0 : -1;
      boolean allowsBlanks = sizes.owner().table(part.id()).blanks();
      List<Table.Line> lines = shareOf(part, edited.lines(), shownAt, allowsBlanks);
      for (Table.Line line : lines) {
        figures.stream()
            .filter(i -> !allowsBlanks && line.cells().get(i).equals(Table.BLANK))
            .forEach(
                i ->
                    problems.add(
                        edited.place().atCell(line.number(), shownAt.applyAsInt(i) + 1),
                        "table.empty",
                        part.columns().get(i).heading()));
      }
      problems.attempt(
          () ->
              edit.merge(
                  sizes.owner(),
                  part,
                  new Typed(
                      edited.place(), shareOf(part, base, shownAt, allowsBlanks), lines, shownAt)));
      start += figures.size();
    }
    Guide firm = FirmTables.guide();
    book.tables(firm).stream()
        .filter(table -> table.id().equals(PlainTable.SOURCES.id()))
        .forEach(
            table ->
                problems.attempt(
                    () ->
                        edit.merge(
                            firm,
                            table,
                            new Typed(
                                edited.place(),
                                records(sizes, base),
                                records(sizes, edited.lines()),
                                column -> source))));
    problems.refuseIfAny();
  }

  // A size that has only dashes for a table has no row in it.
  private static List<Table.Line> shareOf(
      Table part, List<Table.Line> lines, IntUnaryOperator shownAt, boolean allowsBlanks) {
    return lines.stream()
        .filter(
            line ->
                allowsBlanks
                    || figures(part).stream()
                        .anyMatch(
                            i -> !line.cells().get(shownAt.applyAsInt(i)).equals(Table.BLANK)))
        .map(
            line ->
                new Table.Line(
                    line.number(),
                    line.key(),
                    IntStream.range(0, part.columns().size())
                        .mapToObj(
                            i ->
                                shownAt.applyAsInt(i) >= 0
                                    ? line.cells().get(shownAt.applyAsInt(i))
                                    : part.line(line.key())
                                        .map(old -> old.cells().get(i))
                                        .orElse(""))
                        .toList()))
        .toList();
  }

  private static List<Table.Line> records(Editable sizes, List<Table.Line> lines) {
    int source = sizes.table().columns().size() - 1;
    return lines.stream()
        .filter(line -> !line.cells().get(source).matches("-?"))
        .map(
            line ->
                PlainTable.SOURCES.line(
                    line.number(),
                    SourceRecord.ofSize(
                            sizes.owner(),
                            line.key(),
                            line.cells().get(source).replaceAll("\\s+", " "))
                        .line()
                        .cells()))
        .toList();
  }
}
