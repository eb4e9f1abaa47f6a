package fi.pykala.design;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Fixtures;
import fi.pykala.base.files.Source;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Problems;
import fi.pykala.base.trees.Node;
import fi.pykala.bench.Building;
import fi.pykala.input.DetailCase;
import fi.pykala.input.DetailReader;
import fi.pykala.result.DetailResult;
import fi.pykala.rulebook.model.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A variant that takes some results from others comes out as it does when every rule fires. */
class VariantsTest {
  private static final Runner ENGINE = Fixtures.SHIPPED.runner();
  private static final List<String> GROUPS = List.of("tension_bars", "shear_bars");
  private static final int OPTIONS = 7;

  @ParameterizedTest
  @ValueSource(strings = {"JKL", "SBKL"})
  void sharedResultsAreThoseOfAWholeCheck(String family) {
    Random random = new Random(18);
    Set<String> seen = new HashSet<>();
    for (DetailResult given :
        Fixtures.check(Fixtures.SHIPPED, Building.details(family, 12), loads(12, random))
            .details()) {
      List<DetailCase> details = new ArrayList<>();
      List<Variants.Variant> variants = new ArrayList<>();
      List<Integer> ways = new ArrayList<>();
      while (ways.size() < OPTIONS * OPTIONS) {
        ways.add(ways.size());
      }
      Collections.shuffle(ways, random);
      for (int way : ways) {
        details.add(reinforced(given.detail(), way / OPTIONS, way % OPTIONS));
        variants.add(
            new Variants.Variant(
                details.get(details.size() - 1), new int[] {way / OPTIONS, way % OPTIONS}));
      }
      Variants screen =
          ENGINE
              .varying(
                  given.detail().rules(),
                  GROUPS.stream()
                      .<Predicate<Field>>map(
                          group -> field -> (field.path() + ".").startsWith(group + "."))
                      .toList(),
                  new int[] {OPTIONS, OPTIONS})
              .start();
      for (int from = 0; from < ways.size(); from += OPTIONS) {
        List<Optional<Variants.Screened>> screened =
            screen.check(variants.subList(from, from + OPTIONS));
        for (int i = 0; i < OPTIONS; i++) {
          List<String> whole = outcomes(ENGINE.checkPossible(List.of(details.get(from + i))));
          assertThat(outcomes(screened.get(i).map(Variants.Screened::result).stream().toList()))
              .isEqualTo(whole);
          whole.forEach(outcome -> seen.add(outcome.split(" ")[0]));
        }
      }
    }
    assertThat(seen).contains("PASS", "FAIL");
  }

  private static Source loads(int details, Random random) {
    StringBuilder table = new StringBuilder("detail,load,N,V_L,V_B,M_L,T\n");
    for (int row = 0; row < 4 * details; row++) {
      table.append("D" + row / 4 + ",C" + row);
      for (int most : new int[] {200, 80, 80, 10, 4}) {
        table.append(',').append(random.nextInt(most));
      }
      table.append('\n');
    }
    return Source.of("l.csv", table.toString());
  }

  private static List<String> outcomes(List<DetailResult> results) {
    return results.stream()
        .flatMap(result -> result.loads().stream())
        .map(load -> load.status() + " " + load.utilisation() + " " + load.check())
        .toList();
  }

  private static DetailCase reinforced(DetailCase detail, int links, int bars) {
    Node node = detail.node().with("shear_bars", null);
    if (links > 0) {
      node =
          node.withText("tension_bars.count", "" + 2 * links)
              .withText("tension_bars.diameter", links % 2 == 0 ? "12" : "8")
              .withText("tension_bars.bond", "poor");
    }
    if (bars > 0) {
      node =
          node.withText("shear_bars.count", "" + bars)
              .withText("shear_bars.diameter", "10")
              .withText("shear_bars.bond", "good")
              .withText("shear_bars.along", List.of("L", "B", "both").get(bars % 3));
    }
    return new DetailReader(Fixtures.SHIPPED.book())
        .read(node, new Decimals(true), new Problems())
        .orElseThrow()
        .under(detail.loads());
  }
}
