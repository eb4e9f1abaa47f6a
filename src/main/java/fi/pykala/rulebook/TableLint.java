package fi.pykala.rulebook;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.PlainNotation;
import fi.pykala.rulebook.lang.Typesetter;
import fi.pykala.rulebook.lang.Values;
import fi.pykala.rulebook.model.Expression;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.model.TableEntry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Holds decision tables to their guides' ranges and invariants, and to each other. It needs no
 * Drools.
 */
public final class TableLint {
  private static final Pattern NUMBER = Pattern.compile("\\d++");

  private final Rulebook book;
  private final Firm firm;
  private final UnaryOperator<Place> seenAt;

  /** The rows of several tables that have the same conditions. */
  private record Join(
      Table table,
      Table.Line line,
      Map<String, Double> values,
      Map<String, Place> places,
      Set<Place> changed) {
    void add(Table from, Table.Line row, Table.Line original) {
      for (int i = 0; i < from.columns().size(); i++) {
        if (from.columns().get(i).role() == Table.Role.ACTION) {
          Place cell = from.place().atCell(row.number(), i + 1);
          values.put(from.columns().get(i).symbolIn(row, i), row.value(i));
          places.put(from.columns().get(i).symbolIn(row, i), cell);
          if (!original.cells().get(i).equals(row.cells().get(i))) {
            changed.add(cell);
          }
        }
      }
    }
  }

  /** A lint of this rule folder's tables, or of others in their place. */
  public TableLint(Rulebook book) {
    this(book, book.firm(), place -> place);
  }

  /**
   * The same for an edit: with its confirmations, and naming other cells where the expert sees
   * them.
   */
  public TableLint(Rulebook book, Firm firm, UnaryOperator<Place> seenAt) {
    this.seenAt = seenAt;
    this.book = book;
    this.firm = firm;
  }

  /**
   * What is wrong with these guides' tables, once each has been replaced by what the function gives
   * for it.
   */
  public List<Problem> findings(List<Guide> guides, UnaryOperator<Table> edited) {
    Problems findings = new Problems();
    try {
      for (Guide guide : guides) {
        book.tables(guide).stream().map(edited).forEach(table -> alone(guide, table, findings));
        book.sets(guide).forEach(rules -> together(rules, edited, findings));
        unfinished(guide, findings);
      }
    } catch (Refusal tooManyOrBroken) {
      return tooManyOrBroken.problems();
    }
    return findings.list();
  }

  /** What is wrong with the tables of one rule set, or a refusal if that is too much to tell. */
  List<Problem> findings(RuleSet rules) {
    Problems findings = new Problems();
    rules.tables().forEach(table -> alone(ownerOf(rules, table), table, findings));
    together(rules, table -> table, findings);
    return findings.list();
  }

  private Guide ownerOf(RuleSet rules, Table table) {
    return book.guide(rules.rows(table).get(0).tag("folder"), table.place());
  }

  /** Some findings, without those that were there before an edit. */
  public static List<Problem> without(List<Problem> found, Supplier<List<Problem>> earlier) {
    Set<String> known =
        found.isEmpty()
            ? Set.of()
            : earlier.get().stream().map(TableLint::gist).collect(Collectors.toSet());
    return found.stream().filter(problem -> !known.contains(gist(problem))).toList();
  }

  // What a finding says, short of the other cells that it names.
  private static String gist(Problem problem) {
    return problem.cause().in(Lang.EN).replaceFirst("(?s)(Cells: |, which ).*", "");
  }

  // A family may have no sizes yet, but one that has some must have all its tables.
  private void unfinished(Guide guide, Problems findings) {
    List<Table> empty = book.emptyTables(guide);
    if (!empty.isEmpty()
        && book.tables(guide).stream()
            .anyMatch(table -> table.isOfSizes() && !table.lines().isEmpty())) {
      empty.forEach(
          table ->
              findings.add(
                  table.place().atCell(table.headingRow() + 1, 1),
                  "lint.emptyTable",
                  guide.name(),
                  guide.table(table.id()).title()));
    }
  }

  private void alone(Guide guide, Table table, Problems findings) {
    Departures.ofEdited(guide, table).reportSlips(guide, firm, findings);
    GapLint.check(table, findings);
    for (int i = 0; i < table.columns().size(); i++) {
      if (table.columns().get(i).isNumeric()) {
        withinRange(guide, table, i, findings);
      }
    }
    List<String> named = guide.table(table.id()).named();
    for (Table.Line line : table.lines()) {
      List<String> numbers =
          NUMBER.matcher(line.cells().get(0)).results().map(MatchResult::group).toList();
      for (int i = 0; i < table.columns().size(); i++) {
        int at = named.indexOf(table.columns().get(i).symbol());
        if (at >= 0
            && at < numbers.size()
            && Double.parseDouble(numbers.get(at)) != line.value(i)) {
          findings.add(
              table.place().atCell(line.number(), i + 1),
              "lint.named",
              line.cells().get(0),
              named.get(at),
              numbers.get(at),
              line.value(i));
        }
      }
    }
  }

