package fi.pykala.authoring.diff;

import fi.pykala.authoring.ruletests.RuleTest;
import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Numbers;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Text;
import fi.pykala.design.Checker;
import fi.pykala.engine.Status;
import fi.pykala.input.CaseFiles;
import fi.pykala.input.DetailCase;
import fi.pykala.result.DetailResult;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a change of rules does to one load case.
 *
 * @param subject the file and detail
 * @param load the load case
 * @param before how it came out
 * @param after how it comes out now
 */
public record Impact(String subject, String load, Result before, Result after) {
  private static final double NOISE = 1e-9;

  /**
   * A verdict, or "error", with the figure that it rests on: the utilisation, or else a required
   * size.
   */
  public record Result(String verdict, String figure, double value) implements Text {
    static final Result ERROR = new Result("error", "", Double.NaN);

    @Override
    public String in(Lang lang) {
      String said = Text.of("verdict." + verdict).in(lang);
      if (Double.isNaN(value)) {
        return said;
      }
      return said
          + " "
          + (figure.equals("utilisation")
              ? Numbers.utilisation(value, lang)
              : figure + " = " + Numbers.show(value, lang));
    }

    boolean accepts() {
      return verdict.equals(Status.PASS.code()) || verdict.equals(Status.SIZED.code());
    }
  }

  /**
   * Runs details under both sets of rules, and returns what moves, with the changes toward less
   * safety first.
   */
  public static List<Impact> of(Checker before, Checker after, List<RuleTest> details) {
    return sorted(
        details.stream()
            .flatMap(
                test -> between(test.name(), test.run(before).result(), test.run(after).result())));
  }

  /**
   * The same for case files and their load tables. A case that the new rules cannot read is
   * refused, for it would seem unaffected.
   */
  public static Project of(Checker before, Checker after, CaseFiles files) {
    Checker.Reading reading = after.read(files, new Problems());
    reading.problems().refuseIfAny();
    Map<String, DetailResult> now = byId(after, reading);
    Map<String, DetailResult> old = byId(before, before.read(files, new Problems()));
    List<DetailCase> details = reading.project().details();
    return new Project(
        details,
        sorted(
            details.stream()
                .flatMap(
                    detail ->
                        between(
                            detail.node().place().file() + " " + detail.id(),
                            old.get(detail.id()),
                            now.get(detail.id())))),
        reading.notices());
  }

  /** What moves in the user's own details, and what their load tables had to say. */
  public record Project(List<DetailCase> details, List<Impact> impacts, List<Text> notices) {}

  /** The changes toward less safety first, then the flips, then the largest. */
  public static List<Impact> sorted(Stream<Impact> impacts) {
    return impacts
        .sorted(
            Comparator.comparing((Impact impact) -> !impact.isLessSafe())
                .thenComparing(impact -> !impact.flips())
                .thenComparingDouble(impact -> -Math.abs(impact.shift())))
        .toList();
  }

  private static Map<String, DetailResult> byId(Checker checker, Checker.Reading reading) {
    return checker
        .run(
            reading.project().details().stream()
                .filter(
                    detail -> detail.loads().size() > 0 || detail.rules().fields(true).isEmpty())
                .toList(),
            new Problems())
        .stream()
        .collect(Collectors.toMap(DetailResult::id, result -> result, (one, other) -> one));
  }

  private static Stream<Impact> between(
      String subject, @Nullable DetailResult before, @Nullable DetailResult after) {
    Map<String, Result> old = resultsOf(before);
    Map<String, Result> now = resultsOf(after);
    return Stream.concat(old.keySet().stream(), now.keySet().stream())
        .distinct()
        .map(
            load ->
                new Impact(
                    subject,
                    load,
                    old.getOrDefault(load, Result.ERROR),
                    now.getOrDefault(load, Result.ERROR)))
        .filter(Impact::moves);
  }

  /** Whether the move shows in the figures as they are printed. */
  public boolean isVisible() {
    return !before.in(Lang.EN).equals(after.in(Lang.EN));
  }

  private static Map<String, Result> resultsOf(@Nullable DetailResult result) {
    Map<String, Result> results = new LinkedHashMap<>();
    if (result == null) {
      return results;
    }
    if (result.loads().isEmpty()) {
      results.put("", new Result(result.status().code(), "utilisation", result.utilisation()));
    }
    for (int i = 0; i < result.loads().size(); i++) {
      results.put(
          result.detail().loads().id(i),
          new Result(
              result.loads().get(i).status().code(),
              "utilisation",
              result.loads().get(i).utilisation()));
    }
    result.peaks().stream()
        .filter(peak -> result.status() == Status.SIZED)
        .limit(1)
        .forEach(
            peak ->
                results.put(
                    result.detail().loads().id(peak.load()),
                    new Result(Status.SIZED.code(), peak.symbol().name(), peak.value())));
    return results;
  }

  public boolean flips() {
    return !before.verdict().equals(after.verdict());
  }

  /**
   * Whether the new rules accept more: a verdict gets better, or a utilisation or a required size
   * falls.
   */
  public boolean isLessSafe() {
    if (before.accepts() != after.accepts()) {
      return after.accepts();
    }
    return flips()
        ? before.verdict().equals(Status.FAIL.code())
        : after.value() < before.value()
            || (Double.isNaN(before.value()) && !Double.isNaN(after.value()));
  }

  private double shift() {
    double shift = (after.value() - before.value()) / Math.max(NOISE, before.value());
    return Double.isNaN(shift) ? 0 : shift;
  }

  private boolean moves() {
    return flips()
        || Math.abs(shift()) > NOISE
        || Double.isNaN(before.value()) != Double.isNaN(after.value());
  }
}
