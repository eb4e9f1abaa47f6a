package fi.pykala.rulebook.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import fi.pykala.base.files.AtomicFile;
import fi.pykala.base.files.Digest;
import fi.pykala.base.files.FolderLock;
import fi.pykala.base.files.FolderSwap;
import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The files of rules/ and decision-tables/ at one moment, so that nothing sees half of an edit. */
public final class RuleFolder {
  public static final String RULES = "rules";
  public static final String TABLES = "decision-tables";
  public static final List<String> PARTS = List.of(TABLES, RULES);
  private static final int DEPTH = 4;
  private final String root;
  private final SortedMap<String, Source> files = new TreeMap<>();

  /** A folder of these contents, keyed by their paths below the root, with forward slashes. */
  public RuleFolder(String root, Map<String, byte[]> contents) {
    this.root = root;
    contents.forEach(
        (path, bytes) -> {
          if (belongs(path)) {
            files.put(path, new Source(root + path, bytes));
          }
        });
    if (files.keySet().stream().noneMatch(path -> path.endsWith("/guide.yaml"))) {
      throw new Refusal(Place.of(root.isEmpty() ? "." : root), "rules.notAFolder");
    }
  }

  /** Reads a folder on disk. */
  public static RuleFolder read(Path folder) {
    return read(folder, true);
  }

  /** Reads a folder on disk, but for its tests, which are half of it and affect no result. */
  public static RuleFolder readForChecking(Path folder) {
    return read(folder, false);
  }

  private static RuleFolder read(Path folder, boolean withTests) {
    Map<String, byte[]> contents = new HashMap<>();
    FolderSwap swap = new FolderSwap(folder, PARTS);
    swap.whileSteady(
        () -> {
          contents.clear();
          contents.putAll(filesUnder(swap.current(RULES), RULES, withTests));
          contents.putAll(filesUnder(swap.current(TABLES), TABLES, true));
        });
    boolean here = folder.toAbsolutePath().normalize().equals(Path.of("").toAbsolutePath());
    return new RuleFolder(here ? "" : folder + "/", contents);
  }

  /** Whether a path is one of the rules' own, and not something that an editor left beside them. */
  public static boolean belongs(String path) {
    return (path.startsWith(RULES + "/") || path.startsWith(TABLES + "/"))
        && !path.contains("/.")
        && !path.contains("/~$")
        && !path.endsWith("~")
        && !path.endsWith("#")
        && !path.endsWith("/");
  }

  public static Map<String, byte[]> filesUnder(Path folder, String prefix, boolean withTests) {
    Map<String, byte[]> contents = new HashMap<>();
    if (!Files.isDirectory(folder)) {
      return contents;
    }
    try (Stream<Path> paths =
        Files.find(
            folder, DEPTH, (file, about) -> about.isRegularFile(), FileVisitOption.FOLLOW_LINKS)) {
      int start = folder.resolve("x").toString().length() - 1;
      for (Path file : paths.toList()) {
        String path = prefix + "/" + file.toString().substring(start).replace('\\', '/');
        if (!path.contains("/.") && (withTests || !isTest(path))) {
          contents.put(path, Source.read(file, Limit.RULE_FILE_BYTES).bytes());
        }
      }
    } catch (IOException e) {
      throw new Refusal(Place.of(folder.toString()), "file.unreadable", Source.reason(e));
    } catch (UncheckedIOException e) {
      throw new Refusal(
          Place.of(folder.toString()),
          "file.unreadable",
          Source.reason(requireNonNull(e.getCause())));
    }
    return contents;
  }

  /** Every file, by its path. */
  public SortedMap<String, Source> files() {
    return Collections.unmodifiableSortedMap(files);
  }

  /** The files directly in one folder whose names end as given. */
  public List<Source> in(String folder, String ending) {
    return files.subMap(folder + "/", folder + "0").entrySet().stream()
        .filter(
            file ->
                file.getKey().endsWith(ending) && file.getKey().lastIndexOf('/') == folder.length())
        .map(Map.Entry::getValue)
        .toList();
  }

  /** The path of one of this folder's files. */
  public String pathOf(Place place) {
    return place.file().substring(root.length());
  }

  /** A copy in which some files are replaced or added. */
  public RuleFolder with(Map<String, byte[]> changes) {
    Map<String, byte[]> contents = new HashMap<>();
    files.forEach((path, source) -> contents.put(path, source.bytes()));
    contents.putAll(changes);
    return new RuleFolder(root, contents);
  }

  /** A hash of everything that can affect a result. Tests and line endings do not. */
  public String fingerprint() {
    List<byte[]> parts = new ArrayList<>();
    files.forEach(
        (path, source) -> {
          if (affectsResults(path)) {
            parts.add(path.getBytes(UTF_8));
            parts.add(withUnixLines(source));
          }
        });
    return Digest.of(parts).substring(0, 16);
  }

  public static boolean isTest(String path) {
    return path.startsWith("/tests/", path.indexOf('/', path.indexOf('/') + 1));
  }

  public static boolean affectsResults(String path) {
    return !isTest(path)
        && (path.endsWith(".drl")
            || path.endsWith(".yaml")
            || path.endsWith(".csv")
            || path.endsWith(".xlsx"));
  }

  /** The bytes of a file, whatever its line endings. */
  public static byte[] withUnixLines(Source source) {
    return source.isZip()
        ? source.bytes()
        : new String(source.bytes(), StandardCharsets.ISO_8859_1)
            .replace("\r\n", "\n")
            .getBytes(StandardCharsets.ISO_8859_1);
  }

  /** A file that the folder does not have, named as if it did. */
  public Source absent(String path, String text) {
    return Source.of(root + path, text);
  }

  /** The text of a file, whatever its encoding, its byte-order mark and its line endings. */
  public static String textOf(Source source) {
    return source.text().replace("\r\n", "\n");
  }

  /**
   * Changes the folder on disk that this was read from, whole or not at all. It is refused if
   * someone else has changed it since.
   */
  public void write(Path folder, Map<String, byte[]> changes, Set<String> removed) {
    changes.keySet().forEach(path -> AtomicFile.refuseProtected(folder.resolve(path)));
    FolderLock.holding(
        folder,
        () -> {
          if (!readForChecking(folder).fingerprint().equals(fingerprint())) {
            throw new Refusal(Place.of(folder.toString()), "folder.changed");
          }
          new FolderSwap(folder, PARTS).write(changes, removed);
        });
  }

  /** A copy without some files. */
  public RuleFolder without(Collection<String> paths) {
    Map<String, byte[]> contents = new HashMap<>();
    files.forEach((path, source) -> contents.put(path, source.bytes()));
    contents.keySet().removeAll(paths);
    return new RuleFolder(root, contents);
  }
}
