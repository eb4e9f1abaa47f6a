package fi.pykala.cli;

import picocli.CommandLine.Parameters;
import picocli.CommandLine.Option;
import fi.pykala.diff.Revisions;
import fi.pykala.output.TextTable;
import fi.pykala.rulebook.Bundled;
import fi.pykala.rulebook.Origin;
import fi.pykala.rulebook.RuleFolder;
import fi.pykala.text.Place;
import fi.pykala.text.Refusal;
import fi.pykala.upgrade.Outcome;
import fi.pykala.upgrade.Upgrade;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
    RuleFolder own = RuleFolder.read(folder);
    RuleFolder base =
        from != null
            ? Revisions.resolve(from, List.of(folder, Path.of("")))
            : Origin.of(own)
                .orElseThrow(() -> new Refusal(Place.of(folder.toString()), "upgrade.noOrigin"));
    if (Bundled.changesBetween(base, Bundled.working()).isEmpty()) {
      terminal.print(null, out -> out.println(say("upgrade.current")));
      return 0;
    }
    Upgrade upgrade = new Upgrade(base, own, Bundled.rules());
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
