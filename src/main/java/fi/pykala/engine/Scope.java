package fi.pykala.engine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import fi.pykala.base.files.Limit;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Problem;
import fi.pykala.input.DetailCase;
import fi.pykala.input.LoadCases;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.Gap;
import fi.pykala.rulebook.lang.Solved;
import fi.pykala.rulebook.lang.Values;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Part;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import fi.pykala.rulebook.model.Verb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The values of one detail or one load case while its rules fire, and the trace that they leave.
 */
public final class Scope implements Values {
  private final Layout layout;
  private final Level level;
  private final @Nullable Scope detail;

  /** The values, with NaN for each that does not exist or is not settled yet. */
  final double[] numbers;

  /** The detail's values. */
  private final double[] shared;

  final boolean[] settled;
  private final ArrayList<Rule> fired = new ArrayList<>(6);
  private final Tally tally = new Tally();
  @Nullable Gap @Nullable [] gaps;
  @Nullable IdentityHashMap<Expr.Symbol, Object> bodies;

  /** Tells the rules whose results were taken from another scope. */
  @Nullable Predicate<Rule> borrowed;

  private @Nullable LoadPlan plan;
  List<Scope> others = List.of();
  private @Nullable Problem fault;
  private @Nullable Rule firing;
  private int next;

  /** The scope of a detail. */
  public Scope(Layout layout, DetailCase written) {
    this(
        layout, null, layout.level(false).inputsOf(written), new boolean[layout.level(false).size]);
    Arrays.fill(settled, 0, level.defaults.length + 1 + level.tags.size(), true);
  }

  /** The scope of one try of one of a detail's load cases. */
  public Scope(Scope detail, LoadCases loads, int index, int attempt) {
    this(detail.layout, detail, detail.plan().numbers.clone(), detail.plan().settled.clone());
    for (int i = 0; i < level.defaults.length; i++) {
      double given = loads.input(index, i);
      numbers[i] = Double.isNaN(given) ? level.defaults[i] : given;
    }
    double[] told = detail.plan().tries.get(attempt);
    System.arraycopy(told, 0, numbers, level.defaults.length, told.length);
  }

  private Scope(Layout layout, @Nullable Scope detail, double[] numbers, boolean[] settled) {
    this.layout = layout;
    this.detail = detail;
    this.numbers = numbers;
    this.settled = settled;
    level = layout.level(detail != null);
    shared = detail == null ? numbers : detail.numbers;
  }

  /** What a detail whose own rules have fired settles about its load cases. */
  public LoadPlan plan() {
    if (plan == null) {
      plan = new LoadPlan(layout, this);
    }
    return plan;
  }

  /** How many times each of a detail's load cases is tried. */
  public int tries() {
    return plan().tries.size();
  }

  /** A scope of the same detail for a load case, with no inputs yet. */
  Scope blankLoad() {
    LoadPlan start = ofDetail().plan();
    return new Scope(layout, ofDetail(), start.numbers.clone(), start.settled.clone());
  }

  /** The load case's other tries. */
  public List<Scope> others() {
    return others;
  }

  @Override
  public @Nullable Object body(Expr.Symbol symbol) {
    int slot = layout.slot(symbol);
    Scope owner = owner(slot);
    ListColumn column = owner.level.columns.get(Math.abs(slot) - 1);
    if (column != null) {
      return column.of(owner.numbers);
    }
    return Double.isNaN(number(symbol)) ? null : held(symbol);
  }

  private @Nullable Object held(Expr.Symbol symbol) {
    IdentityHashMap<Expr.Symbol, Object> known = owner(layout.slot(symbol)).bodies;
    return known == null ? null : known.get(symbol);
  }

  private double derived(Statement statement) {
    Expr formula = statement.formula();
    Object result =
        formula instanceof Solved solved
            ? solved.result(this)
            : formula instanceof Expr.Symbol copied ? held(copied) : null;
    if (result == null && !(formula instanceof Solved)) {
      return Expr.valueOf(formula, this);
    }
    if (result != null && !(result instanceof Double)) {
      bodies = bodies == null ? new IdentityHashMap<>(4) : bodies;
      bodies.put(statement.name(), result);
    }
    return Solved.numberOf(result);
  }

