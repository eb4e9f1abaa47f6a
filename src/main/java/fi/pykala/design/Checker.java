package fi.pykala.design;

import fi.pykala.base.files.Source;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Text;
import fi.pykala.base.threads.Workers;
import fi.pykala.base.trees.Node;
import fi.pykala.input.CaseFiles;
import fi.pykala.input.CaseReader;
import fi.pykala.input.DetailCase;
import fi.pykala.input.Project;
import fi.pykala.input.loads.LoadTables;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Omission;
import fi.pykala.result.RunResult;
import fi.pykala.rulebook.FirmLimit;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.read.RuleFolder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/**
 * The whole way from files to a result. The API, the command line and the workbench are shells over
 * this. Safe to share between threads.
 */
public final class Checker {
  private final Rulebook book;
  private final Runner runner;

  /**
   * A project that has been read, what was wrong with it so far, and what its load tables had to
   * say.
   */
  public record Reading(Project project, Problems problems, List<Text> notices) {
    /**
     * The same with only the details that have these ids, or with all if there are none. An id that
     * no detail has is refused.
     */
    public Reading only(List<String> ids, Place asked) {
      if (ids.isEmpty() || problems.count() > 0) {
        return this;
      }
      List<String> known = project.details().stream().map(DetailCase::id).toList();
      ids.stream()
          .filter(id -> !known.contains(id))
          .forEach(
              id ->
                  problems.add(
                      asked, "value.unknown", Text.of("word.detail"), id, Nearest.hint(id, known)));
      List<DetailCase> kept =
          project.details().stream().filter(detail -> ids.contains(detail.id())).toList();
      return new Reading(
          new Project(
              project.header(), kept, project.unreadable(), project.files(), project.notices()),
          problems,
          Stream.concat(
                  Stream.<Text>of(
                      new Omission(Text.of("report.picked", kept.size(), known.size()))),
                  notices.stream())
              .toList());
    }
  }

  /** A checker that keeps compiled rules in the user's cache. */
  public Checker(RuleFolder folder) {
    this(folder, Runner.cached());
  }

  /** A checker with a runner of the caller's choice. */
  public Checker(RuleFolder folder, Runner runner) {
    this(folder, runner, List.of());
  }

  /** The same, with some limits beside those of the folder. */
  public Checker(RuleFolder folder, Runner runner, List<FirmLimit> limits) {
    this.book = new Rulebook(folder, runner.cache(), limits);
    this.runner = runner;
  }

  public Rulebook book() {
    return book;
  }

  public Runner runner() {
    return runner;
  }

  /** Checks case files with their load tables, or refuses with everything that is wrong. */
  public RunResult check(List<Source> cases, List<Source> loadTables) {
    Problems problems = new Problems();
    return check(CaseFiles.of(cases, loadTables, problems), problems);
  }

  /** The same for files that have been read, with what was wrong with them. */
  public RunResult check(CaseFiles files, Problems problems) {
    return check(tried(read(files, problems)), Workers.cores(), done -> {});
  }

  /** Reads case files and their load tables. */
  public Reading read(List<Source> cases, List<Source> loadTables, Problems problems) {
    return read(CaseFiles.of(cases, loadTables, problems), problems);
  }

  /** Reads the files of a run. */
  public Reading read(CaseFiles files, Problems problems) {
    Reading reading = readTrees(files.trees(), files.tables(), problems);
    List<Text> notices = new ArrayList<>(files.notices());
    notices.addAll(reading.notices());
    List<String> unfed =
        reading.project().details().stream()
            .filter(
                detail ->
                    files.replaced().contains(detail.id())
                        && detail.loads().size() > 0
                        && !detail.loads().isTabled())
            .map(DetailCase::id)
            .toList();
    if (!unfed.isEmpty()) {
      notices.add(Text.of("tables.unfed", String.join(", ", unfed)));
    }
    return new Reading(reading.project(), problems, notices);
  }

  /** Reads case files that have been parsed, and their load tables. */
  public Reading readTrees(List<Node> trees, List<Source> loadTables, Problems problems) {
    Project project = CaseReader.read(book, trees, problems);
    int before = problems.count();
    List<Text> notices = new ArrayList<>(project.notices());
    notices.addAll(LoadTables.read(project, loadTables, problems));
    // After a table's own errors, the load cases that it failed to give would only be noise.
    if (problems.count() == before) {
      settle(project, problems);
    }
    if (problems.count() == 0) {
      Combiner.reportUnused(project, problems);
    }
    return new Reading(project, problems, notices);
  }

  /** Completes the details' load cases: adds the combinations, and reports what is missing. */
  public void settle(Project project, Problems problems) {
    Combiner combiner = new Combiner(runner);
    int before = problems.count();
    project.details().forEach(detail -> problems.attempt(() -> combiner.combine(detail)));
    if (problems.count() == before) {
      project.settleLoads(problems);
    }
  }

  /**
   * What was read, without the doubtful rows of load tables that their details hold. A job that
   * varies the details or the rules keeps them all, since a variant may not hold them.
   */
  public Reading tried(Reading reading) {
    Project project = reading.project();
    Doubtful tried = new Doubtful(project.details(), runner);
    return new Reading(
        new Project(
            project.header(),
            tried.details(),
            project.unreadable(),
            project.files(),
            project.notices()),
        reading.problems(),
        Stream.concat(reading.notices().stream(), tried.notices().stream()).toList());
  }

  /**
   * Checks details that have been read. Those that cannot be checked are left out, and added to the
   * problems.
   */
  public List<DetailResult> run(List<DetailCase> details, Problems problems) {
    return runner.check(details, Workers.cores(), done -> {}, problems);
  }

  /**
   * Checks what was read. The sound details run even when others are not, so that every error is
   * heard at once.
   */
  public RunResult check(Reading reading, int threads, IntConsumer progress) {
    List<DetailCase> details = reading.project().details();
    if (reading.problems().count() > 0) {
      details =
          details.stream()
              .filter(detail -> detail.loads().size() > 0 || detail.rules().fields(true).isEmpty())
              .toList();
    }
    List<DetailResult> results = runner.check(details, threads, progress, reading.problems());
    reading.problems().refuseIfAny();
    return new RunResult(book, reading.project().header(), results, reading.notices());
  }

  /** Compiles these guides now, or refuses with all that is wrong with them. */
  public void prepare(Collection<Guide> guides) {
    Problems problems = new Problems();
    guides.forEach(
        guide ->
            problems.attempt(
                () ->
                    book.sets(guide)
                        .forEach(
                            rules -> {
                              runner.prepare(rules);
                              rules.wording();
                            })));
    problems.refuseIfAny();
  }
}
