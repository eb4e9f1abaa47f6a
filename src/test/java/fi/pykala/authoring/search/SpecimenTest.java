package fi.pykala.authoring.search;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Fixtures;
import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.base.text.Place;
import fi.pykala.base.trees.Node;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Rulebook;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecimenTest {
  private static final Specimen BEAM =
      Specimen.bare("kerto-beam")
          .with("holes.0.at", 100)
          .with("holes.1.at", 200)
          .with("holes.2.at", 300)
          .with("loads.q", 4);

  @Test
  void aListClosesUpBehindAnItemThatIsDropped() {
    Node node = BEAM.without("holes.1").node("B");
    assertThat(node.get("holes").items())
        .map(hole -> hole.get("at").text())
        .containsExactly("100", "300");
    assertThat(node.at("loads.0.q").text()).isEqualTo("4");
  }

  @Test
  void aGroupIsEitherAWordOrItsKeys() {
    Specimen word = Specimen.bare("anchorage").with("links.theta", 30).with("links", "none");
    assertThat(word.values()).containsOnlyKeys("kind", "links");
    assertThat(word.with("links.alpha", 90).values()).containsOnlyKeys("kind", "links.alpha");
  }

  @Test
  void theRoundestNumberStaysWithinItsBounds() {
    assertThat(Digits.roundest(47.9996, 0.01)).isEqualTo(48);
    assertThat(Digits.roundest(1234.5, 40)).isEqualTo(1200);
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      double value = 1000 * random.nextGaussian();
      double within = Math.pow(10, -5 + 7 * random.nextDouble());
      assertThat(Math.abs(Digits.roundest(value, within) - value)).isLessThanOrEqualTo(within);
    }
  }

  @ParameterizedTest
  @CsvSource({"jkl, plate", "kerto, kerto-beam", "ec2, lap"})
  void aTraceHasTheVerdictOfAnOrdinaryCheck(String guide, String kind) {
    Rulebook book = Fixtures.SHIPPED.book();
    RuleSet rules = book.set(book.guide(guide, Place.of(guide)), kind);
    Seeds seeds = new Seeds(RuleTest.of(book, List.of(rules.guide())), List.of());
    Space space = new Space(List.of(rules), seeds.of(book, rules), new Random(1));
    Function<Specimen, Trace> tracer = Trace.under(Fixtures.SHIPPED);
    int valid = 0;
    for (int i = 0; i < 150; i++) {
      Trace trace = tracer.apply(space.varied(space.any(space.seeds()), List.of()));
      assertThat(trace.isValid() ? trace.status().code() : "error")
          .isEqualTo(Case.of(trace.specimen(), rules, Fixtures.SHIPPED).verdict());
      valid += trace.isValid() ? 1 : 0;
    }
    assertThat(valid).isGreaterThan(50);
  }
}
