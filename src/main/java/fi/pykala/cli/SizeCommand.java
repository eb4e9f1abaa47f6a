package fi.pykala.cli;

import fi.pykala.checker.Checker;
import fi.pykala.output.Json;
import fi.pykala.sizing.Goal;
import fi.pykala.sizing.SizeOutput;
import fi.pykala.sizing.Sizer;
import fi.pykala.text.Place;
import fi.pykala.trees.Node;
import fi.pykala.trees.YamlWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** pykala size. */
final class SizeCommand extends CaseAction {
  private static final int LONG_RUN = 5;

  enum Format {
    TEXT,
    JSON,
    YAML
  }

  private @Nullable Format format;
  private boolean keepPlate;
  private String utilisation = "";

  @Override
  void declare(Options options) {
    super.declare(options);
    options.one("--format", "FORMAT", "help.size.--format", Format.class, given -> format = given);
    options.flag("--keep-plate", "help.--keep-plate", on -> keepPlate = on);
    options.one(
        "--max-utilisation",
        "U",
        "help.--max-utilisation",
        String.class,
        given -> utilisation = given);
  }

  @Override
  int run(Terminal terminal) {
    Format chosen = formatOf(format, Format.values());
    Goal goal = Goal.of(keepPlate, utilisation, Place.of("--max-utilisation"));
    Checker checker = new Checker(folder());
    List<Node> trees = trees();
    long total = trees.stream().mapToLong(tree -> tree.get("details").items().size()).sum();
    Sizer.Sized sized =
        Progress.during(
            terminal,
            total >= LONG_RUN,
            say("column.detail"),
            total,
            progress -> Sizer.size(checker, trees, tables(), goal, problems, progress));
    sized.given().notices().forEach(notice -> terminal.notice(notice, lang));
    terminal.print(
        output,
        switch (chosen) {
          case TEXT -> out -> SizeOutput.print(sized, lang, out);
          case JSON -> out -> Json.write(SizeOutput.json(sized), lang, out);
          case YAML -> out -> out.print(YamlWriter.text(sized.caseFile()));
        });
    if (chosen == Format.YAML && output != null) {
      terminal.print(null, out -> SizeOutput.print(sized, lang, out));
    }
    return exitStatus(sized.status());
  }
}
