package fi.pykala.design.sizing;

import fi.pykala.base.files.Source;
import fi.pykala.base.numbers.Decimals;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.threads.Workers;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Checker;
import fi.pykala.engine.Status;
import fi.pykala.input.CaseReader;
import fi.pykala.input.CaseWriter;
import fi.pykala.input.DetailCase;
import fi.pykala.input.DetailReader;
import fi.pykala.input.ProductName;
import fi.pykala.result.DetailResult;
import fi.pykala.result.RunResult;
import fi.pykala.rulebook.RuleSet;
import fi.pykala.rulebook.Rulebook;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.SizeSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Finds what works, by running the rules on variants of each detail. Each kind's file says what to
 * vary.
 */
public final class Sizer {
  private Sizer() {}

  /** What was found for a whole run. */
  public record Sized(RunResult given, List<Sizing> details) {
    /** The worst verdict. */
    public Status status() {
      return details.stream().map(Sizing::status).reduce(Status::worse).orElseThrow();
    }

    /**
     * The result as a case file. A detail for which nothing was found stays as it was given, and so
     * does one with members that passes: its members' largest sizes do not hold together.
     */
    public Node caseFile() {
      return CaseWriter.file(
          given.header(),
          details.stream()
              .map(
                  sizing ->
                      CaseWriter.whole(
                          sizing
                              .chosen()
                              .filter(
                                  result -> result.members().isEmpty() || !sizing.servesAsGiven())
                              .map(DetailResult::detail)
                              .orElse(sizing.detail())))
              .toList());
    }
  }

  /** Sizes every detail. The listener hears of each one that is done. */
  public static Sized size(
      Checker checker,
      List<Node> trees,
      List<Source> loadTables,
      Goal goal,
      Problems problems,
      IntConsumer progress) {
    DetailReader reader = new DetailReader(checker.book());
    Checker.Reading reading =
        checker.readTrees(
            trees.stream()
                .map(
                    tree ->
                        CaseReader.mapDetails(
                            tree, detail -> seeded(checker, reader, detail, goal)))
                .toList(),
            loadTables,
            problems);
    RunResult given = checker.check(reading, Workers.cores(), done -> {});
    Map<List<Object>, Range> ranges = new ConcurrentHashMap<>();
    List<Sizing> details = new ArrayList<>();
    Workers.inOrder(
        given.details(),
        Workers.cores(),
        result -> size(checker, reader, result, goal, ranges),
        sizing -> {
          details.add(sizing);
          progress.accept(1);
        });
    List<Text> notices = new ArrayList<>(given.notices());
    if (goal.section()) {
      given.details().forEach(result -> notices.addAll(SectionSearch.cautions(result)));
    }
    return new Sized(
        new RunResult(given.book(), given.header(), given.details(), notices), details);
  }

  private static Sizing size(
      Checker checker,
      DetailReader reader,
      DetailResult given,
      Goal goal,
      Map<List<Object>, Range> ranges) {
    DetailCase detail = given.detail();
    SizeSpec spec = detail.rules().kind().size().orElse(null);
    if (goal.section() && spec != null && spec.sections().isPresent()) {
      return new Sizing(
          detail,
          SectionSearch.run(new Trials(checker, reader, given, goal), spec.sections().get()),
          null,
          false);
    }
    List<SizeSpec.Vary> varied = spec == null ? List.of() : varied(spec, detail.node());
    if (spec == null || (varied.isEmpty() && !spec.vary().isEmpty())) {
      return new Sizing(
          detail, List.of(), Attempt.of(Text.of("size.asGiven"), given, goal), goal.isMetBy(given));
    }
    Trials trials = new Trials(checker, reader, given, goal);
    List<Sizing.Search> searches = new ArrayList<>();
    if (varied.isEmpty()) {
      searches.add(
          spec.order().isEmpty()
              ? ProductSearch.run(trials, spec, ranges)
              : OrderSearch.run(trials, spec));
    } else if (detail.rules().kind().placing().isEmpty()) {
      varied.forEach(vary -> searches.add(DimensionSearch.run(trials, vary)));
    } else {
      searches.addAll(MemberSearch.run(trials, varied));
    }
    // A search drops what it cannot vary, such as a special head, and may so miss what was given.
    if (searches.stream().allMatch(search -> search.best().isEmpty())
        && goal.isMetBy(given)
        && !spec.isUnfit(trials.runner().values(detail))) {
      Attempt asGiven = Attempt.of(Text.of("size.given"), given, goal);
      return new Sizing(
          detail,
          List.of(new Sizing.Search(searches.get(0).key(), List.of(asGiven), null)),
          null,
          true);
    }
    return new Sizing(detail, searches, null, goal.isMetBy(given));
  }

