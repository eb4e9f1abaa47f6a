package fi.pykala.render.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fi.pykala.Cli;
import fi.pykala.Fixtures;
import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.base.text.Catalogue;
import fi.pykala.base.text.Lang;
import fi.pykala.render.View;
import fi.pykala.result.DetailResult;
import fi.pykala.result.RunResult;
import fi.pykala.rulebook.Bundled;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Kind;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class ReportTest {
  private static final String HOSTILE = "<img src=x onerror=alert(1)>&\u0007漢";
  private static final RunResult EXAMPLES = Fixtures.SHIPPED.check(Bundled.examples(), List.of());
  @TempDir Path temp;

  private static byte[] render(ResultFormat format, RunResult run, Lang lang, boolean explain)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.of(run, View.of(run, lang, explain)).writeTo(out);
    return out.toByteArray();
  }

  private static Document page(RunResult run, Lang lang, boolean explain) throws IOException {
    return Jsoup.parse(new String(render(ResultFormat.HTML, run, lang, explain), UTF_8));
  }

  private static Element sheet(String keys) throws IOException {
    return page(Fixtures.check(Fixtures.SHIPPED, Fixtures.caseOf("id: D, " + keys)), Lang.EN, false)
        .selectFirst(".sheet");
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

  private static String text(PDDocument pdf, int page) throws IOException {
    PDFTextStripper stripper = new PDFTextStripper();
    stripper.setStartPage(page);
    stripper.setEndPage(page);
    return stripper.getText(pdf);
  }

  @Test
  void htmlIsOneFileWithEveryPart() throws IOException {
    Document page = page(EXAMPLES, Lang.EN, false);
    assertThat(page.select("script, link, img, [src], [href]:not([href^=#]), details")).isEmpty();
    assertThat(page.text())
        .contains(EXAMPLES.book().fingerprint(), "9 September 2019", "Designer's signature")
        .containsOnlyOnce("Not checked")
        .containsOnlyOnce("no title page")
        .containsOnlyOnce(
            "The member has the minimum reinforcement of EN 1992-1-1 at the plate, and is itself designed for the plate's loads [");
    assertThat(page.select(".sheet"))
        .hasSameSizeAs(EXAMPLES.details())
        .allSatisfy(
            sheet ->
                assertThat(Stream.of("svg", "math", ".inputs", ".checks").map(sheet::select))
                    .noneMatch(List::isEmpty));
    assertThat(page(EXAMPLES, Lang.EN, true).select("details.trace:not([open])"))
        .hasSameSizeAs(EXAMPLES.details());
  }

  @ParameterizedTest
  @EnumSource(Lang.class)
  void everyExampleFitsTwoPagesAndHasItsBookmark(Lang lang) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(render(ResultFormat.PDF, EXAMPLES, lang, false))) {
      List<String> titles = new ArrayList<>();
      int end = pdf.getNumberOfPages();
      for (var mark = pdf.getDocumentCatalog().getDocumentOutline().getLastChild();
          mark.getPreviousSibling() != null;
          mark = mark.getPreviousSibling()) {
        int start = pdf.getPages().indexOf(mark.findDestinationPage(pdf));
        // The continuous beam has four bays and six cuts.
        assertThat(end - start)
            .as(mark.getTitle())
            .isBetween(1, mark.getTitle().equals("B3") ? 4 : 2);
        assertThat(text(pdf, end))
            .contains(EXAMPLES.header().get("project"), "\n" + mark.getTitle() + " ");
        titles.add(0, mark.getTitle());
        end = start;
      }
      assertThat(titles).isEqualTo(EXAMPLES.details().stream().map(DetailResult::id).toList());
    }
  }

  @Test
  void theCalculationHasOnlyWhatTheGoverningCaseRestsOn() throws IOException {
    Element sheet = sheet(Fixtures.PLATE + ", loads: [{id: a, N: 91, V_L: 36.4}, {id: b, T: 1}]");
    assertThat(sheet.select(".checks").text())
        .contains("N = 91 kN", "= 182 kN", "0.500", "= 364 kN", "0.100");
    assertThat(sheet.select(".brief").text())
        .contains("Table 2", "JKL 4.6")
        .doesNotContain("Torsion resistance", "Thickness factor", "Edge factor", "Moment");
  }

  @Test
  void aSumOfRatiosShowsItsActionsAndResistances() throws IOException {
    // Table 2 of the manual has N_Rd = 95.9 kN for this plate.
    assertThat(
            sheet(
                    "kind: plate, plate: SBKL 200x300x165, concrete: C25/30, thickness: 400, attachment: {L: 250, B: 150}, loads: [{id: a, N: 40}]")
                .select(".checks")
                .text())
        .contains("N = 40 kN", "= 95.9 kN");
  }

  @Test
  void drawingsNameBarsSidesAndForces() throws IOException {
    List<String> labels =
        sheet(
                Fixtures.PLATE
                    + ", tension_bars: {count: 4, diameter: 10, bond: good}, shear_bars: {count: 2, diameter: 12, bond: poor, along: B}, loads: [{id: a, N: 9}]")
            .select("text")
            .eachText();
    assertThat(labels)
        .contains("L1", "L2", "B1", "B2", "+L", "+B", "+T", "N = 9 kN")
        .filteredOn(label -> label.matches("4 T10|2 T12"))
        .hasSize(4);
    // 30 kN on four studs, with no moment.
    assertThat(sheet(Fixtures.STUDS + ", loads: [{id: a, N: 30}]").select("text").eachText())
        .filteredOn("7.5"::equals)
        .hasSize(4);
  }

  @Test
  void finnishHasNoEnglishAndNoInternalNames() throws IOException {
    Rulebook book = Fixtures.SHIPPED.book();
    List<DetailResult> results =
        RuleTest.of(book, book.guides()).stream()
            .filter(
                test ->
                    test.file()
                        .matches(
                            ".*(branches|worked|stud-|whole|unbuildable|members|characteristic|en1990).*"))
            .map(test -> test.run(Fixtures.SHIPPED).result())
            .filter(Objects::nonNull)
            .toList();
    assertThat(results.stream().map(result -> result.detail().rules().kind().id()))
        .containsAll(
            book.guides().stream()
                .flatMap(guide -> book.sets(guide).stream())
                .map(RuleSet::kind)
                .filter(kind -> !kind.isMember())
                .map(Kind::id)
                .toList());
    Set<String> english = new HashSet<>();
    book.folder().files().values().stream()
        .filter(file -> file.name().endsWith(".yaml") && !file.name().contains("/tests/"))
        .forEach(
            file -> {
              Pattern.compile("\\ben: \"([^\"]*)")
                  .matcher(file.text())
                  .results()
                  .forEach(found -> english.addAll(words(found.group(1))));
              Pattern.compile("(?m)^ *([\\w*-]+):")
                  .matcher(file.text())
                  .results()
                  .forEach(found -> english.addAll(words(found.group(1))));
            });
    Catalogue.startingWith("", Lang.EN).values().forEach(message -> english.addAll(words(message)));
    // Proper names.
    english.removeAll(
        Set.of(
            "kerto",
            "sbkl",
            "pykala",
            "rakmk",
            "jklr",
            "jklh",
            "sbklr",
            "sbklrh",
            "sbklrr",
            "semko",
            "pykälä",
            "rakennusteollisuus",
            "europe",
            "handbook"));
    Map<String, String> found = new TreeMap<>();
    for (DetailResult result : results) {
      Document page =
          page(new RunResult(book, Map.of(), List.of(result), List.of()), Lang.FI, true);
      page.select("sub, sup, mi, mtext, mo, tspan")
          .forEach(each -> each.prependText(" ").appendText(" "));
      String text =
          page.body()
              .text()
              .replace(result.detail().node().get("note").text(), "")
              // The leaflet's own symbols.
              .replaceAll("k +(hole|space)", "");
      assertThat(text).doesNotContain("NaN", "Infinity", "{");
      Set<String> own = new HashSet<>(words(result.id()));
      IntStream.range(0, result.loads().size())
          .forEach(load -> own.addAll(words(result.detail().loads().id(load))));
      words(text).stream()
          .filter(english::contains)
          .filter(word -> !own.contains(word))
          .forEach(
              word ->
                  found.computeIfAbsent(
                      word,
                      unused -> text.replaceFirst("(?is).*?(.{0,40}" + word + ".{0,20}).*", "$1")));
    }
    assertThat(found).isEmpty();
  }

  private static List<String> words(String text) {
    return Pattern.compile("\\p{L}{4,}")
        .matcher(text.toLowerCase(Locale.ROOT))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  @Test
  void aDrawingIsToScale() throws IOException {
    var plate = page(hostile(), Lang.EN, false).selectFirst("svg").select("rect").get(1);
    assertThat(Double.parseDouble(plate.attr("width")) / Double.parseDouble(plate.attr("height")))
        .isCloseTo(300 / 200.0, within(0.01));
  }

  @Test
  void usersTextStaysText() throws IOException {
    Document page = page(hostile(), Lang.EN, true);
    assertThat(page.select("img")).isEmpty();
    assertThat(page.selectFirst(".sheet h2").text()).startsWith("<img src=x onerror=alert(1)>&");
  }

  @Test
  void pdfIsA4WithPageNumbersAndEmbeddedFonts() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(render(ResultFormat.PDF, hostile(), Lang.FI, true))) {
      assertThat(new PDFTextStripper().getText(pdf))
          .contains(
              "Äijä",
              "1.2.2027",
              "Käyttöaste",
              "β",
              "1,099",
              "Sivu 2 / " + pdf.getNumberOfPages(),
              "<img src=x",
              "U+6F22",
              "Liite");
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

  @Test
  void aLongIdLeavesTheVerdictOnThePageUnderTheTitleBlock() throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(90, 30, BufferedImage.TYPE_INT_RGB), "png", png);
    RunResult run =
        Fixtures.check(
            Fixtures.SHIPPED,
            "client: Tilaaja Oy\njob: J-17\nrevision: C\nchecker: NN\nfirm: Toimisto Oy\nlogo: data:image/png;base64,"
                + Base64.getEncoder().encodeToString(png.toByteArray())
                + "\n"
                + Fixtures.caseOf(
                    "id: "
                        + "W".repeat(80)
                        + ", "
                        + Fixtures.PLATE
                        + ", loads: [{id: "
                        + "M".repeat(80)
                        + ", N: 91}]"));
    try (PDDocument pdf = Loader.loadPDF(render(ResultFormat.PDF, run, Lang.EN, false))) {
      assertThat(text(pdf, 1)).contains("Tilaaja Oy", "J-17", "NN", "Toimisto Oy", "0.500");
      assertThat(pdf.getPage(0).getResources().getXObjectNames()).hasSize(1);
      List<Float> ends = new ArrayList<>();
      new PDFTextStripper() {
        @Override
        protected void processTextPosition(org.apache.pdfbox.text.TextPosition letter) {
          ends.add(letter.getEndX());
        }
      }.getText(pdf);
      assertThat(Collections.max(ends)).isLessThan(546);
    }
  }

  @Test
  void summaryAndDetailShortenAReport() {
    Document summary =
        Jsoup.parse(
            Cli.run("check", "examples/sbkl-wall.yaml", "--format", "html", "--summary").out());
    assertThat(summary.select(".sheet")).isEmpty();
    assertThat(summary.select(".summary tbody tr")).hasSize(2);
    Document one =
        Jsoup.parse(
            Cli.run("check", "examples/sbkl-wall.yaml", "--format", "html", "--detail", "S2")
                .out());
    assertThat(one.select(".sheet h2").eachText()).singleElement().asString().startsWith("S2");
    assertThat(one.text()).contains("Only 1 of the 2 details");
    assertThat(Cli.run("check", "examples/sbkl-wall.yaml", "--detail", "S3").refusal())
        .contains("--detail", "S3");
    assertThat(
            Cli.run("check", "examples/sbkl-wall.yaml", "--summary", "--format", "csv").refusal())
        .contains("HTML and PDF");
    Path many =
        Fixtures.write(
            temp.resolve("many.yaml"),
            Fixtures.caseOf(
                IntStream.range(0, 201)
                    .mapToObj(i -> "id: P" + i + ", " + Fixtures.PLATE + ", loads: [{id: a, N: 1}]")
                    .toArray(String[]::new)));
    assertThat(Cli.run("check", many, "--format", "html").err())
        .contains("201 details", "--summary", "--detail");
  }

  @Test
  void aComparisonIsReportedToo() throws IOException {
    assertThat(
            Jsoup.parse(Cli.run("compare", "examples/compare-codes.yaml", "--format", "html").out())
                .select(".sheet table")
                .text())
        .contains("B4 vs EC2", "EC2 8.4.2");
    try (PDDocument pdf =
        Loader.loadPDF(
            Cli.run("compare", "examples/compare-codes.yaml", "--format", "pdf", "--lang", "fi")
                .bytes())) {
      assertThat(text(pdf, 1)).contains("Kahden ohjeen vertailu");
    }
  }

  @Test
  void aBarsSummaryHasItsLengthsEvenWhereItsStressGoverns() throws IOException {
    // 16 / 4 * 500 / 2.7 with α2 = 1.
    RunResult run =
        Fixtures.check(
            Fixtures.SHIPPED,
            Fixtures.caseOf(
                "id: A, kind: anchorage, code: EC2, concrete: C25/30, bars: {count: 1, diameter: 16, steel: B500B}, bond: good, c_d: 16, length: 300, loads: [{id: a, sigma_sd: 500}]"));
    assertThat(page(run, Lang.EN, false).select(".summary").text())
        .contains("= 500 MPa", "= 741 mm / l = 300 mm");
  }
}
