package fi.pykala.facts;

import fi.pykala.text.Place;

import static java.util.Objects.requireNonNull;

import fi.pykala.rulebook.Rule;
import fi.pykala.rulebook.Statement;
import fi.pykala.text.Refusal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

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
  private final Map<BitSet, List<Rule>> orders = new ConcurrentHashMap<>();
  private final int[] counts = new int[2];

  Stages(List<Rule> rules) {
    for (Rule rule : rules) {
      List<Rule> same = named.computeIfAbsent(rule.name(), unused -> new ArrayList<>());
      if (!same.isEmpty()
          && (!isAt(same.get(0), rule.place())
              || same.get(0).parts().equals(rule.parts()))) {
        throw new Refusal(rule.place(), "rule.repeated", rule.name(), same.get(0).place().text());
      }
      same.add(rule);
      positions.put(rule, positions.size());
      rule.settles()
          .forEach(
              symbol -> producers.computeIfAbsent(symbol, unused -> new ArrayList<>()).add(rule));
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
  public List<Rule> inReadingOrder(List<Rule> fired) {
    if (fired.isEmpty() || !fired.get(0).perLoad()) {
      return ordered(fired);
    }
    // Load cases fire the same few sets of rules over and over.
    BitSet key = new BitSet();
    fired.forEach(rule -> key.set(requireNonNull(positions.get(rule))));
    if (orders.size() > KEPT_ORDERS) {
      orders.clear();
    }
    return orders.computeIfAbsent(key, unused -> ordered(fired));
  }

  private List<Rule> ordered(List<Rule> fired) {
    Map<String, Rule> settlers = new HashMap<>();
    fired.forEach(rule -> rule.settles().forEach(symbol -> settlers.put(symbol, rule)));
    List<Rule> ordered = new ArrayList<>();
    Set<Rule> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    fired.stream()
        .sorted(
            Comparator.comparing(Rule::isRow)
                .thenComparing(rule -> requireNonNull(positions.get(rule))))
        .forEach(rule -> append(rule, settlers, seen, ordered));
    return ordered;
  }

  private static void append(
      Rule rule, Map<String, Rule> settlers, Set<Rule> seen, List<Rule> ordered) {
    if (seen.add(rule)) {
      rule.reads().stream()
          .map(settlers::get)
          .filter(Objects::nonNull)
          .sorted(Comparator.comparing(Rule::isRow))
          .forEach(needed -> append(needed, settlers, seen, ordered));
      ordered.add(rule);
    }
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
    List<Rule> rules = new ArrayList<>();
    needed.forEach(symbol -> rules.addAll(producers(symbol)));
    if (rule.isDefault()) {
      own.forEach(
          symbol ->
              producers(symbol).stream().filter(rival -> !rival.isDefault()).forEach(rules::add));
    }
    return rules;
  }

  private static boolean isAt(Rule rule, Place place) {
    return rule.place().line() == place.line() && rule.place().file().equals(place.file());
  }
}
