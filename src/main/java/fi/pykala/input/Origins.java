package fi.pykala.input;

import fi.pykala.base.files.Source;
import fi.pykala.base.trees.Node;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Which load table each load came from, and taking out those that earlier tables gave. */
public final class Origins {
  /** The key under which a case file's load names its table. A typed one has none. */
  public static final String KEY = "from";

  /** In the name of a table that a report carries, what stands before the name of the original. */
  public static final String CARRIED = "-from-";

  private static final List<String> LISTS = List.of("loads", Characteristic.KEY);

  private Origins() {}

  /** The name that a table's loads remember. It is empty for a report's copy of typed loads. */
  public static String of(Source table) {
    String name = table.name().replaceFirst("(?s).*[/\\\\]", "");
    if (!table.isAttached()) {
      return name;
    }
    int start = name.indexOf(CARRIED);
    return start < 0 ? "" : name.substring(start + CARRIED.length(), name.lastIndexOf('.'));
  }

  /** A detail with only its typed loads. The names of the others' tables are added to a set. */
  public static Node typedOnly(Node detail, Set<String> dropped) {
    Node kept = detail;
    for (String key : LISTS) {
      if (detail.at(key) instanceof Node.Sequence list) {
        list.items().stream()
            .filter(Origins::isTabled)
            .forEach(load -> dropped.add(load.get(KEY).text()));
        List<Node> typed = list.items().stream().filter(load -> !isTabled(load)).toList();
        kept = kept.with(key, typed.isEmpty() ? null : new Node.Sequence(typed, list.place()));
      }
    }
    return kept;
  }

  private static boolean isTabled(Node load) {
    return load.at(KEY) instanceof Node.Scalar name && !name.text().isBlank();
  }

  /** How many load cases and characteristic rows each table gave. The typed are under "". */
  public static Map<String, Long> count(List<DetailCase> details) {
    Map<String, Long> counts = new TreeMap<>();
    for (DetailCase detail : details) {
      LoadCases loads = detail.loads();
      IntStream.range(0, loads.size())
          .filter(load -> loads.combination(load).isEmpty())
          .forEach(load -> counts.merge(loads.table(load), 1L, Long::sum));
      loads
          .characteristic()
          .ifPresent(rows -> rows.rows().forEach(row -> counts.merge(row.table(), 1L, Long::sum)));
    }
    return counts;
  }
}
