package fi.pykala.app.cli;

import fi.pykala.design.Checker;
import fi.pykala.design.compare.Comparer;
import fi.pykala.input.CaseFiles;
import fi.pykala.render.CompareOutput;
import fi.pykala.render.Json;
import fi.pykala.render.Printing;
import fi.pykala.render.View;
import fi.pykala.render.report.PdfFonts;
import fi.pykala.render.report.Report;
import fi.pykala.render.report.Reports;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** pykala compare. */
final class CompareCommand extends CaseAction {
  enum Format {
    TEXT,
    JSON,
    HTML,
    PDF
  }

  @Option(names = "--format", paramLabel = "FORMAT", descriptionKey = "help.compare.--format")
  private @Nullable Format format;

  @Override
  int run(Terminal terminal) {
    Format chosen = formatOf(format, Format.values());
    refuseOnScreen(chosen == Format.PDF);
    Checker checker = new Checker(folder());
    CaseFiles files = files();
    Comparer.Compared compared = Comparer.compare(checker, files.trees(), files.tables(), problems);
    files.notices().forEach(notice -> terminal.notice(notice, lang));
    compared.first().notices().forEach(notice -> terminal.notice(notice, lang));
    terminal.deliver(
        output,
        switch (chosen) {
          case TEXT -> Printing.of(out -> CompareOutput.print(compared, lang, out));
          case JSON ->
              Printing.of(
                  out ->
                      Json.write(
                          CompareOutput.json(compared, View.of(compared.first(), lang, false)),
                          lang,
                          out));
          case HTML -> Reports.of(compared, lang, Report.Medium.HTML);
          case PDF -> Reports.of(compared, lang, Report.Medium.PDF);
        });
    if (chosen == Format.PDF) {
      PdfFonts.warning(compared.first()).ifPresent(warning -> terminal.notice(warning, lang));
    }
    return exitStatus(compared.status());
  }
}
