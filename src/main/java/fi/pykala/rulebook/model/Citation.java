package fi.pykala.rulebook.model;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Where a rule comes from.
 *
 * @param guide the guide's id
 * @param name the guide's short name
 * @param clause the clause's number
 * @param equation the equation's number, or empty
 * @param table the table's number, or empty
 * @param also another work's clause that says the same or sends the reader here, or empty
 * @param named the clause in words, where it has no number
 */
public record Citation(
    String guide,
    String name,
    String clause,
    String equation,
    String table,
    String also,
    @Nullable Text named)
    implements Text {
  /** The id under which a firm's limits are cited. */
  public static final String FIRM = "firm-tables";

  /** The same clause under other words. */
  public Citation called(Text words) {
    return new Citation(guide, name, clause, equation, table, also, words);
  }

  /** The same clause, with another equation, table and further source. */
  public Citation with(String otherEquation, String otherTable, String otherAlso) {
    return new Citation(guide, name, clause, otherEquation, otherTable, otherAlso, named);
  }

  /** The guide and clause alone. */
  public String brief(Lang lang) {
    return (guide.equals(FIRM) ? Text.of("firm.name").in(lang) : local(name, lang))
        + (named == null ? " " + clause : ", " + named.in(lang));
  }

  // References are written in English; these are the only words in them.
  private static String local(String reference, Lang lang) {
    return reference
        .replace("Table", Text.of("cite.tableWord").in(lang))
        .replace("Figure", Text.of("cite.figureWord").in(lang))
        .replace("thesis", Text.of("cite.thesisWord").in(lang))
        .replace("eq.", Text.of("cite.equationWord").in(lang));
  }

  @Override
  public String in(Lang lang) {
    return brief(lang)
        + (equation.isEmpty() ? "" : Text.of("cite.equation", equation).in(lang))
        + (table.isEmpty() ? "" : Text.of("cite.table", table).in(lang))
        + (also.isEmpty() ? "" : "; " + local(also, lang));
  }
}
