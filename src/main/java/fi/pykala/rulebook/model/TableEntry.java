package fi.pykala.rulebook.model;

import fi.pykala.base.text.Place;
import java.util.List;
import java.util.Map;

/** What a guide says of one of its decision tables. */
public record TableEntry(
    @Key(value = "The clause that it belongs to.", required = true, names = Sort.CLAUSE)
        String clause,
    @Key("Its number in the manual.") String number,
    @Key(value = "What it holds.", inline = true) Bilingual title,
    @Key("Another work that its figures come from.") String also,
    @Key("The work that a column comes from, by the column's symbol, where it has its own.")
        Map<String, String> sources,
    @Key(value = "The only kinds that it is for, separated by spaces.", names = Sort.KIND)
        String kinds,
    @Key(value = "The reading that its figures rest on.", names = Sort.READING) String reading,
    @Key("True to keep its cells in results even where no rule has used them.") boolean shown,
    @Key("True if a cell may have no value.") boolean blanks,
    @Key(
            "The columns whose numbers also stand in the row's name, in that order. Lint "
                + "compares them.")
        List<String> named,
    @Key("Keys that must have a row.") List<String> keys,
    @Key("Choices of its key that need no row.") List<String> without,
    @Key(
            value =
                "The warning that its figures are not confirmed, which a firm's record of a row replaces.",
            names = Sort.NOTE)
        String unconfirmed,
    @Key("The rows that need no such record, by their keys.") List<String> confirmed,
    @Key("How the manual prints it, for rules audit.") Printed audit,
    Place place) {
  /** How a manual prints a table. */
  public record Printed(
      @Key("The symbols of the columns, in the manual's order.") List<String> columns,
      @Key("The rows that have no figure as their key, in the manual's order.") List<String> rows,
      @Key("The places where we read something else than is printed.") List<Edit> edits,
      @Key("How far a printed figure may be from ours. Without this they must be equal.")
          double within,
      Place place) {}

  /** A place where we read a manual otherwise than it is printed. */
  public record Edit(
      @Key(
              value =
                  "The figures as they are printed, with enough of those before them to find the "
                      + "place.",
              required = true)
          String printed,
      @Key(value = "The same figures as we read them.", required = true) String read,
      @Key(value = "The reading or erratum that explains it.", required = true, names = Sort.REMARK)
          String why) {}
}
