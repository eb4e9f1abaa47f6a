package fi.pykala.rulebook.read;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.RandomDetails;
import fi.pykala.base.trees.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole rule folder of release 0.2.0, and the workbook that it exported. */
@Tag("slow")
class FormatTwoTest {
  private static final Path SAVED = Path.of("src/test/resources/format-2.zip");

  @TempDir Path temp;
  private Path old;

  @BeforeEach
  void unpack() throws IOException {
    old = temp.resolve("old");
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(SAVED))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (!entry.isDirectory()) {
          Files.createDirectories(old.resolve(entry.getName()).getParent());
          Files.copy(zip, old.resolve(entry.getName()));
        }
      }
    }
  }

  @Test
  void itLintsCleanAndPassesItsOwnTests() {
    assertThat(Cli.run("rules", "lint", "--rules", old).out()).isEqualTo("Findings: 0.\n");
    assertThat(Cli.run("rules", "test", "--rules", old).out()).contains("1023 passed, 0 failed");
  }

  @Test
  void itsWorkbookGoesIntoItAndIntoANewFolder() {
    for (Path folder : new Path[] {old, Fixtures.rulesIn(temp)}) {
      Cli run = Cli.run("rules", "import", "src/test/resources/format-2.xlsx", "--rules", folder);
      assertThat(run.status()).as(run.err()).isZero();
    }
  }

  @Test
  void anUpgradeKeepsTheFirmsEditAndBringsTheCorrections() throws IOException {
    Path crushed =
        Fixtures.write(
            temp.resolve("case.yaml"),
            Fixtures.caseOf("id: P, " + Fixtures.PLATE + ", loads: [{id: a, N: -9000}]"));
    Files.copy(SAVED, old.resolve("rules/origin.zip"));
    Fixtures.edit(old.resolve(Fixtures.THICKNESS), "300x200,570", "300x200,580");
    Cli before = Cli.run("check", crushed, "--rules", old);
    assertThat(before.status()).isZero();
    assertThat(before.out()).contains("bearing under the plate is not checked", "rules upgrade");
    Cli upgrade = Cli.run("rules", "upgrade", "--rules", old);
    assertThat(upgrade.status()).as(upgrade.err()).isZero();
    assertThat(Cli.run("check", crushed, "--rules", old).status()).isOne();
    assertThat(Fixtures.read(old.resolve(Fixtures.THICKNESS))).contains("300x200,580");
  }

  @Test
  void theKeysOfItsValuesAreStillThere() {
    Random random = new Random(2);
    String[] details =
        IntStream.range(0, 120)
            .mapToObj(
                i ->
                    "id: D"
                        + i
                        + ", "
                        + RandomDetails.oneOf(
                            random,
                            RandomDetails.studPlate(random),
                            RandomDetails.plate(random),
                            RandomDetails.beam(random)))
            .toArray(String[]::new);
    Path file = Fixtures.write(temp.resolve("case.yaml"), Fixtures.caseOf(details));
    Node before = Cli.run("check", file, "--format", "json", "--rules", old).json();
    Node now = Cli.run("check", file, "--format", "json").json();
    for (String level : new String[] {"values", "loads.0.values"}) {
      assertThat(keys(now, level)).containsAll(keys(before, level)).hasSizeGreaterThan(200);
    }
  }

  private static Set<String> keys(Node result, String level) {
    return result.get("details").items().stream()
        .flatMap(
            detail ->
                detail.at(level).entries().keySet().stream()
                    .map(key -> detail.get("kind").text() + " " + key))
        .collect(Collectors.toSet());
  }
}
