package fi.pykala.rulebook.bind;

import fi.pykala.base.text.Problems;
import fi.pykala.rulebook.lang.Builtin;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.PropertyNames;
import fi.pykala.rulebook.lang.Test;
import fi.pykala.rulebook.model.FactPattern;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Part;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Refuses the conditions that Drools would accept, but that could mean something else than they
 * say.
 */
final class ConditionLint {
  private final Names names;
  private final Map<String, Boolean> alwaysTabled = new HashMap<>();

  ConditionLint(Names names, List<Rule> bound) {
    this.names = names;
    for (Rule rule : bound) {
      for (Statement statement : rule.statements()) {
        if (statement.verb().settles()) {
          alwaysTabled.merge(
              statement.id(),
              rule.isRow()
                  && statement.formula() instanceof Expr.Literal cell
                  && !Double.isNaN(cell.number()),
              Boolean::logicalAnd);
        }
      }
    }
  }

  void check(Rule rule, Map<String, Part> variables, Problems problems) {
    Set<String> said = new HashSet<>();
    rule.condition()
        .visit(
            (leaf, negated) -> said.add(leaf instanceof Test.Has has ? has.symbol().name() : ""));
    for (FactPattern pattern : rule.patterns()) {
      Part part =
          variables.getOrDefault(pattern.variable(), names.partsOf(pattern, rule.name()).get(0));
      Resolver resolver = new Resolver(names, rule, pattern.place(), part, variables);
      pattern
          .test()
          .visit(
              (leaf, negated) -> {
                if (leaf instanceof Test.Compare compare && compare.calculates()) {
                  problems.add(pattern.place(), "rule.arithmetic", rule.name());
                }
                for (Expr.Symbol name : leaf.symbols()) {
                  spelling(name.name(), rule, pattern, variables, problems);
                  if ((negated || pattern.gathering() != null)
                      && !said.contains(name.name())
                      && mayBeMissing(resolver.meaning(name))) {
                    problems.add(pattern.place(), "rule.mayBeMissing", rule.name(), name.name());
                  }
                }
              });
    }
    for (Statement statement : rule.statements()) {
      Resolver resolver =
          new Resolver(
              names,
              rule,
              statement.place(),
              variables.getOrDefault(statement.call().receiver(), Part.DETAIL),
              variables);
      numbersIn(statement.formula())
          .filter(name -> names.typeOf(resolver.meaning(name)) != Double.class)
          .forEach(
              name ->
                  problems.add(statement.place(), "rule.numberAndWord", rule.name(), name.name()));
    }
  }

  // In a condition a name is a property of its own fact or of an earlier pattern's, as Drools has
  // it.
  private static void spelling(
      String name, Rule rule, FactPattern pattern, Map<String, Part> variables, Problems problems) {
    int dot = name.indexOf('.');
    String property = name.substring(dot + 1);
    boolean isBound =
        dot < 0
            || rule.patterns().stream()
                .takeWhile(earlier -> !earlier.variable().equals(pattern.variable()))
                .map(FactPattern::variable)
                .filter(variables::containsKey)
                .anyMatch(name.substring(0, dot)::equals);
    if (!isBound || property.contains(".")) {
      problems.add(pattern.place(), "rule.condition", rule.name(), name);
    } else if (!PropertyNames.of(property).equals(property)) {
      problems.add(
          pattern.place(), "rule.takenName", rule.name(), property, PropertyNames.of(property));
    }
  }

  private static Stream<Expr.Symbol> numbersIn(Expr formula) {
    if (formula instanceof Expr.Call call && call.function() == Builtin.HAS) {
      return Stream.empty();
    }
    return formula instanceof Expr.Symbol symbol
        ? Stream.of(symbol)
        : formula.parts().stream().flatMap(ConditionLint::numbersIn);
  }

  private boolean mayBeMissing(Names.Meaning meaning) {
    if (!(meaning instanceof Names.Varying varying)) {
      return false;
    }
    Field input = names.input(varying.symbol().name());
    return input == null
        ? !alwaysTabled.getOrDefault(varying.symbol().name(), true)
        : names.isOptional(input);
  }
}
