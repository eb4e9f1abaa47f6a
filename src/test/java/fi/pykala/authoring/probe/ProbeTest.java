package fi.pykala.authoring.probe;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.authoring.search.Effort;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Place;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Checker;
import fi.pykala.rulebook.RuleSet;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class ProbeTest {
  @TempDir Path temp;

  private static List<Breach> probe(Checker checker, String guide, String kind, Effort effort) {
    RuleSet rules = checker.book().set(checker.book().guide(guide, Place.of(guide)), kind);
    return new Probe(checker, List.of(rules)).run(effort, done -> {}).get(0).breaches();
  }

  @Test
  void theShippedRulesKeepTheirLaws() {
    Probe probe = Probe.of(Fixtures.SHIPPED, Fixtures.SHIPPED.book().guides());
    assertThat(probe.lawless()).isEmpty();
    ProbeOutput found = new ProbeOutput(probe.run(new Effort(1, 2000), done -> {}), 1, Lang.EN);
    assertThat(found.breaches()).flatMap(Breach::lines).map(line -> line.in(Lang.EN)).isEmpty();
    assertThat(found.parts()).allMatch(part -> part.fired() > 0.8 * part.rules());
  }

  // Each of the first five puts back a fault of release 0.2.0.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "en1992-4/7.2.1.4-subgroups.drl|\"N_sub / N_Rd_sub\"|\"0 * N_sub / N_Rd_sub\"|stud-plate|one-more-load|8000|4",
        "en1992-4/7.2.2.4-subgroups.drl|\"V_T / V_Rd_one\"|\"V_T / V_Rd_one / min(100, 1 + 10^12 * V)\"|stud-plate|cliff|1|2",
        "en1992-4/7.2.2.5-stud-rows.drl|Row(c != null)|Row(c <= c_far)|stud-plate|cliff|10000|1",
        "en1992-4/7.2.1.4-pulled-studs.drl|`k_t_min == null || k_t_min >= s_cr_0`|k_t_min == null|stud-plate|nearer-neighbour|10000|1",
        "kerto/span-notch.drl|\"-abs(V) * h / 1000\"|\"abs(V) * h\"|kerto-notch|at-a-support|1000|2",
        "kerto/beam.drl|L - x_end - x_full_B|L - x_start - x_full_B|kerto-beam|mirror|2000|2",
        "kerto/hole-tension.drl|max(abs(M), M_edge_given)|max(abs(M), 2 * M_edge_given)|kerto-beam|hole-alone|2000|2",
        "kerto/hole-limits.drl|e_hole > e_centred|e_hole > 5|kerto-hole|rule-error|2000|2",
        "kerto/hole-limits.drl|L_A >= 0.5 * h|L_V >= 0.5 * h|kerto-hole|unused|0|2",
        "jkl/4.5-member-thickness.drl|(h_c / h_min)^(2/3)|0.9 * (h_c / h_min)^(2/3)|plate|cliff|2000|2"
      })
  void aFaultBreaksItsLaw(
      String path, String old, String now, String kind, String law, int effort, long seed) {
    Checker faulty = Fixtures.edited("rules/" + path, old, now);
    assertThat(probe(faulty, path.split("/", -1)[0], kind, new Effort(seed, effort)))
        .map(Breach::law)
        .contains(law);
  }

  @Test
  void aStepIsABreachUnlessTheGuideDeclaresIt() {
    Path rules = Fixtures.rulesIn(temp);
    Fixtures.edit(
        rules.resolve("rules/jkl/guide.yaml"), "at: [interaction, F_others]", "at: [k_h]");
    Fixtures.edit(rules.resolve("rules/en1992-4/guide.yaml"), "at: [interaction, ", "at: [");
    Path file = temp.resolve("found.yaml");
    Cli run = Cli.run("rules", "probe", "jkl", "--rules", rules, "--effort", 1, "--output", file);
    assertThat(run.status()).isOne();
    assertThat(run.out()).contains("B1. JKL plate, law cliff, at ", "a hair's change in ");
    Node details = Cli.run("check", file, "--format", "json").json().get("details");
    assertThat(details.at("0.id").text()).isEqualTo("B1a");
    assertThat(details.at("1.utilisation").number())
        .isLessThan(0.99 * details.at("0.utilisation").number());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rules/plates/plate.kind.yaml|less: [thickness]|less: [thicknes]|thickness",
        "rules/jkl/guide.yaml|breaks: [cliff]|breaks: [clif]|cliff",
        "rules/kerto/kerto-notch.kind.yaml|M >= 0|M_x_d >= 0|M_x"
      })
  void aLawThatNamesNothingIsRefused(String path, String old, String now, String nearest) {
    Path rules = Fixtures.rulesIn(temp);
    Fixtures.edit(rules.resolve(path), old, now);
    assertThat(Cli.run("rules", "probe", "kerto", "--rules", rules, "--effort", 50).refusal())
        .contains(path.substring(path.lastIndexOf('/') + 1) + ":", nearest);
  }
}
