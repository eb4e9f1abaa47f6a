package fi.pykala.authoring.audit;

import fi.pykala.base.files.Source;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.design.Checker;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.model.TableEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Compares a guide's decision tables with the user's own copy of its manual. */
public final class Audit {
  private final Table table;
  private final TableEntry.Printed spec;
  private final List<String> symbols;

  /** How a cell compares. */
  public enum State {
    MATCHES,
    DIFFERS,
    NOT_FOUND,
    DECLARED,
    OTHER_SOURCE;

    public boolean fails() {
      return this == DIFFERS || this == NOT_FOUND;
    }

    public Text text() {
      return Text.of("audit." + name());
    }
  }

  /**
   * One cell, with the manual's figure where one was found, and the key of the erratum or reading
   * that it rests on.
   */
  public record Cell(
      String table,
      String row,
      String column,
      Place place,
      State state,
      String ours,
      String manual,
      String why) {}

  private Audit(Table table, TableEntry.Printed spec) {
    this.table = table;
    this.spec = spec;
    symbols = spec.columns();
    List<String> known = table.columns().stream().map(Table.Column::symbol).toList();
    symbols.stream()
        .filter(symbol -> !known.contains(symbol))
        .findFirst()
        .ifPresent(
            symbol -> {
              throw new Refusal(
                  spec.place(), "value.unknown", "symbol", symbol, Nearest.hint(symbol, known));
            });
  }

  /** Every value cell of the guide's tables, and of the manual's tables of examples. */
  public static List<Cell> of(Checker checker, Guide guide, Source manual) {
    ManualText text = new ManualText(manual);
    List<Cell> cells = new ArrayList<>();
    for (Table table : checker.book().tables(guide)) {
      TableEntry entry = guide.table(table.id());
      cells.addAll(new Audit(table, entry.audit()).under(text, entry.number()));
    }
    guide
        .worked()
        .forEach(
            (number, worked) ->
                cells.addAll(
                    new Audit(WorkedTable.of(checker, number, worked), worked.printed())
                        .under(text, number)));
    return cells;
  }

  private List<Cell> under(ManualText text, String number) {
    return text.under(number).stream()
        .map(this::compare)
        .min(
            Comparator.comparingLong(
                found -> found.stream().filter(cell -> cell.state().fails()).count()))
        .orElseGet(() -> compare(List.of()));
  }

  private boolean agree(String printed, String ours) {
    return printed.equals(ours)
        || (!Double.isNaN(spec.within())
            && !printed.equals(Table.BLANK)
            && !ours.equals(Table.BLANK)
            && Numbers.level(Math.abs(Double.parseDouble(printed) - Double.parseDouble(ours)))
                <= spec.within());
  }

  private List<Cell> compare(List<ManualText.Figure> printed) {
    List<ManualText.Figure> figures = edited(printed);
    List<Cell> cells = new ArrayList<>();
    List<Table.Line> unkeyed =
        spec.rows().stream()
            .flatMap(key -> table.lines().stream().filter(line -> line.key().equals(key)))
            .toList();
    // Rows with no figure as their key are found together, by where most of their figures agree.
    List<String> block = unkeyed.stream().flatMap(line -> ours(line).stream()).toList();
    int start =
        best(
            IntStream.rangeClosed(0, figures.size() - block.size())
                .filter(at -> agreement(figures, at, block) > 0),
            figures,
            block);
    for (int i = 0; i < unkeyed.size(); i++) {
      cells.addAll(
          cellsOf(unkeyed.get(i), figures, start < 0 ? -1 : start + i * symbols.size(), ""));
    }
    for (Table.Line line :
        table.lines().stream().filter(line -> !unkeyed.contains(line)).toList()) {
      List<String> key =
          ManualText.figures(line.cells().get(0)).stream().map(ManualText.Figure::text).toList();
      int[] places =
          IntStream.rangeClosed(0, figures.size() - key.size() - symbols.size())
              .filter(at -> !key.isEmpty() && agreement(figures, at, key) == key.size())
              .toArray();
      boolean anyLeads = Arrays.stream(places).anyMatch(at -> figures.get(at).leads());
      int at =
          best(
              Arrays.stream(places)
                  .filter(place -> !anyLeads || figures.get(place).leads())
                  .map(place -> place + key.size()),
              figures,
              ours(line));
      cells.addAll(cellsOf(line, figures, at, at < 0 ? "" : figures.get(at - 1).why()));
    }
    return cells;
  }

  private List<Cell> cellsOf(
      Table.Line line, List<ManualText.Figure> figures, int at, String rowWhy) {
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < table.columns().size(); i++) {
      Table.Column column = table.columns().get(i);
      int index = symbols.indexOf(column.symbol());
      ManualText.Figure figure =
          index < 0 || at < 0 ? new ManualText.Figure("", false, "") : figures.get(at + index);
      String why = figure.why().isEmpty() ? rowWhy : figure.why();
      State state =
          index < 0
              ? State.OTHER_SOURCE
              : at < 0
                  ? State.NOT_FOUND
                  : !agree(figure.text(), line.cells().get(i))
                      ? State.DIFFERS
                      : why.isEmpty() ? State.MATCHES : State.DECLARED;
      if (column.role() == Table.Role.ACTION) {
        cells.add(
            new Cell(
                table.id(),
                line.key(),
                column.label(),
                table.place().atCell(line.number(), i + 1),
                state,
                line.cells().get(i),
                figure.text(),
                why));
      }
    }
    return cells;
  }

  private List<String> ours(Table.Line line) {
    List<String> known = table.columns().stream().map(Table.Column::symbol).toList();
    return symbols.stream().map(symbol -> line.cells().get(known.indexOf(symbol))).toList();
  }

  // A declared edit pins both what is printed and what we read, so a change to either is still
  // caught.
  private List<ManualText.Figure> edited(List<ManualText.Figure> printed) {
    List<ManualText.Figure> figures = new ArrayList<>(printed);
    for (TableEntry.Edit edit : spec.edits()) {
      List<String> from = words(edit.printed());
      List<String> to = words(edit.read());
      IntStream.rangeClosed(0, figures.size() - from.size())
          .filter(at -> agreement(figures, at, from) == from.size())
          .findFirst()
          .ifPresent(
              at -> {
                int same =
                    (int)
                        IntStream.range(0, Math.min(from.size(), to.size() - 1))
                            .takeWhile(i -> from.get(i).equals(to.get(i)))
                            .count();
                figures.subList(at + same, at + from.size()).clear();
                figures.addAll(
                    at + same,
                    to.subList(same, to.size()).stream()
                        .map(word -> new ManualText.Figure(word, true, edit.why()))
                        .toList());
              });
    }
    return figures;
  }

  private static List<String> words(String text) {
    return ManualText.figures(text).stream().map(ManualText.Figure::text).toList();
  }

  private static int best(IntStream places, List<ManualText.Figure> figures, List<String> wanted) {
    return places
        .boxed()
        .min(Comparator.comparingLong(at -> -agreement(figures, at, wanted)))
        .orElse(-1);
  }

  private static long agreement(List<ManualText.Figure> figures, int at, List<String> wanted) {
    return IntStream.range(0, wanted.size())
        .filter(i -> figures.get(at + i).text().equals(wanted.get(i)))
        .count();
  }
}
