package fi.pykala.rulebook.model;

import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.Test;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A Drools rule, or a row of a decision table. As written, its names are those of its patterns. A
 * rule set binds it once for each combination of parts that it can match, and its names are then
 * the symbols of those parts, such as c_L1.
 *
 * @param name its name in Drools
 * @param place where it starts
 * @param citation its clause
 * @param tags its annotations
 * @param patterns its conditions as written
 * @param statements its consequence
 * @param source its text; for a table's row, the row's key
 * @param parts once bound, what each plain pattern stands for
 * @param perLoad once bound, whether it fires on load cases and not on the detail
 * @param condition all that must hold for it to fire
 * @param tested the symbols that the condition reads
 */
public record Rule(
    String name,
    Place place,
    Citation citation,
    Map<String, String> tags,
    List<FactPattern> patterns,
    List<Statement> statements,
    String source,
    List<Part> parts,
    boolean perLoad,
    Test condition,
    Set<String> tested) {
  /** Starts the tag that names the source of one column of a row. */
  public static final String SOURCE = "source of ";

  /** Starts the tag that holds the shipped figure of a cell that a firm has changed. */
  public static final String WAS = "was ";

  /** The annotation of a rule that leaves a force out, because it could only help. */
  public static final String FAVOURABLE = "favourable";

  /** Starts the id of the finding that a force has met no check. */
  public static final String UNCHECKED = "unchecked-";

  /** Marks a rule that runs beside the guide. It does not count as the guide's check of a force. */
  public static final String BESIDE = "beside";

  /** Marks a rule that a table of limits or a finding of lint has made. No guide owes its check. */
  public static final String MADE = "made";

  /** Marks a rule that a family has from the guide that it is like. */
  public static final String INHERITED = "inherited";

  /** The tag of a row whose source a firm has named. */
  public static final String NAMED_SOURCE = "named source";

  /** The tag that names the warning which a firm's confirmation of a row replaces. */
  public static final String CONFIRMS = "confirms";

  public static final String OTHERWISE = "otherwise";
  public static final String CALCULATES = "calculates";

  public static Rule written(
      String name,
      Place place,
      Citation citation,
      Map<String, String> tags,
      List<FactPattern> patterns,
      List<Statement> statements,
      String source) {
    Test condition = new Test.All(patterns.stream().<Test>map(FactPattern::test).toList());
    return new Rule(
        name,
        place,
        citation,
        tags,
        patterns,
        statements,
        source,
        List.of(),
        false,
        condition,
        condition.names());
  }

  /** The engine's own rule that a force has met none of a guide's checks. Drools never sees it. */
  public static Rule unchecked(Guide guide, Field force) {
    Place place = force.spec().place();
    return written(
        "Every force is checked: " + force.path(),
        place,
        new Citation(guide.id(), guide.citedAs(), "", "", "", "", Text.of("force.clause")),
        Map.of(UNCHECKED, force.symbol()),
        List.of(),
        List.of(
            new Statement(
                Verb.BEYOND,
                Expr.Symbol.of(UNCHECKED + force.path()),
                Statement.NO_FORMULA,
                "",
                place,
                new Statement.Call(Part.LOAD.key(), List.of()))),
        "");
  }

  /** The symbol of the force that has met no check, if this is the engine's rule for that. */
  public Optional<String> uncheckedForce() {
    return Optional.ofNullable(tags.get(UNCHECKED));
  }

  /** Whether it says that a force could only help, and so needs no check. */
  public boolean findsFavourable(String force) {
    return tag(FAVOURABLE).equals(force);
  }

  public Rule bound(List<Part> bound, boolean onLoads, Test test, List<Statement> calls) {
    return new Rule(
        name, place, citation, tags, patterns, calls, source, bound, onLoads, test, test.names());
  }

  /** Whether it fires only where no other rule has settled its symbols. */
  public boolean isDefault() {
    return tags.containsKey(OTHERWISE);
  }

  /** Whether its conditions may calculate. To compare a missing value is then a fault. */
  public boolean calculates() {
    return tags.containsKey(CALCULATES);
  }

  /** Where one of its symbols comes from. A table's column may have a source of its own. */
  public Citation citationOf(String symbol) {
    String own = tag(SOURCE + symbol);
    return own.isEmpty() ? citation : citation.with(citation.equation(), citation.table(), own);
  }

  /** Whether it and another rule of its set are one rule, bound to the same parts. */
  public boolean isSameAs(Rule other) {
    return name.equals(other.name) && parts.equals(other.parts);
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
    List<String> symbols = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement.verb().settles()) {
        symbols.add(statement.id());
      }
    }
    return symbols;
  }

  /** The same rule, as a guide cites it under one of its own clauses. */
  public Rule adopted(Citation cited, String host) {
    return with(cited, "host", host);
  }

  /** The same rule with one more tag. */
  public Rule tagged(String key, String text) {
    return with(citation, key, text);
  }

  private Rule with(Citation cited, String key, String text) {
    Map<String, String> marked = new HashMap<>(tags);
    marked.put(key, text);
    return new Rule(
        name,
        place,
        cited,
        marked,
        patterns,
        statements,
        source,
        parts,
        perLoad,
        condition,
        tested);
  }

  /** Whether it gives a warning that none of some rows has confirmed away. */
  public boolean warnsDespite(List<Rule> rows) {
    for (Statement statement : statements) {
      if (statement.verb() == Verb.WARN
          && rows.stream().noneMatch(row -> row.confirms(statement))) {
        return true;
      }
    }
    return false;
  }

  /** Whether it is a row whose confirmation replaces a warning. */
  public boolean confirms(Statement warning) {
    return tag(CONFIRMS).equals(warning.id());
  }

  /** Whether it makes this check. */
  public boolean makes(String check) {
    return statements.stream()
        .anyMatch(statement -> statement.verb().answers() && statement.id().equals(check));
  }

  /** What to say of one of a row's cells, if it is not as it was shipped. */
  public Optional<Text> departure(String column) {
    String cited = citation.table().isEmpty() ? "Shipped" : "Manual";
    return Optional.ofNullable(tags.get(WAS + column))
        .map(
            was ->
                was.isEmpty()
                    ? Text.of("step.added" + cited)
                    : Text.of("step.changed" + cited, (Text) lang -> Numbers.local(was, lang)));
  }

  /** Whether it is a row that the shipped table does not have. */
  public boolean isAdded() {
    return isRow()
        && statements.stream()
            .allMatch(cell -> "".equals(tags.get(WAS + cell.call().arguments().get(0))));
  }
}
