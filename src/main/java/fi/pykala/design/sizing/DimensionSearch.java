package fi.pykala.design.sizing;

import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.result.DetailResult;
import fi.pykala.rulebook.lang.SymbolName;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.SizeSpec;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Finds the shortest or the largest value of one key that passes, to the whole unit. */
final class DimensionSearch {
  private static final int STRIDE = 25;
  private static final int ROUND = 10;

  private DimensionSearch() {}

  /** Searches from the spec's most wanted value toward its safest. */
  static Sizing.Search run(Trials trials, SizeSpec.Vary spec) {
    String key = spec.key();
    int from = spec.from();
    int to = spec.to();
    int sense = Integer.signum(to - from);
    int span = Math.abs(to - from);
    IntFunction<Node> variant =
        steps ->
            trials.bare().withText(key, Integer.toString(from + sense * Math.min(steps, span)));
    Field field =
        trials.base().rules().fields(false).stream()
            .filter(each -> each.path().equals(key))
            .findFirst()
            .orElseThrow(
                () -> new Refusal(trials.base().rules().kind().place(), "node.missing", key));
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
    int start = Math.max(0, (coarse - 1) * STRIDE);
    int best;
    if (coarse >= 0) {
      best = Math.min(span, start + trials.first(STRIDE + 1, i -> variant.apply(start + i)));
    } else {
      best = spec.gaps() ? betweenStrides(trials, span, variant) : -1;
    }
    if (best < 0) {
      return new Sizing.Search(key, List.of(), attempt.apply(lastPossible(trials, span, variant)));
    }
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

  // Where the safest value can fail too, the values that pass may all lie within one stride.
  private static int betweenStrides(Trials trials, int span, IntFunction<Node> variant) {
    List<Optional<DetailResult>> ends = strideEnds(trials, span, variant);
    int[] steps =
        IntStream.rangeClosed(0, span)
            .filter(
                step ->
                    ends.get(step / STRIDE).isPresent() || ends.get(step / STRIDE + 1).isPresent())
            .toArray();
    int found = trials.first(steps.length, i -> variant.apply(steps[i]));
    return found < 0 ? -1 : steps[found];
  }

  // An impossible value, such as a hole too small for its corners, would hide the true obstacle.
  private static int lastPossible(Trials trials, int span, IntFunction<Node> variant) {
    if (trials.screened(List.of(variant.apply(span))).get(0).isPresent()) {
      return span;
    }
    List<Optional<DetailResult>> ends = strideEnds(trials, span, variant);
    return IntStream.range(0, ends.size())
        .filter(i -> ends.get(i).isPresent())
        .map(i -> i * STRIDE)
        .max()
        .orElse(span);
  }

  private static List<Optional<DetailResult>> strideEnds(
      Trials trials, int span, IntFunction<Node> variant) {
    return trials.screened(
        IntStream.range(0, span / STRIDE + 2).mapToObj(i -> variant.apply(i * STRIDE)).toList());
  }
}
