package fi.pykala.render.report;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PagePosition;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.render.Box;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;

/**
 * Lays chapters out on pages. One of these serves one thread, and has its own copy of the fonts.
 */
final class PdfPress implements java.io.Closeable {
  private static final int PAGES = 2;
  private static final String FAMILY = "DejaVu Sans";
  private static final Pattern PICTURES = Pattern.compile(Report.PICTURE + "\\d+");
  private static final Pattern BLANKS = Pattern.compile(Report.PAGE + "\\d+");
  private final PDDocument pdf = new PDDocument();
  private final Report report;
  private final String opening;
  private final PDType0Font regular;
  private final PDType0Font bold;
  private final PDType0Font italic;

  /** A chapter's pages, and the places on them that wait for the page numbers of entries. */
  record Pressed(Chapter chapter, List<PDPage> pages, List<Blank> blanks) {}

  /** The top right corner of such a place. */
  record Blank(PDPage page, float x, float y, int entry) {}

  PdfPress(Report whole) throws IOException {
    report = whole.afresh();
    opening = report.opening();
    regular = PDType0Font.load(pdf, PdfFonts.read(""), true);
    bold = PDType0Font.load(pdf, PdfFonts.read("-Bold"), true);
    italic = PDType0Font.load(pdf, PdfFonts.read("-Oblique"), true);
  }

  /** A chapter's pages, which last until this is closed. */
  Pressed press(Chapter chapter) throws IOException {
    report.placed().clear();
    try (PdfBoxRenderer renderer = fitted(opening + chapter.html().apply(report))) {
      renderer.createPDFWithoutClosing();
      List<PDPage> pages = new ArrayList<>();
      pdf.getPages().forEach(pages::add);
      for (PagePosition<Box> room : renderer.findPagePositionsByID(PICTURES)) {
        try (PDPageContentStream page =
            new PDPageContentStream(
                pdf,
                pages.get(room.getPageNo()),
                PDPageContentStream.AppendMode.APPEND,
                true,
                true)) {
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
      pages.forEach(pdf::removePage);
      return new Pressed(
          chapter,
          pages,
          renderer.findPagePositionsByID(BLANKS).stream()
              .map(
                  blank ->
                      new Blank(
                          pages.get(blank.getPageNo()),
                          blank.getX() + blank.getWidth(),
                          blank.getY() + blank.getHeight(),
                          Integer.parseInt(blank.getId().substring(Report.PAGE.length()))))
              .toList());
    }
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

  private PdfBoxRenderer laidOut(String html) {
    PdfRendererBuilder builder =
        new PdfRendererBuilder()
            .usePDDocument(pdf)
            .withW3cDocument(new W3CDom().fromJsoup(Jsoup.parse(html)), null)
            .useReplacementText(PdfFonts.MISSING);
    builder.useFont(new PDFontSupplier(regular), FAMILY, 400, FontStyle.NORMAL, true);
    builder.useFont(new PDFontSupplier(bold), FAMILY, 700, FontStyle.NORMAL, true);
    builder.useFont(new PDFontSupplier(italic), FAMILY, 400, FontStyle.ITALIC, true);
    PdfBoxRenderer renderer = builder.buildPdfRenderer();
    renderer.layout();
    return renderer;
  }

  /** Embeds the letters that its pages have used. */
  void embed() throws IOException {
    for (PDType0Font font : List.of(regular, bold, italic)) {
      font.subset();
    }
  }

  @Override
  public void close() throws IOException {
    pdf.close();
  }
}
