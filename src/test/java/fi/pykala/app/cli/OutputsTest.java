package fi.pykala.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.base.files.Source;
import fi.pykala.rulebook.read.TableReader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing is lost on the way out. */
class OutputsTest {
  @TempDir Path temp;

  @Test
  void aWriteProtectedFileIsKept() {
    Path report = Fixtures.write(temp.resolve("signed.html"), "signed");
    assertThat(report.toFile().setReadOnly()).isTrue();
    assertThat(Cli.run("check", Fixtures.SLAB, "-o", report).refusal()).contains("write-protected");
    assertThat(report).hasContent("signed");
  }

  @Test
  void aFileOfTheRulesInUseIsKept() {
    Path rules = Fixtures.rulesIn(temp);
    Path table = rules.resolve(Fixtures.THICKNESS);
    String before = Fixtures.read(table);
    assertThat(Cli.run("check", Fixtures.SLAB, "--rules", rules, "-o", table).refusal())
        .contains("rule folder in use");
    assertThat(
            Cli.run("rules", "diff", rules, rules, "-o", rules.resolve(Fixtures.THICKNESS_RULES))
                .refusal())
        .contains("rule folder in use");
    assertThat(table).hasContent(before);
  }

  @Test
  void exportKeepsEveryWorkbookThatItReplaces() {
    Path book = Fixtures.write(temp.resolve("rules.xlsx"), "edited");
    Fixtures.write(temp.resolve("rules.old-1.xlsx"), "older");
    assertThat(Cli.run("rules", "export", book).err()).contains("rules.old-2.xlsx");
    assertThat(temp.resolve("rules.old-1.xlsx")).hasContent("older");
    assertThat(temp.resolve("rules.old-2.xlsx")).hasContent("edited");
  }

  @ParameterizedTest
  @CsvSource({"check,r.docx", "check,r.YAML", "compare,c.xlsx", "size,s.xlsx"})
  void anEndingThatTheCommandCannotWriteIsRefused(String command, String name) {
    assertThat(Cli.run(command, "examples/compare-codes.yaml", "-o", temp.resolve(name)).refusal())
        .contains("cannot write");
    assertThat(temp).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"r.txt", "r.log", "r.v2", "pdf"})
  void otherEndingsAreTextAndTheVerdictIsStillSaid(String name) {
    Cli run = Cli.run("check", Fixtures.SLAB, "-o", temp.resolve(name));
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("Verdict: pass.");
    assertThat(Fixtures.read(temp.resolve(name))).contains("Governing check");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "csv", "xlsx", "html", "pdf"})
  void whatWasTakenReachesStandardError(String format) {
    Cli run =
        Cli.run(
            "check",
            "examples/building/plates.yaml",
            "--loads",
            "examples/building/loads.csv",
            "--loads",
            "examples/building/reactions.csv",
            "--format",
            format);
    assertThat(run.status()).isZero();
    assertThat(run.err())
        .contains("(our own layout): 5 of 5", "(SAP2000): 2 of 4", "Left out: Dead, SLS1");
    if (List.of("text", "json", "html").contains(format)) {
      assertThat(run.out()).contains("(SAP2000): 2 of 4");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "against B4\\n2,|\"against B4\\n2,|a quote opens",
        "2,1.5,1.2,1,|2,1,5,1.2,1,|slid into its notes"
      })
  void aDecisionTableLosesNothingEither(String old, String now, String message) {
    String table =
        "RuleTable t,,,,\nCONDITION,ACTION,ACTION,ACTION,DESCRIPTION\n$d : Detail,,,,\n"
            + Fixtures.read(Path.of("decision-tables/b4/partial-factors.drl.csv"))
                .lines()
                .filter(line -> line.contains("$param"))
                .findFirst()
                .orElseThrow()
            + "\na,b,c,d,e\n1,1.35,1.1,0,against B4\n2,1.5,1.2,1,\n";
    assertThatThrownBy(
            () ->
                TableReader.read(
                    Source.of(
                        "t.drl.csv", table.replace(old.translateEscapes(), now.translateEscapes())),
                    false))
        .hasMessageContaining(message);
  }
}
