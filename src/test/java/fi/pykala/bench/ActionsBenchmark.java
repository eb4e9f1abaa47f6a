package fi.pykala.bench;

import fi.pykala.app.web.LiveRules;
import fi.pykala.app.web.Workbench;
import fi.pykala.base.files.Source;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.Trees;
import fi.pykala.rulebook.Bundled;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Times characteristic loads: whole runs of the launcher, and a beam in a running workbench. */
public final class ActionsBenchmark {
  private static final int RUNS = 5;
  private static final int WARM_UPS = 5;
  private static final Path BEAM = Path.of("examples/kerto-continuous.yaml");
  private static final List<String> ACTIONS = List.of("G", "Q", "S", "W1", "W2", "W3", "W4", "T");
  private static final String HEAD =
      """
      consequence_class: CC2
      actions:
        G: {type: permanent}
        Q: {type: imposed, category: B}
        S: {type: snow}
        W1: {type: wind, group: wind}
        W2: {type: wind, group: wind}
        W3: {type: wind, group: wind}
        W4: {type: wind, group: wind}
        T: {type: temperature}
      """;

  private ActionsBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Path work = Files.createDirectories(Path.of("target", "bench"));
    Path plates =
        Files.writeString(work.resolve("actions.yaml"), HEAD + Building.details("JKL", 300));
    Random random = new Random(25);
    StringBuilder rows = new StringBuilder("detail,action,N,V_L,V_B,M_L\n");
    for (Node detail :
        Trees.read(Source.of("plates.yaml", Files.readString(plates))).get("details").items()) {
      for (String action : ACTIONS) {
        rows.append(
            random
                .ints(4, -3, 4)
                .mapToObj(String::valueOf)
                .collect(
                    Collectors.joining(",", detail.get("id").text() + "," + action + ",", "\n")));
      }
    }
    Path table = Files.writeString(work.resolve("actions.csv"), rows);
    report(
        "300 plates, eight actions",
        () -> launch("check", plates.toString(), "--loads", table.toString()));
    report("A beam of three spans", () -> launch("check", BEAM.toString()));
    try (LiveRules rules = new LiveRules(Bundled::working);
        Workbench server = new Workbench(rules, "127.0.0.1", 0)) {
      HttpClient client = HttpClient.newHttpClient();
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(server.url() + "ui/preview"))
              .POST(HttpRequest.BodyPublishers.ofFile(BEAM))
              .build();
      Callable<Boolean> preview =
          () ->
              client
                  .send(request, HttpResponse.BodyHandlers.ofString())
                  .body()
                  .contains("Reactions");
      for (int run = 0; run < WARM_UPS; run++) {
        preview.call();
      }
      report("The same in the workbench", preview);
    }
  }

  static boolean launch(String... arguments) throws Exception {
    List<String> command = Stream.concat(Stream.of("./pykala"), Stream.of(arguments)).toList();
    return new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectErrorStream(true)
            .start()
            .waitFor()
        != 2;
  }

  static void report(String name, Callable<Boolean> job) throws Exception {
    double[] seconds = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      if (!job.call()) {
        throw new IllegalStateException(name + " was refused");
      }
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    System.out.printf(Locale.ROOT, "%-28s %5.2f s%n", name, seconds[RUNS / 2]);
  }
}
