package fi.pykala.render;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Rows of text in aligned columns. */
public final class TextTable {
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");
  private final List<List<String>> rows = new ArrayList<>();

  /** A user's text on one line, with nothing that a terminal would act on. */
  public static String safe(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** Adds a row. */
  public TextTable row(String... cells) {
    rows.add(Arrays.stream(cells).map(TextTable::safe).toList());
    return this;
  }

  /** Adds a row of messages from the catalogues. */
  public TextTable headings(Lang lang, String... keys) {
    return row(Arrays.stream(keys).map(key -> Text.of(key).in(lang)).toArray(String[]::new));
  }

  /** Prints the rows, each after the indent. */
  public void print(PrintWriter out, String indent) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    rows.forEach(
        row ->
            IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).length())));
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int i = 0; i < row.size(); i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
      }
      out.println(line.toString().stripTrailing());
    }
  }
}
