package fi.pykala.cli;

import fi.pykala.checker.Checker;
import fi.pykala.diff.Change;
import fi.pykala.diff.DiffOutput;
import fi.pykala.diff.Impact;
import fi.pykala.diff.Revisions;
import fi.pykala.diff.RuleChanges;
import fi.pykala.files.Limit;
import fi.pykala.files.Source;
import fi.pykala.output.Json;
import fi.pykala.ruletests.RuleTest;
import fi.pykala.text.Problems;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** pykala rules diff. */
@Command(name = "diff")
final class DiffCommand extends Action {
  enum Format {
    TEXT,
    JSON,
    MARKDOWN,
    MD
  }

  @Parameters(index = "0", paramLabel = "OLD", descriptionKey = "help.OLD")
  String old = "";

  @Parameters(index = "1", arity = "0..1", paramLabel = "NEW", descriptionKey = "help.NEW")
  @Nullable String changed;

  @Option(names = "--cases", paramLabel = "CASE", descriptionKey = "help.--cases")
  List<Path> cases = new ArrayList<>();

  @Option(names = "--format", paramLabel = "FORMAT", descriptionKey = "help.diff.--format")
  @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      descriptionKey = "help.--output")
  @Nullable Path output;

  @Override
  int run(Terminal terminal) {
    Format chosen = Outputs.formatOf(format, output, Format.values());
    Outputs.refuseReplacing(
        output,
        cases,
        Stream.concat(
                home().stream(),
                Stream.of(old, changed)
                    .filter(name -> name != null && new File(name, "rules").isDirectory())
                    .map(Path::of))
            .toList());
    List<Path> repositories =
        Stream.of(Stream.ofNullable(rules), Stream.of(Path.of("")), home().stream())
            .flatMap(paths -> paths)
            .toList();
    Checker before = new Checker(Revisions.resolve(old, repositories));
    Checker after =
        new Checker(changed == null ? folder() : Revisions.resolve(changed, repositories));
    List<Change> changes = RuleChanges.between(before.book(), after.book());
    List<RuleTest> own = own(after);
    Map<String, RuleTest> details = new LinkedHashMap<>();
    if (!changes.isEmpty()) {
      for (Checker side : List.of(after, before)) {
        side.prepare(side.book().guides());
        RuleTest.of(side.book(), side.book().guides())
            .forEach(test -> details.putIfAbsent(test.name(), test));
      }
      own.forEach(test -> details.put(test.name(), test));
    }
    List<Impact> impacts = Impact.of(before, after, List.copyOf(details.values()));
    terminal.print(output, out -> print(chosen, changes, impacts, details.size(), out));
    return 0;
  }

  // A case that the new rules cannot read would otherwise seem unaffected.
  private List<RuleTest> own(Checker checker) {
    Problems problems = new Problems();
    List<Source> files = sources(cases, Limit.CASE_BYTES, problems);
    files.forEach(file -> checker.read(List.of(file), List.of(), problems));
    problems.refuseIfAny();
    return RuleTest.in(files);
  }

  private void print(
      Format chosen, List<Change> changes, List<Impact> impacts, int details, PrintWriter out) {
    if (chosen == Format.JSON) {
      Json.write(DiffOutput.json(changes, impacts), lang, out);
      return;
    }
    DiffOutput printer = new DiffOutput(lang, out, chosen != Format.TEXT);
    printer.changes(changes);
    if (!changes.isEmpty()) {
      printer.impact(impacts, details);
    }
  }
}
