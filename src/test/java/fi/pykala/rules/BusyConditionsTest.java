package fi.pykala.rules;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Fixtures;
import fi.pykala.bench.Building;
import fi.pykala.checker.Checker;
import fi.pykala.engine.Engine;
import fi.pykala.files.Source;
import fi.pykala.result.LoadResult;
import fi.pykala.rulebook.Bundled;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drools compiles a condition that has been evaluated often, which must change nothing. */
class BusyConditionsTest {
  @ParameterizedTest
  @ValueSource(strings = {"JKL", "SBKL", "EC2"})
  void aBusyEngineDecidesAsAFreshOneDoes(String family) {
    Checker checker = new Checker(Bundled.rules(), Engine.uncached());
    List<String> fresh = outcomes(checker, family);
    assertThat(fresh).hasSize(1_500);
    for (int run = 0; run < 12; run++) {
      assertThat(outcomes(checker, family)).isEqualTo(fresh);
    }
  }

  private static List<String> outcomes(Checker checker, String family) {
    return Fixtures.check(
            checker,
            Building.details(family, 75),
            Source.of("l.csv", Building.loads(family, 75, 20)))
        .details()
        .stream()
        .flatMap(detail -> detail.loads().stream())
        .map((LoadResult load) -> load.status() + " " + load.utilisation())
        .toList();
  }
}
