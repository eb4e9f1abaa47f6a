package fi.pykala.result;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.model.Citation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A calculation as an engineer writes it, derived from what its checks depend on.
 *
 * @param cells the table values that are used, a list for each row of a table
 * @param sections the steps under their clauses
 * @param skipped the checks whose steps did not fit
 */
public record Workings(List<List<Step>> cells, List<Section> sections, List<Step> skipped) {
  /** About as many formulas as a page holds beside the notes. */
  public static final int PAGE = 26;

  /**
   * Steps of one clause. A line is one formula, or the values that one rule gives with no formula.
   */
  public record Section(Citation clause, Text summary, List<List<Step>> lines) {}

  /** The checks of a detail and one of its load cases, simplified. */
  private static List<Step> checks(List<Calculation> parts, Simplifier simplifier) {
    return parts.stream().flatMap(part -> part.checks().stream()).map(simplifier::check).toList();
  }

  /** Every step that any check of a detail and one of its load cases rests on. */
  public static Workings whole(List<Calculation> parts) {
    Simplifier simplifier = new Simplifier(parts);
    Map<String, Step> kept = new LinkedHashMap<>();
    Stream.concat(checks(parts, simplifier).stream(), reported(parts, simplifier))
        .forEach(root -> gather(root, simplifier, true, kept));
    return of(parts, kept, List.of());
  }

  /**
   * The same within so many formulas. The worst check is always there. The others follow as far as
   * they fit, the unmet and then the most utilised first, and those that do not fit are named.
   */
  public static Workings brief(List<Calculation> parts, int most) {
    Simplifier simplifier = new Simplifier(parts);
    List<Step> roots =
        checks(parts, simplifier).stream()
            .filter(check -> !new CheckRow(check, check.label()).isMetLimit())
            .sorted(
                Comparator.comparing((Step check) -> requireNonNull(check.finding()).status())
                    .thenComparingDouble(check -> -check.value()))
            .toList();
    Map<String, Step> kept = new LinkedHashMap<>();
    Stream.concat(roots.stream(), reported(parts, simplifier))
        .forEach(root -> gather(root, simplifier, true, kept));
    if (length(kept) <= most) {
      return of(parts, kept, List.of());
    }
    kept.clear();
    List<Step> skipped = new ArrayList<>();
    for (Step root : Stream.concat(roots.stream(), reported(parts, simplifier)).toList()) {
      Map<String, Step> longer = new LinkedHashMap<>(kept);
      gather(root, simplifier, false, longer);
      if (kept.isEmpty() || length(longer) <= most) {
        kept.putAll(longer);
      } else {
        skipped.add(root);
      }
    }
    return of(parts, kept, skipped);
  }

  private static Stream<Step> reported(List<Calculation> parts, Simplifier simplifier) {
    return parts.get(0).scope().layout().rules().binding().reports().stream()
        .flatMap(symbol -> simplifier.settler(symbol).stream())
        .filter(step -> step.value() > 0);
  }

  // Of a least or a largest, the losers' steps are followed only when all are wanted.
  private static void gather(
      Step step, Simplifier simplifier, boolean all, Map<String, Step> kept) {
    if (kept.putIfAbsent(keyOf(step), step) != null) {
      return;
    }
    Expr formula = step.statement().formula();
    for (String symbol :
        all || Double.isNaN(step.value())
            ? formula.symbols()
            : formula.governing(step.scope().view())) {
      simplifier.settler(symbol).ifPresent(needed -> gather(needed, simplifier, all, kept));
    }
    step.rule().tested().stream()
        .flatMap(symbol -> simplifier.settler(symbol).stream())
        .filter(needed -> needed.rule().isRow() && !step.rule().isRow() && isShown(step))
        .forEach(cell -> kept.putIfAbsent(keyOf(cell), cell));
  }

  private static boolean isShown(Step step) {
    if (step.finding() != null) {
      return true;
    }
    Expr formula = step.statement().formula();
    return !step.wording().isHidden(step.id())
        && (Double.isNaN(step.value())
            ? !step.hasFormula() && step.message().isPresent()
            : !(formula instanceof Expr.Symbol) && (step.value() != 0 || step.rule().isRow()));
  }

  /** Whether a step is only a value, which may share its line with others. */
  public static boolean isValue(Step step) {
    return step.finding() == null
        && !Double.isNaN(step.value())
        && (!step.hasFormula() || step.statement().formula() instanceof Expr.Literal);
  }

