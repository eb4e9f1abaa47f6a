package fi.pykala.app.web;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.design.Checker;
import fi.pykala.rulebook.read.RuleFolder;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * The rules that the server uses, kept up with their folder. A request takes one checker and keeps
 * it, and a new one is put in place only when all of it has compiled.
 */
public final class LiveRules implements AutoCloseable {
  private static final int POLL_MILLIS = 500;
  private static final long STEADY_NANOS = 100_000_000;
  private static final int PATIENCE = 30;
  private final Supplier<RuleFolder> source;
  private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
  private final Future<?> polling;
  private volatile State state;
  private String seen;
  private long seenAt;
  private String tried;

  /** The last good rules, and what is wrong with the folder if it no longer holds them. */
  public record State(Checker checker, List<Problem> problems) {}

  /** Compiles the rules, or refuses, and starts watching them. */
  public LiveRules(Supplier<RuleFolder> source) {
    this.source = source;
    RuleFolder folder = source.get();
    seen = folder.fingerprint();
    tried = seen;
    state = new State(compiled(folder), List.of());
    polling =
        watcher.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
  }

  /**
   * The rules as the folder has them now. After an edit this waits until they have compiled, or
   * been found broken.
   */
  public State state() {
    for (int tries = 0; tries < PATIENCE; tries++) {
      if (poll()) {
        return state;
      }
      LockSupport.parkNanos(STEADY_NANOS);
    }
    return new State(
        state.checker(),
        List.of(new Problem(Place.of(RuleFolder.RULES), Text.of("serve.changing"))));
  }

  /** The rules that were last taken into use, for what gives no result. */
  State last() {
    return state;
  }

  // A folder must look the same twice running, so that a file which is being written is not taken.
  // Returns whether the state is that of the folder.
  private synchronized boolean poll() {
    RuleFolder folder = null;
    try {
      folder = source.get();
      String now = folder.fingerprint();
      if (!now.equals(seen)) {
        seen = now;
        seenAt = System.nanoTime();
      }
      if (!seen.equals(tried) && System.nanoTime() - seenAt >= STEADY_NANOS) {
        tried = seen;
        state = new State(compiled(folder), List.of());
        // The folder may have changed again meanwhile.
        return false;
      }
      return seen.equals(tried);
    } catch (Refusal broken) {
      // A folder that could not even be read must be tried again when it is back, though it is as
      // before.
      tried = folder == null ? "" : tried;
      state = new State(state.checker(), broken.problems());
    } catch (RuntimeException fault) {
      state =
          new State(
              state.checker(),
              List.of(
                  new Problem(Place.of(RuleFolder.RULES), Text.of("cli.fault", fault.toString()))));
    }
    return true;
  }

  private Checker compiled(RuleFolder folder) {
    Checker checker = new Checker(folder);
    checker.prepare(checker.book().guides());
    return checker;
  }

  @Override
  public void close() {
    polling.cancel(true);
    watcher.shutdown();
  }
}
