package fi.pykala.app.cli;

import fi.pykala.authoring.upgrade.FolderCopy;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** pykala rules init. */
final class InitCommand extends Action {

  @Parameters(index = "0", paramLabel = "DIR", arity = "1", descriptionKey = "help.init.DIR")
  private Path target = Path.of("");

  @Override
  int run(Terminal terminal) {
    int count = FolderCopy.write(rules == null ? FolderCopy.shipped() : folder(), target);
    terminal.print(null, out -> out.println(say("init.done", count, target)));
    return 0;
  }
}
