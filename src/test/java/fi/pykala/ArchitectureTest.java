package fi.pykala;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import fi.pykala.base.text.Catalogue;
import fi.pykala.base.text.Lang;
import fi.pykala.base.trees.Node;
import fi.pykala.rulebook.read.DrlFiles;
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

  /** The top packages, each of which may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "base",
          "rulebook",
          "input",
          "engine",
          "result",
          "design",
          "render",
          "kinds",
          "authoring",
          "api",
          "app");

  @Test
  void dataFlowsOneWay() {
    for (int i = 0; i + 1 < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage("fi.pykala." + LAYERS.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              LAYERS.subList(i + 1, LAYERS.size()).stream()
                  .map(name -> "fi.pykala." + name + "..")
                  .toArray(String[]::new))
          .check(CLASSES);
    }
    assertThat(
            CLASSES.stream()
                .map(type -> type.getPackageName().split("\\.", -1)[2])
                .filter(name -> !name.equals("templates")))
        .isSubsetOf(LAYERS);
  }

  @Test
  void noPackagesDependOnEachOther() {
    slices().matching("fi.pykala.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void nothingElseKnowsAPlateABarOrABeam() {
    noClasses()
        .that()
        .resideOutsideOfPackage("fi.pykala.kinds..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("fi.pykala.kinds..")
        .check(CLASSES);
    slices().matching("fi.pykala.kinds.(*)").should().notDependOnEachOther().check(CLASSES);
  }

  @Test
  void onlyTheEngineAndTheParserKnowDrools() {
    noClasses()
        .that()
        .resideOutsideOfPackages("fi.pykala.engine.drools")
        .and()
        .doNotHaveSimpleName("DrlParsing")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.kie..", "org.drools..")
        .check(CLASSES);
  }

  @Test
  void theRulebookPassesOnNoYamlButWhatIsPartOfACaseFile() {
    assertThat(
            CLASSES.stream()
                .filter(
                    type ->
                        type.getPackageName().matches("fi.pykala.rulebook(|.model|.bind|.lang)"))
                .filter(
                    type ->
                        type.getDirectDependenciesFromSelf().stream()
                            .anyMatch(use -> use.getTargetClass().isAssignableTo(Node.class)))
                .map(JavaClass::getSimpleName))
        .containsExactlyInAnyOrder("Form", "Worked");
  }

  @Test
  void onlyTheMigrationKnowsFormatOne() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      assertThat(
              files
                  .filter(Files::isRegularFile)
                  .filter(file -> Fixtures.read(file).matches("(?is).*format.?(one|1\\b).*"))
                  .map(file -> file.getFileName().toString()))
          .containsExactlyInAnyOrder("FormatOne.java", "Migration.java");
    }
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
