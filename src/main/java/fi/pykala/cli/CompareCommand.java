package fi.pykala.cli;

import fi.pykala.checker.Checker;
import fi.pykala.compare.CompareOutput;
import fi.pykala.compare.Comparer;
import fi.pykala.output.Json;
import fi.pykala.output.View;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** pykala compare. */
@Command(name = "compare")
final class CompareCommand extends CaseAction {
  enum Format {
    TEXT,
    JSON
  }

  @Option(names = "--format", paramLabel = "FORMAT", descriptionKey = "help.compare.--format")
  @Nullable Format format;

  @Override
  int run(Terminal terminal) {
    Format chosen = formatOf(format, Format.values());
    Comparer.Compared compared =
        Comparer.compare(new Checker(folder()), trees(), tables(), problems);
    compared.first().notices().forEach(notice -> terminal.notice(notice, lang));
    terminal.print(
        output,
        chosen == Format.TEXT
            ? out -> CompareOutput.print(compared, lang, out)
            : out ->
                Json.write(
                    CompareOutput.json(compared, View.of(compared.first(), lang, false)),
                    lang,
                    out));
    return exitStatus(compared.status());
  }
}
