package fi.pykala.base.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Lets one writer at a time into a folder, across threads and processes. The system frees the lock
 * of a process that dies.
 */
public final class FolderLock {
  private static final String FILE = ".pykala-lock";

  private FolderLock() {}

  /** Waits for the folder, and does the work. */
  public static synchronized void holding(Path folder, Runnable work) {
    try (FileChannel channel =
        FileChannel.open(
            folder.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      // Closing the channel frees it.
      channel.lock();
      work.run();
    } catch (IOException e) {
      throw AtomicFile.unwritable(folder, e);
    }
  }
}
