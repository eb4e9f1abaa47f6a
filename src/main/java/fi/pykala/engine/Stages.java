package fi.pykala.engine;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Refusal;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import fi.pykala.rulebook.model.Verb;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Orders rules by what they read. A rule's stage is the first in which every rule that could derive
 * one of its symbols has had its turn, so no rule needs salience.
 */
public final class Stages {
  private static final int VISITING = -1;
  private static final int KEPT_ORDERS = 1000;

  private final Map<String, List<Rule>> producers = new HashMap<>();
  private final Map<String, Integer> stages = new HashMap<>();
  private final Map<String, List<Rule>> named = new HashMap<>();
  private final IdentityHashMap<Rule, Integer> positions = new IdentityHashMap<>();
  private final List<Rule> rules;
  private final List<Set<String>> reads = new ArrayList<>();
  private final List<List<String>> settles = new ArrayList<>();
  private final BitSet rows = new BitSet();
  private final Map<BitSet, Order> orders = new ConcurrentHashMap<>();
  private final int[] counts = new int[2];

  /**
   * Some rules in the order of a calculation, the symbols that they read, and whether any is a
   * table's row.
   */
  public record Order(List<Rule> rules, Set<String> reads, boolean hasRows) {}

  Stages(List<Rule> rules, Function<Rule, Set<String>> readBy) {
    this.rules = rules;
    for (Rule rule : rules) {
      List<Rule> same = named.computeIfAbsent(rule.name(), unused -> new ArrayList<>());
      if (!same.isEmpty()
          && (!isAt(same.get(0), rule.place()) || same.get(0).parts().equals(rule.parts()))) {
        throw new Refusal(rule.place(), "rule.repeated", rule.name(), same.get(0).place().text());
      }
      same.add(rule);
      rows.set(positions.size(), rule.isRow());
      positions.put(rule, positions.size());
      reads.add(readBy.apply(rule));
      settles.add(rule.settles());
      for (String symbol : settles.get(settles.size() - 1)) {
        producers.computeIfAbsent(symbol, unused -> new ArrayList<>()).add(rule);
      }
    }
    rules.forEach(this::visit);
  }

  /** A rule's stage, from 0. Those of load cases follow those of the detail. */
  public int of(Rule rule) {
    boolean perLoad = requireNonNull(named.get(rule.name())).get(0).perLoad();
    return (perLoad ? counts[0] : 0) + requireNonNull(stages.get(rule.name()));
  }

  /**
   * Rules that fired, as a calculation reads: in the guide's order, each after what it needs, and a
   * table's row just before its first use.
   */
  public Order inReadingOrder(List<Rule> fired) {
    // Load cases fire the same few sets of rules over and over, and so do details that are alike.
    BitSet key = setOf(fired);
    if (orders.size() > KEPT_ORDERS) {
      orders.clear();
    }
    Order known = orders.get(key);
    return known != null ? known : orders.computeIfAbsent(key, this::ordered);
  }

  /** Some rules by their positions, whatever their order. */
  BitSet setOf(List<Rule> some) {
    BitSet set = new BitSet(rules.size());
    for (Rule rule : some) {
      set.set(requireNonNull(positions.get(rule)));
    }
    return set;
  }

  private Order ordered(BitSet fired) {
    Map<String, Integer> settlers = new HashMap<>();
    Set<String> read = new HashSet<>();
    boolean hasRows = false;
    for (int i = fired.nextSetBit(0); i >= 0; i = fired.nextSetBit(i + 1)) {
      for (String symbol : settles.get(i)) {
        settlers.put(symbol, i);
      }
      read.addAll(reads.get(i));
      hasRows |= rows.get(i);
    }
    List<Rule> ordered = new ArrayList<>();
    BitSet seen = new BitSet();
    for (boolean isRow : new boolean[] {false, true}) {
      for (int i = fired.nextSetBit(0); i >= 0; i = fired.nextSetBit(i + 1)) {
        if (rows.get(i) == isRow) {
          append(i, settlers, seen, ordered);
        }
      }
    }
    return new Order(ordered, read, hasRows);
  }

  private void append(int rule, Map<String, Integer> settlers, BitSet seen, List<Rule> ordered) {
    if (seen.get(rule)) {
      return;
    }
    seen.set(rule);
    for (boolean isRow : new boolean[] {false, true}) {
      for (String symbol : reads.get(rule)) {
        Integer needed = settlers.get(symbol);
        if (needed != null && rows.get(needed) == isRow) {
          append(needed, settlers, seen, ordered);
        }
      }
    }
    ordered.add(rules.get(rule));
  }

  /** The rules that can settle a symbol. */
  public List<Rule> producers(String symbol) {
    return producers.getOrDefault(symbol, List.of());
  }

  private int visit(Rule rule) {
    Integer known = stages.putIfAbsent(rule.name(), VISITING);
    if (known != null && known == VISITING) {
      throw new Refusal(rule.place(), "rule.cycle", rule.name());
    }
    if (known != null) {
      return known;
    }
    int stage = 0;
    for (Rule bound : named.getOrDefault(rule.name(), List.of())) {
      for (Rule producer : neededBy(bound)) {
        int before = visit(producer);
        stage = Math.max(stage, producer.perLoad() == rule.perLoad() ? before + 1 : 0);
      }
    }
    stages.put(rule.name(), stage);
    int level = rule.perLoad() ? 1 : 0;
    counts[level] = Math.max(counts[level], stage + 1);
    return stage;
  }

  private List<Rule> neededBy(Rule rule) {
    Set<String> needed = new LinkedHashSet<>(rule.tested());
    Set<String> own = new HashSet<>();
    for (Statement statement : rule.statements()) {
      statement.formula().symbols().stream()
          .filter(symbol -> !own.contains(symbol))
          .forEach(needed::add);
      if (statement.verb().settles()) {
        own.add(statement.id());
      }
    }
    List<Rule> earlier = new ArrayList<>();
    if (gives(rule, Verb.UTILISATION)) {
      rules.stream()
          .filter(other -> gives(other, Verb.CHECK) && (rule.perLoad() || !other.perLoad()))
          .forEach(earlier::add);
    }
    needed.forEach(symbol -> earlier.addAll(producers(symbol)));
    if (rule.isDefault()) {
      own.forEach(
          symbol ->
              producers(symbol).stream().filter(rival -> !rival.isDefault()).forEach(earlier::add));
    }
    return earlier;
  }

  private static boolean isAt(Rule rule, Place place) {
    return rule.place().line() == place.line() && rule.place().file().equals(place.file());
  }

  private static boolean gives(Rule rule, Verb verb) {
    return rule.statements().stream().anyMatch(statement -> statement.verb() == verb);
  }
}
