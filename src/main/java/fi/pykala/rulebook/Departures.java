package fi.pykala.rulebook;

import fi.pykala.base.files.Source;
import fi.pykala.base.text.Problems;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.read.RuleFolder;
import fi.pykala.rulebook.read.TableReader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a table differs from the shipped one of its name, which holds the manual's figures. */
final class Departures {
  /** Somewhat under ten, so that a slip is found also in a figure that was meant to change. */
  private static final double SLIP = 8;

  private static final Map<String, Optional<Table>> SHIPPED = new ConcurrentHashMap<>();

  private final Table table;
  private final @Nullable Table shipped;

  private Departures(Table table, @Nullable Table shipped) {
    this.table = table;
    this.shipped = shipped;
  }

  static Departures of(RuleFolder folder, Guide guide, Table table) {
    String path = RuleFolder.TABLES + "/" + guide.id() + "/" + table.id() + ".drl.csv";
    Source original = FirmTables.isAt(path) ? null : Bundled.working().files().get(path);
    Source own = folder.files().get(path);
    return original == null || (own != null && Arrays.equals(own.bytes(), original.bytes()))
        ? new Departures(table, null)
        : ofEdited(guide, table);
  }

  /**
   * A row's tags, with the shipped figure of each cell that differs; it is empty for an added one.
   */
  Map<String, String> marked(int row, Map<String, String> tags) {
    if (shipped == null) {
      return tags;
    }
    Table.Line line = table.lines().get(row);
    Optional<Table.Line> original = shipped.line(line.key());
    Map<String, String> marked = new HashMap<>(tags);
    for (int i = 0; i < table.columns().size(); i++) {
      int twin = shipped.indexOf(table.columns().get(i));
      String was = twin < 0 ? "" : original.map(found -> found.cells().get(twin)).orElse("");
      if (!was.equals(line.cells().get(i))) {
        marked.put(Rule.WAS + table.columns().get(i).symbolIn(line, i), was);
      }
    }
    return marked;
  }

  /** The same for a table that may have been edited since its file was read. */
  static Departures ofEdited(Guide guide, Table table) {
    return new Departures(
        table,
        SHIPPED
            .computeIfAbsent(guide.id() + "/" + table.id(), Departures::readShipped)
            .orElse(null));
  }

  private static Optional<Table> readShipped(String name) {
    return Optional.ofNullable(
            Bundled.working().files().get(RuleFolder.TABLES + "/" + name + ".drl.csv"))
        .filter(file -> !FirmTables.isAt(file.name()))
        .map(file -> TableReader.read(file, true));
  }

  /**
   * A figure that is many times the shipped one, or a small part of it, is a slipped decimal mark.
   */
  void reportSlips(Guide guide, Firm firm, Problems findings) {
    for (int row = 0; shipped != null && row < table.lines().size(); row++) {
      Table.Line line = table.lines().get(row);
      Optional<Table.Line> original =
          shipped
              .line(line.key())
              .filter(found -> firm.confirmationOf(guide, table, line).isEmpty());
      for (int i = 0; original.isPresent() && i < table.columns().size(); i++) {
        Table.Column column = table.columns().get(i);
        int twin = shipped.indexOf(column);
        if (column.role() == Table.Role.ACTION
            && twin >= 0
            && shipped.columns().get(twin).isNumeric()) {
          double ratio = line.value(i) / original.get().value(twin);
          if (Double.isFinite(ratio) && ratio > 0 && Math.max(ratio, 1 / ratio) >= SLIP) {
            findings.add(
                table.place().atCell(line.number(), i + 1),
                "lint.slip",
                column.symbolIn(line, i),
                line.value(i),
                line.key(),
                original.get().value(twin),
                guide.id() + "/" + table.id(),
                table.figuresOf(line));
          }
        }
      }
    }
  }

  /** A column that was moved without the rows that say what it is would be read as another. */
  void reportMovedHeadings(Problems problems) {
    for (int i = 0; i < table.columns().size(); i++) {
      Table.Column column = table.columns().get(i);
      String spelt = column.label().replace('.', '_');
      List<Table.Column> named =
          Stream.concat(
                  table.columns().stream().filter(other -> spelt.equals(other.symbol())),
                  Stream.ofNullable(shipped)
                      .flatMap(original -> original.columns().stream())
                      .filter(
                          other ->
                              other.label().equals(column.label())
                                  && table.columns().stream()
                                      .anyMatch(own -> own.symbol().equals(other.symbol()))))
              .toList();
      if (!named.isEmpty()
          && named.stream()
              .noneMatch(
                  other ->
                      other.symbol().equals(column.symbol())
                          && other.operator().equals(column.operator()))) {
        problems.add(
            table.place().atCell(table.headingRow(), i + 1),
            "table.movedHeading",
            column.heading(),
            column.symbol());
      }
    }
  }
}
