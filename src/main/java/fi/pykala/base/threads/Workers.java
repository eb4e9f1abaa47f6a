package fi.pykala.base.threads;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Does jobs on several threads, and hands their results over in the jobs' order. Only a few results
 * wait at a time.
 */
public final class Workers {
  private static final int AHEAD = 4;

  private Workers() {}

  /** As many threads as there are cores. */
  public static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** Does the jobs on up to so many threads. What one of them throws is thrown here. */
  public static <J, R> void inOrder(
      List<J> jobs, int threads, Function<J, R> work, Consumer<R> results) {
    if (jobs.size() < 2 || threads < 2) {
      jobs.forEach(job -> results.accept(work.apply(job)));
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, jobs.size()));
    try {
      Deque<Future<R>> waiting = new ArrayDeque<>();
      for (J job : jobs) {
        waiting.add(pool.submit(() -> work.apply(job)));
        if (waiting.size() > (long) AHEAD * threads) {
          results.accept(waiting.remove().get());
        }
      }
      while (!waiting.isEmpty()) {
        results.accept(waiting.remove().get());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }
}
