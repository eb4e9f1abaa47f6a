package fi.pykala.engine.drools;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Catalogue;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Place;
import fi.pykala.design.Checker;
import fi.pykala.design.Runner;
import fi.pykala.engine.Fact;
import fi.pykala.engine.Layout;
import fi.pykala.result.DetailResult;
import fi.pykala.rulebook.FirmTables;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Rule;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.kie.api.builder.ReleaseId;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.runtime.KieContainer;
import org.kie.api.runtime.KieSession;

/** The rules need nothing of ours but the declarations of their facts. */
@Tag("slow")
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
          // A firm's plain tables reach Drools as the rules that "rules compile" writes.
          if (path.matches(".*\\.drl(\\.csv)?") && !FirmTables.isAt(path)) {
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
  void theGeneratedRulesGiveTheSameResultsOnStockDrools(@TempDir Path temp) {
    assertThat(Cli.run("rules", "compile", temp).status()).isZero();
    Checker stock =
        new Checker(
            Fixtures.SHIPPED.book().folder(),
            new Runner(null, layout -> new Stock(layout.rules(), temp)));
    List<RuleTest> tests = RuleTest.of(stock.book(), stock.book().guides());
    assertThat(tests).hasSizeGreaterThan(1_000);
    for (RuleTest test : tests) {
      RuleTest.Run run = test.run(stock);
      assertThat(run.misses()).as(test.name()).isEmpty();
      assertThat(outcome(run)).as(test.name()).isEqualTo(outcome(test.run(Fixtures.SHIPPED)));
    }
  }

  /** The verdicts, every value, and the rules that fired. */
  private static List<Object> outcome(RuleTest.Run run) {
    DetailResult result = run.result();
    if (result == null) {
      return List.of(run.refusal().stream().map(problem -> problem.in(Lang.EN)).sorted().toList());
    }
    List<Object> outcome = new ArrayList<>(List.of(result.status(), result.utilisation()));
    outcome.add(result.calculation().values());
    result.everyCalculation(result.calculation()).forEach(load -> outcome.add(load.values()));
    outcome.add(result.fired().stream().map(Rule::name).sorted().toList());
    return outcome;
  }

  /**
   * What "rules compile" wrote, built by a KieBuilder. MVEL runs the consequences, and a listener
   * tells the trace which rule fires.
   */
  private static final class Stock implements RuleBase {
    private final KieContainer container;
    private final Map<String, Matches> matches;

    Stock(RuleSet rules, Path compiled) {
      matches = Matches.of(rules);
      KieServices kie = KieServices.get();
      String name = rules.guide().id() + "-" + rules.kind().id();
      ReleaseId id = kie.newReleaseId("fi.pykala", name, "1");
      KieFileSystem project = kie.newKieFileSystem().generateAndWritePomXML(id);
      for (File type : compiled.resolve("declarations/pykala").toFile().listFiles()) {
        project.write("src/main/java/pykala/" + type.getName(), Fixtures.read(type.toPath()));
      }
      for (File file : compiled.resolve(name).toFile().listFiles()) {
        project.write("src/main/resources/pykala/" + file.getName(), Fixtures.read(file.toPath()));
      }
      assertThat(
              kie.newKieBuilder(project).buildAll().getResults().getMessages(Message.Level.ERROR))
          .isEmpty();
      container = kie.newKieContainer(id);
    }

    @Override
    public Class<? extends Fact> typeOf(String type) {
      try {
        return container.getClassLoader().loadClass("pykala." + type).asSubclass(Fact.class);
      } catch (ClassNotFoundException e) {
        throw new AssertionError(e);
      }
    }

    @Override
    public KieSession open() {
      KieSession session = container.getKieBase().newKieSession();
      session.addEventListener(
          new DefaultAgendaEventListener() {
            @Override
            public void beforeMatchFired(BeforeMatchFiredEvent event) {
              matches.get(event.getMatch().getRule().getName()).begin(event.getMatch());
            }
          });
      return session;
    }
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
