package fi.pykala.authoring.mutation;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.design.Checker;
import fi.pykala.design.Runner;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.read.RuleFolder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** Tests the rule tests: which changes to the DRL files would none of them notice? */
public final class Mutation {
  private final Checker original;
  private final List<RuleTest> tests;
  private final Map<Place, List<RuleTest>> firers = new HashMap<>();
  private final Map<String, Set<String>> foldersUsed = new HashMap<>();

  /** What became of a mutant. */
  public enum Fate {
    /** A test failed, or the rules were refused. */
    NOTICED,
    /** Only a citation changed, which no figure or verdict rests on. */
    CITATION,
    /** It cannot change a result, for a reason that harmless.txt gives. */
    HARMLESS,
    SURVIVED
  }

  /** Runs the tests once as they are; they must pass. */
  public Mutation(Checker original) {
    this.original = original;
    tests = RuleTest.of(original.book(), original.book().guides());
    Problems problems = new Problems();
    for (RuleTest test : tests) {
      RuleTest.Run trial = test.run(original);
      trial.misses().forEach(problems::add);
      trial.fired(original).stream()
          .map(Rule::place)
          .distinct()
          .forEach(place -> firers.computeIfAbsent(place, unused -> new ArrayList<>()).add(test));
      foldersUsed.put(test.name(), trial.works());
    }
    problems.refuseIfAny();
  }

  /** What becomes of each mutant. The listener hears of each. */
  public List<Fate> fatesOf(List<Mutant> mutants, IntConsumer progress) {
    return mutants.parallelStream()
        .map(
            mutant -> {
              progress.accept(1);
              return fateOf(mutant);
            })
        .toList();
  }

  /** Runs the tests on a mutant, starting with those that fire its rule. */
  public Fate fateOf(Mutant mutant) {
    String folder = mutant.path().split("/", -1)[1];
    try {
      Checker mutated =
          new Checker(
              original.book().folder().with(Map.of(mutant.path(), mutant.text().getBytes(UTF_8))),
              Runner.uncached());
      if (workings(mutated, folder).equals(workings(original, folder))) {
        return Fate.CITATION;
      }
      Stream<RuleTest> likely =
          firers.keySet().stream()
              .filter(
                  place ->
                      place.file().equals(mutant.place().file())
                          && place.line() <= mutant.place().line())
              .max(Comparator.comparingInt(Place::line))
              .stream()
              .flatMap(place -> firers.getOrDefault(place, List.of()).stream());
      Stream<RuleTest> possible =
          tests.stream()
              .filter(test -> foldersUsed.getOrDefault(test.name(), Set.of()).contains(folder));
      return Stream.concat(likely, possible).anyMatch(test -> !test.run(mutated).misses().isEmpty())
          ? Fate.NOTICED
          : isHarmless(mutant, folder) ? Fate.HARMLESS : Fate.SURVIVED;
    } catch (Refusal refused) {
      return Fate.NOTICED;
    }
  }

  private boolean isHarmless(Mutant mutant, String folder) {
    return original
        .book()
        .folder()
        .in(RuleFolder.RULES + "/" + folder + "/tests", "/harmless.txt")
        .stream()
        .flatMap(file -> file.text().lines())
        .anyMatch(mutant.line()::equals);
  }

  private static List<String> workings(Checker checker, String folder) {
    return checker.book().rules(checker.book().guide(folder, Place.of(folder))).stream()
        .map(rule -> rule.patterns() + " " + rule.statements())
        .toList();
  }
}
