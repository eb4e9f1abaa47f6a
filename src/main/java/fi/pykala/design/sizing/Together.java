package fi.pykala.design.sizing;

import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import fi.pykala.result.DetailResult;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sizes the details of one type by searching on the first, with each of the others held to its
 * answers.
 */
final class Together {
  private final List<Trials> details;
  private final List<String> keys;

  /** Details that are to have the same values under some keys. */
  Together(List<Trials> details, List<String> keys) {
    this.details = details;
    this.keys = keys;
  }

  /** What was found for each, given the way to search on one. */
  List<Sizing> size(Function<Trials, List<Sizing.Search>> searching) {
    Trials first = details.get(0);
    first.require(
        variant -> details.stream().skip(1).allMatch(other -> other.passes(like(variant, other))));
    List<Sizing.Search> searches = searching.apply(first);
    List<List<Sizing.Search>> each =
        Stream.<List<Sizing.Search>>generate(ArrayList::new).limit(details.size()).toList();
    for (Sizing.Search search : searches) {
      List<List<Attempt>> best =
          search.best().stream()
              .map(this::forEach)
              .filter(all -> all.stream().allMatch(Attempt::passes))
              .toList();
      List<Attempt> next = search.next() == null ? List.of() : forEach(search.next());
      for (int i = 0; i < details.size(); i++) {
        int detail = i;
        each.get(i)
            .add(
                new Sizing.Search(
                    search.key(),
                    best.stream().map(all -> all.get(detail)).toList(),
                    next.isEmpty() ? null : blamed(next, i)));
      }
    }
    return IntStream.range(0, details.size())
        .mapToObj(i -> new Sizing(details.get(i).base(), each.get(i), null, false))
        .toList();
  }

  private List<Attempt> forEach(Attempt first) {
    DetailResult result = first.result();
    return details.stream()
        .map(
            trials ->
                result == null
                    ? first
                    : trials.attempt(first.label(), like(result.detail().node(), trials)))
        .toList();
  }

  // A variant that one detail passes is still no answer if another does not.
  private Attempt blamed(List<Attempt> all, int detail) {
    Attempt own = all.get(detail);
    int failing =
        IntStream.range(0, all.size()).filter(i -> !all.get(i).passes()).findFirst().orElse(detail);
    return own.passes()
        ? new Attempt(
            own.label(),
            null,
            Text.of(
                "size.otherDetail", details.get(failing).base().id(), all.get(failing).reason()))
        : own;
  }

  private Node like(Node variant, Trials other) {
    Node same = other.bare();
    for (String key : keys) {
      same = same.with(key, variant.at(key).isEmpty() ? null : variant.at(key));
    }
    return same;
  }
}
