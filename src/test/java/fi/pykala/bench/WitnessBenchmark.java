package fi.pykala.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.pykala.authoring.mutation.Mutant;
import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.authoring.search.Seeds;
import fi.pykala.authoring.witness.Evidence;
import fi.pykala.authoring.witness.WitnessSearch;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.threads.Workers;
import fi.pykala.design.Checker;
import fi.pykala.design.Runner;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.read.RuleFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Measures the search for witnesses on the mutants of rules mutate: of those that make any check
 * kinder, how many get a flipped verdict?
 */
public final class WitnessBenchmark {
  private record Outcome(Mutant mutant, String fate, String detail) {}

  private WitnessBenchmark() {}

  /** Takes how many mutants to draw, the seed of the draw, and any text that they must have. */
  public static void main(String[] arguments) {
    RuleFolder folder = RuleFolder.read(Path.of("."));
    Checker original = new Checker(folder);
    List<Guide> guides = original.book().guides();
    Seeds seeds = new Seeds(RuleTest.of(original.book(), guides), List.of());
    List<Mutant> mutants = new ArrayList<>();
    guides.forEach(guide -> mutants.addAll(Mutant.of(folder, guide)));
    Collections.shuffle(mutants, new Random(Long.parseLong(arguments[1])));
    Map<String, Integer> counts = new TreeMap<>();
    Workers.inOrder(
        mutants.stream()
            .filter(mutant -> arguments.length < 3 || nameOf(mutant).matches(arguments[2]))
            .limit(Integer.parseInt(arguments[0]))
            .toList(),
        Workers.cores(),
        mutant -> outcomeOf(mutant, original, seeds),
        outcome -> {
          counts.merge(outcome.fate(), 1, Integer::sum);
          System.out.printf(
              "%-11s %s %s | %s%n",
              outcome.fate(), nameOf(outcome.mutant()), outcome.mutant().line(), outcome.detail());
        });
    int flipped = counts.getOrDefault("flipped", 0);
    int kinder = flipped + counts.getOrDefault("only-kinder", 0);
    System.out.printf(
        Locale.ROOT,
        "%s%n%d of %d flipped: %.1f %%%n",
        counts,
        flipped,
        kinder,
        100.0 * flipped / kinder);
  }

  private static String nameOf(Mutant mutant) {
    return mutant.path()
        + ":"
        + mutant.place().line()
        + " "
        + mutant.before()
        + " to "
        + mutant.after();
  }

  private static Outcome outcomeOf(Mutant mutant, Checker original, Seeds seeds) {
    try {
      Checker mutated =
          new Checker(
              original.book().folder().with(Map.of(mutant.path(), mutant.text().getBytes(UTF_8))),
              Runner.uncached());
      Evidence found =
          WitnessSearch.between(original, mutated).run(seeds, WitnessSearch.REVIEW, done -> {});
      String fate;
      if (!found.toward(true).isEmpty()) {
        fate = "flipped";
      } else if (!found.kinder().isEmpty()) {
        fate = "only-kinder";
      } else if (!found.missed().isEmpty()) {
        fate = "unreached";
      } else {
        fate = found.witnesses().isEmpty() ? "no-verdict" : "stricter";
      }
      return new Outcome(
          mutant,
          fate,
          found.kinder().stream()
              .limit(3)
              .map(
                  check ->
                      check.check() + " " + (float) check.before() + " " + (float) check.after())
              .collect(Collectors.joining(", ")));
    } catch (Refusal refused) {
      return new Outcome(mutant, "refused", "");
    }
  }
}
