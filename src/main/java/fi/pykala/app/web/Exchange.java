package fi.pykala.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.design.Checker;
import fi.pykala.render.Json;
import fi.pykala.result.Omission;
import fi.pykala.result.RunResult;
import fi.pykala.rulebook.Rulebook;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** One request: its language, its body within the limit, and the one set of rules that it sees. */
record Exchange(Context context, LiveRules.State rules) {
  private static final String BODY = "request";

  Checker checker() {
    return rules.checker();
  }

  Rulebook book() {
    return rules.checker().book();
  }

  Lang lang() {
    return "fi".equals(context.queryParam("lang")) ? Lang.FI : Lang.EN;
  }

  /** The language of the page: the one that is asked for, or else the browser's own. */
  Lang pageLang() {
    return query("lang").isEmpty()
            && requireNonNullElse(context.header("Accept-Language"), "").startsWith("fi")
        ? Lang.FI
        : lang();
  }

  String query(String name) {
    return requireNonNullElse(context.queryParam(name), "");
  }

  boolean flag(String name) {
    return context.queryParam(name) != null && !query(name).matches("false|0");
  }

  /** The body, which is all that a request can have read: no path and no rules. */
  Source body() {
    try {
      byte[] bytes =
          context.req().getContentLengthLong() > Limit.REQUEST_BYTES.most()
              ? null
              : context.req().getInputStream().readNBytes((int) Limit.REQUEST_BYTES.most() + 1);
      if (bytes == null || bytes.length > Limit.REQUEST_BYTES.most()) {
        throw new Rejection(
            io.javalin.http.HttpStatus.CONTENT_TOO_LARGE,
            Limit.REQUEST_BYTES.refusal(Place.of(BODY)));
      }
      return new Source(BODY, bytes);
    } catch (IOException e) {
      throw new Refusal(Place.of(BODY), "file.unreadable", Source.reason(e));
    }
  }

  void json(Object value) {
    send("application/json", Json.text(value, lang()));
  }

  void html(String page) {
    send("text/html; charset=utf-8", page);
  }

  void send(String type, String text) {
    context.contentType(type).result(text.getBytes(UTF_8));
  }

  static List<Object> errors(List<Problem> problems) {
    return problems.stream()
        .<Object>map(
            problem ->
                Json.object(
                    "message",
                    problem,
                    "cause",
                    problem.cause(),
                    "line",
                    problem.place().line(),
                    "key",
                    problem.place().key()))
        .toList();
  }

  /** A request that is turned away with a status of its own. */
  static final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final io.javalin.http.HttpStatus status;
    private final Refusal refusal;

    Rejection(io.javalin.http.HttpStatus status, Refusal refusal) {
      this.status = status;
      this.refusal = refusal;
    }

    void answer(Exchange exchange) {
      exchange.context().status(status);
      exchange.json(Json.object("errors", errors(refusal.problems())));
    }
  }

  /** A run, with a warning if the folder no longer holds the rules that it ran under. */
  RunResult told(RunResult run) {
    Stream<Text> broken =
        rules.problems().stream()
            .limit(1)
            .map(problem -> new Omission(Text.of("serve.lastGood", problem)));
    return new RunResult(
        run.book(),
        run.header(),
        run.details(),
        Stream.concat(broken, run.notices().stream()).toList());
  }
}
