package fi.pykala.design.sizing;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.threads.Workers;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Checker;
import fi.pykala.engine.Status;
import fi.pykala.input.CaseFiles;
import fi.pykala.input.CaseReader;
import fi.pykala.input.CaseWriter;
import fi.pykala.input.DetailCase;
import fi.pykala.input.DetailReader;
import fi.pykala.input.Marks;
import fi.pykala.result.DetailResult;
import fi.pykala.result.RunResult;
import fi.pykala.rulebook.model.SizeSpec;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds what works, by running the rules on variants of each detail. Each kind's file says what to
 * vary.
 */
public final class Sizer {
  private final Checker checker;
  private final DetailReader reader;
  private final Goal goal;
  private final Map<List<Object>, Range> ranges = new ConcurrentHashMap<>();

  /** What was found for a whole run, with its standard types if they were asked for. */
  public record Sized(RunResult given, List<Sizing> details, Optional<Typing> typing) {
    /** The worst verdict. */
    public Status status() {
      return details.stream().map(Sizing::status).reduce(Status::worse).orElseThrow();
    }

    /**
     * The result as a case file. A detail for which nothing was found stays as it was given, and so
     * does one with members that passes: its members' largest sizes do not hold together.
     */
    public Node caseFile() {
      return CaseWriter.file(given.header(), details.stream().map(this::written).toList());
    }

    private Node written(Sizing sizing) {
      Node whole =
          CaseWriter.whole(
              sizing
                  .chosen()
                  .filter(result -> result.members().isEmpty() || !sizing.servesAsGiven())
                  .map(DetailResult::detail)
                  .orElse(sizing.detail()));
      return losesType(sizing) ? whole.with(Marks.TYPE, null) : whole;
    }

    /** Whether no new type serves a detail, whose old mark may now be that of another type. */
    public boolean losesType(Sizing sizing) {
      return sizing.chosen().isEmpty()
          && isRanged(sizing.detail())
          && typing.filter(found -> !found.types().isEmpty()).isPresent();
    }
  }

  private Sizer(Checker checker, Goal goal) {
    this.checker = checker;
    this.goal = goal;
    reader = new DetailReader(checker.book());
  }

  /** Sizes every detail of some files. The listener hears of each one that is done. */
  public static Sized size(
      Checker checker, CaseFiles files, Goal goal, Problems problems, IntConsumer progress) {
    DetailReader reader = new DetailReader(checker.book());
    Checker.Reading reading =
        checker.read(
            files.withTrees(
                tree ->
                    CaseReader.mapDetails(
                        tree, detail -> Unknowns.seeded(checker, reader, detail, goal))),
            problems);
    return size(checker, checker.check(reading, Workers.cores(), done -> {}), goal, progress);
  }

  /** The same for details that have been checked as they were given. */
  public static Sized size(Checker checker, RunResult given, Goal goal, IntConsumer progress) {
    goal.stock().refuseUnknown(checker.book(), given.details());
    Sizer sizer = new Sizer(checker, goal);
    Map<String, Sizing> found = new HashMap<>();
    Optional<Typing> typing =
        goal.types() > 0
            ? Optional.of(sizer.findTypes(given.details(), found, progress))
            : Optional.empty();
    Map<List<String>, List<DetailResult>> groups = new LinkedHashMap<>();
    given.details().stream()
        .filter(result -> !found.containsKey(result.id()))
        .forEach(
            result ->
                groups
                    .computeIfAbsent(sizer.groupOf(result.detail()), unused -> new ArrayList<>())
                    .add(result));
    Workers.inOrder(
        List.copyOf(groups.values()),
        Workers.cores(),
        sizer::sizeGroup,
        done -> {
          done.forEach(sizing -> found.put(sizing.detail().id(), sizing));
          progress.accept(done.size());
        });
    List<Sizing> details =
        given.details().stream().map(result -> requireNonNull(found.get(result.id()))).toList();
    List<Text> notices = new ArrayList<>(given.notices());
    if (goal.section()) {
      given.details().forEach(result -> notices.addAll(SectionSearch.cautions(result)));
    }
    List<String> changed =
        details.stream()
            .filter(Sizer::changesMaterial)
            .map(sizing -> sizing.detail().id())
            .toList();
    if (!changed.isEmpty()) {
      notices.add(Text.of("size.material", String.join(", ", changed)));
    }
    return new Sized(
        new RunResult(given.book(), given.header(), given.details(), notices), details, typing);
  }

  private static boolean changesMaterial(Sizing sizing) {
    return isRanged(sizing.detail())
        && sizing
            .chosen()
            .filter(
                result ->
                    !Stock.Offer.of(result.detail())
                        .material()
                        .equals(Stock.Offer.of(sizing.detail()).material()))
            .isPresent();
  }

  /** Whether a detail takes its product from a range. */
  private static boolean isRanged(DetailCase detail) {
    return detail
        .rules()
        .kind()
        .size()
        .filter(spec -> spec.vary().isEmpty() && spec.order().isEmpty())
        .isPresent();
  }

