package fi.pykala.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.pykala.Fixtures;
import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.design.Checker;
import fi.pykala.design.Runner;
import fi.pykala.engine.Scope;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.read.RuleFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailClosedTest {
  private static final String SLAB = Fixtures.read(Path.of(Fixtures.SLAB));

  @Test
  @Tag("slow")
  void removingAnyOneRuleNeverTurnsAFailureIntoAPass() {
    Rulebook book = Fixtures.SHIPPED.book();
    Map<Place, List<RuleTest>> failingByRule = new HashMap<>();
    for (RuleTest test : RuleTest.of(book, book.guides())) {
      RuleTest.Run trial = test.run(Fixtures.SHIPPED);
      if (trial.result() != null && !trial.result().status().isAcceptable()) {
        trial.fired(Fixtures.SHIPPED).stream()
            .map(Rule::place)
            .distinct()
            .forEach(
                place ->
                    failingByRule.computeIfAbsent(place, unused -> new ArrayList<>()).add(test));
      }
    }
    // A rule that does not fire on a case cannot change it by being gone.
    List<Rule> rules =
        book.guides().stream()
            .flatMap(guide -> book.rules(guide).stream())
            .filter(rule -> failingByRule.containsKey(rule.place()))
            .collect(Collectors.toMap(Rule::place, rule -> rule, (one, same) -> one))
            .values()
            .stream()
            .toList();
    assertThat(rules).hasSizeGreaterThan(200);
    // Each removal compiles the rules again, so only CI takes the time for them all.
    int stride = Boolean.getBoolean("pykala.everyRule") ? 1 : 8;
    assertThat(
            IntStream.range(0, rules.size())
                .parallel()
                .filter(i -> i % stride == 0)
                .mapToObj(rules::get)
                .flatMap(rule -> passesWithout(rule, failingByRule.get(rule.place())))
                .toList())
        .isEmpty();
  }

  private static Stream<String> passesWithout(Rule rule, List<RuleTest> failing) {
    RuleFolder folder = Fixtures.SHIPPED.book().folder();
    List<String> lines =
        new ArrayList<>(folder.files().get(rule.place().file()).text().lines().toList());
    lines
        .subList(
            rule.place().line() - 1, rule.place().line() - 1 + (int) rule.source().lines().count())
        .clear();
    Checker without =
        new Checker(
            folder.with(Map.of(rule.place().file(), String.join("\n", lines).getBytes(UTF_8))),
            Runner.uncached());
    return failing.stream()
        .map(test -> test.run(without))
        .filter(trial -> trial.result() != null && trial.result().status().isAcceptable())
        .map(trial -> trial.test().name() + " passes without " + rule.name());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        " @otherwise|``|k_h is derived twice, by \"JKL 4.5: a thi",
        "(h_c / h_min)^(2/3)|h_c / (h_min - 570)|4.5-member-thickness.drl:26: detail \"P1\": rule \"JKL 4.5: a thin member reduces every resistance\" gives k_h a value that is not finite",
        "c_b <= 20|c_b < 0|the check \"thickness\" is owed but did not run",
        "$plate.derive(\"k_h\", \"(h_c / h_min)^(2/3)\");|$plate.derive(\"k_h\", \"1\"); $plate.require(\"thickness\", \"h_c >= 0\");|the check \"thickness\" is made twice",
        "h_c >= h_c_min\"|h_c >= c_edge_L2\"|a value in it does not apply",
        "c_b > 20|c_edge_L2 != 20|negates or counts c_edge_L2, which may be missing",
        "h_c < h_min|h_c - 2 * 10 + 5 < h_min|a condition of rule \"JKL 4.5: a thin member reduces every resistance\" calculates",
        "h_c < h_min|h_c < h_min, loading == \"statik\"|rule \"JKL 4.5: a thin member reduces every resistance\" compares loading with \"statik\"",
        "h_c < h_min|h_c == \"thin\"|rule \"JKL 4.5: a thin member reduces every resistance\" takes a word for a number",
        "h_c < h_min|loading < 3|takes a word for a number",
        "\"k_h\", \"(h_c|\"k_x\", \"(h_c|is marked @otherwise, but no other rule settles",
        "Plate(h_c < h_min)|Beam(h_c < h_min)|matches Beam, which this kind of detail does not have",
        "(h_c / h_min)^(2/3)|N_Rd / 100|depends on its own result",
        "(h_c / h_min)^(2/3)|h_c / h_mim|drl:26: rule \"JKL 4.5: a thin member reduces every resistance\" reads h_mim, which nothing derives",
        "(h_c / h_min)^(2/3)|(h_c / h_min|drl:26: the formula",
        "$plate.derive(\"k_h\", \"1\");|update($plate);|drl:34: in rule \"JKL 4.5: a thick member reduces nothing\"",
        "h_c < h_min|h_c <<> 3|drl:24: ",
        "h_c < h_min|thickness < 3|drl:24: rule \"JKL 4.5: a thin member reduces every resistance\" reads thickness",
        "@clause(\"4.5\") @reading|@clause(\"4.55\") @reading|cites clause \"4.55\"",
        "\"thickness\", \"h_c >= h_c_min\"|\"depth\", \"h_c >= h_c_min\"|does not list under owes"
      })
  void aRuleThatGoesWrongIsAnErrorThatNamesIt(String old, String now, String message) {
    assertThatThrownBy(
            () -> Fixtures.check(Fixtures.edited(Fixtures.THICKNESS_RULES, old, now), SLAB))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @Test
  void aNegativeActionIsAnErrorThatNamesItsRule() {
    assertThatThrownBy(
            () ->
                Fixtures.check(
                    Fixtures.edited("rules/plates/actions.drl", "abs(V_L)", "V_L"),
                    Fixtures.caseOf("id: D, " + Fixtures.PLATE + ", loads: [{id: a, V_L: -900}]")))
        .hasMessageContaining(
            "rule \"JKL 4.2: each action is checked alone\" checks \"shear-L\" with the negative action");
  }

  @Test
  void aMissingTableRowIsAnError() {
    assertThatThrownBy(
            () ->
                Fixtures.check(Fixtures.edited(Fixtures.THICKNESS, "300x300,570,305\n", ""), SLAB))
        .hasMessageContaining("table-06-thickness.drl.csv")
        .hasMessageContaining("no row for size = 300x300");
  }

  @Test
  void firingsAreLimited() {
    Scope scope = Fixtures.detail(Fixtures.PLATE + ", loads: [{id: a}]").calculation().scope();
    Rule rule = scope.fired().get(0);
    assertThatThrownBy(() -> IntStream.range(0, 5_000).forEach(i -> scope.begin(rule)))
        .hasMessageContaining("5000 rule firings");
  }

  @Test
  void unreadInputsAndUsedDefaultsAreListed() {
    DetailResult result =
        Fixtures.detail(Fixtures.PLATE + ", splitting_area: 100, loads: [{id: a, N: 1}]");
    Calculation detail = result.calculation();
    assertThat(detail.warnings())
        .map(note -> note.in(Lang.EN))
        .containsExactly("splitting_area = 100 mm² was given, but no rule reads it in this case");
    assertThat(detail.assumptions().get(0).in(Lang.EN))
        .contains("cover = 20 mm", "loading = static");
    assertThat(result.calculations(detail, 0).get(0).assumptions().get(0).in(Lang.EN))
        .contains("V_L = 0 kN", "T = 0 kNm")
        .doesNotContain("N =");
  }
}
