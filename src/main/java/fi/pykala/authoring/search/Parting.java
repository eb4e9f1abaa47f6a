package fi.pykala.authoring.search;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Text;
import fi.pykala.engine.Finding;
import fi.pykala.engine.Scope;
import fi.pykala.result.Step;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.PlainNotation;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The step at which two calculations part. It is found from a check, by following the values that
 * differ back to one whose own operands do not.
 *
 * @param first the step in the first calculation, if that has it
 * @param second the same in the second
 * @param name the name of the step, as its rule spells it
 */
public record Parting(@Nullable Step first, @Nullable Step second, String name) {
  /** Where a pair parts on the way to one of its checks. Values within a share are the same. */
  public static Parting of(Pair pair, Margin check, double share) {
    Walk walk = new Walk(scopeOf(pair.first(), check), scopeOf(pair.second(), check), share);
    Set<String> seen = new HashSet<>();
    Parting at = walk.at(check.finding().statement().id(), true);
    while (true) {
      Optional<String> operand = walk.differing(at).filter(seen::add).findFirst();
      if (operand.isEmpty()) {
        return at;
      }
      at = walk.at(operand.get(), false);
    }
  }

  /** The names of the check and of every step that it rests on and that differs. */
  public static Set<String> every(Pair pair, Margin check, double share) {
    Walk walk = new Walk(scopeOf(pair.first(), check), scopeOf(pair.second(), check), share);
    Set<String> seen = new HashSet<>();
    List<Parting> steps = new ArrayList<>(List.of(walk.at(check.finding().statement().id(), true)));
    for (int i = 0; i < steps.size(); i++) {
      walk.differing(steps.get(i)).filter(seen::add).forEach(id -> steps.add(walk.at(id, false)));
    }
    return steps.stream().map(Parting::name).collect(Collectors.toSet());
  }

  private record Walk(Optional<Scope> one, Optional<Scope> other, double share) {
    Parting at(String id, boolean isCheck) {
      Step first = stepOf(one, id, isCheck);
      Step second = stepOf(other, id, isCheck);
      return new Parting(first, second, nameOf(requireNonNull(first == null ? second : first).statement()));
    }

    /** The derived values that a step reads, and that differ. */
    Stream<String> differing(Parting at) {
      return operands(Stream.of(at.first(), at.second()).filter(Objects::nonNull).toList())
          .filter(symbol -> one.isPresent() && other.isPresent() && differs(symbol, one.get(), other.get(), share))
          .filter(symbol -> stepOf(one, symbol, false) != null || stepOf(other, symbol, false) != null);
    }
  }

  private static Optional<Scope> scopeOf(Trace trace, Margin check) {
    return Optional.ofNullable(trace.margins().get(check.key()))
        .map(Margin::scope)
        .or(() -> trace.scopeOf(check.member()));
  }

  // What a step rests on comes before the losers of its minimum or maximum, and its conditions.
  private static Stream<String> operands(List<Step> steps) {
    boolean oneRule = steps.size() == 2 && steps.get(0).rule().name().equals(steps.get(1).rule().name());
    Stream<String> read =
        Stream.concat(
            steps.stream().flatMap(Parting::governing),
            steps.stream().flatMap(step -> step.statement().formula().symbols().stream()));
    return oneRule ? read : steps.stream().flatMap(step -> step.rule().tested().stream());
  }

  private static Stream<String> governing(Step step) {
    try {
      return step.statement().formula().governing(step.scope().view()).stream();
    } catch (ArithmeticException notFinite) {
      return Stream.empty();
    }
  }

  private static boolean differs(String name, Scope one, Scope other, double share) {
    Expr.Symbol symbol = Expr.Symbol.of(name);
    return one.layout().symbols().contains(name)
        && other.layout().symbols().contains(name)
        && Distance.differ(one.peek(symbol), other.peek(symbol), share);
  }

  private static @Nullable Step stepOf(Optional<Scope> seen, String id, boolean isCheck) {
    for (Scope scope : seen.map(load -> List.of(load, load.ofDetail())).orElse(List.of())) {
      if (isCheck) {
        for (Finding finding : scope.tally().findings()) {
          if (finding.statement().id().equals(id)) {
            return new Step(finding.rule(), finding.statement(), scope, finding);
          }
        }
        continue;
      }
      for (Rule rule : scope.fired()) {
        for (Statement statement : rule.statements()) {
          if (statement.verb().settles() && statement.id().equals(id)) {
            return new Step(rule, statement, scope, null);
          }
        }
      }
    }
    return null;
  }

  /** A symbol or a check as its rule spells it, without the name of a part. */
  static String nameOf(Statement statement) {
    List<String> arguments = statement.call().arguments();
    return arguments.isEmpty() ? statement.id() : arguments.get(0);
  }


  /** What the step is called. */
  public Text label() {
    return requireNonNull(first == null ? second : first).label();
  }

  /** A step with its numbers and its source, or the words for one that was not taken. */
  public static Text line(@Nullable Step step) {
    if (step == null) {
      return Text.of("search.noStep");
    }
    return lang -> {
      String equation = String.join("", step.equation(PlainNotation.INSTANCE, lang));
      String said = equation.isBlank() ? step.label().in(lang) : equation;
      String since = step.since(lang);
      return said + (since.isEmpty() ? "" : ", " + since) + " (" + step.source().in(lang) + ")";
    };
  }
}