  private Typing findTypes(
      List<DetailResult> given, Map<String, Sizing> found, IntConsumer progress) {
    String kind =
        given.stream()
            .map(DetailResult::detail)
            .filter(Sizer::isRanged)
            .map(detail -> detail.rules().kind().id())
            .findFirst()
            .orElseThrow(() -> new Refusal(Place.of("--types"), "size.noPlates"));
    Map<Boolean, List<DetailResult>> typed =
        given.stream()
            .collect(
                Collectors.partitioningBy(
                    result -> result.detail().rules().kind().id().equals(kind)));
    Standardiser search =
        new Standardiser(
            typed.getOrDefault(true, List.of()).stream().map(this::trialsOf).toList(),
            ranges,
            this::alone,
            progress);
    Typing typing =
        search.asTypes(
            goal.types(),
            typed.getOrDefault(false, List.of()).stream()
                .map(result -> result.detail().marks().type())
                .collect(Collectors.toSet()));
    found.putAll(search.sizings());
    return typing;
  }

  /** What the details that are sized together have in common. */
  private List<String> groupOf(DetailCase detail) {
    String type = detail.marks().type();
    List<String> keys = type.isEmpty() ? List.of() : sharedKeys(detail);
    return keys.isEmpty()
        ? List.of(detail.id())
        : List.of(type, detail.rules().kind().id(), keys.toString());
  }

  // The members of a detail, such as a beam's holes, are its own.
  private List<String> sharedKeys(DetailCase detail) {
    SizeSpec spec = detail.rules().kind().size().orElse(null);
    if (spec != null && goal.section() && spec.sections().isPresent()) {
      return Stream.of(
              SectionSearch.stock(detail.rules(), spec.sections().get()).get(0).keySet(),
              spec.sections().get().under().keySet())
          .flatMap(Set::stream)
          .toList();
    }
    if (spec == null || detail.rules().kind().placing().isPresent()) {
      return List.of();
    }
    return isRanged(detail)
        ? List.of(detail.rules().kind().chosenBy())
        : Stream.of(
                Unknowns.varied(spec, detail.node()).stream().map(SizeSpec.Vary::key),
                spec.order().keySet().stream(),
                spec.drop().stream())
            .flatMap(keys -> keys)
            .toList();
  }

  private Trials trialsOf(DetailResult given) {
    return new Trials(checker, reader, given, goal);
  }

  private Collection<Sizing> sizeGroup(List<DetailResult> group) {
    List<Trials> details = group.stream().map(this::trialsOf).toList();
    DetailCase first = group.get(0).detail();
    if (group.size() == 1) {
      return List.of(alone(details.get(0)));
    }
    if (!isRanged(first)) {
      return new Together(details, sharedKeys(first)).size(this::searches);
    }
    Standardiser search = new Standardiser(details, ranges, this::alone, done -> {});
    search.asOneType();
    return search.sizings().values();
  }

  private Sizing alone(Trials trials) {
    DetailResult given = trials.given();
    DetailCase detail = given.detail();
    List<Sizing.Search> searches = searches(trials);
    if (searches.isEmpty()) {
      return new Sizing(
          detail, List.of(), Attempt.of(Text.of("size.asGiven"), given, goal), goal.isMetBy(given));
    }
    // A search drops what it cannot vary, such as a special head, and may so miss what was given.
    if (searches.stream().allMatch(search -> search.best().isEmpty())
        && goal.isMetBy(given)
        && !isOfSection(detail)
        && (goal.stock().equals(Stock.ANY) || !isRanged(detail))
        && !detail.rules().kind().size().orElseThrow().isUnfit(trials.runner().values(detail))) {
      Attempt asGiven = Attempt.of(Text.of("size.given"), given, goal);
      return new Sizing(
          detail,
          List.of(new Sizing.Search(searches.get(0).key(), List.of(asGiven), null)),
          null,
          true);
    }
    return new Sizing(detail, searches, null, goal.isMetBy(given) && !isOfSection(detail));
  }

  private boolean isOfSection(DetailCase detail) {
    return goal.section() && detail.rules().kind().size().flatMap(SizeSpec::sections).isPresent();
  }

  /** A search for each thing that is varied; none where there is nothing to size. */
  private List<Sizing.Search> searches(Trials trials) {
    DetailCase detail = trials.base();
    SizeSpec spec = detail.rules().kind().size().orElse(null);
    if (spec == null) {
      return List.of();
    }
    if (isOfSection(detail)) {
      return SectionSearch.run(trials, spec.sections().orElseThrow());
    }
    if (spec.vary().isEmpty()) {
      return List.of(
          isRanged(detail) ? ProductSearch.run(trials, ranges) : OrderSearch.run(trials, spec));
    }
    List<SizeSpec.Vary> varied = Unknowns.varied(spec, detail.node());
    return detail.rules().kind().placing().isEmpty() || varied.isEmpty()
        ? varied.stream().map(vary -> DimensionSearch.run(trials, vary)).toList()
        : MemberSearch.run(trials, varied);
  }
}
