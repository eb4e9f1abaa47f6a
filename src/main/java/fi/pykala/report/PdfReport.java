package fi.pykala.report;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PagePosition;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.util.XRLog;
import fi.pykala.text.Catalogue;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;

/**
 * A report as an A4 PDF. It is laid out a chapter at a time, so that a whole building fits in
 * memory.
 */
final class PdfReport {
  private static final float FOOTER_SIZE = 7;
  private static final float MARGIN = 51;
  private static final int PAGES = 2;
  private static final String FAMILY = "DejaVu Sans";
  private static final Pattern PICTURES = Pattern.compile(Report.PICTURE + "\\d+");
  private final Report report;
  private final PDDocument pdf;
  private final PDType0Font regular;
  private final PDType0Font bold;
  private final PDType0Font italic;
  private final List<PDPage> pages = new ArrayList<>();
  private final List<String> titles = new ArrayList<>();
  private final PDDocumentOutline bookmarks = new PDDocumentOutline();

  private PdfReport(Report report, PDDocument pdf) throws IOException {
    this.report = report;
    this.pdf = pdf;
    regular = PDType0Font.load(pdf, PdfFonts.read(""), true);
    bold = PDType0Font.load(pdf, PdfFonts.read("-Bold"), true);
    italic = PDType0Font.load(pdf, PdfFonts.read("-Oblique"), true);
  }

  /** Writes the PDF, with or without the case file that repeats it. */
  static void write(
      Report report,
      List<Chapter> chapters,
      boolean withCase,
      IntConsumer progress,
      OutputStream out)
      throws IOException {
    XRLog.setLoggingEnabled(false);
    try (PDDocument pdf = new PDDocument()) {
      PdfReport writer = new PdfReport(report, pdf);
      String opening = report.opening();
      for (Chapter chapter : chapters) {
        report.placed().clear();
        writer.add(chapter.title(), opening + chapter.html().apply(report));
        progress.accept(1);
      }
      writer.finish();
      if (withCase) {
        AttachedCase.attach(report.run(), pdf);
      }
      pdf.save(out);
    }
  }

  private PdfBoxRenderer laidOut(String html) {
    PdfRendererBuilder builder =
        new PdfRendererBuilder()
            .usePDDocument(pdf)
            .withW3cDocument(new W3CDom().fromJsoup(Jsoup.parse(html)), null)
            .useReplacementText(PdfFonts.MISSING);
    builder.useFont(new PDFontSupplier(regular), FAMILY, 400, FontStyle.NORMAL, true);
    builder.useFont(new PDFontSupplier(bold), FAMILY, 700, FontStyle.NORMAL, true);
    builder.useFont(new PDFontSupplier(italic), FAMILY, 400, FontStyle.ITALIC, true);

    builder.usePageSupplier(
        (document, width, height, number, shadow) -> {
          pages.add(new PDPage(new org.apache.pdfbox.pdmodel.common.PDRectangle(width, height)));
          document.addPage(pages.get(pages.size() - 1));
          return pages.get(pages.size() - 1);
        });
    PdfBoxRenderer renderer = builder.buildPdfRenderer();
    renderer.layout();
    return renderer;
  }

  // A chapter that runs a little over its two pages is set in smaller type, if that makes it fit.
  private PdfBoxRenderer fitted(String html) {
    PdfBoxRenderer usual = laidOut(html);
    if (usual.getRootBox().getLayer().getPages().size() != PAGES + 1) {
      return usual;
    }
    usual.close();
    PdfBoxRenderer tight = laidOut(html.replace("<body class=\"", "<body class=\"tight "));
    if (tight.getRootBox().getLayer().getPages().size() == PAGES) {
      return tight;
    }
    tight.close();
    return laidOut(html);
  }

  private void add(String title, String html) throws IOException {
    int first = pages.size();
    try (PdfBoxRenderer renderer = fitted(html)) {
      renderer.createPDFWithoutClosing();
      for (PagePosition<Box> room : renderer.findPagePositionsByID(PICTURES)) {
        try (PDPageContentStream page = over(pages.get(first + room.getPageNo()))) {
          new PdfPainter(page, regular)
              .paint(
                  report
                      .placed()
                      .get(Integer.parseInt(room.getId().substring(Report.PICTURE.length()))),
                  room.getX(),
                  room.getY() + room.getHeight(),
                  room.getWidth());
        }
      }
    }
    if (first == 0 || !titles.get(first - 1).equals(title)) {
      PDOutlineItem bookmark = new PDOutlineItem();
      bookmark.setTitle(title);
      bookmark.setDestination(pages.get(first));
      bookmarks.addLast(bookmark);
    }
    titles.addAll(Collections.nCopies(pages.size() - first, title));
  }

  private void finish() throws IOException {
    String program = "Pykälä " + Catalogue.version();
    for (int i = 0; i < pages.size(); i++) {
      try (PDPageContentStream footer = over(pages.get(i))) {
        float width = pages.get(i).getMediaBox().getWidth() - 2 * MARGIN;
        footer.setFont(regular, FOOTER_SIZE);
        line(
            footer,
            MARGIN * 0.62f,
            width,
            report.job(),
            program + " · " + report.run().book().fingerprint());
        line(
            footer,
            MARGIN * 0.44f,
            width,
            titles.get(i),
            report.say("report.page", i + 1, pages.size()));
      }
    }
    pdf.getDocumentCatalog().setDocumentOutline(bookmarks);
    pdf.getDocumentCatalog().setPageMode(PageMode.USE_OUTLINES);
    pdf.getDocumentInformation().setProducer(program);
  }

  // The left text is cut short where it would meet the right one.
  private void line(PDPageContentStream footer, float y, float width, String left, String right)
      throws IOException {
    float start = width - widthOf(right);
    String shown =
        PdfFonts.settable(left.substring(0, Math.min(left.length(), (int) width)), regular);
    while (widthOf(shown) > start - FOOTER_SIZE) {
      shown = shown.substring(0, shown.offsetByCodePoints(shown.length(), -2)) + "…";
    }
    footer.beginText();
    footer.newLineAtOffset(MARGIN, y);
    footer.showText(shown);
    footer.newLineAtOffset(start, 0);
    footer.showText(right);
    footer.endText();
  }

  private float widthOf(String text) throws IOException {
    return regular.getStringWidth(text) / 1000 * FOOTER_SIZE;
  }

  private PDPageContentStream over(PDPage page) throws IOException {
    return new PDPageContentStream(pdf, page, PDPageContentStream.AppendMode.APPEND, true, true);
  }
}
