package fi.pykala.design;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Problem;
import fi.pykala.base.text.Problems;
import fi.pykala.base.text.Refusal;
import fi.pykala.base.text.Text;
import fi.pykala.base.threads.Workers;
import fi.pykala.engine.Status;
import fi.pykala.input.DetailCase;
import fi.pykala.input.Marks;
import fi.pykala.result.DetailResult;
import fi.pykala.result.Makeup;
import fi.pykala.result.RunResult;
import fi.pykala.rulebook.model.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a job has to build, by type.
 *
 * @param run how its details came out
 * @param types those with a mark in the order of their marks, and then the others
 */
public record Schedule(RunResult run, List<Type> types) {
  /**
   * Details that are built alike.
   *
   * @param mark their type, or empty if they have none
   * @param makeup what serves every one of them
   */
  public record Type(String mark, Makeup makeup, List<DetailResult> details) {
    public long count() {
      return details.stream().mapToLong(result -> result.detail().marks().count()).sum();
    }

    /** The mass of them all, or NaN. */
    public double mass() {
      return count() * makeup.wholeMass();
    }

    /** The detail with the worst verdict, and of those the most utilised. */
    public DetailResult governing() {
      return details.stream()
          .min(
              Comparator.comparing(DetailResult::status)
                  .thenComparingDouble(
                      result -> Double.isNaN(result.utilisation()) ? 0 : -result.utilisation())
                  .thenComparingDouble(
                      result -> result.peaks().isEmpty() ? 0 : -result.peaks().get(0).value()))
          .orElseThrow();
    }

    /** The worst verdict. */
    public Status status() {
      return details.stream().map(DetailResult::status).reduce(Status::worse).orElseThrow();
    }

    /** The details that do not pass. */
    public List<DetailResult> unmet() {
      return details.stream().filter(result -> !result.status().isAcceptable()).toList();
    }

    /** The largest value that any of them needs of each reported symbol, such as a steel area. */
    public Map<String, Double> required() {
      Map<String, Double> largest = new LinkedHashMap<>();
      details.forEach(
          result ->
              result
                  .peaks()
                  .forEach(peak -> largest.merge(peak.symbol().name(), peak.value(), Math::max)));
      return largest;
    }

    /** Those of them that are in each element, by its name. */
    public Map<String, Type> byElement() {
      Map<String, Type> parts = new LinkedHashMap<>();
      details.stream()
          .collect(
              Collectors.groupingBy(
                  result -> result.detail().marks().element(),
                  LinkedHashMap::new,
                  Collectors.toList()))
          .forEach((element, own) -> parts.put(element, new Type(mark, makeup, own)));
      return parts;
    }
  }

  /** A run's schedule. It is refused if the details of one type are not built alike. */
  public static Schedule of(RunResult run) {
    for (DetailResult result : run.details()) {
      Kind kind = result.detail().rules().kind();
      if (kind.schedule().isEmpty() && !kind.build().isEmpty()) {
        throw new Refusal(kind.place(), "schedule.outdated");
      }
    }
    Schedule schedule = new Schedule(run, typesOf(run.details()));
    Problems problems = new Problems();
    clashes(schedule.types).forEach(problems::add);
    problems.refuseIfAny();
    return schedule;
  }

  /** Some details, gathered by their marks and by what they are made of. */
  public static List<Type> typesOf(List<DetailResult> details) {
    Map<List<String>, Makeup> makeups = new LinkedHashMap<>();
    Map<List<String>, List<DetailResult>> members = new HashMap<>();
    Workers.inOrder(
        details,
        Workers.cores(),
        result -> Map.entry(result, Makeup.of(result)),
        made -> {
          DetailCase detail = made.getKey().detail();
          // With no schedule of its own, a kind does not say what its details have in common.
          boolean isAlone = detail.marks().type().isEmpty() && Double.isNaN(made.getValue().mass());
          List<String> key =
              List.of(
                  detail.marks().type(),
                  made.getValue().words().in(Lang.EN),
                  isAlone ? detail.id() : "");
          makeups.merge(key, made.getValue(), Makeup::and);
          members.computeIfAbsent(key, unused -> new ArrayList<>()).add(made.getKey());
        });
    return makeups.entrySet().stream()
        .map(
            made ->
                new Type(
                    made.getKey().get(0),
                    made.getValue(),
                    requireNonNull(members.get(made.getKey()))))
        .sorted(Comparator.comparing(Type::mark, Schedule::inOrder))
        .toList();
  }

  /** Where two of some types bear one mark. */
  public static List<Problem> clashes(List<Type> types) {
    Map<String, Type> first = new HashMap<>();
    List<Problem> clashes = new ArrayList<>();
    for (Type type : types) {
      Type other = type.mark().isEmpty() ? null : first.putIfAbsent(type.mark(), type);
      if (other != null) {
        DetailResult odd = type.details().get(0);
        clashes.add(
            new Problem(
                odd.detail().node().get(Marks.TYPE).place(),
                Text.of(
                    "schedule.clash",
                    type.mark(),
                    odd.id(),
                    type.makeup().words(),
                    other.details().get(0).id(),
                    other.makeup().words())));
      }
    }
    return clashes;
  }

  /** For each element, its part of each type. */
  public Map<String, List<Type>> byElement() {
    Map<String, List<Type>> elements = new TreeMap<>(Schedule::inOrder);
    types.forEach(
        type ->
            type.byElement()
                .forEach(
                    (element, part) ->
                        elements.computeIfAbsent(element, unused -> new ArrayList<>()).add(part)));
    return elements;
  }

  /** The mass of the types that have one. */
  public double knownMass() {
    return types.stream().mapToDouble(Type::mass).filter(Double::isFinite).sum();
  }

  // KL2 comes before KL10, and no name last.
  private static int inOrder(String one, String other) {
    UnaryOperator<String> padded =
        name ->
            Pattern.compile("\\d{1,9}")
                .matcher(name)
                .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group());
    return Comparator.comparing(String::isEmpty)
        .thenComparing(padded)
        .thenComparing(Comparator.naturalOrder())
        .compare(one, other);
  }
}
