package fi.pykala.rules;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Fixtures;
import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.YamlWriter;
import fi.pykala.engine.Status;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * No optional input, however absurd, makes a hopeless detail pass without saying what it trusts.
 */
class FlatteringInputsTest {
  private static final String BAR = "bars: {count: 2, diameter: 16, steel: A500HW}, length: 120, ";
  private static final String EC2 = "code: EC2, concrete: C25/30, " + BAR;
  private static final String B4 = "code: B4, concrete: K30-2, " + BAR;
  private static final String BARS =
      "tension_bars: {count: 2, diameter: 8, bond: poor}, shear_bars: {count: 2, diameter: 8, bond: poor, along: L}, edges: {L1: 160}, neighbours: {B1: 900}, ";
  private static final String JKL = Fixtures.PLATE + ", " + BARS;
  private static final String SBKL =
      "kind: plate, plate: SBKL 200x300x165, concrete: C25/30, thickness: 400, attachment: {L: 100, B: 100}, graph: {N_Rd: 20, M_RdL: 2}, "
          + BARS;
  private static final String KERTO =
      "product: Kerto-S, b: 45, h: 300, service_class: 1, length: 4000, ";
  private static final String SHEAR =
      "links: {theta: 30}, loads: [{id: a, V: 100, M: 20, z: 400, M_max: 60}]";
  private static final List<String> HOPELESS =
      List.of(
          JKL + "loads: [{id: a, N: 900}]",
          JKL + "loads: [{id: a, V_L: 900}]",
          JKL + "loads: [{id: a, M_B: 120}]",
          JKL + "loads: [{id: a, T: 150}]",
          SBKL + "loads: [{id: a, N: 400}]",
          SBKL + "loads: [{id: a, V_L: 400}]",
          SBKL + "loads: [{id: a, M_L: 90}]",
          "kind: concrete-breakout, concrete: C25/30, thickness: 300, diameter: 16, h_ef: 100, spacing: {L: 100, B: 150}, eccentricity: {L: 10}, edges: {L1: 120}, loads: [{id: a, N: 400}]",
          Fixtures.STUDS
              + ", edges: {L1: 150}, tension_bars: {count: 4, diameter: 8, bond: poor}, loads: [{id: a, N: 200}]",
          Fixtures.STUDS
              + ", edges: {L2: 80}, shear_bars: {count: 1, diameter: 8, along: L}, loads: [{id: a, V_L: 400}]",
          "kind: kerto-beam, product: Kerto-S, b: 45, h: 300, service_class: 1, span: 4000, support_length: 100, holes: [{at: 1000, shape: round, d: 100}], loads: [{id: a, duration: medium, q: 15}]",
          "kind: kerto-beam, product: Kerto-S, b: 45, h: 300, service_class: 1, spans: [4000, 3000], support_length: 100, restraint: {top: 900}, loads: [{id: a, duration: medium, q: 25}]",
          "kind: anchorage, " + EC2 + "bond: poor, c_d: 20, shape: hook, " + SHEAR,
          "kind: anchorage, "
              + EC2
              + "pour: {depth: 500, level: 400}, cover: {c: 20, c1: 20, a: 40}, transverse_bars: {area: 50, position: inside}, welded_bars: {diameter: 16, F_wd: 10, length: 100, cover: 30}",
          "kind: anchorage, "
              + B4
              + "bond: poor, shape: loop, welded_bars: {diameter: 12, F_wd: 5, length: 100, sigma_cc: 20}",
          "kind: anchorage, "
              + B4
              + "bond: poor, shape: hook, "
              + SHEAR.replace("theta: 30", "alpha: 90"),
          "kind: lap, " + EC2 + "bond: poor, c_d: 20, shape: hook, lapped_percent: 100",
          "kind: lap, " + B4 + "bond: poor, shape: hook, lapped_percent: 100, clear_spacing: 40",
          "kind: local-compression, code: EC2, concrete: C25/30, depth: 300, loaded: {b: 100, d: 50}, distribution: {b: 300, d: 300}, loads: [{id: a, F: 900}]",
          "kind: link-anchorage, code: EC2, diameter: 10, shape: bend, tail: 20",
          "kind: kerto-hole, "
              + KERTO
              + "hole: {shape: round, d: 150, L_V: 600, L_A: 500}, loads: [{id: a, duration: medium, V: 3, M: 20}]",
          "kind: kerto-hole, "
              + KERTO
              + "hole: {shape: rectangular, a: 200, h_d: 80, radius: 15, L_V: 600, L_A: 500}, loads: [{id: a, duration: medium, V: 20}]",
          "kind: kerto-notch, "
              + KERTO
              + "notch: {side: support, depth: 140, x: 200}, loads: [{id: a, duration: medium, V: 30}]",
          "kind: kerto-notch, "
              + KERTO
              + "notch: {side: opposite, depth: 140, x: 200}, loads: [{id: a, duration: medium, V: -30}]",
          "kind: kerto-notch, "
              + KERTO
              + "notch: {side: top, depth: 140}, loads: [{id: a, duration: medium, M: 30}]");

