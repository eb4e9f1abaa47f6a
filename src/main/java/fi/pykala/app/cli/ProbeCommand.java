package fi.pykala.app.cli;

import fi.pykala.authoring.probe.Probe;
import fi.pykala.authoring.probe.ProbeOutput;
import fi.pykala.authoring.search.Effort;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.YamlWriter;
import fi.pykala.design.Checker;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** pykala rules probe. */
final class ProbeCommand extends GuideAction {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      descriptionKey = "help.probe.--output")
  private @Nullable Path output;

  @Mixin private EffortOptions effortOptions = new EffortOptions();

  @Override
  int run(Terminal terminal) {
    Effort effort = effortOptions.or(Probe.USUAL);
    Outputs.refuseReplacing(output, List.of(), home().stream().toList());
    Checker checker = soundChecker();
    Probe probe = Probe.of(checker, guides(checker.book()));
    probe.lawless().forEach(kind -> terminal.notice(Text.of("probe.lawless", kind), lang));
    long most = (long) effort.details() * probe.sets().size();
    ProbeOutput found =
        new ProbeOutput(
            Progress.during(
                terminal, most > 0, "probe", most, progress -> probe.run(effort, progress)),
            effort.seed(),
            lang);
    terminal.print(null, found::print);
    if (output != null) {
      terminal.print(output, out -> out.print(YamlWriter.text(found.caseFile())));
    }
    return found.breaches().isEmpty() ? 0 : FAILED;
  }
}
