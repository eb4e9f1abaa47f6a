package fi.pykala.rules;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.base.files.Source;
import fi.pykala.base.text.Problems;
import fi.pykala.bench.Building;
import fi.pykala.design.Checker;
import fi.pykala.design.Runner;
import fi.pykala.input.DetailCase;
import fi.pykala.result.LoadResult;
import fi.pykala.rulebook.Bundled;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drools compiles a condition that has been evaluated often, which must change nothing. */
@Tag("slow")
class BusyConditionsTest {
  private static final int DETAILS = 60;

  /** So few that no condition on their load cases gets busy. */
  private static final int FEW = 6;

  @TempDir Path cache;

  @ParameterizedTest
  @ValueSource(strings = {"JKL", "SBKL", "EC2"})
  void aBusyEngineDecidesAsAFreshOneDoes(String family) {
    Checker busy = new Checker(Bundled.rules(), Runner.uncached());
    List<DetailCase> details =
        busy.read(
                List.of(Source.of("c.yaml", Building.details(family, DETAILS))),
                List.of(Source.of("l.csv", Building.loads(family, DETAILS, 20))),
                new Problems())
            .project()
            .details();
    List<String> fresh = new ArrayList<>();
    for (int from = 0; from < DETAILS; from += FEW) {
      fresh.addAll(outcomes(Runner.cachedIn(cache), details.subList(from, from + FEW)));
    }
    assertThat(fresh).hasSize(1_200);
    for (int run = 0; run < 16; run++) {
      assertThat(outcomes(busy.runner(), details)).isEqualTo(fresh);
    }
  }

  private static List<String> outcomes(Runner runner, List<DetailCase> details) {
    return runner.checkPossible(details).stream()
        .flatMap(detail -> detail.loads().stream())
        .map((LoadResult load) -> load.status() + " " + load.utilisation())
        .toList();
  }
}
