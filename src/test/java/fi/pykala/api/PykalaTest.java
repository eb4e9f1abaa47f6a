package fi.pykala.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PykalaTest {
  private static final Pykala PYKALA = Pykala.withBundledRules();

  @Test
  void oneInstanceServesManyThreads() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(8);
    Pykala fresh = Pykala.withBundledRules();
    List<Future<CheckResult>> results =
        IntStream.range(0, 200)
            .mapToObj(
                i ->
                    threads.submit(
                        () ->
                            fresh.checkText(
                                Fixtures.caseOf(
                                    "id: P, "
                                        + Fixtures.PLATE
                                        + ", loads: [{id: a, N: "
                                        + i
                                        + "}]"))))
            .toList();
    threads.shutdown();
    for (int i = 0; i < results.size(); i++) {
      assertThat(results.get(i).get().details().get(0).utilisation()).hasValue(i / 182.0);
      assertThat(results.get(i).get().verdict()).isEqualTo(i <= 182 ? Verdict.PASS : Verdict.FAIL);
    }
  }

  @Test
  void itGivesWhatTheCommandLineGives() throws IOException {
    CheckResult result = PYKALA.check(Path.of(Fixtures.SLAB));
    Outcome plate = result.details().get(0);
    assertThat(result.toJson(true))
        .isEqualTo(Cli.run("check", Fixtures.SLAB, "--format", "json", "--explain").out());
    assertThat(plate.values().get("V_RdL")).isCloseTo(75.7, within(0.05));
    assertThat(plate.loads().get(0).governingClause()).isEqualTo("JKL 4.6");
    ByteArrayOutputStream report = new ByteArrayOutputStream();
    result.write("html", "fi", report);
    assertThat(report.toString(UTF_8)).contains("Laskelmaraportti");
  }

  @Test
  void badInputAndBadRulesThrowWithEveryProblem() {
    assertThatThrownBy(() -> PYKALA.checkText("details: [{id: a}, {id: b, kind: plat}]"))
        .isInstanceOfSatisfying(
            PykalaException.class, bad -> assertThat(bad.problems()).hasSize(2));
    assertThatThrownBy(() -> Pykala.withRules(Path.of("examples")))
        .isInstanceOf(PykalaException.class)
        .hasMessageContaining("no rules here");
  }
}
