package fi.pykala.input.loads.layouts;

import fi.pykala.base.numbers.Units;
import fi.pykala.base.sheets.Row;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.input.FieldReader;
import fi.pykala.input.loads.rows.Heading;
import fi.pykala.input.loads.rows.TableScan;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.model.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What each column of our own layout means to one kind of detail. */
final class OwnColumns {
  private final int[] inputs;
  private final int[] powers;
  private final List<FieldReader> readers;
  private final List<Integer> required;

  private OwnColumns(
      List<Integer> inputs,
      List<Integer> powers,
      List<FieldReader> readers,
      List<Integer> required) {
    this.inputs = inputs.stream().mapToInt(input -> input).toArray();
    this.powers = powers.stream().mapToInt(power -> power).toArray();
    this.readers = readers;
    this.required = required;
  }

  /** The index of the input that a column gives, or -1. */
  int inputAt(int column) {
    return column < inputs.length ? inputs[column] : -1;
  }

  /** The column that gives an input, or -1. */
  int columnOf(int input) {
    for (int column = 0; column < inputs.length; column++) {
      if (inputs[column] == input) {
        return column;
      }
    }
    return -1;
  }

  /** The power of ten of a column's unit. */
  int powerAt(int column) {
    return powers[column];
  }

  /** For each input, its reader. */
  List<FieldReader> readers() {
    return readers;
  }

  /** The inputs that every row must give. */
  List<Integer> required() {
    return required;
  }

  static OwnColumns of(
      RuleSet rules, boolean ofActions, Row header, @Nullable Row units, TableScan scan) {
    List<Field> fields = rules.fields(true);
    List<String> keys =
        fields.stream()
            .map(field -> field.isSingle() ? Heading.loose(field.heading()) : " ")
            .toList();
    List<Integer> inputs = Heading.in(header).stream().map(heading -> heading.among(keys)).toList();
    List<Integer> powers = new ArrayList<>(Collections.nCopies(inputs.size(), 0));
    for (int i = 0; i < inputs.size(); i++) {
      int column = i;
      if (inputs.get(i) >= 0 && inputs.indexOf(inputs.get(i)) < i) {
        scan.problems()
            .add(
                scan.place(header, i), "loads.repeatedColumn", fields.get(inputs.get(i)).heading());
      } else if (inputs.get(i) >= 0) {
        scan.problems()
            .attempt(
                () ->
                    powers.set(
                        column,
                        power(column, fields.get(inputs.get(column)).unit(), header, units, scan)));
      }
    }
    if (inputs.stream().allMatch(input -> input < 0)) {
      scan.problems()
          .add(
              scan.grid().place().atLine(header.number()),
              "loads.noKeys",
              rules.kind().id(),
              Text.of("hint.valid", String.join(", ", headings(rules))));
    }
    return new OwnColumns(
        inputs,
        powers,
        fields.stream().map(ofActions ? FieldReader::ofCharacteristic : FieldReader::new).toList(),
        IntStream.range(0, fields.size())
            .filter(
                i ->
                    !ofActions
                        && fields.get(i).group().isEmpty()
                        && fields.get(i).isRequired(rules.guide().method()))
            .boxed()
            .toList());
  }

  private static int power(
      int column, String wanted, Row header, @Nullable Row units, TableScan scan) {
    String above = Heading.of(header.cell(column)).unit();
    int power = Units.power(above, wanted, scan.place(header, column));
    if (units == null || units.cell(column).isEmpty()) {
      return power;
    }
    int below = Units.power(units.cell(column), wanted, scan.place(units, column));
    if (!above.isEmpty() && below != power) {
      throw new Refusal(scan.place(units, column), "loads.twoUnits");
    }
    return below;
  }

  /** The headings to suggest. Two items show how a list goes on. */
  static List<String> headings(RuleSet rules) {
    return rules.fields(true).stream()
        .filter(field -> field.isSingle() && field.item() < 2)
        .map(Field::heading)
        .toList();
  }
}
