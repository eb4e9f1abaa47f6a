package fi.pykala.lint;

import fi.pykala.checker.Checker;
import fi.pykala.files.Source;
import fi.pykala.rulebook.ClauseView;
import fi.pykala.rulebook.Guide;
import fi.pykala.rulebook.Rule;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.Statement;
import fi.pykala.text.Nearest;
import fi.pykala.text.Place;
import fi.pykala.text.Problem;
import fi.pykala.text.Problems;
import fi.pykala.trees.Node;
import fi.pykala.trees.Trees;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks for what is wrong or missing in a rule folder, short of running its tests. */
public final class Lint {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{[\\w*]+}");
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
    if (lint.broken.count() == 0) {
      lint.unknownInAdvice();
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

  private void guide(Guide guide) {
    Map<String, Guide.Clause> clauses = guide.clauses();
    broken.attempt(() -> book.rules(guide).forEach(rule -> rule(rule, clauses)));
    broken.attempt(() -> book.tables(guide));
    for (RuleSet rules : book.sets(guide)) {
      broken.attempt(() -> checker.engine().prepare(rules));

      rules.rules().forEach(rule -> words(rules, rule));
      rules.rules().forEach(rule -> symbols.addAll(rule.settles()));
      Stream.of(false, true)
          .flatMap(perLoad -> rules.fields(perLoad).stream())
          .forEach(field -> symbols.add(field.symbol()));
    }
    for (Guide.Clause clause : clauses.values()) {
      if (clause.isEncoded() == ClauseView.rulesOf(book, guide, clause.number()).isEmpty()) {
        findings.add(
            clause.place(),
            clause.isEncoded() ? "lint.noRules" : "lint.notEncoded",
            clause.number());
      }
    }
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
        && (parts.length != 3
            || book.guides().stream().noneMatch(guide -> guide.id().equals(parts[1])))) {
      findings.add(source.place(), "lint.orphan");
    } else if (path.endsWith(".yaml") && parts.length == 3) {
      translations(Trees.read(source));
    }
  }

  private void translations(Node node) {
    if (node instanceof Node.Sequence) {
      node.items().forEach(this::translations);
    }
    if (!(node instanceof Node.Mapping)) {
      return;
    }
    if (node.get("en").isEmpty() != node.get("fi").isEmpty()) {
      findings.add(
          node.place(),
          "lint.untranslated",
          node.get("en").isEmpty() ? "en" : "fi",
          node.place().key());
    } else if (!placeholders(node.get("en")).equals(placeholders(node.get("fi")))) {
      findings.add(node.place(), "lint.placeholders", node.place().key());
    }
    node.entries().values().forEach(this::translations);
  }

  private static Set<String> placeholders(Node words) {
    return PLACEHOLDER
        .matcher(words.text())
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }
}
