package fi.pykala.authoring.manual;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import fi.pykala.rulebook.model.Table;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Everything that one guide says of a symbol, for one kind of detail.
 *
 * @param rules the guide's rules for that kind
 * @param symbol the symbol
 */
public record SymbolView(RuleSet rules, String symbol) {
  /**
   * The views of "f_bd" under every guide, or of "jkl f_bd" under one. There are none if no rule or
   * input has that symbol.
   */
  public static List<SymbolView> find(Rulebook book, List<String> words, Place place) {
    String symbol = words.get(words.size() - 1);
    List<Guide> guides =
        words.size() == 1
            ? book.guides()
            : List.of(book.guide(String.join(" ", words.subList(0, words.size() - 1)), place));
    return guides.stream()
        .flatMap(guide -> book.sets(guide).stream())
        .map(rules -> new SymbolView(rules, symbol))
        .filter(view -> view.input().isPresent() || !view.spellings().isEmpty())
        .toList();
  }

  /** Every symbol that a rule of the folder gives. */
  public static Set<String> symbols(Rulebook book) {
    return book.guides().stream()
        .flatMap(guide -> book.sets(guide).stream())
        .flatMap(rules -> rules.rules().stream())
        .flatMap(rule -> rule.settles().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The input that it is, if it is one. */
  public Optional<Field> input() {
    return Optional.ofNullable(rules.names().input(symbol));
  }

  /** What it is called, with its unit. */
  public Text title() {
    String known = spellings().stream().findFirst().orElse(symbol);
    String unit = input().map(Field::unit).orElse(rules.wording().unit(known));
    Text words = input().map(Field::label).orElse(rules.wording().symbol(known));
    return lang -> words.in(lang) + (unit.isEmpty() ? "" : " [" + unit + "]");
  }

  /** The rules that give it, each once. A table's rows are not among them. */
  public List<Rule> givers() {
    return once(rule -> !rule.isRow() && !callsOf(rule).isEmpty());
  }

  /** A rule's calls that settle it. */
  public List<Statement> callsOf(Rule rule) {
    return rule.statements().stream()
        .filter(
            call ->
                call.verb().settles()
                    && (call.id().equals(symbol) || call.call().arguments().get(0).equals(symbol)))
        .toList();
  }

  /** The tables that give it. */
  public List<Table> tables() {
    return rules.tables().stream()
        .filter(
            table ->
                rules.rules().stream()
                    .anyMatch(
                        row ->
                            row.place().file().equals(table.place().file())
                                && !callsOf(row).isEmpty()))
        .toList();
  }

  /** The rules and rows that read it, each once. */
  public List<Rule> users() {
    Set<String> spelt = new HashSet<>(spellings());
    spelt.add(symbol);
    return once(rule -> !Collections.disjoint(rule.reads(), spelt));
  }

  // A property of parts, such as c, is a symbol for each of them.
  private List<String> spellings() {
    return rules.rules().stream()
        .flatMap(rule -> callsOf(rule).stream())
        .map(Statement::id)
        .distinct()
        .toList();
  }

  private List<Rule> once(Predicate<Rule> wanted) {
    Set<String> seen = new HashSet<>();
    return rules.rules().stream().filter(wanted).filter(rule -> seen.add(rule.name())).toList();
  }
}