  // A * in a key stands for each item of that list.
  private static List<SizeSpec.Vary> varied(SizeSpec spec, Node detail) {
    Map<String, List<SizeSpec.Vary>> byList = new LinkedHashMap<>();
    for (SizeSpec.Vary vary : spec.vary()) {
      String list = vary.key().substring(0, Math.max(0, vary.key().indexOf(".*")));
      byList.computeIfAbsent(list, unused -> new ArrayList<>()).add(vary);
    }
    List<SizeSpec.Vary> spelt = new ArrayList<>(byList.getOrDefault("", List.of()));
    byList.remove("");
    byList.forEach(
        (list, entries) ->
            IntStream.range(0, detail.at(list).items().size())
                .forEach(item -> entries.forEach(vary -> spelt.add(vary.at(list, item)))));
    return spelt.stream().filter(vary -> applies(vary, detail)).toList();
  }

  private static boolean applies(SizeSpec.Vary vary, Node detail) {
    return vary.conditions().entrySet().stream()
        .allMatch(
            test ->
                detail.at(test.getKey()) instanceof Node.Scalar value
                    && value.text().strip().equalsIgnoreCase(test.getValue()));
  }

  // What is to be found need not be given. It starts from its safest value, so that the rest can be
  // validated.
  private static Node seeded(Checker checker, DetailReader reader, Node detail, Goal goal) {
    try {
      Kind kind = reader.kindOf(detail);
      SizeSpec spec = kind.size().orElse(null);
      if (spec == null) {
        return detail;
      }
      if (goal.section() && spec.sections().isPresent()) {
        RuleSet rules = checker.book().set(checker.book().guidesOf(kind.id()).get(0), kind.id());
        List<Map<String, String>> stock = SectionSearch.stock(rules, spec.sections().get());
        Map<String, String> heaviest = stock.get(stock.size() - 1);
        return heaviest.keySet().stream().anyMatch(path -> detail.at(path).isEmpty())
            ? SectionSearch.with(detail, heaviest)
            : detail;
      }
      Map<String, String> starts = new LinkedHashMap<>();
      varied(spec, detail).forEach(vary -> starts.put(vary.key(), Integer.toString(vary.to())));
      spec.order().forEach((key, values) -> starts.put(key, values.get(0)));
      Node seeded = detail;
      for (Map.Entry<String, String> start : starts.entrySet()) {
        if (detail.at(start.getKey()).isEmpty()) {
          seeded = seeded.withText(start.getKey(), start.getValue());
        }
      }
      return goal.keepProduct() ? seeded : withSomeSize(checker.book(), kind, seeded);
    } catch (Refusal reportedWhenRead) {
      return detail;
    }
  }

  // A family's name is enough, unless some distance is measured from a particular size's anchors.
  private static Node withSomeSize(Rulebook book, Kind kind, Node detail) {
    Set<String> follow = kind.size().orElseThrow().follow().keySet();
    if (follow.isEmpty() || follow.stream().anyMatch(path -> !detail.at(path).isEmpty())) {
      return detail;
    }
    String family = detail.need(kind.chosenBy()).text().strip();
    return book.guidesOf(kind.id()).stream()
        .map(guide -> book.set(guide, kind.id()))
        .filter(rules -> new ProductName(family, "").familyIn(rules.binding()).isPresent())
        .flatMap(rules -> rules.sizes().stream())
        .max(
            Comparator.comparingDouble(
                size -> Arrays.stream(size.split("x", -1)).mapToDouble(Decimals::withPoint).sum()))
        .map(size -> detail.withText(kind.chosenBy(), family + " " + size))
        .orElse(detail);
  }
}
