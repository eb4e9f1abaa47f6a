package fi.pykala.authoring.probe;

import fi.pykala.authoring.search.Digits;
import fi.pykala.authoring.search.Distance;
import fi.pykala.authoring.search.Margin;
import fi.pykala.authoring.search.Pair;
import fi.pykala.authoring.search.Shrinker;
import fi.pykala.authoring.search.Specimen;
import fi.pykala.authoring.search.Trace;
import fi.pykala.base.text.Text;
import fi.pykala.design.Runner;
import fi.pykala.engine.Scope;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.FormulaParser;
import fi.pykala.rulebook.model.Phrase;
import fi.pykala.rulebook.model.Same;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A law that a detail gets the same result when it is mirrored, turned or entered otherwise. */
final class Sameness implements Law {
  /** Mechanics are solved by iteration, which a mirror leads along another way. */
  private static final double SHARE = 1e-4;

  private final Bench bench;
  private final String name;
  private final Same law;
  private final RuleSet source;
  private final Predicate<Scope> applies;

  Sameness(Bench bench, String name, Same law) {
    this.bench = bench;
    this.name = name;
    this.law = law;
    source = law.member().isEmpty() ? bench.rules : bench.rules.sibling(law.member());
    applies = Bench.condition(law.condition(), source);
    bench.count(name, 0);
  }

  /** Two ways to write a detail or one of its members, and a check on which they disagree. */
  private record Dispute(Pair pair, String check) {}

  @Override
  public void tryOn(Trace base) {
    Optional<Dispute> found = dispute(base).filter(each -> bench.isNew(name, each.check()));
    if (found.isEmpty() || bench.excuses(name, List.of(found.get().check()), 0, base)) {
      return;
    }
    String check = found.get().check();
    Specimen small =
        Shrinker.shrink(
            base.specimen(),
            bench.space,
            specimen ->
                dispute(bench.trace(specimen))
                    .filter(each -> each.check().equals(check))
                    .isPresent());
    Pair pair = dispute(bench.trace(small)).orElseThrow().pair();
    bench.report(name, check, Text.of("probe.same"), pair, Optional.empty());
  }

  private Optional<Dispute> dispute(Trace base) {
    for (Runner.Scopes part : base.isValid() ? base.parts() : List.<Runner.Scopes>of()) {
      Scope scope = base.scopeOf(part.member()).orElseThrow();
      if (scope.layout().rules().equals(source) && applies.test(scope)) {
        bench.count(name, 1);
        Pair pair = new Pair(base, bench.trace(rewritten(base.specimen(), scope)));
        Optional<String> check = disagreement(pair, part.member());
        if (check.isPresent()) {
          return Optional.of(new Dispute(pair, check.get()));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> disagreement(Pair pair, String member) {
    if (!pair.second().isValid()) {
      return Optional.of("input");
    }
    if (law.checks().isEmpty()) {
      return agree(pair.first().governing(), pair.second().governing())
              && pair.first().status() == pair.second().status()
          ? Optional.empty()
          : Stream.of(pair.first(), pair.second())
              .flatMap(trace -> trace.deciding().stream())
              .max(Comparator.comparingDouble(Margin::excess))
              .map(Margin::written)
              .or(() -> Optional.of("verdict"));
    }
    return law.checks().stream()
        .filter(
            check ->
                !agree(
                    Optional.ofNullable(pair.first().margins().get((member + " " + check).strip())),
                    Optional.ofNullable(pair.second().margins().get(check))))
        .findFirst();
  }

  private static boolean agree(Optional<Margin> one, Optional<Margin> other) {
    if (one.isEmpty() || other.isEmpty()) {
      return one.isEmpty() && other.isEmpty();
    }
    return one.get().isMet() == other.get().isMet()
        && !Distance.differ(one.get().figure(), other.get().figure(), SHARE);
  }

  private Specimen rewritten(Specimen base, Scope scope) {
    Specimen other = law.kind().isEmpty() ? base : Specimen.bare(law.kind());
    for (String path : law.keep()) {
      other = other.copying(path, base, path);
    }
    for (Map.Entry<String, String> pair : law.swap().entrySet()) {
      other =
          other
              .copying(pair.getKey(), base, pair.getValue())
              .copying(pair.getValue(), base, pair.getKey());
    }
    for (String list : law.reverse()) {
      int count =
          (int) IntStream.iterate(0, item -> base.has(list + "." + item), item -> item + 1).count();
      for (int item = 0; item < count; item++) {
        other = other.copying(list + "." + item, base, list + "." + (count - 1 - item));
      }
    }
    other = other.scaled(law.negate(), -1);
    for (Map.Entry<String, Map<String, String>> choice : law.become().entrySet()) {
      String word = choice.getValue().get(base.text(choice.getKey()));
      other = word == null ? other : other.with(choice.getKey(), word);
    }
    for (Map.Entry<String, Phrase> entry : law.set().entrySet()) {
      String path = entry.getKey();
      if (!path.contains("*")) {
        other = set(other, path, entry.getValue(), scope);
      }
      for (int item = 0; path.contains("*") && base.has(path.replace("*", "" + item)); item++) {
        Phrase own =
            new Phrase(
                entry.getValue().text().replace("{*}", "" + (item + 1)), entry.getValue().place());
        other = set(other, path.replace("*", "" + item), own, scope);
      }
    }
    return other;
  }

  private static Specimen set(Specimen specimen, String path, Phrase written, Scope scope) {
    Expr formula = FormulaParser.parse(written.text(), written.place());
    double value = Bench.valueOf(formula, written.place(), scope);
    if (Double.isNaN(value)) {
      return specimen.without(path);
    }
    String word = formula instanceof Expr.Symbol symbol ? scope.text(symbol) : "";
    return word.isEmpty()
        ? specimen.with(path, Digits.rounded(value, Digits.ALL))
        : specimen.with(path, word);
  }
}
