package fi.pykala.result;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.engine.Finding;
import fi.pykala.engine.Scope;
import fi.pykala.engine.Stages;
import fi.pykala.input.DetailCase;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.SymbolName;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import fi.pykala.rulebook.model.Verb;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the rules that fired on a detail, or on one load case, have to show. */
public final class Calculation {
  private final DetailCase detail;
  private final int load;
  private final Scope scope;
  private final List<Rule> fired;
  private final Set<String> read;
  private final List<Step> checks = new ArrayList<>();
  private final List<Step> every = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final Map<String, Step> settlers = new HashMap<>();
  private final Readings readings;
  private @Nullable List<Input> inputs;

  /** An input that has a value, whether it was given or assumed. */
  public record Input(Field field, double value, boolean given, boolean read) {
    /** The key and its value. */
    public Text text() {
      return lang -> field.name().in(lang) + " = " + field.show(value, lang);
    }
  }

  private Calculation(
      DetailCase detail,
      @Nullable Calculation parent,
      int load,
      Scope scope,
      Collection<Rule> laterRules) {
    this.detail = detail;
    this.load = load;
    this.scope = scope;
    readings = new Readings(scope, settlers, parent == null ? null : parent.readings);
    Stages.Order order = scope.layout().stages().inReadingOrder(scope.fired());
    fired = order.rules();
    Set<String> shown = new HashSet<>();
    laterRules.forEach(rule -> shown.addAll(scope.layout().reads(rule)));
    read = shown.isEmpty() ? order.reads() : new HashSet<>(order.reads());
    if (!shown.isEmpty()) {
      read.addAll(shown);
    }
    boolean hasRows = order.hasRows();
    Map<Expr.Symbol, Expr> picked = new HashMap<>();
    for (Rule rule : fired) {
      for (Statement written : rule.statements()) {
        Statement statement = unpicked(rule, written, picked);
        Step step = new Step(rule, statement, scope, findingOf(statement));
        every.add(step);
        if (isWorthShowing(step)) {
          steps.add(step);
          if (hasRows) {
            shown.addAll(rule.tested());
            shown.addAll(statement.formula().symbols());
          }
        }
      }
    }
    for (Finding finding : scope.tally().findings()) {
      if (finding.rule().uncheckedForce().isPresent()) {
        steps.add(new Step(finding.rule(), finding.statement(), scope, finding));
      }
    }
    if (load >= 0) {
      List<Step> sums = Sums.steps(detail, load, scope);
      steps.addAll(0, sums);
      every.addAll(0, sums);
    }
    steps.removeIf(step -> hasRows && step.rule().isRow() && !shown.contains(step.id()));
    for (Step step : steps) {
      if (step.finding() == null) {
        settlers.put(step.id(), step);
      } else {
        checks.add(step);
      }
    }
  }

  // A reader wants the column that a table has picked, and not the hidden name that carries it.
  private Statement unpicked(Rule rule, Statement written, Map<Expr.Symbol, Expr> picked) {
    if (rule.isRow()
        && written.verb() == Verb.DERIVE
        && detail.rules().wording().isHidden(written.id())) {
      picked.put(written.name(), written.formula());
    }
    return picked.isEmpty() ? written : written.replacing(picked);
  }

  private @Nullable Finding findingOf(Statement statement) {
    for (Finding made :
        statement.verb().answers() ? scope.tally().findings() : List.<Finding>of()) {
      if (made.statement().id().equals(statement.id())) {
        return made;
      }
    }
    return null;
  }

  static Calculation ofDetail(DetailCase detail, Scope scope, Collection<Rule> loadRules) {
    return new Calculation(detail, null, -1, scope, loadRules);
  }

  static Calculation ofLoad(Calculation parent, int load, Scope scope) {
    return new Calculation(parent.detail, parent, load, scope, List.of());
  }

  /** The load case's index, or -1 for the detail. */
  public int load() {
    return load;
  }

  /** The load case's id, or the detail's. */
  public String id() {
    return load < 0 ? detail.id() : detail.loads().id(load);
  }

  public Scope scope() {
    return scope;
  }

  /** The steps, in calculation order. */
  public List<Step> steps() {
    return steps;
  }

  /** Every line of every rule that fired, in calculation order. */
  List<Step> every() {
    return every;
  }

  /** The steps that are checks. */
  public List<Step> checks() {
    return Collections.unmodifiableList(checks);
  }

  /** Every value that was derived here, and each table cell that was used. */
  public Map<String, Double> values() {
    Map<String, Double> values = new LinkedHashMap<>();
    for (Step step : every) {
      Rule rule = step.rule();
      if (step.statement().verb().settles()
          && !Double.isNaN(step.value())
          && !detail.rules().wording().isHidden(step.id())
          && (!rule.isRow() || read.contains(step.id()) || rule.tag("shown").equals("true"))) {
        values.put(step.id(), step.value());
        detail
            .rules()
            .wording()
            .formerName(step.id())
            .ifPresent(was -> values.put(was, step.value()));
      }
    }
    return values;
  }

  /** Any symbol's value, or NaN. */
  public double value(String symbol) {
    return scope.view().number(Expr.Symbol.of(symbol));
  }

  /** The inputs, in the order of the kind's description. */
  public List<Input> inputs() {
    if (inputs == null) {
      inputs = findInputs();
    }
    return inputs;
  }

