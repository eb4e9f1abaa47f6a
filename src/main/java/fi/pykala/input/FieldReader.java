package fi.pykala.input;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.numbers.Units;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.model.Field;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads and validates single values of one field. */
public final class FieldReader {
  /** Far past any real dimension or force, and far below what would overflow a formula. */
  public static final double LARGEST = 1e9;

  private final Field field;
  private final String unit;
  private final double above;
  private final double least;
  private final double most;

  /** A reader for a field. */
  public FieldReader(Field field) {
    this(field, field.spec().min());
  }

  /** The same for a characteristic row, in which a force may have either sign. */
  public static FieldReader ofCharacteristic(Field field) {
    return new FieldReader(field, field.isLoad() ? Double.NaN : field.spec().min());
  }

  private FieldReader(Field field, double least) {
    this.field = field;
    this.unit = field.unit();
    this.above = field.spec().above();
    this.least = least;
    this.most = field.spec().max();
  }

  public Field field() {
    return field;
  }

  public String unit() {
    return unit;
  }

  /** A number, or the index of a choice. */
  public double read(String text, Decimals decimals, Place place) {
    if (!field.isNumeric()) {
      return choice(text.strip(), place);
    }
    Units.Quantity typed = Units.Quantity.of(text.strip());
    if (!typed.unit().equals(unit) && !Units.isKnown(typed.unit())) {
      typed = new Units.Quantity(text.strip(), "");
    }
    return validated(
        Units.convert(decimals.read(typed.number(), place), Units.power(typed.unit(), unit, place)),
        place);
  }

  /** Whether a number is within the field's range. */
  public boolean admits(double value) {
    return breach(value) == null;
  }

  /** A number that is within the field's range, or a refusal. */
  public double validated(double value, Place place) {
    Text breach = breach(value);
    if (breach != null) {
      throw new Refusal(
          place,
          "field.range",
          field.path(),
          breach,
          Math.abs(value) > LARGEST ? Double.toString(value) : (Object) value);
    }
    return value;
  }

  private @Nullable Text breach(double value) {
    if (value <= above) {
      return Text.of("field.above", above);
    }
    if (value < least) {
      return Text.of("field.least", least);
    }
    if (value > most) {
      return Text.of("field.most", most);
    }
    if (Math.abs(value) > LARGEST) {
      return Text.of("field.huge", LARGEST);
    }
    return field.type() == Field.Type.INTEGER && value != Math.rint(value)
        ? Text.of("field.whole")
        : null;
  }

  private double choice(String text, Place place) {
    List<String> valid =
        field.choices().subList(field.type() == Field.Type.GROUP ? 1 : 0, field.choices().size());
    if (valid.contains(text)) {
      return field.choices().indexOf(text);
    }
    String typed =
        loose(
            field.type() == Field.Type.FLAG
                ? text.replaceFirst("(?i)^yes$", "true").replaceFirst("(?i)^no$", "false")
                : text);
    for (String choice : valid) {
      if (loose(choice).equals(typed)) {
        return field.choices().indexOf(choice);
      }
    }
    throw new Refusal(
        place, "value.unknown", field.path(), Nearest.clip(text), Nearest.hint(text, valid));
  }

  private static String loose(String word) {
    return word.replace(" ", "")
        .replace('\u2013', '-')
        .replaceFirst("[.,]0+$", "")
        .toLowerCase(Locale.ROOT);
  }
}
