package fi.pykala.authoring.search;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.design.Checker;
import fi.pykala.design.Runner;
import fi.pykala.engine.Finding;
import fi.pykala.engine.Scope;
import fi.pykala.engine.Status;
import fi.pykala.input.DetailCase;
import fi.pykala.input.DetailReader;
import fi.pykala.input.Project;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.model.Rule;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that one folder's rules made of a specimen. */
public final class Trace {
  private final Specimen specimen;
  private final @Nullable DetailCase detail;
  private final List<Runner.Scopes> parts;
  private final Map<String, Margin> margins = new LinkedHashMap<>();
  private final Map<List<Object>, Map<String, Margin>> tries = new HashMap<>();
  private @Nullable Problem fault;
  private boolean rejected;

  private Trace(Specimen specimen, @Nullable DetailCase detail, List<Runner.Scopes> parts) {
    this.specimen = specimen;
    this.detail = detail;
    this.parts = parts;
    for (Runner.Scopes part : parts) {
      for (Scope scope : part.all()) {
        rejected |= scope.tally().isRejected();
        fault = fault == null ? scope.fault() : fault;
        Map<String, Margin> ofTry =
            tries.computeIfAbsent(
                List.of(part.member(), scope.equals(part.own()) ? List.of() : tryOf(scope)),
                unused -> new HashMap<>());
        for (Finding finding : scope.tally().findings()) {
          Margin margin = Margin.of(part.member(), finding, scope);
          margins.merge(margin.key(), margin, Trace::worse);
          ofTry.merge(margin.key(), margin, Trace::worse);
        }
      }
    }
  }

  // The excess is the same for all small utilisations, so the figure tells those apart.
  private static Margin worse(Margin one, Margin other) {
    if (one.isMet() != other.isMet()) {
      return one.isMet() ? other : one;
    }
    boolean isWorse =
        other.excess() == one.excess()
            ? other.figure() > one.figure()
            : other.excess() > one.excess();
    return isWorse ? other : one;
  }

  /** The way to trace specimens under a checker's rules. */
  public static Function<Specimen, Trace> under(Checker checker) {
    DetailReader reader = new DetailReader(checker.book());
    return specimen -> {
      Problems problems = new Problems();
      List<DetailCase> read =
          reader.read(specimen.node("W"), new Decimals(true), problems).stream().toList();
      checker.settle(Project.of(read), problems);
      if (problems.count() > 0) {
        return new Trace(specimen, null, List.of());
      }
      try {
        return new Trace(specimen, read.get(0), checker.runner().scopes(read.get(0)));
      } catch (Refusal broken) {
        Trace trace = new Trace(specimen, read.get(0), List.of());
        trace.fault = broken.problems().get(0);
        return trace;
      }
    };
  }

  public Specimen specimen() {
    return specimen;
  }

  /** The detail, if it could be read. */
  public Optional<DetailCase> detail() {
    return Optional.ofNullable(detail);
  }

  /** The values of the detail and of each of its members. */
  public List<Runner.Scopes> parts() {
    return parts;
  }

  /** The values that the load case of the detail, or of a member, sees. */
  public Optional<Scope> scopeOf(String member) {
    return parts.stream()
        .filter(part -> part.member().equals(member))
        .map(part -> part.loads().isEmpty() ? part.own() : part.loads().get(0))
        .findFirst();
  }

  /** The values of the member, and of the try of its load case, in which a check was made. */
  Optional<Scope> scopeLike(Margin check) {
    return parts.stream()
        .filter(part -> part.member().equals(check.member()))
        .flatMap(part -> part.loads().stream())
        .filter(load -> tryOf(load).equals(tryOf(check.scope())))
        .findFirst()
        .or(() -> scopeOf(check.member()));
  }

  /** What tells one try of a load case from the others. */
  private static List<Double> tryOf(Scope load) {
    return load.layout().rules().kind().tries().stream()
        .flatMap(tries -> tries.each().get(0).keySet().stream())
        .map(symbol -> load.peek(Expr.Symbol.of(symbol)))
        .toList();
  }

  /** The checks of each try, by their keys. A member's tries are apart from the detail's. */
  Map<List<Object>, Map<String, Margin>> tries() {
    return tries;
  }

  /** Every rule that fired. */
  public Stream<Rule> fired() {
    return parts.stream()
        .flatMap(part -> part.all().stream())
        .flatMap(scope -> scope.fired().stream());
  }

  /** Each check at its worst, by its key. */
  public Map<String, Margin> margins() {
    return margins;
  }

  /** What went wrong with the rules, on a detail that they did not refuse. */
  public Optional<Problem> fault() {
    return rejected ? Optional.empty() : Optional.ofNullable(fault);
  }

  /** Whether the rules took the detail and gave it a verdict. */
  public boolean isValid() {
    return !margins.isEmpty() && !rejected && fault == null;
  }

  /** Whether it passed, or was sized. */
  public boolean isAccepted() {
    return isValid() && margins.values().stream().allMatch(Margin::isMet);
  }

  /** The worst status of its checks. */
  public Status status() {
    return margins.values().stream()
        .map(margin -> margin.finding().status())
        .reduce(Status.PASS, Status::and);
  }

  /** The check that is furthest beyond its limit, or else the one with the largest figure. */
  public Optional<Margin> deciding() {
    Optional<Margin> unmet =
        margins.values().stream().filter(margin -> !margin.isMet()).reduce(Trace::worse);
    return unmet.or(this::governing);
  }

  /** The check that gives the required size, or else the largest utilisation. */
  public Optional<Margin> governing() {
    return margins.values().stream()
        .filter(margin -> margin.figure() >= 0)
        .max(
            Comparator.comparing((Margin margin) -> margin.finding().status() == Status.SIZED)
                .thenComparingDouble(Margin::figure));
  }

  /** How far it is from being accepted, by the checks that a test picks. */
  public double shortfall(Predicate<Margin> counted) {
    double sum = fault().isPresent() ? 1 : 0;
    for (Margin margin : margins.values()) {
      if (!margin.isMet() && counted.test(margin)) {
        // The constant carries a step that is aimed at the limit just past it.
        sum += 0.02 + Math.abs(margin.excess());
      }
    }
    return sum;
  }
}
