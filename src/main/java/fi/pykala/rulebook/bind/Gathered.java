package fi.pykala.rulebook.bind;

import fi.pykala.base.text.Refusal;
import fi.pykala.rulebook.lang.Builtin;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.Test;
import fi.pykala.rulebook.model.FactPattern;
import fi.pykala.rulebook.model.Part;
import fi.pykala.rulebook.model.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * An accumulate, written out over the parts of a kind.
 *
 * @param formula what its result is, as a report shows it
 * @param condition when it has a result; a least or largest of nothing has none
 */
record Gathered(Expr formula, Test condition) {
  static Gathered of(
      FactPattern pattern,
      FactPattern.Gathering gathering,
      Rule rule,
      Names names,
      Map<String, Part> variables) {
    boolean counts = gathering.function().equals("count");
    Expr.Symbol property = Expr.Symbol.of(gathering.property());
    List<Expr> terms = new ArrayList<>();
    List<Test> present = new ArrayList<>();
    for (Part part : names.partsOf(pattern, rule.name())) {
      Resolver resolver = new Resolver(names, rule, pattern.place(), part, variables);
      Test test = pattern.test().replacing(resolver::test);
      if (test.isNever()) {
        continue;
      }
      if (counts) {
        terms.add(counted(test, pattern, rule));
      } else if (test instanceof Test.Has has && has.symbol().equals(resolver.formula(property))) {
        terms.add(has.symbol());
        present.add(has);
      } else {
        throw new Refusal(pattern.place(), "drl.accumulate", rule.name());
      }
    }
    if (terms.isEmpty()) {
      throw new Refusal(pattern.place(), "rule.never", rule.name());
    }
    return counts
        ? new Gathered(
            terms.stream().reduce((sum, term) -> new Expr.Binary('+', sum, term)).orElseThrow(),
            Test.always())
        : new Gathered(
            new Expr.Call(gathering.function().equals("min") ? Builtin.LEAST : Builtin.MOST, terms),
            new Test.Any(present));
  }

  // A comparison is worth 1 or 0, and is 0 of itself where its value is missing.
  private static Expr counted(Test test, FactPattern pattern, Rule rule) {
    List<Test> parts = test instanceof Test.All all ? all.parts() : List.of(test);
    Set<String> compared =
        parts.stream()
            .filter(Test.Compare.class::isInstance)
            .flatMap(part -> part.names().stream())
            .collect(Collectors.toSet());
    List<Expr> factors = new ArrayList<>();
    for (Test part : parts) {
      if (part instanceof Test.Compare compare) {
        factors.add(compare.comparison());
      } else if (!(part instanceof Test.Has has)) {
        throw new Refusal(pattern.place(), "drl.accumulate", rule.name());
      } else if (!compared.contains(has.symbol().name())) {
        factors.add(new Expr.Call(Builtin.HAS, List.of(has.symbol())));
      }
    }
    return factors.stream()
        .reduce((product, factor) -> new Expr.Binary('*', product, factor))
        .orElse(new Expr.Literal(1, "1"));
  }
}
