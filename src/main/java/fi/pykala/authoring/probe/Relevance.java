package fi.pykala.authoring.probe;

import fi.pykala.authoring.search.Dial;
import fi.pykala.authoring.search.Specimen;
import fi.pykala.authoring.search.Trace;
import fi.pykala.base.text.Text;
import fi.pykala.engine.Scope;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The law that every input changes a check, a reported figure or a note in some detail. */
final class Relevance {
  private static final int ATTEMPTS = 600;

  private final Bench bench;

  Relevance(Bench bench) {
    this.bench = bench;
  }

  /** Tries each input until it has mattered. */
  void tryAll() {
    Kind kind = bench.rules.kind();
    // The new member is no part of the verdict, and the code is another guide's once it changes.
    String placed = kind.placing().map(placing -> placing.item() + ".").orElse(".");
    Trace any = bench.draw();
    for (Dial dial : bench.space.dials()) {
      boolean isFixed = !dial.isNumeric() && dial.required() && dial.words().size() < 2;
      if (dial.isGroup() || isFixed || dial.field().item() > 0 || dial.path().startsWith(placed)) {
        continue;
      }
      bench.count(Guide.Excuse.UNUSED, 1);
      if (!bench.excuses(Guide.Excuse.UNUSED, List.of(dial.pattern()), 0, any) && !matters(dial)) {
        bench.report(
            Guide.Excuse.UNUSED,
            dial.pattern(),
            List.of(Text.of("probe.unused", dial.pattern(), ATTEMPTS)),
            List.of());
      }
    }
  }

  private boolean matters(Dial dial) {
    List<Specimen> having =
        bench.space.seeds().stream().filter(seed -> seed.has(dial.path())).toList();
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Specimen base =
          having.isEmpty() || attempt % 3 == 2
              ? bench.space.given(bench.draw().specimen(), dial)
              : bench.space.any(having);
      if (attempt % 2 == 1) {
        base = filled(base, dial);
      }
      Specimen other = bench.space.turned(base, dial);
      // Turning a list's item or a group's key may bring others with it.
      if (other.without(dial.path()).equals(base.without(dial.path()))) {
        Trace one = bench.trace(base);
        Trace two = bench.trace(other);
        if (one.isValid() && two.isValid() && !shownBy(one).equals(shownBy(two))) {
          return true;
        }
      }
    }
    return false;
  }

  // A choice such as a shape can change only where the keys of both its words are there.
  private Specimen filled(Specimen specimen, Dial beside) {
    Specimen full = specimen;
    for (Dial dial : bench.space.dials()) {
      if (dial.group().equals(beside.group())
          && !full.has(dial.path())
          && bench.space.random().nextInt(4) > 0) {
        full = bench.space.given(full, dial);
      }
    }
    return full;
  }

  private static Set<Object> shownBy(Trace trace) {
    Set<Object> shown = new HashSet<>();
    trace.margins().values().stream()
        .filter(margin -> !margin.guardsInput())
        .forEach(
            margin ->
                shown.add(List.of(margin.key(), margin.isMet(), margin.excess(), margin.figure())));
    trace.fired().filter(rule -> rule.warnsDespite(List.of())).map(Rule::name).forEach(shown::add);
    trace
        .scopeOf("")
        .ifPresent(
            scope -> shown.add(scope.layout().reported().stream().map(scope::peek).toList()));
    trace.parts().stream()
        .flatMap(part -> part.all().stream())
        .forEach(scope -> addNotes(scope, shown));
    return shown;
  }

  // A note may hold a figure to build by, such as the length of a bar.
  private static void addNotes(Scope scope, Set<Object> shown) {
    RuleSet rules = scope.layout().rules();
    Stream.concat(
            scope.fired().stream().flatMap(rule -> rule.statements().stream()).map(Statement::note),
            rules.kind().build().keySet().stream())
        .filter(note -> rules.wording().has("notes", note))
        .flatMap(note -> rules.wording().adviceReads("notes", note).stream())
        .filter(symbol -> rules.names().input(symbol) == null)
        .forEach(symbol -> shown.add(List.of(symbol, scope.peek(Expr.Symbol.of(symbol)))));
  }
}
