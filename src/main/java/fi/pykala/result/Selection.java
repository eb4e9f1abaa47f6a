package fi.pykala.result;

import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.input.LoadCases;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Which load cases get their steps shown. A small run shows all, a large one each detail's
 * governing case, and ids that were asked for come on top.
 *
 * @param all whether every load case is shown
 * @param asked load case ids, alone or as DETAIL/LOAD
 */
public record Selection(boolean all, Set<String> asked) {
  /** The most load cases that a run can have and still be small. */
  public static final int SMALL = 20;

  /** The selection for a run. An id that no load case has is refused. */
  public static Selection of(RunResult run, List<String> ids) {
    for (String id : ids) {
      Selection one = new Selection(false, Set.of(id));
      if (run.details().stream()
          .noneMatch(
              result ->
                  IntStream.range(0, result.loads().size())
                      .anyMatch(load -> one.isAsked(result, load)))) {
        LoadCases some = run.details().get(0).detail().loads();
        throw new Refusal(
            Place.of("--load"),
            "value.unknown",
            Text.of("word.loadCase"),
            id,
            Nearest.hint(id, IntStream.range(0, some.size()).mapToObj(some::id).toList()));
      }
    }
    return new Selection(run.loadCount() <= SMALL, Set.copyOf(ids));
  }

  public boolean includes(DetailResult result, int load) {
    return (all && result.detail().loads().combination(load).isEmpty())
        || load == result.governing()
        || isAsked(result, load);
  }

  /** The indexes of a detail's load cases that are shown. */
  public int[] of(DetailResult result) {
    return IntStream.range(0, result.loads().size())
        .filter(load -> includes(result, load))
        .toArray();
  }

  private boolean isAsked(DetailResult result, int load) {
    String id = result.detail().loads().id(load);
    return !asked.isEmpty() && (asked.contains(id) || asked.contains(result.id() + "/" + id));
  }
}
