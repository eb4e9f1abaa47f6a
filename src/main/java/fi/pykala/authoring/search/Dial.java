package fi.pykala.authoring.search;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.model.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * An input that a search can vary.
 *
 * @param path where it stands in a {@link Specimen}
 * @param field the kind's description of it
 * @param words what it may be, if it is no number
 * @param required whether it must be there when its group is
 */
public record Dial(String path, Field field, List<String> words, boolean required) {
  private static final int MOST_ITEMS = 3;
  private static final Pattern ITEM = Pattern.compile("\\.\\d++");

  /** The inputs that a guide has a use for, with the first few items of each list. */
  public static List<Dial> of(RuleSet rules) {
    List<Dial> dials = new ArrayList<>();
    for (boolean perLoad : List.of(false, true)) {
      List<String> unused = new ArrayList<>();
      for (Field field : rules.fields(perLoad)) {
        if (!field.serves(rules.guide().method()) || unused.contains(field.group())) {
          unused.add(field.path());
        } else if (field.type() != Field.Type.PART
            && !field.isList()
            && field.item() < MOST_ITEMS) {
          dials.add(
              new Dial(
                  (perLoad ? Specimen.LOAD : "") + field.path(),
                  field,
                  wordsOf(field, rules),
                  field.isRequired(rules.guide().method())));
        }
      }
    }
    return dials;
  }

  private static List<String> wordsOf(Field field, RuleSet rules) {
    if (field.type() == Field.Type.PRODUCT) {
      return field.choices().stream()
          .flatMap(family -> rules.sizes().stream().map(size -> family + " " + size))
          .toList();
    }
    if (field.path().equals(rules.kind().chosenBy())) {
      return List.of(rules.binding().code());
    }
    return field.choices().stream().filter(word -> !word.equals(Field.GIVEN)).toList();
  }

  /** The path with a star for the item of a list. */
  public String pattern() {
    return ITEM.matcher(path).replaceFirst(".*");
  }

  /** The path of the group that it stands in, or empty. */
  public String group() {
    return field.group().isEmpty() || field.key().matches("\\d++")
        ? ""
        : path.substring(0, path.lastIndexOf('.'));
  }

  public boolean isGroup() {
    return field.type() == Field.Type.GROUP;
  }

  public boolean isNumeric() {
    return field.isNumeric();
  }

  public boolean isWhole() {
    return field.type() == Field.Type.INTEGER;
  }

  /** Its number in a specimen: as it is given, or its default, or else NaN. */
  public double numberIn(Specimen specimen) {
    return specimen.has(path) || field.fallback().isEmpty()
        ? specimen.number(path)
        : Decimals.withPoint(field.fallback());
  }
}
