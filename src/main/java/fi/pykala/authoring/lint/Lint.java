package fi.pykala.authoring.lint;

import fi.pykala.base.files.Source;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Problems;
import fi.pykala.design.Checker;
import fi.pykala.engine.Layout;
import fi.pykala.rulebook.ClauseView;
import fi.pykala.rulebook.FirmTables;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.TableLint;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.Reference;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Sort;
import fi.pykala.rulebook.model.Statement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Looks for what is wrong or missing in a rule folder, short of running its tests. */
public final class Lint {
  private final Checker checker;
  private final Rulebook book;
  private final Problems broken = new Problems();
  private final Problems findings = new Problems();
  private final Map<String, Place> advised = new HashMap<>();
  private final Set<String> symbols = new HashSet<>();

  /** What was found: first what stops the rules from running at all, and then the rest. */
  public record Findings(List<Problem> fatal, List<Problem> other) {
    public List<Problem> all() {
      return Stream.concat(fatal.stream(), other.stream()).toList();
    }
  }

  private Lint(Checker checker) {
    this.checker = checker;
    this.book = checker.book();
  }

  /** Lints every guide. */
  public static Findings of(Checker checker) {
    Lint lint = new Lint(checker);
    lint.book.guides().forEach(guide -> lint.broken.attempt(() -> lint.guide(guide)));
    lint.book
        .folder()
        .files()
        .forEach((path, source) -> lint.broken.attempt(() -> lint.file(path, source)));
    lint.book.remarksOnYaml().forEach(lint.findings::add);
    if (lint.broken.count() == 0) {
      lint.unknownInAdvice();
      lint.book.kindIds().forEach(lint::unknownInKind);
      new TableLint(lint.book)
          .findings(lint.book.guides(), table -> table)
          .forEach(lint.findings::add);
    }
    return new Findings(lint.broken.list(), lint.findings.list());
  }

  // Advice may be shared by several kinds, so a symbol that any of them has is known.
  private void unknownInAdvice() {
    advised.forEach(
        (symbol, place) -> {
          if (!symbols.contains(symbol)) {
            findings.add(place, "lint.adviceSymbol", symbol, Nearest.hint(symbol, symbols));
          }
        });
  }

  // Each symbol that a kind names must be known to some guide that checks it.
  private void unknownInKind(String id) {
    List<RuleSet> sets = book.guidesOf(id).stream().map(guide -> book.set(guide, id)).toList();
    Set<String> known = new TreeSet<>();
    sets.forEach(rules -> known.addAll(new Layout(rules).symbols()));
    sets.stream()
        .flatMap(
            rules ->
                Stream.concat(rules.kind().references().stream(), rules.symbolsInYaml().stream()))
        .filter(name -> name.sort() == Sort.SYMBOL)
        // A kind may inherit a figure to compare that it does not have itself.
        .forEach(name -> name.check(name.mayBeOneGuides() ? symbols : known, findings));
  }

  private void guide(Guide guide) {
    Map<String, Guide.Clause> clauses = guide.clauses();
    broken.attempt(() -> book.rules(guide).forEach(rule -> rule(rule, clauses)));
    broken.attempt(() -> book.tables(guide));
    if (guide.demands().decisionsInRules()) {
      broken.attempt(() -> HiddenDecisions.check(book, guide, findings));
    }
    for (RuleSet rules : book.sets(guide)) {
      broken.attempt(() -> runnable(rules));

      rules.rules().forEach(rule -> words(rules, rule));
      rules.rules().forEach(rule -> symbols.addAll(rule.settles()));
      Stream.of(false, true)
          .flatMap(perLoad -> rules.fields(perLoad).stream())
          .forEach(field -> symbols.add(field.symbol()));
    }
    for (Guide.Clause clause : clauses.values()) {
      if (book.emptyTables(guide).isEmpty()
          && clause.isEncoded() == ClauseView.rulesOf(book, guide, clause.number()).isEmpty()) {
        findings.add(
            clause.place(),
            clause.isEncoded() ? "lint.noRules" : "lint.notEncoded",
            clause.number());
      }
    }
  }

  private void runnable(RuleSet rules) {
    checker.runner().prepare(rules);
    BodyTypes.check(rules, findings);
    Kind kind = rules.kind();
    Place drawing =
        kind.references().stream()
            .filter(name -> name.sort() == Sort.DRAWING)
            .map(Reference::place)
            .findFirst()
            .orElse(kind.place());
    rules
        .undrawable()
        .forEach(
            symbol ->
                findings.add(
                    drawing, "lint.drawingSymbol", kind.drawing(), symbol, rules.guide().name()));
  }

  private void rule(Rule rule, Map<String, Guide.Clause> clauses) {
    if (!clauses.containsKey(rule.citation().clause())) {
      broken.add(
          rule.place(),
          rule.citation().clause().isEmpty() ? "rule.noClause" : "rule.unknownClause",
          rule.name(),
          rule.citation().clause());
    }
    for (String kind : rule.tag("kinds").split(" +", -1)) {
      if (!kind.isEmpty() && !book.kindIds().contains(kind)) {
        findings.add(
            rule.place(), "value.unknown", "kind", kind, Nearest.hint(kind, book.kindIds()));
      }
    }
  }

  private void words(RuleSet rules, Rule rule) {
    if (!rule.tag("reading").isEmpty() && rules.reading(rule.tag("reading")).isEmpty()) {
      findings.add(rule.place(), "lint.noReading", rule.tag("reading"));
    }
    for (Statement statement : rule.statements()) {
      Place place = rule.isRow() ? Place.of(rule.place().file()).atLine(1) : statement.place();
      if (statement.verb().settles() || statement.verb().answers()) {
        needWords(rules, statement.verb().settles() ? "symbols" : "checks", statement.id(), place);
      }
      if (!statement.note().isEmpty()) {
        needWords(rules, "notes", statement.note(), place);
      }
    }
  }

  private void needWords(RuleSet rules, String section, String key, Place place) {
    if (!rules.wording().has(section, key)) {
      findings.add(place, "lint.noWords", key, section);
    } else if (!section.equals("symbols")) {
      rules
          .wording()
          .adviceReads(section, key)
          .forEach(symbol -> advised.putIfAbsent(symbol, place));
    }
  }

  private void file(String path, Source source) {
    String[] parts = path.split("/", -1);
    if (path.matches(".*\\.(drl|csv|xlsx)")
        && !path.contains("/tests/")
        && !FirmTables.isAt(path)
        && (parts.length != 3
            || book.guides().stream().noneMatch(guide -> guide.id().equals(parts[1])))) {
      findings.add(source.place(), "lint.orphan");
    }
  }
}
