package fi.pykala.design.sizing;

import static java.util.Objects.requireNonNull;

import fi.pykala.base.text.Lang;
import fi.pykala.base.text.Text;
import fi.pykala.base.threads.Workers;
import fi.pykala.base.trees.Node;
import fi.pykala.design.Schedule;
import fi.pykala.input.CaseWriter;
import fi.pykala.result.DetailResult;
import fi.pykala.rulebook.model.ScheduleSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sizes details that take their products from a range together: as one given type, or as a few new
 * ones.
 */
final class Standardiser {
  private final List<Trials> details;
  private final Map<String, Sizing> sizings = new HashMap<>();
  private final Function<Trials, Sizing> alone;
  private final TypeSearch search;

  /** The function sizes a detail by itself, which tells why nothing serves it. */
  Standardiser(
      List<Trials> details,
      Map<List<Object>, Range> known,
      Function<Trials, Sizing> alone,
      IntConsumer progress) {
    this.details = details;
    this.alone = alone;
    // The further values of the groups are tried only if some detail has no answer without them.
    Set<Boolean> needs = new HashSet<>();
    Workers.inOrder(
        details, Workers.cores(), trials -> ProductSearch.needsFurther(trials, known), needs::add);
    search = new TypeSearch(details, needs.contains(true), known, progress);
  }

  /** What was found for each detail, by its id. */
  Map<String, Sizing> sizings() {
    return sizings;
  }

  /**
   * Finds one design for all: the lightest with nothing added, and then that with the least steel.
   */
  void asOneType() {
    List<Design> designs =
        Stream.of(
                search.choose(1, design -> design.way() == Candidate.BARE),
                search.choose(1, any -> true))
            .flatMap(Optional::stream)
            .filter(choice -> choice.served() == details.size())
            .map(choice -> choice.types().get(0).design())
            .toList();
    List<Design> distinct =
        designs.size() > 1 && designs.get(1).way() == Candidate.BARE
            ? designs.subList(0, 1)
            : designs;
    if (distinct.isEmpty()) {
      leaveRest(Text.of("size.noCommon", details.get(0).base().marks().type()));
      return;
    }
    for (int i = 0; i < details.size(); i++) {
      int detail = i;
      take(
          detail,
          distinct.stream()
              .map(design -> search.candidate(detail, design).attempt(design.way()))
              .toList());
    }
  }

  /** Finds at most so many types, whose marks are none of some that are in use. */
  Typing asTypes(int most, Set<String> used) {
    Optional<TypeSearch.Choice> choice = search.choose(most, any -> true);
    List<Typing.Other> others = new ArrayList<>();
    if (choice.isEmpty()) {
      IntStream.rangeClosed(most + 1, details.size())
          .mapToObj(this::other)
          .filter(other -> !Double.isNaN(other.mass()))
          .findFirst()
          .ifPresent(others::add);
      leaveRest(Text.of("size.tooFewTypes", most));
      return new Typing(most, List.of(), true, others, List.of());
    }
    String start =
        details.get(0).base().rules().kind().schedule().map(ScheduleSpec::mark).orElse("");
    Iterator<String> marks =
        Stream.iterate(1, number -> number + 1)
            .map(number -> start + number)
            .filter(mark -> !used.contains(mark))
            .iterator();
    List<DetailResult> results = new ArrayList<>();
    List<Text> advice = new ArrayList<>();
    for (TypeSearch.Type type : choice.get().types()) {
      String mark = marks.next();
      for (int detail : type.details()) {
        Attempt answer = search.candidate(detail, type.design()).attempt(type.design().way());
        DetailResult marked = details.get(detail).marked(requireNonNull(answer.result()), mark);
        results.add(marked);
        take(detail, List.of(new Attempt(answer.label(), marked, answer.obstacle())));
      }
      adviceOn(type, mark).ifPresent(advice::add);
    }
    leaveRest(Text.of("size.noDesign"));
    int found = choice.get().types().size();
    IntStream.of(found - 1, most + 1)
        .filter(number -> number > 0)
        .mapToObj(this::other)
        .forEach(others::add);
    return new Typing(most, Schedule.typesOf(results), choice.get().isLeast(), others, advice);
  }

  private Typing.Other other(int most) {
    return new Typing.Other(
        most, search.choose(most, any -> true).map(TypeSearch.Choice::mass).orElse(Double.NaN));
  }

  /** The advice that the details which need a type's bars could do without them. */
  private Optional<Text> adviceOn(TypeSearch.Type type, String mark) {
    List<Text> changes = new ArrayList<>();
    Map<String, List<String>> byChange = new LinkedHashMap<>();
    for (int detail : type.design().way() == Candidate.BARE ? List.<Integer>of() : type.details()) {
      Candidate candidate = search.candidate(detail, type.design());
      if (!details.get(detail).passes(candidate.with(Candidate.BARE))) {
        Node grown = candidate.grown().orElse(null);
        if (grown == null) {
          return Optional.empty();
        }
        Text change =
            CaseWriter.filledIn(candidate.range().spec().instead().orElseThrow().words(), grown);
        byChange
            .computeIfAbsent(
                change.in(Lang.EN),
                unused -> {
                  List<String> ids = new ArrayList<>();
                  changes.add(lang -> change.in(lang) + " (" + String.join(", ", ids) + ")");
                  return ids;
                })
            .add(details.get(detail).base().id());
      }
    }
    return changes.isEmpty()
        ? Optional.empty()
        : Optional.of(Text.of("size.typeInstead", mark, Text.join("; ", changes)));
  }

  private void take(int detail, List<Attempt> answers) {
    Trials trials = details.get(detail);
    sizings.put(
        trials.base().id(),
        new Sizing(
            trials.base(),
            List.of(new Sizing.Search(trials.base().rules().kind().chosenBy(), answers, null)),
            null,
            trials.goal().isMetBy(trials.given())));
  }

  /**
   * Leaves the details that have no answer yet as they were. One that has none even alone says why.
   */
  private void leaveRest(Text reason) {
    List<Trials> rest =
        details.stream().filter(trials -> !sizings.containsKey(trials.base().id())).toList();
    Workers.inOrder(
        rest,
        Workers.cores(),
        alone,
        own -> {
          sizings.put(
              own.detail().id(),
              own.chosen().isEmpty() ? own : Sizing.heldBack(own.detail(), reason));
        });
  }
}
