package fi.pykala.bench;

import fi.pykala.base.files.Limit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times whole runs of the launcher, from the checkout's root: beside an earlier release in the same
 * run, or at ten times the size.
 */
public final class ProcessBenchmark {
  private static final int RUNS = Integer.getInteger("runs", 5);
  private static final Path WORK = Path.of("target", "bench").toAbsolutePath();
  private static final String PRESENT = "./pykala";

  /**
   * A command on so many details of a family, each with 100 load cases or as many as the limit of
   * rows allows. The target is a share of the earlier release's time.
   */
  private record Job(
      String name, double target, String command, String family, int details, String ending) {
    Job times(int factor) {
      return new Job(name, target, command, family, details * factor, ending);
    }

    int each() {
      return (int) Math.min(100, Limit.ROWS.most() / details);
    }

    List<String> arguments() throws IOException {
      if (details == 1) {
        return List.of(
            "check", Path.of("examples/jkl-slab.yaml").toAbsolutePath().toString(), "--explain");
      }
      Path cases =
          Files.writeString(
              WORK.resolve(family + details + ".yaml"), Building.details(family, details));
      Path loads =
          Files.writeString(
              WORK.resolve(family + details + ".csv"), Building.loads(family, details, each()));
      return Stream.concat(
              Stream.of(command.split(" ")),
              Stream.of(
                  cases.toString(),
                  "--loads",
                  loads.toString(),
                  "--output",
                  WORK.resolve("result." + ending).toString()))
          .toList();
    }
  }

  private static final List<Job> JOBS =
      List.of(
          new Job("One plate", 1.15, "check", "JKL", 1, ""),
          new Job("CSV", 1.1, "check", "JKL", 10_000, "csv"),
          new Job("JSON", 1.1, "check", "JKL", 1_000, "json"),
          new Job("PDF", 1.1, "check", "JKL", 100, "pdf"),
          new Job("size", 1.1, "size", "JKL", 100, "txt"));

  private ProcessBenchmark() {}

  /** Takes "release" and the other release's launcher, or "scale", or "kinds". */
  public static void main(String[] arguments) throws Exception {
    Files.createDirectories(WORK);
    switch (arguments[0]) {
      case "release" -> compare(arguments[1]);
      case "scale" -> scale();
      default -> kinds();
    }
  }

  private static void compare(String earlier) throws Exception {
    for (Job job : JOBS) {
      List<String> arguments = job.arguments();
      int runs = job.details() == 1 ? 3 * RUNS : RUNS;
      double[] old = new double[runs];
      double[] now = new double[runs];
      for (int run = 0; run < runs; run++) {
        old[run] = seconds(earlier, arguments, "2g");
        now[run] = seconds(PRESENT, arguments, "2g");
      }
      double share = median(now) / median(old);
      System.out.printf(
          Locale.ROOT,
          "%-10s %6d details  release %6.2f s  now %6.2f s  share %.2f  target %.2f  %s%n",
          job.name(),
          job.details(),
          median(old),
          median(now),
          share,
          job.target(),
          share <= job.target() ? "met" : "not met");
    }
  }

  // Ten times the size, or the stated limit where that comes first.
  private static void scale() throws Exception {
    for (Job job : JOBS.subList(1, JOBS.size())) {
      Job larger = job.times((int) Math.min(10, Limit.ROWS.most() / 100 / job.details()));
      double base = seconds(PRESENT, job.arguments(), "1g");
      double large = seconds(PRESENT, larger.arguments(), "1g");
      System.out.printf(
          Locale.ROOT,
          "%-10s %6d details %6.2f s  %6d details %6.2f s  %.1f times%n",
          job.name(),
          job.details(),
          base,
          larger.details(),
          large,
          large / base);
    }
    once(new Job("PDF", 0, "check", "JKL", (int) Limit.PDF_DETAILS.most(), "pdf"));
    once(new Job("Summary", 0, "check --summary", "JKL", (int) Limit.DETAILS.most(), "pdf"));
  }

  private static void kinds() throws Exception {
    for (String family : List.of("SBKL", "EC2", "studs")) {
      once(new Job(family, 0, "check", family, family.equals("SBKL") ? 10_000 : 4_000, "csv"));
    }
  }

  private static void once(Job job) throws Exception {
    double seconds = seconds(PRESENT, job.arguments(), "1g");
    System.out.printf(
        Locale.ROOT,
        "%-10s %6d details %6.2f s  %.0f load cases a second%n",
        job.name(),
        job.details(),
        seconds,
        job.each() * job.details() / seconds);
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static double seconds(String launcher, List<String> arguments, String heap)
      throws Exception {
    ProcessBuilder process =
        new ProcessBuilder(Stream.concat(Stream.of(launcher), arguments.stream()).toList())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(WORK.resolve("errors.txt").toFile());
    process.environment().put("JAVA_TOOL_OPTIONS", "-Xmx" + heap);
    // In one cache, each release would start by loading the rules that the other had used last.
    process
        .environment()
        .put("PYKALA_CACHE", WORK.resolve("cache-" + launcher.hashCode()).toString());
    if (arguments.contains("--output")) {
      Files.deleteIfExists(Path.of(arguments.get(arguments.size() - 1)));
    }
    long start = System.nanoTime();
    if (!List.of(0, 1, 3).contains(process.start().waitFor())) {
      throw new IllegalStateException(Files.readString(WORK.resolve("errors.txt")));
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
