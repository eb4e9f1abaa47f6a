package fi.pykala.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.design.Runner;
import fi.pykala.render.TextTable;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;

/** The command line's entry. Whatever goes wrong ends here as a message and an exit status. */
public final class Main {
  private static final int OUR_FAULT = 70;

  private Main() {}

  /** Runs a command and exits. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    if (arguments.length > 1) {
      Runner.startEarly();
    }
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.exit(
        run(
            new Terminal(
                new FileOutputStream(FileDescriptor.out),
                err,
                Boolean.getBoolean("pykala.terminal")),
            arguments));
  }

  /** Runs a command, and returns its exit status. */
  public static int run(Terminal terminal, String... arguments) {
    Lang lang =
        (String.join(" ", arguments) + " ")
                .toLowerCase(Locale.ROOT)
                .replace("--lang=", "--lang ")
                .contains("--lang fi ")
            ? Lang.FI
            : Lang.EN;
    try {
      return dispatch(Commands.tree(List.of(arguments), lang), terminal, arguments);
    } catch (CommandLine.ParameterException e) {
      terminal.err().println(TextTable.safe(String.valueOf(e.getMessage())));
      CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
      terminal.notice(
          Text.of("cli.tryHelp", e.getCommandLine().getCommandSpec().qualifiedName()), lang);
    } catch (Refusal refusal) {
      refusal.problems().forEach(problem -> terminal.notice(problem, lang));
    } catch (OutOfMemoryError e) {
      terminal.notice(Text.of("cli.memory"), lang);
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      terminal.notice(Text.of("cli.fault", e.toString()), lang);
      if (Boolean.getBoolean("pykala.debug")) {
        e.printStackTrace(terminal.err());
      }
      return OUR_FAULT;
    }
    return Action.BAD_INPUT;
  }

  private static int dispatch(CommandLine root, Terminal terminal, String[] arguments) {
    List<CommandLine> path = root.parseArgs(arguments).asCommandLineList();
    for (CommandLine line : path) {
      if (line.isUsageHelpRequested() || line.isVersionHelpRequested()) {
        terminal.print(
            null,
            line.isUsageHelpRequested()
                ? out -> line.usage(out, CommandLine.Help.Ansi.OFF)
                : line::printVersionHelp);
        return 0;
      }
    }
    CommandLine last = path.get(path.size() - 1);
    if (last.getCommandSpec().userObject() instanceof Action action) {
      return action.run(terminal);
    }
    last.usage(terminal.err(), CommandLine.Help.Ansi.OFF);
    return Action.BAD_INPUT;
  }
}
