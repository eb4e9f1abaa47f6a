package fi.pykala.authoring.lint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.authoring.manual.Manual;
import fi.pykala.authoring.mutation.CellMutation;
import fi.pykala.authoring.workbook.TableEdit;
import fi.pykala.base.files.Source;
import fi.pykala.base.sheets.Workbooks;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Refusal;
import fi.pykala.design.Checker;
import fi.pykala.design.Runner;
import fi.pykala.rulebook.ClauseView;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.TableLint;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An expert's slips, against lint alone. */
@Tag("slow")
class SlipTest {
  private static final String TABLE = "decision-tables/jkl/table-02-resistances-c25.drl.csv";

  private static String findings(String path, String old, String now) {
    Rulebook book = Fixtures.edited(path, old, now).book();
    return new TableLint(book)
        .findings(book.guides(), table -> table).stream()
            .map(problem -> problem.in(Lang.EN))
            .collect(Collectors.joining("\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "jkl/table-02-resistances-c25|300x300,198,|300x300,1980,|plausible range",
        "jkl/table-02-resistances-c25|300x300,198,|300x300,-198,|plausible range",
        "jkl/table-02-resistances-c25|300x300,198,391|300x300,391,198|N_Rd_C25 <= N_Rd_C40",
        "concrete/strength-classes|C25/30,25|C25/30,250|says that f_ck is 25",
        "concrete/strength-classes|C25/30,25|C25/30,-25|plausible range",
        "kerto/strengths|32,26,6.0,|32,26,0.6,|slipped decimal mark",
        "b4/partial-factors|1.5,1.2,1,|1.5,1.2,0.1,|slipped decimal mark",
        "kerto/design-factors|0.9,1.1,|0.9,11,|plausible range",
        "kerto/design-factors|3,0.5,0.55,0.65,0.7,0.9,1.2|''|no row for service_class = 3"
      })
  void aSlipIsFound(String table, String old, String now, String finding) {
    assertThat(findings("decision-tables/" + table + ".drl.csv", old, now)).contains(finding);
  }

  @Test
  void theEndOfARangeIsInsideIt() {
    assertThat(findings("decision-tables/kerto/design-factors.drl.csv", "3,0.5,", "3,0.3,"))
        .isEmpty();
    assertThat(findings("decision-tables/kerto/design-factors.drl.csv", "3,0.5,", "3,0.29,"))
        .contains("0.3 to 1.1");
  }

  @Test
  void swappedHeadingsAreRefused() {
    assertThatThrownBy(
            () ->
                Fixtures.edited(TABLE, "N_Rd [kN],V_Rd [kN]", "V_Rd [kN],N_Rd [kN]")
                    .prepare(Fixtures.SHIPPED.book().guides()))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("cell B8");
  }

  @Test
  void everySignAndNineteenTenfoldSlipsInTwentyAreCaught() {
    Rulebook book = Fixtures.SHIPPED.book();
    Map<CellMutation.Slip, Double> shares =
        CellMutation.run(book, book.guides()).stream()
            .collect(
                Collectors.groupingBy(
                    CellMutation.Trial::slip,
                    Collectors.averagingInt(trial -> trial.caught() ? 1 : 0)));
    assertThat(shares.get(CellMutation.Slip.SIGN)).isEqualTo(1);
    assertThat(shares.get(CellMutation.Slip.TENFOLD)).isGreaterThan(0.95);
    assertThat(shares.get(CellMutation.Slip.TENTH)).isGreaterThan(0.95);
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "html", "xlsx", "pdf"})
  void aChangedCellSaysSoInEveryFormatThatHasSteps(String format, @TempDir Path temp) {
    Path rules = Fixtures.rulesIn(temp);
    Fixtures.edit(rules.resolve(TABLE), "300x300,198,", "300x300,190,");
    Cli run = Cli.run("check", Fixtures.SLAB, "--rules", rules, "--explain", "--format", format);
    Source source = new Source("out", run.bytes());
    String text = source.isZip() ? Workbooks.read(source).toString() : Manual.read(source).text();
    assertThat(text.replaceAll("\\s+", " ")).contains("changed: the manual has 198");
  }

  @Test
  void aSlipInAnyTableMakesARuleThatCompiles() {
    Rulebook book = Fixtures.SHIPPED.book();
    Map<String, byte[]> files = new HashMap<>();
    for (Guide guide : book.guides()) {
      for (Table table : book.tables(guide)) {
        List<Table.Line> lines = new ArrayList<>(table.lines());
        Table.Line first = lines.get(0);
        List<String> cells = new ArrayList<>(first.cells());
        IntStream.range(0, cells.size())
            .filter(i -> table.columns().get(i).role() == Table.Role.ACTION)
            .limit(1)
            .forEach(i -> cells.set(i, "99999"));
        lines.set(0, new Table.Line(0, first.key(), cells));
        files.put(
            book.folder().pathOf(table.place()),
            TableEdit.rewritten(book.fileOf(table), new ClauseView.Tabled(guide, table), lines));
      }
    }
    Lint.Findings found = Lint.of(new Checker(book.folder().with(files), Runner.uncached()));
    assertThat(found.fatal()).map(problem -> problem.in(Lang.EN)).isEmpty();
    assertThat(found.other()).hasSizeGreaterThan(60);
  }
}
