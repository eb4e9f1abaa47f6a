package fi.pykala.result;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.engine.Finding;
import fi.pykala.engine.Scope;
import fi.pykala.engine.Status;
import fi.pykala.engine.Tally;
import fi.pykala.input.DetailCase;
import fi.pykala.input.Member;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.Gap;
import fi.pykala.rulebook.model.Rule;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one detail came out, with a verdict for each load case and a way to the whole calculation.
 */
public final class DetailResult {
  private static final int CHUNK = 256;
  private final DetailCase detail;
  private final Replay replay;
  private final List<LoadResult> loads;
  private final LoadResult worst;
  private final int governing;
  private final double utilisation;
  private final IdentityHashMap<Rule, Firings> firings;
  private final List<Peak> peaks;
  private final boolean warned;
  private final List<Included> members;
  private final AtomicReference<Zones> zones = new AtomicReference<>();

  /** A member, and how it came out on its own. */
  public record Included(Member member, DetailResult result) {
    public boolean passes() {
      return result.status().isAcceptable();
    }
  }

  /** The largest value that a reported symbol, such as a steel area, takes in any load case. */
  public record Peak(Expr.Symbol symbol, double value, int load) {}

  /** The first load case that a rule fired on, and on how many it did. */
  static final class Firings {
    final int first;
    int count;
    int last = -1;

    Firings(int first) {
      this.first = first;
    }
  }

  private DetailResult(Builder built) {
    warned = built.isWarned();
    members = built.members;
    built.peaks.removeIf(peak -> peak.load() < 0);
    peaks = List.copyOf(built.peaks);
    detail = built.detail;
    replay = built.replay;
    loads = built.loads;
    firings = built.firings;
    int index = 0;
    double largest = built.own.utilisation();
    LoadResult worstLoad = null;
    for (int i = 0; i < loads.size(); i++) {
      LoadResult load = loads.get(i);
      if (worstLoad == null || load.outranks(worstLoad)) {
        worstLoad = load;
        index = i;
      }
      largest =
          Double.isNaN(largest) || load.utilisation() > largest ? load.utilisation() : largest;
    }
    boolean sized =
        !loads.isEmpty() && loads.get(index).status() == Status.SIZED && !peaks.isEmpty();
    governing = sized ? peaks.get(0).load() : index;
    utilisation = largest;
    worst =
        loads.isEmpty() ? built.summary(built.own, built.own.utilisation()) : loads.get(governing);
  }

  public DetailCase detail() {
    return detail;
  }

  public String id() {
    return detail.id();
  }

  public Status status() {
    return worst.status();
  }

  /** The largest utilisation, or NaN when there is none. */
  public double utilisation() {
    return utilisation;
  }

  public List<LoadResult> loads() {
    return loads;
  }

  /** The governing load case's result, or the detail's own where its kind has no load cases. */
  public LoadResult worst() {
    return worst;
  }

  /** The index of the governing load case. */
  public int governing() {
    return governing;
  }

  /** A governing check in words, with its clause. */
  public Text describe(LoadResult load) {
    return Text.of("result.governing", name(load), load.rule().citation());
  }

  /** What a governing check is called, after the member that made it. */
  public Text name(LoadResult load) {
    Text check = detail.rules().wording().check(load.check());
    return load.member() == null ? check : Text.join(": ", List.of(load.member().name(), check));
  }

  public List<Included> members() {
    return members;
  }

  /** Where one more member may go, if the detail asks. */
  public Optional<Zones> zones() {
    return Zones.isAsked(detail)
        ? Optional.of(zones.updateAndGet(known -> known != null ? known : Zones.of(this, replay)))
        : Optional.empty();
  }

  /** The figures that its kind lists by action, if it lists any. */
  public Optional<Effects> effects() {
    return Effects.of(this, replay);
  }

  /** The largest values of the symbols that the guide reports. */
  public List<Peak> peaks() {
    return peaks;
  }

  /** The size that it needs, where nothing was given to check against, and else NaN. */
  public double required() {
    return status() == Status.SIZED && !peaks.isEmpty() ? peaks.get(0).value() : Double.NaN;
  }

  /** The same under each load case, or none if no load case was sized. */
  public double[] requiredByLoad() {
    if (peaks.isEmpty() || loads.stream().noneMatch(load -> load.status() == Status.SIZED)) {
      return new double[0];
    }
    Iterator<Scope> scopes = everyScope().iterator();
    return loads.stream()
        .mapToDouble(
            load -> {
              double size = scopes.next().peek(peaks.get(0).symbol());
              return load.status() == Status.SIZED ? size : Double.NaN;
            })
        .toArray();
  }

  /** Whether any rule gave a warning. */
  public boolean hasRuleWarnings() {
    return warned;
  }

  /** Every rule that fired on any load case. */
  public Set<Rule> loadRules() {
    return firings.keySet();
  }

  /** Every rule that fired, on the detail, its load cases or its members. */
  public List<Rule> fired() {
    return Stream.of(
            replay.detail(detail).fired().stream(),
            loadRules().stream(),
            members.stream().flatMap(each -> each.result().fired().stream()))
        .flatMap(rules -> rules)
        .toList();
  }

  /** The values of each load case, with no calculation made of them. */
  public Iterable<Scope> everyScope() {
    Scope own = replay.detail(detail);
    return () ->
        IntStream.iterate(0, from -> from < loads.size(), from -> from + CHUNK)
            .boxed()
            .flatMap(
                from ->
                    replay
                        .loads(
                            own,
                            detail.loads(),
                            IntStream.range(from, Math.min(loads.size(), from + CHUNK)).toArray())
                        .stream())
            .iterator();
  }

