package fi.pykala.app.cli;

import static java.util.Objects.requireNonNullElse;

import fi.pykala.authoring.search.Effort;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that searches. */
final class EffortOptions {
  @Option(names = "--seed", paramLabel = "N", descriptionKey = "help.--seed")
  private @Nullable Long seed;

  @Option(names = "--effort", paramLabel = "N", descriptionKey = "help.--effort")
  private @Nullable Integer details;

  /** What was asked for, with a command's own default for the rest. */
  Effort or(Effort usual) {
    int count = requireNonNullElse(details, usual.details());
    if (count < 0) {
      throw new Refusal(
          Place.of("--effort"), "field.range", "--effort", Text.of("field.least", 0), count);
    }
    return new Effort(requireNonNullElse(seed, usual.seed()), count);
  }
}
