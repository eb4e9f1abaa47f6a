package fi.pykala.app.cli;

import fi.pykala.render.CaseSchema;
import fi.pykala.render.Json;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.Messages;
import fi.pykala.rulebook.read.YamlSchema;
import picocli.CommandLine.Parameters;

/** pykala schema. */
final class SchemaCommand extends Action {
  enum Described {
    CASE,
    GUIDE,
    KIND,
    MESSAGES
  }

  @Parameters(paramLabel = "FILE", arity = "0..1", descriptionKey = "help.schema.FILE")
  private Described file = Described.CASE;

  @Override
  int run(Terminal terminal) {
    Object schema =
        switch (file) {
          case CASE -> CaseSchema.of(new Rulebook(folder()));
          case GUIDE -> YamlSchema.of(Guide.class);
          case KIND -> YamlSchema.of(Kind.class);
          case MESSAGES -> YamlSchema.of(Messages.class);
        };
    terminal.print(null, out -> Json.write(schema, lang, out));
    return 0;
  }
}
