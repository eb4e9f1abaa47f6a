package fi.pykala.base.files;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes a file whole or not at all, by renaming a finished neighbour onto it. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Something that writes itself to a stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes the file, or refuses with the reason and leaves what was there. */
  public static void write(Path file, Content content) {
    refuseProtected(file);
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe cannot be renamed onto.
        try (OutputStream out = Files.newOutputStream(file)) {
          content.writeTo(out);
        }
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    } catch (UncheckedIOException e) {
      throw unwritable(file, requireNonNull(e.getCause()));
    }
  }

  /** Refuses a file that is write-protected. A rename would replace it all the same. */
  public static void refuseProtected(Path file) {
    try {
      if (Files.isRegularFile(file)
          && (!Files.isWritable(file)
              || (isPosix(file)
                  && !PosixFilePermissions.toString(Files.getPosixFilePermissions(file))
                      .contains("w")))) {
        throw new Refusal(Place.of(file.toString()), "file.protected");
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /**
   * Copies a file that is about to be replaced to a free name beside it, if there is such a file.
   */
  public static Optional<Path> keepCopy(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    refuseProtected(file);
    Path copy =
        IntStream.iterate(1, n -> n + 1)
            .mapToObj(
                n ->
                    file.resolveSibling(
                        String.valueOf(file.getFileName())
                            .replaceFirst("(\\.[^.]*)?$", ".old-" + n + "$1")))
            .filter(name -> !Files.exists(name))
            .findFirst()
            .orElseThrow();
    write(copy, out -> Files.copy(file, out));
    return Optional.of(copy);
  }

  private static boolean isPosix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  /** The refusal for a file that could not be written. */
  public static Refusal unwritable(Path file, IOException cause) {
    return new Refusal(Place.of(file.toString()), "file.unwritable", Source.reason(cause));
  }

  /** A hidden name beside a file or folder that no other process will choose. */
  public static Path draftOf(Path target) {
    return target.resolveSibling(
        "."
            + target.getFileName()
            + "."
            + ProcessHandle.current().pid()
            + "-"
            + System.nanoTime()
            + ".tmp");
  }

  private static void replace(Path target, Content content) throws IOException {
    Path draft = draftOf(target);
    draft.toFile().deleteOnExit();
    try {
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), 1 << 16)) {
        content.writeTo(out);
      }
      try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      if (Files.exists(target) && isPosix(target)) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
