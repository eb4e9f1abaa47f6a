package fi.pykala.app.cli;

import fi.pykala.base.text.Place;
import fi.pykala.base.trees.YamlWriter;
import fi.pykala.design.Checker;
import fi.pykala.design.sizing.Goal;
import fi.pykala.design.sizing.Sizer;
import fi.pykala.design.sizing.Stock;
import fi.pykala.input.CaseFiles;
import fi.pykala.render.Json;
import fi.pykala.render.SizeOutput;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** pykala size. */
final class SizeCommand extends CaseAction {
  private static final int LONG_RUN = 5;

  enum Format {
    TEXT,
    JSON,
    YAML
  }

  @Option(names = "--format", paramLabel = "FORMAT", descriptionKey = "help.size.--format")
  private @Nullable Format format;

  @Option(names = "--keep-plate", descriptionKey = "help.--keep-plate")
  private boolean keepPlate;

  @Option(names = "--section", descriptionKey = "help.--section")
  private boolean section;

  @Option(names = "--max-utilisation", paramLabel = "U", descriptionKey = "help.--max-utilisation")
  private String utilisation = "";

  @Option(names = "--types", paramLabel = "N", descriptionKey = "help.--types")
  private String types = "";

  @Option(names = "--only", paramLabel = "PRODUCT", descriptionKey = "help.--only")
  private List<String> only = new ArrayList<>();

  @Option(names = "--diameters", paramLabel = "MM,MM", descriptionKey = "help.--diameters")
  private String diameters = "";

  @Override
  int run(Terminal terminal) {
    Format chosen = formatOf(format, Format.values());
    Goal goal =
        Goal.of(keepPlate, utilisation, Place.of("--max-utilisation"))
            .ofSection(section)
            .from(Stock.of(only, diameters, Place.of("--diameters")), types, Place.of("--types"));
    Checker checker = new Checker(folder());
    CaseFiles files = files();
    long total = files.detailCount();
    Sizer.Sized sized =
        Progress.during(
            terminal,
            total >= LONG_RUN,
            say("column.detail"),
            total,
            progress -> Sizer.size(checker, files, goal, problems, progress));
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
