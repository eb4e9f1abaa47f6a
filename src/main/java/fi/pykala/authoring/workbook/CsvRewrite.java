package fi.pykala.authoring.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import fi.pykala.base.files.Source;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.sheets.Csv;
import fi.pykala.base.sheets.Row;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.read.Migration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Puts a table's new rows into its CSV file, and leaves every byte that need not change. */
final class CsvRewrite {
  private final Table old;
  private final List<String> lines;
  private final char separator;
  private final String ending;
  private final boolean comma;
  private final Map<String, Integer> oldIndexes = new HashMap<>();
  private final Map<Integer, Row> rows = new HashMap<>();

  private CsvRewrite(Source file, Table old) {
    this.old = old;
    String text = file.text();
    ending = text.contains("\r\n") ? "\r\n" : text.contains("\r") ? "\r" : "\n";
    lines =
        List.of((text.endsWith(ending) ? text : text + ending).split("(?<=\n)|(?<=\r)(?!\n)", -1));
    separator = Csv.separator(file);
    IntStream.range(0, old.lines().size())
        .forEach(i -> oldIndexes.put(old.lines().get(i).key(), i));
    Decimals decimals = new Decimals(true);
    old.sheet().rows().forEach(row -> rows.put(row.number(), row));
    List<String> cells =
        old.lines().stream().flatMap(line -> rowOf(line).cells().stream()).toList();
    cells.forEach(decimals::observe);
    comma =
        decimals.usesComma()
            || (separator == ';' && cells.stream().noneMatch(cell -> cell.matches("\\d+\\.\\d+")));
  }

  /**
   * The file's new content. Rows keep their old order, and a new one follows the row above it in
   * the workbook.
   */
  static byte[] of(Source file, Table old, Table edited) {
    CsvRewrite rewrite = new CsvRewrite(file, old);
    Map<Integer, StringBuilder> byPosition = new TreeMap<>();
    int position = -1;
    for (Table.Line line : edited.lines()) {
      position = rewrite.oldIndexes.getOrDefault(line.key(), position);
      byPosition
          .computeIfAbsent(position, unused -> new StringBuilder())
          .append(rewrite.textOf(line));
    }
    String text =
        String.join(
                "",
                rewrite.lines.subList(
                    0,
                    old.lines().isEmpty() ? rewrite.lines.size() : old.lines().get(0).number() - 1))
            + String.join("", byPosition.values());
    text =
        file.text().endsWith(rewrite.ending)
            ? text
            : text.substring(0, text.length() - rewrite.ending.length());
    boolean marked = new String(file.bytes(), file.charset()).startsWith("\uFEFF");
    return file.charset().newEncoder().canEncode(text)
        ? ((marked ? "\uFEFF" : "") + text).getBytes(file.charset())
        : ("\uFEFF" + text).getBytes(UTF_8);
  }

  private String textOf(Table.Line line) {
    Integer index = oldIndexes.get(line.key());
    Table.Line before = index == null ? null : old.lines().get(index);
    List<String> cells =
        new ArrayList<>(
            before == null ? Collections.nCopies(line.cells().size(), "") : rowOf(before).cells());
    cells.addAll(Collections.nCopies(Math.max(0, line.cells().size() - cells.size()), ""));
    IntStream.range(0, line.cells().size())
        .filter(i -> before == null || !before.cells().get(i).equals(line.cells().get(i)))
        .forEach(i -> cells.set(i, spelt(old.columns().get(i), line.cells().get(i))));
    if (index == null || before == null) {
      return Csv.line(cells, separator) + ending;
    }
    List<String> raw =
        lines.subList(
            before.number() - 1,
            index + 1 < old.lines().size()
                ? old.lines().get(index + 1).number() - 1
                : lines.size());
    int own =
        1 + rowOf(before).cells().stream().mapToInt(cell -> cell.split("\n", -1).length - 1).sum();
    return before.cells().equals(line.cells())
        ? String.join("", raw)
        : Csv.line(cells, separator) + ending + String.join("", raw.subList(own, raw.size()));
  }

  private String spelt(Table.Column column, String cell) {
    if (!column.isNumeric()) {
      return cell.equals(Table.BLANK) ? cell : Csv.guarded(cell);
    }
    if (cell.equals(Table.BLANK)
        && old.columns().stream()
            .allMatch(each -> Migration.column(each.code()).equals(each.code()))) {
      return column.blank();
    }
    // A fourth decimal keeps 1,125 from ever being taken for thousands.
    return comma
        ? cell.replace('.', ',') + (cell.matches("[1-9]\\d{0,2}\\.\\d{3}") ? "0" : "")
        : cell;
  }

  private Row rowOf(Table.Line line) {
    return requireNonNull(rows.get(line.number()));
  }
}
