package fi.pykala.input;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.trees.Node;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.model.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads the keys of a detail, or of a load case, by the kind's description. */
final class InputReader {
  private static final int KEPT_PRODUCTS = 1000;

  private final Map<String, double[]> products = new ConcurrentHashMap<>();
  private final RuleSet rules;
  private final List<Field> fields;
  private final List<FieldReader> readers;
  private final List<String> groupPaths;
  private final List<String> ownKeys;
  private final BitSet required = new BitSet();
  private final Map<String, List<String>> keys = new HashMap<>();

  InputReader(RuleSet rules, boolean perLoad, List<String> otherKeys) {
    this(rules, perLoad, otherKeys, FieldReader::new);
  }

  /** A reader of characteristic rows, which owe no key of their own. */
  static InputReader ofCharacteristic(RuleSet rules) {
    InputReader reader =
        new InputReader(
            rules,
            true,
            List.of(Characteristic.ACTION, Characteristic.NODE, Origins.KEY, "note"),
            FieldReader::ofCharacteristic);
    IntStream.range(0, reader.fields.size())
        .filter(i -> reader.groupPaths.get(i).isEmpty())
        .forEach(reader.required::clear);
    return reader;
  }

  private InputReader(
      RuleSet rules,
      boolean perLoad,
      List<String> otherKeys,
      Function<Field, FieldReader> reading) {
    this.rules = rules;
    this.fields = rules.fields(perLoad);
    this.readers = fields.stream().map(reading).toList();
    groupPaths = fields.stream().map(Field::group).toList();
    ownKeys = fields.stream().map(Field::key).toList();
    for (int i = 0; i < fields.size(); i++) {
      required.set(
          i,
          fields.get(i).type() != Field.Type.PART
              && fields.get(i).isRequired(rules.guide().method()));
    }
    keys.put("", new ArrayList<>(otherKeys));
    fields.stream()
        .filter(field -> field.type() != Field.Type.PART)
        .forEach(
            field ->
                keys.computeIfAbsent(field.group(), group -> new ArrayList<>()).add(field.key()));
  }

  /** The inputs in the order of the fields, with NaN for each that is missing or wrong. */
  double[] read(Node node, Decimals decimals, Problems problems) {
    double[] inputs = new double[fields.size()];
    Arrays.fill(inputs, Double.NaN);
    Map<String, Node> groups = new HashMap<>(Map.of("", node));
    node.reportUnknownKeys(keys.getOrDefault("", List.of()), problems);
    for (int i = 0; i < inputs.length; i++) {
      Field field = fields.get(i);
      Node group = groups.get(groupPaths.get(i));
      if (group == null || field.type() == Field.Type.PART) {
        continue;
      }
      Node value = group.entries().get(ownKeys.get(i));
      int index = i;
      if (value == null) {
        if (required.get(i)) {
          problems.add(
              group.get(field.key()).place(), "field.missing", field.path(), field.label());
        }
      } else if (value.isEmpty()) {
        // A file that was cut off often ends so, and a missing edge would count as a far one.
        problems.add(value.place(), "field.empty", field.path());
      } else if (field.isList()) {
        problems.attempt(
            () -> {
              groups.put(field.path(), byIndex(field, value));
              inputs[index] = 0;
            });
      } else if (field.type() == Field.Type.GROUP
          && (value instanceof Node.Mapping || field.choices().size() == 1)) {
        problems.attempt(
            () -> {
              value.reportUnknownKeys(keys.getOrDefault(field.path(), List.of()), problems);
              groups.put(field.path(), value);
              inputs[index] = 0;
            });
      } else if (field.type() == Field.Type.PRODUCT) {
        problems.attempt(() -> product(value, inputs, index));
      } else {
        problems.attempt(
            () -> inputs[index] = readers.get(index).read(value.text(), decimals, value.place()));
      }
    }
    return inputs;
  }

  // A building has few products, and many details of each.
  private void product(Node value, double[] inputs, int index) {
    double[] numbers = products.get(value.text());
    if (numbers == null) {
      numbers = numbersOf(value, index);
      if (products.size() < KEPT_PRODUCTS) {
        products.put(value.text(), numbers);
      }
    }
    System.arraycopy(numbers, 0, inputs, index, numbers.length);
  }

  private double[] numbersOf(Node product, int index) {
    ProductName name = ProductName.parse(product.text(), product.place());
    List<String> sizes = fields.get(index + 1).choices();
    String size = name.sizeAmong(sizes, product.place());
    return DoubleStream.concat(
            DoubleStream.of(
                fields.get(index).choices().indexOf(name.familyIn(rules.binding()).orElseThrow()),
                sizes.indexOf(size)),
            rules.numbersIn(fields.get(index + 1).symbol(), size, product.place()).values().stream()
                .mapToDouble(number -> number))
        .toArray();
  }

  private static Node byIndex(Field list, Node value) {
    if (value.items().size() > list.spec().list()) {
      throw new Refusal(value.place(), "field.tooMany", list.path(), list.spec().list());
    }
    Map<String, Node> items = new HashMap<>();
    value.items().forEach(item -> items.put(Integer.toString(items.size()), item));
    return new Node.Mapping(items, value.place());
  }
}
