package fi.pykala.engine;

import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.Part;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import fi.pykala.rulebook.model.Verb;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Where each symbol of a rule set is kept, and in which stage each rule can fire. */
public final class Layout {
  /** The symbol that every detail has: how many kinds of action its load cases give. */
  public static final String ACTIONS_GIVEN = "n_actions";

  private final RuleSet rules;
  private final Level detail;
  private final Level load;
  private final Map<String, Integer> slotsByName = new HashMap<>();
  private final int[] slots;
  private final Stages stages;
  private final List<Expr.Symbol> reported;
  private final IdentityHashMap<Rule, Set<String>> reads = new IdentityHashMap<>();

  /** The parts of a load case that exist only in some details. */
  final List<Conditional> conditionals = new ArrayList<>();

  /**
   * For each try of a load case, the values of the symbols that tell them apart. The first is
   * always made.
   */
  final List<double[]> tries = new ArrayList<>();

  final Forces forces;
  final Expr triesIf;

  /** The symbol that says how many tries a load case needs, if they are not the same for all. */
  final Expr.@Nullable Symbol triesNeeded;

  final boolean loadsOnlyIfMet;

  /** A part, when it exists, and the indexes of its symbols. */
  record Conditional(Part part, Expr exists, List<Integer> slots) {}

  /** Lays out a rule set, or refuses one whose symbols or checks do not add up. */
  public Layout(RuleSet rules) {
    this.rules = rules;
    reported = rules.binding().reports().stream().map(Expr.Symbol::of).toList();
    loadsOnlyIfMet = rules.binding().loadsOnlyIfMet();
    detail = new Level(rules, false);
    load = new Level(rules, true);
    Problems problems = new Problems();
    detail.fields.forEach(field -> place(field.symbol(), false));
    place(ACTIONS_GIVEN, false);
    rules.tags().values().forEach(symbol -> place(symbol, false));
    load.fields.forEach(field -> place(field.symbol(), true));
    triesIf =
        rules
            .kind()
            .tries()
            .map(spec -> rules.condition(spec.condition()))
            .orElse(Statement.NO_FORMULA);
    triesNeeded =
        rules
            .kind()
            .tries()
            .map(Kind.Tries::count)
            .filter(name -> !name.isEmpty())
            .map(Expr.Symbol::of)
            .orElse(null);
    List<Map<String, Double>> each =
        rules.kind().tries().map(Kind.Tries::each).orElse(List.of(Map.of()));
    Set<String> told = each.get(0).keySet();
    told.forEach(symbol -> place(symbol, true));
    each.forEach(one -> tries.add(told.stream().mapToDouble(one::get).toArray()));
    Set<String> inputs = Set.copyOf(slotsByName.keySet());
    for (Rule rule : rules.rules()) {
      for (String symbol : rule.settles()) {
        if (inputs.contains(symbol) || (place(symbol, rule.perLoad()) < 0) != rule.perLoad()) {
          problems.add(rule.place(), "rule.clash", rule.name(), symbol);
        }
      }
    }
    List<String> loads = load.fields.stream().filter(Field::isLoad).map(Field::symbol).toList();
    rules.rules().forEach(rule -> reportUnknown(rule, loads, problems));
    reportOwed(false, problems);
    reportOwed(true, problems);
    if (rules.guide().demands().everyNameKnown()) {
      Set<String> known = new TreeSet<>(symbols());
      rules.symbolsInYaml().forEach(symbol -> symbol.check(known, problems));
    }
    problems.refuseIfAny();
    slots =
        new int
            [slotsByName.keySet().stream()
                    .mapToInt(name -> Expr.Symbol.of(name).id())
                    .max()
                    .orElse(0)
                + 1];
    slotsByName.forEach((name, slot) -> slots[Expr.Symbol.of(name).id()] = slot);
    stages = new Stages(rules.rules(), this::reads);
    forces = new Forces(rules, load, stages);
    rules.names().types().values().stream()
        .flatMap(List::stream)
        .filter(part -> part.isPerLoad() && part.spec().condition().isPresent())
        .forEach(this::addConditional);
  }

