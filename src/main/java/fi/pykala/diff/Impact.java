package fi.pykala.diff;

import fi.pykala.checker.Checker;
import fi.pykala.facts.Status;
import fi.pykala.result.DetailResult;
import fi.pykala.ruletests.RuleTest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  public record Result(String verdict, String figure, double value) {
    static final Result ERROR = new Result("error", "", Double.NaN);

    boolean accepts() {
      return verdict.equals(Status.PASS.code()) || verdict.equals(Status.SIZED.code());
    }
  }

  /**
   * Runs details under both sets of rules, and returns what moves, with the changes toward less
   * safety first.
   */
  public static List<Impact> of(Checker before, Checker after, List<RuleTest> details) {
    List<Impact> impacts = new ArrayList<>();
    for (RuleTest test : details) {
      Map<String, Result> old = resultsOf(test.run(before).result());
      Map<String, Result> now = resultsOf(test.run(after).result());
      Stream.concat(old.keySet().stream(), now.keySet().stream())
          .distinct()
          .map(
              load ->
                  new Impact(
                      test.name(),
                      load,
                      old.getOrDefault(load, Result.ERROR),
                      now.getOrDefault(load, Result.ERROR)))
          .filter(Impact::moves)
          .forEach(impacts::add);
    }
    impacts.sort(
        Comparator.comparing((Impact impact) -> !impact.isLessSafe())
            .thenComparing(impact -> !impact.flips())
            .thenComparingDouble(impact -> -Math.abs(impact.shift())));
    return impacts;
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
