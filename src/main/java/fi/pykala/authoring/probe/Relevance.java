package fi.pykala.authoring.probe;

import fi.pykala.authoring.search.Dial;
import fi.pykala.authoring.search.Specimen;
import fi.pykala.authoring.search.Trace;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.Rule;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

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
    for (Dial dial : bench.space.dials()) {
      boolean isFixed = !dial.isNumeric() && dial.required() && dial.words().size() < 2;
      if (dial.isGroup() || isFixed || dial.field().item() > 0 || dial.path().startsWith(placed)) {
        continue;
      }
      bench.count(Guide.Excuse.UNUSED, 1);
      if (!bench.excuses(Guide.Excuse.UNUSED, List.of(dial.pattern())) && !matters(dial)) {
        bench.report(Guide.Excuse.UNUSED, dial.pattern(), List.of(Text.of("probe.unused", dial.pattern(), ATTEMPTS)), List.of());
      }
    }
  }

  private boolean matters(Dial dial) {
    List<Specimen> having = bench.space.seeds().stream().filter(seed -> seed.has(dial.path())).toList();
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Specimen base =
          having.isEmpty() || attempt % 3 == 2
              ? bench.space.given(bench.draw().specimen(), dial)
              : bench.space.any(having);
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

  private static Set<Object> shownBy(Trace trace) {
    Set<Object> shown = new HashSet<>();
    trace.margins().values().stream()
        .filter(margin -> !margin.guardsInput())
        .forEach(margin -> shown.add(List.of(margin.key(), margin.isMet(), margin.excess(), margin.figure())));
    trace.fired().filter(Rule::warns).map(Rule::name).forEach(shown::add);
    trace.scopeOf("").ifPresent(scope -> shown.add(scope.layout().reported().stream().map(scope::peek).toList()));
    return shown;
  }
}
