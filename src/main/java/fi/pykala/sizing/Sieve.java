package fi.pykala.sizing;

import static java.util.Objects.requireNonNull;

import fi.pykala.result.DetailResult;
import fi.pykala.trees.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the least addition to one product that passes a screen, without trying them all. More of
 * the same bars never does worse, so a way is ruled out when it fails even with the most of them.
 */
final class Sieve {
  private static final int WINDOW = 24;
  private final Trials trials;
  private final Node detail;
  private final Ways ways;
  private final Predicate<DetailResult> screen;
  private final Map<Integer, Boolean> passed = new HashMap<>();

  /**
   * Every way to add, the least first.
   *
   * @param choices the ways
   * @param fuller for each of them, the indexes of the ways that have the most of all its groups,
   *     and then of each group
   */
  record Ways(List<Additions.Choice> choices, List<List<Integer>> fuller) {
    static Ways of(List<Additions.Choice> choices) {
      Map<List<Integer>, Integer> indexes = new HashMap<>();
      choices.forEach(choice -> indexes.put(choice.options(), indexes.size()));
      return new Ways(
          choices,
          choices.stream()
              .map(
                  choice ->
                      Stream.concat(
                              Stream.of(choice.fullest()),
                              IntStream.range(0, choice.options().size())
                                  .mapToObj(
                                      group -> {
                                        List<Integer> raised = new ArrayList<>(choice.options());
                                        raised.set(group, choice.fullest().get(group));
                                        return raised;
                                      }))
                          .map(options -> requireNonNull(indexes.get(options)))
                          .toList())
              .toList());
    }
  }

  Sieve(Trials trials, Node detail, Ways ways, Predicate<DetailResult> screen) {
    this.trials = trials;
    this.detail = detail;
    this.ways = ways;
    this.screen = screen;
  }

  /** The index of the first of so many ways that passes the screen and is confirmed, or -1. */
  int first(int among, Predicate<Node> confirmed) {
    int next = 0;
    while (next < among) {
      List<Integer> window = new ArrayList<>();
      for (; next < among && window.size() < WINDOW; next++) {
        if (isOpen(next)) {
          window.add(next);
        }
      }
      for (int level = 0; level < ways.fuller().get(0).size(); level++) {
        int raised = level;
        screen(window.stream().map(way -> ways.fuller().get(way).get(raised)).toList());
        window.removeIf(way -> !isOpen(way));
      }
      screen(window);
      for (int way : window) {
        if (isOpen(way) && confirmed.test(variant(way))) {
          return way;
        }
        // The load case that failed it may fail the fuller ones too.
        if (isOpen(way)) {
          passed.put(way, false);
          passed.values().removeIf(passes -> passes);
          next = way + 1;
          break;
        }
      }
    }
    return -1;
  }

  private boolean isOpen(int way) {
    for (int fuller : ways.fuller().get(way)) {
      if (!passed.getOrDefault(fuller, true)) {
        return false;
      }
    }
    return passed.getOrDefault(way, true);
  }

  private void screen(List<Integer> wanted) {
    List<Integer> unknown =
        wanted.stream().distinct().filter(way -> !passed.containsKey(way)).toList();
    List<Optional<DetailResult>> results =
        trials.screened(unknown.stream().map(this::variant).toList());
    for (int i = 0; i < unknown.size(); i++) {
      passed.put(unknown.get(i), results.get(i).filter(screen).isPresent());
    }
  }

  private Node variant(int way) {
    return ways.choices().get(way).addedTo(detail);
  }
}