  private static void withinRange(Guide guide, Table table, int index, Problems findings) {
    Table.Column column = table.columns().get(index);
    Guide.Range range = guide.range(column.symbol()).orElse(null);
    if (range == null && guide.demands().everyColumnRanged()) {
      findings.add(
          table.place().atCell(table.headingRow(), index + 1), "lint.noRange", column.symbol());
    }
    for (Table.Line line : table.lines()) {
      if (range != null && (line.value(index) < range.low() || line.value(index) > range.high())) {
        findings.add(
            table.place().atCell(line.number(), index + 1),
            "lint.range",
            column.symbol(),
            line.value(index),
            line.key(),
            range.low(),
            range.high());
      }
    }
  }

  private void together(RuleSet rules, UnaryOperator<Table> edited, Problems findings) {
    List<Table> tables = rules.tables().stream().map(edited).toList();
    Map<String, Join> joins = new LinkedHashMap<>();
    for (Table original : rules.tables()) {
      Table table = edited.apply(original);
      choices(rules, original)
          .forEach(word -> needRow(table, word, Text.of("lint.aChoice"), findings));
      for (Table.Line line : table.lines()) {
        Join join =
            joins.computeIfAbsent(
                table.type() + " " + table.columns().get(0).symbol() + " " + line.key(),
                unused -> new Join(table, line, new HashMap<>(), new HashMap<>(), new HashSet<>()));
        join.add(table, line, original.line(line.key()).orElse(line));
      }
    }
    for (Join join : joins.values()) {
      Table.Column key = join.table().columns().get(0);
      String word = join.line().cells().get(0);
      Place place = join.table().place().atCell(join.line().number(), 1);
      findings.attempt(() -> join.values().putAll(rules.numbersIn(key.symbol(), word, place)));
      // A table keyed by something that the row has, whether its own key or one of its numbers,
      // must have a row for it.
      for (Table table : tables) {
        Table.Column other = table.columns().get(0);
        double number = join.values().getOrDefault(other.symbol(), Double.NaN);
        if (other.isNumeric()
            ? !Double.isNaN(number)
            : other.symbol().equals(key.symbol())
                && rules.names().input(key.symbol()) != null
                && !isListed(rules, key.symbol())) {
          needRow(
              table,
              other.isNumeric() ? Numbers.exact(number) : word,
              Text.of("lint.had", seenAt.apply(place).text()),
              findings);
        }
      }
      rules.works().stream()
          .flatMap(work -> work.invariants().stream())
          .forEach(invariant -> hold(invariant, rules, join, findings));
    }
  }

  private static boolean isListed(RuleSet rules, String symbol) {
    Field input = rules.names().input(symbol);
    return input != null
        && (input.type() == Field.Type.PRODUCT || !input.spec().listed().isEmpty());
  }

  // The keys that a table owes: the choices that the kind lists, its parts, or what guide.yaml
  // names.
  private List<String> choices(RuleSet rules, Table table) {
    TableEntry entry = ownerOf(rules, table).table(table.id());
    Table.Column key = table.columns().get(0);
    Field input = rules.names().input(key.symbol());
    List<String> words = new ArrayList<>(entry.keys());
    if (input != null && isListed(rules, key.symbol())) {
      words.addAll(input.choices());
    } else if (input != null
        && input.type() == Field.Type.INTEGER
        && input.spec().max() >= input.spec().min()) {
      IntStream.rangeClosed((int) input.spec().min(), (int) input.spec().max())
          .mapToObj(Integer::toString)
          .forEach(words::add);
    } else if (key.symbol().equals("name")) {
      rules
          .names()
          .types()
          .getOrDefault(table.type(), List.of())
          .forEach(part -> words.add(part.name()));
    }
    words.removeAll(entry.without());
    return words;
  }

  private static void needRow(Table table, String wanted, Text why, Problems findings) {
    Table.Column key = table.columns().get(0);
    if (key.operator().equals("==")
        && table.lines().stream().noneMatch(line -> line.cells().get(0).equals(wanted))) {
      findings.add(
          table
              .place()
              .atCell(
                  table.lines().stream()
                          .mapToInt(Table.Line::number)
                          .max()
                          .orElse(table.headingRow())
                      + 1,
                  1),
          "lint.missingRow",
          key.symbol(),
          wanted,
          why);
    }
  }

  private void hold(Expression invariant, RuleSet rules, Join join, Problems findings) {
    Expr formula = invariant.tree();
    Values values = Values.of(join.values());
    if (holds(formula, values)
        || formula.symbols().stream()
            .anyMatch(symbol -> join.values().getOrDefault(symbol, Double.NaN).isNaN())) {
      return;
    }
    List<Place> cells =
        formula.symbols().stream()
            .map(join.places()::get)
            .filter(Objects::nonNull)
            .sorted(Comparator.comparing(cell -> !join.changed().contains(cell)))
            .toList();
    if (!cells.isEmpty()) {
      Text numbers = lang -> Typesetter.numeric(formula, values, PlainNotation.INSTANCE, lang);
      findings.add(
          cells.get(0),
          "lint.invariant",
          join.line().key(),
          invariant.text(),
          rules.guide().name(),
          numbers,
          Text.join("; ", cells.stream().map(seenAt).map(Place::text).toList()));
    }
  }

  private static boolean holds(Expr invariant, Values values) {
    try {
      return invariant.value(values) != 0;
    } catch (ArithmeticException noSuchNumber) {
      return false;
    }
  }
}
