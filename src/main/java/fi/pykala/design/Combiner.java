package fi.pykala.design;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.files.Limit;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.engine.Scope;
import fi.pykala.input.Action;
import fi.pykala.input.Actions;
import fi.pykala.input.Characteristic;
import fi.pykala.input.Combination;
import fi.pykala.input.DetailCase;
import fi.pykala.input.Factors;
import fi.pykala.input.Project;
import fi.pykala.input.Summation;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Note;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Verb;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives details the combinations of their characteristic loads as load cases. */
final class Combiner {
  private final Runner runner;
  private final IdentityHashMap<Action, Factors> factors = new IdentityHashMap<>();

  /** Details that have the same actions have the same combinations. */
  private final Map<List<DetailCase>, List<Named>> known = new HashMap<>();

  private long made;

  private record Named(String id, Combination combination) {}

  Combiner(Runner runner) {
    this.runner = runner;
  }

  /** Adds the combinations to a detail's load cases, or refuses. */
  void combine(DetailCase detail) {
    Characteristic loads = detail.loads().characteristic().orElse(null);
    if (loads == null || loads.rows().isEmpty()) {
      return;
    }
    for (String path : detail.rules().kind().combines().orElseThrow().needs()) {
      if (Double.isNaN(detail.given(path))) {
        throw new Refusal(detail.node().at(path).place(), "actions.needs", path);
      }
    }
    Map<String, Factors> own = new LinkedHashMap<>();
    loads
        .present()
        .forEach(
            action -> own.put(action.name(), factors.computeIfAbsent(action, this::factorsOf)));
    loads.settle(own);
    Summation sum = new Summation(detail);
    Place place = loads.rows().get(0).place();
    for (String node : loads.nodes()) {
      refuseGaps(detail, loads, node);
      List<Named> all =
          known.computeIfAbsent(
              own.values().stream().map(Factors::described).toList(),
              unused ->
                  Enumeration.of(List.copyOf(own.values()), place).stream()
                      .map(each -> new Named(each.id(), each))
                      .toList());
      made += all.size();
      Limit.ROWS.check(made, place);
      detail.loads().reserve(detail.loads().size() + all.size());
      for (Named each : all) {
        Combination at =
            node.isEmpty()
                ? each.combination()
                : new Combination(each.combination().terms(), each.combination().design(), node);
        sum.addTo(detail.loads(), node.isEmpty() ? each.id() : node + "/" + each.id(), at);
      }
    }
  }

  // A node that lacks a load case which another has is more likely cut off than unloaded.
  private static void refuseGaps(DetailCase detail, Characteristic loads, String node) {
    for (Characteristic.Row row : loads.rows()) {
      if (!row.node().isEmpty()
          && loads.rows().stream()
              .noneMatch(
                  other -> other.node().equals(node) && other.action().equals(row.action()))) {
        throw new Refusal(
            row.place(), "actions.gap", detail.id(), row.action().name(), row.node(), node);
      }
    }
  }

  private Factors factorsOf(Action action) {
    Problems problems = new Problems();
    List<DetailResult> results =
        runner.check(List.of(requireNonNull(action.described())), 1, done -> {}, problems);
    problems.refuseIfAny();
    DetailResult result = results.get(0);
    if (!result.status().isAcceptable()) {
      throw new Refusal(
          action.written().place(),
          "detail.problem",
          action.name(),
          Text.join(
              ": ",
              List.of(
                  result.describe(result.worst()),
                  result
                      .detail()
                      .rules()
                      .wording()
                      .mend(result.worst().check(), result.scope().view()))));
    }
    Scope scope = result.scope();
    Map<String, Double> values = new HashMap<>();
    scope
        .layout()
        .symbols()
        .forEach(symbol -> values.put(symbol, scope.peek(Expr.Symbol.of(symbol))));
    values.values().removeIf(value -> value.isNaN());
    Map<String, Rule> sources = new HashMap<>();
    scope.fired().forEach(rule -> rule.settles().forEach(symbol -> sources.put(symbol, rule)));
    Calculation calculation = result.calculation();
    List<Factors.Said> notes = new ArrayList<>();
    Map<Verb, List<Note>> said =
        new EnumMap<>(
            Map.of(
                Verb.WARN,
                calculation.warnings(),
                Verb.ASSUME,
                calculation.assumptions(),
                Verb.CONDITION,
                calculation.conditions()));
    said.forEach(
        (verb, own) ->
            own.stream()
                .filter(note -> note.rule() != null)
                .forEach(
                    note ->
                        notes.add(
                            new Factors.Said(verb, note.message(), requireNonNull(note.rule())))));
    return new Factors(action, values, sources, notes);
  }

  /** Reports each action of a case file that none of its details has. */
  static void reportUnused(Project project, Problems problems) {
    IdentityHashMap<Node, Set<String>> used = new IdentityHashMap<>();
    for (DetailCase detail : project.details()) {
      Node file = project.files().get(detail.id());
      if (file != null && !file.get(Actions.KEY).isEmpty()) {
        Set<String> names = used.computeIfAbsent(file, unused -> new HashSet<>());
        detail
            .loads()
            .characteristic()
            .ifPresent(loads -> loads.present().forEach(action -> names.add(action.name())));
      }
    }
    used.entrySet().stream()
        .sorted(Comparator.comparing(entry -> entry.getKey().place().file()))
        .forEach(
            entry ->
                entry
                    .getKey()
                    .get(Actions.KEY)
                    .entries()
                    .forEach(
                        (name, written) -> {
                          if (!entry.getValue().contains(name.strip())
                              && !written
                                  .get("type")
                                  .text()
                                  .strip()
                                  .equalsIgnoreCase(Action.IGNORED)) {
                            problems.add(written.place(), "actions.unused", name);
                          }
                        }));
  }
}
