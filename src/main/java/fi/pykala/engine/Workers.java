package fi.pykala.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/** Does jobs on several threads, and hands their results over in the jobs' order. */
final class Workers {
  private Workers() {}

  static <J, R> void inOrder(List<J> jobs, int threads, Function<J, R> work, Consumer<R> results) {
    if (jobs.size() < 2 || threads < 2) {
      jobs.forEach(job -> results.accept(work.apply(job)));
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, jobs.size()));
    try {
      List<Future<R>> futures = new ArrayList<>();
      jobs.forEach(job -> futures.add(pool.submit(() -> work.apply(job))));
      for (Future<R> future : futures) {
        results.accept(future.get());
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
