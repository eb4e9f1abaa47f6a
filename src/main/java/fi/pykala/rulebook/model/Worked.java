package fi.pykala.rulebook.model;

import fi.pykala.base.text.Place;
import fi.pykala.base.trees.Node;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A manual's table of examples, as the rules can work it out. */
public record Worked(
    @Key(
            value =
                "For each number in a row's name, its name in formulas and the input that it "
                    + "sets.",
            required = true)
        Map<String, String> keys,
    @Key(value = "The rows' names, such as 51x200.", required = true) List<String> rows,
    @Key(value = "The detail that each cell starts from, as in a case file.", required = true)
        Node detail,
    @Key(value = "The columns, by their headings.", required = true) Map<String, Column> columns,
    @Key("How far a printed figure may be from ours.") double within,
    @Key("The places where we read something else than is printed.") List<TableEntry.Edit> edits,
    Place place) {
  /** How the cells of one column are worked out. */
  public record Column(
      @Key("The inputs that this column sets, each by a formula of the row's numbers.")
          Map<String, Expression> with,
      @Key("A check whose limit is the cell. A formula may read it as limit.") String limit,
      @Key("The cell as a formula of the result's symbols.") Optional<Expression> value,
      Place place) {}

  /** How the manual prints it. */
  public TableEntry.Printed printed() {
    return new TableEntry.Printed(List.copyOf(columns.keySet()), List.of(), edits, within, place);
  }
}
