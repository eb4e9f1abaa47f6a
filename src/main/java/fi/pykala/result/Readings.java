package fi.pykala.result;

import fi.pykala.engine.Scope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the governing terms of one calculation back to the readings that they rest on. */
final class Readings {
  private final Scope scope;
  private final Map<String, Step> settlers;
  private final @Nullable Readings ofDetail;
  private final Map<String, Map<String, Note>> bySymbol = new HashMap<>();

  /**
   * For a scope with the step that settled each symbol. A load case also has those of its detail.
   */
  Readings(Scope scope, Map<String, Step> settlers, @Nullable Readings ofDetail) {
    this.scope = scope;
    this.settlers = settlers;
    this.ofDetail = ofDetail;
  }

  /** Those that some checks rest on. */
  List<Note> under(List<Step> checks) {
    Map<String, Note> notes = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    checks.forEach(check -> gather(check, seen, notes));
    return List.copyOf(notes.values());
  }

  private void gather(Step step, Set<String> seen, Map<String, Note> notes) {
    String key = step.rule().tag("reading");
    if (!key.isEmpty() && !notes.containsKey(key)) {
      scope
          .layout()
          .rules()
          .reading(key)
          .ifPresent(text -> notes.put(key, new Note(text, step.rule())));
    }
    List<String> governing = new ArrayList<>();
    step.statement().formula().addGoverning(scope.view(), governing);
    for (String symbol : governing) {
      Step settler = settlers.get(symbol);
      if (settler == null && ofDetail != null) {
        ofDetail.underSymbol(symbol).forEach(notes::putIfAbsent);
      } else if (settler != null && seen.add(symbol)) {
        gather(settler, seen, notes);
      }
    }
  }

  // Those of one of a detail's values are the same for all its load cases.
  private Map<String, Note> underSymbol(String symbol) {
    return bySymbol.computeIfAbsent(
        symbol,
        unused -> {
          Map<String, Note> notes = new LinkedHashMap<>();
          Optional.ofNullable(settlers.get(symbol))
              .ifPresent(step -> gather(step, new HashSet<>(), notes));
          return notes;
        });
  }
}
