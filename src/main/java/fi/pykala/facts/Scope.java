package fi.pykala.facts;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import fi.pykala.cases.DetailCase;
import fi.pykala.cases.LoadCases;
import fi.pykala.files.Limit;
import fi.pykala.trees.Node;
import fi.pykala.formula.Expr;
import fi.pykala.formula.Gap;
import fi.pykala.formula.Values;
import fi.pykala.rulebook.Field;
import fi.pykala.rulebook.Rule;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Statement;
import fi.pykala.rulebook.Verb;
import fi.pykala.text.Numbers;
import fi.pykala.text.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values of one detail or one load case while its rules fire, and the trace that they leave.
 */
public final class Scope implements Values {
  private final Layout layout;
  private final Layout.Level level;
  private final @Nullable Scope detail;
  private final double[] numbers;
  private final boolean[] settled;
  private final List<Rule> fired = new ArrayList<>(6);
  private final Tally tally = new Tally();
  private final Thread thread = Thread.currentThread();
  private @Nullable Gap @Nullable [] gaps;
  private @Nullable Problem fault;
  private @Nullable Rule firing;
  private int next;

  /** The scope of a detail. */
  public Scope(Layout layout, DetailCase written) {
    this(layout, null, false);
    for (int i = 0; i < level.defaults.length; i++) {
      String group = level.fields.get(i).group();
      boolean groupIsThere =
          Double.isNaN(level.defaults[i])
              || group.isEmpty()
              || level.implied.contains(group)
              || written.node().at(group) instanceof Node.Mapping;
      numbers[i] =
          Double.isNaN(written.input(i)) && groupIsThere ? level.defaults[i] : written.input(i);
    }
    numbers[level.defaults.length] = (double) written.actionsGiven();
    settled[level.defaults.length] = true;
  }

  /** The scope of one of a detail's load cases. */
  public Scope(Scope detail, LoadCases loads, int index) {
    this(detail.layout, detail, true);
    for (int i = 0; i < level.defaults.length; i++) {
      double given = loads.input(index, i);
      numbers[i] = Double.isNaN(given) ? level.defaults[i] : given;
    }
  }

  private Scope(Layout layout, @Nullable Scope detail, boolean perLoad) {
    this.layout = layout;
    this.detail = detail;
    level = layout.level(perLoad);
    numbers = new double[level.size];
    settled = new boolean[level.size];
    Arrays.fill(settled, 0, level.defaults.length, true);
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
        return isSettled(layout.slot(symbol)) ? Scope.this.number(symbol) : Double.NaN;
      }

      @Override
      public Gap gap(Expr.Symbol symbol) {
        return isSettled(layout.slot(symbol)) ? Scope.this.gap(symbol) : Gap.NONE;
      }
    };
  }

  @Override
  public double number(Expr.Symbol symbol) {
    return number(layout.slot(symbol), symbol.name());
  }

  double number(String name) {
    return number(layout.slot(name), name);
  }

  private double number(int slot, String name) {
    if (isSettled(slot)) {
      return owner(slot).numbers[Math.abs(slot) - 1];
    }
    if (isOwnThread()) {
      fail(Faults.unsettled(layout, this, name, firing));
    }
    return Double.NaN;
  }

  // A comparison with a missing value would be false both ways round, and so silently decide.
  double existing(String name) {
    double number = number(name);
    if (Double.isNaN(number) && isOwnThread()) {
      fail(Faults.unguarded(layout, name));
    }
    return Double.isNaN(number) ? 0 : Numbers.level(number);
  }

  // Drools compiles a busy condition on another thread, and there tries every branch of it, guarded
  // or not. That decides nothing, so it is no fault.
  private boolean isOwnThread() {
    return Thread.currentThread().equals(thread);
  }

  /** The word that an input was given as, or empty. */
  public String text(String name) {
    int slot = layout.slot(name);
    int index = Math.abs(slot) - 1;
    List<Field> fields = owner(slot).level.fields;
    double choice = number(slot, name);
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

  /** Notes the rule that Drools is about to fire here. */
  public void begin(Rule rule) {
    if (fired.size() >= Limit.FIRINGS.most()) {
      throw Limit.FIRINGS.refusal(rule.place());
    }
    fired.add(rule);
    firing = rule;
    next = 0;
  }

  /**
   * Carries out the next line of the rule that is firing. Its formula was parsed when the rule was
   * read.
   */
  void run(Verb verb, double cell) {
    Rule rule = requireNonNull(firing);
    Statement statement = rule.statements().get(next++);
    if (statement.verb() != verb) {
      throw new IllegalStateException("The compiled rule differs from its source: " + rule.name());
    }
    try {
      if (verb.settles()) {
        settle(
            rule,
            statement,
            verb == Verb.CELL
                ? cell
                : verb == Verb.DERIVE ? statement.formula().value(this) : Double.NaN);
      } else if (verb.answers()) {
        judge(Finding.of(rule, statement, this));
      }
    } catch (ArithmeticException notFinite) {
      fail(Faults.notFinite(rule, statement, view()));
    }
    firing = next == rule.statements().size() ? null : rule;
  }

  /** Makes sure that every check which is owed has run. */
  public void finish() {
    if (!isOwnThread()) {
      throw new IllegalStateException("A scope must fire on the thread that made it.");
    }
    for (RuleSet.Owed owed : level.owed) {
      if (!tally.hasAnswered(owed.id()) && owed.condition().value(this) != 0) {
        fail(Faults.notRun(layout, owed));
      }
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
    } else if (tally.hasAnswered(finding.statement().id())) {
      fail(Faults.checkedTwice(finding, fired));
    } else {
      tally.add(finding);
    }
  }

  private void fail(Problem problem) {
    if (fault == null) {
      fault = problem;
    }
  }
}
