package fi.pykala.base.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.app.cli.Main;
import fi.pykala.app.cli.Terminal;
import fi.pykala.design.Checker;
import fi.pykala.design.Runner;
import fi.pykala.rulebook.Bundled;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits and interruptions. The refusals run in a process with a 256 MB heap. */
@Tag("slow")
class LimitsTest {
  @TempDir Path temp;

  private Process start(Path cache, Object... arguments) throws IOException {
    ProcessBuilder process =
        new ProcessBuilder(
            Stream.concat(
                    Stream.of(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName()),
                    Stream.of(arguments))
                .map(String::valueOf)
                .toList());
    process.environment().put("PYKALA_CACHE", cache.toString());
    return process.start();
  }

  private String refusal(Object... arguments) throws Exception {
    Process process = start(Path.of("target/test-cache"), arguments);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Cli(process.waitFor(), process.getInputStream().readAllBytes(), err).refusal();
  }

  private Path file(String name, String text) {
    return Fixtures.write(temp.resolve(name), text);
  }

  @Test
  void caseFilesPastALimitAreRefused() throws Exception {
    String aliases =
        "a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
            + IntStream.range(1, 12)
                .mapToObj(i -> "a%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ",").repeat(9)))
                .collect(Collectors.joining());
    assertThat(
            refusal(
                "check",
                file("big.yaml", " ".repeat(17 << 20)),
                file("deep.yaml", "[".repeat(100_000)),
                file("deep.json", "{\"a\":".repeat(100_000)),
                file("aliases.yaml", aliases),
                file("values.yaml", "[" + "1,".repeat(2_000_000) + "]")))
        .contains(
            "big.yaml: past the limit of 16777216 bytes",
            "deep.yaml:1: past the limit of 32 levels",
            "deep.json:1: past the limit of 32 levels",
            "YAML aliases",
            "values in a case file");
    assertThat(refusal("check", file("many.yaml", "details:\n" + "- {id: a}\n".repeat(50_001))))
        .contains("50000 details");
  }

  @Test
  void loadTablesPastALimitAreRefused() throws Exception {
    Path plate = file("c.yaml", Fixtures.caseOf("id: P, " + Fixtures.PLATE));
    assertThat(
            refusal(
                "check",
                plate,
                "--loads",
                file("rows.csv", "detail,load,N\n" + "P,a,1\n".repeat(2_000_001))))
        .contains("2000000 rows");
    Path bomb = temp.resolve("bomb.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(bomb))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int i = 0; i < 70; i++) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertThat(
            refusal(
                "check", plate, "--loads", bomb, "--loads", file("wide.csv", "a,".repeat(1_001))))
        .contains("bytes of text in a workbook", "1000 columns");
    assertThat(refusal("rules", "import", bomb, "--rules", Fixtures.rulesIn(temp)))
        .contains("unpacked workbook of rules");
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNoDraft() {
    Path file = file("result.csv", "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[1 << 20]);
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("result.csv: cannot be written: No space left");
    assertThat(file).hasContent("old");
    assertThat(temp.toFile().list()).containsExactly("result.csv");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "csv", "xlsx", "html", "pdf"})
  void aClosedPipeIsAnErrorAndNotAPass(String format) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int data) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    assertThat(
            Main.run(
                new Terminal(closed, new PrintStream(err, true, UTF_8), false),
                "check",
                Fixtures.SLAB,
                "examples/sbkl-wall.yaml",
                "--explain",
                "--format",
                format))
        .isEqualTo(2);
    assertThat(err.toString(UTF_8)).endsWith("stdout: cannot be written: Broken pipe\n");
  }

  @Test
  void twoProcessesShareACacheAndADamagedOneIsRebuilt() throws Exception {
    Path cache = temp.resolve("cache");
    List<Process> both =
        List.of(start(cache, "check", Fixtures.SLAB), start(cache, "check", Fixtures.SLAB));
    for (Process process : both) {
      assertThat(process.waitFor()).isZero();
    }
    java.io.File[] kept = cache.toFile().listFiles((folder, name) -> name.endsWith(".packages"));
    assertThat(kept).hasSize(1);
    Path compiled = kept[0].toPath();
    byte[] damaged = Files.readAllBytes(compiled);
    damaged[damaged.length / 2] ^= 1;
    Files.write(compiled, damaged);
    assertThat(
            Fixtures.check(
                    new Checker(Bundled.rules(), Runner.cachedIn(cache)),
                    Fixtures.read(Path.of(Fixtures.SLAB)))
                .details()
                .get(0)
                .utilisation())
        .isCloseTo(0.993, within(0.001));
    assertThat(Files.readAllBytes(compiled)).isNotEqualTo(damaged);
  }
}
