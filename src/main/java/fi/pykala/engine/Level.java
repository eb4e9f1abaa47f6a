package fi.pykala.engine;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.trees.Node;
import fi.pykala.input.DetailCase;
import fi.pykala.input.FieldReader;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.model.Field;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The symbols of a detail, or of a load case. The inputs come first. */
final class Level {
  final List<Field> fields;
  final double[] defaults;
  final List<RuleSet.Owed> owed;

  /** The columns of lists, by their indexes. */
  final Map<Integer, ListColumn> columns;

  /** For each field, the group that must be there for its default to hold, or empty. */
  private final String[] groups;

  /** The tags that rules ask a detail for. */
  final List<String> tags;

  int size;

  Level(RuleSet rules, boolean perLoad) {
    fields = rules.fields(perLoad);
    owed = rules.owed(perLoad);
    tags = List.copyOf(rules.tags().keySet());
    columns = ListColumn.in(fields);
    defaults = new double[fields.size()];
    // A group may be left out if each of its keys has a default.
    Set<String> needed = new HashSet<>();
    for (int i = 0; i < defaults.length; i++) {
      Field field = fields.get(i);
      if (field.fallback().isEmpty()) {
        needed.add(field.group());
        defaults[i] = Double.NaN;
      } else {
        defaults[i] =
            new FieldReader(field).read(field.fallback(), new Decimals(true), field.spec().place());
      }
    }
    groups =
        fields.stream()
            .map(field -> needed.contains(field.group()) ? field.group() : "")
            .toArray(String[]::new);
  }

  /**
   * A detail's values before any rule has fired: its inputs, how many actions it is given, and its
   * tags.
   */
  double[] inputsOf(DetailCase written) {
    double[] numbers = new double[size];
    Arrays.fill(numbers, Double.NaN);
    for (int i = 0; i < defaults.length; i++) {
      numbers[i] = written.input(i);
      if (Double.isNaN(numbers[i])
          && !Double.isNaN(defaults[i])
          && (groups[i].isEmpty() || written.node().at(groups[i]) instanceof Node.Mapping)) {
        numbers[i] = defaults[i];
      }
    }
    numbers[defaults.length] = written.actionsGiven();
    for (int i = 0; i < tags.size(); i++) {
      numbers[defaults.length + 1 + i] =
          written.marks().tags().stream().anyMatch(tags.get(i)::equalsIgnoreCase) ? 1 : 0;
    }
    return numbers;
  }
}