  // What the detail is asked to carry, and the length that is being checked, are not in doubt.
  private static final Set<String> ASKED =
      Set.of(
          "N", "V", "V_L", "V_B", "M", "M_L", "M_B", "T", "F", "sigma_sd", "length", "tail", "q");

  static Stream<String> hopeless() {
    return HOPELESS.stream();
  }

  @Test
  void everyKindIsTried() {
    assertThat(HOPELESS.stream().map(keys -> Fixtures.detail(keys).detail().rules().kind().id()))
        .containsAll(
            Fixtures.SHIPPED.book().guides().stream()
                .flatMap(guide -> Fixtures.SHIPPED.book().sets(guide).stream())
                .map(RuleSet::kind)
                // An action has no loads, so none is hopeless.
                .filter(kind -> !kind.isMember() && !kind.id().equals("action"))
                .map(Kind::id)
                .toList());
  }

  @ParameterizedTest
  @MethodSource("hopeless")
  void noOptionalInputGivesAPlainPass(String keys) {
    DetailResult base = Fixtures.detail(keys);
    assertThat(base.status()).isEqualTo(Status.FAIL);
    Node detail = base.detail().node();
    Random random = new Random(keys.hashCode());
    List<Node> variants = new ArrayList<>();
    for (Field field : optional(base, false)) {
      absurd(field, random).forEach(value -> variants.add(detail.withText(field.path(), value)));
    }
    for (Node load : detail.get("loads").items()) {
      for (Field field : optional(base, true)) {
        absurd(field, random)
            .forEach(
                value ->
                    variants.add(
                        detail.with(
                            "loads",
                            new Node.Sequence(
                                List.of(load.withText(field.path(), value)), load.place()))));
      }
    }
    Set<String> saidAnyway = caveats(base);
    for (Node variant : variants) {
      DetailResult result =
          new RuleTest("case.yaml", variant, new Decimals(true)).run(Fixtures.SHIPPED).result();
      if (result != null && result.status() == Status.PASS) {
        assertThat(saidAnyway.containsAll(caveats(result))).as(YamlWriter.text(variant)).isFalse();
      }
    }
  }

  private static List<Field> optional(DetailResult base, boolean perLoad) {
    RuleSet rules = base.detail().rules();
    Set<String> groups =
        rules.fields(perLoad).stream()
            .filter(
                field -> field.type() == Field.Type.GROUP && !field.isRequired(rules.guide().id()))
            .map(Field::path)
            .collect(Collectors.toSet());
    return rules.fields(perLoad).stream()
        .filter(field -> field.type() != Field.Type.GROUP && field.type() != Field.Type.PART)
        .filter(field -> !field.isRequired(rules.guide().id()) || groups.contains(field.group()))
        .filter(
            field ->
                field.item() <= 0
                    && !field.path().startsWith("bars.")
                    && !ASKED.contains(field.path()))
        .toList();
  }

  private static Stream<String> absurd(Field field, Random random) {
    if (!field.isNumeric()) {
      return field.choices().stream();
    }
    return Stream.concat(
            Stream.of(0.0, 0.001, 1.0, 1e6, -1e6),
            random.doubles(12, 0, 5).mapToObj(power -> Math.rint(Math.pow(10, power))))
        .map(Numbers::exact);
  }

  private static Set<String> caveats(DetailResult result) {
    Calculation detail = result.calculation();
    return Stream.concat(Stream.of(detail), result.calculations(detail, result.telling()).stream())
        .flatMap(part -> Stream.concat(part.warnings().stream(), part.conditions().stream()))
        .map(note -> note.in(Lang.EN))
        .collect(Collectors.toSet());
  }
}
