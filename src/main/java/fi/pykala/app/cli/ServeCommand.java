package fi.pykala.app.cli;

import fi.pykala.app.web.LiveRules;
import fi.pykala.app.web.Workbench;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** pykala serve. */
final class ServeCommand extends Action {
  private static final int USUAL_PORT = 8080;
  private static final int NEAR_PORTS = 10;

  @Option(names = "--port", paramLabel = "N", descriptionKey = "help.--port")
  private @Nullable Integer port;

  @Option(names = "--open", descriptionKey = "help.--open")
  private boolean open;

  @Option(names = "--host", paramLabel = "ADDRESS", descriptionKey = "help.--host")
  private String host = "127.0.0.1";

  @Option(names = "--edit", descriptionKey = "help.--edit")
  private boolean edit;

  @Override
  int run(Terminal terminal) {
    String installed = System.getProperty("pykala.home");
    if (edit
        && (rules == null || (installed != null && Outputs.isSame(Path.of(installed), rules)))) {
      throw new Refusal(Place.of("--edit"), "edit.ownFolder");
    }
    try (LiveRules live = new LiveRules(this::folder);
        Workbench workbench = listening(live)) {
      terminal.print(null, out -> out.println(say("serve.ready", workbench.url())));
      if (open) {
        browse(workbench.url(), terminal);
      }
      Thread.currentThread().join();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return 0;
  }

  // A browser keeps a project for each port, so the usual one and those after it come before any
  // other.
  private Workbench listening(LiveRules live) {
    Path editable = edit ? rules : null;
    if (port != null || !open) {
      return new Workbench(live, host, port == null ? USUAL_PORT : port, editable);
    }
    return listening(live, USUAL_PORT, editable);
  }

  private Workbench listening(LiveRules live, int near, @Nullable Path editable) {
    if (near == USUAL_PORT + NEAR_PORTS) {
      return new Workbench(live, host, 0, editable);
    }
    try {
      return new Workbench(live, host, near, editable);
    } catch (Refusal taken) {
      return listening(live, near + 1, editable);
    }
  }

  private void browse(String url, Terminal terminal) {
    String system = System.getProperty("os.name");
    String chosen = System.getenv("BROWSER");
    List<String> command =
        chosen != null && !chosen.isBlank()
            ? List.of(chosen, url)
            : system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", url)
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", url);
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException noBrowser) {
      terminal.notice(Text.of("serve.noBrowser", url), lang);
    }
  }
}
