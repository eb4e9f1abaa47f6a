package fi.pykala.app.cli;

import fi.pykala.authoring.upgrade.Outcome;
import fi.pykala.authoring.upgrade.Upgrade;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.render.TextTable;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** pykala rules upgrade. */
final class UpgradeCommand extends Action {

  @Parameters(index = "0", paramLabel = "DIR", arity = "0..1", descriptionKey = "help.upgrade.DIR")
  private @Nullable Path target;

  @Option(names = "--from", paramLabel = "OLD", descriptionKey = "help.--from")
  private @Nullable String from;

  @Option(names = "--dry-run", descriptionKey = "help.--dry-run")
  private boolean dryRun;

  @Override
  int run(Terminal terminal) {
    Path folder =
        Optional.ofNullable(target)
            .or(() -> Optional.ofNullable(rules))
            .orElseThrow(() -> new Refusal(Place.of("DIR"), "rules.noFolder"));
    Upgrade upgrade = Upgrade.of(folder, from).orElse(null);
    if (upgrade == null) {
      terminal.print(null, out -> out.println(say("upgrade.current")));
      return 0;
    }
    Outcome outcome = upgrade.outcome();
    String report =
        Stream.concat(outcome.kept().stream(), outcome.conflicts().stream())
                .map(line -> TextTable.safe(line.in(lang)) + "\n")
                .collect(Collectors.joining())
            + say("upgrade.count", outcome.kept().size(), outcome.conflicts().size())
            + "\n";
    String end =
        dryRun ? say("import.dry") : say("upgrade.done", upgrade.save(folder, report), folder);
    terminal.print(null, out -> out.println(report + end));
    return outcome.conflicts().isEmpty() ? 0 : FAILED;
  }
}
