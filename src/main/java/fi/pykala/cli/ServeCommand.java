package fi.pykala.cli;

import fi.pykala.text.Place;
import fi.pykala.text.Refusal;
import fi.pykala.web.LiveRules;
import fi.pykala.web.Workbench;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** pykala serve. */
@Command(name = "serve")
final class ServeCommand extends Action {
  @Option(names = "--port", paramLabel = "N", descriptionKey = "help.--port")
  int port = 8080;

  @Option(names = "--host", paramLabel = "ADDRESS", descriptionKey = "help.--host")
  String host = "127.0.0.1";

  @Option(names = "--edit", descriptionKey = "help.--edit")
  boolean edit;

  @Override
  int run(Terminal terminal) {
    String installed = System.getProperty("pykala.home");
    if (edit
        && (rules == null || (installed != null && Outputs.isSame(Path.of(installed), rules)))) {
      throw new Refusal(Place.of("--edit"), "edit.ownFolder");
    }
    try (LiveRules live = new LiveRules(this::folder);
        Workbench workbench = new Workbench(live, host, port, edit ? rules : null)) {
      terminal.print(null, out -> out.println(say("serve.ready", workbench.url())));
      Thread.currentThread().join();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return 0;
  }
}
