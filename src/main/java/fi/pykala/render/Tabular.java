package fi.pykala.render;

import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.sheets.Csv;
import fi.pykala.base.text.Lang;
import fi.pykala.engine.Status;
import fi.pykala.result.RunResult;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;

/** A result that is some tables, in each of its forms. */
public interface Tabular {
  /** The run that it rests on. */
  RunResult run();

  Status status();

  /** The tables for a reader. */
  Tabulation tabulation(Lang lang);

  /** A value for {@link Json}. */
  Object json();

  /** The rows of a CSV file, each by its headings. They are the same in every language. */
  List<Map<String, String>> rows();

  /** Prints those rows, with every heading that any has. */
  default void printCsv(PrintWriter out) {
    List<Map<String, String>> rows = rows();
    List<String> headings = rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    out.print(Csv.line(headings.stream().map(Csv::guarded).toList(), ',') + "\n");
    for (Map<String, String> row : rows) {
      out.print(
          Csv.line(
                  headings.stream()
                      .map(heading -> row.getOrDefault(heading, ""))
                      .map(
                          cell -> Double.isNaN(Decimals.withPoint(cell)) ? Csv.guarded(cell) : cell)
                      .toList(),
                  ',')
              + "\n");
    }
  }
}
