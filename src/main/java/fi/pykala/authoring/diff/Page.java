package fi.pykala.authoring.diff;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.render.TextTable;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;

/** Headings, lists and tables, as plain text or as Markdown. Whatever it is given stays text. */
record Page(Lang lang, PrintWriter out, boolean markdown) {

  void heading(String text) {
    out.println(markdown ? "### " + escaped(text) + "\n" : TextTable.safe(text));
  }

  void table(List<String> headings, List<List<String>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    if (markdown) {
      out.println(
          headings.stream().map(this::say).collect(Collectors.joining(" | ", "| ", " |"))
              + "\n|"
              + "---|".repeat(headings.size()));
      rows.forEach(
          row ->
              out.println(
                  row.stream().map(Page::escaped).collect(Collectors.joining(" | ", "| ", " |"))));
    } else {
      TextTable table = new TextTable().headings(lang, headings.toArray(String[]::new));
      rows.forEach(row -> table.row(row.toArray(String[]::new)));
      table.print(out, "  ");
    }
    out.println();
  }

  // An underscore inside a word means nothing in Markdown, so symbols stay readable.
  private static String escaped(String text) {
    return TextTable.safe(text)
        .replaceAll("[\\\\|*`\\[\\]~@]|(?<!\\w)_", "\\\\$0")
        .replace("&", "&amp;")
        .replace("<", "&lt;");
  }

  String say(String key, Object... arguments) {
    return Text.of(key, arguments).in(lang);
  }

  /** A paragraph. */
  void paragraph(Text text) {
    out.println((markdown ? escaped(text.in(lang)) : TextTable.safe(text.in(lang))) + "\n");
  }

  /** An item of a list, with some lines under it. */
  void item(Text text, List<Text> under) {
    out.println(
        markdown ? "- **" + escaped(text.in(lang)) + "**" : "  " + TextTable.safe(text.in(lang)));
    under.forEach(
        line ->
            out.println(
                markdown
                    ? "  - " + escaped(line.in(lang))
                    : "    " + TextTable.safe(line.in(lang))));
    out.println();
  }
}
