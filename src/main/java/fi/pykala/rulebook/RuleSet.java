package fi.pykala.rulebook;

import fi.pykala.formula.Expr;
import fi.pykala.formula.FormulaParser;
import fi.pykala.text.Nearest;
import fi.pykala.text.Place;
import fi.pykala.text.Refusal;
import fi.pykala.text.Text;
import fi.pykala.trees.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one guide needs to check one kind of detail: its own rules and tables, and those that it
 * uses.
 */
public final class RuleSet {
  private static final String SIZE = "size";
  private static final Pattern NUMBERS = Pattern.compile("\\d+(x\\d+)*");

  private final Rulebook book;
  private final Guide guide;
  private final Kind kind;
  private final Node binding;
  private final List<Guide> works = new ArrayList<>();
  private final List<Rule> written;
  private final List<Field> fields = new ArrayList<>();
  private final List<Field> loadFields;
  private final Names names;
  private final List<Rule> bound;
  private final Supplier<Wording> wordingSource;
  private volatile @Nullable Wording wording;
  private final Adoption adoption;

  /** A check that must have run, whenever the condition holds. */
  public record Owed(Expr.Symbol check, Expr condition, Place place, Part part) {
    public String id() {
      return check.name();
    }
  }

  RuleSet(Rulebook book, Guide guide, Kind kind) {
    this.book = book;
    this.guide = guide;
    this.kind = kind;
    this.binding =
        guide
            .node()
            .get("kinds")
            .get(kind.id())
            .only(
                "code",
                "families",
                "size",
                "clauses",
                "owes",
                "load_owes",
                "reports",
                "loads_only_if_met");
    works.add(guide);
    guide
        .node()
        .get("uses")
        .entries()
        .forEach((id, entry) -> works.add(book.guide(id, entry.place())));

    adoption = new Adoption(book, works, kind, binding);
    written = adoption.rules();
    kind.fields("fields", adoption::keys).forEach(this::addField);
    loadFields = kind.fields("loads", adoption::keys);
    names = new Names(kind, Stream.concat(fields.stream(), loadFields.stream()).toList());
    bound = Binder.bind(written, names);
    wordingSource = () -> new Wording(works.stream().map(book::messages).toList(), this::condition);
  }

  /** What tells it from every other rule set, of any folder and any build. */
  public String key() {
    return guide.id() + "-" + kind.id() + "-" + book.stamp();
  }



  /** The same guide's rules for another kind. */
  public RuleSet sibling(String other) {
    return book.set(guide, other);
  }

  public Guide guide() {
    return guide;
  }

  public Kind kind() {
    return kind;
  }

  /** What guide.yaml says about this kind. */
  public Node binding() {
    return binding;
  }

  /** The guide, and then the folders that it uses. */
  public List<Guide> works() {
    return works;
  }

  /** Every rule and table row, bound to its parts, in the order of the guide's clauses. */
  public List<Rule> rules() {
    return bound;
  }

  /** The same as they were written, each once. */
  public List<Rule> written() {
    return written;
  }

  public Names names() {
    return names;
  }

  public List<Table> tables() {
    return adoption.tables();
  }

  /** The rules of a table's rows. */
  public List<Rule> rows(Table table) {
    return adoption.rows(table);
  }

  /** The inputs of a load case, or of the detail. */
  public List<Field> fields(boolean perLoad) {
    return perLoad ? loadFields : fields;
  }

  /** The guide's words. */
  public Wording wording() {
    Wording known = wording;
    if (known == null) {
      known = wordingSource.get();
      wording = known;
    }
    return known;
  }

