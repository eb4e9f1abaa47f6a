package fi.pykala.base.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Fixtures;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.engine.Layout;
import fi.pykala.input.loads.LoadFixtures;
import fi.pykala.render.Json;
import fi.pykala.render.JsonResult;
import fi.pykala.render.View;
import fi.pykala.result.RunResult;
import fi.pykala.rulebook.Bundled;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.FormulaParser;
import fi.pykala.rulebook.lang.PlainNotation;
import fi.pykala.rulebook.lang.Typesetter;
import fi.pykala.rulebook.lang.Values;
import fi.pykala.rulebook.read.RuleFolder;
import fi.pykala.rulebook.read.TableReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;

/** Every input to the parsers that we wrote gives a value or a clear error. */
@Tag("slow")
@net.jqwik.api.Tag("slow")
class FuzzTest {
  private static final Place HERE = Place.of("fuzz");
  private static final List<String> SCRAPS =
      List.of(
          "",
          ",",
          ";",
          "\t",
          "\"",
          "\n",
          "-",
          "−",
          "1,200",
          "1e999",
          "NaN",
          "x",
          "×",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          ":",
          "#",
          "$param",
          "\\",
          "=1",
          "0",
          "9".repeat(40),
          "ä",
          "\u0000",
          "*a",
          "/",
          " ",
          "Node No.",
          "kN");

  private static void valueOrClearError(Supplier<Object> parse) {
    try {
      assertThat(parse.get()).isNotNull();
    } catch (Refusal refusal) {
      assertThat(refusal.problems())
          .isNotEmpty()
          .allSatisfy(
              problem ->
                  assertThat(List.of(problem.in(Lang.EN), problem.in(Lang.FI)))
                      .noneMatch(words -> words.contains("Exception") || words.endsWith(": null")));
    }
  }

  private static String strung(long seed, String... tokens) {
    Random random = new Random(seed);
    return random
        .ints(random.nextInt(10), 0, tokens.length)
        .mapToObj(i -> tokens[i])
        .collect(Collectors.joining());
  }

  private static String damaged(String text, long seed) {
    Random random = new Random(seed);
    StringBuilder damaged = new StringBuilder(text);
    for (int i = random.nextInt(3); i >= 0; i--) {
      int at = random.nextInt(damaged.length() + 1);
      damaged.replace(
          at,
          at + (random.nextInt(20) == 0 ? text.length() : random.nextInt(6)),
          SCRAPS.get(random.nextInt(SCRAPS.size())));
    }
    return damaged.toString();
  }

  @Property(seed = "1", tries = 3000)
  void formulas(@ForAll long seed) {
    valueOrClearError(
        () -> {
          Expr formula =
              FormulaParser.parse(
                  strung(
                      seed, "a", "b", "2", "0.5", "+", "-", "*", "/", "^", "(", ")", ",", "min(",
                      "sqrt(", "least(", "<=", " ", "٣", ".", "has("),
                  HERE);
          Values values = Values.of(Map.of("a", 2.0));
          try {
            assertThat(Double.isInfinite(formula.value(values))).isFalse();
            return Typesetter.numeric(formula, values, PlainNotation.INSTANCE, Lang.FI);
          } catch (ArithmeticException notFinite) {
            return "the engine reports this with the rule's name";
          }
        });
  }

  @Property(seed = "2", tries = 3000)
  void numbers(@ForAll long seed) {
    valueOrClearError(
        () ->
            assertThat(
                    new Decimals(seed % 2 == 0)
                        .read(
                            strung(
                                seed, "1", "20", "000", ",", ".", " ", "-", "−", "+", "e", "e400",
                                "\u00a0", "'", "x", "٣"),
                            HERE))
                .isFinite());
  }

  @Property(seed = "3", tries = 1000)
  void aNumberReadsTheSameHoweverItIsSpelt(@ForAll int hundredths) {
    String plain = BigDecimal.valueOf(hundredths, 2).toPlainString();
    String finnish = String.format(Locale.forLanguageTag("fi"), "%,.2f", hundredths / 100.0);
    assertThat(List.of(plain, finnish, String.format(Locale.US, "%,.2f", hundredths / 100.0)))
        .allSatisfy(
            text ->
                assertThat(new Decimals(false).read(text, HERE))
                    .isEqualTo(Double.parseDouble(plain)));
  }

  @Property(seed = "4", tries = 1000)
  void plateNames(@ForAll long seed) {
    String name =
        (seed % 3 == 0 ? "" : seed % 3 == 1 ? "jkl" : "SBKL ")
            + strung(seed, "200", "300", "165", "x", " × ", " ", "0", "R", "-", "99999999999");
    valueOrClearError(
        () ->
            Fixtures.detail(
                Fixtures.PLATE.replace("JKL 300x200", '"' + name + '"') + ", loads: [{id: a}]"));
  }

  @Property(seed = "5", tries = 1500)
  void decisionTables(@ForAll long seed) {
    String path =
        seed % 2 == 0 ? Fixtures.THICKNESS : "decision-tables/b4/table-04-bend-radii.drl.csv";
    valueOrClearError(
        () ->
            TableReader.read(Source.of(path, damaged(Fixtures.read(Path.of(path)), seed)), true)
                .content());
  }

  @Property(seed = "6", tries = 2000)
  void loadTables(@ForAll long seed) {
    String table = LoadFixtures.ALL.get(Math.floorMod(seed, LoadFixtures.ALL.size()));
    valueOrClearError(
        () ->
            Fixtures.check(
                Fixtures.SHIPPED,
                LoadFixtures.supported("-Z", "X"),
                Source.of("CO1.csv", damaged(table, seed))));
  }

  @Property(seed = "7", tries = 1500)
  void caseFiles(@ForAll long seed) {
    List<Source> examples = Bundled.examples();
    String text = damaged(examples.get(Math.floorMod(seed, examples.size())).text(), seed);
    valueOrClearError(
        () -> {
          RunResult run = Fixtures.check(Fixtures.SHIPPED, text);
          return Json.text(JsonResult.of(run, View.of(run, Lang.EN, true)), Lang.EN);
        });
  }

  @Property(seed = "8", tries = 400)
  void ruleFiles(@ForAll long seed) {
    String path =
        List.of(
                Fixtures.THICKNESS_RULES,
                "rules/jkl/4.7-edge-distances.drl",
                "rules/jkl/guide.yaml",
                "rules/plates/plate.kind.yaml")
            .get(Math.floorMod(seed, 4));
    RuleFolder folder =
        Fixtures.SHIPPED
            .book()
            .folder()
            .with(Map.of(path, damaged(Fixtures.read(Path.of(path)), seed).getBytes(UTF_8)));
    valueOrClearError(
        () -> {
          Rulebook book = new Rulebook(folder);
          return book.sets(book.guide("jkl", HERE)).stream().map(Layout::new).toList();
        });
  }
}
