package fi.pykala.app.web;

import fi.pykala.base.files.Source;
import fi.pykala.base.text.Lang;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.Trees;
import fi.pykala.design.Drafts;
import fi.pykala.design.revision.Earlier;
import fi.pykala.design.revision.Revision;
import fi.pykala.design.sizing.ProductSwap;
import fi.pykala.design.sizing.Sizer;
import fi.pykala.render.Changes;
import fi.pykala.render.Json;
import fi.pykala.render.SizeOutput;
import fi.pykala.render.Tabular;
import fi.pykala.render.report.Reports;
import fi.pykala.result.RunResult;
import java.util.Optional;

/** What the workbench asks of a whole job: its types, its schedule, its tables and its changes. */
final class JobRoutes {
  private JobRoutes() {}

  /** The standard types as markup, with each detail that they change. */
  static void types(Exchange exchange) {
    Sizer.Sized sized = ApiRoutes.sized(exchange);
    exchange.json(
        Json.object(
            "html",
                Reports.fragment(
                    sized.given(), SizeOutput.types(sized, exchange.lang()), exchange.lang()),
            "notices", sized.given().notices(),
            "details",
                sized.typing().orElseThrow().types().stream()
                    .flatMap(type -> type.details().stream())
                    .map(result -> result.detail().node())
                    .toList(),
            "untyped",
                sized.details().stream()
                    .filter(sized::losesType)
                    .map(sizing -> sizing.detail().id())
                    .toList()));
  }

  static void show(Exchange exchange, Tabular tables) {
    exchange.json(
        Json.object(
            "html",
            Reports.fragment(tables.run(), tables.tabulation(exchange.lang()), exchange.lang()),
            "notices",
            tables.run().notices()));
  }

  /**
   * The project beside an earlier revision: as markup, or as a report in the format that is asked
   * for.
   */
  static void since(Exchange exchange) {
    Node request = Trees.read(exchange.body());
    Earlier earlier =
        Earlier.read(
            exchange.checker(),
            new Source(request.need("name").text(), FileRoutes.decoded(request.need("earlier"))));
    Node project = request.need("case");
    RunResult run =
        Drafts.checkFinished(exchange.checker(), Source.of("project", Json.text(project, Lang.EN)));
    Revision revision =
        Revision.of(
            earlier,
            run,
            project.get("details").items().stream()
                .map(detail -> detail.get("id").text().strip())
                .toList());
    if (exchange.query("format").isEmpty()) {
      exchange.json(
          Json.object(
              "html",
              Reports.fragment(run, Changes.of(revision, exchange.lang()), exchange.lang()),
              "notices",
              run.notices()));
    } else {
      ApiRoutes.send(exchange, run, Optional.of(revision));
    }
  }

  /** Some details with another product, each in the place that it had. */
  static void swap(Exchange exchange) {
    Node request = Trees.read(exchange.body());
    exchange.json(
        request.need("details").items().stream()
            .map(detail -> ProductSwap.to(exchange.checker(), detail, request.need("product")))
            .toList());
  }
}
