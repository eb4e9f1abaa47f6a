package fi.pykala.render.report;

import com.openhtmltopdf.util.XRLog;
import fi.pykala.base.text.Catalogue;
import fi.pykala.base.threads.Workers;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/**
 * A report as an A4 PDF. It is laid out a chapter at a time, so that a whole building fits in
 * memory.
 */
final class PdfReport {
  private static final float FOOTER_SIZE = 7;
  private static final float MARGIN = 51;
  private static final int MOST_THREADS = 4;
  private final Report report;
  private final PDDocument pdf;
  private final PDType0Font regular;
  private final List<PDPage> pages = new ArrayList<>();
  private final List<String> titles = new ArrayList<>();
  private final Map<Integer, Integer> firstPages = new HashMap<>();
  private final List<PdfPress.Blank> blanks = new ArrayList<>();
  private final PDDocumentOutline bookmarks = new PDDocumentOutline();

  private PdfReport(Report report, PDDocument pdf) throws IOException {
    this.report = report;
    this.pdf = pdf;
    regular = PDType0Font.load(pdf, PdfFonts.read(""), true);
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
    Map<Thread, PdfPress> presses = new ConcurrentHashMap<>();
    try (PDDocument pdf = new PDDocument()) {
      PdfReport writer = new PdfReport(report, pdf);
      Workers.inOrder(
          chapters,
          Math.min(MOST_THREADS, Workers.cores()),
          chapter -> pressed(chapter, report, presses),
          done -> {
            writer.add(done);
            progress.accept(done.chapter().work());
          });
      writer.finish();
      if (withCase) {
        Attachments.attach(report.run(), pdf);
      }
      for (PdfPress press : presses.values()) {
        press.embed();
      }
      pdf.save(out);
    } finally {
      for (PdfPress press : presses.values()) {
        press.close();
      }
    }
  }

  private static PdfPress.Pressed pressed(
      Chapter chapter, Report report, Map<Thread, PdfPress> presses) {
    try {
      PdfPress press = presses.get(Thread.currentThread());
      if (press == null) {
        press = new PdfPress(report);
        presses.put(Thread.currentThread(), press);
      }
      return press.press(chapter);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void add(PdfPress.Pressed done) {
    String title = done.chapter().title();
    List<PDPage> added = done.pages();
    firstPages.put(done.chapter().entry(), pages.size() + 1);
    blanks.addAll(done.blanks());
    if (titles.isEmpty() || !titles.get(titles.size() - 1).equals(title)) {
      PDOutlineItem bookmark = new PDOutlineItem();
      bookmark.setTitle(title);
      bookmark.setDestination(added.get(0));
      bookmarks.addLast(bookmark);
    }
    added.forEach(pdf.getPages()::add);
    pages.addAll(added);
    titles.addAll(Collections.nCopies(added.size(), title));
  }

  private void finish() throws IOException {
    Map<PDPage, List<PdfPress.Blank>> waiting =
        blanks.stream().collect(Collectors.groupingBy(PdfPress.Blank::page));
    String program = "Pykälä " + Catalogue.version();
    for (int i = 0; i < pages.size(); i++) {
      try (PDPageContentStream footer = over(pages.get(i))) {
        float width = pages.get(i).getMediaBox().getWidth() - 2 * MARGIN;
        footer.setFont(regular, FOOTER_SIZE);
        for (PdfPress.Blank blank : waiting.getOrDefault(pages.get(i), List.of())) {
          number(footer, blank);
        }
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

  private void number(PDPageContentStream page, PdfPress.Blank blank) throws IOException {
    String number = String.valueOf(firstPages.get(blank.entry()));
    page.beginText();
    page.newLineAtOffset(blank.x() - widthOf(number), blank.y() - FOOTER_SIZE);
    page.showText(number);
    page.endText();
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
