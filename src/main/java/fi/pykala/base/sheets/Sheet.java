package fi.pykala.base.sheets;

import fi.pykala.base.files.Limit;
import fi.pykala.base.files.Source;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A small table read whole, with what a spreadsheet would hide from its reader.
 *
 * @param place the file and sheet
 * @param name the sheet's name, or empty for CSV
 * @param rows the rows that exist
 * @param hidden the numbers of the hidden rows
 * @param flaws what is wrong with single cells, such as a date or an error value
 */
public record Sheet(
    Place place, String name, List<Row> rows, Set<Integer> hidden, Map<Place, Text> flaws) {
  /** Reads a CSV file. */
  public static Sheet ofCsv(Source source) {
    List<Row> rows = new ArrayList<>();
    char separator = Csv.separator(source);
    Csv.checkQuotes(source, separator);
    Csv.read(
        source,
        separator,
        row -> {
          for (int i = 0; !row.isPlain() && i < row.cells().size(); i++) {
            if (holdsRow(row.cell(i), separator, row.cells().size())) {
              throw new Refusal(source.place().atCell(row.number(), i + 1), "table.swallowed");
            }
          }
          rows.add(row);
          Limit.TABLE_ROWS.check(rows.size(), source.place());
          return true;
        });
    return new Sheet(source.place(), "", rows, Set.of(), Map.of());
  }

  public boolean isBlank() {
    return rows.stream().allMatch(Row::isBlank);
  }

  // Two stray quotes make one cell of all the rows between them.
  private static boolean holdsRow(String cell, char separator, int width) {
    return cell.lines()
        .skip(1)
        .map(line -> line.split(Pattern.quote("" + separator), -1))
        .anyMatch(parts -> parts.length >= width && Stream.of(parts).anyMatch(Decimals::isNumber));
  }
}
