package fi.pykala.sizing;

import fi.pykala.formula.SymbolName;
import fi.pykala.rulebook.Field;
import fi.pykala.text.Refusal;
import fi.pykala.text.Text;
import fi.pykala.trees.Node;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Finds the shortest or the largest value of one key that passes, to the whole unit. */
final class DimensionSearch {
  private static final int STRIDE = 25;
  private static final int ROUND = 10;

  private DimensionSearch() {}

  /** Searches from the spec's most wanted value toward its safest. */
  static Sizing.Search run(Trials trials, Node spec) {
    String key = spec.only("key", "from", "to", "if").need("key").text();
    int from = (int) spec.need("from").number();
    int to = (int) spec.need("to").number();
    int sense = Integer.signum(to - from);
    int span = Math.abs(to - from);
    IntFunction<Node> variant =
        steps ->
            trials.bare().withText(key, Integer.toString(from + sense * Math.min(steps, span)));
    Field field =
        trials.base().rules().fields(false).stream()
            .filter(each -> each.path().equals(key))
            .findFirst()
            .orElseThrow(() -> new Refusal(spec.place(), "node.missing", key));
    Text name =
        trials.base().members().stream()
            .filter(member -> member.path().equals(field.group()))
            .findFirst()
            .<Text>map(member -> lang -> member.name().in(lang) + ": " + field.key())
            .orElse(lang -> SymbolName.of(field.symbol(), lang).plain());
    IntFunction<Attempt> attempt =
        steps ->
            trials.attempt(
                lang -> name.in(lang) + " = " + field.show(from + sense * steps, lang),
                variant.apply(steps));
    int coarse = trials.first(span / STRIDE + 2, i -> variant.apply(i * STRIDE));
    if (coarse < 0) {
      return new Sizing.Search(key, List.of(), attempt.apply(span));
    }
    int start = Math.max(0, (coarse - 1) * STRIDE);
    int best = start + trials.first(STRIDE + 1, i -> variant.apply(start + i));
    IntStream rounder =
        IntStream.rangeClosed(best + 1, span)
            .filter(steps -> (from + sense * steps) % ROUND == 0)
            .limit(field.item() < 0 ? Sizing.LISTED - 1L : 0);
    return new Sizing.Search(
        key,
        IntStream.concat(IntStream.of(best), rounder)
            .mapToObj(attempt)
            .filter(Attempt::passes)
            .toList(),
        best == 0 ? null : attempt.apply(best - 1));
  }
}
