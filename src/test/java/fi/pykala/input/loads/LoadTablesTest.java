package fi.pykala.input.loads;

import static fi.pykala.input.loads.LoadFixtures.notices;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Fixtures;
import fi.pykala.base.files.Source;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Refusal;
import fi.pykala.input.LoadCases;
import fi.pykala.result.RunResult;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoadTablesTest {
  private static final String CASE = LoadFixtures.supported("-Z", "X");
  private static final double[] UPLIFT = {40, 5, -3, -1, 2, -0.5};

  private static RunResult run(String caseFile, String name, byte[] table) {
    return Fixtures.check(Fixtures.SHIPPED, caseFile, new Source(name, table));
  }

  private static RunResult run(String table) {
    return run(CASE, "CO1.csv", table.getBytes(UTF_8));
  }

  private static double[] onlyLoad(RunResult run) {
    LoadCases loads = run.details().get(0).detail().loads();
    assertThat(loads.size()).isOne();
    return IntStream.range(0, 6).mapToDouble(i -> loads.input(0, i)).toArray();
  }

  static List<String> programs() {
    return LoadFixtures.ALL;
  }

  @ParameterizedTest
  @MethodSource("programs")
  void upliftIsTensionInEveryProgramAndEncoding(String table) throws IOException {
    for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
      assertThat(onlyLoad(run(CASE, "CO1.csv", table.replace("\n", "\r\n").getBytes(encoding))))
          .containsExactly(UPLIFT);
    }
    assertThat(run(table).details().get(0).utilisation())
        .isCloseTo(
            Math.pow(40 / 182.0 + 1.8 * (1 / 35.2 + 2 / 23.8), 2.0 / 3)
                + Math.pow(8 / 364.0 + 0.5 / 41.2, 2.0 / 3),
            within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "Z,X,-40,5,3,1,2,0.5",
    "-Z,Y,40,3,5,2,1,-0.5",
    "X,-Z,5,40,3,1,-0.5,2",
    "−y,x,-3,5,-40,0.5,2,-1"
  })
  void theSupportsAxesTurnTheReaction(
      String normal, String along, double n, double vl, double vb, double ml, double mb, double t) {
    assertThat(
            onlyLoad(
                run(
                    LoadFixtures.supported(normal, along),
                    "CO1.csv",
                    LoadFixtures.RFEM.getBytes(UTF_8))))
        .containsExactly(n, vl, vb, ml, mb, t);
  }

  @Test
  void skippedRowsAreNamedWithTheirReason() {
    assertThat(notices(run(LoadFixtures.ETABS)))
        .contains("not a design combination (rows 4;", "names the node (rows 6;");
    assertThat(notices(run(LoadFixtures.ROBOT)))
        .contains("(rows 2;", "sums and headings (rows 4–5;");
    assertThat(notices(run(LoadFixtures.FEM_DESIGN)))
        .contains("own axes", "not a design combination (rows 1–4;");
    assertThat(run(LoadFixtures.RFEM).details().get(0).detail().loads().id(0)).isEqualTo("4/CO1");
  }

  @Test
  void envelopesAndLoadCasesAreNeverTakenSilently() {
    String envelope =
        LoadFixtures.RFEM.lines().limit(2).collect(Collectors.joining("\n"))
            + "\n4;P_x;1;0;0;0;0;0\n4;P_x;-1;0;0;0;0;0\nExtremes;;9;9;9;9;9;9\n4;;-9;-9;-9;-9;-9;-9\n4;;;;;;;\n";
    RunResult run = run(CASE, "RC2.csv", envelope.getBytes(UTF_8));
    assertThat(run.loadCount()).isEqualTo(2);
    assertThat(notices(run)).contains("WARNING: envelope rows", "do not act together (rows 5–7;");
    assertThatThrownBy(() -> run(CASE, "LC1.csv", LoadFixtures.RFEM.getBytes(UTF_8)))
        .hasMessageContaining("no load table has a design combination for node \"4\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFHall A, loads\n\nLOAD;Detail;n [kN];v_l (kN);V_B;M_L;m_b;T\n\nCO1;p1;40,0;5;−3;-1;2;-0,5\n;;;;;;;\n",
        "detail\tload\tN\tV_L\tV_B\tM_L\tM_B\tT\n\t\t[N]\tMN\tkN\tNm\tkN·m\tkNm\nP1\tCO1\t40 000\t0.005\t-3\t-1\u00a0000\t2\t-0.5",
        "sep=;\ndetail;load;N [N];V_L;V_B;M_L;M_B;T;Remark\nP1;CO1;40.000;5;-3;-1,000;2;-0,5;wind\n",
        "\"detail\",\"load\",N,V_L,V_B,M_L,M_B,T,\r\" P1 \",CO1,\"40,0\",5,-3,-1,2,\"-0,5\",\r"
      })
  void aTableAsPeopleSaveItReadsLikeACleanOne(String table) {
    assertThat(onlyLoad(run(table))).containsExactly(UPLIFT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "detail;load;N/P1;a;1,200|row 2, column C (cell C2): \"1,200\" could be 1.2 or 1200",
        "detail,load,N [kip]/P1,a,1|cell C1): the unit \"kip\"",
        "detail,load,N [kNm]/P1,a,1|the unit \"kNm\"",
        "detail,load,N,Vl2/P1,a,1,2|Valid here: N, V_L",
        "detail,load,N/P7,a,1|unknown detail \"P7\"",
        "detail,load,N|has no load case",
        "detail,load,N/P1,a,lots|cell C2): \"lots\" is not",
        "detail,load,N/P1,a,12,5|outside the table's columns",
        "detail,load,N/P1,a,1/P1,a,2|CO1.csv:3: load case id \"a\" is repeated",
        "detail,load,N,n/P1,a,1,2|is repeated",
        "detail,load,N,V_L/P1,a,1|may be cut off",
        "plate,N/P1,1|no load table found",
        "detail,load,N/P1,,1|cell B2"
      })
  void aBadTableNamesItsCell(String table, String message) {
    assertThatThrownBy(() -> run(table.replace('/', '\n')))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"Z,Z,same axis", "W,X,unknown axis"})
  void axesAreNeverGuessed(String normal, String along, String message) {
    assertThatThrownBy(
            () ->
                run(
                    LoadFixtures.supported(normal, along),
                    "CO1.csv",
                    LoadFixtures.RFEM.getBytes(UTF_8)))
        .hasMessageContaining(message);
  }

  @Test
  void oneTableServesEveryKindAndAddsToADetailsOwnLoads() {
    RunResult run =
        run(
            Fixtures.caseOf(
                "id: P1, " + Fixtures.PLATE + ", loads: [{id: own, N: 1}]",
                "id: K, kind: kerto-notch, product: Kerto-Q, b: 45, h: 300, service_class: 1, notch: {depth: 150, side: opposite}"),
            "t.csv",
            "detail,load,N,V,duration\nP1,a,91,,\nK,a,,6.75,Medium\n".getBytes(UTF_8));
    assertThat(run.details().get(0).loads()).hasSize(2);
    assertThat(run.details())
        .allSatisfy(result -> assertThat(result.utilisation()).isCloseTo(0.5, within(1e-12)));
  }

  @Test
  void aWorkbooksSupportForcesAreFoundAmongOtherSheets() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (org.dhatim.fastexcel.Workbook book =
        new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
      book.newWorksheet("CO1 | Members | Internal Forces").value(0, 0, "Member No.");
      for (String name : List.of("LC1 | Nodes | Support Forces", "CO7 | Nodes | Support Forces")) {
        org.dhatim.fastexcel.Worksheet sheet = book.newWorksheet(name);
        List<String> lines =
            LoadFixtures.RFEM.replace("P_", "P").replace("M_", "M").lines().toList();
        for (int row = 0; row < lines.size(); row++) {
          String[] cells = lines.get(row).replace("Node No", "Node\nNo").split(";");
          for (int i = 0; i < cells.length; i++) {
            if (Decimals.isNumber(cells[i])) {
              sheet.value(row, i, Double.valueOf(cells[i]));
            } else {
              sheet.value(row, i, cells[i]);
            }
          }
        }
      }
    }
    RunResult run = run(CASE, "model.xlsx", out.toByteArray());
    assertThat(onlyLoad(run)).containsExactly(UPLIFT);
    assertThat(run.details().get(0).detail().loads().id(0)).isEqualTo("4/CO7");
    assertThatThrownBy(() -> run(CASE, "model.xlsx", Arrays.copyOf(out.toByteArray(), 500)))
        .hasMessageContaining("damaged or cut off");
  }
}
