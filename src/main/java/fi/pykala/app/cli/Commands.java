package fi.pykala.app.cli;

import fi.pykala.base.text.Catalogue;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The tree of commands, with its help in one language. */
final class Commands {
  private static final List<Map.Entry<String, Supplier<Action>>> ALL =
      List.of(
          Map.entry("check", CheckCommand::new),
          Map.entry("size", SizeCommand::new),
          Map.entry("schedule", ScheduleCommand::new),
          Map.entry("table", TableCommand::new),
          Map.entry("compare", CompareCommand::new),
          Map.entry("serve", ServeCommand::new),
          Map.entry("schema", SchemaCommand::new),
          Map.entry("rules init", InitCommand::new),
          Map.entry("rules upgrade", UpgradeCommand::new),
          Map.entry("rules add-family", AddFamilyCommand::new),
          Map.entry("rules export", ExportCommand::new),
          Map.entry("rules import", ImportCommand::new),
          Map.entry("rules lint", LintCommand::new),
          Map.entry("rules test", TestCommand::new),
          Map.entry("rules compile", CompileCommand::new),
          Map.entry("rules show", ShowCommand::new),
          Map.entry("rules coverage", CoverageCommand::new),
          Map.entry("rules diff", DiffCommand::new),
          Map.entry("rules probe", ProbeCommand::new),
          Map.entry("rules audit", AuditCommand::new),
          Map.entry("rules mutate", MutateCommand::new));

  private Commands() {}

  /** The tree. Building a command takes time, so one that was named is the only one built. */
  static CommandLine tree(List<String> arguments, Lang lang) {
    String typed = String.join(" ", arguments) + " ";
    boolean named = ALL.stream().anyMatch(entry -> typed.startsWith(entry.getKey() + " "));
    CommandLine root =
        described(
            CommandSpec.create().name("pykala").version("Pykälä " + Catalogue.version()),
            "pykala",
            lang);
    root.getCommandSpec()
        .addOption(
            OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description(Text.of("help.--version").in(lang))
                .build());
    CommandLine rules =
        named && !typed.startsWith("rules ")
            ? root
            : described(CommandSpec.create().name("rules"), "rules", lang);
    for (Map.Entry<String, Supplier<Action>> entry : ALL) {
      if (!named || typed.startsWith(entry.getKey() + " ")) {
        (entry.getKey().startsWith("rules ") ? rules : root)
            .addSubcommand(
                described(
                    CommandSpec.forAnnotatedObject(entry.getValue().get())
                        .name(entry.getKey().replace("rules ", "")),
                    entry.getKey().replace(' ', '.'),
                    lang));
      }
    }
    Map<String, String> help = Catalogue.startingWith("help.", lang);
    return (rules.equals(root) ? root : root.addSubcommand(rules))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setResourceBundle(
            new ListResourceBundle() {
              @Override
              protected Object[][] getContents() {
                return help.entrySet().stream()
                    .map(entry -> new Object[] {entry.getKey(), entry.getValue()})
                    .toArray(Object[][]::new);
              }
            });
  }

  private static CommandLine described(CommandSpec command, String key, Lang lang) {
    CommandLine line = new CommandLine(command);
    line.getCommandSpec()
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description(Text.of("help.--help").in(lang))
                .build());
    line.getCommandSpec()
        .usageMessage()
        .description(Text.of("about." + key).in(lang))
        .sortOptions(false)
        .sortSynopsis(false)
        .synopsisHeading(Text.of("usage.synopsis").in(lang))
        .commandListHeading(Text.of("usage.commands").in(lang))
        .footer(Text.of("usage.footer").in(lang));
    return line;
  }
}
