package fi.pykala.cli;

import fi.pykala.checker.Checker;
import fi.pykala.engine.Sources;
import fi.pykala.saving.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** pykala rules compile. */
final class CompileCommand extends Action {
  private Path target = Path.of("");

  @Override
  void declare(Options options) {
    super.declare(options);
    options.parameter("DIR", "1", "help.compile.DIR", Path.class, given -> target = given);
  }

  @Override
  int run(Terminal terminal) {
    Checker checker = new Checker(folder());
    checker.prepare(checker.book().guides());
    Map<String, String> files = Sources.of(checker.book());
    files.keySet().forEach(path -> AtomicFile.refuseProtected(target.resolve(path)));
    files.forEach(
        (path, text) -> {
          Path file = target.resolve(path);
          try {
            Files.createDirectories(file.resolveSibling(""));
          } catch (IOException e) {
            throw AtomicFile.unwritable(file, e);
          }
          terminal.print(file, out -> out.print(text));
        });
    terminal.print(null, out -> out.println(say("compile.done", files.size(), target)));
    return 0;
  }
}
