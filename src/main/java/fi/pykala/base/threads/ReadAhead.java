package fi.pykala.base.threads;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads a stream of items on a second thread, a little ahead of the one that uses them. */
public final class ReadAhead<T> {
  private static final int ITEMS_A_PARCEL = 500;
  private static final int PARCELS = 8;

  private final BlockingQueue<Parcel<T>> parcels = new ArrayBlockingQueue<>(PARCELS);
  private List<T> items = new ArrayList<>();

  /** Some items. The last parcel also holds what ended the reading, if that was a failure. */
  private record Parcel<T>(List<T> items, boolean isLast, @Nullable Throwable failure) {}

  private ReadAhead() {}

  /**
   * Does what {@code source.accept(visitor)} would: the visitor gets each item in turn for as long
   * as it returns true, and what the source throws is thrown here after the items before it.
   */
  public static <T> void visit(Consumer<Predicate<T>> source, Predicate<T> visitor) {
    ReadAhead<T> ahead = new ReadAhead<>();
    Thread reader = new Thread(() -> ahead.read(source), "reader");
    reader.setDaemon(true);
    reader.start();
    try {
      ahead.hand(visitor);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    } finally {
      reader.interrupt();
    }
  }

  private void hand(Predicate<T> visitor) throws InterruptedException {
    Parcel<T> parcel;
    do {
      parcel = parcels.take();
      for (T item : parcel.items()) {
        if (!visitor.test(item)) {
          return;
        }
      }
    } while (!parcel.isLast());
    if (parcel.failure() instanceof Error error) {
      throw error;
    }
    if (parcel.failure() instanceof RuntimeException failure) {
      throw failure;
    }
  }

  private void read(Consumer<Predicate<T>> source) {
    Throwable failure = null;
    try {
      source.accept(
          item -> items.add(item) && (items.size() < ITEMS_A_PARCEL || send(false, null)));
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
    }
    send(true, failure);
  }

  private boolean send(boolean isLast, @Nullable Throwable failure) {
    try {
      parcels.put(new Parcel<>(items, isLast, failure));
      items = new ArrayList<>();
      return true;
    } catch (InterruptedException noLongerWanted) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
