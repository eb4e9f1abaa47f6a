package fi.pykala.result;

import fi.pykala.base.text.Text;
import fi.pykala.input.CaseWriter;
import fi.pykala.input.DetailCase;
import fi.pykala.rulebook.model.Kind;
import fi.pykala.rulebook.model.ScheduleSpec;
import fi.pykala.rulebook.model.SizeSpec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a detail is made of, which is what the details of one type have in common.
 *
 * @param product its product, or else the words of its kind's schedule
 * @param mass its own mass in kilograms, or NaN
 * @param supplies what is built with it
 */
public record Makeup(Text product, double mass, List<Supply> supplies) {
  public static Makeup of(DetailResult result) {
    DetailCase detail = result.detail();
    Kind kind = detail.rules().kind();
    Text named =
        detail.rules().sizes().isEmpty()
            ? Text.join(", ", List.of(kind.title(), Text.plain(detail.subject())))
            : Text.plain(detail.subject());
    return new Makeup(
        kind.schedule()
            .flatMap(ScheduleSpec::label)
            .map(label -> CaseWriter.filledIn(label, CaseWriter.exact(detail)))
            .orElse(named),
        kind.schedule()
            .flatMap(ScheduleSpec::mass)
            .or(() -> kind.size().flatMap(SizeSpec::weight))
            .map(mass -> mass.value(result.scope().view()))
            .orElse(Double.NaN),
        Supply.of(result));
  }

  /** Its sets of bars, with their numbers and diameters. */
  public List<Text> bars() {
    return supplies.stream().filter(Supply::isCounted).map(Supply::brief).toList();
  }

  /** The product and its bars. Details whose words are the same can be of one type. */
  public Text words() {
    return Text.join(", ", Stream.concat(Stream.of(product), bars().stream()).toList());
  }

  /** What serves both this detail and another of its type. */
  public Makeup and(Makeup other) {
    Map<String, Supply> both = new LinkedHashMap<>();
    Stream.of(supplies, other.supplies)
        .flatMap(List::stream)
        .forEach(supply -> both.merge(supply.key(), supply, Supply::and));
    return new Makeup(product, mass, List.copyOf(both.values()));
  }

  /** Its mass with its bars, or NaN if the rules give none for some part. */
  public double wholeMass() {
    return mass + supplies.stream().filter(Supply::isCounted).mapToDouble(Supply::mass).sum();
  }
}
