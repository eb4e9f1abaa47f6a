package fi.pykala.design.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import fi.pykala.base.files.Limit;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Nearest;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.threads.Workers;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Checker;
import fi.pykala.design.sizing.Attempt;
import fi.pykala.design.sizing.Goal;
import fi.pykala.design.sizing.Sizer;
import fi.pykala.design.sizing.Sizing;
import fi.pykala.design.sizing.Unknowns;
import fi.pykala.engine.Status;
import fi.pykala.input.CaseFiles;
import fi.pykala.input.CaseReader;
import fi.pykala.input.Characteristic;
import fi.pykala.input.DetailCase;
import fi.pykala.input.DetailReader;
import fi.pykala.input.Inputs;
import fi.pykala.input.Project;
import fi.pykala.result.DetailResult;
import fi.pykala.result.RunResult;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Wording;
import fi.pykala.rulebook.model.Field;
import fi.pykala.rulebook.model.SizeSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes design tables: checks each mix that can be checked as it stands, and sizes the others. */
public final class Tabulator {
  private static final int BATCH = 32;

  private final Checker checker;
  private final DetailReader reader;
  private final Wish wish;

  /**
   * What is asked of the tables.
   *
   * @param step the multiple that sizes are rounded to, or 0 to leave them
   * @param isSized whether a mix is sized even if it could be checked
   */
  public record Wish(double step, boolean isSized) {
    /** A wish whose step was typed, or not given. */
    public static Wish of(String step, boolean isSized, Place place) {
      double read = step.isBlank() ? 0 : Decimals.withPoint(step.strip().replace(',', '.'));
      if (!step.isBlank() && !(read > 0)) {
        throw new Refusal(place, "table.badRound", Nearest.clip(step));
      }
      return new Wish(read, isSized);
    }

    private double rounded(double size, boolean isLargest) {
      double steps = Numbers.level(size / step);
      return step == 0
          ? size
          : Numbers.level((isLargest ? Math.floor(steps) : Math.ceil(steps)) * step);
    }
  }

  /** The tables of a run. Its details are a sample of each table, for each guide that it uses. */
  public record Tables(RunResult run, List<DesignTable> tables, Wish wish) {
    /** The worst verdict of any mix. */
    public Status status() {
      return tables.stream()
          .flatMap(table -> table.mixes().stream())
          .map(DesignTable.Mix::status)
          .reduce(Status::worse)
          .orElseThrow();
    }
  }

  /** A mix that has been read, with what it was before anything was put in for sizing. */
  private record Read(List<Integer> values, Node written, DetailCase detail, boolean isSized) {}

  private Tabulator(Checker checker, Wish wish) {
    this.checker = checker;
    this.wish = wish;
    reader = new DetailReader(checker.book());
  }

  /** Counts the mixes of some files, or refuses them. */
  public static long count(CaseFiles files) {
    double count = 0;
    for (Node tree : files.trees()) {
      for (Node detail : tree.get("details").items()) {
        count += detail.get(DetailReader.VARY).isEmpty() ? 0 : Mixes.of(detail).count();
        Limit.MIXES.check((long) count, detail.get(DetailReader.VARY).place());
      }
    }
    return (long) count;
  }

  /** Makes a table of each detail that has "vary". The listener hears of each mix that is done. */
  public static Tables of(
      Checker checker, CaseFiles given, Wish wish, Problems problems, IntConsumer progress) {
    problems.refuseIfAny();
    CaseFiles files = given.withTrees(CaseReader::withPoints);
    if (count(files) == 0) {
      throw new Refusal(files.trees().get(0).place(), "table.noVary");
    }
    Tabulator maker = new Tabulator(checker, wish);
    Checker.Reading reading =
        checker.read(files.withTrees(tree -> CaseReader.mapDetails(tree, maker::sample)), problems);
    problems.refuseIfAny();
    Map<String, DetailCase> samples =
        reading.project().details().stream()
            .collect(Collectors.toMap(DetailCase::id, detail -> detail));
    List<DesignTable> tables = new ArrayList<>();
    List<String> plain = new ArrayList<>();
    for (Node detail :
        files.trees().stream().flatMap(tree -> CaseReader.detailsOf(tree).stream()).toList()) {
      Mixes mixes = Mixes.of(detail);
      DetailCase sample = requireNonNull(samples.get(mixes.id()));
      Limit.ROWS.check((long) (mixes.count() * sample.loads().size()), detail.place());
      if (mixes.axes().isEmpty()) {
        plain.add(mixes.id());
      } else {
        tables.add(
            maker.table(sample.loads().isTabled() ? mixes.loadedAs(sample) : mixes, progress));
      }
    }
    List<Text> notices = new ArrayList<>(reading.notices());
    if (!plain.isEmpty()) {
      notices.add(Text.of("table.notVaried", String.join(", ", plain)));
    }
    Map<RuleSet, DetailResult> used = new LinkedHashMap<>();
    tables.stream()
        .flatMap(table -> table.mixes().stream())
        .map(DesignTable.Mix::result)
        .filter(Objects::nonNull)
        .forEach(result -> used.putIfAbsent(result.detail().rules(), result));
    return new Tables(
        new RunResult(
            checker.book(), reading.project().header(), List.copyOf(used.values()), notices),
        tables,
        wish);
  }

