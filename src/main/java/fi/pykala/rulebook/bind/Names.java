package fi.pykala.rulebook.bind;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.PropertyNames;
import fi.pykala.rulebook.model.FactPattern;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.Part;
import fi.pykala.rulebook.model.Starred;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the names in rules mean for one kind of detail: its types of fact, and their properties. */
public final class Names {
  private static final Pattern TYPE = Pattern.compile("[A-Z][a-z][A-Za-z0-9]*");

  private final Map<String, List<Part>> types = new LinkedHashMap<>();
  private final Map<String, Part> byKey = new HashMap<>();
  private final Map<String, Field> inputs = new HashMap<>();
  private final Set<String> symbols = new HashSet<>();

  /** What a property stands for. */
  public sealed interface Meaning {}

  /** A value that rules or the input give. */
  public record Varying(Expr.Symbol symbol) implements Meaning {}

  /** What the kind says of a part: a number, or else a word. */
  public record Fixed(String word, double number) implements Meaning {
    public boolean isNumber() {
      return !Double.isNaN(number);
    }
  }

  public Names(Kind kind, List<Field> fields) {
    types.put(Part.DETAIL.type(), List.of(Part.DETAIL));
    types.put(Part.LOAD.type(), List.of(Part.LOAD));
    if (!kind.fact().equals(Part.DETAIL.type())) {
      add(kind.fact(), List.of(Part.DETAIL), kind.place());
    }
    kind.parts()
        .forEach(
            (type, spec) ->
                add(
                    type,
                    spec.each().keySet().stream()
                        .map(name -> new Part(type, name, (type + " " + name).intern(), spec))
                        .toList(),
                    spec.place()));
    fields.forEach(field -> inputs.put(field.symbol(), field));
    symbols.addAll(inputs.keySet());
  }

  private void add(String type, List<Part> parts, Place place) {
    if (!TYPE.matcher(type).matches() || types.putIfAbsent(type, parts) != null) {
      throw new Refusal(place, "kind.typeName", type);
    }
    parts.forEach(part -> byKey.put(part.key(), part));
  }

  /** Each type of fact, with what it can match. */
  public Map<String, List<Part>> types() {
    return types;
  }

  /** What a pattern can match, or a refusal that names its rule. */
  public List<Part> partsOf(FactPattern pattern, String rule) {
    List<Part> parts = types.get(pattern.type());
    if (parts == null) {
      throw new Refusal(
          pattern.place(),
          "rule.unknownType",
          rule,
          pattern.type(),
          Nearest.hint(pattern.type(), types.keySet()));
    }
    return parts;
  }

  /** Notes a symbol that some rule settles. */
  void know(String symbol) {
    symbols.add(symbol);
  }

  boolean knows(String symbol) {
    return symbols.contains(symbol);
  }

  /** The input that has a symbol, if one has. */
  public @Nullable Field input(String symbol) {
    return inputs.get(symbol);
  }

  /** Whether an input can be without a value, because it or its group is left out. */
  boolean isOptional(Field input) {
    return (input.fallback().isEmpty() && !input.isRequired(""))
        || inputs.values().stream()
            .anyMatch(group -> group.path().equals(input.group()) && isOptional(group));
  }

  /** A property of a part: what the kind says of it, else its own symbol, else its owner's. */
  public Meaning meaning(Part part, String written) {
    String property = PropertyNames.symbolOf(written);
    if (part.name().isEmpty()) {
      return new Varying(Expr.Symbol.of(property));
    }
    String fixed = part.attributes().get(property);
    if (fixed != null) {
      Part linked = byKey.get(fixed);
      return linked == null
          ? new Fixed(fixed, Decimals.withPoint(fixed))
          : new Fixed(linked.name(), Double.NaN);
    }
    if (property.equals("name")) {
      return new Fixed(part.name(), Double.NaN);
    }
    boolean isOwn =
        types.getOrDefault(part.type(), List.of()).stream()
            .anyMatch(each -> knows(each.symbolOf(property)));
    return new Varying(Expr.Symbol.of(isOwn ? part.symbolOf(property) : property));
  }

  /**
   * A name such as c, $group.c_cr or opposite.c, as seen from a part. What leads nowhere stays as
   * written.
   */
  Meaning meaning(String path, Part from, Map<String, Part> variables) {
    Part part = from;
    int start = 0;
    for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', start)) {
      String step = path.substring(start, dot);
      String link = part.attributes().get(step);
      Part next = link == null ? variables.get(step) : byKey.get(link);
      if (next == null) {
        return new Varying(Expr.Symbol.of(path));
      }
      part = next;
      start = dot + 1;
    }
    return meaning(part, path.substring(start));
  }

  /** A formula as a part sees it. */
  public Expr seenBy(Part part, Expr written) {
    return written.replacing(
        name -> {
          Meaning meaning = meaning(name.name(), part, Map.of());
          return meaning instanceof Fixed fixed
              ? new Expr.Literal(fixed.number(), fixed.word())
              : ((Varying) meaning).symbol();
        });
  }

  /** The Java type of a property: Double, String or Boolean. */
  public Class<?> typeOf(Meaning meaning) {
    if (meaning instanceof Fixed fixed) {
      return fixed.isNumber() ? Double.class : String.class;
    }
    Field input = inputs.get(((Varying) meaning).symbol().name());
    return input == null || input.isNumeric()
        ? Double.class
        : input.type() == Field.Type.FLAG ? Boolean.class : String.class;
  }

  /** Whether some symbol fits a name that may have a * in it. */
  public boolean fits(String pattern) {
    return symbols.contains(pattern)
        || symbols.stream().anyMatch(symbol -> Starred.fits(pattern, symbol));
  }
}
