package fi.pykala.authoring.search;

import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Rule;
import fi.pykala.rulebook.model.Statement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells which inputs a rule rests on. */
public final class Causes {
  private final Map<String, Set<String>> reads = new HashMap<>();
  private final List<Dial> dials;
  private final IdentityHashMap<Rule, List<Dial>> known = new IdentityHashMap<>();

  /** For the rules of some sets, among some inputs. */
  public Causes(List<RuleSet> sets, List<Dial> dials) {
    this.dials = dials;
    for (Rule rule : sets.stream().flatMap(set -> set.rules().stream()).toList()) {
      for (Statement statement : rule.statements()) {
        if (statement.verb().settles()) {
          Set<String> read = reads.computeIfAbsent(statement.id(), unused -> new LinkedHashSet<>());
          read.addAll(rule.tested());
          read.addAll(statement.formula().symbols());
        }
      }
    }
  }

  /** The inputs that a rule rests on, with those that it reads most directly first. */
  public List<Dial> of(Rule rule) {
    return known.computeIfAbsent(rule, this::found);
  }

  private List<Dial> found(Rule rule) {
    Set<String> seen = new HashSet<>(rule.reads());
    Deque<String> waiting = new ArrayDeque<>(rule.reads());
    Set<Dial> found = new LinkedHashSet<>();
    while (!waiting.isEmpty()) {
      String symbol = waiting.remove();
      dials.stream().filter(dial -> gives(dial, symbol)).forEach(found::add);
      reads.getOrDefault(symbol, Set.of()).stream().filter(seen::add).forEach(waiting::add);
    }
    return List.copyOf(found);
  }

  // A product gives its size, and an item of a list its column and the input of a member.
  private static boolean gives(Dial dial, String symbol) {
    Field field = dial.field();
    if (field.type() == Field.Type.PRODUCT) {
      return symbol.equals("size") || symbol.equals(field.symbol());
    }
    return symbol.equals(field.symbol())
        || symbol.equals(field.spec().symbol())
        || (field.item() >= 0 && symbol.endsWith("_" + field.key()));
  }
}
