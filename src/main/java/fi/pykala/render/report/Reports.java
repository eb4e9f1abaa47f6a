package fi.pykala.render.report;

import fi.pykala.base.files.AtomicFile;
import fi.pykala.base.files.Limit;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Place;
import fi.pykala.design.compare.Comparer;
import fi.pykala.render.Printing;
import fi.pykala.render.Tabular;
import fi.pykala.render.Tabulation;
import fi.pykala.render.View;
import fi.pykala.result.RunResult;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** Writes reports as one HTML file or as a PDF. */
public final class Reports {
  private Reports() {}

  /** A check's report. The listener hears how many more details' worth of it is done. */
  static AtomicFile.Content of(
      RunResult run, View view, Report.Medium medium, IntConsumer progress) {
    return out -> {
      Report report = new Report(run, view, medium);
      // The cover's look at a detail counts as one line.
      int each = 1 + Chapter.workOfEach(report);
      AtomicLong total = new AtomicLong();
      IntConsumer work =
          more -> {
            long done = total.addAndGet(more);
            progress.accept((int) (done / each - (done - more) / each));
          };
      write(report, Chapter.of(report, Cover.of(report, work)), true, work).writeTo(out);
    };
  }

  /** The report of a comparison. */
  public static AtomicFile.Content of(Comparer.Compared compared, Lang lang, Report.Medium medium) {
    RunResult first = compared.first();
    if (medium == Report.Medium.PDF) {
      Limit.PDF_DETAILS.check(first.details().size(), Place.of("pdf"));
    }
    RunResult both =
        new RunResult(
            first.book(),
            first.header(),
            Stream.concat(first.details().stream(), compared.second().details().stream()).toList(),
            first.notices());
    Report report = new Report(both, View.of(both, lang, false), medium);
    return write(report, Chapter.of(compared, report), false, done -> {});
  }

  /** Some tables on pages of their own. */
  static AtomicFile.Content of(Tabular tables, Lang lang, Report.Medium medium) {
    Tabulation shown = tables.tabulation(lang);
    Chapter chapter =
        new Chapter(
            shown.title(),
            1,
            report -> Templates.render("tables", Map.of("report", report, "tables", shown)));
    return write(
        new Report(tables.run(), View.of(tables.run(), lang, false), medium),
        List.of(chapter),
        false,
        done -> {});
  }

  /** Some tables as markup for the workbench. */
  public static String fragment(RunResult run, Tabulation tables, Lang lang) {
    return Templates.render(
        "tabulation",
        Map.of(
            "report",
            new Report(run, View.of(run, lang, false), Report.Medium.WORKBENCH),
            "tables",
            tables));
  }

  private static AtomicFile.Content write(
      Report report, List<Chapter> chapters, boolean withCase, IntConsumer progress) {
    if (report.medium() == Report.Medium.PDF) {
      return out -> PdfReport.write(report, chapters, withCase, progress, out);
    }
    return Printing.of(
        out -> {
          out.print(report.opening());
          for (Chapter chapter : chapters) {
            out.print(chapter.html().apply(report));
            progress.accept(chapter.work());
          }
          out.print("</body>\n</html>\n");
        });
  }
}
