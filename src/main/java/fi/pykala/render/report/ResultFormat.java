package fi.pykala.render.report;

import fi.pykala.base.files.AtomicFile;
import fi.pykala.base.files.Limit;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Place;
import fi.pykala.render.CsvResult;
import fi.pykala.render.Json;
import fi.pykala.render.JsonResult;
import fi.pykala.render.Printing;
import fi.pykala.render.Tabular;
import fi.pykala.render.TextSummary;
import fi.pykala.render.TextTable;
import fi.pykala.render.View;
import fi.pykala.render.XlsxResult;
import fi.pykala.result.RunResult;
import java.util.function.IntConsumer;

/** The forms that a result can be written in. */
public enum ResultFormat {
  TEXT("text/plain; charset=utf-8"),
  JSON("application/json"),
  CSV("text/csv; charset=utf-8"),
  XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
  HTML("text/html; charset=utf-8"),
  PDF("application/pdf");

  private final String mediaType;

  ResultFormat(String mediaType) {
    this.mediaType = mediaType;
  }

  public String mediaType() {
    return mediaType;
  }

  /** Whether a terminal could not show it. */
  public boolean isBinary() {
    return this == XLSX || this == PDF;
  }

  /** Whether it is a report, with a cover and pages. */
  public boolean isReport() {
    return this == HTML || this == PDF;
  }

  /** The result in this form. */
  public AtomicFile.Content of(RunResult run, View view) {
    return of(run, view, done -> {});
  }

  /** The same for a listener, which hears how many more details a report or JSON has done. */
  public AtomicFile.Content of(RunResult run, View view, IntConsumer progress) {
    if (this == PDF && !view.summary()) {
      Limit.PDF_DETAILS.check(run.details().size(), Place.of("pdf"));
    }
    return switch (this) {
      case TEXT -> Printing.of(out -> TextSummary.print(run, view, out));
      case JSON -> Json.content(JsonResult.of(run, view, progress), view.lang());
      case CSV -> out -> CsvResult.write(run, out);
      case XLSX -> out -> XlsxResult.write(run, view, out);
      case HTML -> Reports.of(run, view, Report.Medium.HTML, progress);
      case PDF -> Reports.of(run, view, Report.Medium.PDF, progress);
    };
  }

  /** Some tables in this form. */
  public AtomicFile.Content of(Tabular tables, Lang lang) {
    return switch (this) {
      case TEXT ->
          Printing.of(
              out -> {
                tables.tabulation(lang).print(out);
                tables
                    .run()
                    .changedRules()
                    .ifPresent(changed -> out.println(TextTable.safe(changed.in(lang))));
              });
      case JSON -> Json.content(tables.json(), lang);
      case CSV -> Printing.of(tables::printCsv);
      case XLSX ->
          tables
                  .tabulation(lang)
                  .noting(tables.run().changedRules().stream().map(text -> text.in(lang)).toList())
              ::writeWorkbook;
      case HTML -> Reports.of(tables, lang, Report.Medium.HTML);
      case PDF -> Reports.of(tables, lang, Report.Medium.PDF);
    };
  }
}
