package fi.pykala.render.report;

import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A PDF report repeats its own calculation. */
@Tag("slow")
class AttachedCaseTest {
  @TempDir Path temp;

  private Path report(Object... inputs) {
    Path pdf = temp.resolve("report.pdf");
    assertThat(
            Cli.run(
                    Stream.of(
                            Stream.of("check"),
                            Stream.of(inputs),
                            Stream.of("--summary", "-o", pdf))
                        .flatMap(words -> words)
                        .toArray())
                .status())
        .isLessThan(2);
    return pdf;
  }

  @ParameterizedTest
  @ValueSource(strings = {"jkl-slab", "anchorage-beam", "stud-plate", "whole-beam"})
  void everyValueComesBack(String example) {
    String file = "examples/" + example + ".yaml";
    Cli again = Cli.run("check", report(file), "--format", "json");
    assertThat(again.out()).isEqualTo(Cli.run("check", file, "--format", "json").out());
    assertThat(again.err()).contains("the rules are the same", "as it was");
  }

  @Test
  void manyLoadCasesComeBackFromATable() {
    Path plates =
        Fixtures.write(
            temp.resolve("plates.yaml"),
            Fixtures.caseOf(
                "id: 'Ä,1', " + Fixtures.PLATE,
                "id: '=2', " + Fixtures.PLATE + ", loads: [{id: a, N: 1.234}]"));
    Path loads =
        Fixtures.write(
            temp.resolve("loads.csv"),
            IntStream.range(0, 1200)
                .mapToObj(i -> "Ä,1;C" + i + ";" + i % 90 + ",125;-0,5\n")
                .collect(Collectors.joining("", "detail;load;N;M_B\n", "")));
    assertThat(Cli.run("check", report(plates, "--loads", loads), "--format", "csv").out())
        .hasLineCount(1202)
        .isEqualTo(Cli.run("check", plates, "--loads", loads, "--format", "csv").out());
  }

  @Test
  void changedRulesAndResultsAreTold() {
    Path pdf = report(Fixtures.SLAB);
    Path rules = Fixtures.rulesIn(temp);
    Fixtures.edit(rules.resolve(Fixtures.THICKNESS_RULES), "2/3", "3/4");
    Cli again = Cli.run("check", pdf, "--rules", rules);
    assertThat(again.status()).isOne();
    assertThat(again.err()).contains("the rules have changed", "P1 pass 0.993 → fail");
  }

  @Test
  void anyOtherPdfIsRefused() throws IOException {
    Path other = temp.resolve("other.pdf");
    try (PDDocument pdf = new PDDocument()) {
      pdf.addPage(new PDPage());
      pdf.save(other.toFile());
    }
    assertThat(Cli.run("check", other).refusal()).contains("other.pdf", "carries no case file");
    byte[] whole = Files.readAllBytes(report(Fixtures.SLAB));
    for (int tenth = 1; tenth < 5; tenth++) {
      Files.write(other, Arrays.copyOf(whole, whole.length * tenth / 10));
      assertThat(Cli.run("check", other).refusal()).contains("other.pdf");
    }
  }
}
