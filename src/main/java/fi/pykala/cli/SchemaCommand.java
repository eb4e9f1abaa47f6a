package fi.pykala.cli;

import fi.pykala.output.Json;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.web.CaseSchema;

/** pykala schema. */
final class SchemaCommand extends Action {
  @Override
  int run(Terminal terminal) {
    Object schema = CaseSchema.of(new Rulebook(folder()));
    terminal.print(null, out -> Json.write(schema, lang, out));
    return 0;
  }
}
