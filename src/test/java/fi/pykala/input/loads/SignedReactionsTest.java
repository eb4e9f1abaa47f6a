package fi.pykala.input.loads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Fixtures;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Numbers;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Governing;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reactions on a studded plate, whose actions keep their signs. */
class SignedReactionsTest {
  private static final String SAP =
      "Joint,OutputCase,CaseType,StepType,F1,F2,F3,M1,M2,M3\nText,Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m\n";

  private static DetailResult checked(String more, String normal, String along, String table) {
    return Fixtures.check(
            Fixtures.SHIPPED,
            Fixtures.caseOf(
                "id: P1, "
                    + Fixtures.STUDS
                    + more
                    + ", support: {nodes: [4], normal: "
                    + normal
                    + ", along_L: "
                    + along
                    + "}"),
            Source.of("reactions.csv", table))
        .details()
        .get(0);
  }

  // The structure gives the plate the force (5, 3, -40) and the moment (2, 1, 0.5). B is the normal
  // crossed with L.
  @ParameterizedTest
  @CsvSource({
    "-Z, X, 40 5 -3 1 2 -0.5",
    "Z, X, -40 5 3 -1 2 0.5",
    "X, Y, 5 3 -40 -0.5 1 2",
    "-Y, -Z, -3 40 5 -2 -0.5 -1"
  })
  void aReactionMapsOntoTheSenses(String normal, String along, String actions) {
    Calculation load = Governing.of(checked("", normal, along, LoadFixtures.SAP2000)).values();
    assertThat(Stream.of("N", "V_L", "V_B", "M_L", "M_B", "T").map(load::value).map(Numbers::exact))
        .containsExactly(actions.split(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"L1", "L2", "B1", "B2"})
  void anEnvelopeCoversEveryMixOfItsExtremes(String side) {
    String edge = ", edges: {" + side + ": 100}";
    int[][] extremes = {{9, -4}, {3, -8}, {5, -20}, {2, -1}, {1, -3}, {1, 0}};
    IntFunction<String> row =
        mix ->
            IntStream.range(0, 6)
                    .mapToObj(i -> "," + extremes[i][(mix >> i) & 1])
                    .collect(Collectors.joining())
                + "\n";
    double envelope =
        checked(
                edge,
                "Z",
                "X",
                SAP
                    + "4,ENV,Combination,Max"
                    + row.apply(0)
                    + "4,ENV,Combination,Min"
                    + row.apply(63))
            .utilisation();
    String mixes =
        IntStream.range(0, 64)
            .mapToObj(mix -> "4,C" + mix + ",Combination," + row.apply(mix))
            .collect(Collectors.joining());
    assertThat(envelope)
        .isCloseTo(checked(edge, "Z", "X", SAP + mixes).utilisation(), within(1e-9));
  }
}
