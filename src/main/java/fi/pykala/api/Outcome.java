package fi.pykala.api;

import fi.pykala.base.text.Lang;
import fi.pykala.result.Calculation;
import fi.pykala.result.DetailResult;
import fi.pykala.result.LoadResult;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** How one detail, or one of its load cases, came out. */
public final class Outcome {
  private final DetailResult result;
  private final int load;

  Outcome(DetailResult result, int load) {
    this.result = result;
    this.load = load;
  }

  /** The id that the case file gave. */
  public String id() {
    return load < 0 ? result.id() : result.detail().loads().id(load);
  }

  /** The verdict. A load case's is never better than its detail's own checks allow. */
  public Verdict verdict() {
    return Verdict.valueOf(summary().status().name());
  }

  /**
   * The utilisation; there is none where a resistance does not exist or nothing was checked
   * against.
   */
  public OptionalDouble utilisation() {
    double utilisation = load < 0 ? result.utilisation() : summary().utilisation();
    return Double.isNaN(utilisation) ? OptionalDouble.empty() : OptionalDouble.of(utilisation);
  }

  /** The guide and clause that govern, such as "JKL 4.6". */
  public String governingClause() {
    return summary().rule().citation().brief(Lang.EN);
  }

  /** The values that the rules derived, by symbol. One that does not exist is absent. */
  public Map<String, Double> values() {
    return Collections.unmodifiableMap(calculation().values());
  }

  /** The warnings, in English. A detail's do not include its load cases'. */
  public List<String> warnings() {
    return calculation().warnings().stream().map(note -> note.in(Lang.EN)).toList();
  }

  /** A detail's load cases; a load case has none. */
  public List<Outcome> loads() {
    return IntStream.range(0, load < 0 ? result.loads().size() : 0)
        .mapToObj(index -> new Outcome(result, index))
        .toList();
  }

  private LoadResult summary() {
    return load < 0 ? result.worst() : result.loads().get(load);
  }

  private Calculation calculation() {
    return load < 0 ? result.calculation() : result.calculations(result.calculation(), load).get(0);
  }
}
