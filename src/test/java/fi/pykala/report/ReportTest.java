package fi.pykala.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Fixtures;
import fi.pykala.output.View;
import fi.pykala.result.DetailResult;
import fi.pykala.result.RunResult;
import fi.pykala.rulebook.Bundled;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.ruletests.RuleTest;
import fi.pykala.text.Lang;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final String HOSTILE = "<img src=x onerror=alert(1)>&\u0007漢";

  private static byte[] render(ResultFormat format, RunResult run, Lang lang) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.of(run, View.of(run, lang, true)).writeTo(out);
    return out.toByteArray();
  }

  private static RunResult hostile() {
    String quoted = '"' + HOSTILE.replace("\u0007", "\\a") + '"';
    return Fixtures.check(
        Fixtures.SHIPPED,
        "project: "
            + quoted
            + "\nauthor: Äijä\ndate: 1.2.2027\n"
            + Fixtures.caseOf(
                "id: "
                    + quoted
                    + ", note: "
                    + quoted
                    + ", "
                    + Fixtures.PLATE
                    + ", loads: [{id: "
                    + quoted
                    + ", N: 91, V_L: 10}, {id: b, N: 200}]"));
  }

  @Test
  void htmlIsOneFileWithEveryPart() throws IOException {
    RunResult run = Fixtures.SHIPPED.check(Bundled.examples(), List.of());
    Document page = Jsoup.parse(new String(render(ResultFormat.HTML, run, Lang.EN), UTF_8));
    assertThat(page.select("script, link, img, [src], [href]")).isEmpty();
    assertThat(page.select("table.block").text())
        .contains(run.book().fingerprint(), "9 September 2019", "Designer's signature");
    assertThat(page.select(".sheet"))
        .hasSameSizeAs(run.details())
        .allSatisfy(
            sheet -> {
              assertThat(Stream.of("svg", "math", "table.inputs").map(sheet::select))
                  .noneMatch(List::isEmpty);
              assertThat(sheet.text()).contains("Not checked");
            });
    assertThat(page.select("svg:contains(Interaction curve)")).hasSize(3);
  }

  @Test
  void everyRuleTestCanBeReportedInFinnish() throws IOException {
    Rulebook book = Fixtures.SHIPPED.book();
    List<DetailResult> results =
        RuleTest.of(book, book.guides()).stream()
            .filter(test -> test.file().matches(".*(branches|worked).*"))
            .map(test -> test.run(Fixtures.SHIPPED).result())
            .filter(Objects::nonNull)
            .toList();
    String html =
        new String(
            render(ResultFormat.HTML, new RunResult(book, Map.of(), results, List.of()), Lang.FI),
            UTF_8);
    assertThat(html).contains("Laskelmaraportti");
    assertThat(
            Pattern.compile("NaN|Infinity|\\{\\w+}|>[^<]*\\b(Table|since|assumed)\\b")
                .matcher(html.replaceAll("<p>[^<]*</p>", ""))
                .results()
                .map(MatchResult::group))
        .isEmpty();
  }

  @Test
  void aDrawingIsToScale() throws IOException {
    var plate =
        Jsoup.parse(new String(render(ResultFormat.HTML, hostile(), Lang.EN), UTF_8))
            .selectFirst("svg")
            .select("rect")
            .get(1);
    assertThat(Double.parseDouble(plate.attr("width")) / Double.parseDouble(plate.attr("height")))
        .isCloseTo(300 / 200.0, within(0.01));
  }

  @Test
  void usersTextStaysText() throws IOException {
    Document page = Jsoup.parse(new String(render(ResultFormat.HTML, hostile(), Lang.EN), UTF_8));
    assertThat(page.select("img")).isEmpty();
    assertThat(page.selectFirst(".sheet h2").text()).startsWith("<img src=x onerror=alert(1)>&");
  }

  @Test
  void pdfIsA4WithPageNumbersAndEmbeddedFonts() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(render(ResultFormat.PDF, hostile(), Lang.FI))) {
      assertThat(new PDFTextStripper().getText(pdf))
          .contains(
              "Äijä",
              "1.2.2027",
              "Käyttöaste",
              "β",
              "1,099",
              "Sivu 2 / " + pdf.getNumberOfPages(),
              "<img src=x");
      for (PDPage page : pdf.getPages()) {
        assertThat(
                Math.round(page.getMediaBox().getWidth())
                    + "x"
                    + Math.round(page.getMediaBox().getHeight()))
            .isEqualTo("595x842");
        for (var name : page.getResources().getFontNames()) {
          assertThat(page.getResources().getFont(name).isEmbedded()).isTrue();
        }
      }
    }
  }
}
