package fi.pykala.app.web;

import fi.pykala.base.files.Source;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.Trees;
import fi.pykala.base.trees.YamlComments;
import fi.pykala.base.trees.YamlWriter;
import fi.pykala.design.Drafts;
import fi.pykala.input.loads.TablePreview;
import java.util.Base64;
import java.util.Optional;

/** The workbench's files: case files in and out, load tables in, and reports out. */
final class FileRoutes {

  private FileRoutes() {}

  static void open(Exchange exchange) {
    exchange.json(Drafts.open(exchange.checker(), exchange.body()));
  }

  /** The project as a case file, with the comments of the one that it was opened from. */
  static void save(Exchange exchange) {
    Node request = Trees.read(exchange.body());
    String source = request.get("source").text();
    exchange.send(
        "application/yaml",
        source.isEmpty()
            ? YamlWriter.text(request.need("project"))
            : YamlComments.text(request.need("project"), Source.of("opened", source)));
  }

  static void report(Exchange exchange) {
    ApiRoutes.send(
        exchange, Drafts.checkFinished(exchange.checker(), exchange.body()), Optional.empty());
  }

  static void loads(Exchange exchange) {
    Node request = Trees.read(exchange.body());
    Source table = new Source(request.need("name").text(), decoded(request.need("table")));
    exchange.json(
        TablePreview.of(
            exchange.book(), request.need("case"), table, request.get("detail").text()));
  }

  static byte[] decoded(Node base64) {
    try {
      return Base64.getDecoder().decode(base64.text());
    } catch (IllegalArgumentException e) {
      throw Refusal.ofSyntax(base64.place(), "Base64", e.getMessage());
    }
  }
}
