package fi.pykala.rulebook;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.files.Source;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.rulebook.model.Citation;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.read.Descriptions;
import fi.pykala.rulebook.read.PlainTable;
import fi.pykala.rulebook.read.RuleFolder;
import fi.pykala.rulebook.read.TableReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * A firm's limits and its records of sources. Any rule folder may have them, with no guide.yaml.
 */
public final class FirmTables {
  /** The name of their folder among the decision tables. */
  public static final String NAME = "firm";

  private static final String FOLDER = RuleFolder.TABLES + "/" + NAME;

  private final Map<String, Source> files = new HashMap<>();
  private final Map<String, Table> tables = new LinkedHashMap<>();

  /** Holds their description from its first use. */
  private static final class Described {
    static final Guide GUIDE = read();

    private static Guide read() {
      try (InputStream in = requireNonNull(FirmTables.class.getResourceAsStream("firm.yaml"))) {
        String path = RuleFolder.RULES + "/" + Citation.FIRM + "/guide.yaml";
        return new Descriptions(new RuleFolder("", Map.of(path, in.readAllBytes())))
            .guide(Citation.FIRM);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Reads them. A firm may also have a guide of this name, whose declared tables are its own. */
  FirmTables(RuleFolder folder, Set<String> declared) {
    for (Source file : folder.in(FOLDER, "")) {
      String id = TableReader.idOf(file);
      if (declared.contains(id)) {
        continue;
      }
      // A misnamed table of limits must not go unread.
      if (PlainTable.named(id).isEmpty() && Rulebook.looksLikeTable(file)) {
        throw new Refusal(file.place(), "firm.misnamed");
      }
      Source twin = files.put(id, file);
      if (twin != null) {
        throw new Refusal(file.place(), "table.twoFiles", twin.name());
      }
    }
    for (PlainTable shape : PlainTable.ALL) {
      if (!declared.contains(shape.id())) {
        Source file =
            files.computeIfAbsent(
                shape.id(), id -> folder.absent(FOLDER + "/" + id + ".drl.csv", shape.emptyFile()));
        tables.put(shape.id(), shape.read(TableReader.sheetOf(file)));
      }
    }
  }

  /** What results and editors say of them. */
  public static Guide guide() {
    return Described.GUIDE;
  }

  /** Whether a path of a rule folder is that of one of them. */
  public static boolean isAt(String path) {
    return PlainTable.ALL.stream()
        .anyMatch(shape -> path.startsWith(FOLDER + "/" + shape.id() + ".drl."));
  }

  public List<Table> tables() {
    return List.copyOf(tables.values());
  }

  /** The file of one of them, which the folder may not have yet. */
  Source fileOf(Table table) {
    return requireNonNull(files.get(table.id()));
  }

  /** Each row of one of them, as a function makes it, or a refusal of all that are wrong. */
  <T> List<T> rows(PlainTable shape, BiFunction<Place, List<String>, T> reader) {
    Problems problems = new Problems();
    List<T> rows = new ArrayList<>();
    Optional.ofNullable(tables.get(shape.id()))
        .ifPresent(
            table ->
                table
                    .lines()
                    .forEach(
                        line ->
                            problems.attempt(
                                () ->
                                    rows.add(
                                        reader.apply(
                                            table.place().atLine(line.number()), line.cells())))));
    problems.refuseIfAny();
    return rows;
  }
}
