package fi.pykala.rules;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.design.Checker;
import fi.pykala.engine.Status;
import fi.pykala.result.DetailResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The engine holds every guide to this: a force that is given meets a check. */
class ForcesTest {
  @TempDir Path temp;

  /** A guide for a hook, with one rule beside the check of its shear. */
  private Cli check(int format, String tag, String call, String load, Object... more)
      throws IOException {
    Path folder = Files.createDirectories(temp.resolve("rules/hooks"));
    Files.createDirectories(temp.resolve("decision-tables"));
    String owed = call.matches("(check|require|covers|within).*") ? ", pull" : "";
    Fixtures.write(
        folder.resolve("guide.yaml"),
        """
        format: %d
        name: Hooks
        title: Hooks
        edition: {en: "1", fi: "1"}
        kinds: {hook: {load_owes: [shear%s]}}
        clauses: {"1": {status: encoded, en: Hooks, fi: Koukut}}
        """
            .formatted(format, owed));
    Fixtures.write(
        folder.resolve("hook.kind.yaml"),
        """
        title: {en: Hook, fi: Koukku}
        fields:
          R: {unit: kN, default: 100, en: Resistance, fi: Kestävyys}
        loads:
          V: {unit: kN, default: 0, en: Shear, fi: Leikkaus}
          N: {unit: kN, default: 0, en: Tension, fi: Veto}
          S: {unit: kN, resists: true, en: Help, fi: Apu}
        """);
    Fixtures.write(
        folder.resolve("1.drl"),
        """
        package pykala;
        rule "Shear" @clause("1") when $load : Load() then $load.check("shear", "abs(V) <= R"); end
        rule "Pull" @clause("1") %s when $load : Load() then $load.%s; end
        """
            .formatted(tag, call));
    Path file =
        Fixtures.write(
            temp.resolve("case.yaml"),
            Fixtures.caseOf("id: H, kind: hook, loads: [{id: a, V: 10, " + load + "}]"));
    return Cli.run(
        Stream.concat(Stream.of("check", file, "--rules", temp), Stream.of(more)).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "check(\"pull\", \"abs(N) <= R\")|N: -5|0",
        "check(\"pull\", \"max(N, 0) <= R\")|N: 5|0",
        "check(\"pull\", \"max(N, 0) <= R\")|N: -5|3",
        "check(\"pull\", \"max(0, -2 * N) <= R\")|N: 5|3",
        "check(\"pull\", \"max(0, -2 * N) <= R\")|N: -5|0",
        "check(\"pull\", \"max(0, N * R / 100) <= R\")|N: -5|3",
        "check(\"pull\", \"max(N, 10) <= R\")|N: 5|0",
        "check(\"pull\", \"min(N, 50) <= R\")|N: 500|3",
        "check(\"pull\", \"0 * N <= R\")|N: 5|3",
        "check(\"pull\", \"has(N) <= R\")|N: 5|3",
        "check(\"pull\", \"provided(1, N) <= R\")|N: 5|3",
        "require(\"pull\", \"N <= R\")|N: 5|0",
        "covers(\"pull\", \"N - N <= 1\")|N: 5|3",
        "within(\"pull\")|N: 5|3",
        "derive(\"N_Ed\", \"N\")|N: 5|3",
        "derive(\"N_Ed\", \"N\")|N: 0|0",
        "derive(\"N_Ed\", \"N\")|S: 5|0",
        "warn(\"unchecked\")|N: 5|3"
      })
  void aForceThatNoCheckUsesIsOutOfScope(String call, String load, int status) throws IOException {
    Cli run = check(3, "", call, load);
    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.out().contains("No check uses N")).isEqualTo(status == 3);
  }

  @Test
  void aRuleMaySayThatAForceOnlyHelps() throws IOException {
    assertThat(check(3, "@favourable(\"N\")", "assume(\"helps\")", "N: -5").status()).isZero();
    assertThat(check(3, "@favourable(\"n\")", "assume(\"helps\")", "N: -5").refusal())
        .contains("1.drl:3", "\"N\"");
  }

  @Test
  void anEarlierFormatKeepsItsWarning() throws IOException {
    Cli run = check(2, "", "derive(\"R_2\", \"R\")", "N: 5");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("N = 5 kN was given, but no rule reads it");
  }

  @ParameterizedTest
  @CsvSource({
    "json,unchecked-N",
    "csv,out-of-scope",
    "html,Mikään tarkistus ei käytä suuretta N",
    "pdf,%PDF"
  })
  void everyFormatShowsIt(String format, String words) throws IOException {
    Cli run =
        check(
            3,
            "",
            "derive(\"R_2\", \"R\")",
            "N: 5",
            "--format",
            format,
            "--explain",
            "--lang",
            "fi");
    assertThat(run.status()).as(run.err()).isEqualTo(3);
    assertThat(run.out()).contains(words);
  }

  @Test
  void aShippedGuideThatForgetsCompressionCannotPassIt() {
    Checker forgetful =
        Fixtures.edited(
            "rules/plates/compression.drl", "abs(N) + 2 * 1000 * (M_EdL", "2 * 1000 * (M_EdL");
    DetailResult result =
        Fixtures.check(
                forgetful,
                Fixtures.caseOf(
                    "id: P, " + Fixtures.PLATE + ", loads: [{id: a, N: 20}, {id: b, N: -9000}]"))
            .details()
            .get(0);
    assertThat(result.loads())
        .map(load -> load.status())
        .containsExactly(Status.PASS, Status.OUT_OF_SCOPE);
  }
}
