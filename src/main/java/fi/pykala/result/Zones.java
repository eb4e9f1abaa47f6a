package fi.pykala.result;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.input.DetailCase;
import fi.pykala.input.LoadCases;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Where along a detail one more member of a given size may go: it passes there, each neighbour that
 * did without it still does, and one that fails anyway is no worse for it.
 *
 * @param step the distance between the places that were tried
 * @param ranges the runs of places that work
 */
public record Zones(double step, List<Range> ranges) implements Text {
  private static final int PLACES = 400;
  private static final int COMBINED_PLACES = 80;
  private static final int ROUND = 10;

  /** The first and the last place of a run. */
  public record Range(double from, double to) {}

  static boolean isAsked(DetailCase detail) {
    return detail
        .rules()
        .kind()
        .placing()
        .filter(spec -> !Double.isNaN(detail.given(spec.item())))
        .isPresent();
  }

  static Zones of(DetailResult given, Replay replay) {
    DetailCase detail = given.detail();
    Kind.Placing spec = detail.rules().kind().placing().orElseThrow();
    String list = spec.among();
    String free = list + "." + detail.node().get(list).items().size();
    Map<String, Double> item = new HashMap<>();
    detail.rules().fields(false).stream()
        .map(Field::path)
        .filter(path -> (path + ".").startsWith(spec.item() + "."))
        .forEach(path -> item.put(free + path.substring(spec.item().length()), detail.given(path)));
    double[] ends =
        spec.between().size() == 2
            ? spec.between().stream()
                .map(Expr.Symbol::of)
                .mapToDouble(given.scope()::peek)
                .toArray()
            : new double[] {0, detail.given(spec.upTo())};
    // Each place is checked under every combination and arrangement, so those get fewer places.
    int places = detail.loads().isCombined() ? COMBINED_PLACES : PLACES;
    double step = ROUND * Math.ceil((ends[1] - ends[0]) / places / ROUND);
    String along = spec.along();
    Map<DetailCase, Integer> trials = new LinkedHashMap<>();
    NavigableMap<Double, DetailResult.Included> others = placed(given, list, along);
    for (int i = (int) Math.floor(ends[0] / step) + 1; i * step < ends[1]; i++) {
      item.put(free + "." + along, i * step);
      Set<String> checked = new HashSet<>(Set.of(free));
      neighbours(i * step, others).stream()
          .filter(DetailResult.Included::passes)
          .forEach(near -> checked.add(near.member().path()));
      trials.put(detail.with(item).focusedOn(checked), i);
    }
    List<Range> ranges = new ArrayList<>();
    for (DetailResult trial : replay.variants(hopeful(trials.keySet(), given, replay))) {
      double at = step * requireNonNull(trials.get(trial.detail()));
      if (trial.status().isAcceptable()
          && trial.members().stream().anyMatch(each -> each.member().path().equals(free))
          && neighbours(at, others).stream()
              .allMatch(
                  near ->
                      near.passes()
                          || Pair.spares(
                              trial.detail(), list, free, near.member().path(), replay))) {
        boolean goesOn = !ranges.isEmpty() && ranges.get(ranges.size() - 1).to() == at - step;
        ranges.add(new Range(goesOn ? ranges.remove(ranges.size() - 1).from() : at, at));
      }
    }
    return new Zones(step, ranges);
  }

  // What fails under one load case need not be tried under the others.
  private static List<DetailCase> hopeful(
      Set<DetailCase> trials, DetailResult given, Replay replay) {
    if (given.loads().size() < 2) {
      return List.copyOf(trials);
    }
    LoadCases one = given.detail().loads().where(load -> load == given.governing());
    Map<DetailCase, DetailCase> whole = new LinkedHashMap<>();
    trials.forEach(trial -> whole.put(trial.under(one), trial));
    return replay.variants(List.copyOf(whole.keySet())).stream()
        .filter(result -> result.status().isAcceptable())
        .map(result -> requireNonNull(whole.get(result.detail())))
        .toList();
  }

  /** The members in a list, by their places. */
  public static NavigableMap<Double, DetailResult.Included> placed(
      DetailResult given, String list, String along) {
    NavigableMap<Double, DetailResult.Included> members = new TreeMap<>();
    given.members().stream()
        .filter(each -> each.member().path().startsWith(list + "."))
        .forEach(
            each -> members.put(given.detail().given(each.member().path() + "." + along), each));
    return members;
  }

  /** The nearest member on each side of a place. */
  public static List<DetailResult.Included> neighbours(
      double at, NavigableMap<Double, DetailResult.Included> others) {
    return Stream.of(others.lowerEntry(at), others.higherEntry(at))
        .filter(Objects::nonNull)
        .map(Map.Entry::getValue)
        .toList();
  }

  @Override
  public String in(Lang lang) {
    return Text.of(
            ranges.isEmpty() ? "zones.none" : "zones.some",
            step,
            Text.join(
                "; ",
                ranges.stream()
                    .map(range -> Text.of("zones.range", range.from(), range.to()))
                    .toList()))
        .in(lang);
  }
}
