package fi.pykala.app.cli;

import fi.pykala.authoring.diff.DiffOutput;
import fi.pykala.authoring.diff.Review;
import fi.pykala.authoring.diff.ReviewPage;
import fi.pykala.authoring.diff.Reviewer;
import fi.pykala.authoring.search.Effort;
import fi.pykala.authoring.witness.WitnessSearch;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.trees.YamlWriter;
import fi.pykala.render.Json;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      descriptionKey = "help.--output")
  private @Nullable Path output;

  @Option(names = "--loads", paramLabel = "TABLE", descriptionKey = "help.--loads")
  private List<Path> loads = new ArrayList<>();

  @Option(names = "--manual", paramLabel = "FILE", descriptionKey = "help.--manual")
  private List<Path> manuals = new ArrayList<>();

  @Option(names = "--fail-on", paramLabel = "less-safe|any", descriptionKey = "help.--fail-on")
  private String failOn = "";

  @Option(names = "--witnesses", paramLabel = "FILE", descriptionKey = "help.--witnesses")
  private @Nullable Path witnesses;

  @Mixin private EffortOptions effortOptions = new EffortOptions();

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
    Effort effort = effortOptions.or(WitnessSearch.REVIEW);
    List<Path> inputs = Stream.of(cases, loads, manuals).flatMap(List::stream).toList();
    List<Path> folders =
        Stream.concat(
                home().stream(),
                Stream.of(old, changed)
                    .filter(name -> name != null && new File(name, "rules").isDirectory())
                    .map(Path::of))
            .toList();
    Outputs.refuseReplacing(output, inputs, folders);
    Outputs.refuseReplacing(
        witnesses, Stream.concat(inputs.stream(), Stream.ofNullable(output)).toList(), folders);
    Reviewer reviewer = new Reviewer(notice -> terminal.notice(notice, lang));
    List<Path> repositories =
        Stream.of(Stream.ofNullable(rules), Stream.of(Path.of("")), home().stream())
            .flatMap(paths -> paths)
            .toList();
    Review review =
        reviewer.review(
            reviewer.sides(old, changed, this::folder, repositories),
            new Reviewer.Material(cases, loads, manuals),
            (search, seeds) ->
                Progress.during(
                    terminal,
                    search.most(effort) > 0,
                    "diff",
                    search.most(effort),
                    progress -> search.run(seeds, effort, progress)));
    if (witnesses != null) {
      terminal.print(
          witnesses, out -> out.print(YamlWriter.text(review.evidence().caseFile(lang))));
    }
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
            : !failOn.isEmpty() && review.mayBeLessSafe();
    return fails ? FAILED : 0;
  }
}