  /** The scope of the detail: this one, or a load case's detail's. */
  public Scope ofDetail() {
    return detail == null ? this : detail;
  }

  public Layout layout() {
    return layout;
  }

  /** The rules that fired, in the order in which they did. */
  public List<Rule> fired() {
    return fired;
  }

  /** What the checks came to. */
  public Tally tally() {
    return tally;
  }

  /** What is wrong with the rules, if they went wrong here. */
  public @Nullable Problem fault() {
    return fault;
  }

  /** The values for showing, where a symbol that nothing settled merely has none. */
  public Values view() {
    return new Values() {
      @Override
      public double number(Expr.Symbol symbol) {
        return peek(symbol);
      }

      @Override
      public @Nullable Object body(Expr.Symbol symbol) {
        return isSettled(symbol) ? Scope.this.body(symbol) : null;
      }

      @Override
      public Gap gap(Expr.Symbol symbol) {
        return isSettled(layout.slot(symbol)) ? Scope.this.gap(symbol) : Gap.NONE;
      }
    };
  }

  @Override
  public double number(Expr.Symbol symbol) {
    double value = peek(symbol);
    return Double.isNaN(value) ? missing(symbol) : value;
  }

  private double missing(Expr.Symbol symbol) {
    if (!isSettled(symbol)) {
      fail(Faults.unsettled(layout, this, symbol.name(), firing));
    }
    return Double.NaN;
  }

  /** A symbol's value, or NaN if it has none or nothing has settled it. */
  public double peek(Expr.Symbol symbol) {
    int slot = layout.slot(symbol);
    return slot > 0
        ? shared[slot - 1]
        : slot < 0 && detail != null ? numbers[-slot - 1] : Double.NaN;
  }

  /** Whether a symbol has been given its value, or a reason for having none. */
  public boolean isSettled(Expr.Symbol symbol) {
    return isSettled(layout.slot(symbol));
  }

  /** The word that an input was given as, or empty. */
  public String text(String name) {
    return text(Expr.Symbol.of(name));
  }

  /** The same, by its symbol. */
  public String text(Expr.Symbol symbol) {
    int slot = layout.slot(symbol);
    int index = Math.abs(slot) - 1;
    List<Field> fields = owner(slot).level.fields;
    double choice = peek(symbol);
    return Double.isNaN(choice) || index >= fields.size() || fields.get(index).isNumeric()
        ? ""
        : fields.get(index).choices().get((int) choice);
  }

  @Override
  public Gap gap(Expr.Symbol symbol) {
    int slot = layout.slot(symbol);
    @Nullable Gap[] known = owner(slot).gaps;
    return known == null || !isSettled(slot)
        ? Gap.NONE
        : requireNonNullElse(known[Math.abs(slot) - 1], Gap.NONE);
  }

  private Scope owner(int slot) {
    return slot > 0 && detail != null ? detail : this;
  }

  private boolean isSettled(int slot) {
    return slot != 0 && (slot > 0 || detail != null) && owner(slot).settled[Math.abs(slot) - 1];
  }

  /** Notes the rule that Drools is about to fire here. Says whether its calls are to be made. */
  public boolean begin(Rule rule) {
    if (borrowed != null && borrowed.test(rule)) {
      return false;
    }
    if (fired.size() >= Limit.FIRINGS.most()) {
      throw Limit.FIRINGS.refusal(rule.place());
    }
    fired.add(rule);
    firing = rule;
    next = 0;
    return true;
  }

  /**
   * Carries out a call of the rule that is firing. The number is a table's cell or an accumulate's
   * result.
   */
  void run(Verb verb, Part receiver, double number, String... arguments) {
    Rule rule = requireNonNull(firing);
    run(rule, parsed(rule, verb, receiver, arguments), number);
  }

