package fi.pykala.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times whole runs of the launcher, from the checkout's root, and prints the median of five for
 * each.
 */
public final class ProcessBenchmark {
  private static final int RUNS = 5;
  private static final Path WORK = Path.of("target", "bench");

  private ProcessBenchmark() {}

  private interface Preparation {
    void before(int run) throws IOException;
  }

  /** Runs every benchmark. */
  public static void main(String[] arguments) throws Exception {
    Files.createDirectories(WORK);
    time("One JKL plate, warm cache", run -> {}, "check", "examples/jkl-slab.yaml", "--explain");
    time("Two SBKL plates, warm cache", run -> {}, "check", "examples/sbkl-wall.yaml", "--explain");
    Path rules = Files.createTempDirectory(WORK, "rules");
    launch("rules", "init", rules.toString());
    Path table = rules.resolve("decision-tables/jkl/table-06-thickness.drl.csv");
    String original = Files.readString(table);
    time(
        "One JKL plate, after a table edit",
        run ->
            Files.writeString(
                table,
                original.replace("300x300,570", "300x300,570.0" + System.nanoTime() % 1_000_000)),
        "check",
        "examples/jkl-slab.yaml",
        "--rules",
        rules.toString());
    building("JKL", 1_000);
    building("JKL", 10_000);
    building("SBKL", 10_000);
    building("EC2", 4_000);
  }

  private static void building(String family, int details) throws Exception {
    Path cases =
        Files.writeString(
            WORK.resolve(family + details + ".yaml"), Building.details(family, details));
    Path loads =
        Files.writeString(
            WORK.resolve(family + details + ".csv"), Building.loads(family, details, 100));
    time(
        details + " " + family + " details x 100 load cases",
        run -> {},
        "check",
        cases.toString(),
        "--loads",
        loads.toString(),
        "--output",
        WORK.resolve("result.csv").toString());
  }

  private static void time(String name, Preparation preparation, String... arguments)
      throws Exception {
    double[] seconds = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      preparation.before(run);
      long start = System.nanoTime();
      launch(arguments);
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    System.out.printf(
        Locale.ROOT,
        "%-42s %6.2f s  (%.2f to %.2f)%n",
        name,
        seconds[RUNS / 2],
        seconds[0],
        seconds[RUNS - 1]);
  }

  private static void launch(String... arguments) throws Exception {
    ProcessBuilder process =
        new ProcessBuilder(Stream.concat(Stream.of("./pykala"), Stream.of(arguments)).toList())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(WORK.resolve("errors.txt").toFile());
    process.environment().put("PYKALA_OPTS", "-Xmx512m");
    if (process.start().waitFor() > 1) {
      throw new IllegalStateException(Files.readString(WORK.resolve("errors.txt")));
    }
  }
}
