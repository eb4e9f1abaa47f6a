package fi.pykala.api;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Lang;
import fi.pykala.render.Json;
import fi.pykala.render.JsonResult;
import fi.pykala.render.View;
import fi.pykala.render.report.ResultFormat;
import fi.pykala.result.RunResult;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;

/** How a case file came out. It never changes, and is safe to share between threads. */
public final class CheckResult {
  private final RunResult run;

  CheckResult(RunResult run) {
    this.run = run;
  }

  /** The worst verdict of any detail. */
  public Verdict verdict() {
    return Verdict.valueOf(run.status().name());
  }

  /** Each detail's outcome, in input order. */
  public List<Outcome> details() {
    return run.details().stream().map(result -> new Outcome(result, -1)).toList();
  }

  /** The result in the command line's JSON format, with every step if asked. */
  public String toJson(boolean explain) {
    return Json.text(JsonResult.of(run, View.of(run, Lang.EN, explain)), Lang.EN);
  }

  /**
   * Writes the report in a format of the command line (text, json, csv, xlsx, html or pdf) and a
   * language (en or fi).
   */
  public void write(String format, String language, OutputStream out) throws IOException {
    View view = View.of(run, Lang.valueOf(language.toUpperCase(Locale.ROOT)), true);
    try {
      PykalaException.translating(
              () -> ResultFormat.valueOf(format.toUpperCase(Locale.ROOT)).of(run, view))
          .writeTo(out);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }
}
