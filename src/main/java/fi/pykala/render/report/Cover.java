package fi.pykala.render.report;

import fi.pykala.result.CheckRow;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Governing;
import fi.pykala.result.Remarks;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a report says once for all its details.
 *
 * @param lines a line of the summary for each detail
 * @param common the conditions and readings that several details share, with their numbers
 */
public record Cover(List<Line> lines, Map<String, Integer> common) {
  /** The topics whose remarks may be shared. */
  static final List<Remarks.Topic> SHARED =
      List.of(Remarks.Topic.CONDITIONS, Remarks.Topic.READINGS);

  /**
   * A detail in the summary: its governing action against its resistance, as markup, and whether it
   * has warnings.
   */
  public record Line(DetailResult result, String figures, boolean warned) {}

  private record Survey(Line line, List<String> remarks) {}

  /** Goes through a run's details. The listener hears of each, on any thread. */
  static Cover of(Report report, IntConsumer progress) {
    Map<String, String> distinct = new ConcurrentHashMap<>();
    List<Survey> surveys =
        report.run().details().parallelStream()
            .map(
                result -> {
                  Governing governing = Governing.of(result);
                  Remarks remarks =
                      Remarks.of(result, governing.detail(), report.view().selection());
                  // A limit may govern, and then the most utilised check is of interest too.
                  Optional<CheckRow> first = governing.row();
                  Optional<CheckRow> most =
                      first.filter(row -> row.step().value() >= result.utilisation()).isPresent()
                          ? Optional.empty()
                          : governing.rows().stream()
                              .filter(row -> row.step().value() >= result.utilisation())
                              .findFirst();
                  String figures =
                      Stream.concat(first.stream(), most.stream())
                          .map(
                              row ->
                                  Stream.of(row.action(), row.resistance())
                                      .map(report::typeset)
                                      .filter(text -> !text.isEmpty())
                                      .collect(Collectors.joining(" / ")))
                          .filter(text -> !text.isEmpty())
                          .collect(Collectors.joining("; "));
                  progress.accept(1);
                  return new Survey(
                      new Line(result, figures, !remarks.on(Remarks.Topic.WARNINGS).isEmpty()),
                      report.view().summary()
                          ? List.of()
                          : SHARED.stream()
                              .flatMap(topic -> remarks.on(topic).stream())
                              .map(text -> distinct.computeIfAbsent(report.in(text), same -> same))
                              .distinct()
                              .toList());
                })
            .toList();
    Map<String, Integer> counts = new LinkedHashMap<>();
    surveys.forEach(
        survey -> survey.remarks().forEach(remark -> counts.merge(remark, 1, Integer::sum)));
    Map<String, Integer> common = new LinkedHashMap<>();
    counts.forEach(
        (remark, count) -> {
          if (count > 1) {
            common.put(remark, common.size() + 1);
          }
        });
    return new Cover(surveys.stream().map(Survey::line).toList(), common);
  }
}
