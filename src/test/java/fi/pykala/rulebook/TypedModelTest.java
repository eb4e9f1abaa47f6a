package fi.pykala.rulebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.base.files.CacheFolder;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.design.Checker;
import fi.pykala.render.Json;
import fi.pykala.rulebook.read.RuleFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/**
 * A slip in a rule folder's YAML is refused when the folder is loaded, with its line and the name
 * that was meant.
 */
class TypedModelTest {
  private static final RuleFolder SHIPPED = Bundled.rules();

  private static RuleFolder with(String path, String text) {
    return SHIPPED.with(Map.of(path, text.getBytes(UTF_8)));
  }

  private static String textOf(String path) {
    return SHIPPED.files().get(path).text();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          plates/plate.kind.yaml|drawing: plate|drawing: plaet|plate
          plates/plate.kind.yaml|chosen_by: plate|chosen_by: plaet|plate
          plates/plate.kind.yaml|  unfit:|  unfitt:|unfit
          plates/plate.kind.yaml|edges.L1: s_L|edegs.L1: s_L|edges.L1
          plates/plate.kind.yaml|drop: [graph]|drop: [grpah]|graph
          plates/plate.kind.yaml|keep: {bond|keep: {bnod|bond
          plates/plate.kind.yaml|guides: [sbkl]|guides: [sblk]|sbkl
          plates/plate.kind.yaml|per_load: true|per_load: ture|true
          plates/plate.kind.yaml|type: integer|type: integr|integer
          plates/plate.kind.yaml|choices: table|choices: tabel|table
          plates/plate.kind.yaml|opposite: Side L2|opposite: Sid L2|Side L2
          plates/plate.kind.yaml|N: F normal|N: F nromal|F normal
          plates/plate.kind.yaml|shape-link-bent:|shape-lnk-bent:|shape-link-bent
          plates/plate.kind.yaml|  lists:|  list:|lists
          bars/lap.kind.yaml|fields.link_hook|fields.link_hok|link_hook
          bars/lap.kind.yaml|like: anchorage|like: anchorge|anchorage
          kerto/kerto-beam.kind.yaml|kind: beam-hole|kind: beam-hoel|beam-hole
          kerto/kerto-beam.kind.yaml|up_to: span|up_to: spna|span
          kerto/guide.yaml|reading: wet-compression|reading: wet-compresion|wet-compression
          kerto/guide.yaml|clauses: [strengths, beam, whole]|clauses: [strength, beam, whole]|strengths
          kerto/guide.yaml|kinds: [kerto-beam]|kinds: [kerto-baem]|kerto-beam
          kerto/guide.yaml|status: informative|status: informativ|informative
          kerto/guide.yaml|why: table-1|why: tabel-1|table-1
          sbkl/guide.yaml|compression: "4.2|compresion: "4.2|compression
          sbkl/guide.yaml|ec2/bond-conditions|ec2/bond-condition|ec2/bond-conditions
          ec2/guide.yaml|eta_2 * f_ctd}|eta_2 * f_cdt}|f_ctd
          plates/messages.yaml|hidden: true|hiden: true|hidden
          plates/messages.yaml|round: up|rund: up|round
          plates/messages.yaml|use: add-links|use: add-lnks|add-links
          """)
  void aSlipIsRefusedOnItsLine(String file, String right, String wrong, String meant) {
    String text = textOf("rules/" + file);
    int at = text.indexOf(right);
    RuleFolder slipped =
        with("rules/" + file, text.substring(0, at) + wrong + text.substring(at + right.length()));
    assertThatThrownBy(() -> new Rulebook(slipped))
        .hasMessageContaining(file + ":" + text.substring(0, at + 1).lines().count() + ": ")
        .hasMessageContaining("Did you mean \"" + meant + "\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "plates/plate.kind.yaml|x: beta_V|x: beta_W",
        "plates/plate.kind.yaml|when: l_room|when: l_rom",
        "plates/plate.kind.yaml|if: has(V_Rd_t)|if: has(V_Rd_tt)",
        "plates/plate.kind.yaml|if: has(n_t)|if: has(n_tt)",
        "sbkl/guide.yaml|reports: [A_s_re]|reports: [A_s_ree]"
      })
  void anUnknownSymbolIsRefusedBeforeAnyDetailIsChecked(String file, String right, String wrong) {
    Checker checker = Fixtures.edited("rules/" + file, right, wrong);
    assertThatThrownBy(() -> checker.prepare(List.of(checker.book().guide("sbkl", Place.of("")))))
        .hasMessageContaining(file + ":")
        .hasMessageContaining("unknown symbol");
  }

  @Test
  void aMemberThatIsNoItemOfAListNeedsItsNumber() {
    Checker checker =
        Fixtures.edited(
            "rules/kerto/kerto-beam.kind.yaml", "notches.left, number: 1,", "notches.left,");
    String beam = Fixtures.read(Path.of("examples/whole-beam.yaml"));
    assertThatThrownBy(() -> Fixtures.check(checker, beam))
        .hasMessageContaining("kerto-beam.kind.yaml:")
        .hasMessageContaining("number");
  }

  @Test
  void aFolderOfAnEarlierReleaseStillOpensWithWhatItThenPassedOver() {
    String guide =
        textOf("rules/kerto/guide.yaml")
            .replace("format: 3", "format: 2")
            .replace("kinds: [kerto-beam]", "comment: ours, kinds: [kerto-baem]");
    assertThat(new Rulebook(with("rules/kerto/guide.yaml", guide)).remarksOnYaml())
        .map(remark -> remark.in(Lang.EN))
        .anyMatch(remark -> remark.contains("\"comment\""))
        .anyMatch(remark -> remark.contains("\"kerto-baem\""));
  }

  @Test
  void aCacheDoesNotHideASlip(@TempDir Path cache) {
    new Rulebook(SHIPPED, new CacheFolder(cache));
    String path = "rules/kerto/kerto-hole.kind.yaml";
    RuleFolder slipped = with(path, textOf(path).replace("drawing: hole", "drawing: hoel"));
    for (int run = 0; run < 2; run++) {
      assertThatThrownBy(() -> new Rulebook(slipped, new CacheFolder(cache)))
          .hasMessageContaining("hoel");
    }
  }

  @Test
  @Tag("slow")
  void anyValueInAnyShapeIsReadOrRefused() {
    Random random = new Random(23);
    List<String> paths =
        SHIPPED.files().keySet().stream()
            .filter(path -> path.matches("rules/[^/]+/[^/]+\\.yaml"))
            .toList();
    int refused = 0;
    for (int i = 0; i < 400; i++) {
      String path = paths.get(random.nextInt(paths.size()));
      List<MatchResult> values =
          Pattern.compile("(?<=\\w: )(\"[^\"]*\"|\\[[^]]*]|[^,{}\\n\"&]+)")
              .matcher(textOf(path))
              .results()
              .toList();
      MatchResult value = values.get(random.nextInt(values.size()));
      String other =
          List.of("", "[]", "{}", "[[x]]", "{x: y}", "-1.5", "true").get(random.nextInt(7));
      try {
        new Rulebook(
            with(
                path,
                textOf(path).substring(0, value.start())
                    + other
                    + textOf(path).substring(value.end())));
      } catch (Refusal refusal) {
        assertThat(refusal.problems()).allMatch(problem -> problem.place().line() > 0);
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(200);
  }

  @ParameterizedTest
  @CsvSource({"guide,/guide.yaml,name", "kind,.kind.yaml,title", "messages,/messages.yaml,symbols"})
  void theSchemaTakesTheShippedFilesAndNoUnknownKey(String name, String ending, String key) {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Cli.run("schema", name).out(), InputFormat.JSON);
    List<String> files =
        SHIPPED.files().keySet().stream().filter(path -> path.endsWith(ending)).toList();
    assertThat(files).isNotEmpty();
    for (String path : files) {
      assertThat(schema.validate(json(textOf(path)), InputFormat.JSON)).as(path).isEmpty();
      assertThat(schema.validate(json(textOf(path) + key + "x: 1\n"), InputFormat.JSON))
          .isNotEmpty();
    }
  }

  // As an editor reads it, with its aliases and merges.
  private static String json(String yaml) {
    return Json.text(
        new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString(yaml),
        Lang.EN);
  }
}