  /** The checks that each load case, or the detail, owes. */
  public List<Owed> owed(boolean perLoad) {
    return binding.get(perLoad ? "load_owes" : "owes").items().stream()
        .flatMap(
            entry -> entry instanceof Node.Sequence ? entry.items().stream() : Stream.of(entry))
        .flatMap(
            entry -> {
              String[] clauses = entry.text().split(" if ", 2);
              String[] subject = clauses[0].split(" for ", 2);
              Expr condition = condition(clauses.length > 1 ? clauses[1] : "1", entry.place());
              List<Part> parts =
                  subject.length == 1 ? List.of(Part.DETAIL) : names.types().get(subject[1]);
              if (parts == null) {
                throw new Refusal(
                    entry.place(),
                    "value.unknown",
                    "parts",
                    subject[1],
                    Nearest.hint(subject[1], names.types().keySet()));
              }
              return parts.stream()
                  .map(
                      part ->
                          new Owed(
                              Expr.Symbol.of(part.idOf(subject[0])),
                              names.seenBy(part, condition),
                              entry.place(),
                              part));
            })
        .toList();
  }

  /**
   * A condition in a YAML file: formulas and tests such as "shape is not round", joined by "and".
   */
  public Expr condition(String text, Place place) {
    return FormulaParser.parse(
        Arrays.stream(text.split(" and ", -1))
            .map(part -> "(" + choiceTest(part.split(" is ", 2), place) + ")")
            .collect(Collectors.joining(" * ")),
        place);
  }

  private String choiceTest(String[] sides, Place place) {
    if (sides.length == 1) {
      return sides[0];
    }
    String word = sides[1].replaceFirst("^not ", "");
    List<String> choices =
        Stream.concat(fields.stream(), loadFields.stream())
            .filter(field -> field.symbol().equals(sides[0]))
            .flatMap(field -> field.choices().stream())
            .toList();
    if (!choices.contains(word)) {
      throw new Refusal(place, "value.unknown", sides[0], word, Nearest.hint(word, choices));
    }
    return (word.equals(sides[1]) ? "" : "1 - ")
        + "("
        + sides[0]
        + " == "
        + choices.indexOf(word)
        + ")";
  }

  /** A reading of this guide, or of one that it uses. */
  public Optional<Text> reading(String key) {
    return works.stream()
        .map(work -> work.node().get("readings").get(key))
        .filter(entry -> !entry.isEmpty())
        .findFirst()
        .map(Bilingual::of);
  }

  private void addField(Field field) {
    if (field.type() != Field.Type.PRODUCT) {
      fields.add(field);
      return;
    }
    fields.add(
        new Field(
            field.path(),
            "family",
            field.type(),
            List.copyOf(binding.need("families").entries().keySet()),
            field.spec()));
    fields.add(new Field(field.path(), SIZE, Field.Type.PART, adoption.keys(SIZE), field.spec()));
    binding
        .need("size")
        .texts()
        .forEach(
            symbol ->
                fields.add(
                    new Field(field.path(), symbol, Field.Type.PART, List.of(), field.spec())));
  }

  /** What the guide and the works that it uses leave unchecked. */
  public List<Text> notChecked() {
    return works.stream().flatMap(work -> work.notChecked(Set.of(kind.id())).stream()).toList();
  }

  /** What a cited clause is about. */
  public Text summary(Citation cited) {
    if (cited.clause().isEmpty()) {
      return Text.of("force.summary");
    }
    return Bilingual.of(
        book.guide(cited.guide(), binding.place()).node().get("clauses").get(cited.clause()));
  }

  /** The sizes of the guide's products, if the kind has products. */
  public List<String> sizes() {
    return fields.stream()
        .filter(field -> field.type() == Field.Type.PART)
        .findFirst()
        .map(Field::choices)
        .orElse(List.of());
  }

  /** The numbers that a word stands for, by their symbols: those of a product's size, or none. */
  public Map<String, Double> numbersIn(String symbol, String word, Place place) {
    List<String> symbols = symbol.equals(SIZE) ? binding.get(SIZE).texts() : List.of();
    String[] numbers = word.split("x", -1);
    if (!symbols.isEmpty()
        && (numbers.length != symbols.size() || !NUMBERS.matcher(word).matches())) {
      throw new Refusal(place, "lint.size", word, String.join("x", symbols));
    }
    Map<String, Double> values = new LinkedHashMap<>();
    symbols.forEach(each -> values.put(each, Double.valueOf(numbers[values.size()])));
    return values;
  }
}
