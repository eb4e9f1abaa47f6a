package fi.pykala.cli;

import fi.pykala.cases.CaseReader;
import fi.pykala.files.AtomicFile;
import fi.pykala.files.Limit;
import fi.pykala.files.Node;
import fi.pykala.files.Source;
import fi.pykala.text.Place;
import fi.pykala.text.Problems;
import fi.pykala.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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

  final Problems problems = new Problems();

  List<Node> trees() {
    refuseOverwriting(output);
    return CaseReader.trees(sources(cases, Limit.CASE_BYTES, problems), problems);
  }

  List<Source> tables() {
    return sources(loads, Limit.FILE_BYTES, problems);
  }

  /**
   * The format that was asked for, else the one that the output's name ends with, else the first.
   */
  <F extends Enum<F>> F formatOf(@Nullable F asked, F[] known) {
    String name = String.valueOf(output).toUpperCase(Locale.ROOT).replaceFirst("\\.YML$", ".YAML");
    return asked != null
        ? asked
        : Arrays.stream(known)
            .filter(format -> name.endsWith("." + format.name()))
            .findFirst()
            .orElse(known[0]);
  }

  private void refuseOverwriting(@Nullable Path file) {
    for (Path input : Stream.concat(cases.stream(), loads.stream()).toList()) {
      try {
        if (file != null
            && Files.isRegularFile(file)
            && Files.exists(input)
            && Files.isSameFile(file, input)) {
          throw new Refusal(Place.of(file.toString()), "cli.overwrite");
        }
      } catch (IOException e) {
        throw AtomicFile.unwritable(input, e);
      }
    }
  }
}
