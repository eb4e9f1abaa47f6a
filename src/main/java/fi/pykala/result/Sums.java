package fi.pykala.result;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Text;
import fi.pykala.engine.Scope;
import fi.pykala.input.Characteristic;
import fi.pykala.input.Combination;
import fi.pykala.input.DetailCase;
import fi.pykala.input.LoadCases;
import fi.pykala.rulebook.lang.Builtin;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.model.Combines;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.Part;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import fi.pykala.rulebook.model.Verb;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A combination of characteristic loads, as steps and words that cite its rule. */
public final class Sums {
  /** The action's symbol whose rule says how the characteristic combination is made. */
  private static final String SERVICE = "gamma_service";

  private Sums() {}

  /** For each force of a combined load case, the sum that gave it. */
  static List<Step> steps(DetailCase detail, int load, Scope scope) {
    Combination combination = detail.loads().combination(load).orElse(null);
    if (combination == null) {
      return List.of();
    }
    Characteristic loads = detail.loads().characteristic().orElseThrow();
    Rule form = combination.design();
    List<Field> fields = detail.rules().fields(true);
    List<Step> steps = new ArrayList<>();
    for (String key : detail.rules().kind().combines().orElseThrow().adds()) {
      int index =
          IntStream.range(0, fields.size())
              .filter(i -> fields.get(i).path().equals(key))
              .findFirst()
              .orElseThrow();
      Field force = fields.get(index);
      Optional<Expr> sum =
          combination.terms().stream()
              .flatMap(
                  term ->
                      combination
                          .rowsOf(term, loads)
                          .filter(row -> force.isSingle() && Math.abs(row.inputs()[index]) > 0)
                          .<Expr>map(
                              row ->
                                  new Expr.Binary(
                                      '*', number(term.factor()), number(row.inputs()[index]))))
              .reduce((one, other) -> new Expr.Binary('+', one, other));
      if (sum.isPresent()) {
        // A force that is taken at its least value says so.
        double least = force.spec().min();
        Expr formula =
            sum.get().value(scope) < least
                ? new Expr.Call(Builtin.MAX, List.of(number(least), sum.get()))
                : sum.get();
        Statement line =
            new Statement(
                Verb.DERIVE,
                Expr.Symbol.of(force.symbol()),
                formula,
                "",
                form.place(),
                new Statement.Call(Part.LOAD.key(), List.of()));
        Rule rule =
            Rule.written(
                form.name(),
                form.place(),
                form.citation(),
                Map.of(),
                List.of(),
                List.of(line),
                form.source());
        steps.add(new Step(rule, line, scope, null));
      }
    }
    return steps;
  }

  private static Expr number(double value) {
    Expr size = new Expr.Literal(Math.abs(value), Numbers.exact(Numbers.level(Math.abs(value))));
    return value < 0 ? new Expr.Call(Builtin.NEG, List.of(size)) : size;
  }

  /** What the rules of a detail's actions have to say, each thing once. */
  static List<Note> notes(DetailCase detail, Verb verb) {
    Map<String, Note> notes = new LinkedHashMap<>();
    Characteristic loads = detail.loads().characteristic().orElse(null);
    if (loads == null) {
      return List.of();
    }
    loads.factors().values().stream()
        .flatMap(factors -> factors.notes().stream())
        .filter(said -> said.verb() == verb)
        .forEach(
            said -> notes.putIfAbsent(said.text().in(Lang.EN), new Note(said.text(), said.rule())));
    if (verb == Verb.CONDITION && loads.isAnalysed()) {
      notes.put("", new Note(Text.of("actions.linear"), null));
    }
    return List.copyOf(notes.values());
  }

  /** A detail's governing combination with its clause and its class, if one governs. */
  public static Optional<Text> governing(DetailResult result) {
    LoadCases loads = result.detail().loads();
    return loads
        .combination(result.governing())
        .map(
            combination -> {
              long count =
                  IntStream.range(0, loads.size())
                      .filter(load -> loads.combination(load).isPresent())
                      .count();
              Text design =
                  Text.of(
                      "combination.cited",
                      spelt(combination, Combination.Term::factor),
                      combination.design().citation(),
                      count,
                      classOf(loads.characteristic().orElseThrow()));
              return usesService(result.detail().rules().kind())
                  ? Text.join(
                      "; ",
                      List.of(
                          design,
                          Text.of(
                              "combination.service",
                              spelt(combination, Combination.Term::service),
                              combination.terms().get(0).factors().sourceOf(SERVICE).citation())))
                  : design;
            });
  }

  /** The consequence class, as the rules spell it. */
  public static String classOf(Characteristic loads) {
    return loads.actions().consequence().text().strip().toUpperCase(Locale.ROOT);
  }

  private static boolean usesService(Kind kind) {
    return kind.combines()
        .flatMap(Combines::terms)
        .filter(terms -> terms.gets().containsValue(Combines.Terms.SERVICE))
        .isPresent();
  }

  private static Text spelt(Combination combination, ToDoubleFunction<Combination.Term> factor) {
    return lang ->
        combination.terms().stream()
            .map(
                term ->
                    Numbers.local(Numbers.exact(Numbers.level(factor.applyAsDouble(term))), lang)
                        + " · "
                        + term.name())
            .collect(Collectors.joining(" + "));
  }
}
