package fi.pykala.design.revision;

import fi.pykala.base.files.Source;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Checker;
import fi.pykala.engine.Status;
import fi.pykala.input.CaseFiles;
import fi.pykala.input.DetailCase;
import fi.pykala.input.Inputs;
import fi.pykala.result.DetailResult;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How the details came out in an earlier revision.
 *
 * @param name its file
 * @param revision what its title block calls it, or empty
 * @param details by their ids
 * @param notices what limits the comparison
 */
public record Earlier(
    String name, String revision, Map<String, Outcome> details, List<Text> notices) {
  /**
   * One detail then.
   *
   * @param utilisation its largest, or NaN
   * @param required the size that it was found to need, or NaN
   * @param inputs by their paths; none if they are not known
   */
  public record Outcome(
      Status status, double utilisation, double required, Map<String, String> inputs) {
    static Outcome of(DetailResult result) {
      return new Outcome(
          result.status(), result.utilisation(), result.required(), Inputs.of(result.detail()));
    }
  }

  /**
   * Reads a report's PDF, a JSON result or a case file.
   *
   * @param tables the present load tables, for a case file that has no loads without them
   */
  public static Earlier read(Checker checker, Path file, List<Path> tables) {
    return EarlierJson.read(file)
        .orElseGet(
            () -> {
              Problems problems = new Problems();
              CaseFiles files = CaseFiles.read(List.of(file), List.of(), problems);
              problems.refuseIfAny();
              if (!files.reports().isEmpty() || tables.isEmpty() || !lacksLoads(checker, files)) {
                return of(checker, file.toString(), files);
              }
              files = CaseFiles.read(List.of(file), tables, problems);
              problems.refuseIfAny();
              Earlier earlier = of(checker, file.toString(), files);
              return new Earlier(
                  earlier.name,
                  earlier.revision,
                  earlier.details,
                  List.of(Text.of("since.sameLoads", earlier.name)));
            });
  }

  /** The same of a file that was uploaded. */
  public static Earlier read(Checker checker, Source file) {
    return EarlierJson.read(file)
        .orElseGet(
            () -> {
              Problems problems = new Problems();
              CaseFiles files = CaseFiles.of(List.of(file), List.of(), problems);
              problems.refuseIfAny();
              return of(checker, file.name(), files);
            });
  }

  private static boolean lacksLoads(Checker checker, CaseFiles files) {
    return checker.read(files, new Problems(Integer.MAX_VALUE)).project().details().stream()
        .anyMatch(detail -> detail.loads().size() == 0 && !detail.rules().fields(true).isEmpty());
  }

  private static Earlier of(Checker checker, String path, CaseFiles files) {
    String name = path.replaceFirst("(?s).*[/\\\\]", "");
    Node tree = files.trees().get(0);
    Map<String, Outcome> details = new LinkedHashMap<>();
    if (files.reports().isEmpty()) {
      checker
          .check(files, new Problems())
          .details()
          .forEach(result -> details.put(result.id(), Outcome.of(result)));
    } else {
      // A report's verdicts stand as they were signed, whatever today's rules make of its input.
      Map<String, DetailCase> read = new HashMap<>();
      checker
          .read(files, new Problems(Integer.MAX_VALUE))
          .project()
          .details()
          .forEach(detail -> read.put(detail.id(), detail));
      for (Node detail : tree.get("details").items()) {
        String id = detail.get("id").text().strip();
        details.put(id, signed(checker, detail.need("expect"), Optional.ofNullable(read.get(id))));
      }
    }
    return new Earlier(name, tree.get("revision").text(), details, List.of());
  }

  private static Outcome signed(Checker checker, Node expect, Optional<DetailCase> detail) {
    Status status = statusOf(expect.need("verdict").text(), expect.place());
    double required =
        status != Status.SIZED
            ? Double.NaN
            : checker.runner().checkPossible(detail.stream().toList()).stream()
                .mapToDouble(DetailResult::required)
                .findFirst()
                .orElse(Double.NaN);
    return new Outcome(
        status,
        Decimals.withPoint(expect.get("utilisation").text()),
        required,
        detail.map(Inputs::of).orElse(Map.of()));
  }

  static Status statusOf(String verdict, Place place) {
    return Stream.of(Status.values())
        .filter(status -> status.code().equals(verdict))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    place,
                    "value.unknown",
                    "verdict",
                    Nearest.clip(verdict),
                    Nearest.hint(verdict, Stream.of(Status.values()).map(Status::code).toList())));
  }
}
