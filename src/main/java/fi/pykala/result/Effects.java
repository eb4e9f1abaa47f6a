package fi.pykala.result;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Text;
import fi.pykala.engine.Scope;
import fi.pykala.input.Combination;
import fi.pykala.input.DetailCase;
import fi.pykala.input.Factors;
import fi.pykala.input.LoadCases;
import fi.pykala.input.Summation;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.SymbolName;
import fi.pykala.rulebook.model.Combines;
import fi.pykala.rulebook.model.Part;
import fi.pykala.rulebook.model.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The range of some figure of a detail's parts, such as its supports' reactions: under each action
 * alone at its characteristic value, and under all its design load cases.
 *
 * @param title what the figure is called
 * @param rows one for each action, and then one with no action for the design load cases
 */
public record Effects(Text title, List<Row> rows) {
  /** The figure at each part. */
  public record Row(String action, List<Range> ranges) {
    /** What the row is called. */
    public Text name() {
      return action.isEmpty() ? Text.of("effects.design") : Text.plain(action);
    }
  }

  /** The least and the largest value at one part, by the symbol of the largest. */
  public record Range(String symbol, double least, double most, String unit) implements Text {
    @Override
    public String in(Lang lang) {
      String low = Numbers.fixed(least, 2, lang);
      String high = Numbers.fixed(most, 2, lang);
      return low.equals(high) ? high : low + " … " + high;
    }

    /** The symbol, with its range and its unit. */
    Text named() {
      return lang -> SymbolName.of(symbol, lang).plain() + " = " + in(lang) + " " + unit;
    }
  }

  /** A result's effects, if its kind has any. */
  static Optional<Effects> of(DetailResult result, Replay replay) {
    DetailCase detail = result.detail();
    Combines.Effects spec =
        detail.rules().kind().combines().flatMap(Combines::effects).orElse(null);
    if (spec == null || detail.rules().kind().isMember()) {
      return Optional.empty();
    }
    List<Row> rows = new ArrayList<>();
    Scope own = result.scope();
    for (Factors action :
        detail.loads().characteristic().stream()
            .flatMap(loads -> loads.factors().values().stream())
            .toList()) {
      LoadCases alone = new LoadCases(detail.rules().fields(true).size());
      Rule any = action.sources().values().iterator().next();
      for (String node : detail.loads().characteristic().orElseThrow().nodes()) {
        new Summation(detail)
            .addTo(
                alone,
                node + action.action().name(),
                new Combination(List.of(new Combination.Term(action, 1, 1)), any, node));
      }
      int[] every = IntStream.range(0, alone.size()).toArray();
      rows.add(
          new Row(
              action.action().name(),
              ranges(spec, detail.rules(), replay.loads(own, alone, every))));
    }
    rows.add(new Row("", ranges(spec, detail.rules(), result.everyScope())));
    return rows.get(0).ranges().isEmpty()
        ? Optional.empty()
        : Optional.of(new Effects(spec.title(), rows));
  }

  private static List<Range> ranges(Combines.Effects spec, RuleSet rules, Iterable<Scope> loads) {
    Map<String, Range> ranges = new LinkedHashMap<>();
    for (Scope load : loads) {
      for (Part part : rules.names().types().getOrDefault(spec.of(), List.of())) {
        String symbol = part.symbolOf(spec.most());
        double most = load.peek(Expr.Symbol.of(symbol));
        double least = load.peek(Expr.Symbol.of(part.symbolOf(spec.least())));
        if (!Double.isNaN(most)) {
          ranges.merge(
              symbol,
              new Range(symbol, least, most, rules.wording().unit(symbol)),
              (one, other) ->
                  new Range(
                      symbol,
                      Math.min(one.least, other.least),
                      Math.max(one.most, other.most),
                      one.unit));
        }
      }
    }
    return List.copyOf(ranges.values());
  }

  /** A line for each row. */
  public List<Text> lines() {
    return rows.stream()
        .map(
            row ->
                Text.join(
                    ": ",
                    List.of(
                        row.name(),
                        Text.join("; ", row.ranges().stream().map(Range::named).toList()))))
        .toList();
  }
}
