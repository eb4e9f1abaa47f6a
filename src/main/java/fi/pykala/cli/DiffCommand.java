package fi.pykala.cli;

import picocli.CommandLine.Parameters;
import picocli.CommandLine.Option;
import static java.util.Objects.requireNonNullElse;

import fi.pykala.checker.Checker;
import fi.pykala.diff.Change;
import fi.pykala.diff.DiffOutput;
import fi.pykala.diff.Impact;
import fi.pykala.diff.Review;
import fi.pykala.diff.Revisions;
import fi.pykala.diff.RuleChanges;
import fi.pykala.files.Limit;
import fi.pykala.files.Source;
import fi.pykala.manual.Manuals;
import fi.pykala.output.Json;
import fi.pykala.report.ReviewPage;
import fi.pykala.rulebook.RuleFolder;
import fi.pykala.ruletests.RuleTest;
import fi.pykala.text.Nearest;
import fi.pykala.text.Place;
import fi.pykala.text.Problems;
import fi.pykala.text.Refusal;
import fi.pykala.text.Text;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** pykala rules diff. */
final class DiffCommand extends Action {
  enum Format {
    TEXT,
    JSON,
    MARKDOWN,
    MD,
    HTML
  }


  @Parameters(index = "0", paramLabel = "OLD", arity = "1", descriptionKey = "help.OLD")
  private String old = "";

  @Parameters(index = "1", paramLabel = "NEW", arity = "0..1", descriptionKey = "help.NEW")
  private @Nullable String changed;

  @Option(names = "--cases", paramLabel = "CASE", descriptionKey = "help.--cases")
  private List<Path> cases = new ArrayList<>();

  @Option(names = "--format", paramLabel = "FORMAT", descriptionKey = "help.diff.--format")
  private @Nullable Format format;

  @Option(names = {"-o", "--output"}, paramLabel = "FILE", descriptionKey = "help.--output")
  private @Nullable Path output;

  @Option(names = "--loads", paramLabel = "TABLE", descriptionKey = "help.--loads")
  private List<Path> loads = new ArrayList<>();

  @Option(names = "--manual", paramLabel = "FILE", descriptionKey = "help.--manual")
  private List<Path> manuals = new ArrayList<>();

  @Option(names = "--fail-on", paramLabel = "less-safe|any", descriptionKey = "help.--fail-on")
  private String failOn = "";

  @Override
  int run(Terminal terminal) {
    if (!failOn.matches("|less-safe|any")) {
      throw new Refusal(
          Place.of("--fail-on"),
          "value.unknown",
          "--fail-on",
          failOn,
          Nearest.hint(failOn, List.of("less-safe", "any")));
    }
    if (cases.isEmpty() && !loads.isEmpty()) {
      throw new Refusal(Place.of("--loads"), "diff.noCases");
    }
    Format chosen = Outputs.formatOf(format, output, Format.values());
    Outputs.refuseReplacing(
        output,
        Stream.of(cases, loads, manuals).flatMap(List::stream).toList(),
        Stream.concat(
                home().stream(),
                Stream.of(old, changed)
                    .filter(name -> name != null && new File(name, "rules").isDirectory())
                    .map(Path::of))
            .toList());
    List<RuleFolder> sides = sides(terminal);
    Review review = review(new Checker(sides.get(0)), new Checker(sides.get(1)), terminal);
    terminal.print(
        output,
        out -> {
          switch (chosen) {
            case JSON -> Json.write(DiffOutput.json(review), lang, out);
            case HTML -> new ReviewPage(review, lang).write(out);
            default -> new DiffOutput(lang, out, chosen != Format.TEXT).review(review);
          }
        });
    boolean fails =
        failOn.equals("any")
            ? !review.changes().isEmpty() || !review.tests().isEmpty()
            : !failOn.isEmpty() && !Review.toward(review.impacts(), true).isEmpty();
    return fails ? FAILED : 0;
  }

  private List<RuleFolder> sides(Terminal terminal) {
    List<Path> repositories =
        Stream.of(Stream.ofNullable(rules), Stream.of(Path.of("")), home().stream())
            .flatMap(paths -> paths)
            .toList();
    boolean isFolder = new File(old).isDirectory() && !old.endsWith("...");
    String[] ends = isFolder || changed != null ? new String[] {old} : old.split("\\.\\.\\.", 2);
    String tip = ends.length == 2 && !ends[1].isEmpty() ? ends[1] : changed;
    RuleFolder after = tip == null ? folder() : Revisions.resolve(tip, repositories);
    RuleFolder before = Revisions.resolve(ends[0], repositories);
    String head = requireNonNullElse(tip, "HEAD");
    Optional<String> base =
        isFolder ? Optional.empty() : Revisions.mergeBase(ends[0], head, repositories);
    if (ends.length == 2) {
      return List.of(
          Revisions.resolve(
              base.orElseThrow(() -> new Refusal(Place.of(old), "git.noBase")), repositories),
          after);
    }
    new Problems()
        .attempt(
            () ->
                base.filter(
                        commit ->
                            !Revisions.resolve(commit, repositories)
                                .fingerprint()
                                .equals(before.fingerprint()))
                    .ifPresent(
                        commit ->
                            terminal.notice(
                                Text.of(
                                    "diff.movedOn",
                                    old,
                                    head,
                                    old + "..." + requireNonNullElse(tip, "")),
                                lang)));
    return List.of(before, after);
  }

  private Review review(Checker before, Checker after, Terminal terminal) {
    Manuals texts = Manuals.read(manuals);
    Problems problems = new Problems();
    List<Source> files = sources(cases, Limit.CASE_BYTES, problems);
    List<Source> tables = sources(loads, Limit.FILE_BYTES, problems);
    problems.refuseIfAny();
    List<Change> changes = RuleChanges.between(before.book(), after.book());
    List<RuleTest> oldTests = RuleTest.of(before.book(), before.book().guides());
    List<RuleTest> newTests = RuleTest.of(after.book(), after.book().guides());
    Map<String, RuleTest> tests = new LinkedHashMap<>();
    if (!changes.isEmpty()) {
      Stream.of(after, before).forEach(side -> side.prepare(side.book().guides()));
      Stream.of(newTests, oldTests)
          .flatMap(List::stream)
          .forEach(test -> tests.putIfAbsent(test.name(), test));
    }
    // Without load tables each file stands alone, so that two may use the same ids.
    List<Impact.Project> own =
        (tables.isEmpty() ? files.stream().map(List::of) : Stream.of(files))
            .map(project -> Impact.of(before, after, project, tables))
            .toList();
    own.forEach(project -> project.notices().forEach(notice -> terminal.notice(notice, lang)));
    return new Review(
        old + (changed == null ? "" : " → " + changed),
        before.book(),
        after.book(),
        changes,
        RuleChanges.inTests(oldTests, newTests),
        Impact.sorted(
            Stream.concat(
                Impact.of(before, after, List.copyOf(tests.values())).stream(),
                own.stream().flatMap(project -> project.impacts().stream()))),
        tests.size() + own.stream().mapToInt(Impact.Project::details).sum(),
        texts);
  }
}