  public RuleSet rules() {
    return rules;
  }

  public Stages stages() {
    return stages;
  }

  /** The symbols whose largest value in any load case is reported. */
  public List<Expr.Symbol> reported() {
    return reported;
  }

  Level level(boolean perLoad) {
    return perLoad ? load : detail;
  }

  /** The slot plus one for a detail's symbol, minus that for a load case's, and 0 for neither. */
  int slot(Expr.Symbol symbol) {
    return symbol.id() < slots.length ? slots[symbol.id()] : 0;
  }

  int slot(String name) {
    return slotsByName.getOrDefault(name, 0);
  }

  private int place(String symbol, boolean perLoad) {
    return slotsByName.computeIfAbsent(symbol, unused -> perLoad ? - ++load.size : ++detail.size);
  }

  private void reportUnknown(Rule rule, List<String> loads, Problems problems) {
    String favourable = rule.tag(Rule.FAVOURABLE);
    if (!favourable.isEmpty() && !loads.contains(favourable)) {
      problems.add(
          rule.place(),
          "rule.unknownSymbol",
          rule.name(),
          favourable,
          Nearest.hint(favourable, loads));
    }
    for (String symbol : reads.computeIfAbsent(rule, Rule::reads)) {
      if (slot(symbol) == 0 || (slot(symbol) < 0 && !rule.perLoad())) {
        Place place =
            rule.tested().contains(symbol)
                ? rule.patterns().get(0).place()
                : rule.statements().stream()
                    .filter(statement -> statement.formula().symbols().contains(symbol))
                    .findFirst()
                    .orElseThrow()
                    .place();
        List<String> known =
            slotsByName.keySet().stream().filter(name -> !name.equals(symbol)).sorted().toList();
        problems.add(place, "rule.unknownSymbol", rule.name(), symbol, Nearest.hint(symbol, known));
      }
    }
  }

  // A check that is not owed could stop running, and nobody would know.
  private void reportOwed(boolean perLoad, Problems problems) {
    Set<String> owed =
        level(perLoad).owed.stream().map(RuleSet.Owed::id).collect(Collectors.toSet());
    Set<String> made = new HashSet<>();
    for (Rule rule : rules.rules()) {
      for (Statement statement : rule.statements()) {
        if (rule.perLoad() == perLoad
            && statement.verb().answers()
            && made.add(statement.id())
            && statement.verb() != Verb.REJECT
            && rule.tag(Rule.BESIDE).isEmpty()
            && !owed.contains(statement.id())) {
          problems.add(
              statement.place(),
              "rule.notOwed",
              rule.name(),
              statement.id(),
              rules.guide().name(),
              perLoad ? "load_owes" : "owes");
        }
      }
    }
    level(perLoad).owed.stream()
        .filter(check -> !made.contains(check.id()))
        .forEach(check -> problems.add(check.place(), "rule.noneMakes", check.id()));
  }

  private void addConditional(Part part) {
    conditionals.add(
        new Conditional(
            part,
            rules.names().seenBy(part, rules.condition(part.spec().condition().orElseThrow())),
            rules.rules().stream()
                .flatMap(rule -> rule.statements().stream())
                .filter(
                    statement ->
                        statement.verb().settles()
                            && statement.call().receiver().equals(part.key()))
                .map(statement -> -slot(statement.name()) - 1)
                .distinct()
                .toList()));
  }

  /** Every symbol that a rule reads. */
  public Set<String> reads(Rule rule) {
    Set<String> known = reads.get(rule);
    return known == null ? rule.reads() : known;
  }

  /** Every symbol of the detail and of a load case. */
  public Set<String> symbols() {
    return Collections.unmodifiableSet(slotsByName.keySet());
  }
}