  // The first mix stands for the detail while its load tables are read.
  private Node sample(Node detail) {
    Node first = Mixes.of(detail).first(checker);
    return isWhole(first) ? first : Unknowns.seeded(checker, reader, first, Goal.ANY);
  }

  // Some keys are owed by the kind's description, and others by a rule.
  private boolean isWhole(Node detail) {
    return reader
        .read(
            detail.with("loads", null).with(Characteristic.KEY, null),
            new Decimals(true),
            new Problems())
        .filter(read -> !checker.runner().scopes(read).get(0).own().tally().isRejected())
        .isPresent();
  }

  private DesignTable table(Mixes mixes, IntConsumer progress) {
    Problems problems = new Problems();
    List<Read> all = new ArrayList<>();
    for (List<Integer> values : mixes.every()) {
      Node mixed = mixes.mixed(checker, values);
      boolean isSized = wish.isSized() || !isWhole(mixed);
      reader
          .read(
              isSized ? Unknowns.seeded(checker, reader, mixed, Goal.ANY) : mixed,
              new Decimals(true),
              problems)
          .ifPresent(detail -> all.add(new Read(values, mixed, detail, isSized)));
    }
    checker.settle(Project.of(all.stream().map(Read::detail).toList()), problems);
    problems.refuseIfAny();
    List<DesignTable.Mix> done = new ArrayList<>();
    Workers.inOrder(
        IntStream.iterate(0, from -> from < all.size(), from -> from + BATCH)
            .mapToObj(from -> all.subList(from, Math.min(all.size(), from + BATCH)))
            .toList(),
        Workers.cores(),
        batch -> batch.stream().map(this::outcome).toList(),
        batch -> {
          done.addAll(batch);
          progress.accept(batch.size());
        });
    if (done.stream().allMatch(mix -> mix.result() == null)) {
      throw new Refusal(List.of(new Problem(mixes.detail().place(), done.get(0).reason())));
    }
    return new DesignTable(mixes.id(), mixes.detail().get("note").text(), mixes.axes(), done);
  }

  // A mix that cannot exist, such as a hole deeper than its beam, is only a cell with no answer.
  private DesignTable.Mix outcome(Read mix) {
    Problems problems = new Problems();
    List<DetailResult> results = checker.run(List.of(mix.detail()), problems);
    if (results.isEmpty()) {
      return new DesignTable.Mix(
          mix.values(), Status.OUT_OF_SCOPE, null, null, problems.list().get(0).cause());
    }
    DetailResult result = results.get(0);
    if (mix.isSized()) {
      return sized(mix, result);
    }
    DesignTable.Answer answer = null;
    if (!Double.isNaN(result.required())) {
      Wording words = result.detail().rules().wording();
      String symbol = result.peaks().get(0).symbol().name();
      answer =
          new DesignTable.Answer(
              words.symbol(symbol),
              wish.rounded(result.required(), false),
              words.unit(symbol),
              false);
    }
    return new DesignTable.Mix(
        mix.values(),
        result.status(),
        result,
        answer,
        new Attempt(Text.plain(""), result, null).reason());
  }

  private DesignTable.Mix sized(Read mix, DetailResult given) {
    Sizing sizing =
        Sizer.size(
                checker,
                new RunResult(checker.book(), Map.of(), List.of(given), List.of()),
                Goal.ANY,
                done -> {})
            .details()
            .get(0);
    Sizing.Search search =
        sizing.searches().stream()
            .min(Comparator.comparing(each -> !mix.written().at(each.key()).isEmpty()))
            .orElse(null);
    if (search == null || search.best().isEmpty()) {
      Attempt nearest = requireNonNull(search == null ? sizing.asGiven() : search.next());
      return new DesignTable.Mix(
          mix.values(),
          nearest.status(),
          requireNonNullElse(nearest.result(), given),
          null,
          nearest.reason());
    }
    Attempt best = search.best().get(0);
    DetailResult result = requireNonNull(best.result());
    SizeSpec.Vary vary =
        Unknowns.varied(given.detail().rules().kind().size().orElseThrow(), given.detail().node())
            .stream()
            .filter(each -> each.key().equals(search.key()))
            .findFirst()
            .orElse(null);
    if (vary == null) {
      return new DesignTable.Mix(
          mix.values(),
          Status.SIZED,
          result,
          new DesignTable.Answer(best.label(), Double.NaN, "", false),
          best.reason());
    }
    // The safe side of an answer may fail for another reason, so the rounded size is checked too.
    boolean isLargest = vary.to() < vary.from();
    double size = wish.rounded(result.detail().given(vary.key()), isLargest);
    DetailResult rounded =
        checker
            .runner()
            .checkPossible(List.of(result.detail().with(Map.of(vary.key(), size))))
            .stream()
            .filter(each -> size > 0 && each.status() == Status.PASS)
            .findFirst()
            .orElse(result);
    Field field = Inputs.fieldAt(given.detail().rules(), vary.key()).orElseThrow();
    return new DesignTable.Mix(
        mix.values(),
        Status.SIZED,
        rounded,
        new DesignTable.Answer(
            field.label(), rounded.detail().given(vary.key()), field.unit(), isLargest),
        rounded.describe(rounded.worst()));
  }
}
