package fi.pykala.authoring.witness;

import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.authoring.search.Effort;
import fi.pykala.authoring.search.Seeds;
import fi.pykala.base.text.Problems;
import fi.pykala.base.threads.Workers;
import fi.pykala.design.Checker;
import fi.pykala.input.DetailReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** Searches for details that only one of two rule folders accepts. It knows no guide. */
public record WitnessSearch(Checker before, Checker after, List<Subject> subjects) {
  /** What a review may try. */
  public static final Effort REVIEW = new Effort(1, 4000);

  /** What a preview may try, while someone waits to save. */
  public static final Effort PREVIEW = new Effort(1, 600);

  /** A search of the guides and kinds that differ between two folders, whose rules must compile. */
  public static WitnessSearch between(Checker before, Checker after) {
    List<Subject> subjects = Subject.changed(before.book(), after.book());
    Stream<Runnable> compiling =
        subjects.stream()
            .flatMap(
                subject ->
                    Stream.of(
                        () -> subject.after().forEach(after.runner()::prepare),
                        () -> subject.before().forEach(before.runner()::prepare)));
    Problems problems = new Problems();
    Workers.inOrder(
        compiling.toList(),
        Workers.cores(),
        job -> {
          Problems own = new Problems();
          own.attempt(job);
          return own.list();
        },
        found -> found.forEach(problems::add));
    problems.refuseIfAny();
    return new WitnessSearch(before, after, subjects);
  }

  /** Those of some tests whose results could differ. */
  public List<RuleTest> concerned(Collection<RuleTest> tests) {
    List<DetailReader> readers =
        List.of(new DetailReader(before.book()), new DetailReader(after.book()));
    return tests.stream()
        .filter(
            test ->
                readers.stream()
                    .flatMap(
                        reader ->
                            reader.read(test.node(), test.decimals(), new Problems()).stream())
                    .anyMatch(detail -> subjects.stream().anyMatch(each -> each.covers(detail))))
        .toList();
  }

  /** How many details it may make up in all. */
  public long most(Effort effort) {
    return (long) effort.details() * subjects.size();
  }

  /** Searches. The listener hears, on any thread, how many more details have been made up. */
  public Evidence run(Seeds seeds, Effort effort, IntConsumer progress) {
    List<Evidence> parts = new ArrayList<>();
    Workers.inOrder(
        subjects,
        Workers.cores(),
        subject -> new Hunt(subject, before, after, seeds, effort).run(progress),
        parts::add);
    return Evidence.of(parts, effort.seed());
  }
}