  private static long length(Map<String, Step> kept) {
    return kept.values().stream()
        .filter(step -> isShown(step) && !step.rule().isRow())
        .map(step -> isValue(step) ? step.rule().name() : keyOf(step))
        .distinct()
        .count();
  }

  private static String keyOf(Step step) {
    return step.finding() == null ? step.id() : "check " + step.id();
  }

  private static Workings of(List<Calculation> parts, Map<String, Step> kept, List<Step> skipped) {
    List<Step> waiting =
        parts.stream()
            .flatMap(part -> part.every().stream())
            .filter(step -> step.finding() != null || step.statement().verb().settles())
            .map(step -> kept.get(keyOf(step)))
            .filter(Objects::nonNull)
            .collect(Collectors.toCollection(ArrayList::new));
    Map<String, List<Step>> cells = new LinkedHashMap<>();
    waiting.stream()
        .filter(step -> step.rule().isRow() && isShown(step))
        .forEach(
            cell ->
                cells
                    .computeIfAbsent(cell.source().in(Lang.EN), unused -> new ArrayList<>())
                    .add(cell));
    waiting.removeIf(step -> step.rule().isRow());
    List<Section> sections = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Step step =
          next(
              waiting,
              sections.isEmpty() ? "" : sections.get(sections.size() - 1).clause().brief(Lang.EN));
      waiting.removeIf(other -> keyOf(other).equals(keyOf(step)));
      if (isShown(step)) {
        add(step, sections);
      }
    }
    return new Workings(List.copyOf(cells.values()), sections, skipped);
  }

  // A clause is finished as far as it can be before the next is begun. Numbered clauses come in
  // the guide's own order, as far as what they read allows.
  private static Step next(List<Step> waiting, String clause) {
    Set<String> unknown = waiting.stream().map(Workings::keyOf).collect(Collectors.toSet());
    Step first = waiting.get(0);
    boolean isNumbered = waiting.stream().allMatch(step -> numberOf(step).length > 0);
    List<Step> ready =
        waiting.stream()
            .filter(
                step ->
                    (isNumbered || step.rule().perLoad() == first.rule().perLoad())
                        && Collections.disjoint(step.statement().formula().symbols(), unknown))
            .toList();
    return ready.stream()
        .filter(step -> step.rule().citation().brief(Lang.EN).equals(clause))
        .findFirst()
        .or(
            () ->
                ready.stream()
                    .filter(
                        step ->
                            isNumbered
                                && isWhole(step, waiting)
                                && step.citation().guide().equals(first.citation().guide()))
                    .min(Comparator.comparing(Workings::numberOf, Arrays::compare)))
        .orElse(first);
  }

  /** Whether the rest of a step's clause reads nothing that other clauses have yet to give. */
  private static boolean isWhole(Step step, List<Step> waiting) {
    Map<Boolean, List<Step>> own =
        waiting.stream()
            .collect(
                Collectors.partitioningBy(
                    other ->
                        other
                            .rule()
                            .citation()
                            .brief(Lang.EN)
                            .equals(step.rule().citation().brief(Lang.EN))));
    Set<String> lacking =
        own.getOrDefault(false, List.of()).stream()
            .map(Workings::keyOf)
            .collect(Collectors.toSet());
    return own.getOrDefault(true, List.of()).stream()
        .allMatch(each -> Collections.disjoint(each.statement().formula().symbols(), lacking));
  }

  /** The parts of a step's clause number, or none if its clause has a name. */
  private static int[] numberOf(Step step) {
    String clause = step.rule().citation().clause();
    return clause.matches("\\d{1,4}(\\.\\d{1,4})*")
        ? Stream.of(clause.split("\\.", -1)).mapToInt(Integer::parseInt).toArray()
        : new int[0];
  }

  private static void add(Step step, List<Section> sections) {
    Citation clause = step.rule().citation();
    if (sections.isEmpty()
        || !sections
            .get(sections.size() - 1)
            .clause()
            .brief(Lang.EN)
            .equals(clause.brief(Lang.EN))) {
      sections.add(
          new Section(clause, step.scope().layout().rules().summary(clause), new ArrayList<>()));
    }
    List<List<Step>> lines = sections.get(sections.size() - 1).lines();
    Step last = lines.isEmpty() ? null : lines.get(lines.size() - 1).get(0);
    if (last == null
        || !isValue(last)
        || !isValue(step)
        || !last.rule().name().equals(step.rule().name())) {
      lines.add(new ArrayList<>());
    }
    lines.get(lines.size() - 1).add(step);
  }
}
