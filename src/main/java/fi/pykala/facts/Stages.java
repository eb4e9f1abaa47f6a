package fi.pykala.facts;

import static java.util.Objects.requireNonNull;

import fi.pykala.rulebook.Rule;
import fi.pykala.rulebook.Statement;
import fi.pykala.text.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Orders rules by what they read. A rule's stage is the first in which every rule that could derive
 * one of its symbols has had its turn, so no rule needs salience.
 */
public final class Stages {
  private static final int VISITING = -1;
  private final Map<String, List<Rule>> producers = new HashMap<>();
  private final Map<String, Integer> stages = new HashMap<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private final int[] counts = new int[2];

  Stages(List<Rule> rules) {
    Map<String, Rule> named = new HashMap<>();
    for (Rule rule : rules) {
      Rule first = named.putIfAbsent(rule.name(), rule);
      if (first != null) {
        throw new Refusal(rule.place(), "rule.repeated", rule.name(), first.place().text());
      }
      rule.settles()
          .forEach(
              symbol -> producers.computeIfAbsent(symbol, unused -> new ArrayList<>()).add(rule));
    }
    rules.forEach(rule -> positions.put(rule.name(), positions.size()));
    rules.forEach(this::visit);
  }

  /** A rule's stage, from 0. Load cases count theirs apart from the detail's. */
  public int of(Rule rule) {
    return requireNonNull(stages.get(rule.name()));
  }

  /**
   * Rules that fired, as a calculation reads: in the guide's order, each after what it needs, and a
   * table's row just before its first use.
   */
  public List<Rule> inReadingOrder(List<Rule> fired) {
    Map<String, Rule> settlers = new HashMap<>();
    fired.forEach(rule -> rule.settles().forEach(symbol -> settlers.put(symbol, rule)));
    List<Rule> ordered = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    fired.stream()
        .sorted(
            Comparator.comparing(Rule::isRow)
                .thenComparing(rule -> requireNonNull(positions.get(rule.name()))))
        .forEach(rule -> append(rule, settlers, seen, ordered));
    return ordered;
  }

  private static void append(
      Rule rule, Map<String, Rule> settlers, Set<String> seen, List<Rule> ordered) {
    if (seen.add(rule.name())) {
      rule.reads().stream()
          .map(settlers::get)
          .filter(Objects::nonNull)
          .sorted(Comparator.comparing(Rule::isRow))
          .forEach(needed -> append(needed, settlers, seen, ordered));
      ordered.add(rule);
    }
  }

  /** How many stages a load case, or a detail, goes through. */
  public int count(boolean perLoad) {
    return counts[perLoad ? 1 : 0];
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
    int stage = 0;
    for (String symbol : needed) {
      for (Rule producer : producers(symbol)) {
        int before = visit(producer);
        stage = Math.max(stage, producer.perLoad() == rule.perLoad() ? before + 1 : 0);
      }
    }
    stages.put(rule.name(), stage);
    int level = rule.perLoad() ? 1 : 0;
    counts[level] = Math.max(counts[level], stage + 1);
    return stage;
  }
}
