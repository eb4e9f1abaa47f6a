package fi.pykala.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.base.files.Source;
import fi.pykala.base.sheets.Csv;
import fi.pykala.base.text.Lang;
import fi.pykala.bench.Building;
import fi.pykala.render.View;
import fi.pykala.render.report.ResultFormat;
import fi.pykala.result.RunResult;
import fi.pykala.result.Selection;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs that are long enough to be read, checked and written in pieces. */
@Tag("slow")
class LongRunTest {
  private static final List<String> IDS = List.of("Ä 1", "b, \"2\"");
  private static final int EACH = 30_001;

  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({
    "20, 1000, check --format csv",
    "20, 1000, check --format json",
    "20, 1, check --format html",
    "200, 1, check --format pdf --summary",
    "5, 1, size"
  })
  void progressIsShownOnATerminalOnly(int details, int each, String command) {
    String[] arguments =
        Stream.concat(
                Stream.of(command.split(" ")),
                Stream.of(
                    Fixtures.write(temp.resolve("c.yaml"), Building.details("JKL", details))
                        .toString(),
                    "--loads",
                    Fixtures.write(temp.resolve("l.csv"), Building.loads("JKL", details, each))
                        .toString()))
            .toArray(String[]::new);
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Main.run(
        new Terminal(OutputStream.nullOutputStream(), new PrintStream(err, true, UTF_8), true),
        arguments);
    int total = command.endsWith("csv") ? details * each : details;
    assertThat(err.toString(UTF_8)).contains("100%", total + "/" + total);
    assertThat(Cli.run((Object[]) arguments).err()).doesNotContain("%");
  }

  @ParameterizedTest
  @CsvSource({"HTML, false, false", "HTML, true, false", "PDF, true, false", "PDF, false, true"})
  void aReportsProgressAddsUpToItsDetails(ResultFormat format, boolean explain, boolean summary)
      throws IOException {
    RunResult run =
        Fixtures.check(
            Fixtures.SHIPPED,
            Building.details("JKL", 3),
            Source.of("l.csv", Building.loads("JKL", 3, 2)));
    AtomicInteger done = new AtomicInteger();
    format
        .of(run, new View(Lang.EN, explain, summary, Selection.of(run, List.of())), done::addAndGet)
        .writeTo(OutputStream.nullOutputStream());
    assertThat(done).hasValue(3);
  }

  private Cli checked(String lastRow) {
    StringBuilder table = new StringBuilder("detail,load,N\n");
    for (int load = 0; load < EACH; load++) {
      for (String id : IDS) {
        table
            .append(Csv.line(List.of(id, "case; " + load, "" + (1 + load % 182)), ','))
            .append('\n');
      }
    }
    assertThat(table.length()).isGreaterThan(1 << 20);
    return Cli.run(
        "check",
        Fixtures.write(
            temp.resolve("c.yaml"),
            Fixtures.caseOf(
                IDS.stream()
                    .map(id -> "id: '" + id + "', " + Fixtures.PLATE)
                    .toArray(String[]::new))),
        "--loads",
        Fixtures.write(temp.resolve("l.csv"), table + lastRow),
        "--format",
        "csv");
  }

  @Test
  void everyRowOfALargeTableHasItsOwnResultInOrder() {
    List<List<String>> rows = new ArrayList<>();
    Csv.read(new Source("out.csv", checked("").bytes()), ',', row -> rows.add(row.cells()));
    assertThat(rows).hasSize(1 + IDS.size() * EACH);
    for (int i = 0; i < IDS.size() * EACH; i++) {
      List<String> row = rows.get(i + 1);
      assertThat(row.subList(0, 3))
          .isEqualTo(List.of(IDS.get(i / EACH), "case; " + i % EACH, "pass"));
      assertThat(Double.parseDouble(row.get(3)))
          .isCloseTo((1 + i % EACH % 182) / 182.0, within(1e-9));
    }
  }

  @Test
  void aSlipInItsLastRowIsStillPlaced() {
    assertThat(checked("Ä 1,last,1O0\n").refusal())
        .contains("l.csv", "" + (2 + IDS.size() * EACH), "1O0");
  }
}
