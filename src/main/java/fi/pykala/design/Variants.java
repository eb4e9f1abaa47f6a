package fi.pykala.design;

import static java.util.Objects.requireNonNull;

import fi.pykala.engine.Dependence;
import fi.pykala.engine.Scope;
import fi.pykala.engine.drools.Program;
import fi.pykala.engine.drools.Stage;
import fi.pykala.input.DetailCase;
import fi.pykala.result.DetailResult;
import fi.pykala.rulebook.model.Field;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * Screens variants of one detail that differ only in some groups of its inputs. A rule fires once
 * for each option of the groups that it rests on, and the other variants take its results. One of
 * these serves one thread.
 */
public final class Variants {
  private final Plan plan;
  private final Map<Long, Dependence.Share> shares = new HashMap<>();

  /** One variant. */
  public static final class Variant {
    private final DetailCase detail;
    private final int[] options;

    /**
     * From its inputs and load cases, and for each group a number that only the same inputs have,
     * below the group's count.
     */
    public Variant(DetailCase detail, int[] options) {
      this.detail = detail;
      this.options = options.clone();
    }
  }

  /** What is the same for every detail of a rule set. Safe to share between threads. */
  public static final class Plan {
    private final Runner runner;
    private final Program program;
    private final Dependence dependence;
    private final int[] counts;
    private final Map<BitSet, Stage.Turn[]> turns = new ConcurrentHashMap<>();

    Plan(Runner runner, Program program, List<Predicate<Field>> groups, int[] counts) {
      this.runner = runner;
      this.program = program;
      this.dependence = new Dependence(program.layout(), groups);
      this.counts = counts.clone();
    }

    /** Starts on the variants of one detail. */
    public Variants start() {
      return new Variants(this);
    }

    private Stage.Turn[] turnsWithout(BitSet taken) {
      Stage.Turn[] known = turns.get(taken);
      return known != null
          ? known
          : turns.computeIfAbsent(
              taken, unused -> program.turnsOf(rule -> !taken.get(dependence.of(rule))));
    }

    /** How many masks can be shared: all but that of every group. */
    private int masks() {
      return (1 << counts.length) - 1;
    }

    private long keyOf(Variant variant, int mask) {
      long key = 0;
      for (int group = 0; group < counts.length; group++) {
        key = key * counts[group] + ((mask >> group & 1) == 0 ? 0 : variant.options[group]);
      }
      return key * masks() + mask;
    }
  }

  /** How a variant came out, and its own values. */
  public record Screened(DetailResult result, Scope scope) {}

  private Variants(Plan plan) {
    this.plan = plan;
  }

  /** Checks some variants, in their order. One that is impossible has no result. */
  public List<Optional<Screened>> check(List<Variant> variants) {
    Map<DetailCase, Scope> scopes = fired(variants);
    List<DetailCase> details = new ArrayList<>();
    variants.forEach(variant -> details.add(variant.detail));
    List<DetailResult> results =
        plan.runner.checkPossible(
            details,
            (program, group) -> {
              List<Scope> known = new ArrayList<>(group.size());
              for (DetailCase detail : group) {
                Scope scope = scopes.get(detail);
                known.add(scope != null ? scope : program.detail(detail));
              }
              return known;
            });
    List<Optional<Screened>> screened = new ArrayList<>(details.size());
    int next = 0;
    for (DetailCase detail : details) {
      boolean possible = next < results.size() && results.get(next).detail().equals(detail);
      screened.add(
          possible
              ? Optional.of(new Screened(results.get(next++), requireNonNull(scopes.get(detail))))
              : Optional.empty());
    }
    return screened;
  }

  // Those that have something new to share go first.
  private Map<DetailCase, Scope> fired(List<Variant> variants) {
    List<Variant> first = new ArrayList<>();
    List<Variant> rest = new ArrayList<>();
    Set<Long> promised = new HashSet<>();
    for (Variant variant : variants) {
      boolean isNew = false;
      for (int mask = 0; mask < plan.masks(); mask++) {
        Long key = plan.keyOf(variant, mask);
        isNew |= !shares.containsKey(key) && promised.add(key);
      }
      (isNew ? first : rest).add(variant);
    }
    Map<DetailCase, Scope> scopes = new HashMap<>();
    fire(first, scopes);
    for (Variant variant : first) {
      share(variant, requireNonNull(scopes.get(variant.detail)));
    }
    fire(rest, scopes);
    return scopes;
  }

  private void fire(List<Variant> variants, Map<DetailCase, Scope> byDetail) {
    List<Scope> scopes = new ArrayList<>(variants.size());
    List<Stage.Turn[]> turns = new ArrayList<>(variants.size());
    for (Variant variant : variants) {
      List<Dependence.Share> known = new ArrayList<>();
      BitSet taken = new BitSet();
      for (int mask = 0; mask < plan.masks(); mask++) {
        Dependence.Share share = shares.get(plan.keyOf(variant, mask));
        if (share != null) {
          known.add(share);
          taken.set(mask);
        }
      }
      Scope scope = plan.dependence.scopeOf(variant.detail, known);
      byDetail.put(variant.detail, scope);
      scopes.add(scope);
      turns.add(plan.turnsWithout(taken));
    }
    plan.program.fire(scopes, turns);
  }

  // A fault belongs to no one rule, so a scope that has one shares nothing.
  private void share(Variant variant, Scope scope) {
    for (int mask = 0; mask < plan.masks() && scope.fault() == null; mask++) {
      long key = plan.keyOf(variant, mask);
      if (!shares.containsKey(key)) {
        shares.put(key, plan.dependence.shareOf(scope, mask));
      }
    }
  }
}
