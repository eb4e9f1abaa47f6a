package fi.pykala.rulebook;

import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Table;
import fi.pykala.rulebook.read.PlainTable;
import java.util.List;

/**
 * A firm's record of where the figures of a row come from.
 *
 * @param table the table as guide/table, or guide/sizes for all the figures of a size
 * @param row the row's key
 * @param figures the figures that were compared, or a dash for a record that only names a source
 * @param source the document
 * @param by who compared them, or a dash
 * @param date when, or a dash
 */
public record SourceRecord(
    String table, String row, String figures, String source, String by, String date) {
  /** Stands for all the tables of a guide that have a row for each size. */
  public static final String SIZES = "sizes";

  /** The record in a row. A confirmation needs its source, its name and its date. */
  static SourceRecord of(Place row, List<String> cells) {
    SourceRecord read =
        new SourceRecord(
            cells.get(0), cells.get(1), cells.get(2), cells.get(3), cells.get(4), cells.get(5));
    for (int i = 0; i < cells.size(); i++) {
      boolean isNeeded = i < 2 || i == 3 || (i > 3 && read.isConfirmation());
      if (isNeeded && cells.get(i).equals(Table.BLANK)) {
        throw new Refusal(
            row.atCell(row.line(), i + 1),
            "source.incomplete",
            PlainTable.words(PlainTable.SOURCES.headings().get(i)));
      }
    }
    if (read.isConfirmation()
        && !read.date.matches("\\d{4}-\\d{1,2}-\\d{1,2}|\\d{1,2}[./]\\d{1,2}[./]\\d{4}")) {
      throw new Refusal(
          row.atCell(row.line(), cells.size()), "source.date", Nearest.clip(read.date));
    }
    return read;
  }

  /** The record that names the source of a size. */
  public static SourceRecord ofSize(Guide guide, String size, String source) {
    return new SourceRecord(
        guide.id() + "/" + SIZES, size, Table.BLANK, source, Table.BLANK, Table.BLANK);
  }

  /** The confirmation of a row, with all but its figures still to be filled in. */
  public static SourceRecord toConfirm(Guide guide, Table table, Table.Line line) {
    return new SourceRecord(
        guide.id() + "/" + table.id(),
        line.key(),
        table.figuresOf(line),
        Table.BLANK,
        Table.BLANK,
        Table.BLANK);
  }

  /** Whether it holds only for the figures that it quotes. */
  public boolean isConfirmation() {
    return !figures.equals(Table.BLANK);
  }

  /** Whether it is about the same figures as another. */
  public boolean isLike(SourceRecord other) {
    return table.equals(other.table) && row.equals(other.row) && figures.equals(other.figures);
  }

  /** Its row in the table of sources. */
  public Table.Line line() {
    return PlainTable.SOURCES.line(0, List.of(table, row, figures, source, by, date));
  }

  /** What a result says in place of the warning. */
  public Text confirmation() {
    return Text.of("source.confirmed", row, source, by, date);
  }
}
