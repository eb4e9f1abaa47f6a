package fi.pykala.app.cli;

import fi.pykala.base.files.AtomicFile;
import fi.pykala.design.Checker;
import fi.pykala.engine.drools.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Parameters;

/** pykala rules compile. */
final class CompileCommand extends Action {

  @Parameters(index = "0", paramLabel = "DIR", arity = "1", descriptionKey = "help.compile.DIR")
  private Path target = Path.of("");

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
