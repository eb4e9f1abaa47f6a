package fi.pykala.rulebook;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.rulebook.model.Binding;
import fi.pykala.rulebook.model.Citation;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.read.RuleFolder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The rules and tables that a guide takes for one kind of detail: its own, and those of the works
 * that it uses.
 */
final class Adoption {
  private final Guide guide;
  private final Kind kind;
  private final Binding binding;
  private final List<Rule> rules = new ArrayList<>();
  private final IdentityHashMap<Table, List<Rule>> tables = new IdentityHashMap<>();
  private final List<Table> tableOrder = new ArrayList<>();

  /**
   * Reads them from some works, of which the first is the guide, or refuses with all that is wrong.
   */
  Adoption(Rulebook book, List<Guide> works, Kind kind, Binding binding) {
    this.guide = works.get(0);
    this.kind = kind;
    this.binding = binding;
    Problems problems = new Problems();
    for (Guide work : works) {
      problems.attempt(
          () ->
              book.rules(work, tags -> mayTake(work, tags))
                  .forEach(rule -> adopt(work, rule, rules)));
      problems.attempt(
          () -> book.tables(work).forEach(table -> adopt(work, table, book.rows(work, table))));
    }
    guide.borrows().forEach((path, host) -> problems.attempt(() -> borrow(book, path, host)));
    problems.refuseIfAny();
    List<String> clauses = List.copyOf(guide.clauses().keySet());
    rules.sort(Comparator.comparingInt(rule -> clauses.indexOf(rule.tag("host"))));
  }

  /**
   * Adds the rules and tables of a guide that runs beside this one, under no clause of this one.
   */
  void addBeside(Adoption other) {
    other.rules.forEach(
        rule -> rules.add(rule.adopted(rule.citation(), "").tagged(Rule.BESIDE, "true")));
    tables.putAll(other.tables);
    tableOrder.addAll(other.tableOrder);
  }

  /** Every rule and table row, in the order of the guide's clauses. */
  List<Rule> rules() {
    return rules;
  }

  List<Table> tables() {
    return tableOrder;
  }

  List<Rule> rows(Table table) {
    return requireNonNull(tables.get(table));
  }

  // A rule with an unknown clause is read, so that it can be refused.
  private boolean mayTake(Guide work, Map<String, String> tags) {
    String clause = tags.getOrDefault("clause", "");
    return !work.clauses().containsKey(clause)
        || (isFor(tags.getOrDefault("kinds", ""))
            && (work.id().equals(guide.id()) || guide.hostOf(work.id(), clause).isPresent()));
  }

  private boolean isFor(String kinds) {
    return kinds.isEmpty() || List.of(kinds.split(" +", -1)).contains(kind.id());
  }

  // A table of another guide is cited as that guide's, under one of this guide's clauses.
  private void borrow(Rulebook book, String path, String host) {
    if (!binding.covers(host)) {
      return;
    }
    Guide owner = book.guide(path.replaceFirst("/.*", ""), guide.place());
    Table table =
        book.tables(owner).stream()
            .filter(each -> path.endsWith("/" + each.id()))
            .findFirst()
            .orElseThrow(
                () -> new Refusal(guide.place(), "table.missing", RuleFolder.TABLES + "/" + path));
    add(
        table,
        book.rows(owner, table).stream()
            .map(row -> row.adopted(owner.shared() ? guide.cite(host) : row.citation(), host))
            .toList());
  }

  private void adopt(Guide work, Table table, List<Rule> rows) {
    List<Rule> adopted = new ArrayList<>();
    rows.forEach(row -> adopt(work, row, adopted));
    add(table, adopted);
  }

  private void add(Table table, List<Rule> adopted) {
    if (!adopted.isEmpty()) {
      rules.addAll(adopted);
      tables.put(table, adopted);
      tableOrder.add(table);
    }
  }

  // A rule of a used folder belongs to the clause that guide.yaml maps its own clause to.
  private void adopt(Guide work, Rule rule, List<Rule> adopted) {
    Citation own = rule.citation();
    if (!work.clauses().containsKey(own.clause())) {
      throw own.clause().isEmpty()
          ? new Refusal(rule.place(), "rule.noClause", rule.name())
          : new Refusal(rule.place(), "rule.unknownClause", rule.name(), own.clause());
    }
    if (!isFor(rule.tag("kinds"))) {
      return;
    }
    if (work.id().equals(guide.id())) {
      if (binding.covers(own.clause())) {
        adopted.add(rule.adopted(own, own.clause()));
      }
      return;
    }
    guide
        .hostOf(work.id(), own.clause())
        .filter(host -> binding.covers(host.clause()))
        .ifPresent(host -> adopted.add(rule.adopted(cited(work, own, host), host.clause())));
  }

  private Citation cited(Guide work, Citation own, Guide.Host host) {
    Citation under = guide.cite(host.clause());
    // What a firm has hung under one of our clauses is the firm's, and not the manual's.
    if (Bundled.has(guide) && !Bundled.has(work)) {
      return own;
    }
    if (work.shared()) {
      return under.with(host.equation(), "", host.also().orElse(own.also()));
    }
    // A clause that only we have named is no place that a reader could look up.
    return under.named() == null
        ? own.with(own.equation(), own.table(), guide.name() + " " + host.clause())
        : own;
  }

  /** The words that the tables know for a symbol. */
  List<String> keys(String symbol) {
    Set<String> keys = new LinkedHashSet<>();
    for (Table table : tableOrder) {
      for (int i = 0; i < table.columns().size(); i++) {
        int index = i;
        if (table.columns().get(i).symbol().equals(symbol) && !table.columns().get(i).isNumeric()) {
          table.lines().forEach(line -> keys.add(line.cells().get(index)));
        }
      }
    }
    if (keys.isEmpty()) {
      throw new Refusal(kind.place(), "kind.noTable", guide.name(), symbol);
    }
    return List.copyOf(keys);
  }
}
