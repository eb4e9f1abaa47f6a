package fi.pykala.base.files;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Changes files in several children of a folder as one. Each child is built anew under a hidden
 * name, a mark commits the change, and the children are then renamed into place. After a kill,
 * readers find the old children if there is no mark and the new ones if there is, and the next
 * writer finishes the work.
 */
public final class FolderSwap {
  private static final int ATTEMPTS = 5;
  private static final String MARK = ".pykala-committed";

  private final Path root;
  private final List<String> children;
  private final Step step;

  /** What runs before each change on disk. A test stops the work there. */
  @FunctionalInterface
  interface Step {
    void before() throws IOException;
  }

  /** For a folder whose children of these names belong together. */
  public FolderSwap(Path root, List<String> children) {
    this(root, children, () -> {});
  }

  FolderSwap(Path root, List<String> children, Step step) {
    this.root = root;
    this.children = children;
    this.step = step;
  }

  /** Where a child's content is now, even if a change was cut short. */
  public Path current(String child) {
    Path folder = real(child);
    if (Files.exists(root.resolve(MARK)) && Files.exists(next(folder))) {
      return next(folder);
    }
    return !Files.exists(folder) && Files.exists(old(folder)) ? old(folder) : folder;
  }

  /** Reads, and reads again if a child was swapped meanwhile. */
  public void whileSteady(Runnable reading) {
    for (int attempt = 1; attempt < ATTEMPTS; attempt++) {
      long before = root.toFile().lastModified();
      try {
        reading.run();
        if (root.toFile().lastModified() == before) {
          return;
        }
      } catch (Refusal refusal) {
        if (root.toFile().lastModified() == before) {
          throw refusal;
        }
      }
    }
    reading.run();
  }

  /**
   * Writes and removes some files, by their paths below the root, and keeps the others. The caller
   * holds the {@link FolderLock}.
   */
  public void write(Map<String, byte[]> changes, Set<String> removed) {
    try {
      finish();
      try {
        for (String child : children) {
          if (Stream.concat(changes.keySet().stream(), removed.stream())
              .anyMatch(path -> path.startsWith(child + "/"))) {
            build(child, changes, removed);
          }
        }
        step.before();
        Files.write(
            root.resolve(MARK), new byte[0], StandardOpenOption.CREATE, StandardOpenOption.DSYNC);
        moveAside();
      } catch (IOException failure) {
        // Windows renames no folder in which another program holds a file open.
        Files.deleteIfExists(root.resolve(MARK));
        finish();
        throw failure;
      }
    } catch (IOException e) {
      throw new Refusal(Place.of(root.toString()), "folder.unwritable", Source.reason(e));
    }
    try {
      finish();
    } catch (IOException committed) {
      // The change stands, since readers follow the mark. The next writer tidies up.
    }
  }

  /** Makes a new folder of these files, whole or not at all. */
  public static void create(Path target, Map<String, byte[]> files) {
    Path draft = AtomicFile.draftOf(target.toAbsolutePath().normalize());
    try {
      try {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
          put(draft.resolve(file.getKey()), file.getValue());
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        delete(draft);
      }
    } catch (IOException e) {
      throw AtomicFile.unwritable(target, e);
    }
  }

  private void build(String child, Map<String, byte[]> changes, Set<String> removed)
      throws IOException {
    Path folder = real(child);
    Path draft = next(folder);
    step.before();
    Files.createDirectories(draft);
    for (Path file : tree(folder)) {
      if (!file.equals(folder)) {
        Files.copy(
            file,
            draft.resolve(folder.relativize(file)),
            StandardCopyOption.COPY_ATTRIBUTES,
            LinkOption.NOFOLLOW_LINKS);
      }
    }
    for (Map.Entry<String, byte[]> change : changes.entrySet()) {
      if (change.getKey().startsWith(child + "/")) {
        step.before();
        put(draft.resolve(change.getKey().substring(child.length() + 1)), change.getValue());
      }
    }
    for (String path : removed) {
      if (path.startsWith(child + "/")) {
        Files.deleteIfExists(draft.resolve(path.substring(child.length() + 1)));
      }
    }
  }

  private static void put(Path file, byte[] content) throws IOException {
    Files.createDirectories(requireNonNull(file.getParent()));
    Files.write(
        file,
        content,
        StandardOpenOption.CREATE,
        StandardOpenOption.TRUNCATE_EXISTING,
        StandardOpenOption.DSYNC);
  }

  private void moveAside() throws IOException {
    for (String child : children) {
      Path folder = real(child);
      if (Files.exists(next(folder)) && Files.exists(folder)) {
        move(folder, old(folder));
      }
    }
  }

  // Completes a change that was committed, and undoes one that was not.
  private void finish() throws IOException {
    if (Files.exists(root.resolve(MARK))) {
      moveAside();
    }
    for (String child : children) {
      if (!current(child).equals(real(child))) {
        move(current(child), real(child));
      }
    }
    step.before();
    Files.deleteIfExists(root.resolve(MARK));
    for (String child : children) {
      step.before();
      delete(next(real(child)));
      delete(old(real(child)));
    }
  }

  private void move(Path from, Path to) throws IOException {
    step.before();
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  // A child may be a link, whose target is then the one to swap.
  private Path real(String child) {
    Path folder = root.resolve(child);
    try {
      return Files.isSymbolicLink(folder)
          ? folder.resolveSibling(Files.readSymbolicLink(folder))
          : folder;
    } catch (IOException e) {
      throw new Refusal(Place.of(folder.toString()), "file.unreadable", Source.reason(e));
    }
  }

  private static Path next(Path folder) {
    return folder.resolveSibling("." + folder.getFileName() + ".new");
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
