package fi.pykala.app.web;

import fi.pykala.base.files.AtomicFile;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.design.Schedule;
import fi.pykala.design.revision.Revision;
import fi.pykala.design.sizing.Goal;
import fi.pykala.design.sizing.Sizer;
import fi.pykala.design.sizing.Stock;
import fi.pykala.design.table.Tabulator;
import fi.pykala.input.CaseFiles;
import fi.pykala.render.ScheduleOutput;
import fi.pykala.render.SizeOutput;
import fi.pykala.render.TableOutput;
import fi.pykala.render.Tabular;
import fi.pykala.render.View;
import fi.pykala.render.report.ResultFormat;
import fi.pykala.result.RunResult;
import fi.pykala.result.Selection;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The public routes. They give what the command line gives. */
final class ApiRoutes {
  private ApiRoutes() {}

  static void check(Exchange exchange) {
    send(exchange, exchange.checker().check(List.of(exchange.body()), List.of()), Optional.empty());
  }

  /** Answers with a result in the format that the request asks for. */
  static void send(Exchange exchange, RunResult run, Optional<Revision> since) {
    ResultFormat format = formatOf(exchange);
    View view =
        new View(
            exchange.lang(),
            exchange.flag("explain"),
            exchange.flag("summary"),
            Selection.of(run, List.of()));
    send(exchange, format, format.of(exchange.told(run), view.beside(since)));
  }

  private static void send(Exchange exchange, ResultFormat format, AtomicFile.Content content) {
    exchange
        .context()
        .contentType(format.mediaType())
        .header("Pykala-Rules", exchange.rules().problems().isEmpty() ? "current" : "last-good");
    try {
      content.writeTo(exchange.context().outputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ResultFormat formatOf(Exchange exchange) {
    String asked = exchange.query("format").isEmpty() ? "json" : exchange.query("format");
    List<String> known =
        Arrays.stream(ResultFormat.values())
            .map(format -> format.name().toLowerCase(Locale.ROOT))
            .toList();
    if (!known.contains(asked.toLowerCase(Locale.ROOT))) {
      throw new Refusal(
          Place.of("format"),
          "value.unknown",
          "format",
          Nearest.clip(asked),
          Nearest.hint(asked, known));
    }
    return ResultFormat.valueOf(asked.toUpperCase(Locale.ROOT));
  }

  static void size(Exchange exchange) {
    exchange.json(SizeOutput.json(sized(exchange)));
  }

  static Sizer.Sized sized(Exchange exchange) {
    Problems problems = new Problems();
    Goal goal =
        Goal.of(
                exchange.flag("keep-plate"),
                exchange.query("max-utilisation"),
                Place.of("max-utilisation"))
            .ofSection(exchange.flag("section"))
            .from(
                Stock.of(
                    exchange.context().queryParams("only"),
                    exchange.query("diameters"),
                    Place.of("diameters")),
                exchange.query("types"),
                Place.of("types"));
    return Sizer.size(
        exchange.checker(),
        CaseFiles.of(List.of(exchange.body()), List.of(), problems),
        goal,
        problems,
        done -> {});
  }

  /** Answers with some tables in the format that the request asks for. */
  static void send(Exchange exchange, Tabular tables) {
    ResultFormat format = formatOf(exchange);
    send(exchange, format, format.of(tables, exchange.lang()));
  }

  static Tabular schedule(Exchange exchange) {
    return new ScheduleOutput(
        Schedule.of(exchange.told(exchange.checker().check(List.of(exchange.body()), List.of()))));
  }

  static Tabular tables(Exchange exchange) {
    Problems problems = new Problems();
    return new TableOutput(
        Tabulator.of(
            exchange.checker(),
            CaseFiles.of(List.of(exchange.body()), List.of(), problems),
            Tabulator.Wish.of(exchange.query("round"), exchange.flag("size"), Place.of("round")),
            problems,
            done -> {}));
  }
}
