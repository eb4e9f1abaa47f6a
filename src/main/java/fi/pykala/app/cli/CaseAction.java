package fi.pykala.app.cli;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.input.CaseFiles;
import fi.pykala.rulebook.Bundled;
import fi.pykala.rulebook.read.RuleFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that works on case files and their load tables. */
abstract class CaseAction extends Action {

  @Parameters(index = "0..*", paramLabel = "CASE", arity = "1..*", descriptionKey = "help.CASE")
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

  @Option(names = "--replace-loads", descriptionKey = "help.--replace-loads")
  boolean replaceLoads;

  @Option(names = "--revision", paramLabel = "MARK", descriptionKey = "help.--revision")
  String revision = "";

  final Problems problems = new Problems();

  @Override
  RuleFolder folder() {
    return home().map(RuleFolder::readForChecking).orElseGet(Bundled::working);
  }

  /** The case files and the load tables, as they have been read. */
  CaseFiles files() {
    if (replaceLoads && loads.isEmpty()) {
      throw new Refusal(Place.of("--replace-loads"), "tables.noneGiven");
    }
    CaseFiles files = CaseFiles.read(cases, loads, replaceLoads, problems).taking(combinations);
    // A case file may have named a table that the output would replace.
    Outputs.refuseReplacing(
        output,
        files.tables().stream()
            .filter(table -> !table.isAttached())
            .map(table -> Path.of(table.name()))
            .toList(),
        List.of());
    return revision.isBlank()
        ? files
        : files.withTrees(tree -> tree.withText("revision", revision.strip()));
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