  private List<Input> findInputs() {
    List<Input> found = new ArrayList<>();
    List<Field> fields = detail.rules().fields(load >= 0);
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      if (!isOwn(field)) {
        continue;
      }
      double value = value(field.symbol());
      boolean structural =
          field.type() == Field.Type.PART
              || field.type() == Field.Type.PRODUCT
              || (field.type() == Field.Type.GROUP && value == 0);
      if (!Double.isNaN(value) && !structural) {
        boolean given = !Double.isNaN(load < 0 ? detail.input(i) : detail.loads().input(load, i));
        found.add(
            new Input(
                field,
                value,
                given,
                read.contains(field.symbol())
                    || isPassedOn(field)
                    || field.path().equals(detail.rules().kind().chosenBy())));
      }
    }
    return found;
  }

  /** The rules' warnings, and the inputs that no rule read. */
  public List<Note> warnings() {
    List<Note> notes = notes(Verb.WARN);
    if (load < 0) {
      detail.unknownTags().forEach(warning -> notes.add(new Note(warning, null)));
    }
    Set<String> said = new HashSet<>();
    for (Step step : steps) {
      Note note = step.departure().map(departure -> changed(step, departure)).orElse(null);
      if (note != null && said.add(note.in(Lang.EN))) {
        notes.add(note);
      }
    }
    for (Input input : inputs()) {
      if (input.given() && !input.read() && !isUnchecked(input.field())) {
        notes.add(new Note(Text.of("note.unread", input.text()), null));
      }
    }
    return notes;
  }

  private boolean isConfirmed(Statement warning) {
    return scope.ofDetail().fired().stream().anyMatch(row -> row.confirms(warning));
  }

  private boolean isUnchecked(Field field) {
    return checks.stream()
        .flatMap(check -> check.rule().uncheckedForce().stream())
        .anyMatch(field.symbol()::equals);
  }

  private static Note changed(Step cell, Text departure) {
    return new Note(
        cell.rule().isAdded()
            ? cell.rule().tag(Rule.NAMED_SOURCE).isEmpty()
                ? Text.of("note.addedRow", cell.rule().source(), cell.rule().tag("file"))
                : Text.of(
                    "note.addedSize", cell.rule().source(), cell.rule().tag(Rule.NAMED_SOURCE))
            : Text.of(
                "note.changedCell",
                (Text) lang -> SymbolName.of(cell.id(), lang).plain(),
                cell.value(),
                departure),
        cell.rule());
  }

  /** The defaults that were used, and what the rules assumed. */
  public List<Note> assumptions() {
    List<Note> notes = new ArrayList<>();
    List<Text> defaults =
        inputs().stream().filter(input -> !input.given() && input.read()).map(Input::text).toList();
    if (!defaults.isEmpty()) {
      notes.add(new Note(Text.of("note.default", Text.join("; ", defaults)), null));
    }
    notes.addAll(notes(Verb.ASSUME));
    fired.stream()
        .filter(row -> row.tags().containsKey(Rule.CONFIRMS))
        .forEach(row -> notes.add(new Note(lang -> row.tag(Rule.CONFIRMS + lang), row)));
    return notes;
  }

  /** What must hold for the verdict to stand, and cannot be seen from the input. */
  public List<Note> conditions() {
    return notes(Verb.CONDITION);
  }

  /**
   * The readings that a check here rests on. One that lost a minimum or a maximum is not among
   * them.
   */
  public List<Note> readings() {
    return readings.under(checks);
  }

  private List<Note> notes(Verb verb) {
    List<Note> notes = new ArrayList<>();
    if (load < 0 && !detail.rules().kind().isMember()) {
      notes.addAll(Sums.notes(detail, verb));
    }
    for (Step step : every) {
      if (step.statement().verb() == verb && !isConfirmed(step.statement())) {
        notes.add(new Note(detail.rules().wording().note(step.id(), scope.view()), step.rule()));
      }
    }
    if (!scope.others().isEmpty()) {
      Set<Rule> said = Collections.newSetFromMap(new IdentityHashMap<>());
      said.addAll(fired);
      for (Scope attempt : scope.others()) {
        attempt.fired().stream()
            .filter(said::add)
            .forEach(
                rule ->
                    rule.statements().stream()
                        .filter(statement -> statement.verb() == verb && !isConfirmed(statement))
                        .forEach(
                            statement ->
                                notes.add(
                                    new Note(
                                        detail
                                            .rules()
                                            .wording()
                                            .note(statement.id(), attempt.view()),
                                        rule))));
      }
    }
    return notes;
  }

  // Left out: values that do not apply, and the steps and checks of actions that are zero.
  private boolean isWorthShowing(Step step) {
    Statement statement = step.statement();
    Finding finding = step.finding();
    if (finding != null) {
      return !statement.verb().guardsInput()
          && (finding.utilisation() != 0
              || step.id().equals(requireNonNull(scope.tally().governing()).statement().id()));
    }
    if (!statement.verb().settles()
        || detail.rules().wording().isHidden(step.id())
        || (Double.isNaN(step.value())
            && (statement.verb() == Verb.DERIVE
                || statement.verb() == Verb.GATHER
                || step.message().isEmpty()))) {
      return false;
    }
    if (load < 0 || step.value() != 0) {
      return true;
    }
    Set<String> operands = statement.formula().symbols();
    return operands.size() != 1 || value(operands.iterator().next()) != 0;
  }

  // A member's other inputs are shown with the whole.
  private boolean isOwn(Field field) {
    Kind kind = detail.rules().kind();
    return !kind.isMember() || kind.item().containsKey(field.group());
  }

  // What members, or mechanics by way of a list, read.
  private boolean isPassedOn(Field field) {
    return field.item() >= 0
        || (!detail.rules().kind().members().isEmpty() && !field.group().isEmpty());
  }
}
