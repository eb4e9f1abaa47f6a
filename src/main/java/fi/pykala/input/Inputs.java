package fi.pykala.input;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Flat;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.lang.SymbolName;
import fi.pykala.rulebook.model.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A detail's inputs as text, by their paths, so that two versions of it can be compared. */
public final class Inputs {
  /** The path under which the load cases stand, as their number and a fingerprint. */
  private static final String LOADS = "loads";

  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private Inputs() {}

  /** Those that were given. */
  public static Map<String, String> of(DetailCase detail) {
    Map<String, String> inputs = new LinkedHashMap<>(withoutLoads(detail));
    for (String key : List.of(Marks.TYPE, Marks.ELEMENT, Marks.COUNT, Marks.TAGS, "support")) {
      inputs.putAll(Flat.of(key, detail.node().get(key)));
    }
    inputs.remove(Marks.COUNT, "1");
    if (detail.loads().size() > 0) {
      inputs.put(LOADS, detail.loads().size() + " #" + Long.toHexString(fingerprint(detail)));
    }
    return inputs;
  }

  /** Only those that its rules read once for the whole detail. */
  public static Map<String, String> withoutLoads(DetailCase detail) {
    Map<String, String> inputs = new LinkedHashMap<>();
    List<Field> fields = detail.rules().fields(false);
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      double value = detail.input(i);
      if (field.type() == Field.Type.PRODUCT) {
        inputs.put(field.path(), detail.subject());
      } else if (!Double.isNaN(value)
          && (field.isSingle() || (field.type() == Field.Type.GROUP && value > 0))) {
        inputs.put(
            field.path(),
            field.isNumeric() ? Numbers.exact(value) : field.choices().get((int) value));
      }
    }
    return inputs;
  }

  // It is the same in any order of the load cases, and for a force that is 0 or not given.
  private static long fingerprint(DetailCase detail) {
    LoadCases loads = detail.loads();
    int[] given =
        IntStream.range(0, detail.rules().fields(true).size()).filter(loads::gives).toArray();
    long sum = 0;
    for (int load = 0; load < loads.size(); load++) {
      long hash = loads.id(load).hashCode();
      for (int field : given) {
        double value = loads.input(load, field);
        if (value != 0 && !Double.isNaN(value)) {
          hash =
              Long.rotateLeft(
                      (hash + field + Double.doubleToLongBits(value)) * MIXER, Integer.SIZE - 1)
                  * MIXER;
        }
      }
      sum += hash;
    }
    return sum;
  }

  /** Each input that differs, with its earlier value and its present one. */
  public static List<Text> changes(
      RuleSet rules, Map<String, String> before, Map<String, String> now) {
    return differing(before, now)
        .map(
            path ->
                path.equals(LOADS)
                    ? loadsChanged(before.getOrDefault(LOADS, "0"), now.getOrDefault(LOADS, "0"))
                    : Text.of(
                        "inputs.changed",
                        nameOf(rules, path),
                        shown(rules, path, before),
                        shown(rules, path, now)))
        .toList();
  }

  /** Each input that differs from another detail's, with its own value. */
  public static List<Text> beside(DetailCase other, DetailCase detail) {
    Map<String, String> own = withoutLoads(detail);
    return differing(withoutLoads(other), own)
        .map(
            path ->
                fieldAt(detail.rules(), path)
                    .filter(Field::hasSymbol)
                    .<Text>map(
                        field ->
                            lang ->
                                SymbolName.of(field.symbol(), lang).plain()
                                    + " = "
                                    + shown(detail.rules(), path, own).in(lang))
                    .orElse(
                        Text.of(
                            "inputs.is",
                            nameOf(detail.rules(), path),
                            shown(detail.rules(), path, own))))
        .toList();
  }

  /** The inputs of a detail that a test of their paths picks, each with its value. */
  public static List<Text> listed(DetailCase detail, Predicate<String> picked) {
    Map<String, String> own = withoutLoads(detail);
    return own.keySet().stream()
        .filter(picked)
        .map(
            path ->
                Text.of(
                    "inputs.is", nameOf(detail.rules(), path), shown(detail.rules(), path, own)))
        .toList();
  }

  private static Stream<String> differing(Map<String, String> one, Map<String, String> other) {
    return Stream.of(other, one)
        .flatMap(inputs -> inputs.keySet().stream())
        .distinct()
        .filter(path -> !Objects.equals(one.get(path), other.get(path)));
  }

  private static Text loadsChanged(String before, String now) {
    String earlier = before.replaceFirst(" .*", "");
    String present = now.replaceFirst(" .*", "");
    return earlier.equals(present)
        ? Text.of("inputs.loads")
        : Text.of("inputs.loadCount", earlier, present);
  }

  /** The input of a detail at a path, or of a load case after "loads.". */
  public static Optional<Field> fieldAt(RuleSet rules, String path) {
    boolean perLoad = path.startsWith(LOADS + ".");
    return rules.fields(perLoad).stream()
        .filter(field -> field.path().equals(perLoad ? path.substring(LOADS.length() + 1) : path))
        .findFirst();
  }

  /** What an input is called. */
  public static Text nameOf(RuleSet rules, String path) {
    return fieldAt(rules, path)
        .map(Field::label)
        .orElseGet(() -> Marks.KEYS.contains(path) ? Text.of("ui." + path) : Text.plain(path));
  }

  private static Text shown(RuleSet rules, String path, Map<String, String> inputs) {
    return inputs.containsKey(path)
        ? shown(rules, path, requireNonNull(inputs.get(path)))
        : Text.plain("–");
  }

  /** A value of an input in words, with its unit. */
  public static Text shown(RuleSet rules, String path, String value) {
    Field field = fieldAt(rules, path).orElse(null);
    double number =
        field == null || field.isNumeric()
            ? Decimals.withPoint(value)
            : field.choices().indexOf(value);
    return field == null || Double.isNaN(number) || (!field.isNumeric() && number < 0)
        ? Text.plain(value)
        : lang -> field.show(number, lang);
  }
}
