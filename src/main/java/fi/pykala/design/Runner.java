package fi.pykala.design;

import fi.pykala.base.files.CacheFolder;
import fi.pykala.base.text.Problems;
import fi.pykala.base.threads.Workers;
import fi.pykala.engine.Dependence;
import fi.pykala.engine.Layout;
import fi.pykala.engine.Scope;
import fi.pykala.engine.drools.PooledRuleBase;
import fi.pykala.engine.drools.Program;
import fi.pykala.engine.drools.RuleBase;
import fi.pykala.engine.drools.RuleCache;
import fi.pykala.input.DetailCase;
import fi.pykala.result.DetailResult;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.lang.Values;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.Rule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs details through Drools. Each guide is compiled once. Safe to share between threads. */
public final class Runner {
  private static final int DETAILS_A_BATCH = 32;
  private final @Nullable CacheFolder cache;
  private final Map<RuleSet, Program> programs = new ConcurrentHashMap<>();

  private final Function<Layout, RuleBase> compiler;

  private Runner(@Nullable CacheFolder cache) {
    this(cache, layout -> new PooledRuleBase(layout, cache));
  }

  /** A runner whose rules something else compiles. */
  public Runner(@Nullable CacheFolder cache, Function<Layout, RuleBase> compiler) {
    this.cache = cache;
    this.compiler = compiler;
  }

  /** A runner that keeps compiled rules in the user's cache folder. */
  public static Runner cached() {
    return new Runner(CacheFolder.ofUser().orElse(null));
  }

  /** A runner that keeps compiled rules in the given folder. */
  public static Runner cachedIn(Path folder) {
    return new Runner(new CacheFolder(folder));
  }

  /** A runner for rules that will not be seen again. */
  public static Runner uncached() {
    return new Runner(null);
  }

  /**
   * The values of a detail or of one of its members, as its rules left them.
   *
   * @param member the member's id, or empty for the detail itself
   * @param own the values that rest on no load case
   * @param loads each try of each load case; the worst try of the first comes first
   */
  public record Scopes(String member, Scope own, List<Scope> loads) {
    /** The detail's values and then those of its load cases. */
    public List<Scope> all() {
      return Stream.concat(Stream.of(own), loads.stream()).toList();
    }
  }

  /** The values of a detail and its members, even if it cannot be checked to the end. */
  public List<Scopes> scopes(DetailCase detail) {
    List<Scopes> all = new ArrayList<>(List.of(scopes("", detail)));
    if (!all.get(0).own().tally().isRejected()) {
      detail.members().forEach(member -> all.add(scopes(member.id(), member.detail())));
    }
    return all;
  }

  private Scopes scopes(String member, DetailCase detail) {
    Program program = program(detail.rules());
    Scope own = program.detail(detail);
    List<Scope> tries = new ArrayList<>();
    if (!own.tally().isRejected()) {
      int[] every = IntStream.range(0, detail.loads().size()).toArray();
      for (Scope worst : program.loads(own, detail.loads(), every)) {
        tries.add(worst);
        tries.addAll(worst.others());
      }
    }
    return new Scopes(member, own, tries);
  }

  /**
   * The rules that fire on a detail and its load cases, even if it cannot be checked to the end.
   */
  public List<Rule> fired(DetailCase detail) {
    return scopes(detail).stream()
        .flatMap(part -> part.all().stream())
        .flatMap(scope -> scope.fired().stream())
        .toList();
  }

  /** A detail's values, without any load case. */
  public Values values(DetailCase detail) {
    return program(detail.rules()).detail(detail).view();
  }

  /** Compiles a rule set now, or refuses it. */
  public void prepare(RuleSet rules) {
    program(rules);
  }

  /**
   * Checks details on up to so many threads. The results keep the input's order. A detail that
   * cannot be checked has none, and is added to the problems. The listener hears how many load
   * cases each step finished.
   */
  public List<DetailResult> check(
      List<DetailCase> details, int threads, IntConsumer progress, Problems problems) {
    Set<RuleSet> sound = new HashSet<>();
    details.stream()
        .map(DetailCase::rules)
        .distinct()
        .forEach(
            rules ->
                problems.attempt(
                    () -> {
                      rules.withMembers().forEach(this::prepare);
                      sound.add(rules);
                    }));
    List<Batch> batches =
        batches(details.stream().filter(detail -> sound.contains(detail.rules())).toList());
    List<DetailResult> results = new ArrayList<>();
    Workers.inOrder(
        batches,
        threads,
        Batch::run,
        done -> {
          done.problems().forEach(problems::add);
          results.addAll(done.results());
          progress.accept(done.results().stream().mapToInt(result -> result.loads().size()).sum());
        });
    return results;
  }

  private List<Batch> batches(List<DetailCase> details) {
    List<Batch> batches = new ArrayList<>();
    int start = 0;
    int loads = 0;
    for (int end = 1; end <= details.size(); end++) {
      loads += details.get(end - 1).loads().size();
      if (end == details.size()
          || end - start == DETAILS_A_BATCH
          || loads >= DETAILS_A_BATCH * Batch.LOADS) {
        batches.add(new Batch(details.subList(start, end), this::program));
        start = end;
        loads = 0;
      }
    }
    return batches;
  }

  private Program program(RuleSet rules) {
    return programs.computeIfAbsent(rules, set -> new Program(set, compiler));
  }

  /** Checks details on this thread, and leaves out any that cannot be checked. */
  public List<DetailResult> checkPossible(List<DetailCase> details) {
    return new Batch(details, this::program).run().results();
  }

  List<DetailResult> checkPossible(
      List<DetailCase> details, BiFunction<Program, List<DetailCase>, List<Scope>> opening) {
    return new Batch(details, this::program, opening).run().results();
  }

  /** The way to screen variants in some groups of inputs, each of which has so many options. */
  public Variants.Plan varying(RuleSet rules, List<Predicate<Field>> groups, int[] counts) {
    return new Variants.Plan(this, program(rules), groups, counts);
  }

  /** Which of a detail's values rest on some of its inputs. */
  public Dependence dependence(RuleSet rules, Predicate<Field> inputs) {
    return new Dependence(program(rules).layout(), List.of(inputs));
  }

  /**
   * Starts loading the rules that were used last, on another thread, while a short run reads its
   * files.
   */
  public static void startEarly() {
    CacheFolder.ofUser().map(RuleCache::new).ifPresent(RuleCache::guess);
  }

  /** Where it keeps what took long to make, if anywhere. */
  public @Nullable CacheFolder cache() {
    return cache;
  }
}