  Firings firingsOf(Rule loadRule) {
    return requireNonNull(firings.get(loadRule));
  }

  /**
   * A few load cases that between them fire every rule that any did, so that they show every
   * warning.
   */
  public int[] telling() {
    return IntStream.concat(
            firings.values().stream().mapToInt(fired -> fired.first),
            loads.isEmpty() ? IntStream.empty() : IntStream.of(governing))
        .distinct()
        .sorted()
        .toArray();
  }

  /** The calculation of the detail itself. */
  public Calculation calculation() {
    return Calculation.ofDetail(detail, replay.detail(detail), loadRules());
  }

  /** The calculations of some load cases, under the detail's. */
  public List<Calculation> calculations(Calculation ofDetail, int... indexes) {
    List<Scope> scopes =
        indexes.length == 0 ? List.of() : replay.loads(ofDetail.scope(), detail.loads(), indexes);
    return IntStream.range(0, indexes.length)
        .mapToObj(i -> Calculation.ofLoad(ofDetail, indexes[i], scopes.get(i)))
        .toList();
  }

  /** The calculation of every load case, made a few at a time. */
  public Iterable<Calculation> everyCalculation(Calculation ofDetail) {
    return () ->
        IntStream.iterate(0, from -> from < loads.size(), from -> from + CHUNK)
            .boxed()
            .flatMap(
                from ->
                    calculations(
                        ofDetail,
                        IntStream.range(from, Math.min(loads.size(), from + CHUNK)).toArray())
                        .stream())
            .iterator();
  }

  /** Gathers a detail's load cases as they come out of the engine. */
  public static final class Builder {
    private final DetailCase detail;
    private final Replay replay;
    private final Tally own;
    private final List<Rule> detailRules;
    private final LoadResults loads;
    private final IdentityHashMap<Rule, Firings> firings = new IdentityHashMap<>(4);
    private final List<Peak> peaks = new ArrayList<>(0);
    private final List<Included> members = new ArrayList<>(0);
    private int next;

    public Builder(DetailCase detail, Scope scope, Replay replay) {
      this.detail = detail;
      this.replay = replay;
      this.own = scope.tally();
      this.detailRules = scope.fired();
      for (Expr.Symbol symbol : scope.layout().reported()) {
        peaks.add(new Peak(symbol, 0, -1));
      }
      this.loads = new LoadResults(detail.loads().size());
    }

    public DetailCase detail() {
      return detail;
    }

    /** The index of the load case that comes next. */
    public int next() {
      return next;
    }

    /** Takes the next load case, or null if it could not be checked. */
    public void add(@Nullable Scope load) {
      if (load != null) {
        double largest = load.tally().utilisation();
        note(load);
        for (int i = 0; i < load.others().size(); i++) {
          Scope other = load.others().get(i);
          largest = other.tally().utilisation() > largest ? other.tally().utilisation() : largest;
          note(other);
        }
        loads.put(loads.size(), summary(load.tally(), largest));
      }
      next++;
    }

    private void note(Scope load) {
      for (int i = 0; i < peaks.size(); i++) {
        double value = load.peek(peaks.get(i).symbol());
        if (value > peaks.get(i).value()) {
          peaks.set(i, new Peak(peaks.get(i).symbol(), value, next));
        }
      }
      for (int i = 0; i < load.fired().size(); i++) {
        Rule rule = load.fired().get(i);
        Firings fired = firings.get(rule);
        if (fired == null) {
          fired = new Firings(next);
          firings.put(rule, fired);
        }
        fired.count += fired.last == next ? 0 : 1;
        fired.last = next;
      }
    }

    /** Takes a member's result, once every load case has been taken. */
    public void include(Member member, DetailResult result) {
      members.add(new Included(member, result));
      for (int i = 0; i < loads.size(); i++) {
        loads.put(i, loads.get(i).and(result.loads.get(i), member));
      }
    }

    private boolean isWarned() {
      boolean found = !detail.unknownTags().isEmpty();
      for (Rule rule : detailRules) {
        found = found || rule.warnsDespite(detailRules);
      }
      for (Rule rule : firings.keySet()) {
        found = found || rule.warnsDespite(detailRules);
      }
      for (Included member : members) {
        found |= member.result().warned;
      }
      return found;
    }

    public boolean isWhole() {
      return loads.size() == detail.loads().size();
    }

    public DetailResult build() {
      return new DetailResult(this);
    }

    private LoadResult summary(Tally tally, double largest) {
      Finding governing = tally.governing();
      Finding ofDetail = own.governing();
      if (governing == null
          || (ofDetail != null
              && ofDetail.status() != Status.PASS
              && ofDetail.status().and(governing.status()) == ofDetail.status())) {
        governing = ofDetail;
      }
      if (governing == null) {
        throw new Refusal(detail.rules().binding().place(), "fault.noCheck", detail.id());
      }
      Gap gap = governing.gap();
      Rule rule =
          gap == null
              ? governing.rule()
              : detailRules.stream()
                  .filter(fired -> fired.name().equals(gap.rule()))
                  .findFirst()
                  .orElse(governing.rule());
      return new LoadResult(governing.status(), largest, rule, governing.statement().id(), null);
    }
  }

  /** The values of the detail itself. */
  public Scope scope() {
    return replay.detail(detail);
  }
}
