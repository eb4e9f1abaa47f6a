package fi.pykala;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Place;
import fi.pykala.render.sketch.Drawing;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Governing;
import fi.pykala.rulebook.model.Guide;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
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
  void everyLinkLeadsSomewhere() throws IOException {
    try (Stream<Path> pages =
        Stream.concat(
            Files.list(Path.of("docs")),
            Stream.of(Path.of("README.md"), Path.of("CHANGELOG.md")))) {
      for (Path from : pages.filter(file -> file.toString().endsWith(".md")).toList()) {
        Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)")
            .matcher(Fixtures.read(from))
            .results()
            .forEach(
                link -> {
                  Path to = link.group(1).isEmpty() ? from : from.resolveSibling(link.group(1));
                  assertThat(to).as(from.toString()).exists();
                  if (link.group(2) != null) {
                    assertThat(
                            Fixtures.read(to)
                                .toLowerCase(Locale.ROOT)
                                .replace(",", "")
                                .replace(' ', '-'))
                        .as(from + " to " + to)
                        .contains("#-" + link.group(2) + "\n");
                  }
                });
      }
    }
  }

  /** With -Dpykala.redraw=true, this writes the figures anew. */
  @ParameterizedTest
  @CsvSource({
    "plate,0,0",
    "plate-section,0,1",
    "bar-section,1,1",
    "hole,2,0",
    "notch,3,0",
    "beam,4,0"
  })
  void aFigureIsWhatTheProductDraws(String name, int detail, int picture) {
    DetailResult result =
        Fixtures.check(Fixtures.SHIPPED, Fixtures.read(Path.of("docs/figures/figures.yaml")))
            .details()
            .get(detail);
    String svg =
        Drawing.of(Governing.of(result), Lang.EN)
                .get(picture)
                .svg(result.id())
                .replaceFirst("<svg ", "<svg style=\"background:#fff\" font-family=\"sans-serif\" ")
            + "\n";
    Path file = Path.of("docs/figures", name + ".svg");
    if (Boolean.getBoolean("pykala.redraw")) {
      Fixtures.write(file, svg);
    }
    assertThat(Fixtures.read(file)).isEqualTo(svg);
  }

  @ParameterizedTest
  @CsvSource({
    "jkl,jkl",
    "plates,plates",
    "sbkl,sbkl",
    "en1992-4,studs",
    "ec2,anchorage",
    "b4,anchorage",
    "bars,anchorage",
    "kerto,kerto",
    "en1990,actions",
    "en1995,beams"
  })
  void aGuidesPageHasItsReadingsAndErrata(String id, String name) {
    Guide guide = Fixtures.SHIPPED.book().guide(id, Place.of(""));
    assertThat(page(name).replaceAll("\\s+", " "))
        .contains(
            Stream.concat(
                    Stream.of(guide.readings(), guide.errata())
                        .flatMap(remarks -> remarks.values().stream())
                        .map(Guide.Remark::text),
                    guide.notChecked().values().stream().map(Guide.Unchecked::text))
                .map(words -> words.in(Lang.EN))
                .toList());
  }

  @Test
  void theReferenceOfKeysIsWhatTheRecordsSay() {
    Path file = Path.of("docs/keys.md");
    if (Boolean.getBoolean("pykala.redraw")) {
      Fixtures.write(file, KeyReference.page());
    }
    assertThat(Fixtures.read(file)).isEqualTo(KeyReference.page());
  }

  @Test
  @Tag("slow")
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
