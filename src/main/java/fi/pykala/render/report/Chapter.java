package fi.pykala.render.report;

import fi.pykala.design.compare.Comparer;
import fi.pykala.render.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A part of a report that starts on a page of its own, and is made only when it is written.
 *
 * @param title what its bookmark and its footer say
 * @param work how long it takes, in lines of the summary
 * @param entry the index of the summary's entry that points to it, or -1
 * @param html gives its markup
 */
record Chapter(String title, int work, int entry, Function<Report, String> html) {
  Chapter(String title, int work, Function<Report, String> html) {
    this(title, work, -1, html);
  }

  /** A detail's pages take about as long as so many lines. */
  private static final int DETAIL = 20;

  /** As many lines of the summary as a PDF lays out at once. */
  private static final int LINES = 500;

  /** The chapters of a check's report. */
  static List<Chapter> of(Report whole, Cover cover) {
    List<Chapter> chapters = new ArrayList<>();
    int step = whole.medium() == Report.Medium.PDF ? LINES : cover.entries().size();
    for (int from = 0; from < cover.entries().size(); from += step) {
      int start = from;
      int end = Math.min(cover.entries().size(), from + step);
      chapters.add(
          new Chapter(
              whole.say("sheet.summary"),
              cover.entries().subList(start, end).stream()
                  .mapToInt(entry -> entry.details().size())
                  .sum(),
              report ->
                  Templates.render(
                      "cover",
                      Map.of("report", report, "cover", cover, "from", start, "to", end))));
    }
    if (whole.view().summary()) {
      return chapters;
    }
    for (Cover.Entry entry : cover.entries()) {
      chapters.add(
          new Chapter(
              TextTable.safe(entry.name()),
              DETAIL * entry.details().size(),
              entry.index(),
              page("detail", entry, cover)));
    }
    for (Cover.Entry entry : hasAppendix(whole) ? cover.entries() : List.<Cover.Entry>of()) {
      chapters.add(
          new Chapter(
              whole.say("report.appendix", entry.name()), DETAIL, page("appendix", entry, cover)));
    }
    return chapters;
  }

  /** The work that those chapters have for each detail. */
  static int workOfEach(Report whole) {
    return whole.view().summary() ? 1 : 1 + DETAIL * (hasAppendix(whole) ? 2 : 1);
  }

  private static boolean hasAppendix(Report whole) {
    return whole.view().explain() && whole.medium() == Report.Medium.PDF;
  }

  private static Function<Report, String> page(String template, Cover.Entry entry, Cover cover) {
    return report ->
        Templates.render(
            template,
            Map.of(
                "report",
                report,
                "entry",
                entry,
                "page",
                new DetailPage(report, entry.line().result(), cover.notes(), entry.type())));
  }

  /** The chapters of a comparison of two codes. */
  static List<Chapter> of(Comparer.Compared compared, Report whole) {
    List<Chapter> chapters = new ArrayList<>();
    chapters.add(
        new Chapter(
            whole.say("sheet.summary"),
            compared.details().size(),
            report ->
                Templates.render("compared", Map.of("report", report, "compared", compared))));
    compared
        .details()
        .forEach(
            detail ->
                chapters.add(
                    new Chapter(
                        TextTable.safe(detail.first().id()),
                        DETAIL,
                        report ->
                            Templates.render(
                                "comparison", Map.of("report", report, "detail", detail)))));
    return chapters;
  }
}
