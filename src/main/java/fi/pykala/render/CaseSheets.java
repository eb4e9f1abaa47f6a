package fi.pykala.render;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Flat;
import fi.pykala.base.trees.Node;
import fi.pykala.input.Actions;
import fi.pykala.input.CaseFiles;
import fi.pykala.input.CaseWriter;
import fi.pykala.input.Characteristic;
import fi.pykala.input.DetailCase;
import fi.pykala.input.DetailReader;
import fi.pykala.input.LoadCases;
import fi.pykala.input.Marks;
import fi.pykala.input.Origins;
import fi.pykala.input.SheetCase;
import fi.pykala.input.TitleBlock;
import fi.pykala.result.DetailResult;
import fi.pykala.result.RunResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a run's input as the sheets that {@link SheetCase} reads. */
final class CaseSheets {
  /** Of more load cases than this, those from tables are named and not written. */
  private static final int MOST_LOADS = 100_000;

  private static final Set<String> TEXTS =
      Set.of(
          "id",
          "detail",
          "load",
          "note",
          Marks.TYPE,
          Marks.ELEMENT,
          Characteristic.ACTION,
          Characteristic.NODE,
          Origins.KEY);
  private static final List<String> LISTS = List.of("loads", Characteristic.KEY);

  private CaseSheets() {}

  static void add(Workbook book, RunResult run, Lang lang) throws IOException {
    List<DetailCase> details = run.details().stream().map(DetailResult::detail).toList();
    Map<String, Long> origins = Origins.count(details);
    boolean isNamed = origins.values().stream().mapToLong(Long::longValue).sum() > MOST_LOADS;
    Map<String, String> header = new LinkedHashMap<>(run.header());
    header.remove(TitleBlock.LOGO);
    Node file =
        CaseWriter.file(
            header,
            details.stream()
                .map(
                    detail ->
                        isNamed
                            ? Origins.typedOnly(
                                CaseWriter.whole(detail.under(typed(detail))), new HashSet<>())
                            : CaseWriter.whole(detail))
                .toList());
    List<Map<String, String>> rows = new ArrayList<>();
    List<Map<String, String>> loads = new ArrayList<>();
    for (Node detail : file.get("details").items()) {
      rows.add(cells(detail.with("loads", null).with(Characteristic.KEY, null)));
      for (Node load : LISTS.stream().flatMap(key -> detail.get(key).items().stream()).toList()) {
        Map<String, String> row = new LinkedHashMap<>(Map.of("detail", detail.get("id").text()));
        cells(load).forEach((key, value) -> row.put(key.equals("id") ? "load" : key, value));
        loads.add(row);
      }
    }
    table(book.newWorksheet(Text.of("sheet.details").in(lang)), List.of("id", "kind"), rows);
    if (!loads.isEmpty()) {
      table(book.newWorksheet(Text.of(SheetCase.LOADS).in(lang)), List.of("detail"), loads);
    }
    Map<String, String> top = cells(file.with("details", null));
    origins.remove("");
    if (isNamed && !origins.isEmpty()) {
      top.put(CaseFiles.TABLES, String.join("; ", origins.keySet()));
    }
    project(book.newWorksheet(Text.of(SheetCase.PROJECT).in(lang)), top);
  }

  private static LoadCases typed(DetailCase detail) {
    LoadCases loads = detail.loads();
    return loads.where(load -> loads.table(load).isEmpty());
  }

  /** A mapping's values by their headings. A list's items count from 1. */
  private static Map<String, String> cells(Node node) {
    Map<String, String> cells = new LinkedHashMap<>();
    node.entries()
        .forEach(
            (key, value) -> {
              // The keys of these may hold dots.
              if (key.equals(DetailReader.VARY)
                  || (key.equals(Actions.KEY)
                      && String.join("", value.entries().keySet()).contains("."))) {
                cells.put(key, Json.text(value, Lang.EN).strip().replaceAll("\\R *", ""));
              } else {
                Flat.of(key, value, 1).forEach(cells::put);
              }
            });
    for (String list : List.of(Marks.TAGS, "support.nodes")) {
      if (node.at(list) instanceof Node.Sequence items
          && items.texts().stream().allMatch(item -> item.matches("[\\p{L}\\d_-]+"))) {
        cells.keySet().removeIf(heading -> heading.startsWith(list + "."));
        cells.put(list, String.join("; ", items.texts()));
      }
    }
    return cells;
  }

  private static void table(Worksheet sheet, List<String> first, List<Map<String, String>> rows)
      throws IOException {
    Set<String> keys = new LinkedHashSet<>(first);
    rows.forEach(row -> keys.addAll(row.keySet()));
    // The keys of one group stand side by side.
    List<String> roots =
        keys.stream().map(key -> key.replaceFirst("\\..*", "")).distinct().toList();
    List<String> headings =
        keys.stream()
            .sorted(Comparator.comparingInt(key -> roots.indexOf(key.replaceFirst("\\..*", ""))))
            .toList();
    Sheets.head(sheet, 0, headings);
    IntStream.range(0, headings.size())
        .forEach(i -> sheet.width(i, Math.max(12, headings.get(i).length() + 2)));
    sheet.freezePane(1, 1);
    for (int row = 0; row < rows.size(); row++) {
      for (int i = 0; i < headings.size(); i++) {
        String value = rows.get(row).getOrDefault(headings.get(i), "");
        boolean isText =
            TEXTS.contains(headings.get(i)) || headings.get(i).matches("(tags|support)\\b.*");
        if (!isText && !Double.isNaN(Decimals.withPoint(value))) {
          sheet.value(row + 1, i, Decimals.withPoint(value));
        } else if (!value.isEmpty()) {
          sheet.value(row + 1, i, Sheets.text(value));
        }
      }
    }
    sheet.finish();
  }

  private static void project(Worksheet sheet, Map<String, String> keys) throws IOException {
    sheet.width(0, 28);
    sheet.width(1, 60);
    int row = 0;
    for (Map.Entry<String, String> key : keys.entrySet()) {
      sheet.value(row, 0, Sheets.text(key.getKey()));
      sheet.value(row++, 1, Sheets.text(key.getValue()));
    }
    sheet.finish();
  }
}
