package fi.pykala.rulebook;

import fi.pykala.text.Place;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A Drools rule, or a row of a decision table, as far as we need to know it.
 *
 * @param name its name in Drools
 * @param place where it starts
 * @param citation its clause
 * @param tags its annotations
 * @param perLoad whether it fires on load cases, and not on the detail
 * @param conditions what stands in its pattern, as written
 * @param tested the symbols that its conditions read
 * @param statements its consequence
 * @param source its text, with any placeholders filled in; for a table's row, the row's key
 */
public record Rule(
    String name,
    Place place,
    Citation citation,
    Map<String, String> tags,
    boolean perLoad,
    String conditions,
    Set<String> tested,
    List<Statement> statements,
    String source) {
  /** Starts the tag that names the source of one column of a row. */
  static final String SOURCE = "source of ";

  /** Where one of its symbols comes from. A table's column may have a source of its own. */
  public Citation citationOf(String symbol) {
    String own = tag(SOURCE + symbol);
    return own.isEmpty()
        ? citation
        : new Citation(
            citation.guide(),
            citation.name(),
            citation.clause(),
            citation.equation(),
            citation.table(),
            own);
  }

  /** Whether it is a row of a table. */
  public boolean isRow() {
    return tags.containsKey("row");
  }

  /** An annotation's text, or empty. */
  public String tag(String key) {
    return tags.getOrDefault(key, "");
  }

  /** Every symbol that it reads. */
  public Set<String> reads() {
    Set<String> symbols = new LinkedHashSet<>(tested);
    statements.forEach(statement -> symbols.addAll(statement.formula().symbols()));
    return symbols;
  }

  /** The symbols that it settles. */
  public List<String> settles() {
    return statements.stream()
        .filter(statement -> statement.verb().settles())
        .map(Statement::id)
        .toList();
  }

  /** The same rule, as a guide cites it under one of its own clauses. */
  Rule adopted(Citation cited, String host) {
    Map<String, String> marked = new HashMap<>(tags);
    marked.put("host", host);
    return new Rule(name, place, cited, marked, perLoad, conditions, tested, statements, source);
  }

  /** Whether it gives a warning. */
  public boolean warns() {
    for (Statement statement : statements) {
      if (statement.verb() == Verb.WARN) {
        return true;
      }
    }
    return false;
  }

  /** Whether it makes this check. */
  public boolean makes(String check) {
    return statements.stream()
        .anyMatch(statement -> statement.verb().answers() && statement.id().equals(check));
  }
}
