package fi.pykala.report;

import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import com.openhtmltopdf.util.XRLog;
import fi.pykala.output.View;
import fi.pykala.result.DetailResult;
import fi.pykala.result.RunResult;
import fi.pykala.text.Catalogue;
import fi.pykala.text.Nearest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.multipdf.PDFMergerUtility;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;

/**
 * The report as an A4 PDF. It is laid out a few details at a time, so that a whole building fits in
 * memory.
 */
public final class PdfReport {
  private static final int DETAILS_A_PART = 8;
  private static final float FOOTER_SIZE = 7.5f;
  private static final float MARGIN = 51;

  private PdfReport() {}

  /** Writes the PDF. */
  public static void write(RunResult run, View view, OutputStream out) throws IOException {
    XRLog.setLoggingEnabled(false);
    Report report = new Report(run, view, Report.Medium.PDF);
    List<DetailResult> details = run.details();
    try (PDDocument whole = new PDDocument()) {
      for (int from = 0; from < details.size(); from += DETAILS_A_PART) {
        int to = Math.min(details.size(), from + DETAILS_A_PART);
        try (PDDocument part =
            Loader.loadPDF(
                laidOut(
                    Templates.render(
                        "report",
                        Map.of(
                            "report",
                            report,
                            "details",
                            details.subList(from, to),
                            "first",
                            from == 0,
                            "last",
                            to == details.size()))))) {
          new PDFMergerUtility().appendDocument(whole, part);
        }
      }
      number(whole, report);
      whole.save(out);
    }
  }

  private static byte[] laidOut(String html) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PdfRendererBuilder builder =
        new PdfRendererBuilder()
            .useSVGDrawer(new BatikSVGDrawer())
            .withW3cDocument(new W3CDom().fromJsoup(Jsoup.parse(html)), null)
            .toStream(out)
            .withProducer("Pykälä " + Catalogue.version());
    builder
        .useFont(() -> font(""), "DejaVu Sans", 400, FontStyle.NORMAL, true)
        .useFont(() -> font("-Bold"), "DejaVu Sans", 700, FontStyle.NORMAL, true)
        .useFont(() -> font("-Oblique"), "DejaVu Sans", 400, FontStyle.ITALIC, true);
    builder.run();
    return out.toByteArray();
  }

  private static void number(PDDocument pdf, Report report) throws IOException {
    PDType0Font font = PDType0Font.load(pdf, font(""));
    String project =
        Nearest.clip(report.header("project"))
            .replaceAll("[^\\p{IsLatin}\\p{Punct}\\d –]|[^\\u0020-\\u024f–]", "?");
    int number = 0;
    for (PDPage page : pdf.getPages()) {
      String right = report.say("report.page", ++number, pdf.getNumberOfPages());
      try (PDPageContentStream footer =
          new PDPageContentStream(pdf, page, PDPageContentStream.AppendMode.APPEND, true, true)) {
        footer.setFont(font, FOOTER_SIZE);
        footer.beginText();
        footer.newLineAtOffset(MARGIN, MARGIN / 2);
        footer.showText(
            (project.isEmpty() ? "" : project + " · ")
                + "Pykälä "
                + Catalogue.version()
                + " · "
                + report.run().book().fingerprint());
        footer.newLineAtOffset(
            page.getMediaBox().getWidth()
                - 2 * MARGIN
                - font.getStringWidth(right) / 1000 * FOOTER_SIZE,
            0);
        footer.showText(right);
        footer.endText();
      }
    }
  }

  private static InputStream font(String variant) {
    return requireNonNull(
        PdfReport.class.getResourceAsStream(
            "/net/sf/jasperreports/fonts/dejavu/DejaVuSans" + variant + ".ttf"));
  }
}
