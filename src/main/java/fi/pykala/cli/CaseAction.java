package fi.pykala.cli;

import picocli.CommandLine.Parameters;
import picocli.CommandLine.Option;
import fi.pykala.cases.CaseReader;
import fi.pykala.files.Limit;
import fi.pykala.files.Source;
import fi.pykala.report.AttachedCase;
import fi.pykala.rulebook.Bundled;
import fi.pykala.rulebook.RuleFolder;
import fi.pykala.text.Place;
import fi.pykala.text.Problems;
import fi.pykala.text.Refusal;
import fi.pykala.trees.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A command that works on case files and their load tables. */
abstract class CaseAction extends Action {

  @Parameters(index = "0..*", paramLabel = "CASE", arity = "1..*", descriptionKey = "help.CASE")
  List<Path> cases = new ArrayList<>();

  @Option(names = "--loads", paramLabel = "TABLE", descriptionKey = "help.--loads")
  List<Path> loads = new ArrayList<>();

  @Option(names = {"-o", "--output"}, paramLabel = "FILE", descriptionKey = "help.--output")
  @Nullable Path output;

  @Option(names = "--combinations", paramLabel = "PATTERN", descriptionKey = "help.--combinations")
  List<String> combinations = new ArrayList<>();
  final Problems problems = new Problems();

  /** The reports among the cases, once they have been read. */
  final List<AttachedCase> reports = new ArrayList<>();

  @Override
  RuleFolder folder() {
    return home().map(RuleFolder::readForChecking).orElseGet(Bundled::working);
  }

  /** The case files, where the flag's patterns replace their own. */
  List<Node> trees() {
    Place flag = Place.of("--combinations");
    Node patterns =
        new Node.Sequence(
            combinations.stream().<Node>map(pattern -> new Node.Scalar(pattern, flag)).toList(),
            flag);
    return CaseReader.trees(caseFiles(), problems).stream()
        .map(tree -> combinations.isEmpty() ? tree : tree.with("combinations", patterns))
        .toList();
  }

  private List<Source> caseFiles() {
    List<Source> files = new ArrayList<>();
    for (Path path : cases) {
      problems.attempt(
          () -> {
            Source file =
                Source.read(
                    path,
                    path.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")
                        ? Limit.FILE_BYTES
                        : Limit.CASE_BYTES);
            if (AttachedCase.isIn(file)) {
              reports.add(AttachedCase.read(file));
              file = reports.get(reports.size() - 1).caseFile();
            }
            Limit.CASE_BYTES.check(file.size(), file.place());
            files.add(file);
          });
    }
    return files;
  }

  /** The load tables, after those that the reports among the cases carry. */
  List<Source> tables() {
    return Stream.concat(
            reports.stream().flatMap(report -> report.tables().stream()),
            sources(loads, Limit.FILE_BYTES, problems).stream())
        .toList();
  }

  /** Refuses to write to a terminal what it could not show. */
  void refuseOnScreen(boolean isBinary) {
    if (isBinary && output == null && Boolean.getBoolean("pykala.outputIsTerminal")) {
      throw new Refusal(Place.of("--format"), "cli.binary");
    }
  }

  /** The format to write, once it is known that writing the output loses nothing. */
  <F extends Enum<F>> F formatOf(@Nullable F asked, F[] known) {
    Outputs.refuseReplacing(
        output, Stream.concat(cases.stream(), loads.stream()).toList(), home().stream().toList());
    return Outputs.formatOf(asked, output, known);
  }
}
