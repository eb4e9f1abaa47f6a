package fi.pykala.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.authoring.workbook.RuleWorkbook;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Place;
import fi.pykala.base.trees.Trees;
import fi.pykala.design.Checker;
import fi.pykala.render.Json;
import fi.pykala.render.JsonResult;
import fi.pykala.render.View;
import fi.pykala.rulebook.Bundled;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.read.RuleFolder;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ServerTest {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
  private static final String SLAB = Fixtures.read(Path.of(Fixtures.SLAB));
  private static final AtomicReference<RuleFolder> FOLDER = new AtomicReference<>(Bundled.rules());
  private static LiveRules rules;
  private static Workbench server;

  @BeforeAll
  static void start() {
    rules = new LiveRules(FOLDER::get);
    server = new Workbench(rules, "127.0.0.1", 0);
  }

  @AfterAll
  static void stop() {
    server.close();
    rules.close();
  }

  private static HttpResponse<String> send(String path, String body, String... headers) {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(server.url() + path));
    if (body != null) {
      request.POST(HttpRequest.BodyPublishers.ofString(body));
    }
    return HTTP.sendAsync(
            (headers.length == 0 ? request : request.headers(headers)).build(),
            HttpResponse.BodyHandlers.ofString())
        .join();
  }

  private static String statusLine(String headers) throws IOException {
    try (java.net.Socket socket =
        new java.net.Socket("127.0.0.1", URI.create(server.url()).getPort())) {
      socket
          .getOutputStream()
          .write(
              ("POST /api/check HTTP/1.1\r\nConnection: close\r\n" + headers + "\r\n\r\nx")
                  .getBytes(UTF_8));
      return new String(socket.getInputStream().readNBytes(12), UTF_8);
    }
  }

  private static void switchTo(RuleFolder folder, Predicate<LiveRules.State> done)
      throws InterruptedException {
    FOLDER.set(folder);
    for (int i = 0; i < 1200 && !done.test(rules.state()); i++) {
      Thread.sleep(50);
    }
    assertThat(rules.state()).matches(done);
  }

  private static void switchTo(RuleFolder folder) throws InterruptedException {
    switchTo(
        folder,
        state ->
            state.problems().isEmpty()
                && state.checker().book().fingerprint().equals(folder.fingerprint()));
  }

  @Test
  void theApiGivesTheCommandLinesJson() {
    assertThat(send("api/check", SLAB).body())
        .isEqualTo(Cli.run("check", Fixtures.SLAB, "--format", "json").out());
    assertThat(send("api/check?explain=true&lang=fi", SLAB).body())
        .isEqualTo(
            Cli.run("check", Fixtures.SLAB, "--format", "json", "--explain", "--lang", "fi").out());
    HttpResponse<String> bad = send("api/check", SLAB.replace("380", "-1"));
    assertThat(bad.statusCode()).isEqualTo(400);
    assertThat(bad.body()).contains("\"key\": \"details.0.thickness\"", "\"line\": 8");
  }

  @Test
  void theSchemaAcceptsTheExamplesAndRefusesAMisspeltKey() {
    var schema =
        com.networknt.schema.SchemaRegistry.withDefaultDialect(
                com.networknt.schema.SpecificationVersion.DRAFT_2020_12)
            .getSchema(send("api/schema.json", null).body());
    assertThat(Bundled.examples())
        .allSatisfy(
            example ->
                assertThat(schema.validate(example.text(), com.networknt.schema.InputFormat.YAML))
                    .isEmpty());
    assertThat(
            List.of(
                SLAB.replace("edges", "edge"),
                SLAB.replace("380", "-1"),
                SLAB.replace("poor", "bad")))
        .noneMatch(text -> schema.validate(text, com.networknt.schema.InputFormat.YAML).isEmpty());
    assertThat(
            Trees.read(Source.of("openapi.json", send("api/openapi.json", null).body()))
                .get("paths")
                .entries())
        .containsKeys("/api/check", "/api/size");
  }

  @Test
  void foreignHostsOriginsAndHugeBodiesAreTurnedAway() throws IOException {
    assertThat(statusLine("Host: other.invalid\r\nContent-Length: 1")).endsWith("403");
    assertThat(statusLine("Host: localhost\r\nContent-Length: 9000000")).endsWith("413");
    assertThat(send("api/check", SLAB, "Origin", "http://other.invalid").statusCode())
        .isEqualTo(403);
    assertThat(send("api/check", SLAB, "Origin", server.url().replaceFirst("/$", "")).statusCode())
        .isEqualTo(200);
    assertThat(send("api/check", "rules: firm\n" + SLAB).body()).contains("unknown key");
    assertThat(send("js/pom.xml", null).statusCode()).isEqualTo(404);
  }

  @Test
  void twentyClientsSeeOnlyWholeRulesDuringReloads() throws Exception {
    RuleFolder shipped = Bundled.rules();
    RuleFolder thicker =
        Fixtures.edited(Fixtures.THICKNESS, "300x300,570,305", "300x300,700,390").book().folder();
    AtomicBoolean running = new AtomicBoolean(true);
    Set<String> answers = ConcurrentHashMap.newKeySet();
    ExecutorService clients = Executors.newFixedThreadPool(20);
    List<Future<Object>> done =
        IntStream.range(0, 20)
            .mapToObj(
                i ->
                    clients.submit(
                        () -> {
                          while (running.get()) {
                            answers.add(send("api/check", SLAB).body());
                            Thread.sleep(40);
                          }
                          return null;
                        }))
            .toList();
    try {
      for (RuleFolder next : List.of(thicker, shipped, thicker)) {
        switchTo(next);
      }
      switchTo(
          Fixtures.edited(Fixtures.THICKNESS, "300x300,570", "300x300,oops").book().folder(),
          state -> !state.problems().isEmpty());
      assertThat(send("ui/status", null).body()).contains("cell B16", thicker.fingerprint());
      assertThat(send("api/check", SLAB).body())
          .contains(thicker.fingerprint(), "last rules that could be read");
    } finally {
      running.set(false);
      clients.shutdown();
      switchTo(shipped);
    }
    for (Future<Object> client : done) {
      client.get();
    }
    assertThat(
            answers.stream()
                .map(answer -> answer.replaceFirst("\"notices\": \\[ .*", "\"notices\": [],"))
                .distinct())
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(shipped, thicker)
                .map(folder -> Fixtures.check(new Checker(folder), SLAB))
                .map(run -> Json.text(JsonResult.of(run, View.of(run, Lang.EN, false)), Lang.EN))
                .toList());
  }

  @Test
  void onlyAFirmsOwnFolderOnLoopbackIsEditedAndOnlyByCellValues(@TempDir Path temp) {
    assertThat(send("ui/table/save", "{}").statusCode()).isEqualTo(404);
    assertThat(Cli.run("serve", "--edit").refusal()).contains("own copy");
    Path folder = Fixtures.rulesIn(temp);
    assertThatThrownBy(() -> new Workbench(rules, "workbench.invalid", 0, folder))
        .hasMessageContaining("only from this computer");
    String before = RuleFolder.read(folder).fingerprint();
    Rulebook book = Fixtures.SHIPPED.book();
    String hash =
        book.tables(book.guide("jkl", Place.of(""))).stream()
            .filter(table -> table.id().equals("table-06-thickness"))
            .map(RuleWorkbook::hashOf)
            .findFirst()
            .orElseThrow();
    try (Workbench editing = new Workbench(rules, "127.0.0.1", 0, folder)) {
      Map.of(
              "{table: ../jkl/table-06-thickness, hash: x, rows: []}",
              "unknown",
              "{table: jkl/table-06-thickness, hash: x, rows: []}",
              "someone else has changed",
              "{table: jkl/table-06-thickness, hash: "
                  + hash
                  + ", rows: [[300x300, 'max(1)', 300]]}",
              "is text")
          .forEach(
              (body, why) ->
                  assertThat(
                          HTTP.sendAsync(
                                  HttpRequest.newBuilder(
                                          URI.create(editing.url() + "ui/table/save"))
                                      .POST(
                                          HttpRequest.BodyPublishers.ofString(
                                              "{tables: [" + body + "]}"))
                                      .build(),
                                  HttpResponse.BodyHandlers.ofString())
                              .join()
                              .body())
                      .contains(why));
    }
    assertThat(RuleFolder.read(folder).fingerprint()).isEqualTo(before);
  }

  @Test
  void theFirstAnswerAfterAnEditIsByTheNewRules() {
    java.util.concurrent.atomic.AtomicReference<RuleFolder> folder =
        new java.util.concurrent.atomic.AtomicReference<>(Fixtures.SHIPPED.book().folder());
    try (LiveRules live = new LiveRules(folder::get)) {
      folder.set(Fixtures.edited(Fixtures.THICKNESS, "300x300,570", "300x300,600").book().folder());
      assertThat(live.state().checker().book().fingerprint()).isEqualTo(folder.get().fingerprint());
      folder.set(
          Fixtures.edited(Fixtures.THICKNESS, "300x300,570", "300x300,oops").book().folder());
      assertThat(live.state().problems()).isNotEmpty();
    }
  }
}
