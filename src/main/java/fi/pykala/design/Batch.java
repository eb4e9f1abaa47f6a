package fi.pykala.design;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Text;
import fi.pykala.engine.Scope;
import fi.pykala.engine.Status;
import fi.pykala.engine.drools.Program;
import fi.pykala.input.DetailCase;
import fi.pykala.input.Member;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Replay;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.model.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Some details that one thread checks together, with all their load cases. */
final class Batch {
  /** Enough to spread a session's cost, and few enough that the facts die young. */
  static final int LOADS = 256;

  /** More than anyone is shown. */
  private static final int MOST_PROBLEMS = 512;

  private final List<DetailCase> details;
  private final Function<RuleSet, Program> programs;
  private final BiFunction<Program, List<DetailCase>, List<Scope>> opening;
  private final List<Problem> problems = new ArrayList<>();
  private final List<Scope> waiting = new ArrayList<>();
  private final List<DetailResult.Builder> owners = new ArrayList<>();

  /** The results, in the details' order, and what was wrong with the others. */
  record Done(List<DetailResult> results, List<Problem> problems) {}

  Batch(List<DetailCase> details, Function<RuleSet, Program> programs) {
    this(details, programs, Program::details);
  }

  /** A batch whose details get their own values in some other way than by firing every rule. */
  Batch(
      List<DetailCase> details,
      Function<RuleSet, Program> programs,
      BiFunction<Program, List<DetailCase>, List<Scope>> opening) {
    this.details = details;
    this.programs = programs;
    this.opening = opening;
  }

  Done run() {
    Map<DetailCase, DetailResult.Builder> builders = fire(details);
    // Members are checked only under a sound whole, so that its errors are told once.
    List<List<Member>> members = new ArrayList<>(details.size());
    List<DetailCase> parts = new ArrayList<>();
    for (DetailCase detail : details) {
      List<Member> own = detail.members();
      members.add(own);
      for (int i = 0; i < own.size() && builders.containsKey(detail); i++) {
        parts.add(own.get(i).detail());
      }
    }
    if (!parts.isEmpty()) {
      builders.putAll(fire(parts));
    }
    List<DetailResult> results = new ArrayList<>();
    for (int i = 0; i < details.size(); i++) {
      DetailResult.Builder builder = builders.get(details.get(i));
      if (builder != null && include(members.get(i), builder, builders)) {
        results.add(builder.build());
      }
    }
    return new Done(results, problems);
  }

  private static boolean include(
      List<Member> members,
      DetailResult.Builder whole,
      Map<DetailCase, DetailResult.Builder> builders) {
    for (Member member : members) {
      DetailResult.Builder builder = builders.get(member.detail());
      if (builder == null) {
        return false;
      }
      whole.include(member, builder.build());
    }
    return true;
  }

  // Those that could not be checked to the end are left out.
  private Map<DetailCase, DetailResult.Builder> fire(List<DetailCase> cases) {
    Map<DetailCase, DetailResult.Builder> builders = new HashMap<>();
    Map<RuleSet, List<DetailCase>> groups = new LinkedHashMap<>();
    for (DetailCase detail : cases) {
      groups.computeIfAbsent(detail.rules(), unused -> new ArrayList<>()).add(detail);
    }
    groups.forEach(
        (rules, group) -> {
          Program program = programs.apply(rules);
          List<Scope> scopes = opening.apply(program, group);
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
    // The result outlives this batch, and must not hold on to it.
    Function<RuleSet, Program> programs = this.programs;
    DetailResult.Builder builder =
        new DetailResult.Builder(
            detail,
            scope,
            new Replay(program, variants -> new Batch(variants, programs).run().results()));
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
    if (problems.size() > MOST_PROBLEMS) {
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
