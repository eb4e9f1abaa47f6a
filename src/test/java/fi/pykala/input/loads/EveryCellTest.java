package fi.pykala.input.loads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Fixtures;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.engine.Status;
import fi.pykala.input.CaseReader;
import fi.pykala.input.Project;
import fi.pykala.result.RunResult;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every cell of a table is used, or is accounted for. The plate has N_Rd = 182 and V_Rd = 364. */
class EveryCellTest {
  private static final String PLAIN = Fixtures.caseOf("id: P1, " + Fixtures.PLATE);

  private static RunResult run(String table) {
    return Fixtures.check(
        Fixtures.SHIPPED, PLAIN, Source.of("t.csv", table.replace('/', '\n') + "\n"));
  }

  private static RunResult run(byte[] book) {
    return Fixtures.check(Fixtures.SHIPPED, PLAIN, new Source("t.xlsx", book));
  }

  private static double utilisation(RunResult run) {
    return run.details().get(0).utilisation();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "detail;load;N;note/P1;a;1;ok/P1;b;1;\"gust/P1;c;800;ice|t.csv:3: a quote opens",
        "detail;load;N;note/P1;a;1;\"gust/P1;c;800;\"ice|t.csv:2: a quote opens",
        "detail;load;N;Vy/P1;a;1;800 kN|Valid here: N, V_L, V_B, M_L, M_B, T",
        "detail;load;N;V/P1;a;1;~800|\"V\" holds numbers",
        "detail;load;N;wind/P1;a;1;about 800 kN|\"wind\" holds numbers",
        "detail;load;N;N_Rd/P1;a;1;182|\"N_Rd\" holds numbers",
        "detail;load;N;NEd/P1;a;1;2|\"N\" is repeated",
        "detail;load;V_Ed/P1;a;1|no column is a load key",
        "detail;load;N/P1;a;1 kNm|the unit \"kNm\"",
        "detail;load;N/P1;a;1 kip|the unit \"kip\"",
        "detail;load;N/P1;a;1//detail;lod;N/P1;b;800|t.csv:4: \"detail, lod, N\" is nearly",
        "detial;load;N/P1;a;1|is nearly",
        "detail;load;N/P1;a;1/Wind loads/P1;b;800|t.csv:4: the numbers from this row on may be forces",
        "P1;b;800/detail;load;N/P1;a;1|t.csv:1: the numbers",
        "detail;load;N/P1;a;1/Wind/plate;case;N/P1;b;800|t.csv:5: the numbers",
        "detail;load;N/PÃ¤;a;1|garbled"
      })
  void whatCouldBeAForceAndIsNotUsedIsRefused(String table, String message) {
    assertThatThrownBy(() -> run(table)).isInstanceOf(Refusal.class).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "detail,load,N,note/P1,a,91,5|a decimal comma split a number in two, and the rest of the row slid right; put such a number in quotes: D2",
        "detail,load,N,V_L/P1,a,91,0,|more or fewer cells than its header",
        "detail;load;N;V_L/P1;a;91;|empty cells, read as not given: D2",
        "detail;load;N;who/P1;a;91;me|no load keys: D \"who\"",
        "detail;load;N;note/P1;a;91;\"x/P1;b;800;y\"|may have swallowed rows: D2",
        "detail;load;V_L/Wind/detail;load;N/P1;a;91|the table at row 1 (our own layout) has no rows",
        "detail;load;V_L/P1;a;1/Wind/load;detail;N/b;P1;91|table at row 4 (our own layout): 1 of 1",
        "Rev;2/detail;load;N/P1;a;91|no header of a load table stands above (rows 1;",
        "detail;load;N/P1;a;91/Plates/name;thickness/P1;600|stands above (rows 5;",
        "detail;load;N [N];V_L/P1;a;91,000;0.0|\"91,000\" was read as 91000",
        "detail;load;N/P1;tuuli itÃ¤;91|\"tuuli itÃ¤\" looks garbled",
        "detail;load;N/P1;a;91,0 kN|1 of 1",
        "detail;load;N [kN]/P1;a;91000N|1 of 1",
        "detail;load;NEd/P1;a;91|1 of 1",
        "detail;load;V_Ed,L [kN];N_d/P1;a;182;0|1 of 1",
        "detail,load,V_Ed,B,T_Ed/P1,a,182,0|1 of 1",
        "detail,load,N,note/P1,a,91,wind; snow; ice/P1,b,1,crane; ice; snow|2 of 2"
      })
  void theRestIsReadAndTold(String table, String notice) {
    RunResult run = run(table);
    assertThat(utilisation(run)).isCloseTo(0.5, within(1e-12));
    assertThat(LoadFixtures.notices(run)).contains(notice);
  }

  @Test
  void aMergedValueStandsInEachOfItsRows() {
    RunResult run =
        run(
            Books.of(
                book ->
                    Stream.of("A1:D1", "A3:A4", "C3:C4")
                        .forEach(
                            range ->
                                book.getSheetAt(1)
                                    .addMergedRegion(CellRangeAddress.valueOf(range))),
                "Cover",
                "Hall B",
                "Loads",
                "Plates\ndetail;load;N;V_L\nP1;a;91;0\n;b;;182"));
    assertThat(utilisation(run)).isCloseTo(2 * Math.pow(0.5, 2.0 / 3), within(1e-12));
    assertThat(LoadFixtures.notices(run)).contains("no load table were skipped (1 in all): Cover");
    assertThatThrownBy(
            () ->
                run(
                    Books.of(
                        book ->
                            book.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf("C2:D2")),
                        "Loads",
                        "detail;load;N;V_L\nP1;a;91")))
        .hasMessageContaining("cell C2): this number is merged");
  }

  @Test
  void aFormulaThatGivesAnEmptyTextIsAnEmptyCell() {
    Function<Boolean, byte[]> calculated =
        saved ->
            Books.of(
                book -> {
                  var cell = book.getSheetAt(0).getRow(1).createCell(3);
                  cell.setCellFormula("IF(C2>0,\"\",1)");
                  if (saved) {
                    book.getCreationHelper().createFormulaEvaluator().evaluateAll();
                  }
                },
                "Loads",
                "detail;load;N;V_L\nP1;a;91");
    assertThat(LoadFixtures.notices(run(calculated.apply(true)))).contains("not given: D2");
    assertThat(LoadFixtures.notices(run(calculated.apply(false)))).contains("not given: D2");
  }

  @Test
  void noSheetHidesItsLoads() {
    String good = "detail;load;N\nP1;a;1";
    assertThatThrownBy(() -> run(Books.of(book -> {}, "A", good, "B", "detail;lod;N\nP1;b;800")))
        .hasMessageContaining("t.xlsx [B]:1");
    assertThatThrownBy(() -> run(Books.of(book -> {}, "A", good, "B", "plate;case;N\nP1;b;800")))
        .hasMessageContaining("t.xlsx [B]:2");
    assertThat(
            utilisation(
                run(
                    Books.of(
                        book -> {},
                        "A",
                        good,
                        "B",
                        "words\n".repeat(150) + "detail;load;N\nP1;b;364"))))
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"'P1;a;;/P1;b;;', OUT_OF_SCOPE", "'P1;a;0;/P1;b;;', PASS"})
  void aDetailNeedsSomeAction(String rows, Status status) {
    assertThat(run("detail;load;N;V_L/" + rows).status()).isEqualTo(status);
  }

  @Test
  void aCaseFileIsDoubtedToo() {
    RunResult run =
        Fixtures.check(
            Fixtures.SHIPPED,
            Fixtures.caseOf(
                "id: Sein„1, "
                    + Fixtures.PLATE.replace("600", "0.6 m").replace("L: 200", "L: 20 cm")
                    + ", support: {nodes: [4], normal: Z, along_L: X}, loads: [{id: a, N: '91,000 N', note: \"x}, {id: b, N: 800, note: y\"}]"));
    assertThat(utilisation(run)).isCloseTo(0.5, within(1e-12));
    assertThat(LoadFixtures.notices(run))
        .contains(
            "garbled", "holds \"N\" with a number", "read as 91000", "\"support\" gave no loads");
  }

  @ParameterizedTest
  @CsvSource({
    "V, Valid here",
    "Vx, Valid here",
    "M_x, Valid here",
    "vl, mean \"V_L\"",
    "ntoe, mean \"note\""
  })
  void aHintNeverLeadsToAnotherAction(String key, String hint) {
    assertThatThrownBy(() -> Fixtures.detail(Fixtures.PLATE + ", loads: [{id: a, " + key + ": 1}]"))
        .hasMessageContaining(hint);
  }

  @Test
  void exactlyTheLimitOfRowsIsRead() {
    StringBuilder table = new StringBuilder("Hall 2\ndetail,load,N\n");
    table.append("P1,a,1\n".repeat(2_000_000));
    Problems problems = new Problems();
    Project project =
        CaseReader.read(
            Fixtures.SHIPPED.book(),
            CaseReader.trees(List.of(Source.of("c.yaml", PLAIN)), problems),
            problems);
    LoadTables.read(project, List.of(Source.of("t.csv", table.toString())), problems);
    assertThat(problems.list()).isEmpty();
    assertThat(project.details().get(0).loads().size()).isEqualTo(2_000_000);
  }
}
