package fi.pykala.authoring.search;

import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.base.trees.Node;
import fi.pykala.input.Action;
import fi.pykala.input.Actions;
import fi.pykala.input.CaseWriter;
import fi.pykala.input.Characteristic;
import fi.pykala.input.DetailCase;
import fi.pykala.rulebook.RuleSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A detail with one load case, as a search varies it. It is text, so any rule folder can read it.
 *
 * @param values what stands at each dotted path; the load case's keys start with {@link #LOAD}
 */
public record Specimen(NavigableMap<String, String> values) {
  public static final String LOAD = "loads.";

  /** The value of a group that is given with no keys. */
  static final String EMPTY = "{}";

  private static final Place NOWHERE = Place.of("search");
  private static final int MOST_LOADS = 3;

  /** Where this is given, the load is characteristic, and that of a single action. */
  private static final String ACTION = LOAD + Characteristic.ACTION;

  private static final String ACTION_NAME = "A";

  /** A detail under each of its first few load cases, and under each of its first few actions. */
  public static List<Specimen> of(DetailCase detail) {
    NavigableMap<String, String> own = new TreeMap<>();
    flatten("", CaseWriter.exact(detail).with("loads", null), own);
    own.put("kind", detail.rules().kind().id());
    own.keySet().removeAll(Set.of("id", "note"));
    List<Specimen> each = new ArrayList<>();
    for (int load = 0; load < Math.min(MOST_LOADS, detail.loads().size()); load++) {
      NavigableMap<String, String> values = new TreeMap<>(own);
      flatten(LOAD, CaseWriter.load(detail, load), values);
      values.remove(LOAD + "id");
      each.add(new Specimen(values));
    }
    for (Node row : CaseWriter.characteristic(detail).stream().limit(MOST_LOADS).toList()) {
      Actions actions = detail.loads().characteristic().orElseThrow().actions();
      Action action = actions.need(row.get(Characteristic.ACTION).text(), row.place());
      NavigableMap<String, String> values = new TreeMap<>(own);
      values.put(Actions.CLASS, actions.consequence().text());
      flatten(Actions.KEY + "." + ACTION_NAME + ".", action.written(), values);
      flatten(LOAD, row.with(Characteristic.NODE, null), values);
      values.put(ACTION, ACTION_NAME);
      each.add(new Specimen(values));
    }
    return each.isEmpty() ? List.of(new Specimen(own)) : each;
  }

  /** A detail of a kind, with no inputs yet. */
  public static Specimen bare(String kind) {
    return new Specimen(new TreeMap<>(Map.of("kind", kind)));
  }

  private static void flatten(String prefix, Node node, Map<String, String> values) {
    if (node instanceof Node.Sequence) {
      for (int i = 0; i < node.items().size(); i++) {
        flatten(prefix + i + ".", node.items().get(i), values);
      }
    } else if (node instanceof Node.Mapping && !node.entries().isEmpty()) {
      node.entries().forEach((key, value) -> flatten(prefix + key + ".", value, values));
    } else {
      values.put(
          prefix.substring(0, prefix.length() - 1),
          node instanceof Node.Scalar ? node.text() : EMPTY);
    }
  }

  /** The detail as a case file has it. */
  public Node node(String id) {
    return node(id, values);
  }

