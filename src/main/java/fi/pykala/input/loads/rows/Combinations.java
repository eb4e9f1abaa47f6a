package fi.pykala.input.loads.rows;

import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.text.Wildcards;
import fi.pykala.base.trees.Node;
import fi.pykala.input.DetailCase;
import fi.pykala.input.Project;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The load combinations that each detail takes from tables, and which were taken and left out. */
public final class Combinations {
  private static final int LISTED = 200;
  private static final int KEPT = 10_000;

  private final Map<String, Filter> byDetail = new HashMap<>();
  private final Map<String, Node> patterns = new LinkedHashMap<>();
  private final Set<String> matched = new HashSet<>();
  private final Set<String> taken = new LinkedHashSet<>();
  private final Set<String> tried = new LinkedHashSet<>();
  private final Set<String> left = new LinkedHashSet<>();

  /** One case file's patterns, and what they have said of each name. */
  private record Filter(List<String> patterns, Map<List<String>, Boolean> answers) {}

  Combinations(Project project, Problems problems) {
    Map<Place, Filter> byFile = new HashMap<>();
    project
        .files()
        .forEach(
            (detail, file) -> {
              if (file.entries().containsKey("combinations")) {
                problems.attempt(
                    () ->
                        byDetail.put(
                            detail,
                            byFile.computeIfAbsent(
                                file.place(), unused -> read(file.get("combinations")))));
              }
            });
  }

  private Filter read(Node listed) {
    List<Node> items = listed instanceof Node.Sequence ? listed.items() : List.of(listed);
    if (items.isEmpty() || items.stream().anyMatch(item -> item.text().isBlank())) {
      throw new Refusal(listed.place(), "field.empty", "combinations");
    }
    items.forEach(item -> patterns.putIfAbsent(item.text().strip(), item));
    return new Filter(items.stream().map(item -> item.text().strip()).toList(), new HashMap<>());
  }

  /** Whether the detail takes only combinations that were named. */
  boolean areNamedFor(DetailCase detail) {
    return byDetail.containsKey(detail.id());
  }

  /**
   * What becomes of a row at a detail. Names that the user gives decide alone, whatever its type.
   */
  public Standing.Use use(DetailCase detail, List<String> names, Standing standing) {
    Filter filter = byDetail.isEmpty() ? null : byDetail.get(detail.id());
    if (filter != null) {
      boolean named = filter.answers().computeIfAbsent(names, unused -> judge(filter, names));
      return named ? Standing.Use.TAKEN : Standing.Use.SKIPPED;
    }
    Set<String> met = standing.use() == Standing.Use.TAKEN ? taken : tried;
    if (standing.use() != Standing.Use.SKIPPED && met.size() <= KEPT) {
      met.add(names.get(0));
    }
    return standing.use();
  }

  /** Whether some detail takes only combinations that were named. */
  public boolean areNamed() {
    return !byDetail.isEmpty();
  }

  /** Whether a name is among those that some detail asks for. */
  public boolean asksFor(String name) {
    return patterns.keySet().stream().anyMatch(pattern -> Wildcards.match(pattern, name));
  }

  /** Notes a name that the tables have, and that nobody asked for. */
  public void leaveOut(String name) {
    left.add(name);
  }

  // The first name is the row's own, and the others are enough to name it too.
  private boolean judge(Filter filter, List<String> names) {
    List<String> fitting =
        filter.patterns().stream()
            .filter(pattern -> names.stream().anyMatch(name -> Wildcards.match(pattern, name)))
            .toList();
    matched.addAll(fitting);
    (fitting.isEmpty() ? left : taken).add(names.get(0));
    return !fitting.isEmpty();
  }

  /**
   * Says what was taken. A pattern that fits nothing is an error, since its loads would be missing.
   */
  List<Text> settle(boolean hadTables, boolean hadReactions, Problems problems) {
    String asked = String.join(", ", patterns.keySet());
    if (patterns.isEmpty()) {
      return hadReactions && !taken.isEmpty()
          ? List.of(Text.of("combinations.all", Ledger.list(taken, LISTED)))
          : List.of();
    }
    if (!hadTables) {
      return List.of(Text.of("combinations.idle", asked));
    }
    patterns.forEach(
        (pattern, node) -> {
          if (!matched.contains(pattern) && !(taken.isEmpty() && left.isEmpty())) {
            problems.add(
                node.place(),
                "combinations.none",
                Nearest.clip(pattern),
                Ledger.list(Stream.concat(left.stream(), taken.stream()).toList(), LISTED));
          }
        });
    return List.of(
        Text.of(
            "combinations.taken",
            asked,
            taken.isEmpty() ? "–" : Ledger.list(taken, LISTED),
            left.isEmpty() ? "–" : Ledger.list(left, LISTED)));
  }

  /** The names that were taken, tried or left out. */
  public List<String> met() {
    return Stream.of(taken, tried, left).flatMap(Set::stream).toList();
  }
}
