package fi.pykala.input.loads.rows;

import fi.pykala.base.sheets.Row;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where the cells of one file or sheet went: how many rows each table gave, and what was skipped
 * and why.
 */
public final class Ledger {
  private static final int LISTED = 12;

  private final Place place;
  private final List<Table> tables = new ArrayList<>();
  private final Map<String, Rows> rowsByReason = new LinkedHashMap<>();
  private final Map<String, Set<String>> namesByReason = new LinkedHashMap<>();
  private Map.@Nullable Entry<Integer, String> pending;

  private static final class Table {
    final int header;
    final Text layout;
    int rows;
    int taken;

    Table(int header, Text layout) {
      this.header = header;
      this.layout = layout;
    }
  }

  /** Row numbers as ranges, of which only the first are kept. */
  private static final class Rows {
    final List<int[]> ranges = new ArrayList<>();
    int last;
    int count;

    void add(int row) {
      if (row == last) {
        return;
      }
      if (!ranges.isEmpty() && ranges.get(ranges.size() - 1)[1] == row - 1) {
        ranges.get(ranges.size() - 1)[1] = row;
      } else if (ranges.size() <= LISTED) {
        ranges.add(new int[] {row, row});
      }
      last = row;
      count++;
    }

    String listed() {
      return list(
          ranges.stream()
              .map(range -> range[0] + (range[1] > range[0] ? "–" + range[1] : ""))
              .toList(),
          LISTED);
    }
  }

  Ledger(Place place) {
    this.place = place;
  }

  /** The first few of some names. */
  public static String list(Collection<String> names, int most) {
    return names.stream().limit(most).collect(Collectors.joining(", "))
        + (names.size() > most ? ", …" : "");
  }

  /** Starts counting the rows of a table. */
  public void open(Row header, String layout) {
    tables.add(new Table(header.number(), Text.of("layout." + layout)));
  }

  /** Counts a row of data in the open table. */
  public void count(boolean taken) {
    Table table = tables.get(tables.size() - 1);
    table.rows++;
    table.taken += taken ? 1 : 0;
  }

  /** Notes something about a row, by the key of a message. */
  public void remark(Row row, String reason) {
    if (pending != null && pending.getValue().equals(reason)) {
      flush();
    }
    rowsByReason.computeIfAbsent(reason, unused -> new Rows()).add(row.number());
  }

  /** Notes a row as skipped, unless the header after it shows that it is part of a table. */
  public void remarkLater(Row row, String reason) {
    flush();
    pending = Map.entry(row.number(), reason);
  }

  /** Takes back that note. */
  public void retract(Row row) {
    pending = pending != null && pending.getKey() == row.number() ? null : pending;
  }

  private void flush() {
    if (pending != null) {
      rowsByReason.computeIfAbsent(pending.getValue(), unused -> new Rows()).add(pending.getKey());
      pending = null;
    }
  }

  /** Notes something about a cell. */
  public void remarkCell(Row row, int column, String reason) {
    Set<String> cells = namesByReason.computeIfAbsent(reason, unused -> new LinkedHashSet<>());
    if (cells.size() <= LISTED) {
      cells.add(place.atCell(1, column + 1).columnLetters() + row.number());
    }
  }

  /** Notes something about a whole column. */
  public void remarkColumn(int column, String heading, String reason) {
    namesByReason
        .computeIfAbsent(reason, unused -> new LinkedHashSet<>())
        .add(
            place.atCell(1, column + 1).columnLetters()
                + (heading.isEmpty() ? "" : " \"" + Nearest.clip(heading) + '"'));
  }

  List<Text> notices() {
    flush();
    List<Text> notices = new ArrayList<>();
    tables.forEach(
        table ->
            notices.add(
                Text.of(
                    table.rows == 0 ? "loads.noRows" : "loads.taken",
                    place.file(),
                    table.layout,
                    table.header,
                    table.taken,
                    table.rows)));
    rowsByReason.forEach(
        (reason, rows) ->
            notices.add(
                Text.of("loads.remark", place.file(), Text.of(reason), rows.listed(), rows.count)));
    namesByReason.forEach(
        (reason, names) -> notices.add(new Problem(place, Text.of(reason, list(names, LISTED)))));
    return notices;
  }
}
