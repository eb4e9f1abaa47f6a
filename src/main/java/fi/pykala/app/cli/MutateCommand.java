package fi.pykala.app.cli;

import fi.pykala.authoring.mutation.CellMutation;
import fi.pykala.authoring.mutation.Mutant;
import fi.pykala.authoring.mutation.Mutation;
import fi.pykala.base.text.Numbers;
import fi.pykala.design.Checker;
import fi.pykala.render.TextTable;
import fi.pykala.rulebook.Rulebook;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;

/** pykala rules mutate. */
final class MutateCommand extends GuideAction {

  @Option(names = "--cells", descriptionKey = "help.--cells")
  private boolean cells;

  @Override
  int run(Terminal terminal) {
    return cells ? tables(terminal) : rules(terminal);
  }

  private int tables(Terminal terminal) {
    Rulebook book = new Rulebook(folder());
    List<CellMutation.Trial> trials = CellMutation.run(book, guides(book));
    TextTable counts =
        new TextTable()
            .headings(lang, "column.slip", "column.made", "column.caught", "column.share");
    for (CellMutation.Slip slip : CellMutation.Slip.values()) {
      long made = trials.stream().filter(trial -> trial.slip() == slip).count();
      long caught = trials.stream().filter(trial -> trial.slip() == slip && trial.caught()).count();
      counts.row(
          say("slip." + slip),
          Long.toString(made),
          Long.toString(caught),
          made == 0
              ? ""
              : Numbers.local(Numbers.exact(Math.floor(1000.0 * caught / made) / 10), lang) + " %");
    }
    terminal.print(
        null,
        out -> {
          trials.stream()
              .filter(trial -> !trial.caught())
              .forEach(
                  trial ->
                      out.println(
                          say(
                              "mutate.missed",
                              trial.place().text(),
                              trial.row(),
                              say("slip." + trial.slip()))));
          counts.print(out, "");
        });
    return trials.stream()
            .anyMatch(trial -> trial.slip() == CellMutation.Slip.SIGN && !trial.caught())
        ? FAILED
        : 0;
  }

  private int rules(Terminal terminal) {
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
            progress -> mutation.fatesOf(mutants, progress));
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
