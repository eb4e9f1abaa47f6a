package fi.pykala.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Fixtures;
import fi.pykala.authoring.mutation.Mutant;
import fi.pykala.authoring.mutation.Mutation;
import fi.pykala.authoring.ruletests.Coverage;
import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Place;
import fi.pykala.design.Checker;
import fi.pykala.result.RunResult;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.read.RuleFolder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the same files as "pykala rules test". */
class RuleTestsTest {
  @TestFactory
  Stream<DynamicTest> ruleTests() {
    return RuleTest.of(Fixtures.SHIPPED.book(), Fixtures.SHIPPED.book().guides()).stream()
        .map(
            test ->
                DynamicTest.dynamicTest(
                    test.name(),
                    () ->
                        assertThat(test.run(Fixtures.SHIPPED).misses())
                            .map(miss -> miss.in(Lang.EN))
                            .isEmpty()));
  }

  @Test
  void everyRuleAndRowIsFiredByATest() {
    Coverage coverage = new Coverage(Fixtures.SHIPPED, Fixtures.SHIPPED.book().guides());
    assertThat(
            Fixtures.SHIPPED.book().guides().stream().flatMap(guide -> coverage.of(guide).stream()))
        .isNotEmpty()
        .allSatisfy(covered -> assertThat(covered.unfired()).map(Rule::name).isEmpty())
        .noneMatch(Coverage.Covered::isLacking);
  }

  @Test
  void theExamplesOwnFactorGivesTheirPrintedResults() {
    Checker checker =
        Fixtures.edited(
            "decision-tables/jkl/table-07-edge-factors.drl.csv",
            "N,0.23,0.16,0.10",
            "N,0.23,0.16,0.14");
    Map<String, Double> printed =
        Map.of("7.1-C25", 1.06, "7.1-C40", 0.98, "7.2-plain", 1.53, "7.2-bars", 0.97);
    RunResult run =
        Fixtures.check(checker, Fixtures.read(Path.of("rules/jkl/tests/worked-examples.yaml")));
    // The manual rounds each factor to two decimals on the way.
    assertThat(run.details())
        .filteredOn(result -> printed.containsKey(result.id()))
        .hasSize(4)
        .allSatisfy(
            result ->
                assertThat(result.utilisation()).isCloseTo(printed.get(result.id()), within(0.01)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "verdict: fail|verdict: expected fail, got pass",
        "utilisation: 0.504|expected 0.504",
        "values: {N_Rd: 184}|N_Rd: expected 184",
        "values: {N_Rd: none}|expected none",
        "values: {N_rd: none}|unknown symbol",
        "warnings: [compression]|warnings",
        "unmet: [tension]|unmet",
        "error: too thin|got none",
        "tolerance: 0.1|asserts nothing",
        "verdit: pass|Did you mean"
      })
  void aWrongExpectationFails(String expect, String miss) {
    RuleTest test =
        RuleTest.in(
                List.of(
                    Source.of(
                        "t.yaml",
                        Fixtures.caseOf(
                            "id: D, "
                                + Fixtures.PLATE
                                + ", loads: [{id: a, N: 91}], expect: {"
                                + expect
                                + "}"))))
            .get(0);
    assertThat(test.run(Fixtures.SHIPPED).misses().get(0).in(Lang.EN))
        .startsWith("t.yaml:2")
        .contains(miss);
  }

  @Test
  void mutationReportsWhatNoTestNotices() {
    String path = Fixtures.THICKNESS_RULES;
    Map<String, byte[]> files = new HashMap<>();
    Fixtures.SHIPPED
        .book()
        .folder()
        .files()
        .forEach(
            (name, source) ->
                files.put(
                    name.contains("/tests/") && !name.equals("rules/jkl/tests/worked-examples.yaml")
                        ? ""
                        : name,
                    source.bytes()));
    Checker checker = new Checker(new RuleFolder("", files));
    Mutation mutation = new Mutation(checker);
    Map<String, Mutation.Fate> fates =
        Mutant.of(checker.book().folder(), checker.book().guide("jkl", Place.of(""))).stream()
            .filter(
                mutant -> mutant.path().equals(path) && mutant.line().matches(".*(2.2/3|- 22).*"))
            .collect(Collectors.toMap(Mutant::after, mutation::fateOf));
    // The worked examples have thin members, but none has more than 20 mm of cover.
    assertThat(fates).isEqualTo(Map.of("2.2", Mutation.Fate.NOTICED, "22", Mutation.Fate.SURVIVED));
  }
}
