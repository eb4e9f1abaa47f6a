package fi.pykala.authoring.probe;

import fi.pykala.authoring.search.Case;
import fi.pykala.authoring.search.Causes;
import fi.pykala.authoring.search.Distance;
import fi.pykala.authoring.search.Pair;
import fi.pykala.authoring.search.Parting;
import fi.pykala.authoring.search.Shrinker;
import fi.pykala.authoring.search.Space;
import fi.pykala.authoring.search.Specimen;
import fi.pykala.authoring.search.Trace;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Checker;
import fi.pykala.design.Runner;
import fi.pykala.engine.Scope;
import fi.pykala.input.DetailCase;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.model.Guide;
import fi.pykala.rulebook.model.Phrase;
import fi.pykala.rulebook.model.Reference;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Sort;
import fi.pykala.rulebook.model.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the laws of one rule set are tried with: its details, its exceptions and a count. */
final class Bench {
  /** The law that no valid detail ends in a rule error. */
  static final String FAULT = "rule-error";

  /** More breaches than this of one law are counted as one fault with many faces. */
  private static final int MOST_OF_A_LAW = 8;

  final Checker checker;
  final RuleSet rules;
  final Space space;
  final Causes causes;

  private final Function<Specimen, Trace> tracer;
  private final List<Specimen> kept = new ArrayList<>();
  private final Set<Object> reached = new HashSet<>();
  private final Set<String> fired = new HashSet<>();
  private final Map<String, Specimen> faults = new LinkedHashMap<>();
  private final Map<List<String>, Breach> breaches = new LinkedHashMap<>();
  private final Map<String, Integer> applied = new LinkedHashMap<>();
  private final Set<String> excused = new TreeSet<>();
  private int tried;

  Bench(Checker checker, RuleSet rules, List<Specimen> seeds, Random random) {
    this.checker = checker;
    this.rules = rules;
    tracer = Trace.under(checker);
    space = new Space(List.of(rules), seeds, random);
    causes = new Causes(rules.withMembers(), space.dials());
    space.seeds().stream().filter(seed -> explore(seed).isValid()).forEach(kept::add);
  }

  /** Tries a specimen. Any that ends in a rule error is kept for the report. */
  Trace trace(Specimen specimen) {
    tried++;
    Trace trace = tracer.apply(specimen);
    trace.fault().ifPresent(fault -> faults.putIfAbsent(keyOf(fault), specimen));
    return trace;
  }

  private static String keyOf(Problem fault) {
    return fault.place().text().in(Lang.EN);
  }

  /** Tries a specimen, and keeps it if it reaches a new rule, row, branch or governing check. */
  private Trace explore(Specimen specimen) {
    Trace trace = trace(specimen);
    if (!trace.isValid()) {
      return trace;
    }
    int before = reached.size();
    trace.governing().ifPresent(margin -> reached.add(margin.key()));
    for (Runner.Scopes part : trace.parts()) {
      part.all().forEach(scope -> scope.fired().forEach(rule -> note(rule, scope)));
    }
    if (reached.size() > before) {
      kept.add(specimen);
    }
    return trace;
  }

  private void note(Rule rule, Scope scope) {
    fired.add(rule.name());
    reached.add(List.of(rule.name(), rule.parts()));
    for (Statement statement : rule.statements()) {
      if (statement.formula() instanceof Expr.Call call && call.function().chooses()) {
        double value = scope.peek(statement.name());
        IntStream.range(0, call.parts().size())
            .filter(i -> Distance.valueOf(call.parts().get(i), scope.view()) == value)
            .findFirst()
            .ifPresent(branch -> reached.add(List.of(rule.name(), statement.id(), branch)));
      }
    }
  }

  /** A detail that has been kept, mostly with some changes. It is seldom invalid. */
  Trace draw() {
    Specimen base = space.any(kept.isEmpty() ? space.seeds() : kept);
    for (int attempt = 0; attempt < 3 && space.random().nextInt(5) > 0; attempt++) {
      Trace varied = explore(space.varied(space.varied(base, List.of()), List.of()));
      if (varied.isValid()) {
        return varied;
      }
    }
    return trace(base);
  }

  /** A law's condition, as a test of the values of a detail or a member. */
  static Predicate<Scope> condition(Optional<Phrase> written, RuleSet rules) {
    if (written.isEmpty()) {
      return any -> true;
    }
    Expr formula = rules.condition(written.get());
    return scope -> valueOf(formula, written.get().place(), scope) > 0;
  }

