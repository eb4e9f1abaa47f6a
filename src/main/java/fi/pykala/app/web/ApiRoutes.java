package fi.pykala.app.web;

import fi.pykala.base.files.AtomicFile;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.design.sizing.Goal;
import fi.pykala.design.sizing.Sizer;
import fi.pykala.input.CaseReader;
import fi.pykala.render.SizeOutput;
import fi.pykala.render.View;
import fi.pykala.render.report.ResultFormat;
import fi.pykala.result.RunResult;
import fi.pykala.result.Selection;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The public routes. They give what the command line gives. */
final class ApiRoutes {
  private ApiRoutes() {}

  static void check(Exchange exchange) {
    send(exchange, exchange.checker().check(List.of(exchange.body()), List.of()));
  }

  /** Answers with a result in the format that the request asks for. */
  static void send(Exchange exchange, RunResult run) {
    String asked = exchange.query("format").isEmpty() ? "json" : exchange.query("format");
    ResultFormat format =
        Arrays.stream(ResultFormat.values())
            .filter(known -> known.name().equalsIgnoreCase(asked))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        Place.of("format"),
                        "value.unknown",
                        "format",
                        Nearest.clip(asked),
                        Nearest.hint(
                            asked,
                            Arrays.stream(ResultFormat.values())
                                .map(known -> known.name().toLowerCase(Locale.ROOT))
                                .toList())));

    boolean explain = exchange.flag("explain");
    AtomicFile.Content content =
        format.of(
            run,
            new View(
                exchange.lang(), explain, exchange.flag("summary"), Selection.of(run, List.of())));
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

  static void size(Exchange exchange) {
    Problems problems = new Problems();
    exchange.json(
        SizeOutput.json(
            Sizer.size(
                exchange.checker(),
                CaseReader.trees(List.of(exchange.body()), problems),
                List.of(),
                Goal.of(
                        exchange.flag("keep-plate"),
                        exchange.query("max-utilisation"),
                        Place.of("max-utilisation"))
                    .ofSection(exchange.flag("section")),
                problems,
                done -> {})));
  }
}
