package fi.pykala.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.pykala.design.Checker;
import fi.pykala.design.Runner;
import fi.pykala.rulebook.Bundled;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Does once what short runs do, so that the launcher can archive the classes that they load. */
public final class Warmup {
  private Warmup() {}

  /**
   * Compiles some rules, and then checks the installed examples twice: into the cache, and from it.
   */
  public static void main(String[] arguments) {
    new Checker(Bundled.rules(), Runner.uncached())
        .check(Bundled.examples().subList(0, 1), List.of());
    Path examples = Path.of(System.getProperty("pykala.home", "."), "examples");
    Terminal silent =
        new Terminal(
            OutputStream.nullOutputStream(),
            new PrintStream(OutputStream.nullOutputStream(), false, UTF_8),
            false);
    for (String format : List.of("text", "json", "html")) {
      Stream<String> cases =
          Bundled.examples().stream().map(example -> examples.resolve(example.name()).toString());
      Main.run(
          silent,
          Stream.concat(Stream.of("check", "--explain", "--format", format), cases)
              .toArray(String[]::new));
    }
    Main.run(
        silent,
        "check",
        examples.resolve("building/plates.yaml").toString(),
        "--loads",
        examples.resolve("building/loads.csv").toString(),
        "--format",
        "csv");
    String slab =
        examples
            .resolve(
                Bundled.examples().stream()
                    .filter(example -> example.text().contains("edges"))
                    .findFirst()
                    .orElseThrow()
                    .name())
            .toString();
    // As a run starts: the rules that were used last are loaded meanwhile.
    Runner.startEarly();
    Main.run(silent, "check", slab, "--explain");
    Main.run(silent, "size", slab);
    Main.run(silent, "check", slab, "--format", "pdf");
    System.exit(0);
  }
}
