package fi.pykala.app.cli;

import fi.pykala.authoring.upgrade.NewFamily;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.read.RuleFolder;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** pykala rules add-family. */
final class AddFamilyCommand extends Action {

  @Parameters(
      index = "0",
      paramLabel = "NAME",
      arity = "1",
      descriptionKey = "help.add-family.NAME")
  private String name = "";

  @Option(names = "--like", paramLabel = "FAMILY", required = true, descriptionKey = "help.--like")
  private String like = "";

  @Option(names = "--title", paramLabel = "TEXT", descriptionKey = "help.--title")
  private String title = "";

  @Option(names = "--edition", paramLabel = "TEXT", descriptionKey = "help.--edition")
  private String edition = "";

  @Override
  int run(Terminal terminal) {
    Path target = home().orElseThrow(() -> new Refusal(Place.of("--rules"), "import.noFolder"));
    RuleFolder folder = RuleFolder.read(target);
    Map<String, byte[]> files =
        new NewFamily(new Rulebook(folder), name, like).files(title, edition);
    Rulebook extended = new Rulebook(folder.with(files));
    extended.guides().forEach(extended::emptyTables);
    folder.write(target, files, Set.of());
    terminal.print(null, out -> out.println(say("family.done", name, target)));
    return 0;
  }
}
