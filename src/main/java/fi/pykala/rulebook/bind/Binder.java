package fi.pykala.rulebook.bind;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.files.Limit;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.Test;
import fi.pykala.rulebook.model.FactPattern;
import fi.pykala.rulebook.model.Part;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import fi.pykala.rulebook.model.Verb;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Binds rules to the parts of a kind. Drools does the matching; this finds beforehand which symbols
 * each possible match reads and settles, so that rules can be ordered, checked and explained.
 */
public final class Binder {
  private final Names names;

  /** One combination of parts that a rule's plain patterns can match. */
  private record Match(Rule rule, Map<String, Part> variables) {}

  private Binder(Names names) {
    this.names = names;
  }

  public static List<Rule> bind(List<Rule> written, Names names) {
    Binder binder = new Binder(names);
    Problems problems = new Problems();
    List<Match> matches = new ArrayList<>();
    written.forEach(rule -> problems.attempt(() -> matches.addAll(binder.matches(rule))));
    problems.refuseIfAny();
    for (Match match : matches) {
      match.rule().statements().stream()
          .filter(statement -> statement.verb().settles())
          .forEach(statement -> names.know(receiver(statement, match).symbolOf(statement.id())));
    }
    List<Rule> bound = new ArrayList<>();
    matches.forEach(match -> problems.attempt(() -> bound.add(binder.bound(match))));
    problems.refuseIfAny();
    ConditionLint lint = new ConditionLint(names, bound);
    matches.stream()
        .filter(
            match ->
                !match.rule().isRow()
                    && !match.rule().calculates()
                    && match.rule().tag(Rule.MADE).isEmpty())
        .forEach(match -> lint.check(match.rule(), match.variables(), problems));
    List<Rule> rules = new ArrayList<>();
    bound.forEach(
        rule ->
            problems.attempt(() -> rules.add(rule.isDefault() ? withRivals(rule, bound) : rule)));
    problems.refuseIfAny();
    return rules;
  }

  private List<Match> matches(Rule rule) {
    List<Map<String, Part>> combinations = List.of(Map.of());
    for (FactPattern pattern : rule.patterns()) {
      List<Part> parts = names.partsOf(pattern, rule.name());
      if (pattern.gathering() == null) {
        combinations =
            combinations.stream()
                .flatMap(
                    before -> parts.stream().map(part -> with(before, pattern.variable(), part)))
                .filter(variables -> canMatch(rule, pattern, variables))
                .toList();
        Limit.FIRINGS.check(combinations.size(), pattern.place());
      }
    }
    if (combinations.isEmpty()) {
      throw new Refusal(rule.place(), "rule.never", rule.name());
    }
    return combinations.stream().map(variables -> new Match(rule, variables)).toList();
  }

  private static Map<String, Part> with(Map<String, Part> before, String variable, Part part) {
    Map<String, Part> variables = new LinkedHashMap<>(before);
    variables.put(variable, part);
    return variables;
  }

  // Only what the kind says of its parts is known at this point.
  private boolean canMatch(Rule rule, FactPattern pattern, Map<String, Part> variables) {
    Part part = requireNonNull(variables.get(pattern.variable()));
    Resolver resolver = new Resolver(names, rule, pattern.place(), part, variables);
    return part.name().isEmpty()
        || !pattern
            .test()
            .replacing(leaf -> resolver.isFixed(leaf) ? resolver.test(leaf) : leaf)
            .isNever();
  }

  private static Part receiver(Statement statement, Match match) {
    return requireNonNull(match.variables().get(statement.call().receiver()));
  }

  private Rule bound(Match match) {
    Rule rule = match.rule();
    List<Test> tests = new ArrayList<>();
    Map<String, Expr> results = new HashMap<>();
    for (FactPattern pattern : rule.patterns()) {
      FactPattern.Gathering gathering = pattern.gathering();
      if (gathering == null) {
        tests.add(
            pattern
                .test()
                .replacing(
                    new Resolver(
                            names,
                            rule,
                            pattern.place(),
                            requireNonNull(match.variables().get(pattern.variable())),
                            match.variables())
                        ::test));
      } else {
        Gathered gathered = Gathered.of(pattern, gathering, rule, names, match.variables());
        tests.add(gathered.condition());
        results.put(gathering.result(), gathered.formula());
      }
    }
    List<Part> parts = List.copyOf(match.variables().values());
    return rule.bound(
        parts,
        parts.stream().anyMatch(Part::isPerLoad),
        new Test.All(tests).replacing(leaf -> leaf),
        rule.statements().stream().map(statement -> bound(statement, match, results)).toList());
  }

  private Statement bound(Statement statement, Match match, Map<String, Expr> results) {
    Part part = receiver(statement, match);
    Verb verb = statement.verb();
    Expr formula =
        verb == Verb.GATHER
            ? results.get(statement.extra())
            : new Resolver(names, match.rule(), statement.place(), part, match.variables())
                .formula(statement.formula());
    if (formula == null) {
      throw new Refusal(statement.place(), "drl.accumulate", match.rule().name());
    }
    String extra = statement.extra();
    if (verb == Verb.DENY || verb == Verb.UNKNOWN) {
      extra = part.idOf(extra);
    } else if (verb.guardsInput() && !part.name().isEmpty()) {
      extra = extra + "." + part.name();
    }
    return new Statement(
        verb,
        Expr.Symbol.of(verb.settles() ? part.symbolOf(statement.id()) : part.idOf(statement.id())),
        formula,
        extra,
        statement.place(),
        new Statement.Call(part.key(), statement.call().arguments()));
  }

  // A default holds where none of the other rules for its symbols does. With no such rule left it
  // would always hold, which is how a lost reduction would go unnoticed.
  private static Rule withRivals(Rule rule, List<Rule> all) {
    List<String> symbols = rule.settles();
    List<Rule> rivals =
        all.stream()
            .filter(other -> !other.isDefault() && !Collections.disjoint(other.settles(), symbols))
            .toList();
    if (rivals.isEmpty()) {
      throw new Refusal(rule.place(), "rule.noRival", rule.name());
    }
    Test none = new Test.Not(new Test.Any(rivals.stream().map(Rule::condition).toList()));
    return rule.bound(
        rule.parts(),
        rule.perLoad(),
        new Test.All(List.of(rule.condition(), none)).replacing(leaf -> leaf),
        rule.statements());
  }
}
