package fi.pykala.cli;

import fi.pykala.web.LiveRules;
import fi.pykala.web.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** pykala serve. */
@Command(name = "serve")
final class ServeCommand extends Action {
  @Option(names = "--port", paramLabel = "N", descriptionKey = "help.--port")
  int port = 8080;

  @Option(names = "--host", paramLabel = "ADDRESS", descriptionKey = "help.--host")
  String host = "127.0.0.1";

  @Override
  int run(Terminal terminal) {
    try (LiveRules live = new LiveRules(this::folder);
        Workbench workbench = new Workbench(live, host, port)) {
      terminal.print(null, out -> out.println(say("serve.ready", workbench.url())));
      Thread.currentThread().join();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return 0;
  }
}
