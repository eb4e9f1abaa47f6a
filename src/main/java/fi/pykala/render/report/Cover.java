package fi.pykala.render.report;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Text;
import fi.pykala.design.Schedule;
import fi.pykala.render.Footnotes;
import fi.pykala.result.CheckRow;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Governing;
import fi.pykala.result.Remarks;
import fi.pykala.result.Supply;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a report says once for all its details.
 *
 * @param entries a row of the summary for each detail that has pages, in input order
 * @param warnings the details' warnings, each sort after its letter
 * @param clashes where the details of one type are not built alike
 */
public record Cover(
    List<Entry> entries, SharedNotes notes, List<String> warnings, List<Problem> clashes) {
  /**
   * A detail in a table.
   *
   * @param figures its governing action against its resistance, as markup
   * @param bars its sets of bars
   * @param letters those of its warnings
   * @param notes the numbers of its shared notes
   */
  public record Line(
      DetailResult result,
      String figures,
      List<Text> bars,
      SortedSet<String> letters,
      String notes) {}

  /**
   * A detail that is given in full.
   *
   * @param type the type that it governs, if it stands for one
   * @param others the rest of that type
   */
  public record Entry(int index, Line line, Optional<Schedule.Type> type, List<Line> others) {
    /** The letters of all their warnings. */
    public String letters() {
      return Stream.concat(Stream.of(line), others.stream())
          .flatMap(each -> each.letters().stream())
          .distinct()
          .sorted()
          .collect(Collectors.joining(", "));
    }

    /** The type's mark, or else the detail's id. */
    public String name() {
      return type.map(Schedule.Type::mark).orElse(line.result().id());
    }

    /** All the details that it stands for. */
    public List<DetailResult> details() {
      return type.map(Schedule.Type::details).orElse(List.of(line.result()));
    }
  }

  private record Survey(
      DetailResult result,
      String figures,
      List<Text> bars,
      List<Text> warnings,
      List<SharedNotes.Said> notes) {}

  /** Goes through a run's details. The listener hears of each, on any thread. */
  static Cover of(Report report, IntConsumer progress) {
    Map<SharedNotes.Said, SharedNotes.Said> distinct = new ConcurrentHashMap<>();
    List<Survey> surveys =
        report.run().details().parallelStream()
            .map(
                result -> {
                  Survey survey =
                      survey(report, result, said -> distinct.computeIfAbsent(said, same -> same));
                  progress.accept(1);
                  return survey;
                })
            .toList();
    List<Schedule.Type> types =
        Schedule.typesOf(
            report.run().details().stream()
                .filter(result -> !result.detail().marks().type().isEmpty())
                .toList());
    List<Schedule.Type> gathered =
        report.view().isByType()
            ? types.stream().filter(type -> type.details().size() > 1).toList()
            : List.of();
    Set<DetailResult> unpaged =
        gathered.stream()
            .flatMap(type -> type.details().stream())
            .collect(Collectors.toCollection(HashSet::new));
    gathered.forEach(type -> unpaged.remove(type.governing()));
    SharedNotes notes =
        new SharedNotes(
            surveys.stream()
                .filter(each -> !unpaged.contains(each.result()))
                .map(Survey::notes)
                .toList(),
            surveys.stream()
                .filter(each -> unpaged.contains(each.result()))
                .map(Survey::notes)
                .toList());
    Footnotes warnings = new Footnotes(report.lang());
    Map<DetailResult, Line> lines = new LinkedHashMap<>();
    surveys.forEach(
        each ->
            lines.put(
                each.result(),
                new Line(
                    each.result(),
                    each.figures(),
                    each.bars(),
                    warnings.add(each.result().id(), each.warnings()),
                    unpaged.contains(each.result()) ? notes.numbersOf(each.notes()) : "")));
    List<Entry> entries = new ArrayList<>();
    for (Schedule.Type type : report.view().isByType() ? types : List.<Schedule.Type>of()) {
      Line governing = requireNonNull(lines.remove(type.governing()));
      entries.add(
          new Entry(
              entries.size(),
              governing,
              Optional.of(type),
              type.details().stream().map(lines::remove).filter(Objects::nonNull).toList()));
    }
    lines
        .values()
        .forEach(line -> entries.add(new Entry(entries.size(), line, Optional.empty(), List.of())));
    return new Cover(entries, notes, warnings.lines(), Schedule.clashes(types));
  }

  private static Survey survey(
      Report report, DetailResult result, UnaryOperator<SharedNotes.Said> interned) {
    Governing governing = Governing.of(result);
    Remarks remarks = Remarks.of(result, governing.detail(), report.view().selection());
    return new Survey(
        result,
        figures(report, governing),
        Supply.of(
                result.detail().rules(),
                List.of(governing.detail().scope().view()),
                item -> List.of())
            .stream()
            .filter(Supply::isCounted)
            .map(Supply::brief)
            .toList(),
        // Only the words are kept, and not the calculation that they come from.
        remarks.on(Remarks.Topic.WARNINGS).stream()
            .map(warning -> Footnotes.settled(warning, report.lang()))
            .toList(),
        report.view().summary()
            ? List.of()
            : SharedNotes.Said.of(remarks, report).stream().map(interned).toList());
  }

  // A limit may govern, and then the most utilised check is of interest too.
  private static String figures(Report report, Governing governing) {
    double utilisation = governing.result().utilisation();
    Optional<CheckRow> first = governing.row();
    Optional<CheckRow> most =
        first.filter(row -> row.step().value() >= utilisation).isPresent()
            ? Optional.empty()
            : governing.rows().stream()
                .filter(row -> row.step().value() >= utilisation)
                .findFirst();
    return Stream.concat(first.stream(), most.stream())
        .filter(row -> !row.isBareRatio())
        .map(
            row ->
                Stream.of(row.action(), row.resistance())
                    .map(report::typeset)
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(" / ")))
        .filter(text -> !text.isEmpty() && !text.matches("[\\d.,]+ / 1"))
        .collect(Collectors.joining("; "));
  }
}
