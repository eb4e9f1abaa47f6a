package fi.pykala.engine;

import static java.util.Objects.requireNonNull;

import fi.pykala.cases.DetailCase;
import fi.pykala.cases.Member;
import fi.pykala.facts.Scope;
import fi.pykala.facts.Status;
import fi.pykala.result.DetailResult;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Statement;
import fi.pykala.text.Place;
import fi.pykala.text.Problem;
import fi.pykala.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Some details that one thread checks together, with all their load cases. */
final class Batch {
  /** Enough to spread a session's cost, and few enough that the facts die young. */
  static final int LOADS = 512;

  private final List<DetailCase> details;
  private final Function<RuleSet, Program> programs;
  private final List<Problem> problems = new ArrayList<>();
  private final List<Scope> waiting = new ArrayList<>();
  private final List<DetailResult.Builder> owners = new ArrayList<>();

  /** The results, in the details' order, and what was wrong with the others. */
  record Done(List<DetailResult> results, List<Problem> problems) {}

  Batch(List<DetailCase> details, Function<RuleSet, Program> programs) {
    this.details = details;
    this.programs = programs;
  }

  Done run() {
    Map<DetailCase, List<Member>> members = new HashMap<>();
    details.forEach(detail -> members.put(detail, detail.members()));
    Map<DetailCase, DetailResult.Builder> builders = fire(details);
    // Members are checked only under a sound whole, so that its errors are told once.
    builders.putAll(
        fire(
            details.stream()
                .filter(builders::containsKey)
                .flatMap(detail -> members.getOrDefault(detail, List.of()).stream())
                .map(Member::detail)
                .toList()));
    List<DetailResult> results = new ArrayList<>();
    for (DetailCase detail : details) {
      List<Member> own = members.getOrDefault(detail, List.of());
      DetailResult.Builder builder = builders.get(detail);
      if (builder != null
          && own.stream().allMatch(member -> builders.containsKey(member.detail()))) {
        own.forEach(
            member ->
                builder.include(member, requireNonNull(builders.get(member.detail())).build()));
        results.add(builder.build());
      }
    }
    return new Done(results, problems);
  }

  // Those that could not be checked to the end are left out.
  private Map<DetailCase, DetailResult.Builder> fire(List<DetailCase> cases) {
    Map<DetailCase, DetailResult.Builder> builders = new HashMap<>();
    cases.stream()
        .collect(Collectors.groupingBy(DetailCase::rules, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (rules, group) -> {
              Program program = programs.apply(rules);
              List<Scope> scopes =
                  group.stream().map(detail -> new Scope(program.layout(), detail)).toList();
              program.fire(scopes, false);
              for (int i = 0; i < group.size(); i++) {
                DetailCase detail = group.get(i);
                if (isSound(scopes.get(i), detail, -1)) {
                  builders.put(detail, stream(program, detail, scopes.get(i)));
                }
              }
              flush(program);
            });
    builders.values().removeIf(builder -> !builder.isWhole());
    return builders;
  }

  private DetailResult.Builder stream(Program program, DetailCase detail, Scope scope) {
    DetailResult.Builder builder = new DetailResult.Builder(detail, scope, program);
    for (int load = 0; load < detail.loads().size(); load++) {
      Program.addTries(scope, detail.loads(), load, waiting);
      owners.add(builder);
      if (waiting.size() >= LOADS) {
        flush(program);
      }
    }
    return builder;
  }

  private void flush(Program program) {
    List<Scope> fired = waiting.isEmpty() ? List.of() : program.fireLoads(waiting);
    for (int i = 0; i < fired.size(); i++) {
      DetailResult.Builder owner = owners.get(i);
      owner.add(isSound(fired.get(i), owner.detail(), owner.next()) ? fired.get(i) : null);
    }
    waiting.clear();
    owners.clear();
  }

  // Impossible input comes first: it is the cause of any arithmetic that went wrong after it.
  private boolean isSound(Scope scope, DetailCase detail, int load) {
    if (load < 0 && scope.fault() == null && !scope.tally().isRejected()) {
      scope.plan();
    }
    Problem fault = scope.fault();
    if (problems.size() > LOADS) {
      return fault == null && !scope.tally().isRejected();
    }
    if (scope.tally().isRejected()) {
      scope.tally().findings().stream()
          .filter(
              finding ->
                  finding.statement().verb().guardsInput() && finding.status() != Status.PASS)
          .forEach(
              finding -> {
                Statement guard = finding.statement();
                Place place =
                    load < 0 || guard.extra().equals("")
                        ? detail.node().at(guard.extra()).place()
                        : detail.loads().place(load);
                problems.add(
                    new Problem(
                        load >= 0 && !place.key().isEmpty()
                            ? place.under(guard.extra(), place.line())
                            : place,
                        about(detail, detail.rules().wording().mend(guard.id(), scope.view()))));
              });
    } else if (fault != null) {
      problems.add(new Problem(fault.place(), about(detail, fault.cause())));
    }
    return fault == null && !scope.tally().isRejected();
  }

  private static Text about(DetailCase detail, Text cause) {
    return Text.of("detail.problem", detail.id(), cause);
  }
}
