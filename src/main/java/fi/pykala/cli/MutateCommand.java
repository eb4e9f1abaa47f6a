package fi.pykala.cli;

import fi.pykala.checker.Checker;
import fi.pykala.mutation.Mutant;
import fi.pykala.mutation.Mutation;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;

/** pykala rules mutate. */
@Command(name = "mutate")
final class MutateCommand extends GuideAction {
  @Override
  int run(Terminal terminal) {
    Checker checker = soundChecker();
    Mutation mutation = new Mutation(checker);
    List<Mutant> mutants =
        guides(checker.book()).stream()
            .flatMap(guide -> Mutant.of(checker.book().folder(), guide).stream())
            .toList();
    List<Mutation.Fate> fates =
        Progress.during(
            terminal,
            true,
            "mutate",
            mutants.size(),
            progress ->
                mutants.parallelStream()
                    .map(
                        mutant -> {
                          progress.accept(1);
                          return mutation.fateOf(mutant);
                        })
                    .toList());
    int survivors = Collections.frequency(fates, Mutation.Fate.SURVIVED);
    terminal.print(
        null,
        out -> {
          IntStream.range(0, mutants.size())
              .filter(i -> fates.get(i) == Mutation.Fate.SURVIVED)
              .mapToObj(mutants::get)
              .forEach(
                  mutant ->
                      out.println(
                          say(
                              "mutate.survivor",
                              mutant.place().text(),
                              mutant.before(),
                              mutant.after(),
                              mutant.line())));
          out.println(
              say(
                  "mutate.count",
                  fates.size(),
                  Collections.frequency(fates, Mutation.Fate.NOTICED),
                  Collections.frequency(fates, Mutation.Fate.CITATION),
                  Collections.frequency(fates, Mutation.Fate.HARMLESS),
                  survivors));
        });
    return survivors == 0 ? 0 : FAILED;
  }
}
