package fi.pykala.cli;

import fi.pykala.cases.CaseReader;
import fi.pykala.files.Limit;
import fi.pykala.files.Source;
import fi.pykala.text.Place;
import fi.pykala.text.Problems;
import fi.pykala.trees.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that works on case files and their load tables. */
abstract class CaseAction extends Action {
  @Parameters(paramLabel = "CASE", arity = "1..*", descriptionKey = "help.CASE")
  List<Path> cases = new ArrayList<>();

  @Option(names = "--loads", paramLabel = "TABLE", descriptionKey = "help.--loads")
  List<Path> loads = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      descriptionKey = "help.--output")
  @Nullable Path output;

  @Option(names = "--combinations", paramLabel = "PATTERN", descriptionKey = "help.--combinations")
  List<String> combinations = new ArrayList<>();

  final Problems problems = new Problems();

  /** The case files, where the flag's patterns replace their own. */
  List<Node> trees() {
    Place flag = Place.of("--combinations");
    Node patterns =
        new Node.Sequence(
            combinations.stream().<Node>map(pattern -> new Node.Scalar(pattern, flag)).toList(),
            flag);
    return CaseReader.trees(sources(cases, Limit.CASE_BYTES, problems), problems).stream()
        .map(tree -> combinations.isEmpty() ? tree : tree.with("combinations", patterns))
        .toList();
  }

  List<Source> tables() {
    return sources(loads, Limit.FILE_BYTES, problems);
  }

  /** The format to write, once it is known that writing the output loses nothing. */
  <F extends Enum<F>> F formatOf(@Nullable F asked, F[] known) {
    Outputs.refuseReplacing(
        output, Stream.concat(cases.stream(), loads.stream()).toList(), home().stream().toList());
    return Outputs.formatOf(asked, output, known);
  }
}
