package fi.pykala.separate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Fixtures;
import fi.pykala.RandomDetails;
import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.base.files.Source;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.Trees;
import fi.pykala.result.DetailResult;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the rule tests' figures, and the rules on random details, to the separate calculations. */
@Tag("slow")
class SeparateTest {
  private static Outcome separately(Node detail) {
    Given given = new Given(detail);
    return given.is("kind", "stud-plate") ? StudLoad.of(given) : WholeBeam.of(given);
  }

  private static void agree(String name, double actual, double separate) {
    assertThat(actual).as(name).isCloseTo(separate, within(1e-4 + 1e-3 * Math.abs(separate)));
  }

  @TestFactory
  Stream<DynamicTest> theRuleTestsExpectWhatIsCalculatedSeparately() {
    return RuleTest.of(Fixtures.SHIPPED.book(), Fixtures.SHIPPED.book().guides()).stream()
        .filter(test -> test.file().matches(".*/(stud-|whole-beams|false-passes).*"))
        .filter(test -> test.node().get("kind").text().matches("stud-plate|kerto-beam"))
        .filter(test -> test.node().at("expect.utilisation").text().matches("[\\d.]+"))
        .map(test -> DynamicTest.dynamicTest(test.name(), () -> expectsTheSame(test)));
  }

  private static void expectsTheSame(RuleTest test) {
    Outcome outcome = separately(test.node());
    Node expect = test.node().get("expect");
    agree(test.name(), expect.get("utilisation").number(), outcome.utilisation());
    if (!outcome.verdict().isEmpty()) {
      assertThat(expect.get("verdict").text()).as(test.name()).isEqualTo(outcome.verdict());
    }
    expect
        .get("values")
        .entries()
        .forEach(
            (symbol, value) -> {
              if (outcome.values().containsKey(symbol) && !value.text().equals("none")) {
                agree(test.name() + " " + symbol, value.number(), outcome.values().get(symbol));
              }
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"stud-plate", "kerto-beam"})
  void theRulesAgreeOnRandomDetails(String kind) {
    Random random = new Random(22);
    for (int i = 0; i < Integer.getInteger("pykala.details", 150); i++) {
      String keys =
          kind.equals("stud-plate") ? RandomDetails.studPlate(random) : RandomDetails.beam(random);
      DetailResult result = Fixtures.detail(keys);
      Outcome outcome = separately(Trees.read(Source.of("detail.yaml", "{" + keys + "}")));
      if (!Double.isNaN(outcome.utilisation())) {
        agree(keys, result.utilisation(), outcome.utilisation());
      }
      assertThat(outcome.verdict()).as(keys).isIn("", result.status().code());
    }
  }
}
