package fi.pykala.authoring.audit;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A made-up guide of one table, against a made-up manual. */
class AuditTest {
  private static final String MANUAL =
      """
      Taulukko 1. Kestävyydet ..... 3
      Taulukko 1. Kestävyydet betonissa C25/30
      Levy N V
      XY 100 x 200 12,5 30
      sivu 3
      XY 200x100 14 100
      XY 100 x 200 16 40
      Taulukko 2. Muuta
      XY 400 x 400 18 50
      """;
  @TempDir Path temp;

  @BeforeEach
  void guide() throws IOException {
    Files.createDirectories(temp.resolve("rules/xy"));
    Files.createDirectories(temp.resolve("decision-tables/xy"));
    Fixtures.write(
        temp.resolve("rules/xy/guide.yaml"),
        """
        format: 1
        name: XY
        tables:
          one: {number: 1, clause: "1", audit: {columns: [N, V], edits: [{printed: 14 100 100 200, read: 14 100 300 300, why: size}]}}
        errata:
          size: {en: The third row repeats the first size.}
        """);
    Fixtures.write(
        table(),
        """
        RuleTable one
        CONDITION,ACTION,ACTION,ACTION
        $d : Detail
        "text(""size"") == ""$param""\","$d.cell(""N"", $param);","$d.cell(""V"", $param);","$d.cell(""w"", $param);"
        Size,N [kN],V [kN],w [kg]
        100x200,12.5,30,1
        200x100,14,100,2
        300x300,16,40,3
        """);
  }

  private Path table() {
    return temp.resolve("decision-tables/xy/one.drl.csv");
  }

  private Cli audit(Path manual) {
    return Cli.run("rules", "audit", "xy", manual, "--rules", temp);
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "\t", " | ", "\n"})
  void aTrueTablePassesInAnyLayoutWithItsErrataListed(String between) {
    Cli run =
        audit(
            Fixtures.write(temp.resolve("m.txt"), MANUAL.replaceAll("(?<=\\d) (?=\\d)", between)));
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains("XY: matches 4, declared 2, other source 3", "The third row repeats");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "12.5,30|12.6,30|ours 12.6, the manual's 12.5",
        "14,100|100,14|DIFFERS 2",
        "16,40|16,41|ours 41",
        "300x300,16,40|400x400,18,50|NOT FOUND 2"
      })
  void anyChangedFigureFails(String old, String now, String words) {
    Fixtures.edit(table(), old, now);
    Cli run = audit(Fixtures.write(temp.resolve("m.txt"), MANUAL));
    assertThat(run.status()).isOne();
    assertThat(run.out()).contains(words);
  }

  @Test
  void aPdfIsReadToo() throws IOException {
    try (PDDocument pdf = new PDDocument()) {
      pdf.addPage(new PDPage());
      try (PDPageContentStream page = new PDPageContentStream(pdf, pdf.getPage(0))) {
        page.beginText();
        page.setFont(
            PDType0Font.load(
                pdf,
                getClass()
                    .getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf")),
            10);
        page.newLineAtOffset(50, 700);
        for (String line : MANUAL.lines().toList()) {
          page.showText(line);
          page.newLineAtOffset(0, -14);
        }
        page.endText();
      }
      pdf.save(temp.resolve("m.pdf").toFile());
    }
    assertThat(audit(temp.resolve("m.pdf")).out()).contains("XY: matches 4, declared 2");
    assertThat(audit(Fixtures.write(temp.resolve("cut.pdf"), "%PDF-1.4 cut")).refusal())
        .contains("not valid PDF");
  }
}
