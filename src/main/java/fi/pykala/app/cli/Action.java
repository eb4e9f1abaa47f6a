package fi.pykala.app.cli;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.engine.Status;
import fi.pykala.rulebook.Bundled;
import fi.pykala.rulebook.read.RuleFolder;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What every command has: the rules to use, a language and a terminal. */
abstract class Action {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int OUT_OF_SCOPE = 3;

  @Option(names = "--rules", paramLabel = "DIR", descriptionKey = "help.--rules")
  @Nullable Path rules;

  @Option(names = "--lang", paramLabel = "en|fi", descriptionKey = "help.--lang")
  Lang lang = Lang.EN;

  /** Does the work, and returns the exit status. */
  abstract int run(Terminal terminal);

  /** The folder of the rules in use, if they are on disk. The launcher names the installation's. */
  Optional<Path> home() {
    String installed = System.getProperty("pykala.home");
    return rules != null || installed == null
        ? Optional.ofNullable(rules)
        : Optional.of(Path.of(installed));
  }

  RuleFolder folder() {
    return home().map(RuleFolder::read).orElseGet(Bundled::rules);
  }

  String say(String key, Object... arguments) {
    return Text.of(key, arguments).in(lang);
  }

  static int exitStatus(Status status) {
    return status == Status.FAIL ? FAILED : status == Status.OUT_OF_SCOPE ? OUT_OF_SCOPE : 0;
  }
}
