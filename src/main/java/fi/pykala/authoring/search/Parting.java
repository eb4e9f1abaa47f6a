package fi.pykala.authoring.search;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Text;
import fi.pykala.engine.Finding;
import fi.pykala.engine.Scope;
import fi.pykala.result.Step;
import fi.pykala.rulebook.RuleSet;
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
    Walk walk = Walk.of(pair, check, share);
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

  /** The names of all the steps at which a pair parts on the way to one of its checks. */
  public static Set<String> every(Pair pair, Margin check, double share) {
    return Walk.of(pair, check, share).names(check, false);
  }

  /** The same, with the check and the differing values between it and those steps. */
  public static Set<String> everyOnTheWay(Pair pair, Margin check, double share) {
    return Walk.of(pair, check, share).names(check, true);
  }

  private record Walk(Optional<Scope> one, Optional<Scope> other, double share) {
    static Walk of(Pair pair, Margin check, double share) {
      return new Walk(pair.first().scopeLike(check), pair.second().scopeLike(check), share);
    }

    Set<String> names(Margin check, boolean between) {
      Set<String> names = new HashSet<>();
      Set<String> seen = new HashSet<>();
      List<Parting> steps = new ArrayList<>(List.of(at(check.finding().statement().id(), true)));
      for (int i = 0; i < steps.size(); i++) {
        List<String> operands = differing(steps.get(i)).toList();
        if (operands.isEmpty() || between) {
          names.add(steps.get(i).name());
        }
        operands.stream().filter(seen::add).forEach(id -> steps.add(at(id, false)));
      }
      return names;
    }

    Parting at(String id, boolean isCheck) {
      Step first = stepOf(one, id, isCheck);
      Step second = stepOf(other, id, isCheck);
      return new Parting(
          first, second, nameOf(requireNonNull(first == null ? second : first).statement()));
    }

    /** The derived values that a step reads, and that differ. */
    Stream<String> differing(Parting at) {
      return operands(Stream.of(at.first(), at.second()).filter(Objects::nonNull).toList())
          .distinct()
          .filter(symbol -> one.isPresent() && other.isPresent())
          .filter(
              symbol -> stepOf(one, symbol, false) != null || stepOf(other, symbol, false) != null)
          .filter(symbol -> differs(symbol, one.get(), other.get(), share) || isOtherBody(symbol));
    }

    // A body of mechanics is always worth 1, so only what it is made of tells two apart.
    private boolean isOtherBody(String symbol) {
      Parting body = at(symbol, false);
      Step first = body.first();
      Step second = body.second();
      return first != null
          && second != null
          && first.scope().view().body(first.statement().name()) != null
          && (!first.statement().formula().equals(second.statement().formula())
              || differing(body).findAny().isPresent());
    }
  }

  /**
   * What may have made a step differ. Under one rule that is what it reads, first the winners of
   * its minima and maxima. Otherwise it is what decided which rule fired, and on which part.
   */
  private static Stream<String> operands(List<Step> steps) {
    if (steps.size() == 2 && steps.get(0).rule().isSameAs(steps.get(1).rule())) {
      return Stream.concat(
          steps.stream().flatMap(Parting::governing),
          steps.stream().flatMap(step -> step.statement().formula().symbols().stream()));
    }
    return steps.stream()
        .flatMap(step -> Stream.concat(step.rule().tested().stream(), existence(step)));
  }

  private static Stream<String> existence(Step step) {
    RuleSet rules = step.scope().layout().rules();
    return step.rule().parts().stream()
        .flatMap(
            part ->
                part
                    .spec()
                    .condition()
                    .map(rules::condition)
                    .map(test -> rules.names().seenBy(part, test))
                    .stream())
        .flatMap(test -> test.symbols().stream());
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
    return shown(requireNonNull(first == null ? second : first));
  }

  // A symbol that only steers the rules has no words.
  private static Text shown(Step step) {
    return lang -> step.label().in(lang).isBlank() ? step.id() : step.label().in(lang);
  }

  /** A step with its numbers and its source, or the words for one that was not taken. */
  public static Text line(@Nullable Step step) {
    if (step == null) {
      return Text.of("search.noStep");
    }
    return lang -> {
      String equation = String.join("", step.equation(PlainNotation.INSTANCE, lang));
      String said = equation.isBlank() ? shown(step).in(lang) : equation;
      String since = step.since(lang);
      return said + (since.isEmpty() ? "" : ", " + since) + " (" + step.source().in(lang) + ")";
    };
  }
}
