package fi.pykala;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fi.pykala.app.cli.Main;
import fi.pykala.app.cli.Terminal;
import fi.pykala.base.files.Source;
import fi.pykala.base.trees.Node;
import fi.pykala.base.trees.Trees;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.stream.Stream;

/** The command line, run in this process. */
public record Cli(int status, byte[] bytes, String err) {
  /** Runs a command with the bundled rules, unless it names others. */
  public static Cli run(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Terminal(out, new PrintStream(err, true, UTF_8), false),
            Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Cli(status, out.toByteArray(), err.toString(UTF_8));
  }

  public String out() {
    return new String(bytes, UTF_8);
  }

  public Node json() {
    return Trees.read(new Source("out.json", bytes));
  }

  /** What was said about bad input, once it is known to have been refused cleanly. */
  public String refusal() {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(bytes).isEmpty();
    assertThat(err).doesNotContain("Exception", "\tat ");
    return err;
  }
}
