package fi.pykala.render.report;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a checking engineer would mark in a report. */
class SignedReportTest {
  private static final String SBKL =
      "kind: plate, plate: SBKL 200x300x165, concrete: C30/37, thickness: 250, attachment: {L: 200, B: 100}, ";
  private static final String LINKS = "tension_bars: {count: 8, diameter: 12, bond: good}, ";

  @TempDir Path temp;

  private Cli run(List<Object> flags, String... details) {
    Path file = Fixtures.write(temp.resolve("job.yaml"), Fixtures.caseOf(details));
    return Cli.run(Stream.concat(Stream.of("check", file), flags.stream()).toArray());
  }

  private Document page(String... details) {
    return Jsoup.parse(run(List.of("--format", "html"), details).out());
  }

  @Test
  void eachSortOfWarningHasItsOwnLetterAndTheSummaryHasBarsAndNotes() {
    Document page =
        page(
            "id: A, note: By the door, " + SBKL + LINKS + "loads: [{id: a, N: 5}]",
            "id: B, cover: 15, " + SBKL + "loads: [{id: a, N: 5}]");
    assertThat(page.select(".summary .letters").eachText()).containsExactly("⚠ a", "⚠ b");
    assertThat(page.select(".summary").text()).contains("Tension links 8 T12", "By the door");
    assertThat(page.select(".warnings .common").eachText())
        .satisfiesExactly(
            first -> assertThat(first).startsWith("a) The member is too thin"),
            second -> assertThat(second).startsWith("b) The cover, 15 mm"));
  }

  @Test
  void noSharedNoteRepeatsAnotherWordForWord() {
    String loads = "edges: {L1: 300}, loads: [{id: a, N: 5}]";
    Document page =
        page(
            "id: A, " + SBKL + loads,
            "id: B, " + SBKL + loads,
            "id: C, " + Fixtures.PLATE + ", " + loads,
            "id: D, " + Fixtures.PLATE + ", " + loads);
    List<String> notes = page.select("p.common").eachText();
    assertThat(notes.stream().map(note -> note.replaceAll("^\\d+\\. | \\[.*", "")))
        .doesNotHaveDuplicates();
    assertThat(notes).anyMatch(note -> note.contains("[SBKL 5.2; JKL 5.2]"));
  }

  @Test
  void shearBarsAreListedAndDrawnInEverySenseThatTheShearTakes() {
    String barred =
        "id: A, "
            + Fixtures.PLATE
            + ", shear_bars: {count: 2, diameter: 10, bond: good, along: L}, loads: [{id: a, V_L: 50}%s]";
    Document one = page(barred.formatted(""));
    Document both = page(barred.formatted(", {id: b, V_L: -5}"));
    assertThat(one.text()).contains("in the sense +L");
    assertThat(both.text()).contains("for each of the senses +L, −L");
    assertThat(both.select("polyline[data-symbol*=n_v]"))
        .hasSize(2 * one.select("polyline[data-symbol*=n_v]").size());
  }

  @Test
  void linksThatMustBeBentAreDrawnSo() {
    String linked = "id: A, " + SBKL + LINKS + "loads: [{id: a, N: 5}]";
    assertThat(page(linked).select("polyline[data-symbol*=n_t]")).hasSize(3);
    assertThat(page(linked.replace("250", "900")).select("polyline[data-symbol*=n_t]")).hasSize(1);
  }

  @Test
  void aFailingDetailOfATypeIsNeverHiddenByIt() {
    String plate = ", type: X, " + Fixtures.PLATE + ", loads: [{id: a, N: %d}]";
    Document page =
        page(
            "id: A" + plate.formatted(5),
            "id: B" + plate.formatted(200),
            "id: C" + plate.formatted(300),
            "id: D" + plate.formatted(5).replace("300x200", "300x300"));
    assertThat(page.select(".sheet h2").eachText())
        .satisfiesExactly(
            first -> assertThat(first).startsWith("Type X, governed by C"),
            second -> assertThat(second).startsWith("Type X, governed by D"));
    assertThat(page.text()).contains("These do not pass either: B", "type X are not built alike");
  }

  @Test
  void digitsAreThoseThatAnEngineerWrites() {
    assertThat(page("id: A, " + Fixtures.PLATE + ", loads: [{id: a, N: 123.984}]").text())
        .contains("124 kN")
        .doesNotContain("123.984");
    List<String> numbers =
        Jsoup.parse(Cli.run("check", "examples/kerto-continuous.yaml", "--format", "html").out())
            .select("mn")
            .eachText();
    assertThat(numbers)
        .anyMatch(number -> number.contains("·10"))
        .noneMatch(number -> number.matches("\\d{8,}"));
  }

  @Test
  void aStudPlatesStepsFollowTheStandardsOrder() {
    String text =
        Jsoup.parse(
                Cli.run("check", "examples/stud-plate.yaml", "--detail", "W1", "--format", "html")
                    .out())
            .select(".brief .heading")
            .text();
    assertThat(text)
        .containsSubsequence(
            "EN 1992-4 6.2 ", "EN 1992-4 7.2.1.4", "EN 1992-4 7.2.2.5", "EN 1992-4 7.2.3");
    assertThat(text.indexOf("7.2.2.5")).isGreaterThan(text.lastIndexOf("7.2.1.4"));
  }

  @Test
  void aSizedBarHasItsLengthInEveryForm() throws IOException {
    String bar =
        "id: A, kind: anchorage, code: EC2, concrete: C25/30, bars: {count: 1, diameter: 16, steel: B500B}, c_d: 16, bond: good";
    assertThat(run(List.of("--format", "csv"), bar).out())
        .containsPattern(",required\n.*,644\\.12\\d+\n");
    assertThat(run(List.of("--summary"), bar).out()).contains("645 mm").doesNotContain("Assumed");
    try (XSSFWorkbook book =
        new XSSFWorkbook(new ByteArrayInputStream(run(List.of("--format", "xlsx"), bar).bytes()))) {
      assertThat(book.getSheet("Summary").getRow(1).getCell(10).getNumericCellValue())
          .isBetween(644.1, 644.2);
    }
  }
}
