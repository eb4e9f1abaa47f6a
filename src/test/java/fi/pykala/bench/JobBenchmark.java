package fi.pykala.bench;

import java.nio.file.Files;
import java.nio.file.Path;

/** Times the commands of a whole job, as whole runs of the launcher. */
public final class JobBenchmark {
  private JobBenchmark() {}

  /** Takes how many plates there are. Each has 100 load cases. */
  public static void main(String[] arguments) throws Exception {
    int count = Integer.parseInt(arguments[0]);
    Path work = Files.createDirectories(Path.of("target", "bench"));
    String plates =
        Files.writeString(
                work.resolve("job.yaml"),
                Building.details("JKL", count).replaceAll("JKL[RH]", "JKL"))
            .toString();
    String loads =
        Files.writeString(work.resolve("job.csv"), Building.loads("JKL", count, 100)).toString();
    String typed = work.resolve("typed.yaml").toString();
    String report = work.resolve("typed.pdf").toString();
    ActionsBenchmark.report(
        "size --types 5",
        () ->
            ActionsBenchmark.launch("size", plates, "--loads", loads, "--types", "5", "-o", typed));
    ActionsBenchmark.report("schedule", () -> ActionsBenchmark.launch("schedule", typed));
    ActionsBenchmark.report(
        "report by type", () -> ActionsBenchmark.launch("check", typed, "-o", report));
    ActionsBenchmark.report(
        "check --since",
        () ->
            ActionsBenchmark.launch(
                "check", typed, "--loads", loads, "--replace-loads", "--since", report));
    ActionsBenchmark.report(
        "table of lengths", () -> ActionsBenchmark.launch("table", "examples/hall/lengths.yaml"));
  }
}
