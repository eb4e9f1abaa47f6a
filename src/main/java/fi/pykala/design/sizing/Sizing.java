package fi.pykala.design.sizing;

import fi.pykala.base.text.Text;
import fi.pykala.engine.Status;
import fi.pykala.input.DetailCase;
import fi.pykala.input.Marks;
import fi.pykala.result.DetailResult;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What was found for one detail.
 *
 * @param detail the detail as it was given
 * @param searches one for each thing that was varied; none where its kind has nothing to size
 * @param asGiven how the detail came out unchanged, where its kind has nothing to size
 * @param servesAsGiven whether the detail meets the goal unchanged
 */
public record Sizing(
    DetailCase detail, List<Search> searches, @Nullable Attempt asGiven, boolean servesAsGiven) {
  /** How many answers a search lists. */
  static final int LISTED = 3;

  /**
   * One search.
   *
   * @param key what was varied
   * @param best the variants that pass, the best first
   * @param next the variant just beyond the best, or the most promising one if none passes
   * @param passedOver why some variants were no answers whatever their verdicts, if none passes
   * @param advice what other changes of the detail would serve
   */
  public record Search(
      String key,
      List<Attempt> best,
      @Nullable Attempt next,
      @Nullable Text passedOver,
      List<Text> advice) {
    Search(String key, List<Attempt> best, @Nullable Attempt next) {
      this(key, best, next, null, List.of());
    }
  }

  /** A detail that has no answer for a reason that lies in other details. */
  static Sizing heldBack(DetailCase detail, Text reason) {
    return new Sizing(
        detail,
        List.of(
            new Search(Marks.TYPE, List.of(), new Attempt(Text.of("size.given"), null, reason))),
        null,
        false);
  }

  /** Whether it is such a detail. */
  public boolean isHeldBack() {
    return searches.stream().anyMatch(search -> search.key().equals(Marks.TYPE));
  }

  /** The result that is taken. */
  public Optional<DetailResult> chosen() {
    return Stream.concat(
            searches.stream().flatMap(search -> search.best().stream()), Stream.ofNullable(asGiven))
        .map(Attempt::result)
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** Sized if something works; else the verdict of what came nearest. */
  public Status status() {
    if (asGiven != null) {
      return asGiven.status();
    }
    if (chosen().isPresent()) {
      return Status.SIZED;
    }
    Attempt nearest = searches.get(0).next();
    return nearest != null && nearest.status() == Status.OUT_OF_SCOPE
        ? Status.OUT_OF_SCOPE
        : Status.FAIL;
  }
}
