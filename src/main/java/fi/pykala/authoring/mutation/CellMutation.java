package fi.pykala.authoring.mutation;

import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Refusal;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.TableLint;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Table;
import java.util.ArrayList;
import java.util.List;

/** Tests lint: which slips in a table would it catch with no rule test to help it? */
public final class CellMutation {
  /** A way to get a table wrong. */
  public enum Slip {
    SIGN,
    TENFOLD,
    TENTH,
    SWAP,
    DROP
  }

  /** One slip at one place, and whether lint found it. */
  public record Trial(Slip slip, Place place, String row, boolean caught) {}

  private record Wrong(Slip slip, Table.Line line, int column, List<Table.Line> lines) {}

  private CellMutation() {}

  /** Makes every slip in these guides' tables, one at a time. Lint must find nothing before. */
  public static List<Trial> run(Rulebook book, List<Guide> guides) {
    TableLint lint = new TableLint(book);
    List<Problem> known = lint.findings(book.guides(), table -> table);
    if (!known.isEmpty()) {
      throw new Refusal(known);
    }
    List<Trial> trials = new ArrayList<>();
    for (Guide guide : guides) {
      for (Table table : book.tables(guide)) {
        List<Guide> users =
            book.guides().stream()
                .filter(user -> user.id().equals(guide.id()) || book.uses(user, table))
                .toList();
        trials.addAll(
            slips(table).parallelStream()
                .map(
                    wrong ->
                        new Trial(
                            wrong.slip(),
                            table.place().atCell(wrong.line().number(), wrong.column() + 1),
                            wrong.line().key(),
                            wrong.lines().isEmpty()
                                || !lint.findings(
                                        users,
                                        each ->
                                            each.place().equals(table.place())
                                                ? table.with(wrong.lines())
                                                : each)
                                    .isEmpty()))
                .toList());
      }
    }
    return trials;
  }

  private static List<Wrong> slips(Table table) {
    List<Wrong> slips = new ArrayList<>();
    for (Table.Line line : table.lines()) {
      slips.add(
          new Wrong(
              Slip.DROP,
              line,
              0,
              table.lines().stream().filter(other -> !other.equals(line)).toList()));
      for (int i = 0; i < table.columns().size(); i++) {
        if (table.columns().get(i).isNumeric() && Math.abs(line.value(i)) > 0) {
          slips.add(changed(table, Slip.SIGN, line, i, -line.value(i)));
          slips.add(changed(table, Slip.TENFOLD, line, i, line.value(i) * 10));
          slips.add(changed(table, Slip.TENTH, line, i, line.value(i) / 10));
        }
        if (i > 0
            && isValue(table, line, i - 1)
            && isValue(table, line, i)
            && line.value(i - 1) != line.value(i)) {
          slips.add(changed(table, Slip.SWAP, line, i - 1, line.value(i), line.value(i - 1)));
        }
      }
    }
    return slips;
  }

  private static boolean isValue(Table table, Table.Line line, int column) {
    return table.columns().get(column).role() == Table.Role.ACTION
        && !Double.isNaN(line.value(column));
  }

  private static Wrong changed(
      Table table, Slip slip, Table.Line line, int column, double... values) {
    List<String> cells = new ArrayList<>(line.cells());
    for (int i = 0; i < values.length; i++) {
      cells.set(column + i, Numbers.exact(Numbers.level(values[i])));
    }
    Table.Line wrong = new Table.Line(line.number(), line.key(), cells);
    return new Wrong(
        slip,
        line,
        column,
        table.lines().stream().map(other -> other.equals(line) ? wrong : other).toList());
  }
}
