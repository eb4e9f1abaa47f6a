package fi.pykala.base.files;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Changes several files of a folder as one. The new folder is built beside the old and the two are
 * renamed. A kill between the renames leaves the old one under a hidden name, where readers find
 * it.
 */
public final class FolderSwap {
  private static final int ATTEMPTS = 5;

  private FolderSwap() {}

  /** The folder to read: the folder itself, or its old content if a swap was cut short. */
  public static Path current(Path folder) {
    return !Files.exists(folder) && Files.exists(old(folder)) ? old(folder) : folder;
  }

  /** Reads, and reads again if a child of the parent was swapped meanwhile. */
  public static void whileSteady(Path parent, Runnable reading) {
    for (int attempt = 1; attempt < ATTEMPTS; attempt++) {
      long before = parent.toFile().lastModified();
      try {
        reading.run();
        if (parent.toFile().lastModified() == before) {
          return;
        }
      } catch (Refusal refusal) {
        if (parent.toFile().lastModified() == before) {
          throw refusal;
        }
      }
    }
    reading.run();
  }

  /**
   * Writes these files, by their paths in the folder, and keeps the others. The folder may be new.
   */
  public static void write(Path target, Map<String, byte[]> changes) {
    write(target, changes, Set.of());
  }

  /** The same, and removes some files. */
  public static void write(Path target, Map<String, byte[]> changes, Set<String> removed) {
    try {
      Path folder =
          Files.exists(target) ? target.toRealPath() : target.toAbsolutePath().normalize();
      Path draft = AtomicFile.draftOf(folder);
      try {
        if (!current(folder).equals(folder)) {
          Files.move(old(folder), folder, StandardCopyOption.ATOMIC_MOVE);
        }
        build(folder, draft, changes);
        for (String path : removed) {
          Files.deleteIfExists(draft.resolve(path));
        }
        swap(folder, draft);
      } finally {
        delete(draft);
      }
    } catch (IOException e) {
      throw AtomicFile.unwritable(target, e);
    }
  }

  private static void build(Path folder, Path draft, Map<String, byte[]> changes)
      throws IOException {
    Files.createDirectories(draft);
    for (Path file : tree(folder)) {
      if (!file.equals(folder)) {
        Files.copy(
            file,
            draft.resolve(folder.relativize(file)),
            StandardCopyOption.COPY_ATTRIBUTES,
            java.nio.file.LinkOption.NOFOLLOW_LINKS);
      }
    }
    for (Map.Entry<String, byte[]> change : changes.entrySet()) {
      Path file = draft.resolve(change.getKey());
      Files.createDirectories(requireNonNull(file.getParent()));
      Files.write(
          file,
          change.getValue(),
          StandardOpenOption.CREATE,
          StandardOpenOption.TRUNCATE_EXISTING,
          StandardOpenOption.DSYNC);
    }
  }

  private static void swap(Path folder, Path draft) throws IOException {
    delete(old(folder));
    if (Files.exists(folder)) {
      Files.move(folder, old(folder), StandardCopyOption.ATOMIC_MOVE);
    }
    Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
    delete(old(folder));
  }

  private static Path old(Path folder) {
    return folder.resolveSibling("." + folder.getFileName() + ".old");
  }

  private static List<Path> tree(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.toList();
    }
  }

  private static void delete(Path folder) throws IOException {
    for (Path file : tree(folder).stream().sorted(Comparator.reverseOrder()).toList()) {
      Files.delete(file);
    }
  }
}
