package fi.pykala.app.web;

import static java.util.Objects.requireNonNullElse;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.render.CaseSchema;
import fi.pykala.render.report.Templates;
import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The web server. Routes under /api are public; those under /ui belong to the workbench's own
 * pages.
 */
public final class Workbench implements AutoCloseable {
  private static final String POLICY =
      "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'; form-action 'self'";
  private static final Pattern LOOPBACK =
      Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[?::1]?");
  private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[\\da-f:]+]");
  private static final List<String> SCRIPTS =
      List.of(
          "app",
          "actions",
          "api",
          "dom",
          "store",
          "form",
          "loads",
          "characteristic",
          "clauses",
          "tables",
          "draft",
          "rule-editor",
          "size-form",
          "sizing",
          "numbers",
          "quantities",
          "fields",
          "paste",
          "upload",
          "project",
          "result",
          "files",
          "editors",
          "job",
          "marks",
          "revisions",
          "swap");
  private static final String GRID = "/META-INF/resources/webjars/tabulator-tables/6.3.1/dist/";
  private static final String SCRIPT = "text/javascript; charset=utf-8";

  private final LiveRules rules;
  private final String host;
  private final @Nullable Path editable;
  private final Javalin server;

  /** Starts serving. Port 0 takes any free one. */
  public Workbench(LiveRules rules, String host, int port) {
    this(rules, host, port, null);
  }

  /** The same, with the tables of this rule folder open to editing. */
  public Workbench(LiveRules rules, String host, int port, @Nullable Path editable) {
    if (editable != null && !LOOPBACK.matcher(host.toLowerCase(Locale.ROOT)).matches()) {
      throw new Refusal(Place.of("--edit"), "edit.loopback");
    }
    this.editable = editable;
    this.rules = rules;
    this.host = host.toLowerCase(Locale.ROOT);
    server =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.http.prefer405over404 = true;
              routes(config.routes);
            });
    try {
      server.start(host, port);
    } catch (RuntimeException e) {
      throw new Refusal(Place.of(host + ":" + port), "serve.cannotListen");
    }
  }

  /** Where a browser finds it. */
  public String url() {
    return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + server.port() + "/";
  }

  private void routes(RoutesConfig routes) {
    routes.before(this::guard);
    routes.exception(
        Exchange.Rejection.class, (rejection, context) -> rejection.answer(exchange(context)));
    routes.exception(
        Refusal.class,
        (refusal, context) ->
            new Exchange.Rejection(HttpStatus.BAD_REQUEST, refusal).answer(exchange(context)));
    routes.exception(
        Exception.class,
        (fault, context) ->
            new Exchange.Rejection(
                    HttpStatus.INTERNAL_SERVER_ERROR,
                    new Refusal(Place.of("pykala"), "cli.fault", fault.toString()))
                .answer(exchange(context)));
    routes.get(
        "/",
        on(
            exchange ->
                exchange.html(
                    Templates.render(
                        "workbench",
                        Map.of("lang", exchange.pageLang(), "editable", editable != null)))));
    asset(
        routes,
        "/workbench.css",
        "text/css",
        () ->
            Stream.of(
                    GRID + "css/tabulator_simple.min.css",
                    "report.css",
                    "report-screen.css",
                    "workbench.css")
                .map(Templates::asset)
                .collect(Collectors.joining("\n")));
    asset(
        routes,
        "/js/tabulator.js",
        SCRIPT,
        () -> Templates.asset(GRID + "js/tabulator_esm.min.js"));
    SCRIPTS.forEach(
        name ->
            asset(
                routes,
                "/js/" + name + ".js",
                SCRIPT,
                () -> Templates.asset("js/" + name + ".js")));
    routes.post("/api/check", on(ApiRoutes::check));
    routes.post("/api/size", on(ApiRoutes::size));
    routes.post(
        "/api/schedule", on(exchange -> ApiRoutes.send(exchange, ApiRoutes.schedule(exchange))));
    routes.post("/api/table", on(exchange -> ApiRoutes.send(exchange, ApiRoutes.tables(exchange))));
    routes.get("/api/schema.json", on(exchange -> exchange.json(CaseSchema.of(exchange.book()))));
    routes.get(
        "/api/openapi.json",
        on(exchange -> exchange.send("application/json", Templates.asset("openapi.json"))));
    routes.get("/ui/start", on(FormRoutes::start));
    routes.get("/ui/status", on(FormRoutes::status));
    routes.post("/ui/preview", on(FormRoutes::preview));
    routes.post("/ui/verdicts", on(FormRoutes::verdicts));
    routes.post("/ui/open", on(FileRoutes::open));
    routes.post("/ui/save", on(FileRoutes::save));
    routes.post("/ui/report", on(FileRoutes::report));
    routes.post("/ui/loads", on(FileRoutes::loads));
    routes.post("/ui/types", on(JobRoutes::types));
    routes.post(
        "/ui/schedule", on(exchange -> JobRoutes.show(exchange, ApiRoutes.schedule(exchange))));
    routes.post(
        "/ui/design-table", on(exchange -> JobRoutes.show(exchange, ApiRoutes.tables(exchange))));
    routes.post("/ui/since", on(JobRoutes::since));
    routes.post("/ui/swap", on(JobRoutes::swap));
    ruleRoutes(routes);
  }

  private void ruleRoutes(RoutesConfig routes) {
    if (editable != null) {
      TableRoutes tables = new TableRoutes(editable);
      routes.get("/ui/tables", on(tables::list));
      routes.post("/ui/table/preview", on(tables::preview));
      routes.post("/ui/table/save", on(tables::save));
    }
    GuideRoutes guides = new GuideRoutes(editable != null);
    routes.get("/ui/clause", on(guides::clause));
    routes.get("/ui/guides", on(guides::coverage));
  }

  // The Host check stops DNS rebinding; the Origin check stops other sites' pages.
  private void guard(Context context) {
    context
        .header("Content-Security-Policy", POLICY)
        .header("X-Content-Type-Options", "nosniff")
        .header("Cache-Control", "no-store");
    String authority = requireNonNullElse(context.header("Host"), "").toLowerCase(Locale.ROOT);
    String name = authority.replaceFirst(":\\d+$", "");
    String origin = context.header("Origin");
    boolean known =
        LOOPBACK.matcher(name).matches()
            || name.equals(host)
            || (!LOOPBACK.matcher(host).matches() && ADDRESS.matcher(name).matches());
    if (!known || (origin != null && !origin.equalsIgnoreCase("http://" + authority))) {
      throw new Exchange.Rejection(
          HttpStatus.FORBIDDEN, new Refusal(Place.of(known ? "Origin" : "Host"), "serve.foreign"));
    }
  }

  private Handler on(Consumer<Exchange> route) {
    return context -> route.accept(new Exchange(context, rules.state()));
  }

  private void asset(RoutesConfig routes, String path, String type, Supplier<String> text) {
    routes.get(path, context -> exchange(context).send(type, text.get()));
  }

  // For answers that do not depend on the rules.
  private Exchange exchange(Context context) {
    return new Exchange(context, rules.last());
  }

  @Override
  public void close() {
    server.stop();
  }
}