  /** The same, with its keys in the order of the kind's inputs. */
  public Node node(String id, RuleSet rules) {
    List<String> order = new ArrayList<>(List.of("kind"));
    rules.fields(false).forEach(field -> order.add(field.path()));
    rules.fields(true).forEach(field -> order.add(LOAD + field.path()));
    Map<String, String> sorted = new LinkedHashMap<>();
    values.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> order.indexOf(entry.getKey())))
        .forEach(entry -> sorted.put(entry.getKey(), entry.getValue()));
    return node(id, sorted);
  }

  private static Node node(String id, Map<String, String> flat) {
    Map<String, String> all = new LinkedHashMap<>(Map.of("id", id));
    flat.forEach(
        (path, text) -> {
          if (path.startsWith(LOAD) && flat.containsKey(ACTION)) {
            all.put(Characteristic.KEY + ".0." + path.substring(LOAD.length()), text);
          } else if (path.startsWith(LOAD)) {
            all.putIfAbsent(LOAD + "0.id", "a");
            all.put(LOAD + "0." + path.substring(LOAD.length()), text);
          } else {
            all.put(path, text);
          }
        });
    return nested(all);
  }

  private static Node nested(Map<String, String> flat) {
    String single = flat.get("");
    if (single != null) {
      return single.equals(EMPTY)
          ? new Node.Mapping(Map.of(), NOWHERE)
          : new Node.Scalar(single, NOWHERE);
    }
    Map<String, Map<String, String>> groups = new LinkedHashMap<>();
    flat.forEach(
        (path, text) -> {
          int dot = path.indexOf('.');
          groups
              .computeIfAbsent(
                  dot < 0 ? path : path.substring(0, dot), unused -> new LinkedHashMap<>())
              .put(dot < 0 ? "" : path.substring(dot + 1), text);
        });
    Map<String, Node> entries = new LinkedHashMap<>();
    groups.forEach((key, group) -> entries.put(key, nested(group)));
    return entries.containsKey("0")
        ? new Node.Sequence(List.copyOf(entries.values()), NOWHERE)
        : new Node.Mapping(entries, NOWHERE);
  }

  /** Whether anything stands at a path or under it. */
  public boolean has(String path) {
    return values.containsKey(path) || !under(path).isEmpty();
  }

  private SortedMap<String, String> under(String path) {
    // The slash is the character that follows the dot.
    return values.subMap(path + ".", path + "/");
  }

  /** The text at a path, or empty. */
  public String text(String path) {
    return values.getOrDefault(path, "");
  }

  /** The number at the path of a numeric input, or NaN if it is not given. */
  public double number(String path) {
    return values.containsKey(path) ? Double.parseDouble(text(path)) : Double.NaN;
  }

  public Specimen with(String path, double number) {
    return with(path, Numbers.exact(number + 0.0));
  }

  /** The same with a value in place of whatever stood at, under or over a path. */
  public Specimen with(String path, String text) {
    Specimen changed = cleared(path);
    for (int dot = path.indexOf('.'); dot > 0; dot = path.indexOf('.', dot + 1)) {
      changed.values.remove(path.substring(0, dot));
    }
    changed.values.put(path, text);
    return changed;
  }

  /** The same with nothing at a path. The later items of a list move up. */
  public Specimen without(String path) {
    int dot = path.lastIndexOf('.');
    if (!Character.isDigit(path.charAt(dot + 1))) {
      return cleared(path);
    }
    String list = path.substring(0, dot + 1);
    Specimen shorter = this;
    for (int item = Integer.parseInt(path.substring(dot + 1)); has(list + item); item++) {
      shorter = shorter.copying(list + item, this, list + (item + 1));
    }
    return shorter;
  }

  /** The same with what another has at some path, or with nothing if the other has nothing. */
  public Specimen copying(String path, Specimen other, String from) {
    if (other.values.containsKey(from)) {
      return with(path, other.text(from));
    }
    Specimen changed = cleared(path);
    other
        .under(from)
        .forEach((key, text) -> changed.values.put(path + key.substring(from.length()), text));
    return changed;
  }

  private Specimen cleared(String path) {
    Specimen copy = new Specimen(new TreeMap<>(values));
    copy.values.remove(path);
    copy.under(path).clear();
    return copy;
  }

  /** The same with the numbers at some paths multiplied. */
  public Specimen scaled(Collection<String> paths, double factor) {
    NavigableMap<String, String> changed = new TreeMap<>(values);
    for (String path : paths) {
      changed.computeIfPresent(
          path, (key, text) -> Numbers.exact(Digits.rounded(number(key) * factor, Digits.ALL)));
    }
    return new Specimen(changed);
  }

  /** How much there is to read in it: keys count most, and then digits. */
  public int bulk() {
    return values.values().stream()
        .mapToInt(text -> 3 + text.replaceAll("^[-0.]+|[0.]+$", "").length())
        .sum();
  }
}
