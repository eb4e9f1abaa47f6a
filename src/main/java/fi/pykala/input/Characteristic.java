package fi.pykala.input;

import fi.pykala.base.files.Limit;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.model.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A detail's characteristic loads, from its case file and from tables. */
public final class Characteristic {
  public static final String KEY = "characteristic";
  public static final String ACTION = "action";
  public static final String NODE = "node";

  private final Actions actions;
  private final List<Row> rows = new ArrayList<>();

  /** The case file's rows that came from a table. A table that gives one again adds nothing. */
  private final List<Row> remembered = new ArrayList<>();

  private Map<String, Factors> factors = Map.of();

  /**
   * Some forces of one action.
   *
   * @param node the node of an analysis program that they are at, or empty if they are at every one
   * @param inputs the forces in the order of a load case's inputs, with NaN for the others
   * @param table the name of the load table that it came from, or empty if it was typed
   */
  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
  public record Row(Action action, String node, double[] inputs, Place place, String table) {
    private boolean isSameAs(Row other) {
      return action.name().equals(other.action.name())
          && node.equals(other.node)
          && Arrays.equals(inputs, other.inputs);
    }
  }

  Characteristic(Actions actions) {
    this.actions = actions;
  }

  public Actions actions() {
    return actions;
  }

  public List<Row> rows() {
    return rows;
  }

  /** Whether any row came from an analysis program. */
  public boolean isAnalysed() {
    return rows.stream().anyMatch(row -> !row.node().isEmpty());
  }

  /** The actions that have a row, in the order in which they were declared. */
  public List<Action> present() {
    return actions.declared().stream()
        .filter(action -> rows.stream().anyMatch(row -> row.action().name().equals(action.name())))
        .toList();
  }

  /** Adds a row. Anything in it that does not add up is refused. */
  public void add(Row row, RuleSet rules) {
    if (row.action().isIgnored()) {
      throw new Refusal(row.place(), "actions.ignored", row.action().name());
    }
    List<String> adds = rules.kind().combines().orElseThrow().adds();
    List<Field> fields = rules.fields(true);
    for (int i = 0; i < fields.size(); i++) {
      if (!Double.isNaN(row.inputs()[i]) && !adds.contains(fields.get(i).root())) {
        throw new Refusal(
            row.place(), "actions.doesNotAdd", fields.get(i).heading(), String.join(", ", adds));
      }
    }
    if (!row.table().isEmpty()
        && row.place().key().isEmpty()
        && remembered.removeIf(row::isSameAs)) {
      return;
    }
    if (!row.table().isEmpty() && !row.place().key().isEmpty()) {
      remembered.add(row);
    }
    Limit.CHARACTERISTIC_ROWS.check(rows.size() + 1L, row.place());
    rows.add(row);
  }

  /** What the rules made of each action that is present, once they have been asked. */
  public Map<String, Factors> factors() {
    return factors;
  }

  public void settle(Map<String, Factors> found) {
    factors = found;
  }

  /** The nodes that its rows are at, each of which is combined on its own, or one empty name. */
  public List<String> nodes() {
    List<String> named =
        rows.stream().map(Row::node).filter(node -> !node.isEmpty()).distinct().toList();
    return named.isEmpty() ? List.of("") : named;
  }

  /** Whether the case file has exactly this row, from an earlier table. */
  public boolean remembers(Row row) {
    return remembered.stream().anyMatch(row::isSameAs);
  }
}
