package fi.pykala;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.rulebook.Guide;
import fi.pykala.text.Lang;
import fi.pykala.text.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the docs show is run, and what they repeat from the rule folder is kept the same. */
class DocsTest {
  private static String page(String name) {
    return Fixtures.read(Path.of("docs", name + ".md"));
  }

  @Test
  void theReadmesOutputIsReal() {
    assertThat(Cli.run("check", Fixtures.SLAB, "--explain").out())
        .contains(Fixtures.read(Path.of("README.md")).split("```")[3].lines().toList());
  }

  @ParameterizedTest
  @CsvSource({
    "jkl,jkl",
    "plates,jkl",
    "sbkl,sbkl",
    "en1992-4,sbkl",
    "ec2,anchorage",
    "b4,anchorage",
    "bars,anchorage",
    "kerto,kerto"
  })
  void aGuidesPageHasItsReadingsAndErrata(String id, String name) {
    Guide guide = Fixtures.SHIPPED.book().guide(id, Place.of(""));
    assertThat(page(name).replaceAll("\\s+", " "))
        .contains(
            Stream.of("readings", "errata", "not_checked")
                .flatMap(section -> guide.remarks(section).values().stream())
                .map(remark -> remark.text().in(Lang.EN))
                .toList());
  }

  @Test
  void aGuideIsAddedWithNoJava(@TempDir Path temp) throws IOException {
    Path rules = Fixtures.rulesIn(temp);
    for (MatchResult file :
        Pattern.compile("(?s)`([\\w/.-]+)`:\n\n```\\w+\n(.*?)```")
            .matcher(page("adding-a-guide"))
            .results()
            .toList()) {
      Files.createDirectories(rules.resolve(file.group(1)).getParent());
      Fixtures.write(rules.resolve(file.group(1)), file.group(2));
    }
    assertThat(Cli.run("rules", "lint", "--rules", rules).out()).isEqualTo("Findings: 0.\n");
    assertThat(Cli.run("rules", "test", "bolts", "--rules", rules).out())
        .contains("2 passed, 0 failed");
    assertThat(Cli.run("rules", "mutate", "bolts", "--rules", rules).out())
        .contains("0.6 to 0.66 is not noticed");
    assertThat(
            Cli.run(
                    "check",
                    rules.resolve("rules/bolts/tests/limits.yaml"),
                    "--rules",
                    rules,
                    "--format",
                    "html")
                .out())
        .contains("use thicker plates");
  }

  @Test
  void theJavaProgramCompiles(@TempDir Path temp) {
    Path source =
        Fixtures.write(
            temp.resolve("CheckPlate.java"), page("java-api").split("```java|```\n\nIt")[1]);
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", "target/classes", source.toString()))
        .isZero();
  }
}
