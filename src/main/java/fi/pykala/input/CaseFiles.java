package fi.pykala.input;

import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The input of one run.
 *
 * @param trees the case files, with those that reports carry
 * @param tables the load tables that reports carry, those that case files name, and the others
 * @param reports the reports among the case files
 * @param notices what there is to say of how the files were taken
 * @param replaced the ids of the details that have had the loads of earlier tables taken out
 */
public record CaseFiles(
    List<Node> trees,
    List<Source> tables,
    List<AttachedCase> reports,
    List<Text> notices,
    Set<String> replaced) {
  /** The key under which a case file names the tables to read with it. */
  public static final String TABLES = "load_tables";

  private CaseFiles() {
    this(
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new LinkedHashSet<>());
  }

  /** One case file that has been parsed. */
  public static CaseFiles of(Node tree) {
    return new CaseFiles(List.of(tree), List.of(), List.of(), List.of(), Set.of());
  }

  /** Reads files that came from no folder, such as an upload. They can name no table. */
  public static CaseFiles of(List<Source> cases, List<Source> tables, Problems problems) {
    CaseFiles files = new CaseFiles();
    cases.forEach(file -> problems.attempt(() -> files.add(file, null, problems)));
    files.tables.addAll(tables);
    return files;
  }

  /** Reads case files or reports, and load tables. */
  public static CaseFiles read(List<Path> cases, List<Path> loads, Problems problems) {
    return read(cases, loads, false, problems);
  }

  /** The same, where the tables may take the place of all that earlier tables gave. */
  public static CaseFiles read(
      List<Path> cases, List<Path> loads, boolean replace, Problems problems) {
    CaseFiles files = new CaseFiles();
    Map<Path, Path> named = new LinkedHashMap<>();
    Set<String> dropped = new TreeSet<>();
    for (Path path : cases) {
      boolean isReport = path.toString().toLowerCase(Locale.ROOT).endsWith(".pdf");
      Consumer<Node> naming =
          name -> {
            if (replace) {
              dropped.add(name.text());
            } else {
              Path table = beside(path, name);
              named.putIfAbsent(identityOf(table), table);
            }
          };
      problems.attempt(
          () ->
              files.add(
                  Source.read(path, isReport ? Limit.FILE_BYTES : Limit.CASE_BYTES),
                  naming,
                  problems));
    }
    if (replace) {
      files.dropTabled(dropped);
    }
    loads.forEach(table -> named.remove(identityOf(table)));
    files.tables.addAll(
        Source.readAll(
            Stream.concat(named.values().stream(), loads.stream()).toList(),
            Limit.FILE_BYTES,
            problems));
    return files;
  }

  /** The same files, in which these patterns, if there are any, pick the combinations. */
  public CaseFiles taking(List<String> combinations) {
    Place flag = Place.of("--combinations");
    Node patterns =
        new Node.Sequence(
            combinations.stream().<Node>map(pattern -> new Node.Scalar(pattern, flag)).toList(),
            flag);
    return combinations.isEmpty() ? this : withTrees(tree -> tree.with("combinations", patterns));
  }

  /** The same files with each case file changed. */
  public CaseFiles withTrees(UnaryOperator<Node> change) {
    return new CaseFiles(trees.stream().map(change).toList(), tables, reports, notices, replaced);
  }

  /** How many details the case files have. */
  public long detailCount() {
    return trees.stream().mapToLong(tree -> tree.get("details").items().size()).sum();
  }

  private void add(Source given, @Nullable Consumer<Node> naming, Problems problems) {
    Source file = given;
    if (AttachedCase.isIn(given)) {
      AttachedCase report = AttachedCase.read(given);
      reports.add(report);
      tables.addAll(report.tables());
      file = report.caseFile();
    }
    Limit.CASE_BYTES.check(file.size(), file.place());
    Node tree = CaseReader.tree(file, problems, notices);
    Node names = tree.get(TABLES);
    if (!names.isEmpty() && (naming == null || file.isAttached())) {
      throw new Refusal(names.place(), "tables.notHere");
    }
    if (naming != null && !names.isEmpty()) {
      (names instanceof Node.Scalar ? List.of(names) : names.items()).forEach(naming);
    }
    trees.add(tree.with(TABLES, null));
  }

  private void dropTabled(Set<String> dropped) {
    tables.stream().map(Origins::of).filter(name -> !name.isEmpty()).forEach(dropped::add);
    tables.removeIf(table -> !Origins.of(table).isEmpty());
    // Which details a whole table gave loads to is not known without reading it.
    boolean isAnyWhole = !dropped.isEmpty();
    trees.replaceAll(
        tree ->
            CaseReader.mapDetails(
                tree,
                detail -> {
                  Set<String> own = new HashSet<>();
                  Node typed = Origins.typedOnly(detail, own);
                  if ((isAnyWhole || !own.isEmpty()) && detail.at("id") instanceof Node.Scalar id) {
                    replaced.add(id.text().strip());
                  }
                  dropped.addAll(own);
                  return typed;
                }));
    notices.add(
        dropped.isEmpty()
            ? Text.of("tables.noneReplaced")
            : Text.of("tables.replaced", String.join(", ", dropped)));
  }

  // A case file may be from anyone, so it reaches nothing outside its own folder.
  private static Path beside(Path caseFile, Node name) {
    try {
      Path table = caseFile.resolveSibling(name.text().strip().replace('\\', '/'));
      Path folder = identityOf(caseFile.toAbsolutePath().resolveSibling("."));
      if (name.text().isBlank() || !identityOf(table).startsWith(folder)) {
        throw new Refusal(name.place(), "tables.outside", Nearest.clip(name.text()));
      }
      if (!Files.exists(table)) {
        throw new Refusal(name.place(), "tables.missing", Nearest.clip(name.text()));
      }
      return table;
    } catch (InvalidPathException e) {
      throw new Refusal(name.place(), "tables.missing", Nearest.clip(name.text()));
    }
  }

  private static Path identityOf(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      return file.toAbsolutePath().normalize();
    }
  }
}