  /** The value of a law's formula. A name that the rules lack is refused, lest the law lapse. */
  static double valueOf(Expr formula, Place place, Scope scope) {
    Problems problems = new Problems();
    formula
        .symbols()
        .forEach(
            name ->
                new Reference(Sort.SYMBOL, name, place).check(scope.layout().symbols(), problems));
    problems.refuseIfAny();
    return Distance.valueOf(formula, scope.view());
  }

  /** Notes that a law has been tried so many more times. */
  void count(String law, int times) {
    applied.merge(law, times, Integer::sum);
  }

  /**
   * Whether the guide, or one that it uses, declares that it breaks a law at one of some steps of
   * these details, and by as much as this share of the utilisation.
   */
  boolean excuses(String law, Collection<String> steps, double drop, Trace... details) {
    boolean any = false;
    for (Guide work : rules.works()) {
      for (Map.Entry<String, Guide.Excuse> entry : work.exceptions().entrySet()) {
        Guide.Excuse excuse = entry.getValue();
        if (excuse.breaks().contains(law)
            && isTaken(work, excuse.clause())
            && !Collections.disjoint(excuse.at(), steps)
            && !(drop > excuse.upTo())
            && excuse.condition().map(written -> holdsOfAny(written, details)).orElse(true)) {
          excused.add(work.id() + " " + entry.getKey());
          any = true;
        }
      }
    }
    return any;
  }

  /** Whether a clause is the guide's own, or one that it takes from another. */
  private boolean isTaken(Guide work, String clause) {
    return work.id().equals(rules.guide().id())
        || rules.guide().hostOf(work.id(), clause).isPresent();
  }

  // A guide's exception may name a symbol that only another of its kinds has, and then does not
  // hold.
  private boolean holdsOfAny(Phrase condition, Trace... details) {
    Expr formula = rules.condition(condition);
    return Stream.of(details)
        .flatMap(trace -> trace.parts().stream())
        .flatMap(part -> part.all().stream())
        .anyMatch(scope -> Distance.valueOf(formula, scope.view()) > 0);
  }

  /** Whether a breach at some step would be news. */
  boolean isNew(String law, String at) {
    return !breaches.containsKey(List.of(law, at))
        && breaches.keySet().stream().filter(key -> key.get(0).equals(law)).count() < MOST_OF_A_LAW;
  }

  void report(String law, String at, List<Text> lines, List<Node> details) {
    breaches.putIfAbsent(List.of(law, at), new Breach(subject(), law, at, lines, details));
  }

  /** Reports two details, with the step at which their calculations part. */
  void report(String law, String at, Text heading, Pair pair, Optional<Parting> parting) {
    Case first = checked(pair.first());
    Case second = checked(pair.second());
    List<Text> lines = new ArrayList<>(List.of(heading));
    lines.add(Text.of("probe.detail", first.words(), first.outcome()));
    lines.add(Text.of("probe.detail", second.wordsBeside(first), second.outcome()));
    parting.ifPresent(
        step ->
            lines.addAll(
                List.of(
                    Text.of("witness.parts", step.label()),
                    Text.of("probe.first", Parting.line(step.first())),
                    Text.of("probe.second", Parting.line(step.second())))));
    report(law, at, lines, List.of(first.node(), second.node()));
  }

  Case checked(Trace trace) {
    return Case.of(trace.specimen(), trace.detail().map(DetailCase::rules).orElse(rules), checker);
  }

  private String subject() {
    return rules.guide().name() + " " + rules.kind().id();
  }

  int tried() {
    return tried;
  }

  /** All that was found, with the rule errors that any law ran into. */
  Probe.Part finish() {
    new LinkedHashMap<>(faults).forEach(this::reportFault);
    Set<String> all = new HashSet<>();
    rules.withMembers().forEach(set -> set.rules().forEach(rule -> all.add(rule.name())));
    return new Probe.Part(
        subject(),
        List.copyOf(breaches.values()),
        tried,
        fired.size(),
        all.size(),
        applied,
        excused);
  }

  private void reportFault(String key, Specimen found) {
    if (isNew(FAULT, key)) {
      Predicate<Specimen> shows =
          specimen ->
              tracer.apply(specimen).fault().map(Bench::keyOf).filter(key::equals).isPresent();
      Trace trace = tracer.apply(Shrinker.shrink(found, space, shows));
      Case shown = checked(trace);
      report(
          FAULT,
          key,
          List.of(Text.of("probe.fault"), shown.words(), trace.fault().orElseThrow()),
          List.of(shown.node()));
    }
  }
}
