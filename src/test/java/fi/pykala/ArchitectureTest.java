package fi.pykala;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import fi.pykala.drl.DrlFiles;
import fi.pykala.text.Catalogue;
import fi.pykala.text.Lang;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("fi.pykala");
  private static final List<String> STATIONS =
      List.of(
          "text",
          "threads",
          "files",
          "numbers",
          "trees",
          "sheets",
          "saving",
          "mechanics",
          "formula",
          "condition",
          "migration",
          "drl",
          "rulebook",
          "cases",
          "loads",
          "facts",
          "result",
          "engine",
          "checker",
          "output",
          "sizing",
          "compare",
          "ruletests",
          "lint",
          "mutation",
          "manual",
          "diff",
          "audit",
          "workbook",
          "upgrade",
          "drawing",
          "report",
          "api",
          "web",
          "cli");

  @Test
  void dataFlowsOneWay() {
    for (int i = 0; i + 1 < STATIONS.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage("fi.pykala." + STATIONS.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              STATIONS.subList(i + 1, STATIONS.size()).stream()
                  .map(name -> "fi.pykala." + name)
                  .toArray(String[]::new))
          .check(CLASSES);
    }
    assertThat(
            CLASSES.stream()
                .map(type -> type.getPackageName().replace("fi.pykala.", ""))
                .filter(name -> !name.startsWith("templates")))
        .isSubsetOf(STATIONS);
  }

  @Test
  void onlyTheEngineAndTheParserKnowDrools() {
    noClasses()
        .that()
        .resideOutsideOfPackages("fi.pykala.engine", "fi.pykala.drl")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.kie..", "org.drools..")
        .check(CLASSES);
  }

  @Test
  void thePublicApiShowsNoInternalType() {
    assertThat(
            CLASSES.stream()
                .filter(type -> type.getPackageName().equals("fi.pykala.api"))
                .flatMap(
                    type ->
                        Stream.of(type.reflect().getMethods(), type.reflect().getConstructors())
                            .flatMap(Stream::of))
                .map(java.lang.reflect.Executable::toGenericString))
        .isNotEmpty()
        .noneMatch(signature -> signature.replace("fi.pykala.api.", "").contains("fi.pykala"));
  }

  @Test
  void javaNamesNoGuide() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      assertThat(files.filter(Files::isRegularFile))
          .noneMatch(
              file ->
                  DrlFiles.withoutComments(Fixtures.read(file))
                      .matches("(?is).*\\b(jkl|sbkl|kerto|ec2|b4)\\b.*"));
    }
  }

  @Test
  void bothCataloguesHaveTheSameKeysAndArguments() {
    Function<Lang, Map<String, Set<String>>> arguments =
        lang ->
            Catalogue.startingWith("", lang).entrySet().stream()
                .collect(
                    Collectors.toMap(
                        Map.Entry::getKey,
                        entry ->
                            Pattern.compile("\\{\\d}")
                                .matcher(entry.getValue())
                                .results()
                                .map(MatchResult::group)
                                .collect(Collectors.toSet())));
    assertThat(arguments.apply(Lang.FI)).isEqualTo(arguments.apply(Lang.EN));
  }
}
