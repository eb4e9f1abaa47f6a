package fi.pykala.rulebook;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.files.Source;
import fi.pykala.base.text.Refusal;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.read.PlainTable;
import fi.pykala.rulebook.read.RuleFolder;
import fi.pykala.rulebook.read.TableReader;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;

/** The rules and examples that were shipped, from inside the jar. */
public final class Bundled {
  private static final String FOLDER = "fi/pykala/bundled/";

  private Bundled() {}

  /** The shipped rules. */
  public static RuleFolder rules() {
    return new RuleFolder("", read(RuleFolder::belongs));
  }

  /** The example case files, by name. */
  public static List<Source> examples() {
    return read(path -> path.matches("examples/[^/]+\\.yaml")).entrySet().stream()
        .map(file -> new Source(file.getKey().substring("examples/".length()), file.getValue()))
        .toList();
  }

  /** The paths of the files that differ from the shipped ones in more than their formatting. */
  static List<String> changesIn(RuleFolder folder) {
    return changesBetween(working(), folder);
  }

  /** The shipped files that affect results, read once. */
  public static RuleFolder working() {
    return Working.FILES;
  }

  /** Whether a guide of this id is shipped. */
  static boolean has(Guide guide) {
    return working().files().containsKey(RuleFolder.RULES + "/" + guide.id() + "/guide.yaml");
  }

  /** Holds them from their first use. */
  private static final class Working {
    static final RuleFolder FILES = new RuleFolder("", read(RuleFolder::affectsResults));
  }

  /** The paths of the files that differ between two folders in more than their formatting. */
  public static List<String> changesBetween(RuleFolder original, RuleFolder folder) {
    Map<String, Source> shipped = original.files();
    Set<String> paths = new TreeSet<>(shipped.keySet());
    paths.addAll(folder.files().keySet());
    // A table that was converted to a workbook is still the same table.
    return paths.stream()
        .filter(RuleFolder::affectsResults)
        .filter(path -> !same(path, shipped, folder.files()))
        .filter(path -> folder.files().containsKey(path) || !folder.files().containsKey(twin(path)))
        .toList();
  }

  private static String twin(String path) {
    return path.endsWith(".csv") ? path.replace(".csv", ".xlsx") : path.replace(".xlsx", ".csv");
  }

  private static boolean same(String path, Map<String, Source> shipped, Map<String, Source> used) {
    Source one = shipped.getOrDefault(path, shipped.get(twin(path)));
    Source other = used.get(path);
    if (one == null || other == null) {
      return false;
    }
    if (Arrays.equals(one.bytes(), other.bytes())
        || Arrays.equals(RuleFolder.withUnixLines(one), RuleFolder.withUnixLines(other))) {
      return true;
    }
    if (!one.isZip() && !other.isZip() && RuleFolder.textOf(one).equals(RuleFolder.textOf(other))) {
      return true;
    }
    try {
      if (FirmTables.isAt(path)) {
        PlainTable shape = PlainTable.named(TableReader.idOf(one)).orElseThrow();
        return shape
            .read(TableReader.sheetOf(one))
            .content()
            .equals(shape.read(TableReader.sheetOf(other)).content());
      }
      return path.startsWith(RuleFolder.TABLES)
          && TableReader.read(one, true).content().equals(TableReader.read(other, true).content());
    } catch (Refusal unreadable) {
      return false;
    }
  }

  private static Map<String, byte[]> read(Predicate<String> wanted) {
    Map<String, byte[]> files = new TreeMap<>();
    URL url = requireNonNull(Bundled.class.getResource("/" + FOLDER));
    try {
      if (url.openConnection() instanceof JarURLConnection connection) {
        connection.setUseCaches(false);
        try (java.util.jar.JarFile jar = connection.getJarFile()) {
          for (ZipEntry entry : Collections.list(jar.entries())) {
            if (entry.getName().startsWith(FOLDER)
                && !entry.isDirectory()
                && wanted.test(entry.getName().substring(FOLDER.length()))) {
              files.put(
                  entry.getName().substring(FOLDER.length()),
                  jar.getInputStream(entry).readAllBytes());
            }
          }
        }
      } else {
        RuleFolder.filesUnder(Path.of(url.toURI()), "", true)
            .forEach((path, bytes) -> files.put(path.substring(1), bytes));
        files.keySet().removeIf(wanted.negate());
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException(e);
    }
    return files;
  }
}
