package fi.pykala.render;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Text;
import fi.pykala.engine.Status;
import fi.pykala.render.sketch.Picture;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/**
 * Some tables with their notes, in one language, ready for text, a workbook or a page.
 *
 * @param alerts what must not be missed, before the tables
 * @param notes what follows them all
 */
public record Tabulation(
    String title, List<String> alerts, List<Section> sections, List<String> notes) {
  /**
   * One table.
   *
   * @param caption what its cells are, or empty
   */
  public record Section(
      String heading,
      String caption,
      List<String> columns,
      List<List<Cell>> rows,
      List<String> notes,
      List<Picture> pictures) {
    /** A table whose columns are messages of the catalogues. */
    public static Section of(Text heading, List<String> columns, List<List<Cell>> rows, Lang lang) {
      return new Section(
          heading.in(lang),
          "",
          columns.stream().map(key -> Text.of(key).in(lang)).toList(),
          rows,
          List.of(),
          List.of());
    }
  }

  /**
   * One cell.
   *
   * @param number what a workbook stores in place of the text, or NaN
   * @param status the verdict that colours it, if any
   * @param hasSymbols whether it is our own words, in which symbols are typeset
   */
  public record Cell(String text, double number, @Nullable Status status, boolean hasSymbols) {
    /** A user's text, which stays as it is. */
    public static Cell of(String text) {
      return new Cell(TextTable.safe(text), Double.NaN, null, false);
    }

    public static Cell of(Text words, Lang lang) {
      return new Cell(TextTable.safe(words.in(lang)), Double.NaN, null, true);
    }

    /** A number, or a dash for NaN. */
    public static Cell of(double number, int decimals, Lang lang) {
      return new Cell(
          Double.isNaN(number) ? "–" : Numbers.fixed(number, decimals, lang), number, null, false);
    }

    /** A verdict, with any words after it. */
    public static Cell of(Status status, String more, Lang lang) {
      return new Cell(
          TextTable.safe(status.signed().in(lang) + " " + more).strip(), Double.NaN, status, false);
    }
  }

  /** Prints it. */
  public void print(PrintWriter out) {
    out.println(TextTable.safe(title));
    alerts.forEach(alert -> out.println(TextTable.safe(alert)));
    for (Section section : sections) {
      out.println(
          section.heading().isEmpty() ? "" : "\n" + TextTable.safe(section.heading()) + ":");
      if (!section.caption().isEmpty()) {
        out.println("  " + TextTable.safe(section.caption()));
      }
      TextTable table = new TextTable().row(section.columns().toArray(String[]::new));
      section
          .rows()
          .forEach(
              row ->
                  table.row(
                      row.stream()
                          .map(cell -> cell.text().replace('\u00a0', ' '))
                          .toArray(String[]::new)));
      if (!section.rows().isEmpty()) {
        table.print(out, "  ");
      }
      section.notes().forEach(note -> out.println("  " + TextTable.safe(note)));
    }
    out.println();
    notes.forEach(note -> out.println(TextTable.safe(note)));
  }

  /** Writes it as a workbook, with a sheet for each table. */
  public void writeWorkbook(OutputStream out) throws IOException {
    Workbook book = Sheets.open(out);
    for (Section section : sections) {
      Sheets.add(
          book, section.heading().isEmpty() ? title : section.heading(), this, List.of(section));
    }
    book.finish();
  }

  /** The same with more notes. */
  public Tabulation noting(List<String> more) {
    return new Tabulation(
        title, alerts, sections, Stream.concat(notes.stream(), more.stream()).toList());
  }

  /** Whether anything in it does not pass. */
  public boolean isAlarming() {
    return sections.stream()
        .flatMap(section -> section.rows().stream())
        .flatMap(List::stream)
        .map(Cell::status)
        .anyMatch(status -> status != null && !status.isAcceptable());
  }
}
