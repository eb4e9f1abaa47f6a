package fi.pykala.rulebook;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.bind.Binder;
import fi.pykala.rulebook.bind.Names;
import fi.pykala.rulebook.bind.YamlCondition;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.model.Binding;
import fi.pykala.rulebook.model.Citation;
import fi.pykala.rulebook.model.DrawingType;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.Part;
import fi.pykala.rulebook.model.Phrase;
import fi.pykala.rulebook.model.Reference;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.ScheduleSpec;
import fi.pykala.rulebook.model.Sort;
import fi.pykala.rulebook.model.Table;
import java.util.ArrayList;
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
  private final Binding binding;
  private final List<Guide> works = new ArrayList<>();
  private final List<Rule> written;
  private final List<Field> fields = new ArrayList<>();
  private final List<Field> loadFields;
  private final Names names;
  private final List<Rule> bound;
  private final Supplier<Wording> wordingSource;
  private volatile @Nullable Wording wording;
  private final Adoption adoption;
  private final List<Guide> beside;
  private final Map<String, String> tags;

  /** A check that must have run, whenever the condition holds. */
  public record Owed(Expr.Symbol check, Expr condition, Place place, Part part) {
    public String id() {
      return check.name();
    }
  }

  RuleSet(Rulebook book, Guide guide, Kind kind, List<Guide> beside, Additions made) {
    this.beside = beside;
    tags = made.tags;
    this.book = book;
    this.guide = guide;
    this.kind = kind;
    binding = guide.binding(kind.id());
    works.addAll(worksOf(guide));
    adoption = new Adoption(book, worksOf(guide), kind, binding);
    for (Guide other : beside) {
      adoption.addBeside(new Adoption(book, worksOf(other), kind, other.binding(kind.id())));
      works.addAll(worksOf(other));
    }
    written = Stream.concat(adoption.rules().stream(), made.rules.stream()).toList();
    kind.fields(false, adoption::keys).forEach(this::addField);
    loadFields = kind.fields(true, adoption::keys);
    names = new Names(kind, Stream.concat(fields.stream(), loadFields.stream()).toList());
    bound = Binder.bind(written, names);
    wordingSource =
        () ->
            new Wording(
                Stream.concat(
                        works.stream()
                            .flatMap(work -> Stream.of(work.id(), work.method()))
                            .distinct()
                            .map(id -> book.messages(book.guide(id, guide.place()))),
                        made.rules.isEmpty() ? Stream.of() : Stream.of(made.symbols()))
                    .toList(),
                made,
                this::condition,
                loadFields.stream()
                    .filter(Field::isLoad)
                    .map(Field::symbol)
                    .collect(Collectors.toSet()));
  }

  private List<Guide> worksOf(Guide work) {
    return Stream.concat(
            Stream.of(work), work.uses().keySet().stream().map(id -> book.guide(id, work.place())))
        .toList();
  }

  /** The same set with some made rules. */
  RuleSet with(Additions made) {
    return new RuleSet(book, guide, kind, beside, made);
  }

  /**
   * The symbol that says whether a detail has a tag, by each tag that a rule asks for, in lower
   * case.
   */
  public Map<String, String> tags() {
    return tags;
  }

  /** The firm's limits and records. */
  public Firm firm() {
    return book.firm();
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
  public Binding binding() {
    return binding;
  }

  /** The guide, the folders that it uses, and those whose rules run beside it. */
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
    return Stream.concat(Stream.of(guide), beside.stream())
        .flatMap(work -> work.binding(kind.id()).owed(perLoad).stream())
        .flatMap(
            entry -> {
              String[] clauses = entry.text().split(" if ", 2);
              String[] subject = clauses[0].split(" for ", 2);
              Expr condition =
                  condition(new Phrase(clauses.length > 1 ? clauses[1] : "1", entry.place()));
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

  /** A condition in a YAML file, as a formula that is zero where it does not hold. */
  public Expr condition(Phrase written) {
    return YamlCondition.parse(written, names);
  }

  /** A reading of this guide, or of one that it uses. */
  public Optional<Text> reading(String key) {
    return works.stream()
        .flatMap(work -> Stream.ofNullable(work.readings().get(key)))
        .findFirst()
        .map(Guide.Remark::text);
  }

  private void addField(Field field) {
    if (field.type() != Field.Type.PRODUCT) {
      fields.add(field);
      return;
    }
    if (binding.families().isEmpty() || binding.size().isEmpty()) {
      throw new Refusal(
          binding.place(), "node.missing", binding.size().isEmpty() ? SIZE : "families");
    }
    fields.add(
        new Field(
            field.path(),
            "family",
            field.type(),
            List.copyOf(binding.families().keySet()),
            field.spec()));
    fields.add(new Field(field.path(), SIZE, Field.Type.PART, adoption.keys(SIZE), field.spec()));
    binding
        .size()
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
    return requireNonNull(book.guide(cited.guide(), binding.place()).clauses().get(cited.clause()))
        .summary();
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
    List<String> symbols = symbol.equals(SIZE) ? binding.size() : List.of();
    String[] numbers = word.split("x", -1);
    if (!symbols.isEmpty()
        && (numbers.length != symbols.size() || !NUMBERS.matcher(word).matches())) {
      throw new Refusal(place, "lint.size", word, String.join("x", symbols));
    }
    Map<String, Double> values = new LinkedHashMap<>();
    symbols.forEach(each -> values.put(each, Double.valueOf(numbers[values.size()])));
    return values;
  }

  /**
   * The symbols that the kind's file and the guide's entry for it name, outside the owed checks and
   * advice.
   */
  public List<Reference> symbolsInYaml() {
    Stream<Reference> described =
        Stream.concat(
                kind.references().stream(),
                guide.references().stream()
                    .filter(name -> name.place().key().startsWith("kinds." + kind.id() + ".")))
            .filter(name -> name.sort() == Sort.SYMBOL)
            .filter(name -> !name.mayBeOneGuides());
    Stream<Reference> tested =
        Stream.of(
                kind.build().values().stream(),
                kind.tries().map(Kind.Tries::condition).stream(),
                kind.schedule().stream().flatMap(ScheduleSpec::conditions))
            .flatMap(some -> some)
            .flatMap(written -> symbolsOf(condition(written), written.place()));
    Stream<Reference> ofParts =
        names.types().values().stream()
            .flatMap(List::stream)
            .flatMap(
                part ->
                    part.spec().condition().stream()
                        .flatMap(
                            written ->
                                symbolsOf(
                                    names.seenBy(part, condition(written)), written.place())));
    return Stream.of(described, tested, ofParts).flatMap(some -> some).toList();
  }

  private static Stream<Reference> symbolsOf(Expr formula, Place place) {
    return formula.symbols().stream().map(symbol -> new Reference(Sort.SYMBOL, symbol, place));
  }

  /**
   * The symbols that the kind's drawing reads, and that neither this set nor those of its members
   * have.
   */
  public List<String> undrawable() {
    DrawingType drawing = DrawingType.all().get(kind.drawing());
    if (drawing == null || !guide.demands().everyNameKnown()) {
      return List.of();
    }
    List<Names> all = withMembers().stream().map(RuleSet::names).toList();
    return drawing.symbols().stream()
        .filter(
            symbol -> !symbol.endsWith("?") && all.stream().noneMatch(known -> known.fits(symbol)))
        .toList();
  }

  /** This set, and then the sets of its kind's members. */
  public List<RuleSet> withMembers() {
    return Stream.concat(
            Stream.of(this), kind.members().stream().map(member -> sibling(member.kind())))
        .distinct()
        .toList();
  }
}