  /**
   * Carries out every call of the rule that is firing. One that accumulates gives its results by
   * name.
   */
  public void runAll(Function<String, Object> results) {
    Rule rule = requireNonNull(firing);
    List<Statement> statements = rule.statements();
    for (int i = 0; i < statements.size(); i++) {
      Statement statement = statements.get(i);
      double number = statement.verb() == Verb.CELL ? statement.formula().value(this) : Double.NaN;
      if (statement.verb() == Verb.GATHER) {
        number = ((Number) results.apply(statement.extra())).doubleValue();
      }
      run(rule, statement, number);
    }
  }

  private void run(Rule rule, Statement statement, double number) {
    Verb verb = statement.verb();
    try {
      if (verb.settles()) {
        settle(
            rule,
            statement,
            switch (verb) {
              case DERIVE -> derived(statement);
              case GATHER -> gathered(rule, statement, number);
              case UTILISATION -> tally.utilisationWith(ofDetail().tally);
              default -> number;
            });
      } else if (verb.answers()) {
        judge(
            verb.guardsInput() || statement.extra().isEmpty()
                ? Finding.of(rule, statement, this)
                : Finding.ofLimit(rule, statement, view()));
      }
    } catch (ArithmeticException notFinite) {
      fail(Faults.notFinite(rule, statement, view()));
    }
  }

  // Each call was parsed when its rule was read, and is found again by its receiver and arguments.
  private Statement parsed(Rule rule, Verb verb, Part receiver, String[] arguments) {
    List<Statement> statements = rule.statements();
    for (int tried = 0; tried < statements.size(); tried++) {
      Statement statement = statements.get(next++ % statements.size());
      boolean same = statement.verb() == verb && statement.call().receiver().equals(receiver.key());
      for (int i = 0; same && i < arguments.length; i++) {
        same = statement.call().arguments().get(i).equals(arguments[i]);
      }
      if (same) {
        return statement;
      }
    }
    throw new IllegalStateException("The compiled rule differs from its source: " + rule.name());
  }

  // A part whose value is denied or unknown is no match for Drools, but must not be passed over.
  private double gathered(Rule rule, Statement statement, double result) {
    double shown = statement.formula().value(this);
    if (!Double.isNaN(shown) && Numbers.level(shown) != result) {
      throw new IllegalStateException("An accumulate differs from its explanation: " + rule.name());
    }
    return shown;
  }

  /** Makes sure that every check which is owed has run, and that every force has met a check. */
  public void finish() {
    firing = null;
    List<RuleSet.Owed> all = detail == null ? level.owed : detail.plan().owed;
    for (int i = 0; i < all.size(); i++) {
      RuleSet.Owed owed = all.get(i);
      if (!tally.hasAnswered(owed.check()) && owed.condition().value(this) != 0) {
        fail(Faults.notRun(layout, owed));
      }
    }
    // Where a check is not met already, its reason says more.
    if (detail != null && !detail.plan().idle && detail.tally.isMet() && tally.isMet()) {
      layout.forces.reportUnchecked(this);
    }
  }

  private void settle(Rule rule, Statement statement, double value) {
    int index = Math.abs(layout.slot(statement.name())) - 1;
    if (settled[index]) {
      fail(Faults.derivedTwice(rule, statement, fired));
    }
    if (Double.isNaN(value)) {
      if (gaps == null) {
        gaps = new Gap[numbers.length];
      }
      gaps[index] =
          switch (statement.verb()) {
            case DENY -> new Gap(Gap.Type.DENIED, statement.extra(), rule.name());
            case UNKNOWN -> new Gap(Gap.Type.OUT_OF_SCOPE, statement.extra(), rule.name());
            default -> statement.formula().gap(this);
          };
    }
    numbers[index] = value;
    settled[index] = true;
  }

  private void judge(Finding finding) {
    if (finding.gap() != null && finding.gap().type() == Gap.Type.NOT_APPLICABLE) {
      fail(Faults.nothingToCompare(finding));
    } else if (finding.utilisation() < 0) {
      fail(Faults.negative(finding, view()));
    } else if (tally.hasAnswered(finding.statement().name())) {
      fail(Faults.checkedTwice(finding, fired));
    } else {
      tally.add(finding);
    }
  }

  void fail(Problem problem) {
    if (fault == null) {
      fault = problem;
    }
  }
}
