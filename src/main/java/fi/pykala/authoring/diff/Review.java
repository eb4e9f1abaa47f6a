package fi.pykala.authoring.diff;

import fi.pykala.authoring.manual.Manuals;
import fi.pykala.authoring.witness.Evidence;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.ClauseView;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Rule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A change of rules, with all that a reviewer needs to judge it.
 *
 * @param title what was compared with what
 * @param before the old rules
 * @param after the new rules
 * @param changes the changed cells, rules and settings
 * @param tests what changed in the rule tests
 * @param impacts the results that move
 * @param details how many details were run
 * @param evidence what the search for witnesses found
 * @param findings what lint says of the new tables, and did not say of the old
 * @param manuals the user's manuals
 */
public record Review(
    String title,
    Rulebook before,
    Rulebook after,
    List<Change> changes,
    List<Change> tests,
    List<Impact> impacts,
    int details,
    Evidence evidence,
    List<Problem> findings,
    Manuals manuals) {
  /** The changes under each clause's name. */
  public Map<String, List<Change>> byClause() {
    return changes.stream()
        .collect(Collectors.groupingBy(Change::clause, LinkedHashMap::new, Collectors.toList()));
  }

  /** What the manuals say in the clauses of such a name. */
  public List<Manuals.Passage> passages(String clause) {
    return views(clause).flatMap(view -> manuals.of(view).stream()).toList();
  }

  /** The errata of the clauses of such a name, and how we read them. */
  public List<Text> remarks(String clause) {
    Stream<Text> errata =
        views(clause)
            .flatMap(view -> view.errata().stream())
            .distinct()
            .map(text -> Text.of("diff.erratum", text));
    Stream<Text> readings =
        views(clause)
            .flatMap(view -> view.readings().stream())
            .distinct()
            .map(text -> Text.of("diff.reading", text));
    return Stream.concat(errata, readings).toList();
  }

  private Stream<ClauseView> views(String clause) {
    List<String> names = List.of(clause.split(", ", -1));
    return after.guides().stream()
        .flatMap(
            guide ->
                guide.clauses().values().stream().map(own -> new ClauseView(after, guide, own)))
        .filter(view -> names.contains(view.name()));
  }

  /** A changed rule as one side has it, if it does. */
  public static List<Rule> rule(Rulebook side, Change change) {
    return side.guides().stream()
        .flatMap(guide -> side.rules(guide).stream())
        .filter(rule -> rule.name().equals(change.subject()))
        .limit(1)
        .toList();
  }

  /** The visible moves in one direction. */
  public static List<Impact> toward(List<Impact> impacts, boolean lessSafe) {
    return impacts.stream()
        .filter(impact -> impact.isVisible() && impact.isLessSafe() == lessSafe)
        .toList();
  }

  /** How many details were run, and how many results visibly move. */
  public static Text summary(List<Impact> impacts, int details) {
    return Text.of(
        "diff.summary",
        details,
        impacts.stream().filter(Impact::flips).count(),
        impacts.stream().filter(impact -> impact.isVisible() && !impact.flips()).count());
  }

  /** Whether the new rules accept more somewhere, or have a change that nothing reached. */
  public boolean mayBeLessSafe() {
    return evidence.mayBeLessSafe() || !toward(impacts, true).isEmpty();
  }

  /** The number of a changed cell's table in its manual, or empty. */
  String numberOf(Change cell) {
    return views(cell.clause())
        .flatMap(view -> view.tables().stream())
        .filter(tabled -> tabled.table().id().equals(cell.subject()))
        .map(tabled -> tabled.owner().table(cell.subject()).number())
        .findFirst()
        .orElse("");
  }
}
