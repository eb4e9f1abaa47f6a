package fi.pykala.result;

import fi.pykala.base.text.Text;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.lang.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A detail under its governing load case.
 *
 * @param result the detail's result
 * @param parts its calculation, and then that of the load case if it has any
 */
public record Governing(DetailResult result, List<Calculation> parts) {
  /** A result under its governing load case. */
  public static Governing of(DetailResult result) {
    return under(result, result.governing());
  }

  /** The same under any of its load cases. */
  public static Governing under(DetailResult result, int load) {
    Calculation detail = result.calculation();
    return new Governing(
        result,
        result.loads().isEmpty()
            ? List.of(detail)
            : List.of(detail, result.calculations(detail, load).get(0)));
  }

  public Calculation detail() {
    return parts.get(0);
  }

  /** The calculation that has every value. */
  public Calculation values() {
    return parts.get(parts.size() - 1);
  }

  /** Its own checks, and the governing one of each member. */
  public List<CheckRow> rows() {
    List<CheckRow> rows =
        new ArrayList<>(
            tabled().stream().map(check -> new CheckRow(check, check.label())).toList());
    for (DetailResult.Included each : result.members()) {
      under(each.result(), values().load())
          .row()
          .ifPresent(
              row ->
                  rows.add(
                      new CheckRow(
                          row.step(), Text.join(": ", List.of(each.member().name(), row.name())))));
    }
    return rows;
  }

  /** The check that governs. */
  public Optional<CheckRow> row() {
    Governing owner = owner();
    return owner.tabled().stream()
        .filter(check -> check.id().equals(outcome().check()))
        .findFirst()
        .map(check -> new CheckRow(check, result.name(outcome())));
  }

  /** How the load case came out. */
  public LoadResult outcome() {
    return result.loads().isEmpty() ? result.worst() : result.loads().get(values().load());
  }

  /** The member whose check governs, or else the detail itself. */
  public Governing owner() {
    return result.members().stream()
        .filter(each -> each.member().equals(outcome().member()))
        .findFirst()
        .map(each -> under(each.result(), values().load()))
        .orElse(this);
  }

  /** What to build: the items of the kind's schedule, and its other notes. */
  public List<Text> build() {
    RuleSet rules = result.detail().rules();
    Values values = values().scope().view();
    return Stream.concat(
            Supply.of(result).stream().map(Supply::sentence),
            rules.kind().build().entrySet().stream()
                .filter(note -> rules.condition(note.getValue()).value(values) > 0)
                .map(note -> rules.wording().note(note.getKey(), values)))
        .toList();
  }

  private List<Step> tabled() {
    Simplifier simplifier = new Simplifier(parts);
    return parts.stream()
        .flatMap(part -> part.checks().stream())
        .map(simplifier::check)
        .map(simplifier::opened)
        .toList();
  }
}
