package fi.pykala.app.cli;

import java.util.function.Function;
import java.util.function.IntConsumer;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar on standard error, for a long run on a terminal. */
final class Progress {
  private static final int WIDTH = 78;

  private Progress() {}

  /** Does some work, which reports how many more of its total it has done. */
  static <T> T during(
      Terminal terminal, boolean isLong, String task, long total, Function<IntConsumer, T> work) {
    if (!terminal.interactive() || !isLong) {
      return work.apply(done -> {});
    }
    try (ProgressBar bar =
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(total)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(200)
            .setConsumer(new ConsoleProgressBarConsumer(terminal.err(), WIDTH))
            .build()) {
      return work.apply(bar::stepBy);
    }
  }
}
