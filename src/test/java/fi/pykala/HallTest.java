package fi.pykala;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of docs/hall.md, and holds what they give to what the page says. */
class HallTest {
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^pykala (.*?)(?: +# exit status (\\d))?$");

  @TempDir static Path hall;

  @BeforeAll
  static void followThePage() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("examples/hall"))) {
      for (Path file : files.toList()) {
        Files.copy(file, hall.resolve(file.getFileName()));
      }
    }
    String page = Fixtures.read(Path.of("docs/hall.md"));
    StringBuilder printed = new StringBuilder();
    for (MatchResult command : COMMAND.matcher(page).results().toList()) {
      Cli run =
          Cli.run(
              Stream.of(command.group(1).split(" +"))
                  .map(word -> word.matches(".*\\.[a-z]{3,4}") ? hall.resolve(word) : word)
                  .toArray());
      assertThat(run.status())
          .as(command.group() + "\n" + run.err())
          .isEqualTo(command.group(2) == null ? 0 : Integer.parseInt(command.group(2)));
      printed.append(run.out()).append(run.err());
    }
    List<String> quoted =
        Pattern.compile("(?s)```text\n(.*?)```")
            .matcher(page)
            .results()
            .flatMap(block -> block.group(1).lines())
            .toList();
    assertThat(quoted)
        .isNotEmpty()
        .allSatisfy(line -> assertThat(printed.toString()).contains(line.strip()));
  }

  private static List<String> pagesOf(String name) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(hall.resolve(name).toFile())) {
      List<String> pages = new ArrayList<>();
      PDFTextStripper stripper = new PDFTextStripper();
      stripper.setSortByPosition(true);
      for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        pages.add(stripper.getText(pdf).replace('\u00a0', ' '));
      }
      return pages;
    }
  }

  @Test
  void theReportIsShortAndHasEveryPlate() throws IOException {
    List<String> pages = pagesOf("report-A.pdf");
    assertThat(pages)
        .hasSizeLessThanOrEqualTo(12)
        .allMatch(page -> page.contains("Hall B · revision A"));
    String all = String.join("", pages);
    IntStream.rangeClosed(1, 60)
        .forEach(plate -> assertThat(all).containsPattern("\\bP" + plate + "\\b"));
    assertThat(all)
        .containsSubsequence(
            "R-101",
            "Revisions",
            "Introduction",
            "Summary",
            "Design basis",
            "CC2",
            "Finnish national annex",
            "loads-A.csv: 480 rows",
            "What must be built",
            "Our readings");
  }

  @Test
  void theSummaryGivesEachTypesPage() throws IOException {
    List<String> pages = pagesOf("report-A.pdf");
    List<MatchResult> rows =
        Pattern.compile("(?m)^(KL\\d) .* (\\d+) *$").matcher(pages.get(0)).results().toList();
    assertThat(rows)
        .hasSize(4)
        .allSatisfy(
            row ->
                assertThat(pages.get(Integer.parseInt(row.group(2)) - 1))
                    .startsWith("Type " + row.group(1)));
  }

  @Test
  void revisionBHasItsTableOfChanges() throws IOException {
    assertThat(String.join("", pagesOf("report-B.pdf")))
        .containsSubsequence("revision A (report-A.pdf)", "Worse", "Changed inputs", "Summary", "Δ")
        .contains("revision B", "loads-B.csv");
  }

  @Test
  void theLengthsTakeOnePage() throws IOException {
    assertThat(pagesOf("lengths.pdf"))
        .singleElement()
        .asString()
        .contains("8 mm 10 mm 12 mm 16 mm 20 mm 25 mm", "multiples of 50 mm");
  }
}
