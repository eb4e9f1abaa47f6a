package fi.pykala.cli;

import fi.pykala.files.Source;
import fi.pykala.rulebook.Bundled;
import fi.pykala.rulebook.Origin;
import fi.pykala.rulebook.RuleFolder;
import fi.pykala.saving.FolderSwap;
import fi.pykala.text.Place;
import fi.pykala.text.Refusal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Parameters;

/** pykala rules init. */
final class InitCommand extends Action {

  @Parameters(index = "0", paramLabel = "DIR", arity = "1", descriptionKey = "help.init.DIR")
  private Path target = Path.of("");

  @Override
  int run(Terminal terminal) {
    List<String> parts = List.of(RuleFolder.TABLES, RuleFolder.RULES);
    if (parts.stream().anyMatch(part -> Files.exists(target.resolve(part)))) {
      throw new Refusal(Place.of(target.toString()), "init.exists");
    }
    Map<String, Source> files =
        (rules == null
                ? Bundled.rules().with(Map.of(Origin.PATH, Origin.pack(Bundled.rules())))
                : folder())
            .files();
    // A folder that exists may hold other things, so only its two children are put in place.
    for (String prefix :
        Files.exists(target) ? parts.stream().map(part -> part + "/").toList() : List.of("")) {
      FolderSwap.write(
          target.resolve(prefix),
          files.entrySet().stream()
              .filter(file -> file.getKey().startsWith(prefix))
              .collect(
                  Collectors.toMap(
                      file -> file.getKey().substring(prefix.length()),
                      file -> file.getValue().bytes())));
    }
    terminal.print(null, out -> out.println(say("init.done", files.size(), target)));
    return 0;
  }
}
