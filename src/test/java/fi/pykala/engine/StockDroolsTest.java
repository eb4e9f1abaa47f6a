package fi.pykala.engine;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.facts.Layout;
import fi.pykala.files.Source;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.text.Catalogue;
import fi.pykala.text.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;

/** The rules need nothing of ours but the declarations of their facts. */
class StockDroolsTest {
  private static final Map<String, Source> FILES = Fixtures.SHIPPED.book().folder().files();

  @Test
  void everyRuleFileAndTableCompilesAsItStands(@TempDir Path temp) throws IOException {
    assertThat(Cli.run("rules", "compile", temp).status()).isZero();
    KieServices kie = KieServices.get();
    KieFileSystem project = kie.newKieFileSystem();
    try (Stream<Path> types = Files.list(temp.resolve("declarations/pykala"))) {
      types.forEach(
          type -> project.write("src/main/java/pykala/" + type.getFileName(), Fixtures.read(type)));
    }
    FILES.forEach(
        (path, file) -> {
          if (path.matches(".*\\.drl(\\.csv)?")) {
            project.write("src/main/resources/pykala/" + path.replace('/', '-'), file.bytes());
          }
        });
    KieBuilder builder = kie.newKieBuilder(project).buildAll();
    assertThat(builder.getResults().getMessages(Message.Level.ERROR)).isEmpty();
    Rulebook book = Fixtures.SHIPPED.book();
    assertThat(
            kie.newKieContainer(builder.getKieModule().getReleaseId())
                .getKieBase()
                .getKiePackage("pykala")
                .getRules())
        .hasSize(
            book.guides().stream()
                .mapToInt(
                    guide ->
                        book.rules(guide).size()
                            + book.tables(guide).stream()
                                .mapToInt(table -> table.lines().size())
                                .sum())
                .sum());
    assertThat(Fixtures.read(temp.resolve("jkl-plate/rules.drl")))
        .containsPattern("\\$plate : Plate\\(stage == \\d+, h_c < h_min\\)");
  }

  @Test
  void noShippedRuleHasTheOldDialectOrALongLine() {
    assertThat(
            FILES.entrySet().stream()
                .filter(file -> file.getKey().endsWith(".drl"))
                .flatMap(file -> file.getValue().text().lines()))
        .hasSizeGreaterThan(2_000)
        .noneMatch(
            line -> line.length() > 120 || line.matches(".*(\\b(value|text|has)\\(\"|@each).*"));
  }

  @Test
  void theCacheKeyCoversTheBuildDroolsAndMvel() {
    assertThat(DroolsSource.tools())
        .startsWith(Catalogue.build())
        .containsPattern("drools-core-\\d")
        .containsPattern("mvel2-\\d");
    Rulebook book = Fixtures.SHIPPED.book();
    DroolsSource source =
        new DroolsSource(new Layout(book.set(book.guide("jkl", Place.of("")), "plate")));
    assertThat(source.key("one")).isEqualTo(source.key("one")).isNotEqualTo(source.key("another"));
  }
}
